parameters:
  least_waves:
    title: {en: Least number of waves, ja: 地震波の数の下限}
    source: &waves {text: [textbook, ishikawa], evidence: published}
    value: 3
  consistency_margin:
    title: {en: Allowed difference from the assumed displacement, ja: 仮定変位との差の許容率}
    source: &own {text: menshin, evidence: method}
    value: 0.3
  recomputed_share:
    title: {en: Least share of menshin's own peaks, ja: 本ソフトの解析値に対する比の下限}
    source: *own
    value: 85%
  record_fit_share:
    title: {en: Least share of the design spectrum, ja: 設計スペクトルに対する比の下限}
    source: *own
    value: 90%
  plausible_share:
    title: {en: Least share of the estimate, ja: 推定値に対する比の下限}
    source: *own
    note:
      en: The least of 400 random bridges under real records was 0.70 on bilinear bearings and 0.71 on sliders.
      ja: 実地震波による400橋の試算での最小値は、バイリニアの支承で 0.70、すべり支承で 0.71。
    value: 0.7
  plausible_share_linear:
    title: {en: Least share of the estimate on linear bearings, ja: 線形の支承での推定値に対する比の下限}
    source: *own
    note: {en: The least of those bridges was 0.93., ja: 同じ試算での最小値は 0.93。}
    value: 0.85
  compatible_share:
    title: {en: Least share of the greatest bearing peak, ja: 支承の最大の応答値に対する比の下限}
    source: *own
    by: [direction]
    table: {longitudinal: 0.8, transverse: 0.5}

values:
  waves_in:
    of: [submitted, recomputed]
    title: {en: Number of waves behind a peak, ja: 応答値のもとになった地震波の数}
    source: *own
    cases:
      - {when: not given(submitted), then: "first(submitted, recomputed)"}
      - {when: submitted == 1, then: dynamic.wave_count}
      - {otherwise: submitted}
  bearing_wave_count:
    title: {en: Number of bearing peaks, ja: 支承の応答値の数}
    source: *own
    formula: waves_in(count(dynamic.bearing_displacement), count(analysis.bearing_displacement))
  pier_wave_count:
    title: {en: Number of pier peaks, ja: 橋脚の応答値の数}
    source: *own
    formula: waves_in(count(dynamic.pier_displacement), count(analysis.pier_displacement))
  counts_bearing_waves:
    title: {en: The bearing peaks verify, ja: 支承の応答値で照査する}
    source: *own
    formula: needs_peaks or (is_movable and not held_along and given(u_dyn))
  counts_pier_waves:
    title: {en: The pier peaks verify, ja: 橋脚の応答値で照査する}
    source: *own
    formula: is_pier and (needs_peaks or not static_verifies_pier)
  fewest_waves:
    title: {en: Fewest waves behind a peak that verifies, ja: 照査に用いる応答値の地震波の数}
    source: *own
    formula: >-
      min(bearing_wave_count if counts_bearing_waves else infinity, pier_wave_count if counts_pier_waves else infinity,
      waves_in(count(dynamic.restraint_force), count(analysis.restraint_force)) if is_fixed and partly_held else infinity)
  falls_short:
    of: [submitted, recomputed]
    title: {en: The submitted peak falls short of menshin's own, ja: 応答値が本ソフトの解析値を下回る}
    source: *own
    formula: given(recomputed) and given(submitted) and submitted < recomputed_share * recomputed
  peaks_contradicted:
    title: {en: The records contradict a submitted peak, ja: 再解析と合わない応答値がある}
    source: *own
    formula: >-
      has_records and any(falls_short(mean(dynamic.bearing_displacement), mean(analysis.bearing_displacement))
      or falls_short(mean(dynamic.pier_displacement), mean(analysis.pier_displacement))
      or falls_short(mean(dynamic.restraint_force), mean(analysis.restraint_force)))
  enough_records:
    title: {en: Menshin has run as many waves as a designer must, ja: 必要な数の地震波で再解析した}
    source: *own
    note:
      en: One wave can give half the mean of three, so fewer cannot vouch for the submitted peaks.
      ja: 1波の応答は3波平均の半分程度になることがあり、少ない波数では提出値を確認できない。
    formula: given(analysis.bearing_displacement) and least_waves <= count(analysis.bearing_displacement)
  borne_out:
    title: {en: Menshin's own analysis bears the peaks out, ja: 本ソフトの解析で応答値を確認できた}
    source: *own
    formula: enough_records and not peaks_contradicted
  least_plausible:
    title: {en: Least plausible displacement, ja: 妥当とみなす変位の下限}
    source: *own
    cases:
      - {when: is_held, then: 0.5 * mu_static * delta_y}
      - {when: not has_estimate, then: infinity}
      - {when: any(is_elastic and (is_bilinear or has_sliders)), then: plausible_share * D_est}
      - {otherwise: plausible_share_linear * D_est}
  submitted_displacement:
    title: {en: Displacement by the submitted peaks, ja: 提出された応答値による変位}
    source: *own
    cases:
      - {when: is_held, then: delta_dyn}
      - {when: direction == "transverse", then: D_mean}
      - {otherwise: D_i}

checks:
  dynamic.waves:
    title: {en: Number of waves, ja: 動的解析の地震波の数}
    source: *waves
    over: &each [support, direction, motion]
    when: level2 and (counts_bearing_waves or counts_pier_waves or (is_fixed and partly_held))
    require: least_waves <= fewest_waves
    margin: false
  dynamic.plausibility:
    title: {en: Dynamic peaks are plausible, ja: 動的解析結果の妥当性}
    source: *own
    note:
      en: >-
        The submitted peaks are below the least that the design spectrum does to this bridge. Check their unit, and the
        waves' edition, scale, zone factor and ground type, or attach the records. With a viscous damper there is no
        estimate, so only records can bear the peaks out.
      ja: 提出された応答値が、設計スペクトルから推定した下限値を下回ります。応答値の単位と、地震波がこの版のものか、倍率・地域別補正・地盤種別が正しいかを確認するか、地震波を添付してください。粘性ダンパーがある橋は推定できないため、地震波の添付が必要です。
    over: *each
    when: level2 and not borne_out and (counts_pier_waves and not needs_peaks if is_held else is_elastic)
    optional: given(dynamic.pier_displacement) if is_held else given(dynamic.bearing_displacement)
    require: least_plausible <= submitted_displacement
    severity: review
    margin: false
  dynamic.compatibility:
    title: {en: The supports' peaks describe one deck, ja: 各支点の応答値の整合}
    source: *own
    note:
      en: >-
        By this support's peaks the deck moves much less than another support's bearings do. Check this support's
        peaks, their unit, and that they are from the same case.
      ja: この支点の応答値から求めた上部構造の変位が、他の支点の支承の変位を大きく下回ります。この支点の応答値と単位、ケースの取り違えを確認してください。
    over: *each
    when: level2 and not is_held and not borne_out
    optional: given(dynamic.bearing_displacement)
    require: compatible_share * highest(first(u_dyn, 0) if is_elastic else 0) <= (D_i if is_elastic or given(D_i) else u_dyn)
    severity: review
    margin: false
  dynamic.spread:
    title: {en: The waves' peaks agree with each other, ja: 地震波ごとの応答値のばらつき}
    source: *own
    note:
      en: One wave's peak is far from the others, though all are fitted to one spectrum. Check each peak's digits and unit.
      ja: 同じスペクトルに適合させた地震波なのに、応答値が大きく異なります。各応答値の桁と単位を確認してください。
    over: *each
    when: level2
    require:
      - 0.4 * greatest(dynamic.bearing_displacement) <= least(dynamic.bearing_displacement)
      - 0.2 * greatest(dynamic.pier_displacement) <= least(dynamic.pier_displacement)
    severity: review
    margin: false
  dynamic.equilibrium:
    title: {en: The pier can carry the bearings' peak force, ja: 支承の最大水平力と橋脚の耐力のつり合い}
    source: *own
    note:
      en: >-
        At their peaks the bearings push harder than the pier can resist. Check the bearing peaks, the bearings'
        stiffness and number, and the pier's strength.
      ja: 応答値での支承の水平力が橋脚の耐力を大きく超えています。支承の応答値・剛性・基数と、橋脚の終局水平耐力を確認してください。
    over: *each
    when: level2 and is_pier and is_elastic
    optional: held_along or given(dynamic.bearing_displacement)
    require: V(u if held_along else u_dyn) <= 1.35 * P_u
    severity: review
    margin: false
  dynamic.consistency:
    title: {en: Dynamic peaks agree with the assumed displacement, ja: 動的解析の変位と仮定変位の整合}
    source: {text: textbook, at: §9.3.5, evidence: published}
    over: *each
    when: isolating and is_elastic and level2
    optional: given(u_dyn) and given(assumed_displacement)
    require: abs(u_dyn - assumed_displacement) <= consistency_margin * assumed_displacement
    severity: advisory
  dynamic.record-fit:
    title: {en: Every record reaches the design spectrum, ja: 入力地震動の設計スペクトルへの適合}
    source: *own
    note:
      en: Each record's 5% spectrum over c_z S_0, averaged across the periods around T. A weak record must not earn a pass.
      ja: 各地震波の減衰5%のスペクトルと c_z S_0 の比を、固有周期 T の前後で平均した値。弱い地震波で合格としないため。
    over: [direction, motion]
    when: level2
    optional: has_records
    require: record_fit_share <= least(analysis.record_fit)
    margin: false
  dynamic.recomputed:
    title: {en: Submitted bearing peaks against menshin's own, ja: 支承の応答値の再解析との比較}
    source: *own
    note: &contradicted
      en: >-
        With the attached records menshin finds larger peaks than were submitted, and has used its own in every check.
        Check that the peaks are from these records, this scale and this model.
      ja: 添付の地震波による再解析では提出値より大きな応答となったため、すべての照査に再解析の値を用いました。応答値がこの地震波・倍率・モデルによるものか確認してください。
    over: *each
    when: level2 and not is_fixed
    optional: has_records and given(dynamic.bearing_displacement)
    require: recomputed_share * mean(analysis.bearing_displacement) <= mean(dynamic.bearing_displacement)
    severity: review
    margin: false
  dynamic.recomputed.pier:
    title: {en: Submitted pier peaks against menshin's own, ja: 橋脚の応答値の再解析との比較}
    source: *own
    note: *contradicted
    over: *each
    when: is_pier and level2
    optional: has_records and given(dynamic.pier_displacement)
    require: recomputed_share * mean(analysis.pier_displacement) <= mean(dynamic.pier_displacement)
    severity: review
    margin: false
  dynamic.recomputed.restraint:
    title: {en: Submitted restraint forces against menshin's own, ja: 固定支点の水平力の再解析との比較}
    source: *own
    note: *contradicted
    over: *each
    when: is_fixed and level2
    optional: has_records and given(dynamic.restraint_force)
    require: recomputed_share * mean(analysis.restraint_force) <= mean(dynamic.restraint_force)
    severity: review
    margin: false
  dynamic.screen:
    title: {en: Screen with spectrum-fitted waves, ja: スペクトル適合波によるスクリーニング}
    source: *own
    note:
      en: >-
        The highest utilisation of the required checks that rest on dynamic peaks, were menshin's artificial waves to
        give those peaks. They are not the standard's waves, so this verifies nothing: they give about a tenth less
        displacement than real records fitted to the same spectrum.
      ja: 本ソフトの模擬地震波による応答値を用いた場合の、動的解析に基づく必須照査の最大の照査比。標準波ではないため照査の代わりにはならない。同じスペクトルに適合させた実地震波より変位が1割程度小さい。
    optional: given(analysis.screened)
    require: analysis.screen_utilisation <= 1
    severity: advisory
