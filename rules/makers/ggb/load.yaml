# GGB's limits on the specific load of bushes, washers and pads.
format: 1

facts:
  full_wall_load_limit_mpa: {type: number, unit: MPa, means: p_lim of a fiber part with a full wall.}
  creeping: {type: flag, means: "A steel-backed lining moves slowly, and only now and then, under a steady load."}
  creep_load_limit_mpa: {type: band, unit: MPa, means: "p_lim for such movement: from the printed one up to the static limit."}

tables:
  changing_load_limit:   # MPa
    source: GGB DU handbook (2023), Table 4, and GGB fiber composite handbook (2025), Table 7
    by: guide
    rows: {metal_polymer: 60, fiber: 103}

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

curves:
  at_least:   # any figure, open upwards
    source: Definition
    points: {-1: 0}
    above: {low: x, high: unlimited, basis: printed}

rules:
  - id: load.metal-polymer-steady
    when: guide == "metal_polymer" and not changing_load
    set: {load_limit_mpa: max_dynamic_load_mpa}
    source: &table {du: Table 4, dp4: Table 8, fiber: Table 7}

  - id: load.metal-polymer-changing
    when: guide == "metal_polymer" and changing_load
    set: {load_limit_mpa: "min(low(changing_load_limit(guide)), max_dynamic_load_mpa)"}
    source: *table

  - id: load.fiber-steady
    when: guide == "fiber" and load_type == "steady"
    set: {full_wall_load_limit_mpa: 138}
    source: *table

  - id: load.fiber-changing
    when: guide == "fiber" and load_type in ["fluctuating", "alternating"]
    set: {full_wall_load_limit_mpa: low(changing_load_limit(guide))}
    source: *table

  - id: load.wound-rotating
    when: guide == "fiber" and load_type == "rotating" and liner == "wound"
    set: {full_wall_load_limit_mpa: 55}
    source: *table

  - id: load.tape-rotating
    when: guide == "fiber" and load_type == "rotating" and liner != "wound"
    set: {full_wall_load_limit_mpa: 14}
    source: *table

  - id: load.full-wall
    when: guide == "metal_polymer" or guide == "fiber" and (form != "bush" or wall_mm >= 2.5)
    set: {wall_factor: 1}
    source: GGB fiber composite handbook (2025), 4.8

  - id: load.thin-wall
    topic: load
    when: guide == "fiber" and form == "bush" and wall_mm < 2.5
    set: {wall_factor: 0.5}
    verdict: caution
    say: A wall of {wall_mm} mm is under 2.5 mm, which halves the load ratings.
    source: GGB fiber composite handbook (2025), 4.4 and 4.8

  - id: load.fiber-limit
    when: guide == "fiber"
    set: {load_limit_mpa: "min(full_wall_load_limit_mpa, max_dynamic_load_mpa) * wall_factor"}
    source: *table

  # How slow is slow is not printed. We take what the fiber handbook calls near static.
  - id: load.slow-and-intermittent
    when: >
      guide == "metal_polymer" and backing == "steel" and moving and intermittent and not changing_load
      and sliding_speed_m_s <= 0.005
    set: {creeping: true, creep_load_limit_mpa: "min(at_least(load_limit_mpa), max_static_load_mpa)"}
    source: &deforming {du: "3.2", dp4: "4.3"}

  - id: load.nearly-at-rest
    when: creeping and specific_load_mpa > 140 or liner == "plain_tape" and sliding_speed_m_s < 0.005
    set: {nearly_at_rest: true}
    source: {du: "3.2", dp4: "4.3", fiber: "4.12"}

  - id: load.limit
    topic: load
    when: >
      moving and (guide == "metal_polymer" or known(cyclic_life_factor))
      and not (creeping and specific_load_mpa > 140)
    require: specific_load_mpa <= load_limit_mpa
    verdict: reject
    say: A specific load of {value} MPa against p_lim = {limit} MPa for this {load_type} load.
    source: *table

  - id: load.creeping
    topic: load
    when: creeping and specific_load_mpa > 140
    verdict: review
    basis: assumed
    say: "A specific load of {specific_load_mpa} MPa is past 140 MPa, which only slow, intermittent movement may be: ask GGB."
    source: *deforming

  - id: load.dynamic
    topic: load
    when: >
      moving and guide == "fiber" and not known(cyclic_life_factor)
      and not (liner == "plain_tape" and sliding_speed_m_s < 0.005)
    require: specific_load_mpa <= max_dynamic_load_mpa * wall_factor
    verdict: reject
    say: A specific load of {value} MPa against a maximum of {limit} MPa in movement.
    source: GGB fiber composite handbook (2025), Table 2

  - id: load.tape-near-rest
    topic: load
    when: moving and liner == "plain_tape" and sliding_speed_m_s < 0.005
    require: specific_load_mpa <= 69
    verdict: reject
    say: A specific load of {value} MPa against the {limit} MPa allowed for bonded tape below 0.005 m/s.
    source: GGB fiber composite handbook (2025), 4.12

  # A grade must not outlast the stronger ones by lacking a figure.
  - id: load.changing-at-most
    topic: fatigue
    when: guide == "fiber" and form == "bush" and moving and changing_load and not known(cyclic_life_factor) and not known(max_changing_load_mpa)
    require: specific_load_mpa <= load_limit_mpa
    verdict: reject
    basis: assumed
    say: The {load_type} load of {value} MPa against the {limit} MPa that even the rated grades with this liner are allowed.
    source: *table

  - id: load.machine
    topic: load
    when: guide == "fiber" and form == "bush" and machine != "none"
    require: specific_load_mpa <= machine_design_load(machine) * wall_factor
    verdict: reject
    say: "A specific load of {value} MPa against a design load of {limit} MPa for this machine ({machine})."

  - id: load.machine-tape-liner
    topic: load
    when: guide == "fiber" and liner == "tape" and form == "bush" and machine != "none"
    verdict: caution
    say: The design load for this machine ({machine}) comes from GAR-MAX and HSG in joints that misalign, which {material} is not meant for.
    source: GGB fiber composite handbook (2025), 4.4 and 6

  - id: load.deforming-peak
    topic: load
    when: guide == "metal_polymer" and (not moving or known(peak_load_n) and peak_force_n > force_n)
    require: peak_specific_load_mpa <= max_dynamic_load_mpa
    verdict: caution
    say: A highest load of {value} MPa against the {limit} MPa above which the lining may take a permanent set.
    source: *deforming
