# What ISB's catalog is silent on. Each still gets review.
format: 1

gaps:
  - materials: [ISB-BNZ, ISB-090, ISB-BG1]
    probes: [slight tilt, tilt, dirt]
    reason: ISB prints no limit on misalignment, and nothing on abrasive dirt.
  - materials: [ISB-BNZ, ISB-090]
    probes: [fluctuating load, alternating load, rotating load, changing load at rest, shock, shock at rest]
    reason: ISB speaks of fatigue only for BG1.
  - materials: [ISB-BNZ, ISB-BG1]
    probes: [grease, grease at rest]
    reason: ISB names no grease for its self-lubricating bushes.
  - materials: [ISB-090]
    probes: [water, wet and dry, damp, splashed]
    reason: ISB only advises seals against harmful surroundings.
