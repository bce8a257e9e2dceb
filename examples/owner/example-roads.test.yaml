design: ../viaduct.yaml
tests:
  - name: 400 mm is room enough for a jack
    rule: maintenance.jacking
    at: P1
    set: {"supports[P1].extra.jacking_clearance": 400 mm}
    expect: pass
  - name: 399 mm is not
    rule: maintenance.jacking
    at: P1
    set: {"supports[P1].extra.jacking_clearance": 399 mm}
    expect: fail
  - name: the gap carries our 30 mm margin  # mean peak 196.3 mm + 30 mm
    rule: gap.girder
    at: A1,type2
    expect: pass
    demand: 226.3 mm

  # With equal supports on linear bearings, T/T_0 = √(1 + K_S/K_B), which is 2 at K_S = 3 K_B = 30 kN/mm.
  - name: twice the fixed period passes
    rule: isolation.period-ratio
    at: longitudinal,type2
    set:
      bearings: &linear {end: {kind: device, stiffness: 2 kN/mm}, inner: {kind: device, stiffness: 2 kN/mm}}
      supports[*].foundation: null
      supports[*].substructure.stiffness: 30 kN/mm
    expect: pass
  - name: less than twice only warns
    rule: isolation.period-ratio
    at: longitudinal,type2
    set:
      bearings: *linear
      supports[*].foundation: null
      supports[*].substructure.stiffness: 29.9 kN/mm
    expect: warn
