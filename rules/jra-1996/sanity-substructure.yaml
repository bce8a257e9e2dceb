# menshin's own guards on a substructure's figures, against each other.
checks:
  sanity.pier-strength:
    title: {en: The pier's strengths and stiffness agree, ja: 橋脚の耐力・剛性の整合}
    source: &own {text: menshin, evidence: method}
    note:
      en: >-
        The ultimate strength is out of proportion to the yield strength, the shear strength exceeds the monotonic one,
        or the stiffness is far from P_y/δ_y. Check each and its unit.
      ja: 終局水平耐力と降伏水平耐力、せん断耐力と繰返し補正なしのせん断耐力、剛性と P_y/δ_y のいずれかが整合しません。各値と単位を確認してください。
    over: [support, direction, motion]
    when: is_pier and level2
    require:
      - 0.5 <= P_u / P_y <= 2.5
      - P_s / P_s0 <= 1.05
      - 0.15 <= substructure.stiffness * delta_y / P_y <= 7
    severity: review
    margin: false
  sanity.pier-weight:
    title: {en: The pier's weight fits its height, ja: 橋脚の重量と高さの整合}
    source: *own
    note:
      en: The pier weighs less than a slender column of its height. Check for tf typed as kN.
      ja: 橋脚の重量が、その高さの細い柱より軽くなっています。tf と kN の誤記がないか確認してください。
    over: [support]
    when: is_pier
    require:
      - (40 kN/m if is_rc_pier else 4 kN/m) * substructure.height <= W_P
    severity: review
    margin: false
  sanity.foundation:
    title: {en: The foundation's springs are under the pier, ja: 基礎ばねの位置の妥当性}
    source: *own
    note:
      en: The lever arm is far longer than the pier and any foundation. Check its unit.
      ja: 基礎ばねから慣性力作用位置までの高さが、橋脚の高さに比べて大きすぎます。単位を確認してください。
    over: [support, direction, motion]
    when: is_pier and level2
    require:
      - H <= 2 * substructure.height_by_direction + 30 m
    show_in: m
    severity: review
    margin: false
  sanity.flexibility:
    title: {en: No support moves much more than the deck, ja: 下部構造の剛性と応答値の整合}
    source: *own
    note:
      en: >-
        Along the bridge the deck moves as one, but this support's peaks and stiffness imply far more than another's.
        Check the substructure's and foundation's stiffness, the peaks, and their units.
      ja: 橋軸方向には上部構造は一体で動きますが、この支点の応答値と剛性から求めた変位が他の支点を大きく上回ります。下部構造・基礎の剛性、応答値と、その単位を確認してください。
    over: [support, motion]
    at: [longitudinal]
    when: level2 and is_elastic and not is_held and not borne_out
    require:
      - D_i <= 3 * lowest(D_i if is_elastic else infinity)
    severity: review
    margin: false
