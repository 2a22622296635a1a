# Makers of whom the catalog has no part. Their parts are sized, and never rated.
format: 1

part_words:
  LSK: {maker: LSK, words: [LSK]}
  URB: {maker: URB, words: [URB]}
  ISB: {maker: ISB, words: [ISB]}
  CX: {maker: CX, words: [CX]}
  RBC: {maker: RBC, words: [RBC]}
  Oiles: {maker: Oiles, words: [Oiles]}
  Daido: {maker: Daido, words: [Daido]}
  Misumi: {maker: Misumi, words: [Misumi]}
  NTN: {maker: NTN, words: [NTN]}
  NSK: {maker: NSK, words: [NSK]}
  Koyo: {maker: Koyo, words: [Koyo]}
  THK: {maker: THK, words: [THK]}
  Timken: {maker: Timken, words: [Timken]}
  Fluro: {maker: Fluro, words: [Fluro]}
  Askubal: {maker: Askubal, words: [Askubal]}
  Durbal: {maker: Durbal, words: [Durbal]}
  Aurora: {maker: Aurora, words: [Aurora]}
  Minebea: {maker: Minebea, words: [Minebea]}
  Nachi: {maker: Nachi, words: [Nachi]}
  SNR: {maker: SNR, words: [SNR]}
  NKE: {maker: NKE, words: [NKE]}
  ZKL: {maker: ZKL, words: [ZKL]}
  FBJ: {maker: FBJ, words: [FBJ]}
  CSB: {maker: CSB, words: [CSB]}
  Techné: {maker: Techné, words: [Techné]}
  Kolbenschmidt: {maker: Kolbenschmidt, words: [Kolbenschmidt]}
  Norelem: {maker: Norelem, words: [Norelem]}
  Mädler: {maker: Mädler, words: [Mädler]}
  igus: {maker: igus, kinds: [plastic], words: [igus, iglidur, iglide, iglidur G, iglidur J, iglidur X, iglide G, iglide J]}

designations:
  # Many makers use these names for wrapped bushes.
  sf:
    form: bush
    codes: {SF-1: ptfe, SF-1X: ptfe, SF-1T: ptfe, SF-1W: ptfe, SF-1D: ptfe,
            SF-1S: ptfe_on_stainless, SF-1SS: ptfe_on_stainless, SF-2: pom, SF-2X: pom, SF-2Y: pom}
    written:
      - "{code} {bore} {length}"
      - "{code} {bore}{outside}{length}"
      - "{bore} {length} {code}"
      - "{code}"
    sizes: &bushes [du-bushes, ina-egb-e40, du-inch-bushes]
    source: &isb ISB's catalog of sliding bushes
  sf-on-bronze:
    form: bush
    kind: ptfe_on_bronze
    written: ["SF-1-B {bore} {length}", SF-1-B]
    sizes: *bushes
    source: bronze-backed from memory, while ISB's table equates it with a steel-backed bush
    confirmed: false
  sf-flanged:
    form: flanged_bush
    kind: ptfe
    written: ["SF-1-F {bore} {length:tenths}", "SF-1-F {bore} {length:up}", SF-1-F]
    sizes: &flanged [du-flanged-bushes, ina-egf-e40]
    source: *isb
  ku:
    form: bush
    codes: {KU: ptfe, KX: pom}
    written: ["{code} {bore} {length}", "{bore} {length} {code}"]
    sizes: *bushes
    source: &cx CX's cross-reference table
  cx-bush:
    makers: [CX]
    form: bush
    codes: {TUP1: ptfe, TUP2: pom}
    written: ["{code} {bore}.{length}", "{code} {bore} {length}"]
    sizes: *bushes
    source: *cx
  cx-flanged-bush:
    makers: [CX]
    form: flanged_bush
    kind: ptfe
    written: ["TUF1 {bore}.{length:tenths}", "TUF1 {bore} {length:tenths}"]
    sizes: *flanged
    source: *cx
  cx-washer:
    makers: [CX]
    form: thrust_washer
    codes: {TUW1: ptfe, TUW2: pom}
    written: ["{code} {bore}"]
    sizes: [du-thrust-washers]
    source: *cx

  oiles:
    makers: [Oiles]
    form: bush
    kind: ptfe
    written: ["(LFB|70B) {bore} {length}"]
    sizes: *bushes
    source: &memory from memory; the outside diameter is the usual one, which Japanese bushes do not always have
    confirmed: false
  oiles-flanged:
    makers: [Oiles]
    form: flanged_bush
    kind: ptfe
    written: ["LFF {bore} {length}"]
    sizes: *flanged
    source: *memory
    confirmed: false
  daido:
    makers: [Daido]
    form: bush
    codes: {K5B: ptfe, DDK05: ptfe, DXB: pom, DBX01: pom}
    written: ["{code} {bore} {length}"]
    sizes: *bushes
    source: *memory
    confirmed: false
  misumi:
    makers: [Misumi]
    form: bush
    kind: ptfe
    written: ["MDZB {bore}_{length}"]
    sizes: *bushes
    source: *memory
    confirmed: false
  misumi-flanged:
    makers: [Misumi]
    form: flanged_bush
    kind: ptfe
    written: ["MDZF {bore}_{length}"]
    sizes: *flanged
    source: *memory
    confirmed: false

  # The material, then S, F or T for the form, and M for metric or I for inch.
  igus-bush:
    makers: [igus]
    form: bush
    codes: &igus {G: plastic, J: plastic, W: plastic, X: plastic, M: plastic, P: plastic, H: plastic,
                  Z: plastic, Q: plastic, R: plastic, H1: plastic, H2: plastic, H4: plastic, J3: plastic,
                  Q2: plastic, P210: plastic, H370: plastic, J350: plastic, A180: plastic, A181: plastic,
                  A350: plastic, A500: plastic}
    written: ["{code}SM {bore}{outside} {length}", "{code}SM {bore}{outside}_{length:padded_tenths}"]
    rounded_outsides: &thin-walls [[2, 3.5], [3, 4.5], [4, 5.5]]
    source: from memory
    confirmed: false
  igus-flanged-bush:
    makers: [igus]
    form: flanged_bush
    codes: *igus
    written:
      - "{code}FM {bore}{outside} {length}"
      - "{code}FM {bore}{outside}_{length:padded_tenths}"
      - "{code}FM {bore}{outside}{flange}_{length}"
    rounded_outsides: *thin-walls
    source: from memory
    confirmed: false
  igus-washer:
    makers: [igus]
    form: thrust_washer
    codes: *igus
    written: ["{code}TM {bore}{outside}_{length:tenths}"]
    source: from memory
    confirmed: false
  igus-linear:
    makers: [igus]
    form: bush
    kind: linear_plastic
    one_length: true
    written: ["RJ4JP-01_{bore}"]
    rows: [[8, 15, 24], [10, 19, 29], [12, 21, 30], [16, 28, 37], [20, 32, 42]]
    source: from memory
    confirmed: false
  igus-inch-bush:
    makers: [igus]
    form: bush
    codes: *igus
    written: ["{code}SI {bore:sixteenths}{outside:sixteenths}_{length:sixteenths}"]
    source: from memory; the outside diameter is to the nearest sixteenth
    confirmed: false
