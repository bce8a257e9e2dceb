# An invented bridge of 1974, known only from its drawings, which are in tf, cm and kgf/cm². No calculation survives.
# The pier's inner bars stop at 4.2 m, as was usual then, so it would be damaged there before its base yields.
format: menshin/1
id: old-drawings
name: 旧松瀬橋
rules: jra-2012
system: conventional
importance: B
directions: [longitudinal, transverse]
superstructure: {material: steel, spans: [30 m, 30 m], width: 8.5 m, skew: 90 deg, centroid_height: 1.3 m}

site:
  region: C
  water_table: 1.8 m
  layers:
    - {thickness: 1.5 m, soil: clay, n_value: 5, unit_weight: 1.7 tf/m3, unconfined_strength: 0.6 kgf/cm2}
    - {thickness: 4 m, soil: sand, n_value: 12, unit_weight: 1.8 tf/m3, fines: 14%, grain_size: 0.25 mm}
    - {thickness: 3 m, soil: clay, n_value: 8, unit_weight: 1.7 tf/m3}
    - {thickness: 5 m, soil: sand, n_value: 32, unit_weight: 1.9 tf/m3, fines: 6%, grain_size: 3 mm}
    - {thickness: 3 m, soil: sand, n_value: 50, unit_weight: 2.1 tf/m3, alluvial: false}

bearings:
  steel: {kind: steel}

sections:
  column:
    shape: oval
    length: 220 cm
    width: 450 cm
    column_height: 8 m
    concrete_strength: 210 kgf/cm2
    bar_grade: SD30
    year_built: 昭和49年
    bars: {size: D32, spacing: 12.5 cm, cover: 10 cm}
    second_bars: {size: D32, spacing: 12.5 cm, cover: 20 cm, ends_at: 4.2 m}
    hoops:
      {size: D19, grade: SD30, spacing: 15 cm, hooked: false, legs: 4,
       effective_length: {longitudinal: 145 cm, transverse: 200 cm}}
    upper_hoops:
      {size: D16, grade: SD30, spacing: 30 cm, hooked: false, legs: 2,
       effective_length: {longitudinal: 430 cm, transverse: 200 cm}}

supports:
  - &abutment
    id: A1
    kind: abutment
    dead_load: 85 tf
    bearing: steel
    bearing_count: 4
    bearing_spacing: 2.2 m
    restraint: {longitudinal: movable, transverse: fixed}
    service_displacement: 2 cm
    restraint_strength: 120 tf
    uplift_strength: 15 tf
    substructure: {stiffness: rigid}
    girder_end: {faces: abutment, gap: 15 cm, joint_capacity: 6 cm, seat_length: 90 cm}
  - id: P1
    kind: pier
    dead_load: 280 tf
    bearing: steel
    bearing_count: 4
    bearing_spacing: 2.2 m
    restraint: fixed
    restraint_strength: 560 tf
    uplift_strength: 60 tf
    substructure: {material: rc, section: column, weight: 235 tf, height: {longitudinal: 9.8 m, transverse: 11.4 m}}
  - {<<: *abutment, id: A2}
