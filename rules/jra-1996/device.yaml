# Devices that are not laminated rubber, sliders that carry the dead load, and viscous dampers.
notes:
  dampers_ignored:
    en: The static method ignores the viscous dampers. Only a time history counts them.
    ja: 静的照査では粘性ダンパーを無視しています。時刻歴解析でのみ考慮されます。
    when: any(given(viscous_damper))

parameters:
  slip_displacement:
    symbol: u_slip
    title: {en: Displacement at which a slider slips, ja: すべり支承がすべり出す変位}
    source: &own {text: menshin, evidence: method}
    value: 2.5 mm

values:
  has_sliders:
    title: {en: Sliders carry the dead load, ja: すべり支承がある}
    source: *own
    formula: given(friction_coefficient)
  friction_force:
    symbol: F_f
    title: {en: Friction force of the sliders, ja: すべり支承の摩擦力}
    source: *own
    formula: friction_coefficient * R_d
  slider_stiffness:
    symbol: K_f
    title: {en: Equivalent stiffness of the sliders, ja: すべり支承の等価剛性}
    source: *own
    formula: F_f / max(u_e, u_slip)
  slider_damping:
    symbol: h_f
    title: {en: Equivalent damping of the sliders, ja: すべり支承の等価減衰定数}
    source: *own
    formula: 2 * max(u_e - u_slip, 0) / (pi * u_e)

checks:
  device.displacement:
    title: {en: Displacement of the device, ja: 装置の変位}
    source: *own
    over: [support, direction, motion]
    when: not is_rubber and level2
    require: u_star <= bearing.allowable_displacement
    advisory_when: only_estimated
  device.damper-stroke:
    title: {en: Stroke of the viscous damper, ja: 粘性ダンパーのストローク}
    source: *own
    over: [support, direction, motion]
    when: level2
    optional: given(viscous_damper)
    require: u_star <= viscous_damper.stroke
    advisory_when: only_estimated
