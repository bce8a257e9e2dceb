# An invented old bridge, isolated without strengthening its piers. Its steel bearings are rebuilt as sliders, which carry
# the dead load. Rubber horizontal dampers beside them bring the deck back, and oil dampers at the abutments keep it
# inside the old gap. Side blocks hold it across at the abutments only, so between them the deck bends.
#
# The six records are made up and are not for design. Each came from mechanics/fitted_waves.py, fitted to S_0
# of 2002 for ground I: Type I with Envelope(3, 18, 30) and seeds 21 to 23, Type II with Envelope(2, 8, 20) and seeds
# 121 to 123. Every second sample was kept, in whole gal.
format: menshin/1
id: retrofit
name: 旧柳瀬橋 (免震化)
rules: jra-2002
system: isolated
importance: B
directions: [longitudinal, transverse]
superstructure:
  {material: steel, spans: [30 m, 36 m, 30 m], width: 9 m, skew: 90 deg, centroid_height: 1.2 m,
   lateral_stiffness: 4e8 kN*m2}
site: {region: A, ground_type: I, zero_strength_soil: false}

records:
  type1: [{file: type1-1.txt}, {file: type1-2.txt}, {file: type1-3.txt}]
  type2: [{file: type2-1.txt}, {file: type2-2.txt}, {file: type2-3.txt}]

bearings:
  damper:  # the horizontal damper, which carries no weight
    kind: device
    initial_stiffness: 14 kN/mm
    post_yield_stiffness: 2.2 kN/mm
    characteristic_strength: 90 kN
    allowable_displacement: 250 mm
    bolts: {count: 24, root_area: 1120 mm2, allowable_tension: 238 N/mm2, allowable_shear: 136 N/mm2}

supports:
  - id: A1
    kind: abutment
    <<: &end
      dead_load: 1700 kN
      min_reaction: 380 kN
      seismic_min_reaction: 210 kN
      friction_coefficient: 0.1
      bearing: damper
      bearing_count: 2
      bearing_spacing: 6 m
      service_displacement: 26 mm
      restraint: {transverse: fixed}
      restraint_strength: 5000 kN
      viscous_damper: {coefficient: 700 kN, exponent: 0.3, stroke: 200 mm}
      substructure: {stiffness: 700 kN/mm, damping: 0.05}
      girder_end:
        {faces: abutment, gap: 180 mm, joint_capacity: 60 mm, seat_length: 0.9 m, restrainer_strength: 2600 kN}
  - id: P1
    kind: pier
    <<: &pier
      dead_load: 4400 kN
      min_reaction: 1000 kN
      seismic_min_reaction: 560 kN
      friction_coefficient: 0.1
      bearing: damper
      bearing_count: 2
      bearing_spacing: 6 m
      substructure:
        material: rc
        height: 8 m
        weight: 1900 kN
        damping: 0.12
        yield_strength: 2300 kN
        yield_displacement: 24 mm
        ultimate_strength: 2300 kN
        ultimate_displacement: {type1: 100 mm, type2: 150 mm}
        shear_strength: 2600 kN
        monotonic_shear_strength: 3100 kN
  - {id: P2, kind: pier, <<: *pier}
  - {id: A2, kind: abutment, <<: *end}
