# Limits on the specific load of bushes, washers and pads. spherical.yaml has IKO's.
format: 1

words:
  machine:
    dozer yoke: {also: [dozer, bulldozer]}
    excavator: {also: [excavators, digger]}
    backhoe: {also: [back hoes]}
    loader linkage: {also: [loader linkages, loader, front end loader, wheel loader]}
    roller: {also: [rollers]}
    bogie wheel pivot: {also: [bogie wheel pivots, bogie]}
    track frame pivot: {also: [track frame pivots, track frame]}
    steer cylinder: {also: [steer cylinders, steering cylinder]}
    control linkage: {also: [control linkages]}
    dump or swing cylinder: {also: [dump cylinder, swing cylinder, dump/swing cylinder, dump/swing cylinders]}

facts:
  load_limit_mpa: {type: number, unit: MPa, means: "p_lim: the specific load limit for this kind of load."}
  full_wall_load_limit_mpa: {type: number, unit: MPa, means: p_lim of a fiber part with a full wall.}
  wall_factor: {type: number, means: What a thin wall leaves of the load ratings.}
  fatigue_cycles: {type: band, unit: cycles, means: "Q: the cycles that the lining stands at this load."}
  fatigue_rate_per_min: {type: number, unit: 1/min, means: The rate of the cycles that count toward fatigue.}

tables:
  machine_design_load:   # MPa
    source: GGB fiber composite handbook (2025), Table 5
    by: machine
    rows:
      dozer yoke: 34
      excavator: 34
      backhoe: 34
      loader linkage: 34
      roller: 48
      bogie wheel pivot: 48
      track frame pivot: 48
      steer cylinder: 69
      control linkage: 69
      dump or swing cylinder: 69

curves:   # cycles by specific load; DP4's Table 8 is the same
  movement_fatigue:
    source: GGB DU handbook (2023), Table 4
    between: next
    points: {20: 1e8, 30: 1e7, 44: 1e6, 60: 1e5, 80: 1e4, 85: 8000, 95: 6000, 115: 4000, 140: 2000}
    above: {low: 0, high: 0, basis: printed}

  load_fatigue:
    source: GGB DU handbook (2023), Table 4
    between: next
    points: {10: 1e8, 15: 1e7, 22: 1e6, 30: 1e5, 40: 1e4, 42: 8000, 46: 6000, 50: 4000, 60: 2000}
    above: {low: 0, high: 0, basis: printed}

rules:
  - id: load.metal-polymer-steady
    when: family == "metal_polymer" and not changing_load
    set: {load_limit_mpa: max_dynamic_load_mpa}
    source: &table {du: Table 4, dp4: Table 8, fiber: Table 7}

  - id: load.metal-polymer-changing
    when: family == "metal_polymer" and changing_load
    set: {load_limit_mpa: 60}
    source: *table

  - id: load.fiber-steady
    when: family == "fiber" and load_type == "steady"
    set: {full_wall_load_limit_mpa: 138}
    source: *table

  - id: load.fiber-changing
    when: family == "fiber" and load_type in ["fluctuating", "alternating"]
    set: {full_wall_load_limit_mpa: 103}
    source: *table

  - id: load.wound-rotating
    when: family == "fiber" and load_type == "rotating" and liner == "wound"
    set: {full_wall_load_limit_mpa: 55}
    source: *table

  - id: load.tape-rotating
    when: family == "fiber" and load_type == "rotating" and liner != "wound"
    set: {full_wall_load_limit_mpa: 14}
    source: *table

  - id: load.full-wall
    when: family == "metal_polymer" or family == "fiber" and (form != "bush" or wall_mm >= 2.5)
    set: {wall_factor: 1}
    source: GGB fiber composite handbook (2025), 4.8

  - id: load.thin-wall
    when: family == "fiber" and form == "bush" and wall_mm < 2.5
    set: {wall_factor: 0.5}
    verdict: caution
    say: A wall of {wall_mm} mm is under 2.5 mm, which halves the load ratings.
    source: GGB fiber composite handbook (2025), 4.4 and 4.8

  - id: load.fiber-limit
    when: family == "fiber"
    set: {load_limit_mpa: full_wall_load_limit_mpa * wall_factor}
    source: *table

  - id: load.limit
    when: moving and (family == "metal_polymer" or known(cyclic_life_factor))
    require: specific_load_mpa <= load_limit_mpa
    verdict: reject
    say: A specific load of {value} MPa against p_lim = {limit} MPa for a {load_type} load.
    source: *table

  - id: load.dynamic
    when: moving and family == "fiber" and not known(cyclic_life_factor)
    require: specific_load_mpa <= max_dynamic_load_mpa * wall_factor
    verdict: reject
    say: A specific load of {value} MPa against a maximum of {limit} MPa in movement.
    source: GGB fiber composite handbook (2025), Table 2

  - id: load.static
    when: family != "spherical"
    require: peak_specific_load_mpa <= max_static_load_mpa * wall_factor
    verdict: reject
    say: The highest load, {peak_force_n} N, gives {value} MPa against a static maximum of {limit} MPa.
    source: {du: Table 2, dp4: Table 1, fiber: Table 2}

  # The tables of p_lim cover only moving parts, and of the fiber grades only those with a life formula.
  - id: load.changing-unrated
    when: >
      changing_load and family != "spherical"
      and (not moving or family == "fiber" and not known(cyclic_life_factor))
    require: specific_load_mpa <= load_limit_mpa
    verdict: review
    basis: assumed
    say: >
      A {load_type} load of {value} MPa against the {limit} MPa printed for the nearest case; none is
      printed for this one.
    source: *table

  - id: load.machine
    when: family == "fiber" and form == "bush" and machine != "none"
    require: specific_load_mpa <= machine_design_load(machine) * wall_factor
    verdict: reject
    say: "A specific load of {value} MPa against a design load of {limit} MPa for this machine ({machine})."

  - id: fatigue.movement
    when: family == "metal_polymer" and motion == "oscillating" and not changing_load
    set:
      fatigue_cycles: movement_fatigue(specific_load_mpa)
      fatigue_rate_per_min: cycle_rate_per_min
    say: At {specific_load_mpa} MPa the lining stands Q = {fatigue_cycles} swings.
    source: *table

  - id: fatigue.load
    when: family == "metal_polymer" and moving and changing_load
    set:
      fatigue_cycles: load_fatigue(specific_load_mpa)
      fatigue_rate_per_min: load_cycles_per_min
    say: At {specific_load_mpa} MPa the lining stands Q = {fatigue_cycles} load cycles.
    source: *table
