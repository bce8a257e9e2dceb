# old-bridge.yaml with lead-rubber bearings in place of its steel ones, and side blocks across. The pier is untouched.
# Its peaks are model-computed, from three real records scaled to each design spectrum.
format: menshin/1
id: old-bridge
name: 旧高瀬橋 (免震化)
rules: jra-2002
system: isolated
importance: B
directions: [longitudinal, transverse]
superstructure: {material: steel, spans: [46 m, 46 m], width: 10.4 m, skew: 90 deg, centroid_height: 1.0 m}
site: {region: A2, ground_type: I, zero_strength_soil: false}

bearings:
  end:
    <<: &rubber
      kind: lrb
      layer_thickness: 23 mm
      plate_thickness: 4.5 mm
      plate_allowable_stress: 140 N/mm2
      shear_modulus: 1.0 N/mm2
      elongation_at_break: 550%
      plug_count: 4
      bolts: {count: 20, root_area: 1120 mm2, allowable_tension: 238 N/mm2, allowable_shear: 136 N/mm2}
    length: 590 mm
    width: 590 mm
    layers: 6
    plug_diameter: 79 mm
    initial_stiffness: 13.92 kN/mm
    post_yield_stiffness: 2.14 kN/mm
    characteristic_strength: 163 kN
  inner:
    <<: *rubber
    length: 710 mm
    width: 710 mm
    layers: 7
    plug_diameter: 90 mm
    initial_stiffness: 18.23 kN/mm
    post_yield_stiffness: 2.80 kN/mm
    characteristic_strength: 212 kN

supports:
  - id: A1
    <<: &end
      kind: abutment
      dead_load: 2640 kN
      bearing: end
      restraint: {transverse: fixed}
      restraint_strength: 6600 kN
      uplift_strength: 3000 kN
      bearing_count: 4
      bearing_spacing: 2.8 m
      max_reaction: 1056 kN
      min_reaction: 581 kN
      rotation_reaction: 891 kN
      live_reaction: 396 kN
      service_displacement: 27 mm
      rotation: 1/500
      girder_end: {faces: abutment, gap: 200 mm, joint_capacity: 140 mm, seat_length: 1.5 m, restrainer_strength: 4224 kN}
    substructure: {stiffness: 968 kN/mm, damping: 0.05}
    dynamic:
      bearing_displacement:
        longitudinal: {type1: [59 mm, 42 mm, 90 mm], type2: [168 mm, 138 mm, 170 mm]}
  - id: P1
    kind: pier
    dead_load: 6194 kN
    bearing: inner
    restraint: {transverse: fixed}
    restraint_strength: 15485 kN
    uplift_strength: 3000 kN
    bearing_count: 4
    bearing_spacing: 2.8 m
    max_reaction: 2478 kN
    min_reaction: 1363 kN
    rotation_reaction: 2091 kN
    live_reaction: 929 kN
    service_displacement: 4 mm
    rotation: 1/600
    substructure:
      material: rc
      height: 10.3 m
      weight: 2514 kN
      damping: 0.05
      yield_strength: {longitudinal: 7164 kN, transverse: 9313 kN}
      yield_displacement: {longitudinal: 31 mm, transverse: 24 mm}
      ultimate_strength: {longitudinal: 7164 kN, transverse: 9313 kN}
      ultimate_displacement: {longitudinal: 251 mm, transverse: 188 mm}
      shear_strength: {longitudinal: 9313 kN, transverse: 11463 kN}
      monotonic_shear_strength: {longitudinal: 10746 kN, transverse: 12895 kN}
    foundation: {sway_stiffness: 3539 kN/mm, rocking_stiffness: 1.3e8 kN*m/rad, lever_arm: 10.3 m, damping: 0.15}
    dynamic:
      bearing_displacement:
        longitudinal: {type1: [51 mm, 37 mm, 84 mm], type2: [165 mm, 130 mm, 163 mm]}
      pier_displacement:
        longitudinal: {type1: [9 mm, 9 mm, 10 mm], type2: [16 mm, 15 mm, 13 mm]}
  - id: A2
    <<: *end
    substructure: {stiffness: 750 kN/mm, damping: 0.05}
    dynamic:
      bearing_displacement:
        longitudinal: {type1: [58 mm, 42 mm, 90 mm], type2: [167 mm, 137 mm, 169 mm]}
