format: 1

facts:
  vibrating: {type: flag, means: The bearing swings or strokes back and forth quickly.}

rules:
  - id: grease.not-recommended
    topic: lubricant
    when: guide == "metal_polymer" and greased
    verdict: caution
    say: Grease is not generally recommended with {material}, and must hold no EP additives, graphite or MoS2.
    source: {du: "4.8", dp4: "5.8"}

  - id: grease.solid-additives
    topic: lubricant
    when: >
      guide == "metal_polymer" and greased
      and ("mos2" in grease_additives or "graphite" in grease_additives or "ep" in grease_additives)
    verdict: reject
    say: "Grease with MoS2, graphite or EP additives wears the {material} lining quickly (given: {grease_additives})."
    source: {du: "4.8", dp4: "5.8"}

  - id: grease.other-filler
    topic: lubricant
    when: guide == "metal_polymer" and greased and "ptfe" in grease_additives
    verdict: review
    say: "Solid fillers in grease can wear the {material} lining, and PTFE is not among those named: ask GGB."
    source: {du: "4.8", dp4: "5.8"}

  - id: grease.changing-load
    topic: fatigue
    when: guide == "metal_polymer" and greased and (changing_load or shock_loaded)
    verdict: reject
    say: Grease under a changing load or blows erodes the {material} lining.
    source: {du: "4.8", dp4: "5.8"}

  - id: grease.tape-liner
    topic: lubricant
    when: liner == "tape" and greased
    verdict: reject
    say: Grease is not recommended for {material}.
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.two-sided-tape
    topic: lubricant
    when: liner == "two_sided_tape" and greased
    verdict: caution
    say: "{material} is best run dry, and grease is not recommended for the like liners of GAR-FIL and HPF."
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.plain-tape
    topic: lubricant
    when: liner == "plain_tape" and lubricated
    verdict: info
    say: "{material} may run dry or lubricated."
    source: GGB fiber composite handbook (2025), 4.12

  - id: lubricant.metal-polymer
    topic: lubricant
    when: guide == "metal_polymer" and moving and immersed
    verdict: info
    say: "{material} may run in a liquid that it resists."
    source: {du: "4.1", dp4: "5.1"}

  - id: lubricant.fiber-made-for-it
    topic: lubricant
    when: >
      moving and (
        material in ["HPM", "HPMB", "HPF"] and bath in ["water", "water_and_dry"]
        or guide == "fiber" and liner == "tape" and bath == "lubricant")
    verdict: info
    say: "{material} is among the grades made to run in {lubricant}."
    source: GGB fiber composite handbook (2025), 4.11

  - id: lubricant.iko
    topic: lubricant
    when: guide == "spherical" and moving and lubricated
    verdict: info
    say: IKO has no objection to a lubricant, and usually takes a lithium soap grease.
    source: IKO spherical bushings catalog, Lubrication

  - id: grease.wound-liner
    topic: lubricant
    when: liner == "wound" and greased and not (changing_load or shock_loaded or vibrating)
    verdict: info
    say: "{material} is best run dry; grease may be used to keep out dirt and corrosion, with seals or wipers."
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.vibration
    when: cycles_per_min >= 120   # assumed: the handbook does not say how fast is fast
    set: {vibrating: true}
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.wound-liner-erosion
    topic: lubricant
    when: liner == "wound" and greased and (changing_load or shock_loaded or vibrating)
    verdict: caution
    say: "Under a changing load, blows or vibration, grease can erode the fibers of the {material} liner over time: inspect it."
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.steel-sphere-needs-it
    topic: lubricant
    when: guide == "spherical" and liner == "steel" and moving and not regreased
    verdict: caution
    say: Steel on steel needs fresh grease at intervals, unless both the load and the speed are small.
    source: IKO spherical bushings catalog, Lubrication

  # IKO does not say how small is small. We take a tenth of Cdt, and of the speed at which we end its pV diagram.
  - id: grease.dry-steel-load
    topic: lubricant
    when: &dry_steel guide == "spherical" and liner == "steel" and moving and not lubricated and known(specific_load_mpa)
    require: specific_load_mpa <= 10
    verdict: review
    basis: assumed
    say: A contact pressure of {value} MPa against the {limit} MPa that we take as small enough for steel on steel to run dry.
    source: IKO spherical bushings catalog, Lubrication

  - id: grease.dry-steel-speed
    topic: lubricant
    when: *dry_steel
    require: sliding_speed_m_s <= 0.01
    verdict: review
    basis: assumed
    say: A sliding speed of {value} m/s against the {limit} m/s that we take as small enough for steel on steel to run dry.
    source: IKO spherical bushings catalog, Lubrication
