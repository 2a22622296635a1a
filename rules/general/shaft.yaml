# The mating surface, for every material. A data sheet's limits are taken to hold on ground steel.
format: 1

facts:
  shaft_factor: {type: band, symbol: aM, within: [0.01, 10], means: The mating material factor.}
  finish_um: {type: number, unit: µm, means: "The shaft's Ra, with a rounded equivalent such as 16 µin taken as its grade."}
  steel_shaft: {type: flag, means: "The shaft is of steel, bare or hard-chromed."}

curves:
  roughness_grade:   # the next of the finishes, in µm, that the handbooks set as limits
    source: GGB fiber composite handbook (2025), 4.9, which prints 0.40 µm as 16 µin
    between: next
    points: {0.2: 0.2, 0.3: 0.3, 0.4: 0.4, 0.5: 0.5, 0.8: 0.8}
    above: {low: 100, high: 100, basis: printed}

rules:
  # 40 µin stand for 1 µm, though they are 1.6 % more.
  - id: shaft.finish-grade
    set: {finish_um: "min(shaft_roughness_um, low(roughness_grade(shaft_roughness_um / 1.0161)))"}

  # A pack that sets a wall factor is expected to set a shaft factor too, for the shafts that it allows.
  - id: shaft.unlisted
    topic: mating_surface
    when: >
      family != "spherical" and moving
      and ((has_design_rules or known(wall_factor)) and not known(shaft_factor) or known(shaft_factor) and low(shaft_factor) <= 0)
      and not (liner == "plain_tape" and shaft_material == "cast iron")
    verdict: review
    say: "Nothing is printed for {material} on a shaft of {shaft_material}: ask {maker}."
    source: {du: Table 7, dp4: Table 11, fiber: Table 8}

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
