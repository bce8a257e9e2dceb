design: two-span.design.yaml
tests:
  # P_y = 6000 kN, P_s0 = 8000 kN and P_y/δ_y = 100 kN/mm.
  - {name: P_u of 15000 kN passes, rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: pass,
     set: {"supports[P1].substructure.ultimate_strength": 15000 kN}}
  - {name: P_u of 15100 kN needs a reviewer,
     rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: undetermined,
     set: {"supports[P1].substructure.ultimate_strength": 15100 kN}}
  - {name: P_u of 3000 kN passes, rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: pass,
     set: {"supports[P1].substructure.ultimate_strength": 3000 kN}}
  - {name: P_u of 2990 kN needs a reviewer,
     rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: undetermined,
     set: {"supports[P1].substructure.ultimate_strength": 2990 kN}}
  - {name: P_s of 8400 kN passes, rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: pass,
     set: {"supports[P1].substructure.shear_strength": 8400 kN}}
  - {name: P_s of 8450 kN needs a reviewer,
     rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: undetermined,
     set: {"supports[P1].substructure.shear_strength": 8450 kN}}
  - {name: K_P of 700 kN/mm passes, rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: pass,
     set: {"supports[P1].substructure.stiffness": 700 kN/mm}}
  - {name: K_P of 705 kN/mm needs a reviewer,
     rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: undetermined,
     set: {"supports[P1].substructure.stiffness": 705 kN/mm}}
  - {name: K_P of 15 kN/mm passes, rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: pass,
     set: {"supports[P1].substructure.stiffness": 15 kN/mm}}
  - {name: K_P of 14.9 kN/mm needs a reviewer,
     rule: sanity.pier-strength, at: "P1,longitudinal,type2", expect: undetermined,
     set: {"supports[P1].substructure.stiffness": 14.9 kN/mm}}
  - {name: A weight of 400 kN passes, rule: sanity.pier-weight, at: "P1", expect: pass,
     set: {"supports[P1].substructure.weight": 400 kN}}
  - {name: A weight of 398 kN needs a reviewer, rule: sanity.pier-weight, at: "P1", expect: undetermined,
     set: {"supports[P1].substructure.weight": 398 kN}}
  - {name: A lever arm of 50 m passes, rule: sanity.foundation, at: "P1,longitudinal,type2", expect: pass,
     set: {"supports[P1].foundation.lever_arm": 50 m}}
  - {name: A lever arm of 50.5 m needs a reviewer,
     rule: sanity.foundation, at: "P1,longitudinal,type2", expect: undetermined,
     set: {"supports[P1].foundation.lever_arm": 50.5 m}}
  # A1 implies 200 mm. A2 pushes 2000 kN into its abutment, which adds 400 mm at 5 kN/mm.
  - {name: An abutment of 5 kN/mm passes, rule: sanity.flexibility, at: "A2,type2", expect: pass, capacity: 600 mm,
     set: {"supports[A2].substructure.stiffness": 5 kN/mm}}
  - {name: An abutment of 4.95 kN/mm needs a reviewer, rule: sanity.flexibility, at: "A2,type2", expect: undetermined,
     set: {"supports[A2].substructure.stiffness": 4.95 kN/mm}}
