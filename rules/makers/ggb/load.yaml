# Limits on the specific load of bushes, washers and pads. spherical.yaml has IKO's.
format: 1

facts:
  full_wall_load_limit_mpa: {type: number, unit: MPa, means: p_lim of a fiber part with a full wall.}
  creeping: {type: flag, means: "A steel-backed lining moves slowly, and only now and then, under a steady load."}
  creep_load_limit_mpa: {type: band, unit: MPa, means: "p_lim for such movement: from the printed one up to the static limit."}
  swings_to_fatigue: {type: band, unit: cycles, means: "Q: the swings that the lining stands at this load."}
  load_cycles_to_fatigue: {type: band, unit: cycles, means: "Q: the load cycles that it stands."}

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

# Cycles by specific load; DP4's Table 8 is the same. The table stops at 1e8 cycles, so under a
# lighter load those are a floor.
curves:
  movement_fatigue:
    source: GGB DU handbook (2023), Table 4
    between: next
    below: {low: 1e8, high: unlimited, basis: printed}
    points: {20: 1e8, 30: 1e7, 44: 1e6, 60: 1e5, 80: 1e4, 85: 8000, 95: 6000, 115: 4000, 140: 2000}
    above: falls

  load_fatigue:
    source: GGB DU handbook (2023), Table 4
    between: next
    below: {low: 1e8, high: unlimited, basis: printed}
    points: {10: 1e8, 15: 1e7, 22: 1e6, 30: 1e5, 40: 1e4, 42: 8000, 46: 6000, 50: 4000, 60: 2000}
    above: {low: 0, high: 0, basis: printed}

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
    source: *table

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

  - id: load.changing-peak
    topic: fatigue
    when: family != "spherical" and known(load_limit_mpa) and changing_load and known(peak_load_n) and peak_force_n > force_n
    require: peak_specific_load_mpa <= load_limit_mpa
    verdict: review
    say: A peak of {value} MPa against p_lim = {limit} MPa, which holds if the {load_type} load often reaches it.
    source: *table

  - id: fatigue.fiber-rated
    topic: fatigue
    when: guide == "fiber" and known(cyclic_life_factor) and moving and changing_load
    verdict: info
    say: The lower p_lim for this {load_type} load allows for the fatigue of {material}.
    source: GGB fiber composite handbook (2025), 4.4 and Table 7

  - id: load.deforming-peak
    topic: load
    when: guide == "metal_polymer" and (not moving or known(peak_load_n) and peak_force_n > force_n)
    require: peak_specific_load_mpa <= max_dynamic_load_mpa
    verdict: caution
    say: A highest load of {value} MPa against the {limit} MPa above which the lining may take a permanent set.
    source: *deforming

  # Under a changing load too, or a load that changed slowly would outlast a steady one.
  - id: fatigue.movement
    when: guide == "metal_polymer" and motion == "oscillating"
    set: {swings_to_fatigue: movement_fatigue(specific_load_mpa)}
    say: At {specific_load_mpa} MPa the lining stands Q = {swings_to_fatigue} swings.
    source: *table

  - id: fatigue.load
    topic: fatigue
    when: guide == "metal_polymer" and moving and changing_load
    set: {load_cycles_to_fatigue: load_fatigue(specific_load_mpa)}
    verdict: info
    say: At {specific_load_mpa} MPa the lining stands Q = {load_cycles_to_fatigue} load cycles.
    source: *table

  - id: fatigue.at-rest
    when: guide == "metal_polymer" and not moving and changing_load and load_cycles_per_min > 0
    set: {load_cycles_to_fatigue: at_least(load_fatigue(specific_load_mpa))}
    basis: assumed
    say: At {specific_load_mpa} MPa we take Q = {load_cycles_to_fatigue} load cycles, as at rest the lining stands no fewer than in movement.
    source: *table

  - id: fatigue.at-rest-uncounted
    topic: fatigue
    when: guide == "metal_polymer" and not moving and changing_load and load_cycles_per_min == 0
    verdict: caution
    say: "The {load_type} load tires the lining even at rest: give its cycles a minute for a fatigue life."
    source: *table

  - id: fatigue.peak-uncounted
    topic: fatigue
    when: guide == "metal_polymer" and changing_load and known(peak_load_n) and peak_force_n > force_n
    verdict: caution
    say: The fatigue life takes {force_n} N as the top of each load cycle; if the peak recurs, give that as the load.
    source: *table

  - id: fatigue.strokes-uncounted
    topic: fatigue
    when: guide == "metal_polymer" and motion == "linear" and specific_load_mpa > 20
    verdict: caution
    say: No fatigue limit is printed for strokes, but above 20 MPa a swinging lining tires, and this one bears {specific_load_mpa} MPa.
    source: *table

  - id: fatigue.fretting
    when: >
      guide == "metal_polymer" and vibrating
      and (motion == "oscillating" and amplitude_deg <= 3 or motion == "linear" and stroke_mm <= 1)
    verdict: info
    basis: assumed   # the handbook does not say how small a movement frets
    say: So small and fast a movement may cause fretting corrosion, for which GGB has other grades.
    source: GGB DU handbook (2023), 1.1
