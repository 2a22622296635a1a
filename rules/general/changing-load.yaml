# Blows and changing loads, for every material that has a limit for them.
format: 1

facts:
  high_impact_machine: {type: flag, means: GGB's design load for this machine allows for blows.}
  shock_loaded: {type: flag, means: The load comes with blows.}

rules:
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

  # The tables of p_lim cover only moving parts, and of the fiber grades only those with a life formula.
  - id: load.changing-unrated
    topic: fatigue
    when: >
      changing_load and family != "spherical" and known(load_limit_mpa)
      and (not moving or guide == "fiber" and not known(cyclic_life_factor) and not known(max_changing_load_mpa))
    require: specific_load_mpa <= load_limit_mpa
    verdict: review
    basis: assumed
    say: >
      The {load_type} load of {value} MPa against the {limit} MPa printed for the nearest case; none is
      printed for this one.
    source: &table {du: Table 4, dp4: Table 8, fiber: Table 7}

  - id: load.changing-peak
    topic: fatigue
    when: family != "spherical" and known(load_limit_mpa) and changing_load and known(peak_load_n) and peak_force_n > force_n
    require: peak_specific_load_mpa <= load_limit_mpa
    verdict: review
    say: A peak of {value} MPa against p_lim = {limit} MPa, which holds if the {load_type} load often reaches it.
    source: *table
