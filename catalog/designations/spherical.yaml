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
            TXA: ptfe_sphere, TXG3E: ptfe_sphere, TXG3A: ptfe_sphere, TXGR: ptfe_sphere, CJ2: ptfe_sphere}
    written: ["GE {bore} {code}"]
    loosely: ["GE {bore}"]
    seals: &seals [2RS, 2LS]
    sizes: [iko-ge-es]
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
    written: ["GEZ {bore:down} ES", "GE {bore:down} ZO"]
    seals: *seals
    sizes: [iko-sbb]
    source: *lsk
  inch-skf:
    makers: [SKF]
    form: spherical
    codes: {ES: steel_sphere, TXE: ptfe_sphere, TXA: ptfe_sphere}
    written: ["GEZ {bore:inches_and_sixteenths} {code}"]
    seals: *seals
    sizes: [iko-sbb]
    source: SKF Spherical plain bearings and rod ends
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
  # The catalog has no such bearings. They are read so as not to be taken for radial ones.
  angular-contact:
    form: spherical
    kind: angular_sphere
    written: ["GE {bore} (SX|SW)", "GAC {bore} (F|S|CP)"]
    source: *lsk
  thrust:
    form: spherical
    kind: thrust_sphere
    written: ["GE {bore} (AX|AW)", "GX {bore} (F|S|CP)"]
    source: *lsk
