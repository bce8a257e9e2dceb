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
    formula: trusted(mean(dynamic.bearing_displacement), mean(analysis.bearing_displacement))
  mean_pier_peak:
    symbol: delta_dyn
    title: {en: Mean peak pier displacement, ja: 橋脚の最大応答変位の平均}
    source: *dynamic
    formula: trusted(mean(dynamic.pier_displacement), mean(analysis.pier_displacement))
  mean_restraint_peak:
    symbol: H_dyn
    title: {en: Mean peak force on the fixed bearings, ja: 固定支承の最大水平力の平均}
    source: *dynamic
    formula: trusted(mean(dynamic.restraint_force), mean(analysis.restraint_force))
  trusted_peak:
    symbol: trusted
    of: [submitted, recomputed]
    title: {en: The peak that counts, ja: 採用する応答値}
    source: {text: menshin, evidence: method}
    note:
      en: Where the records contradict any submitted peak of a case, none counts for less than menshin's own.
      ja: 再解析と合わない応答値が1つでもあるケースでは、本ソフトの解析値を下回る値は採用しない。
    formula: known_max(submitted, recomputed) if peaks_contradicted else first(submitted, recomputed)
  acting_peak:
    symbol: u_peak
    title: {en: Dynamic displacement at this support, ja: この支点の動的解析による変位}
    source: {text: menshin, evidence: method}
    note:
      en: A movable support moves as the deck does, so its own peak cannot be less than the other supports imply.
      ja: 可動支点は上部構造とともに変位するため、他の支点の応答値から求めた変位を下回る値は採用しない。
    cases:
      - {when: not is_movable or is_held or borne_out, then: u_dyn}
      - {when: given(u_dyn), then: "max(u_dyn, lowest(D_i if is_elastic else infinity))"}
      - {otherwise: highest(D_i if is_elastic else 0)}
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
    cases:
      - {when: is_fixed, then: 0 mm}
      - {when: not level2, then: u_B}
      - {when: held_along, then: "known_max(u_deck(mu_r), u_dyn) if given(u_deck(mu_r)) else u_deck(mu_r)"}
      - {otherwise: "governing(u_B, u_peak)"}
    report: {over: [support, direction, motion]}
  only_estimated:
    title: {en: The static estimate stands in for missing peaks, ja: 動的解析の結果がなく静的な推定値による}
    source: *dynamic
    formula: sizing_only and (needs_peaks or not is_held) and not given(u_peak)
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
    cases:
      - {when: is_movable, then: 0 kN}
      - {when: plain_sliders, then: "min(F_f, F_f * x / u_slip)"}
      - {when: has_sliders, then: "N * K_sec(x) * x + min(F_f, F_f * x / u_slip)"}
      - {otherwise: N * K_sec(x) * x}
  design_force:
    symbol: F_d
    title: {en: Design force on the bearing line, ja: 支承線の設計水平力}
    source: *dynamic
    cases:
      - {when: is_fixed, then: H_B}
      - {when: is_movable, then: 0 kN}
      - {when: held_along, then: "max(F, V(u))"}
      - {otherwise: "governing(F, V(u_dyn))"}

  carrying_count:
    symbol: N_v
    title: {en: Bearings that carry weight, ja: 鉛直力を支持する支承の基数}
    source: *own
    formula: vertical_count if given(vertical_count) else N
  dead_reaction:
    symbol: R_D
    title: {en: Dead load on one bearing, ja: 支承1基の死荷重反力}
    source: *own
    formula: R_d / N_v
  vertical_reaction:
    symbol: R_V
    title: {en: Reaction from vertical motion, ja: 鉛直震度による反力}
    source: {text: recalled, evidence: unconfirmed}
    formula: c_v * c_z * k_g * R_D
  overturning_reaction:
    symbol: R_H
    title: {en: Reaction from overturning, ja: 水平力による鉛直反力}
    source: *own
    formula: 6 * F_d * h_s / (N_v * (N_v + 1) * s) if direction == "transverse" else 0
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
      - {when: direction == "transverse" and N_v == 1, then: seismic_max_reaction}
      - {when: given(seismic_max_reaction), then: "max(R_D + R_E, seismic_max_reaction)"}
      - {otherwise: R_D + R_E}
  upward_reaction:
    symbol: R_U
    title: {en: Smallest seismic reaction, ja: 地震時の最小の設計鉛直力}
    source: *own
    cases:
      - {when: not analysed_transversely or N_v == 1, then: seismic_min_reaction}
      - {when: given(seismic_min_reaction), then: 'min(R_D - at(R_E, "transverse"), seismic_min_reaction)'}
      - {otherwise: 'R_D - at(R_E, "transverse")'}
  floating_upward_reaction:
    symbol: R_Uf
    title: {en: Smallest seismic reaction in the isolated directions, ja: 免震の方向での地震時の最小の設計鉛直力}
    source: *own
    formula: R_D - R_V if analysed_transversely and at(is_held, "transverse") else R_U
  uplift_force:
    symbol: R_up
    title: {en: Design uplift on one bearing, ja: 支承1基の上向きの設計鉛直力}
    source: {text: [kitasaki, two-direction], evidence: published}
    formula: max(-R_U, 0.3 * R_D)
