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

values:
  bearing_wave_count:
    title: {en: Number of bearing peaks, ja: 支承の応答値の数}
    source: *own
    formula: first(count(dynamic.bearing_displacement), count(analysis.bearing_displacement))
  pier_wave_count:
    title: {en: Number of pier peaks, ja: 橋脚の応答値の数}
    source: *own
    formula: first(count(dynamic.pier_displacement), count(analysis.pier_displacement))
  borne_out:
    title: {en: Menshin's own analysis bears the peaks out, ja: 本ソフトの解析で応答値を確認できた}
    source: *own
    formula: >-
      given(analysis.bearing_displacement)
      and recomputed_share * mean(analysis.bearing_displacement) <= mean(dynamic.bearing_displacement)

checks:
  dynamic.waves:
    title: {en: Number of waves, ja: 動的解析の地震波の数}
    source: *waves
    over: &each [support, direction, motion]
    when: level2
    require: least_waves <= (min(bearing_wave_count, pier_wave_count) if is_pier else bearing_wave_count)
  dynamic.plausibility:
    title: {en: Dynamic peaks are plausible, ja: 動的解析結果の妥当性}
    source: *own
    over: *each
    when: level2 and not borne_out
    optional: given(dynamic.bearing_displacement)
    require: 0.5 * u_B <= mean(dynamic.bearing_displacement)
    severity: review
  dynamic.consistency:
    title: {en: Dynamic peaks agree with the assumed displacement, ja: 動的解析の変位と仮定変位の整合}
    source: {text: textbook, at: §9.3.5, evidence: published}
    over: *each
    when: isolated and level2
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
  dynamic.recomputed:
    title: {en: Submitted bearing peaks against menshin's own, ja: 支承の応答値の再解析との比較}
    source: *own
    over: *each
    when: level2
    optional: has_records and given(dynamic.bearing_displacement)
    require: recomputed_share * mean(analysis.bearing_displacement) <= mean(dynamic.bearing_displacement)
    severity: advisory
  dynamic.recomputed.pier:
    title: {en: Submitted pier peaks against menshin's own, ja: 橋脚の応答値の再解析との比較}
    source: *own
    over: *each
    when: is_pier and level2
    optional: has_records and given(dynamic.pier_displacement)
    require: recomputed_share * mean(analysis.pier_displacement) <= mean(dynamic.pier_displacement)
    severity: advisory
  dynamic.screen:
    title: {en: Screen with spectrum-fitted waves, ja: スペクトル適合波によるスクリーニング}
    source: *own
    note:
      en: >-
        The highest utilisation of the required checks that rest on dynamic peaks, were menshin's artificial waves to
        give those peaks. They are not the standard's waves, so this verifies nothing.
      ja: 本ソフトの模擬地震波による応答値を用いた場合の、動的解析に基づく必須照査の最大の照査比。標準波ではないため照査の代わりにはならない。
    optional: given(analysis.screened)
    require: analysis.screen_utilisation <= 1
    severity: advisory
