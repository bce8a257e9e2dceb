# menshin check examples/viaduct-faulty.json --waivers examples/owner/waivers.yaml
format: menshin-waivers/1
design: viaduct-faulty
waivers:
  - rule: gap.girder
    at: {support: A1, motion: type2}
    demand: 212 mm
    capacity: 180 mm
    reason: The parapet is a knock-off type, so the girder may strike it.
    accepted_by: Bridge section, Example Roads
