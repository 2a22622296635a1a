format: 1

rules:
  - id: grease.not-recommended
    when: guide == "metal_polymer" and lubrication == "grease"
    verdict: caution
    say: Grease is not generally recommended with {material}, and must hold no EP additives, graphite or MoS2.
    source: {du: "4.8", dp4: "5.8"}

  - id: grease.solid-additives
    when: >
      guide == "metal_polymer" and lubrication == "grease"
      and ("mos2" in grease_additives or "graphite" in grease_additives or "ep" in grease_additives)
    verdict: reject
    say: "Grease with MoS2, graphite or EP additives wears the {material} lining quickly (given: {grease_additives})."
    source: {du: "4.8", dp4: "5.8"}

  - id: grease.other-filler
    when: guide == "metal_polymer" and lubrication == "grease" and "ptfe" in grease_additives
    verdict: review
    say: "Solid fillers in grease can wear the {material} lining, and PTFE is not among those named: ask GGB."
    source: {du: "4.8", dp4: "5.8"}

  - id: grease.changing-load
    when: guide == "metal_polymer" and lubrication == "grease" and changing_load
    verdict: reject
    say: Grease under this {load_type} load erodes the {material} lining.
    source: {du: "4.8", dp4: "5.8"}

  - id: grease.tape-liner
    when: liner == "tape" and lubrication == "grease"
    verdict: reject
    say: Grease is not recommended for {material}.
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.wound-liner
    when: liner == "wound" and lubrication == "grease" and not changing_load
    verdict: info
    say: "{material} is best run dry; grease may be used to keep out dirt and corrosion, with seals or wipers."
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.wound-liner-erosion
    when: liner == "wound" and lubrication == "grease" and changing_load
    verdict: caution
    say: "Under this {load_type} load, grease can erode the fibers of the {material} liner over time: inspect it."
    source: GGB fiber composite handbook (2025), 4.11

  - id: grease.steel-sphere-needs-it
    when: liner == "steel" and moving and not regreased
    verdict: caution
    say: Steel on steel needs fresh grease at intervals, unless both the load and the speed are small.
    source: IKO spherical bushings catalog, Lubrication
