notes:
  no_restrainer:
    en: The bridge is exempt from restrainers (restrainer_exempt). In the editions to 2002 that exemption is unconfirmed.
    ja: 落橋防止構造を省略できる橋として扱いました(restrainer_exempt)。平成14年版までの省略条件は未確認です。
    when: restrainer_exempt

parameters:
  ground_strain:
    symbol: epsilon_G
    title: {en: Ground strain, ja: 地震時地盤ひずみ}
    source: &recalled {text: recalled, evidence: unconfirmed}
    by: [ground]
    table: {I: 0.0025, II: 0.00375, III: 0.005}
  restrainer_factor:
    title: {en: Restrainer force over dead load, ja: 落橋防止構造の設計地震力の係数}
    source: *recalled
    value: 1.5

values:
  bridge_length:
    symbol: L
    title: {en: Length of the unit, ja: 一連の上部構造の長さ}
    source: &own {text: menshin, evidence: method}
    formula: total(superstructure.spans)
    show_in: m
  abutments_at_both_ends:
    title: {en: Both ends are abutments, ja: 両端が橋台}
    source: *own
    formula: all(not (is_end and is_pier))
  restrainer_exempt:
    title: {en: No restrainer is needed, ja: 落橋防止構造を省略できる}
    source: *recalled
    formula: abutments_at_both_ends and (L <= 25 m or (L <= 50 m and ground == "I"))
  restrainer_force:
    symbol: H_F
    title: {en: Restrainer's design force, ja: 落橋防止構造の設計地震力}
    source: *recalled
    formula: restrainer_factor * R_d
  can_rotate_off:
    title: {en: The skewed deck can rotate off its seat, ja: 斜橋が拘束されずに回転できる}
    source: &skew {text: [notes, ishikawa], evidence: published}
    # abs() so that 120 deg, the same skew measured from the other side, counts as 60 deg does.
    formula: abs(sin(2 * phi)) / 2 > superstructure.width / L

checks:
  unseating.seat-minimum:
    title: {en: Least seat length, ja: 桁かかり長の最小値}
    source: *recalled
    over: [support]
    when: is_end
    require: 0.7 m + 0.005 * known_max(at_end(superstructure.spans), girder_end.adjacent_span) <= girder_end.seat_length
  unseating.seat-length:
    title: {en: Seat length for the displacement, ja: 必要桁かかり長}
    source: *recalled
    over: [support, motion]
    at: [longitudinal]
    when: is_end and level2
    require: u + epsilon_G * L <= girder_end.seat_length
    advisory_when: only_estimated
  unseating.restrainer:
    title: {en: Strength of the restrainers, ja: 落橋防止構造の耐力}
    source: *recalled
    over: [support]
    when: is_end and not restrainer_exempt
    require: H_F <= girder_end.restrainer_strength
  unseating.skew:
    title: {en: Transverse restrainer on a skewed deck, ja: 斜橋の橋軸直角方向の変位制限構造}
    source: *skew
    over: [support]
    when: is_end and can_rotate_off
    require: girder_end.transverse_restrainer
