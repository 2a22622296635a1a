# How SKF's composite bushes and washers are written, and Glycodur's, which are numbered alike.
format: 1

part_words:
  SKF: {maker: SKF, words: [SKF]}
  Glycodur: {maker: Glycodur, words: [Glycodur, Glyco, Federal Mogul]}

designations:
  skf-pcm:
    makers: [SKF]
    form: bush
    codes: &codes {E: SKF-E, E/VB055: SKF-E, M: SKF-M, B: ptfe, B/VB055: ptfe}
    written:
      - "PCM {bore} {outside:down} {length} {code}"
      - "PCM {bore}x{outside:down}x{length} {code}"
      - "PCM {bore} {outside:down} {length}"
      - PCM
    sizes: &bushes [skf-pcm-e, skf-pcm-m, du-bushes]
    source: &skf SKF Composite plain bearings (2012)
  skf-pcmf:
    makers: [SKF]
    form: flanged_bush
    codes: *codes
    written: ["PCMF {bore} {outside} {length} {code}", "PCMF {bore} {outside} {length}", PCMF]
    sizes: &flanged [skf-pcmf-e, du-flanged-bushes]
    source: *skf
  skf-pcmw:
    makers: [SKF]
    form: thrust_washer
    codes: *codes
    written: ["PCMW {bore} {outside} {length} {code}", "PCMW {bore} {outside} {length}", PCMW]
    sizes: &washers [skf-pcmw-e, du-thrust-washers]
    source: *skf
  skf-pcz:
    makers: [SKF]
    form: bush
    codes: *codes
    written: ["PCZ {bore:sixteenths} {length:sixteenths} {code}", "PCZ {bore:sixteenths} {length:sixteenths}"]
    sizes: [skf-pcz-e, skf-pcz-m]
    source: *skf
  skf-other-bushes:
    makers: [SKF]
    form: bush
    codes: {PBM: bronze, PRM: wrapped_bronze, PWM: wound, PPM: plastic}
    written: ["{code} {bore} {outside} {length} [M1|M1G1]"]
    source: from memory
    confirmed: false
  skf-sintered-bush:
    makers: [SKF]
    form: bush
    kind: sintered_bronze
    written: ["PSM {bore} {outside} {length} A51"]
    source: from memory
    confirmed: false

  glycodur-bush:
    makers: [Glycodur]
    form: bush
    codes: &glycodur {F: ptfe, A: pom}
    written: ["[GLY] PG {bore} {outside:down} {length} {code}", "PG {bore} {outside:down} {length}"]
    sizes: *bushes
    source: Glycodur Dry bearings, 2.14
  glycodur-flanged-bush:
    makers: [Glycodur]
    form: flanged_bush
    codes: *glycodur
    written: ["[GLY] PBG {bore} {outside} {length} {code}"]
    sizes: *flanged
    source: from memory
    confirmed: false
  glycodur-washer:
    makers: [Glycodur]
    form: thrust_washer
    codes: *glycodur
    written: ["[GLY] PXG {bore} {outside} {length} {code}"]
    sizes: *washers
    source: from memory
    confirmed: false
