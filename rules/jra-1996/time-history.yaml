# What menshin's own dynamic analyses take from the rule set: the standard spectrum, and the model's constants.
parameters:
  spectrum_plateau:
    symbol: S_flat
    title: {en: Plateau of the standard spectrum, ja: 標準加速度応答スペクトルの一定部}
    source: &corroborated {text: recalled, evidence: corroborated}
    by: [motion, ground]
    table:
      level1: {I: 200 gal, II: 250 gal, III: 300 gal}
      type1: {I: 700 gal, II: 850 gal, III: 1000 gal}
      type2: {I: 2000 gal, II: 1750 gal, III: 1500 gal}
  spectrum_rising_factor:
    symbol: S_rise
    title: {en: Factor of the spectrum's rising branch, ja: スペクトルの短周期側の係数}
    source: *corroborated
    by: [motion, ground]
    table:
      level1: {I: 431 gal, II: 427 gal, III: 430 gal}
      type1: {I: 0 gal, II: 1505 gal, III: 1511 gal}  # ground I has no rising branch
      type2: {I: 4463 gal, II: 3224 gal, III: 2381 gal}
  spectrum_rising_minimum:
    symbol: S_min
    title: {en: Least value on the spectrum's rising branch, ja: スペクトルの短周期側の下限値}
    source: *corroborated
    by: [motion, ground]
    table:
      level1: {I: 160 gal, II: 200 gal, III: 240 gal}
      type1: 700 gal
      type2: 0 gal
  spectrum_falling_factor:
    symbol: S_fall
    title: {en: Factor of the spectrum's falling branch, ja: スペクトルの長周期側の係数}
    source: *corroborated
    by: [motion, ground]
    table:
      level1: {I: 220 gal, II: 325 gal, III: 450 gal}
      type1: {I: 980 gal, II: 1360 gal, III: 2000 gal}
      type2: {I: 1104 gal, II: 2371 gal, III: 2948 gal}
  spectrum_damping:
    title: {en: Damping of the standard spectrum, ja: 標準スペクトルの減衰定数}
    source: *corroborated
    value: 5%
  record_fit_shortest:
    title: {en: "Shortest period of a record's fit, over T", ja: 適合を調べる周期の下端(T に対する比)}
    source: &own {text: menshin, evidence: method}
    value: 0.5
  record_fit_longest:
    title: {en: "Longest period of a record's fit, over T", ja: 適合を調べる周期の上端(T に対する比)}
    source: *own
    value: 1.5
  record_fit_least_period:
    title: {en: "Least T for a record's fit, in a held direction", ja: 固定支点のある方向で適合を調べる T の下限}
    source: *own
    note:
      en: Rigid fixed supports have no period, and waves are not fitted to the spectrum at the very shortest ones.
      ja: 剛体の固定支点には固有周期がなく、ごく短い周期では地震波をスペクトルに適合させていないため。
    value: 0.2 s
  record_likeness_limit:
    title: {en: Correlation at which two records are one wave, ja: 同一の地震波とみなす相関係数}
    source: *own
    value: 0.9
  pier_mass_share:
    title: {en: Share of the pier's weight at its top, ja: 橋脚天端に集中させる重量の割合}
    source: *own
    value: 0.5
  rc_unloading_exponent:
    title: {en: Exponent of an RC pier's unloading stiffness, ja: RC橋脚の除荷剛性低下指数}
    source: *own
    value: 0.4
  default_viscous_damping:
    title: {en: Pier's viscous damping where none is given, ja: 記入がない場合の橋脚の粘性減衰定数}
    source: *own
    by: [substructure.material]
    table: {rc: 0.02, steel: 0.01}
  default_abutment_damping:
    title: {en: Damping of a fixed abutment where none is given, ja: 記入がない場合の固定支点の橋台の減衰定数}
    source: *own
    value: 0.05

values:
  standard_spectrum_at:
    symbol: S_0
    of: [t]
    curve_of: time
    title: {en: Standard acceleration spectrum, ja: 標準加速度応答スペクトル}
    source: *corroborated
    cases:
      - when: t < T_1
        then: max(S_rise * ((t / 1 s) ** (2/3) if motion == "type2" else (t / 1 s) ** (1/3)), S_min)
      - when: t <= T_2
        then: S_flat
      - otherwise: S_fall * ((t / 1 s) ** (-5/3) if motion == "type2" else 1 s / t)
  spectrum_damping_factor:
    symbol: c_D
    of: [ratio]
    curve_of: ratio
    title: {en: Spectrum's factor for other damping, ja: 減衰定数別補正係数}
    source: {text: textbook, at: eq. 9.3.7, evidence: published}
    formula: 1.5 / (40 * ratio + 1) + 0.5
  pier_top_weight:
    title: {en: Weight at the pier's top, ja: 橋脚天端の集中重量}
    source: *own
    cases:
      - {when: not given(girder_end.faces), then: "pier_mass_share * W_P + first(girder_end.adjacent_weight, 0)"}
      - {when: faces_girder, then: pier_mass_share * W_P + girder_end.adjacent_weight}
      - {otherwise: pier_mass_share * W_P}
  pier_viscous_damping:
    title: {en: Pier's viscous damping, ja: 橋脚の粘性減衰定数}
    source: *own
    formula: first(substructure.viscous_damping, default_viscous_damping)
  abutment_viscous_damping:
    title: {en: Viscous damping of a fixed abutment, ja: 固定支点の橋台の粘性減衰定数}
    source: *own
    formula: first(substructure.damping, default_abutment_damping)
  record_fit_period:
    title: {en: Period around which a record must fit, ja: 地震波の適合を調べる周期}
    source: *own
    formula: max(T, record_fit_least_period) if is_held else T
  record_fit_second_period:
    title: {en: Second period around which a record must fit, ja: 地震波の適合を調べる2つ目の周期}
    source: *own
    note:
      en: Between its fixed supports a deck moves on its bearings, much more slowly than those supports do.
      ja: 一部の支点だけ固定の場合、その間の桁は固定支点よりも長い周期で振動するため。
    formula: T_B if partly_held and any(is_elastic) else record_fit_period
  orbit_limit:
    title: {en: Displacement allowed in any direction, ja: 任意の方向の支承の許容変位}
    source: *own
    formula: level2_strain_limit * Sigma_t if is_rubber else bearing.allowable_displacement
  line_initial_stiffness:
    title: {en: Initial stiffness of the line's bearings, ja: 支承線の一次剛性}
    source: *own
    formula: N * K_1 if is_bilinear else N * K_sec(0 m)
  line_post_yield_stiffness:
    title: {en: Post-yield stiffness of the line's bearings, ja: 支承線の二次剛性}
    source: *own
    formula: N * K_2
  line_strength:
    title: {en: Characteristic strength of the line's bearings, ja: 支承線の降伏荷重特性値}
    source: *own
    formula: N * Q_d
