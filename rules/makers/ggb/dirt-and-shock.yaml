# Abrasive dirt and blows. In the maker's chart, 3 is excellent, 2 good, 1 fair or not recommended.
format: 1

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
