# How Schaeffler's (INA's) bushes and washers are written. Its spherical bearings are in spherical.yaml.
format: 1

part_words:
  Schaeffler: {maker: Schaeffler, words: [Schaeffler, INA, FAG, ELGES, Permaglide]}

designations:
  ina-egb:
    makers: [Schaeffler]
    form: bush
    codes: &codes {E40: E40, E40-B: E40-B, E50: E50}
    written: ["EGB {bore} {length} {code}", "EGB {bore} {length}", EGB, "{code}"]
    sizes: &bushes [ina-egb-e40, du-bushes]
    source: &hg1 Schaeffler HG 1 (2014)
  ina-egbz:
    makers: [Schaeffler]
    form: bush
    codes: *codes
    written: ["EGBZ {bore:sixteenths} {length:sixteenths} {code}", "EGBZ {bore:sixteenths} {length:sixteenths}"]
    sizes: &inch [ina-egbz-e40, du-inch-bushes]
    source: *hg1
  ina-egf:
    makers: [Schaeffler]
    form: flanged_bush
    codes: *codes
    written: ["EGF {bore} {length:tenths} {code}", "EGF {bore} {length:tenths}"]
    sizes: &flanged [ina-egf-e40, du-flanged-bushes]
    source: *hg1
  ina-egw:
    makers: [Schaeffler]
    form: thrust_washer
    codes: *codes
    written: ["EGW {bore} {code}", "EGW {bore}"]
    sizes: &washers [ina-egw-e40, du-thrust-washers]
    source: *hg1
  ina-zgb:
    makers: [Schaeffler]
    form: bush
    kind: INA-ZGB
    written: ["ZGB {bore} {outside} {length}", ZGB]
    sizes: [ina-zgb]
    source: Schaeffler Catalogue 238 (2008)

  # The older numbers. Their materials are not E40 and E50, so they are sized but not rated.
  ina-pap:
    makers: [Schaeffler]
    form: bush
    codes: &older {P10: ptfe, P20: pom}
    written: ["PAP {bore} {length} {code}", "PAP {bore}x{length} {code}", "PAP {bore} {length}", PAP, "{code}"]
    sizes: *bushes
    source: &cx CX's cross-reference table
  ina-pap-others:
    makers: [Schaeffler]
    form: bush
    codes: &others {P14: ptfe, P11: ptfe_on_bronze, P200: pom}
    written: ["PAP {bore} {length} {code}"]
    sizes: *bushes
    source: the material's code is from memory
    confirmed: false
  ina-paf-others:
    makers: [Schaeffler]
    form: flanged_bush
    codes: *others
    written: ["PAF {bore} {length:tenths} {code}"]
    sizes: *flanged
    source: the material's code is from memory
    confirmed: false
  ina-papz:
    makers: [Schaeffler]
    form: bush
    codes: *older
    written: ["PAPZ {bore:sixteenths} {length:sixteenths} {code}"]
    sizes: *inch
    source: by analogy with EGBZ
    confirmed: false
  ina-paf:
    makers: [Schaeffler]
    form: flanged_bush
    codes: *older
    written: ["PAF {bore} {length:tenths} {code}", "PAF {bore} {length:tenths}"]
    sizes: *flanged
    source: *cx
  ina-paw:
    makers: [Schaeffler]
    form: thrust_washer
    codes: *older
    written: ["PAW {bore} {code}", "PAW {bore}"]
    sizes: *washers
    source: *cx
