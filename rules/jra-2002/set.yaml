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
  level1_strain_limit:
    source: {text: kinki, evidence: published}
    value: 150%
  transverse_restrainer_factor:
    source: &nilim {text: nilim, evidence: published}
    value: 3

values:
  # Dynamic analysis verifies. At Level 2 the static method only sizes.
  sizing_only:
    source: &dynamic {text: textbook, at: §9.3.5, evidence: published}
    formula: level2
  combined_response:
    title: {en: "The dynamic result, or else the static one", ja: 動的照査の値(なければ静的照査の値)}
    source: *dynamic
    formula: first(by_dynamic, by_static)
  restrainer_exempt:
    source: *nilim
    formula: >-
      abutments_at_both_ends and (L_g <= 25 m or (L_g <= 50 m and ground == "I")) and not any(is_end and end_can_rotate)

checks:
  applicability.uplift.seismic:
    source: {text: textbook, at: table 9.3.4, evidence: published}
    note:
      en: Only the 1996 text is seen to exclude uplift in the earthquake. Later ones may mean permanent uplift alone.
      ja: 地震時の負反力を適用除外とする記述は平成8年版でのみ確認しています。以降の版は常時の負反力だけを指す可能性があります。
    severity: review
  gap.girder:
    source: {text: [textbook, ishikawa, kinki], at: table 9.3.7, evidence: published}
    note:
      en: A bridge that is not isolated may keep only its Level 1 gap, if a reviewer accepts that pounding is harmless.
      ja: 免震橋以外では、衝突の影響がないことを照査者が確認すれば、レベル1の遊間でよい。
    review_when: not isolating and at(c_B * u_s + L_A, "level1") <= girder_end.gap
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
    require: max(min(mu_dyn, 1) * first(P_y, P_u), first(min(V(u_dyn), P_y), 0) if is_elastic else 0) <= P_s0
    severity: review
    margin: false

remove:
  bearing.local-strain.seismic: {reason: It applies in 1996 only.}
