# menshin's own guards. Each stops, or warns of, a submitted figure that the standard's checks would take on trust.
checks:
  sanity.reactions:
    title: {en: The maximum reaction is the largest one, ja: 最大反力が他の反力以上であること}
    source: &own {text: menshin, evidence: method}
    note:
      en: A maximum below the dead load, as when tf is typed as kN, would pass every stress check.
      ja: tf を kN と誤記した場合など、死荷重より小さい最大反力ではすべての応力度照査が合格になってしまう。
    over: [support]
    when: is_rubber
    optional: given(R_max)
    require: known_max(R_D, R_min, rotation_reaction, 0) <= R_max
    severity: review
  sanity.pier-peaks:
    title: {en: Pier peaks are plausible, ja: 橋脚の応答変位の妥当性}
    source: *own
    note:
      en: The pier must move at least half as far as the bearings' own peak force would push it.
      ja: 支承の最大水平力で生じる変位の半分以上は橋脚が変位するはずである。
    over: &each [support, direction, motion]
    when: is_pier and level2
    optional: given(dynamic.pier_displacement) and given(u_dyn) and given(P_y)
    require: 0.5 * min(V(u_dyn) / P_y, 1) * delta_y <= mean(dynamic.pier_displacement)
    severity: review
  sanity.assumed-displacement:
    title: {en: The assumed displacement that weights the damping, ja: 減衰定数の重みに用いる仮定変位の妥当性}
    source: *own
    note:
      en: Linear bearings need no convergence, but their assumed displacements still decide h, and so c_E.
      ja: 線形の支承は収束計算を要しないが、仮定変位が h と c_E を左右する。
    over: *each
    when: isolated and level2 and not (is_bilinear or has_sliders) and c_E < 1
    optional: assumed_everywhere
    require: abs(u_B - u_A) <= 0.3 * u_A
    severity: review
  sanity.uplift:
    title: {en: No uplift in service on a force-distributing bearing, ja: 水平力分散支承に常時の負反力がないこと}
    source: *own
    over: [support]
    when: not isolated and is_rubber
    optional: given(R_min)
    require: 0 <= R_min
    severity: advisory
  sanity.bearing-kind:
    title: {en: The bearing's kind fits its figures, ja: 支承の種類と諸元の整合}
    source: *own
    note:
      en: Plugs count only in a lead-rubber bearing, and a device gets no rubber check. Make sure of the kind.
      ja: 鉛プラグは鉛プラグ入り積層ゴム支承でのみ考慮し、「その他の装置」ではゴムの照査を行わない。種類を確認すること。
    over: [support]
    optional: given(bearing.kind) and (given(n_p) or given(d) or given(n))
    require: is_rubber and (is_lrb or not (given(n_p) or given(d)))
    severity: advisory
