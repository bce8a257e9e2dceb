# An invented four-span steel viaduct on lead-rubber bearings, isolated both ways. Its dynamic peaks are illustrative.
format: menshin/1
id: viaduct
name: 桜川高架橋 (上り線)
rules: jra-1996@1.0.0
system: isolated
importance: B
directions: [longitudinal, transverse]
transverse_fixed_at_level1: true

superstructure:
  material: steel
  spans: [38 m, 42 m, 42 m, 38 m]
  width: 12 m
  skew: 90 deg
  centroid_height: 1.6 m

site:
  region: A2
  ground_type: II
  zero_strength_soil: false
  layers:
    - {thickness: 4 m, soil: clay, n_value: 5}
    - {thickness: 9 m, soil: sand, n_value: 18}
    - {thickness: 6 m, shear_wave_velocity: 260 m/s}

bearings:
  end:
    kind: lrb
    length: 550 mm
    width: 550 mm
    layers: 8
    layer_thickness: 17 mm
    plate_thickness: 3.2 mm
    plate_allowable_stress: 140 N/mm2
    shear_modulus: 0.8 N/mm2
    elongation_at_break: 550%
    plug_count: 4
    plug_diameter: 60 mm
    initial_stiffness: 9.4 kN/mm
    post_yield_stiffness: 1.45 kN/mm
    characteristic_strength: 94 kN
  inner:
    kind: lrb
    length: 700 mm
    width: 700 mm
    layers: 7
    layer_thickness: 22 mm
    plate_thickness: 4.5 mm
    plate_allowable_stress: 140 N/mm2
    shear_modulus: 1.0 N/mm2
    elongation_at_break: 550%
    plug_count: 4
    plug_diameter: 85 mm
    initial_stiffness: 16.9 kN/mm
    post_yield_stiffness: 2.6 kN/mm
    characteristic_strength: 189 kN
    bolts: {count: 8, root_area: 817 mm2, allowable_tension: 238 N/mm2, allowable_shear: 136 N/mm2}

supports:
  - id: A1
    kind: abutment
    <<: &end
      dead_load: 3100 kN
      bearing: end
      bearing_count: 5
      bearing_spacing: 2.5 m
      max_reaction: 1150 kN
      min_reaction: 540 kN
      live_reaction: 530 kN
      service_displacement: 42 mm
      rotation: 1/200
      side_blocks: {count: 10, strength: 180 kN}
      substructure: {stiffness: 900 kN/mm, damping: 0.05}
      girder_end: {faces: abutment, gap: 300 mm, joint_capacity: 100 mm, seat_length: 1.2 m, restrainer_strength: 4800 kN}
      dynamic:
        bearing_displacement: {type1: [148 mm, 161 mm, 155 mm], type2: [214 mm, 236 mm, 225 mm]}
  - id: P1
    kind: pier
    <<: &pier
      dead_load: 7600 kN
      bearing: inner
      bearing_count: 5
      bearing_spacing: 2.5 m
      max_reaction: 2500 kN
      min_reaction: 1380 kN
      service_displacement: 22 mm
      rotation: 1/300
      side_blocks: {count: 10, strength: 300 kN}
      substructure:
        material: rc
        height: 10 m
        weight: 3400 kN
        damping: 0.12
        yield_strength: {longitudinal: 5200 kN, transverse: 5900 kN}
        yield_displacement: {longitudinal: 30 mm, transverse: 22 mm}
        ultimate_strength: {longitudinal: 5200 kN, transverse: 5900 kN}
        ultimate_displacement:
          longitudinal: {type1: 135 mm, type2: 260 mm}
          transverse: {type1: 90 mm, type2: 170 mm}
        limit_displacement:
          longitudinal: {type1: 130 mm, type2: 220 mm}
          transverse: {type1: 85 mm, type2: 150 mm}
        shear_strength: {longitudinal: 7400 kN, transverse: 8000 kN}
        monotonic_shear_strength: {longitudinal: 8600 kN, transverse: 9200 kN}
      foundation: {sway_stiffness: 3200 kN/mm, rocking_stiffness: 6.5e7 kN*m/rad, lever_arm: 10 m, damping: 0.15}
      dynamic:
        bearing_displacement: {type1: [126 mm, 139 mm, 131 mm], type2: [181 mm, 204 mm, 192 mm]}
        pier_displacement:
          longitudinal: {type1: [21 mm, 24 mm, 22 mm], type2: [41 mm, 55 mm, 47 mm]}
          transverse: {type1: [14 mm, 16 mm, 15 mm], type2: [23 mm, 29 mm, 26 mm]}
  - {id: P2, kind: pier, <<: *pier, service_displacement: 5 mm}
  - {id: P3, kind: pier, <<: *pier}
  - {id: A2, kind: abutment, <<: *end}
