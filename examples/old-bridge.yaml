# An invented old bridge on steel bearings. Its one fixed pier takes the whole deck along the bridge, and fails.
# menshin compare examples/old-bridge.yaml examples/old-bridge-isolated.yaml
format: menshin/1
id: old-bridge
name: 旧高瀬橋 (補強前)
rules: jra-2002
system: conventional
importance: B
directions: [longitudinal, transverse]
superstructure: {material: steel, spans: [46 m, 46 m], width: 10.4 m, skew: 90 deg, centroid_height: 1.0 m}
site: {region: A2, ground_type: I, zero_strength_soil: false}

bearings:
  shoe: {kind: steel}

supports:
  - id: A1
    <<: &end
      kind: abutment
      dead_load: 2640 kN
      bearing: shoe
      restraint: {longitudinal: movable, transverse: fixed}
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
  - id: P1
    kind: pier
    dead_load: 6194 kN
    bearing: shoe
    restraint: fixed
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
  - id: A2
    <<: *end
    substructure: {stiffness: 750 kN/mm, damping: 0.05}
