# Spherical plain bearings, by the series of ISO 12240-1. Many makers share these numbers, so one
# that is not exactly the catalog's is sized but not rated. The catalog's rows serve as size tables.
format: 1

part_words:
  IKO: {maker: IKO, words: [IKO, Nippon Thompson]}

designations:
  series-e:
    form: spherical
    codes: {E: steel_sphere, ES: steel_sphere, DO: steel_sphere, EC: ptfe_sphere, C: ptfe_sphere,
            UK: ptfe_sphere, ET: ptfe_sphere, TE: ptfe_sphere, TA: ptfe_sphere, TXE: ptfe_sphere,
            TXA: ptfe_sphere, TXG3E: ptfe_sphere, TXG3A: ptfe_sphere, TXGR: ptfe_sphere, CJ2: ptfe_sphere,
            XT: ptfe_sphere}
    written: ["GE {bore} {code}"]
    loosely: ["GE {bore}"]
    seals: &seals [2RS, 2LS, 2TS]
    sizes: [iko-ge-es]
    rows: [[55, 85, 40]]
    source: &lsk the interchange tables of LSK and URB; SKF Spherical plain bearings and rod ends
  series-g:
    form: spherical
    codes: {G: steel_sphere, GS: steel_sphere, FO: steel_sphere, FW: ptfe_sphere}
    written: ["GE {bore} {code}"]
    seals: *seals
    sizes: [iko-ge-gs]
    source: *lsk
  series-g-skf:
    makers: [SKF]
    form: spherical
    codes: &plain {E: steel_sphere, ES: steel_sphere, C: ptfe_sphere, ET: ptfe_sphere, TE: ptfe_sphere,
                   TA: ptfe_sphere, TXE: ptfe_sphere, TXA: ptfe_sphere, TXG3E: ptfe_sphere, TXG3A: ptfe_sphere}
    written: ["GEH {bore} {code}"]
    seals: *seals
    sizes: [iko-ge-gs]
    source: *lsk
  # GEG is series G at these makers, and series W at SKF.
  series-g-lsk:
    makers: [LSK, URB]
    form: spherical
    codes: *plain
    written: ["GEG {bore} {code}"]
    seals: *seals
    sizes: [iko-ge-gs]
    rows: [[4, 14, 7], [5, 16, 9]]
    source: *lsk
  series-w-skf:
    makers: [SKF]
    form: spherical
    kind: steel_sphere
    written: ["GEG {bore} (ES|ESA)"]
    seals: *seals
    sizes: [ina-ge-lo]
    source: *lsk
  series-w:
    form: spherical
    kind: steel_sphere
    written: ["GE {bore} LO", "GEEW {bore} ES"]
    seals: *seals
    sizes: [ina-ge-lo]
    rows: [[15, 26, 15], [17, 30, 17], [30, 47, 30], [35, 55, 35], [45, 68, 45], [60, 90, 60], [320, 520, 320]]
    source: *lsk
  extended-inner-ring:
    form: spherical
    kind: steel_sphere
    written: ["GE {bore} HO", "(GEM|GEEM) {bore} ES"]
    seals: *seals
    sizes: [ina-ge-ho-2rs]
    rows: [[17, 30, 21]]
    source: *lsk
  series-k:
    form: spherical
    codes: {PB: bronze_sphere, SB: bronze_sphere, PW: ptfe_sphere, SP: ptfe_sphere}
    written: ["GE {bore} {code}"]
    sizes: [ina-ge-pb]
    source: *lsk
  inch-by-millimetres:
    form: spherical
    kind: steel_sphere
    codes: {ES: steel_sphere, ET: ptfe_sphere}
    written: ["GEZ {bore:down} {code}", "GE {bore:down} ZO"]
    seals: *seals
    sizes: [iko-sbb]
    source: *lsk
  inch-skf:
    makers: [SKF]
    form: spherical
    codes: {ES: steel_sphere, TE: ptfe_sphere, TXE: ptfe_sphere, TXA: ptfe_sphere}
    written: ["GEZ {bore:inches_and_sixteenths} {code}"]
    seals: *seals
    sizes: [iko-sbb]
    source: SKF Spherical plain bearings and rod ends
  inch-skf-high-tilt:
    makers: [SKF]
    form: spherical
    kind: steel_sphere
    written: ["GEZH {bore:inches_and_sixteenths} ES"]
    seals: *seals
    rows: [[31.75, 61.913, 35.306], [38.1, 71.438, 40.132], [44.45, 80.963, 46.228], [50.8, 90.488, 52.578],
           [57.15, 100.013, 58.877], [63.5, 111.125, 64.643], [69.85, 120.65, 70.866], [76.2, 130.175, 76.759],
           [82.55, 139.7, 82.931], [88.9, 149.225, 90.424], [95.25, 158.75, 94.945], [101.6, 177.8, 107.315],
           [114.3, 196.85, 119.126], [139.7, 222.25, 125.73]]
    source: SKF Spherical plain bearings and rod ends (2013), product tables
  inch-skf-extended-inner-ring:
    makers: [SKF]
    form: spherical
    kind: steel_sphere
    written: ["GEZM {bore:inches_and_sixteenths} ES"]
    seals: *seals
    rows: [[12.7, 22.225, 19.05], [15.875, 26.988, 23.813], [19.05, 31.75, 28.575], [22.225, 36.513, 33.338],
           [25.4, 41.275, 38.1], [31.75, 50.8, 47.625], [34.925, 55.563, 52.388], [38.1, 61.913, 57.15],
           [44.45, 71.438, 66.675], [50.8, 80.963, 76.2], [57.15, 90.488, 85.725], [63.5, 100.013, 95.25],
           [69.85, 111.125, 104.775], [76.2, 120.65, 114.3], [82.55, 130.175, 123.825], [88.9, 139.7, 133.35],
           [95.25, 149.225, 142.875], [101.6, 158.75, 152.4], [114.3, 177.8, 171.45], [127, 196.85, 190.5]]
    source: SKF Spherical plain bearings and rod ends (2013), product tables
  metric-rbc:
    makers: [RBC]
    form: spherical
    kind: steel_sphere
    loosely: ["MB {bore}"]
    seals: [SS]
    sizes: [iko-ge-es]
    source: from memory, and MB is also a series of lock washers
    confirmed: false
  durbal:
    makers: [Durbal]
    form: spherical
    codes: {ES: steel_sphere, E: steel_sphere, UK: ptfe_sphere}
    written: ["DGE {bore} {code}"]
    seals: *seals
    sizes: [iko-ge-es]
    source: from memory
    confirmed: false
  # Only the sizes that GOST 3635 shares with series E. Its other bores have other outsides or widths.
  gost:
    form: spherical
    kind: steel_sphere
    written: ["(ШС|ШСП) {bore}"]
    rows: [[20, 35, 16], [25, 42, 20], [30, 47, 22], [40, 62, 28], [50, 75, 35], [55, 85, 40], [60, 90, 44], [70, 105, 49]]
    source: from memory
    confirmed: false
  inch-iko:
    makers: [IKO]
    form: spherical
    kind: IKO-STEEL
    written: ["SBB {bore:sixteenths}", SBB]
    seals: [2RS]
    sizes: [iko-sbb]
    source: &iko IKO spherical bushings catalog
  inch-rbc:
    makers: [RBC]
    form: spherical
    kind: steel_sphere
    written: ["B {bore:sixteenths} L"]
    seals: [SS]
    sizes: [iko-sbb]
    source: from memory
    confirmed: false
  sb:
    form: spherical
    kind: steel_sphere
    loosely: ["SB {bore}"]
    sizes: [iko-sb-a]
    source: *iko
  angular-contact:
    form: angular_contact
    codes: {SX: steel_sphere, SW: ptfe_sphere}
    sizes: [ina-ge-sx]
    written: ["GE {bore} {code}"]
    source: *lsk
  angular-contact-gac:
    form: angular_contact
    codes: &gac {S: steel_sphere, F: ptfe_sphere, CP: ptfe_sphere}
    sizes: [ina-ge-sx]
    written: ["GAC {bore} {code}"]
    source: *lsk
  thrust:
    form: spherical_thrust
    codes: {AX: steel_sphere, AW: ptfe_sphere}
    sizes: [ina-ge-ax]
    written: ["GE {bore} {code}"]
    source: *lsk
  thrust-gx:
    form: spherical_thrust
    codes: *gac
    sizes: [ina-ge-ax]
    written: ["GX {bore} {code}"]
    source: *lsk
