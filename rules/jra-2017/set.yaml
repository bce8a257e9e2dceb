format: menshin-rules/1
id: jra-2017
version: 1.1.0
title:
  en: Specifications for Highway Bridges V, 2017, with the 2018 bearing handbook
  ja: 道路橋示方書 V 耐震設計編(平成29年)・道路橋支承便覧(平成30年)
extends: jra-2012@1.1.0

parameters:
  floor_type1:
    source: &notes {text: notes, evidence: published}
    value: 0
  floor_type2:
    source: *notes
    value: 0
  level1_strain_limit:
    source: &ramp {text: ramp, evidence: published}
    value: 150%

values:
  local_strain_limit:
    source: *ramp
    formula: round_down(gamma_u / 1.5, 5%)

checks:
  applicability.uplift.seismic:
    source: {text: textbook, at: table 9.3.4, evidence: published}
    severity: advisory
  coefficient.lower-bound:
    source: {text: [textbook, notes], at: table 9.3.5, evidence: published}
    when: not level2
