# menshin's own guards on a bearing's figures: the loop must be one that its rubber and lead can give.
values:
  rubber_stiffness:
    symbol: K_r
    title: {en: Stiffness of the rubber alone, ja: ゴムだけの水平剛性}
    source: &own {text: menshin, evidence: method}
    formula: G_e * A_e / Sigma_t
  stiffness_over_rubber:
    symbol: r_K
    title: {en: Submitted stiffness over the rubber's, ja: 記入された剛性とゴムの剛性の比}
    source: *own
    formula: (K_2 if is_bilinear else bearing.stiffness) / K_r
  least_stiffness_ratio:
    symbol: r_Kmin
    title: {en: Least plausible stiffness over the rubber's, ja: ゴムの剛性に対する比の下限}
    source: *own
    cases:
      - {when: not is_bilinear, then: 0.8}
      - {when: bearing.kind == "hdr", then: 0.4}
      - {otherwise: 0.6}
  greatest_stiffness_ratio:
    symbol: r_Kmax
    title: {en: Greatest plausible stiffness over the rubber's, ja: ゴムの剛性に対する比の上限}
    source: *own
    cases:
      - {when: is_bilinear, then: 1.4}
      - {when: bearing.kind == "nrb", then: 1.25}
      - {otherwise: 2.5}
  rated_damping:
    symbol: h_175
    title: {en: Damping of the bearing at 175% strain, ja: せん断ひずみ175%での支承の等価減衰定数}
    source: *own
    formula: h_loop(175% * Sigma_t)

checks:
  sanity.lead-strength:
    title: {en: The strength is one that the lead plugs can give, ja: 鉛プラグの面積と降伏荷重の整合}
    source: *own
    note:
      en: >-
        Q_d over the plugs' area is not the yield stress of lead. Check that Q_d is for one bearing, its unit, and the
        plugs' number and diameter.
      ja: 降伏荷重特性値を鉛プラグの面積で割った値が、鉛の降伏応力度と合いません。支承1基あたりの値か、単位、鉛プラグの本数と直径を確認してください。
    over: [support, direction, motion]
    when: is_lrb and is_elastic and level2
    require:
      - 6 N/mm2 <= Q_d / A_p <= 10.5 N/mm2
    severity: review
    margin: false
  sanity.rubber-stiffness:
    title: {en: The stiffness is one that the rubber can give, ja: ゴムの諸元と剛性の整合}
    source: *own
    note:
      en: >-
        The stiffness does not follow from the rubber's modulus, area and height. Check that it is for one bearing, its
        unit, and the bearing's sizes.
      ja: 記入された剛性が、ゴムのせん断弾性係数・面積・総厚から求めた値と合いません。支承1基あたりの値か、単位、支承の寸法を確認してください。
    over: [support, direction, motion]
    when: is_rubber and is_elastic and level2
    require:
      - r_Kmin <= r_K <= r_Kmax
    severity: review
    margin: false
  sanity.bearing-damping:
    title: {en: The damping is one that this kind of rubber can give, ja: 支承の種類と減衰定数の整合}
    source: *own
    note:
      en: >-
        The damping is more than this kind of bearing gives. Check the kind, and the damping or the bilinear figures.
      ja: この種類の支承では得られない大きさの減衰定数です。支承の種類と、等価減衰定数またはバイリニアの値を確認してください。
    over: [support, direction, motion]
    when: is_rubber and is_elastic and level2
    require:
      - h_175 <= (0.06 if bearing.kind == "nrb" else 0.30)
    severity: review
    margin: false
  sanity.system:
    title: {en: A bridge that is not isolated has no isolators, ja: 構造形式と支承の減衰の整合}
    source: *own
    note:
      en: >-
        These bearings damp as isolators do, so the bridge is isolated in all but name, and escapes the conditions for
        isolation. Check the system.
      ja: 免震支承と同程度の減衰があるのに免震橋とされていないため、免震橋の適用条件が照査されません。構造形式を確認してください。
    over: [support, direction, motion]
    when: not isolated and is_elastic and level2
    require:
      - h_175 <= 0.06
    severity: review
    margin: false
