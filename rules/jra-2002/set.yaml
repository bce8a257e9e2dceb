format: menshin-rules/1
id: jra-2002
version: 1.1.0
title:
  en: Specifications for Highway Bridges V, 2002, with the 2004 bearing handbook
  ja: 道路橋示方書 V 耐震設計編(平成14年)・道路橋支承便覧(平成16年)
extends: jra-1996@1.1.0

parameters:
  unit_stress:
    source: {text: ramp, evidence: published}
    value: 1 N/mm2
  rotation_safety:
    source: {text: recalled, evidence: unconfirmed}
    value: 1.3

values:
  # Dynamic analysis verifies. At Level 2 the static method only sizes.
  sizing_only:
    source: &dynamic {text: textbook, at: §9.3.5, evidence: published}
    formula: level2
  combined_response:
    title: {en: "The dynamic result, or else the static one", ja: 動的照査の値(なければ静的照査の値)}
    source: *dynamic
    formula: first(by_dynamic, by_static)

checks:
  pier.minimum-strength:
    source: {text: [textbook, notes], evidence: published}
    severity: required
  bearing.live-load:
    title: {en: Compression under live load at the ends, ja: 端支点の活荷重による圧縮変位}
    source: {text: [ramp, recalled], evidence: unconfirmed}
    over: [support]
    when: is_rubber and is_end
    require: 0.5 * live_reaction / K_v <= 1 mm
    severity: advisory
  sanity.pier-shear:
    title: {en: A pier that fails in shear stays below its shear strength, ja: せん断破壊型の橋脚の応答水平力}
    source: {text: menshin, evidence: method}
    note:
      en: Such a pier breaks before it yields, so a response ductility below 1 does not show that it is safe.
      ja: 降伏前にせん断破壊するため、応答塑性率が 1 以下でも安全とは限らない。
    over: [support, direction, motion]
    when: level2 and fails_in_shear
    optional: given(delta_dyn)
    require: min(mu_dyn, 1) * first(P_y, P_u) <= P_s0
    severity: review

remove:
  bearing.local-strain.seismic: {reason: It applies in 1996 only.}
