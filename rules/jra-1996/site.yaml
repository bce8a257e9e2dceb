parameters:
  velocity_at_zero_n:
    symbol: V_s0
    title: {en: Shear wave velocity at N = 0, ja: N値が0の層のせん断弾性波速度}
    source: {text: recalled, evidence: unconfirmed}
    value: 50 m/s
  velocity_factor:
    symbol: c_V
    title: {en: Velocity at N = 1, ja: N値からせん断弾性波速度を求める係数}
    source: &notes {text: notes, evidence: published}
    by: [layer.soil]
    table: {clay: 100 m/s, sand: 80 m/s}
  zone_factor:
    symbol: c_z
    title: {en: Zone factor, ja: 地域別補正係数}
    source: {text: recalled, evidence: corroborated}
    by: [site.region]
    table: {A: 1.0, A1: 1.0, A2: 1.0, B: 0.85, B1: 0.85, B2: 0.85, C: 0.7}

values:
  layer_velocity:
    symbol: V_s
    title: {en: Shear wave velocity, ja: せん断弾性波速度}
    source: *notes
    formula: first(layer.shear_wave_velocity, V_s0 if layer.n_value == 0 else c_V * layer.n_value ** (1/3))
  ground_period:
    symbol: T_G
    title: {en: Ground period, ja: 地盤の特性値}
    source: *notes
    formula: 4 * sum(layer.thickness / V_s)
    report: {over: []}
  ground_from_layers:
    title: {en: Ground type from the layers, ja: 地層から求めた地盤種別}
    source: *notes
    cases:
      - {when: T_G < 0.2 s, then: '"I"'}
      - {when: T_G < 0.6 s, then: '"II"'}
      - {otherwise: '"III"'}
  ground:
    title: {en: Ground type, ja: 地盤種別}
    source: *notes
    formula: first(ground_from_layers, site.ground_type)
  zero_strength_soil:
    title: {en: Zero-strength soil, ja: 土質定数を零とする土層}
    source: {text: menshin, evidence: method}
    formula: site.zero_strength_soil

checks:
  applicability.soil:
    title: {en: No zero-strength soil, ja: 土質定数を零とする土層がないこと}
    source: {text: [textbook, ishikawa], at: table 9.3.4, evidence: published}
    when: exclusions_apply
    require: not zero_strength_soil
  site.ground-type:
    title: {en: Ground type agrees with the layers, ja: 地盤種別と地層の整合}
    source: *notes
    optional: given(site.layers) and given(site.ground_type)
    require: ground_from_layers == site.ground_type
