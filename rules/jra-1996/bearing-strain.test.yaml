# Σt = 100 mm, so each millimetre is 1% of shear strain.
design: two-span.design.yaml
tests:
  - {name: A service displacement of 69.5 mm passes,
     rule: bearing.shear-strain.service, at: A1, expect: pass, demand: 69.5%, capacity: 70%, provisional: false,
     set: {"supports[A1].service_displacement": 69.5 mm}}
  - {name: A service displacement of 70.5 mm fails,
     rule: bearing.shear-strain.service, at: A1, expect: fail, demand: 70.5%, capacity: 70%,
     set: {"supports[A1].service_displacement": 70.5 mm}}
  - {name: At Level 2 a mean peak of 249 mm passes,
     rule: bearing.shear-strain.seismic, at: "A1,longitudinal,type2", expect: pass, demand: 249%, capacity: 250%,
     provisional: false,
     set: {"supports[A1].dynamic.bearing_displacement": [249 mm, 249 mm, 249 mm]}}
  - {name: At Level 2 a mean peak of 251 mm fails,
     rule: bearing.shear-strain.seismic, at: "A1,longitudinal,type2", expect: fail, demand: 251%, capacity: 250%,
     set: {"supports[A1].dynamic.bearing_displacement": [251 mm, 251 mm, 251 mm]}}
  - {name: The static 220 mm alone fails 87.5 mm of rubber,
     rule: bearing.shear-strain.seismic, at: "A1,longitudinal,type2", expect: fail, demand: 251.4%,
     set: {"supports[A1].dynamic": null, "bearings[B].layers": 7}}
  - {name: On top of Level 1's 62.5 mm a creep of 87 mm passes,
     rule: bearing.shear-strain.seismic, at: "A1,longitudinal,level1", expect: pass, demand: 149.5%, capacity: 150%,
     provisional: true,
     set: {superstructure.material: concrete, "supports[A1].creep_displacement": 87 mm}}
  - {name: On top of Level 1's 62.5 mm a creep of 88 mm fails,
     rule: bearing.shear-strain.seismic, at: "A1,longitudinal,level1", expect: fail, demand: 150.5%, capacity: 150%,
     set: {superstructure.material: concrete, "supports[A1].creep_displacement": 88 mm}}
  - {name: Both ways at once a mean peak of 176 mm passes,
     rule: bearing.shear-strain.combined, at: "A1,type1", expect: pass, demand: 248.9%, capacity: 250%,
     set: {"supports[A1].dynamic.bearing_displacement": [176 mm, 176 mm, 176 mm]}}
  - {name: Both ways at once a mean peak of 178 mm warns,
     rule: bearing.shear-strain.combined, at: "A1,type1", expect: warn, demand: 251.7%, capacity: 250%,
     set: {"supports[A1].dynamic.bearing_displacement": [178 mm, 178 mm, 178 mm]}}
  - {name: Each direction brings its own peak,
     rule: bearing.shear-strain.combined, at: "A1,type1", expect: pass, demand: 244.1%,
     set: {"supports[A1].dynamic.bearing_displacement": {longitudinal: [200 mm, 200 mm, 200 mm], transverse: [140 mm, 140 mm, 140 mm]}}}
  - {name: One direction has nothing to combine,
     rule: bearing.shear-strain.combined, at: "A1,type1", expect: not_applicable, set: {directions: [longitudinal]}}

  # γ_c = 8.5 × 10 × 8/(3 + 6.58 × 10²) = 102.9%, with 50% of shear and 40% from rotation, against γ_u/1.5.
  - {name: "In service, rubber that breaks at 290% passes",
     rule: bearing.local-strain.service, at: A1, expect: pass, demand: 192.9%, capacity: 193.3%, provisional: true,
     set: {"bearings[B].elongation_at_break": 290%}}
  - {name: "In service, rubber that breaks at 288% fails",
     rule: bearing.local-strain.service, at: A1, expect: fail, demand: 192.9%, capacity: 192%,
     set: {"bearings[B].elongation_at_break": 288%}}

  # 1469 kN on 280 × 500 mm is 10.49 N/mm², so γ_c = 134.9%. With 220% of shear, against γ_u/1.2.
  - {name: "In the earthquake, rubber that breaks at 427% passes",
     rule: bearing.local-strain.seismic, at: "A1,longitudinal,type2", expect: pass, demand: 354.9%, capacity: 355.8%,
     provisional: true,
     set: {"bearings[B].elongation_at_break": 427%}}
  - {name: "In the earthquake, rubber that breaks at 425% fails",
     rule: bearing.local-strain.seismic, at: "A1,longitudinal,type2", expect: fail, demand: 354.9%, capacity: 354.2%,
     set: {"bearings[B].elongation_at_break": 425%}}

  # The pier's bearings carry 25 kN/mm × 2.5 Σt. The pier gives them min(P_u, k_e × 6000 kN), which is 5100 kN in Type
  # I.
  - {name: A pier as strong as 6200 kN passes,
     rule: bearing.outlasts-pier, at: "P1,longitudinal,type2", expect: pass, demand: 6200 kN, capacity: 6250 kN,
     set: {"supports[P1].substructure.ultimate_strength": 6200 kN}}
  - {name: A pier as strong as 6300 kN warns,
     rule: bearing.outlasts-pier, at: "P1,longitudinal,type2", expect: warn, demand: 6300 kN, capacity: 6250 kN,
     set: {"supports[P1].substructure.ultimate_strength": 6300 kN}}
  - {name: "On a pier that stays elastic, a layer of 10.25 mm passes",
     rule: bearing.outlasts-pier, at: "P1,longitudinal,type1", expect: pass, demand: 5100 kN, capacity: 5125 kN,
     set: {"bearings[B].layer_thickness": 10.25 mm}}
  - {name: "On a pier that stays elastic, a layer of 10.15 mm warns",
     rule: bearing.outlasts-pier, at: "P1,longitudinal,type1", expect: warn, demand: 5100 kN, capacity: 5075 kN,
     set: {"bearings[B].layer_thickness": 10.15 mm}}
