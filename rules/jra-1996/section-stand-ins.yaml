# A pier's figures as the rules use them.
values:
  pier_yield_strength:
    symbol: P_y
    title: {en: Yield strength, ja: 降伏水平耐力}
    source: &own {text: menshin, evidence: method}
    formula: substructure.yield_strength
  pier_yield_displacement:
    symbol: delta_y
    title: {en: Yield displacement, ja: 降伏変位}
    source: *own
    formula: substructure.yield_displacement
  pier_ultimate_strength:
    symbol: P_u
    title: {en: Ultimate strength, ja: 終局水平耐力}
    source: *own
    formula: substructure.ultimate_strength
  pier_ultimate_displacement:
    symbol: delta_u
    title: {en: Ultimate displacement, ja: 終局変位}
    source: *own
    formula: substructure.ultimate_displacement
  pier_limit_displacement:
    symbol: delta_ls2
    title: {en: Limit displacement, ja: 耐震性能2の限界変位}
    source: *own
    formula: substructure.limit_displacement
  pier_shear_strength:
    symbol: P_s
    title: {en: Shear strength, ja: せん断耐力}
    source: *own
    formula: substructure.shear_strength
  pier_monotonic_shear_strength:
    symbol: P_s0
    title: {en: Monotonic shear strength, ja: せん断耐力(繰返し補正なし)}
    source: *own
    formula: substructure.monotonic_shear_strength
  has_section:
    title: {en: The pier's section is given, ja: 橋脚の断面の記入がある}
    source: *own
    formula: false
  verifies_from_ultimate:
    title: {en: The ultimate displacement gives the ductility in every edition, ja: どの版でも終局変位から許容塑性率を求める}
    source: *own
    formula: false
