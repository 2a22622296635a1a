# Which of GGB's materials may be greased or run in a liquid.
format: 1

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

  - id: grease.wound-liner
    topic: lubricant
    when: liner == "wound" and greased and not (changing_load or shock_loaded or vibrating)
    verdict: info
    say: "{material} is best run dry; grease may be used to keep out dirt and corrosion, with seals or wipers."
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.wound-liner-erosion
    topic: lubricant
    when: liner == "wound" and greased and (changing_load or shock_loaded or vibrating)
    verdict: caution
    say: "Under a changing load, blows or vibration, grease can erode the fibers of the {material} liner over time: inspect it."
    source: GGB fiber composite handbook (2025), 4.11

  - id: unrated.grease-solids
    topic: lubricant
    when: family == "metal_polymer" and "other solids" in grease_additives
    verdict: review
    say: "Solids in grease can wear the {material} lining, and these are not among those named: ask {maker}."
    source: "{handbook}, which is silent on them"
