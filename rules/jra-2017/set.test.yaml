design: ../jra-1996/two-span.design.yaml
set:
  supports[P1].substructure.limit_displacement: 288 mm
tests:
  - {name: The limit states always go to a reviewer, rule: coverage.limit-states, expect: undetermined}

  # On bearings of 0.1 kN/mm, ΣK = 0.8975 kN/mm and T = 6.697 s.
  - {name: "Type I has no floor: 1.21 T^−⅔",
     value: k_e, at: "longitudinal,type1", equals: 0.3406, set: {"bearings[B].stiffness": 0.1 kN/mm}}
  - {name: "Type II has no floor: 2.23 T^−4/3",
     value: k_e, at: "longitudinal,type2", equals: 0.1766, set: {"bearings[B].stiffness": 0.1 kN/mm}}
  - {name: k still stops at 0.4 c_z,
     value: coefficient, at: "longitudinal,type2", equals: 0.4, set: {"bearings[B].stiffness": 0.1 kN/mm}}
  - {name: A stated Level 1 coefficient of 0.1 passes,
     rule: coefficient.lower-bound, at: "longitudinal,level1", expect: pass, demand: 0.1, provisional: false,
     set: {stated.coefficient: 0.1}}
  - {name: A stated Level 1 coefficient of 0.099 fails,
     rule: coefficient.lower-bound, at: "longitudinal,level1", expect: fail, demand: 0.1,
     set: {stated.coefficient: 0.099}}
  - {name: Level 2 has no lower bound to check,
     rule: coefficient.lower-bound, at: "longitudinal,type2", expect: not_applicable, set: {stated.coefficient: 0.1}}

  # The computed ductility is 288/(2 × 1.2 × 60) = 2.
  - {name: The designer's ductility comes first, value: allowable_ductility, at: "P1,longitudinal,type2", equals: 1.8,
     set: {"supports[P1].substructure.allowable_ductility": 1.8}}
  - {name: Without it the computed one is used, value: allowable_ductility, at: "P1,longitudinal,type2", equals: 2}
  - {name: Against the designer's 1.8 a mean peak of 107 mm passes,
     rule: pier.ductility, at: "P1,longitudinal,type2", expect: pass, demand: 1.783, capacity: 1.8, provisional: false,
     set: {"supports[P1].substructure.allowable_ductility": 1.8, "supports[P1].substructure.limit_displacement": null,
           "supports[P1].dynamic.pier_displacement": [107 mm, 107 mm, 107 mm]}}
  - {name: Against the designer's 1.8 a mean peak of 109 mm fails,
     rule: pier.ductility, at: "P1,longitudinal,type2", expect: fail, demand: 1.817, capacity: 1.8,
     set: {"supports[P1].substructure.allowable_ductility": 1.8, "supports[P1].substructure.limit_displacement": null,
           "supports[P1].dynamic.pier_displacement": [109 mm, 109 mm, 109 mm]}}
  - {name: Against the computed 2 a mean peak of 119 mm passes,
     rule: pier.ductility, at: "P1,longitudinal,type2", expect: pass, demand: 1.983, capacity: 2, provisional: true,
     set: {"supports[P1].dynamic.pier_displacement": [119 mm, 119 mm, 119 mm]}}
  - {name: Against the computed 2 a mean peak of 121 mm fails,
     rule: pier.ductility, at: "P1,longitudinal,type2", expect: fail, demand: 2.017, capacity: 2,
     set: {"supports[P1].dynamic.pier_displacement": [121 mm, 121 mm, 121 mm]}}
  - {name: With neither it cannot be verified,
     rule: pier.ductility, at: "P1,longitudinal,type2", expect: undetermined,
     missing: "supports[P1].substructure.limit_displacement",
     set: {"supports[P1].substructure.limit_displacement": null}}

  # Level 1's 150% is now published.
  - {name: On top of 62.5 mm a creep of 87 mm passes,
     rule: bearing.shear-strain.seismic, at: "A1,longitudinal,level1", expect: pass, demand: 149.5%, capacity: 150%,
     provisional: false,
     set: {superstructure.material: concrete, "supports[A1].creep_displacement": 87 mm}}
  - {name: On top of 62.5 mm a creep of 88 mm fails,
     rule: bearing.shear-strain.seismic, at: "A1,longitudinal,level1", expect: fail, demand: 150.5%, capacity: 150%,
     set: {superstructure.material: concrete, "supports[A1].creep_displacement": 88 mm}}

  # γ_u/1.5 is rounded down to 5%: 195.3% to 195%, and 194.7% to 190%.
  - {name: Rubber that breaks at 293% passes,
     rule: bearing.local-strain.service, at: A1, expect: pass, demand: 192.9%, capacity: 195%,
     set: {"bearings[B].elongation_at_break": 293%}}
  - {name: Rubber that breaks at 292% fails,
     rule: bearing.local-strain.service, at: A1, expect: fail, demand: 192.9%, capacity: 190%,
     set: {"bearings[B].elongation_at_break": 292%}}
  - {name: An exact 400% is not rounded down, value: local_strain_limit, at: A1, equals: 400%}

  # R_H = 400 kN for each metre of h_s, from the peaks' 2000 kN, and R_V = 469 kN.
  - {name: A centroid at 2.2 m passes,
     rule: applicability.uplift.seismic, at: "A1,type2", expect: pass, demand: 997.2 kN, capacity: 1000 kN,
     set: {superstructure.centroid_height: 2.2 m}}
  - {name: A centroid at 2.22 m warns,
     rule: applicability.uplift.seismic, at: "A1,type2", expect: warn, demand: 1004 kN, capacity: 1000 kN,
     set: {superstructure.centroid_height: 2.22 m}}
