# How GGB's parts are written, other than exactly as the catalog lists them.
format: 1

part_words:
  GGB: {maker: GGB, words: [GGB, Garlock, Glacier, Glacier Garlock]}

designations:
  ggb-bush:
    makers: [GGB]
    form: bush
    codes: &codes {DU: DU, DU-B: DU-B, DP4: DP4, DP4-B: DP4-B, DP10: ptfe, DP11: ptfe, DP31: ptfe, DX: pom}
    written:
      - "[MB|PM] {bore} {length} {code}"
      - "[MB|PM] {bore}{outside}{length} {code}"
      - "{bore}_{outside}_{length} {code}"
      - "{code} [MB|PM] {bore} {length}"
      - "{code} {bore}{outside}{length}"
      - "{code} {bore}_{outside}_{length}"
      - "{code}_{bore}"
      - "{code}"
    sizes: [du-bushes, du-inch-bushes, dp4-inch-bushes]
    source: GGB DP4 handbook (2025), 8.1. MB and PM are prefixes that dealers use.
  ggb-inch-bush:
    makers: [GGB]
    form: bush
    codes: {DU: DU, DP4: DP4, DX: pom, DXR: pom}
    written: ["{bore:sixteenths} {code} {length:sixteenths}"]
    sizes: [du-inch-bushes, dp4-inch-bushes]
    source: GGB DP4 handbook (2025), 8.2
  ggb-flanged-bush:
    makers: [GGB]
    form: flanged_bush
    codes: *codes
    written: ["(BB|FMB) {bore} {length:up} {code}", "{code} (BB|FMB|F) {bore} {length:up}"]
    loosely: ["{bore} {length:up} {code}", "{code} {bore} {length:up}"]
    sizes: [du-flanged-bushes]
    source: GGB DP4 handbook (2025), 8.3. FMB is a prefix that dealers use.
  ggb-inch-flanged-bush:
    makers: [GGB]
    form: flanged_bush
    codes: {DU: DU, DP4: DP4}
    written: ["{bore:sixteenths} F {code} {length:sixteenths}"]
    sizes: [dp4-inch-flanged-bushes]
    source: GGB DP4 handbook (2025), 8.4
  ggb-washer:
    makers: [GGB]
    form: thrust_washer
    codes: *codes
    written: ["WC {number} {code}", "{code} WC {number}"]
    sizes: [du-thrust-washers]
    source: GGB DP4 handbook (2025), 8.5
  ggb-inch-washer:
    makers: [GGB]
    form: thrust_washer
    codes: *codes
    written: ["G {number} {code}"]
    sizes: [dp4-inch-thrust-washers]
    source: GGB DP4 handbook (2025), 8.6

  # GM 404830 is metric, and GM4048-30 is in sixteenths: an inch number has a dash before its length.
  ggb-wound:
    makers: [GGB]
    form: bush
    codes: &wound {GM: GAR-MAX, GAR-MAX: GAR-MAX, GF: GAR-FIL, GAR-FIL: GAR-FIL, HSG: HSG, MLG: MLG}
    written:
      - "{bore} {outside} {length} {code}"
      - "{code} {bore}{outside}{length}"
      - "{code} {bore}_{outside} {length}"
      - "{code}"
    loosely: ["{code} {bore}{outside}_{length}"]
    sizes: [gar-max-european, fiber-metric]
    source: GGB fiber composite handbook (2025), 8.2 and 8.3
  ggb-inch-wound:
    makers: [GGB]
    form: bush
    codes: *wound
    written: ["{code} {bore:sixteenths}{outside:sixteenths}_{length:sixteenths}"]
    loosely: ["{code} {bore:sixteenths} {outside:sixteenths} {length:sixteenths}"]
    sizes: [fiber-inch]
    source: GGB fiber composite handbook (2025), 8.1
  ggb-to-order:
    makers: [GGB]
    form: bush
    codes: {HPM: HPM, HPMB: HPMB, HPF: HPF, MEGALIFE-XT: MEGALIFE-XT, MEGALIFE: MEGALIFE-XT}
    written: ["{code}"]
    source: GGB fiber composite handbook (2025), 2
