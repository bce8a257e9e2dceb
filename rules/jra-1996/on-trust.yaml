# What a verdict rests on: inputs that required checks use and nothing recomputes. Each is listed where it is submitted.
on_trust:
  importance: {en: The bridge's class, ja: 橋の重要度, fields: [importance]}
  zone: {en: The seismic zone, ja: 地域区分, fields: [site.region]}
