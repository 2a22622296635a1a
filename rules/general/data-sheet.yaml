# What a data sheet says besides its limits, and the shaft that those limits are taken to hold on.
format: 1

facts:
  steel_shaft: {type: flag, means: "The shaft is of steel, bare or hard-chromed."}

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

  - id: surface.steel
    when: >
      shaft_material in ["carbon steel", "mild steel", "carbon-manganese steel", "alloy steel", "hardened steel",
        "case-hardened steel", "nitrided steel", "nitrocarburised steel", "stainless steel",
        "low-nickel stainless steel", "hardened stainless steel", "hard chrome"]
    set: {steel_shaft: true}
    source: Definition

  - id: surface.not-steel
    topic: mating_surface
    when: not has_design_rules and family != "spherical" and moving and not steel_shaft and not known(shaft_factor) and not known(wall_factor)
    verdict: review
    basis: assumed
    say: "The limits of {material} are taken to hold on steel: ask {maker} about a shaft of {shaft_material}."
    source: &practice Common practice

  - id: surface.ground
    topic: mating_surface
    fallback: {figures: [finish_um, shaft_roughness_um, shaft_ra_um, shaft_rz_um]}
    when: not has_design_rules and family != "spherical" and moving
    require: finish_um <= 0.8
    verdict: review
    basis: assumed
    say: A finish of Ra {value} µm against the {limit} µm of a ground shaft, on which the limits are taken to hold.
    source: *practice

  - id: surface.at-rest
    topic: mating_surface
    when: not moving and family != "spherical"
    verdict: info
    basis: assumed
    say: At rest nothing slides on the shaft, so its finish does not count.
    source: *practice

  - id: surface.seat
    topic: mating_surface
    fallback: {}
    when: family == "spherical"
    verdict: info
    basis: assumed
    say: A spherical bearing slides on its own rings, so the shaft is only its seat.
    source: *practice

  - id: lubricant.at-rest
    topic: lubricant
    fallback: {}
    when: has_design_rules and not moving and (lubrication != "dry" or greased)
    verdict: info
    basis: assumed
    say: At rest nothing slides, so a lubricant counts only as a chemical.
    source: *practice

  - id: lubricant.gas
    topic: lubricant
    when: lubrication == "process_fluid" and lubricant_kind == "gas" and not greased
    verdict: info
    say: In {lubricant} the bearing runs dry, and the gas counts only as a chemical.
    source: Definition
