format: menshin-rules/1
id: jra-2017
version: 1.1.0
title:
  en: Specifications for Highway Bridges V, 2017, with the 2018 bearing handbook
  ja: 道路橋示方書 V 耐震設計編(平成29年)・道路橋支承便覧(平成30年)
extends: jra-2012@1.1.0

groups:
  coverage: {en: Coverage, ja: 照査の範囲}

not_covered:
  rotation: {en: Unseating by rotation of a skewed deck, ja: 斜橋の回転方向の落橋防止}

parameters:
  floor_type1:
    source: &notes {text: notes, evidence: published}
    value: 0
  floor_type2:
    source: *notes
    value: 0
  level1_strain_limit:
    source: &ramp {text: ramp, evidence: published}
    value: 150%

values:
  allowable_ductility:
    source: &own {text: menshin, evidence: method}
    formula: first(substructure.allowable_ductility, mu_c if is_rc_pier else substructure.allowable_ductility)
  verifying_ductility:
    source: *own
    cases:
      - {when: given(substructure.allowable_ductility), then: mu}
      - {when: is_rc_pier and fails_in_flexure and not given(delta_ls2), then: missing(delta_ls2)}
      - {otherwise: mu}
  local_strain_limit:
    source: *ramp
    formula: round_down(gamma_u / 1.5, 5%)

checks:
  applicability.uplift.seismic:
    source: {text: textbook, at: table 9.3.4, evidence: published}
    severity: advisory
  coefficient.lower-bound:
    source: {text: [textbook, notes], at: table 9.3.5, evidence: published}
    when: not level2
  coverage.limit-states:
    title: {en: Limit-state checks with partial factors, ja: 部分係数による限界状態の照査}
    source: *own
    note:
      en: The partial factors of 2017 are not encoded, so a reviewer must make these checks.
      ja: 平成29年版の部分係数は未収録のため、照査者による確認が必要。
    require: false
    severity: review

remove:
  pier.allowable-ductility: {reason: It applies up to 2012.}
  unseating.skew: {reason: It applies up to 2012.}
