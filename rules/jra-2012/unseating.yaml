values:
  restrainer_exempt:
    source: {text: ishikawa, evidence: published}
    formula: abutments_at_both_ends or (support_count >= 4 and not any(faces_girder) and not site.zero_strength_soil)
  restrainer_force:
    source: {text: recalled, evidence: unconfirmed}
    formula: known_min(restrainer_factor * R_d, P_LG)

checks:
  unseating.skew:
    title: {en: Transverse restrainer on a skewed deck, ja: 斜橋の横変位拘束構造}
    source: {text: [notes, ishikawa], evidence: published}
    when: is_end and support_count - 1 < 3 and can_rotate_off
