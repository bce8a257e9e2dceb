# Fixed and movable supports. A direction with a fixed support is held; any other floats.
values:
  is_fixed:
    title: {en: Fixed support, ja: 固定支点}
    source: &own {text: menshin, evidence: method}
    formula: given(restraint) and restraint == "fixed"
  is_movable:
    title: {en: Movable support, ja: 可動支点}
    source: *own
    formula: given(restraint) and restraint == "movable"
  is_elastic:
    title: {en: Elastic support, ja: 弾性支点}
    source: *own
    formula: not (is_fixed or is_movable)
  is_held:
    title: {en: A fixed support holds this direction, ja: 固定支点のある方向}
    source: *own
    formula: any(is_fixed)
  plain_sliders:
    title: {en: Sliders with no spring beside them, ja: ばねを併用しないすべり支承}
    source: *own
    formula: >-
      has_sliders and not (given(bearing.kind) and bearing.kind != "device")
      and not (given(bearing.stiffness) or is_bilinear)
