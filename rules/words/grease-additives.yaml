# What a grease may hold.
format: 1

words:
  grease_additive:
    mos2: {also: [moly, molybdenum disulfide, molybdenum disulphide, molybdenum]}
    graphite: {}
    ep: {also: [EP additive, EP additives, extreme pressure]}
    ptfe: {also: [teflon]}
