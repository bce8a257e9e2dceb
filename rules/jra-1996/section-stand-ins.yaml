# A pier's figures as the rules use them: the designer's, or else the section's. Where both exist they are compared.
values:
  pier_yield_strength:
    symbol: P_y
    title: {en: Yield strength, ja: 降伏水平耐力}
    source: &own {text: menshin, evidence: method}
    formula: P_uS if has_section and not given(substructure.yield_strength) else substructure.yield_strength
  pier_yield_displacement:
    symbol: delta_y
    title: {en: Yield displacement, ja: 降伏変位}
    source: *own
    formula: >-
      delta_yS if has_section and not given(substructure.yield_displacement)
      else substructure.yield_displacement
  pier_ultimate_strength:
    symbol: P_u
    title: {en: Ultimate strength, ja: 終局水平耐力}
    source: *own
    formula: P_uS if has_section and not given(substructure.ultimate_strength) else substructure.ultimate_strength
  pier_ultimate_displacement:
    symbol: delta_u
    title: {en: Ultimate displacement, ja: 終局変位}
    source: *own
    formula: >-
      delta_uS if has_section and not given(substructure.ultimate_displacement) and section_uses_ultimate
      else substructure.ultimate_displacement
  pier_limit_displacement:
    symbol: delta_ls2
    title: {en: Limit displacement, ja: 耐震性能2の限界変位}
    source: *own
    formula: substructure.limit_displacement
  pier_shear_strength:
    symbol: P_s
    title: {en: Shear strength, ja: せん断耐力}
    source: *own
    formula: P_sS if has_section and not given(substructure.shear_strength) else substructure.shear_strength
  pier_monotonic_shear_strength:
    symbol: P_s0
    title: {en: Monotonic shear strength, ja: せん断耐力(繰返し補正なし)}
    source: *own
    formula: >-
      P_s0S if has_section and not given(substructure.monotonic_shear_strength)
      else substructure.monotonic_shear_strength
  has_section:
    title: {en: The pier's section is given, ja: 橋脚の断面の記入がある}
    source: *own
    formula: given(substructure.section)
  verifies_from_ultimate:
    title: {en: The ultimate displacement gives the ductility in every edition, ja: 終局変位から許容塑性率を求める橋脚}
    source: *own
    formula: false
  section_ductility_formula:
    symbol: mu_fS
    title: {en: Allowable ductility in flexure from the section, ja: 断面から求めた曲げ破壊型の許容塑性率}
    source: *own
    formula: mu_from_ultimate(delta_uS, delta_yS)
  section_allowable_ductility:
    symbol: mu_S
    title: {en: Allowable ductility from the section, ja: 断面から求めた許容塑性率}
    source: *own
    formula: max(mu_fS, 1) if P_uS <= P_sS else 1
  pier_displacement_capacity:
    symbol: delta_lim
    title: {en: The limit displacement that gives the ductility, ja: 許容塑性率の算出に用いる終局変位(限界変位)}
    source: *own
    formula: delta_u

checks:
  pier.section-strength:
    title: {en: The designer's strength agrees with the section, ja: 設計者の水平耐力と断面の整合}
    source: *own
    note:
      en: >-
        P_y or P_u is more than 10% from the section's. Check the bars, the height and the axial force, and that the two
        directions are not swapped.
      ja: P_y または P_u が断面からの計算値と 10% を超えて異なります。配筋、高さ、軸力と、方向の取り違えがないかを確認してください。
    over: &each [support, direction, motion]
    when: has_section and level2
    optional: given(substructure.yield_strength) or given(substructure.ultimate_strength)
    require: max(abs(P_y / P_uS - 1), abs(P_u / P_uS - 1)) <= 10%
    show_in: "%"
    severity: review
    margin: false
  pier.section-stiffness:
    title: {en: The designer's yield displacement agrees with the section, ja: 設計者の降伏変位と断面の整合}
    source: *own
    note:
      en: δ_y is far from the section's. Check its unit, and that it is the pier's own, without the foundation's movement.
      ja: δ_y が断面からの計算値と大きく異なります。単位と、基礎の変形を含まない躯体だけの値であることを確認してください。
    over: *each
    when: has_section and level2
    optional: given(substructure.yield_displacement)
    require: delta_yS / 1.5 <= delta_y <= 1.5 * delta_yS
    severity: review
    margin: false
  pier.section-ductility:
    title: {en: The designer's ductility is within the section's, ja: 設計者の変形性能と断面の整合}
    source: *own
    note:
      en: >-
        The limit displacement over δ_y, or μ, exceeds the section's by more than 10%. Check the hoops, the type of
        motion, and that an existing pier is not computed as a new one.
      ja: 終局変位(限界変位)と δ_y の比、または μ が断面からの計算値を 10% を超えて上回ります。帯鉄筋、地震動のタイプと、既設橋脚を新設の式で計算していないかを確認してください。
    over: *each
    when: has_section and level2
    optional: >-
      given(substructure.ultimate_displacement) or given(substructure.limit_displacement)
      or given(substructure.yield_displacement) or given(substructure.allowable_ductility)
    require: >-
      max(delta_lim / delta_y / (delta_uS / delta_yS),
      substructure.allowable_ductility / mu_S if given(substructure.allowable_ductility) else 0) <= 1.1
    severity: review
    margin: false
  pier.section-shear:
    title: {en: The designer's shear strength is within the section's, ja: 設計者のせん断耐力と断面の整合}
    source: *own
    note:
      en: >-
        P_s or P_s0 exceeds the section's by more than 5%. Check the hoops' legs and spacing, and that P_s is reduced for
        reversed cycles.
      ja: P_s または P_s0 が断面からの計算値を 5% を超えて上回ります。帯鉄筋の本数と間隔、P_s に正負交番繰返しの補正をしているかを確認してください。
    over: *each
    when: has_section and level2
    optional: given(substructure.shear_strength) or given(substructure.monotonic_shear_strength)
    require: max(P_s / P_sS, P_s0 / P_s0S) <= 1.05
    severity: review
    margin: false

on_trust:
  pier_history:
    en: A pier's age, jacket and hooks, and that its drawing is as built
    ja: 橋脚の建設年・巻立て・帯鉄筋のフックと、図面が現況どおりであること
    when: has_section
    fields:
      [section.year_built, section.jacketed, section.hoops.hooked, section.hoops.legs, section.hoops.confining_legs,
       section.hoops.bars_restrained]
