# Abrasive dirt and blows. In the maker's chart, 3 is excellent, 2 good, 1 fair or not recommended.
format: 1

facts:
  high_impact_machine: {type: flag, means: GGB's design load for this machine allows for blows.}
  shock_loaded: {type: flag, means: The load comes with blows.}

rules:
  - id: dirt.metal-polymer
    topic: dirt
    when: abrasive and guide == "metal_polymer"
    verdict: caution
    say: Abrasive dirt wears {material} and its shaft, and the life assumes none, so fit seals.
    source: {du: "5.4", dp4: "6.4"}

  - id: dirt.fiber-excellent
    topic: dirt
    when: abrasive and known(chart_contamination) and chart_contamination >= 3
    verdict: info
    say: GGB rates {material} excellent against contamination, but still strongly recommends seals and a hardened shaft.
    source: GGB fiber composite handbook (2025), Table 1 and 4.9

  - id: dirt.fiber
    topic: dirt
    when: abrasive and known(chart_contamination) and chart_contamination < 3
    verdict: caution
    say: GGB rates {material} {chart_contamination} of 3 against contamination, so fit seals and harden the shaft.
    source: GGB fiber composite handbook (2025), Table 1 and 4.9

  - id: dirt.spherical-open
    topic: dirt
    when: abrasive and guide == "spherical" and not sealed
    verdict: caution
    say: "{part_number} has no seals to keep abrasive dirt out: take a sealed (2RS) type, or seal the housing."
    source: IKO spherical bushings catalog, Types

  - id: dirt.spherical-sealed
    topic: dirt
    when: abrasive and guide == "spherical" and sealed
    verdict: info
    say: The seals of {part_number} keep dust out.
    source: IKO spherical bushings catalog, Types

  - id: shock.machine
    when: machine in ["dozer yoke", "excavator", "backhoe", "loader linkage", "roller", "bogie wheel pivot", "track frame pivot"]
    set: {high_impact_machine: true}
    source: GGB fiber composite handbook (2025), Table 5

  - id: shock.present
    when: >
      shock or high_impact_machine
      or known(peak_load_n) and radial_load_n > 0 and peak_load_n > radial_load_n
      or known(peak_load_n) and radial_load_n == 0 and peak_load_n > axial_load_n
    set: {shock_loaded: true}
    source: GGB fiber composite handbook (2025), Table 5

  - id: shock.no-peak
    topic: fatigue
    settles: false
    when: shock_loaded and not known(peak_load_n) and (guide != "fiber" or not high_impact_machine)
    verdict: caution
    say: "The blows could not be checked against the static limit: give the peak load."
    source: {du: Table 2, dp4: Table 1, fiber: "4.4", iko: Load capacity}

  - id: shock.fiber-good
    topic: fatigue
    when: shock_loaded and known(chart_shock) and chart_shock >= 2
    verdict: info
    say: GGB rates {material} {chart_shock} of 3 against shock.
    source: GGB fiber composite handbook (2025), Table 1

  - id: shock.fiber-poor
    topic: fatigue
    when: shock_loaded and (known(chart_shock) and chart_shock < 2 or guide == "fiber" and not known(chart_shock))
    verdict: caution
    say: GGB rates {material} no better than fair against shock.
    source: GGB fiber composite handbook (2025), Table 1

  - id: shock.metal-polymer
    topic: fatigue
    when: shock_loaded and guide == "metal_polymer" and not changing_load
    verdict: caution
    say: "Repeated blows tire the {material} lining, but this life is for a steady load: if they recur, give the load as fluctuating."
    source: {du: "3.3", dp4: "4.3"}

  # Blows are a changing load. As their rate is not known, the limits for one give review, not rejection.
  # A fiber part at rest under blows is held to its edge stress instead (section 6 of its handbook).
  - id: shock.load-limit
    topic: fatigue
    when: shock_loaded and not changing_load and (guide == "metal_polymer" or guide == "fiber" and moving)
    require: peak_specific_load_mpa <= low(changing_load_limit(guide)) * wall_factor
    verdict: review
    say: With blows, a highest load of {value} MPa against p_lim = {limit} MPa for a changing load.
    source: {du: 3.3 and Table 4, dp4: 4.3 and Table 8, fiber: 4.4 and Table 7}

  - id: shock.fatigue
    topic: fatigue
    when: shock_loaded and not changing_load and guide == "metal_polymer" and moving and known(required_hours)
    require: low(load_fatigue(specific_load_mpa)) / (60 * cycle_rate_per_min) >= required_hours
    unit: h
    verdict: review
    basis: assumed
    say: With a blow in each cycle, the lining would stand {value} h against the {limit} h required.
    source: {du: Table 4, dp4: Table 8}

  - id: shock.steel-sphere
    topic: fatigue
    when: shock_loaded and liner == "steel"
    verdict: info
    say: Steel on steel is the type that IKO recommends for shock loads.
    source: IKO spherical bushings catalog, Structure and Features

  - id: shock.ptfe-sphere
    topic: fatigue
    when: shock_loaded and liner == "ptfe_mesh"
    verdict: caution
    say: The PTFE type is meant for steady loads; IKO recommends steel on steel for shock.
    source: IKO spherical bushings catalog, Structure and Features
