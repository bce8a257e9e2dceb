# The design response: the static result and the dynamic peaks together, and the reactions that follow.
parameters:
  vertical_ratio:
    symbol: c_v
    title: {en: Vertical over horizontal ground motion, ja: 設計鉛直震度の係数}
    source: {text: recalled, evidence: unconfirmed}
    by: [motion]
    table: {level1: 0, type1: 0.5, type2: 0.67}  # not used at Level 1
  ground_coefficient:
    symbol: k_g
    title: {en: Seismic coefficient at the ground surface, ja: 地盤面の設計水平震度の標準値}
    source: {text: notes, evidence: published}
    by: [motion, ground]
    table:
      level1: 0  # not used at Level 1
      type1: {I: 0.30, II: 0.35, III: 0.40}
      type2: {I: 0.80, II: 0.70, III: 0.60}

values:
  mean_bearing_peak:
    symbol: u_dyn
    title: {en: Mean peak bearing displacement, ja: 支承の最大応答変位の平均}
    source: &dynamic {text: textbook, at: §9.3.5, evidence: published}
    formula: first(mean(dynamic.bearing_displacement), mean(analysis.bearing_displacement))
  mean_pier_peak:
    symbol: delta_dyn
    title: {en: Mean peak pier displacement, ja: 橋脚の最大応答変位の平均}
    source: *dynamic
    formula: first(mean(dynamic.pier_displacement), mean(analysis.pier_displacement))
  combined_response:
    symbol: governing
    of: [by_static, by_dynamic]
    title: {en: The larger of the static and dynamic results, ja: 静的照査と動的照査の大きい方}
    source: {text: menshin, evidence: method}
    formula: known_max(by_static, by_dynamic)
  design_displacement:
    symbol: u
    title: {en: Design displacement, ja: 支承の設計変位}
    source: *dynamic
    formula: governing(u_B, u_dyn) if level2 else u_B
    report: {over: [support, direction, motion]}
  only_estimated:
    title: {en: The static estimate stands in for missing peaks, ja: 動的解析の結果がなく静的な推定値による}
    source: *dynamic
    formula: sizing_only and not given(u_dyn)
  total_displacement:
    symbol: u_star
    title: {en: Design displacement with creep, ja: クリープ等を含む支承の設計変位}
    source: *dynamic
    cases:
      - when: direction == "longitudinal" and superstructure.material == "concrete"
        then: u + abs(creep_displacement - first(preset_displacement, 0))
      - otherwise: u

  line_force:
    symbol: V
    of: [x]
    title: {en: Force in the bearing line at a displacement, ja: 変位に対する支承線の水平力}
    source: &own {text: menshin, evidence: method}
    formula: N * K_sec(x) * x + min(F_f, F_f * x / u_slip) if has_sliders else N * K_sec(x) * x
  design_force:
    symbol: F_d
    title: {en: Design force on the bearing line, ja: 支承線の設計水平力}
    source: *dynamic
    formula: governing(F, V(u_dyn))

  dead_reaction:
    symbol: R_D
    title: {en: Dead load on one bearing, ja: 支承1基の死荷重反力}
    source: *own
    formula: R_d / N
  vertical_reaction:
    symbol: R_V
    title: {en: Reaction from vertical motion, ja: 鉛直震度による反力}
    source: {text: recalled, evidence: unconfirmed}
    formula: c_v * c_z * k_g * R_D
  overturning_reaction:
    symbol: R_H
    title: {en: Reaction from overturning, ja: 水平力による鉛直反力}
    source: *own
    formula: 6 * F_d * h_s / (N * (N + 1) * s) if direction == "transverse" else 0
  seismic_reaction:
    symbol: R_E
    title: {en: Change of reaction in the earthquake, ja: 地震による反力の増減}
    source: *own
    formula: sqrt(R_H ** 2 + R_V ** 2)
  downward_reaction:
    symbol: R_L
    title: {en: Largest seismic reaction, ja: 地震時の下向きの設計鉛直力}
    source: *own
    cases:
      - {when: direction == "transverse" and N == 1, then: seismic_max_reaction}
      - {when: given(seismic_max_reaction), then: "max(R_D + R_E, seismic_max_reaction)"}
      - {otherwise: R_D + R_E}
  upward_reaction:
    symbol: R_U
    title: {en: Smallest seismic reaction, ja: 地震時の最小の設計鉛直力}
    source: *own
    cases:
      - {when: not analysed_transversely or N == 1, then: seismic_min_reaction}
      - {when: given(seismic_min_reaction), then: 'min(R_D - at(R_E, "transverse"), seismic_min_reaction)'}
      - {otherwise: 'R_D - at(R_E, "transverse")'}
  uplift_force:
    symbol: R_up
    title: {en: Design uplift on one bearing, ja: 支承1基の上向きの設計鉛直力}
    source: {text: [kitasaki, two-direction], evidence: published}
    formula: max(-R_U, 0.3 * R_D)
