# An invented three-span steel bridge that submits ground motions instead of peaks, so menshin runs the time history.
#
# The six records are made up and are not for design. Each came from mechanics/fitted_waves.py, fitted to S_0
# of 2012 for ground I: Type I with Envelope(3, 18, 30) and seeds 11 to 13, Type II with Envelope(2, 8, 20) and seeds
# 111 to 113. Every second sample was kept, in whole gal.
# The bearing test is made up too: four cycles of ±180 mm of the inner bearing's loop, with rounded corners and 3% more Q_d.
format: menshin/1
id: records
name: 楓沢橋
rules: jra-2012
system: isolated
importance: B
directions: [longitudinal, transverse]
transverse_fixed_at_level1: true
superstructure: {material: steel, spans: [38 m, 42 m, 38 m], width: 12 m, skew: 90 deg, centroid_height: 1.4 m}
site: {region: A2, ground_type: I, zero_strength_soil: false}

records:
  type1: [{file: type1-1.txt}, {file: type1-2.txt}, {file: type1-3.txt}]  # in each direction in turn
  type2:  # each with another across the bridge at the same time
    - {file: type2-1.txt, transverse: {file: type2-2.txt}}
    - {file: type2-2.txt, transverse: {file: type2-3.txt}}
    - {file: type2-3.txt, transverse: {file: type2-1.txt}}

bearings:
  end:
    <<: &rubber
      {kind: lrb, plate_allowable_stress: 140 N/mm2, elongation_at_break: 550%, plug_count: 4}
    bolts: {count: 12, root_area: 817 mm2, allowable_tension: 238 N/mm2, allowable_shear: 136 N/mm2}
    length: 550 mm
    width: 550 mm
    layers: 8
    layer_thickness: 17 mm
    plate_thickness: 3.2 mm
    shear_modulus: 0.8 N/mm2
    plug_diameter: 60 mm
    initial_stiffness: 9.4 kN/mm
    post_yield_stiffness: 1.45 kN/mm
    characteristic_strength: 94 kN
  inner:
    <<: *rubber
    bolts: {count: 16, root_area: 817 mm2, allowable_tension: 238 N/mm2, allowable_shear: 136 N/mm2}
    length: 750 mm
    width: 750 mm
    layers: 7
    layer_thickness: 23 mm
    plate_thickness: 4.5 mm
    shear_modulus: 1.0 N/mm2
    plug_diameter: 94 mm
    initial_stiffness: 19.5 kN/mm
    post_yield_stiffness: 3.0 kN/mm
    characteristic_strength: 230 kN
    test: {file: inner-test.csv, cycles: [2, 3, 4]}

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
      service_displacement: 32 mm
      rotation: 1/250
      rotation_reaction: 900 kN
      side_blocks: {count: 10, strength: 180 kN}
      substructure: {stiffness: 900 kN/mm, damping: 0.05}
      girder_end:
        {faces: abutment, gap: 300 mm, joint_capacity: 100 mm, seat_length: 1.2 m, restrainer_strength: 4800 kN}
  - id: P1
    kind: pier
    <<: &pier
      dead_load: 7600 kN
      bearing: inner
      bearing_count: 5
      bearing_spacing: 2.5 m
      max_reaction: 2500 kN
      min_reaction: 1380 kN
      service_displacement: 12 mm
      rotation: 1/300
      rotation_reaction: 2200 kN
      side_blocks: {count: 10, strength: 300 kN}
      substructure:
        material: rc
        height: 9 m
        weight: 3000 kN
        damping: 0.12
        yield_strength: {longitudinal: 5600 kN, transverse: 6200 kN}
        yield_displacement: {longitudinal: 28 mm, transverse: 22 mm}
        ultimate_strength: {longitudinal: 5600 kN, transverse: 6200 kN}
        ultimate_displacement: {longitudinal: 240 mm, transverse: 170 mm}
        limit_displacement: {longitudinal: 200 mm, transverse: 150 mm}
        shear_strength: {longitudinal: 7400 kN, transverse: 8000 kN}
        monotonic_shear_strength: {longitudinal: 8600 kN, transverse: 9200 kN}
      foundation: {sway_stiffness: 4200 kN/mm, rocking_stiffness: 9e7 kN*m/rad, lever_arm: 9 m, damping: 0.15}
  - {id: P2, kind: pier, <<: *pier}
  - {id: A2, kind: abutment, <<: *end}
