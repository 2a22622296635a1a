# The fatigue of GGB's linings. rules/kinds/ptfe.yaml lends DU's table to like parts.
format: 1

facts:
  swings_to_fatigue: {type: band, unit: cycles, means: "Q: the swings that the lining stands at this load."}
  load_cycles_to_fatigue: {type: band, unit: cycles, means: "Q: the load cycles that it stands."}

curves:
  # Cycles by specific load; DP4's Table 8 is the same. The table stops at 1e8 cycles, so under a
  # lighter load those are a floor.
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

rules:
  - id: fatigue.fiber-rated
    topic: fatigue
    when: guide == "fiber" and known(cyclic_life_factor) and moving and changing_load
    verdict: info
    say: The lower p_lim for this {load_type} load allows for the fatigue of {material}.
    source: GGB fiber composite handbook (2025), 4.4 and Table 7

  # Under a changing load too, or a load that changed slowly would outlast a steady one.
  - id: fatigue.movement
    when: guide == "metal_polymer" and motion == "oscillating"
    set: {swings_to_fatigue: movement_fatigue(specific_load_mpa)}
    say: At {specific_load_mpa} MPa the lining stands Q = {swings_to_fatigue} swings.
    source: &table {du: Table 4, dp4: Table 8, fiber: Table 7}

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
