# Rod ends, by the series of ISO 12240-4. A table of `bores` gives the ball's width and the thread.
# A number that is not exactly the catalog's is sized but not rated.
format: 1

part_words:
  FLURO: {maker: FLURO, words: [FLURO]}
  Asahi: {maker: Asahi, words: [Asahi]}

designations:
  # Catalogue 238's numbers, with an F, are the same parts as HG 1's.
  rod-end-ina-k:
    makers: [Schaeffler]
    form: rod_end
    codes: &ina_k {PB: INA-BRONZE, PW: INA-PTFE-FILM}
    rod_ends:
      series: K
      shanks:
        female: ["(GIKR|GIKFR) {bore} {code}"]
        female left: ["(GIKL|GIKFL) {bore} {code}"]
        male: ["(GAKR|GAKFR) {bore} {code}"]
        male left: ["(GAKL|GAKFL) {bore} {code}"]
      bores: &k {5: [8, M5], 6: [9, M6], 8: [12, M8], 10: [14, M10], 12: [16, M12], 14: [19, M14], 16: [21, M16],
                 18: [23, M18x1.5], 20: [25, M20x1.5], 22: [28, M22x1.5], 25: [31, M24x2], 30: [37, M30x2]}
    source: &ina Schaeffler Catalogue 238 (2008) and HG 1 (2014)
  rod-end-ina-k-fine:
    makers: [Schaeffler]
    form: rod_end
    kind: INA-PTFE-FILM
    rod_ends:
      series: K
      shanks: {female: ["(GIKPR|GIPFR) {bore} PW"]}
      bores: &k_fine {5: [8, M4], 10: [14, M10x1.25], 12: [16, M12x1.25], 16: [21, M16x1.5], 30: [37, M27x2]}
    source: *ina
  rod-end-ina-e:
    makers: [Schaeffler]
    form: rod_end
    codes: {DO: steel_sphere, UK: ptfe_sphere}
    seals: &seals [2RS, 2LS, 2TS]
    rod_ends:
      series: E
      shanks:
        female: ["GIR {bore} {code}"]
        female left: ["GIL {bore} {code}"]
        male: ["GAR {bore} {code}"]
        male left: ["GAL {bore} {code}"]
      bores:
        <<: &e_small {6: [6, M6], 8: [8, M8], 10: [9, M10], 12: [10, M12], 15: [12, M14], 17: [14, M16],
                      20: [16, M20x1.5], 25: [20, M24x2], 30: [22, M30x2], 35: [25, M36x3]}
        40: [28, M39x3]
        45: [32, M42x3]
        50: [35, M45x3]
        60: [44, M52x3]
        70: [49, M56x4]
        80: [55, M64x4]
    source: *ina
  rod-end-ina-cylinder:
    makers: [Schaeffler]
    form: rod_end
    kind: INA-STEEL
    rod_ends:
      shanks: {female: ["GIHN-K {bore} LO"]}
      bores: &cylinder {12: [12, M12x1.25], 16: [16, M14x1.5], 20: [20, M16x1.5], 25: [25, M20x1.5], 32: [32, M27x2],
                        40: [40, M33x2], 50: [50, M42x2], 63: [63, M48x2], 80: [80, M64x3], 100: [100, M80x3],
                        125: [125, M100x3], 160: [160, M125x4], 200: [200, M160x4]}
    source: *ina

  # From 40 mm, SKF's SI and SA have a larger thread than the series. SIA and SAA have the series' own.
  rod-end-skf-e:
    makers: [SKF]
    form: rod_end
    codes: &skf_e {E: steel_sphere, ES: steel_sphere, C: ptfe_sphere, TXE: ptfe_sphere}
    seals: *seals
    rod_ends:
      series: E
      shanks:
        female: ["SI {bore} {code}"]
        female left: ["SIL {bore} {code}"]
        male: ["SA {bore} {code}"]
        male left: ["SAL {bore} {code}"]
      bores: {<<: *e_small, 40: [28, M42x3], 45: [32, M45x3], 50: [35, M52x3], 60: [44, M60x4], 70: [49, M72x4],
              80: [55, M80x4]}
    source: &skf SKF Spherical plain bearings and rod ends (2013), product tables
  rod-end-skf-e-large:
    makers: [SKF]
    form: rod_end
    codes: *skf_e
    seals: *seals
    rod_ends:
      series: E
      shanks:
        female: ["SIA {bore} {code}"]
        female left: ["SILA {bore} {code}"]
        male: ["SAA {bore} {code}"]
        male left: ["SALA {bore} {code}"]
      bores: {40: [28, M39x3], 45: [32, M42x3], 50: [35, M45x3], 60: [44, M52x3], 70: [49, M56x4], 80: [55, M64x4]}
    source: *skf
  rod-end-skf-k-bronze:
    makers: [SKF]
    form: rod_end
    kind: bronze_sphere
    rod_ends:
      series: K
      shanks:
        female: ["SIKAC {bore} [M]"]
        female left: ["SILKAC {bore} [M]"]
        male: ["SAKAC {bore} [M]"]
        male left: ["SALKAC {bore} [M]"]
      bores: *k
    source: *skf
  rod-end-skf-k-ptfe:
    makers: [SKF]
    form: rod_end
    kind: ptfe_sphere
    rod_ends:
      series: K
      shanks:
        female: ["SIKB {bore} [F]"]
        female left: ["SILKB {bore} [F]"]
        male: ["SAKB {bore} [F]"]
        male left: ["SALKB {bore} [F]"]
      bores: *k
    source: *skf
  rod-end-skf-k-fine:
    makers: [SKF]
    form: rod_end
    codes: {M: bronze_sphere, F: ptfe_sphere}
    rod_ends:
      series: K
      shanks: {female: ["(SIKAC|SIKB) {bore} {code} VZ019"]}
      bores: *k_fine
    source: *skf
  rod-end-skf-cylinder:
    makers: [SKF]
    form: rod_end
    kind: steel_sphere
    rod_ends:
      shanks: {female: ["SIQG {bore} (ES|ESA)"], female left: ["SILQG {bore} (ES|ESA)"]}
      bores: *cylinder
    source: *skf
  rod-end-skf-clamped:
    makers: [SKF]
    form: rod_end
    kind: steel_sphere
    rod_ends:
      shanks: {female: ["SIR {bore} ES"], female left: ["SILR {bore} ES"]}
      bores: {25: [20, M16x1.5], 30: [22, M22x1.5], 35: [25, M28x1.5], 40: [28, M35x1.5], 50: [35, M45x1.5],
              60: [44, M58x1.5], 70: [49, M65x1.5], 80: [55, M80x2], 100: [70, M110x2], 120: [85, M130x3]}
    source: *skf
  rod-end-skf-weld-on:
    makers: [SKF]
    form: rod_end
    kind: steel_sphere
    rod_ends:
      series: E
      shanks: {weld_on: ["SC {bore} ES"]}
      bores: &weld_on {20: [16, ""], 25: [20, ""], 30: [22, ""], 35: [25, ""], 40: [28, ""], 45: [32, ""],
                       50: [35, ""], 60: [44, ""], 70: [49, ""], 80: [55, ""]}
    source: *skf
  rod-end-skf-weld-on-flat:
    makers: [SKF]
    form: rod_end
    kind: steel_sphere
    rod_ends:
      shanks: {weld_on: ["SCF {bore} ES"]}
      bores: {<<: *weld_on, 90: [60, ""], 100: [70, ""], 110: [70, ""], 120: [85, ""]}
    source: *skf

  # These have the bore, the width and the thread of series K. Their eyes are a little smaller.
  rod-end-phs:
    makers: [IKO, THK]
    form: rod_end
    kind: bronze_sphere
    rod_ends:
      series: K
      shanks:
        female: ["PHS {bore} [A]"]
        female left: ["PHS {bore} (L|LA)"]
        male: ["POS {bore} [A]"]
        male left: ["POS {bore} (L|LA)"]
      bores: *k
    source: &thk THK General Catalog, Rod End, A23-6 to A23-13; a dealer's interchange table for IKO's endings
  rod-end-phs-ptfe:
    makers: [IKO]
    form: rod_end
    kind: ptfe_sphere
    rod_ends:
      series: K
      shanks:
        female: ["PHS {bore} EC"]
        female left: ["PHS {bore} (ECL|LEC)"]
        male: ["POS {bore} EC"]
        male left: ["POS {bore} (ECL|LEC)"]
      bores: *k
    source: *thk
  rod-end-thk-dry:
    makers: [THK]
    form: rod_end
    kind: ptfe_sphere
    rod_ends:
      series: K
      shanks:
        female: ["NHS {bore} T"]
        female left: ["NHS {bore} T L"]
        male: ["NOS {bore} T"]
        male left: ["NOS {bore} T L"]
      bores: {<<: *k, 3: [6, M3], 4: [7, M4]}
    source: *thk

  # Many makers use these numbers.
  rod-end-t-k:
    form: rod_end
    kind: ptfe_sphere
    rod_ends:
      series: K
      shanks:
        female: ["(SI|DSI) {bore} T K"]
        female left: ["(SIL|DSIL) {bore} T K"]
        male: ["(SA|DSA) {bore} T K"]
        male left: ["(SAL|DSAL) {bore} T K"]
      bores: *k
    source: &dealer from a dealer's interchange table
    confirmed: false
  rod-end-durbal-bronze:
    makers: [Durbal]
    form: rod_end
    kind: bronze_sphere
    rod_ends:
      series: K
      shanks:
        female: ["DPHS {bore}", "BEFN {bore}_20_501"]
        female left: ["DPHSL {bore}", "BEFN {bore}_20_502"]
        male: ["DPOS {bore}", "BEMN {bore}_20_501"]
        male left: ["DPOSL {bore}", "BEMN {bore}_20_502"]
      bores: *k
    source: *dealer
    confirmed: false
  rod-end-durbal-ptfe:
    makers: [Durbal]
    form: rod_end
    kind: ptfe_sphere
    rod_ends:
      series: K
      shanks:
        female: ["BEF {bore}_20_501"]
        female left: ["BEF {bore}_20_502"]
        male: ["BEM {bore}_20_501"]
        male left: ["BEM {bore}_20_502"]
      bores: *k
    source: *dealer
    confirmed: false
  rod-end-asahi:
    makers: [Asahi]
    form: rod_end
    kind: bronze_sphere
    rod_ends:
      series: K
      shanks: {female: ["JAF {bore}"], female left: ["JAFL {bore}"], male: ["JAM{bore}"], male left: ["JAML {bore}"]}
      bores: *k
    source: *dealer
    confirmed: false
