parameters:
  service_strain_limit:
    title: {en: Shear strain limit in service, ja: 常時の許容せん断ひずみ}
    source: &service {text: [kitasaki, ramp], evidence: published}
    value: 70%
  level1_strain_limit:
    title: {en: Shear strain limit at Level 1, ja: レベル1の許容せん断ひずみ}
    source: {text: recalled, evidence: unconfirmed}
    value: 150%
  level2_strain_limit:
    title: {en: Shear strain limit at Level 2, ja: レベル2の許容せん断ひずみ}
    source: &seismic {text: [kitasaki, two-direction], evidence: published}
    value: 250%

values:
  local_strain_limit:
    symbol: gamma_ta
    title: {en: Local shear strain limit in service, ja: 常時の局部せん断ひずみの許容値}
    source: *service
    formula: gamma_u / 1.5
    show_in: "%"
  resultant_displacement:
    symbol: u_R
    title: {en: Displacement in both directions at once, ja: 水平2方向を合成した変位}
    source: {text: [two-direction, menshin], evidence: method}
    cases:
      - when: given(analysis.resultant_displacement)
        then: mean(analysis.resultant_displacement) + at(u_star - u, "longitudinal")
      - otherwise: sqrt(at(u_star, "longitudinal") ** 2 + at(u_star, "transverse") ** 2)

checks:
  bearing.shear-strain.service:
    title: {en: Shear strain in service, ja: 常時のせん断ひずみ}
    source: *service
    over: [support]
    when: is_rubber
    require: Delta_L / Sigma_t <= service_strain_limit
  bearing.shear-strain.seismic:
    title: {en: Shear strain in the earthquake, ja: 地震時のせん断ひずみ}
    source: *seismic
    over: [support, direction, motion]
    when: is_rubber and not is_fixed
    require: u_star / Sigma_t <= (level2_strain_limit if level2 else level1_strain_limit)
    advisory_when: only_estimated
    show_in: "%"
  bearing.shear-strain.combined:
    title: {en: Shear strain in both directions at once, ja: 水平2方向を合成したせん断ひずみ}
    source: &derived {text: [two-direction, menshin], evidence: method}
    note:
      en: Without records that shake both ways at once, it takes both peaks together, and so is an upper bound.
      ja: 2方向同時入力の地震波がない場合は、両方向の最大値が同時に生じるとした上限値。
    over: [support, motion]
    when: is_rubber and analysed_transversely and level2
    require: u_R / Sigma_t <= level2_strain_limit
    severity: advisory
  bearing.local-strain.service:
    title: {en: Local shear strain in service, ja: 常時の局部せん断ひずみ}
    source: *service
    over: [support]
    when: is_rubber
    require: gamma_c(R_max, A_s) + Delta_L / Sigma_t + gamma_r <= gamma_ta
  bearing.local-strain.seismic:
    title: {en: Local shear strain in the earthquake, ja: 地震時の局部せん断ひずみ}
    source: {text: kitasaki, evidence: published}
    over: [support, direction, motion]
    when: is_rubber and level2
    require: gamma_c(R_L, A_E) + u_star / Sigma_t <= gamma_u / 1.2
    show_in: "%"
  bearing.outlasts-pier:
    title: {en: The bearings outlast the pier, ja: 支承が橋脚より先に限界に達しないこと}
    source: *derived
    over: [support, direction, motion]
    when: is_rubber and is_pier and is_elastic and level2
    require: min(P_u, k_e * W_i) <= V(2.5 * Sigma_t)
    severity: advisory
