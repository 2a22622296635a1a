# Limits on the load and the speed. The general rules judge the static load as a pressure.
format: 1

tables:
  # The upper edge of range I, where the life equation holds: MPa, by m/s. The flat top of each diagram
  # is the material's limit on load, and past 1.7 m/s the edge falls to nothing at 1.84.
  skf_range_edge:
    source: SKF Composite plain bearings (2012), pp. 10 and 11
    basis: rebuilt
    by: liner
    between: logarithmic
    at: [0.015, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 1.5, 1.7, 1.84]
    rows:
      skf_ptfe: [80, 64.1, 26.2, 13.5, 6.92, 2.85, 1.33, 0.691, 0.373, 0.1]
      skf_pom: [120, 99.8, 36.2, 17.1, 8.07, 2.99, 1.34, 0.696, 0.372, 0.1]
    above: {low: 0, high: 0, basis: rebuilt}

rules:
  - id: skf.load.limit
    when: guide == "skf_composite"
    set: {load_limit_mpa: max_dynamic_load_mpa, wall_factor: 1}
    source: &table {skf: p. 7}

  - id: skf.load.dynamic
    topic: load
    when: guide == "skf_composite" and moving
    require: specific_load_mpa <= max_dynamic_load_mpa
    verdict: reject
    say: A specific load of {value} MPa against a maximum of {limit} MPa in movement.
    source: *table

  - id: skf.load.static
    topic: load
    when: guide == "skf_composite" and surface != "flange" and known(static_capacity_n)
    require: peak_force_n <= static_capacity_n
    verdict: reject
    say: The highest load, {value} N, against C0 = {limit} N.
    source: &ratings {skf: p. 10}

  - id: skf.load.static-flange
    topic: load
    when: guide == "skf_composite" and surface == "flange" and known(axial_static_capacity_n)
    require: peak_force_n <= axial_static_capacity_n
    verdict: reject
    say: The highest load on the flange, {value} N, against C0a = {limit} N.
    source: *ratings

  # A changing load makes the surfaces rub slightly even at rest, so SKF counts it as dynamic.
  - id: skf.load.changing
    topic: fatigue
    when: guide == "skf_composite" and changing_load
    require: specific_load_mpa <= max_dynamic_load_mpa
    verdict: review
    say: A changing load of {value} MPa against the dynamic limit of {limit} MPa, which holds for it at rest too.
    source: {skf: pp. 7 and 10}

  - id: skf.load.alternating
    topic: fatigue
    when: liner == "skf_pom" and load_type == "alternating"
    verdict: caution
    say: SKF rates {material} only fair under an alternating load.
    source: *table

  - id: skf.load.blows
    topic: fatigue
    when: guide == "skf_composite" and shock_loaded
    verdict: caution
    say: Blows may shorten the life of {material}, and its formula leaves them out.
    source: {skf: p. 11}

  - id: skf.speed.max
    topic: speed
    when: guide == "skf_composite" and moving
    require: sliding_speed_m_s <= max_speed_m_s
    verdict: reject
    say: A sliding speed of {value} m/s against a maximum of {limit} m/s.
    source: *table

  - id: skf.speed.quasi-static
    topic: speed
    when: guide == "skf_composite" and moving and sliding_speed_m_s < 0.002
    verdict: review
    basis: rebuilt
    say: "{sliding_speed_m_s} m/s is below the 0.002 m/s at which the life equation begins to hold: ask SKF."
    source: &diagram {skf: pp. 10 and 11}

  - id: skf.pv.range
    topic: speed
    when: guide == "skf_composite" and moving
    require: specific_load_mpa <= skf_range_edge(liner, sliding_speed_m_s)
    verdict: review
    say: A specific load of {value} MPa against the {limit} MPa above which, at {sliding_speed_m_s} m/s, SKF asks to be consulted.

  - id: skf.pv.far-past-range
    topic: speed
    when: guide == "skf_composite" and moving and pv_mpa_m_s > 6
    verdict: reject
    basis: assumed
    say: pv = {pv_mpa_m_s} MPa·m/s is over three times the most, about 2, at which the life equation holds.
    source: *diagram

  - id: skf.linear.unrated
    topic: life
    when: guide == "skf_composite" and motion == "linear"
    verdict: review
    say: "SKF rates no life on a sliding rod, where it calls POM good and PTFE fair: ask it."
    source: *table
