# What a data sheet says besides its limits: `needs_lubricant` and `tolerates`.
format: 1

rules:
  - id: sheet.needs-lubricant
    topic: lubricant
    settles: false
    when: needs_lubricant and moving and not lubricated
    verdict: reject
    say: "{material} must be lubricated, and this duty has neither grease nor oil."
    source: "{handbook}"

  - id: sheet.grease
    topic: lubricant
    when: greased and (needs_lubricant or "grease" in tolerates)
    verdict: info
    say: "{material} may be greased."
    source: "{handbook}"

  - id: sheet.oil
    topic: lubricant
    when: lubricant_kind == "oil" and not greased and (needs_lubricant or "oil" in tolerates)
    verdict: info
    say: "{material} may run in oil."
    source: "{handbook}"

  - id: sheet.water
    topic: lubricant
    when: lubricant == "water" and not greased and "water" in tolerates
    verdict: info
    say: "{material} may run in water."
    source: "{handbook}"

  - id: sheet.chemical
    topic: chemicals
    when: >
      rating == "unlisted" and (
        chemical_kind == "oil" and chemical != "HFD phosphate ester" and (needs_lubricant or "oil" in tolerates)
        or chemical == "water" and "water" in tolerates)
    set: {tolerated_chemical: true}
    verdict: info
    say: "{maker} has no objection to {chemical} on {material}."
    source: "{handbook}"

  - id: sheet.wet
    topic: corrosion
    when: wet and ("water" in tolerates or "damp" in tolerates and not soaked)
    verdict: info
    say: "{material} stands this moisture."
    source: "{handbook}"

  - id: sheet.dirt
    topic: dirt
    when: abrasive and "dirt" in tolerates
    verdict: info
    say: "{material} stands abrasive dirt, though seals will lengthen its life."
    source: "{handbook}"

  - id: sheet.changing-load
    topic: fatigue
    when: (changing_load or shock) and "changing load" in tolerates
    verdict: info
    say: "{material} stands a changing load and blows, within its load limits."
    source: "{handbook}"

  - id: lubricant.at-rest
    topic: lubricant
    fallback: {}
    when: has_design_rules and not moving and (lubrication != "dry" or greased)
    verdict: info
    basis: assumed
    say: At rest nothing slides, so a lubricant counts only as a chemical.
    source: Common practice

  - id: lubricant.gas
    topic: lubricant
    when: lubrication == "process_fluid" and lubricant_kind == "gas" and not greased
    verdict: info
    say: In {lubricant} the bearing runs dry, and the gas counts only as a chemical.
    source: Definition
