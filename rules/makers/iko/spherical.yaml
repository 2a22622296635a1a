# IKO spherical bushings: their factors, and the limits on their load and speed.
format: 1

facts:
  axial_factor: {type: band, means: "Y: the weight of the axial load in the equivalent load."}
  half_angle_deg: {type: number, unit: °, means: "β: half of the swing, as the formulas take it."}
  direction_factor: {type: band, means: "b1: the load direction factor."}
  load_guide: {type: number, means: The share of Cdt that IKO recommends as the most.}

tables:
  spherical_axial_factor:   # by Fa / Fr
    source: IKO spherical bushings catalog, Table 11
    by: liner
    at: [0.1, 0.2, 0.3, 0.4, 0.5]
    rows:
      steel: [1, 2, 3, 4, 5]
      ptfe_mesh: {value: [1, 2, 3], basis: rebuilt}

curves:
  # IKO does not say how often a load must reverse to count as alternating. We take once in ten swings.
  steel_direction_factor:   # b1, by the swings to each load cycle
    source: IKO spherical bushings catalog, Table 12
    points: {10: 5}
    above: {low: 1, high: 5}

  steel_load_guide:   # the share of Cdt, by the same
    source: IKO spherical bushings catalog, Table 9
    points: {10: 0.6}
    above: {low: 0.3, high: 0.6}

  # Nor does it say how slow is slow. We take a load cycle a second.
  ptfe_direction_factor:   # b1, by load cycles a minute
    source: IKO spherical bushings catalog, Table 14
    points: {60: 0.2}
    above: falls

rules:
  - id: spherical.axial-factor
    when: guide == "spherical" and axial_load_n > 0
    set: {axial_factor: "spherical_axial_factor(liner, axial_ratio)"}
    say: Fa / Fr = {axial_ratio} gives Y = {axial_factor}.

  - id: spherical.no-axial-load
    when: guide == "spherical" and axial_load_n == 0
    set: {axial_factor: 0}
    source: IKO spherical bushings catalog, formula 2

  - id: spherical.steel-axial-share
    topic: load
    when: liner == "steel" and axial_load_n > 0 and radial_load_n > 0
    require: axial_ratio <= 0.5
    verdict: reject
    say: &share An axial load of {value} times the radial load against a maximum of {limit}.
    source: IKO spherical bushings catalog, Table 11

  - id: spherical.ptfe-axial-share
    topic: load
    when: liner == "ptfe_mesh" and axial_load_n > 0 and radial_load_n > 0
    require: axial_ratio <= 0.3
    verdict: reject
    say: *share
    source: IKO spherical bushings catalog, Table 11

  - id: spherical.swing
    when: guide == "spherical" and motion == "oscillating"
    set: {half_angle_deg: "max(amplitude_deg, 5)"}
    say: β = {half_angle_deg}°, the amplitude but at least 5°.
    source: IKO spherical bushings catalog, formula 4

  - id: spherical.rotation
    when: guide == "spherical" and motion == "rotating"
    set: {half_angle_deg: 90}
    say: β = {half_angle_deg}° in rotation.
    source: IKO spherical bushings catalog, formula 4

  - id: spherical.steel-constant-load
    topic: fatigue
    when: liner == "steel" and load_type != "alternating"
    set: {direction_factor: 1, load_guide: 0.3}
    verdict: info
    say: &direction The {load_type} load gives b1 = {direction_factor}.
    source: IKO spherical bushings catalog, Tables 9 and 12

  - id: spherical.steel-alternating-load
    topic: fatigue
    when: liner == "steel" and load_type == "alternating"
    set:
      direction_factor: steel_direction_factor(cycle_rate_per_min / max(load_cycles_per_min, 1e-9))
      load_guide: low(steel_load_guide(cycle_rate_per_min / max(load_cycles_per_min, 1e-9)))
    verdict: info
    say: *direction
    source: IKO spherical bushings catalog, Tables 9 and 12

  - id: spherical.ptfe-constant-load
    when: liner == "ptfe_mesh" and not changing_load and not shock_loaded
    set: {direction_factor: 1, load_guide: 1}
    say: *direction
    source: IKO spherical bushings catalog, Tables 9 and 14

  - id: spherical.ptfe-changing-load
    topic: fatigue
    when: liner == "ptfe_mesh" and (changing_load or shock_loaded)
    set: {direction_factor: ptfe_direction_factor(load_cycles_per_min), load_guide: 0.5}
    verdict: caution
    say: A load that changes or comes with blows gives b1 = {direction_factor}; if it changes fast, ask IKO.
    source: IKO spherical bushings catalog, Tables 9 and 14

  - id: spherical.ptfe-fast-load
    topic: fatigue
    when: liner == "ptfe_mesh" and (changing_load or shock_loaded)
    require: load_cycles_per_min <= 60
    verdict: review
    basis: assumed
    say: "{value} load cycles a minute against the {limit} that we take as slow; past that, b1 falls sharply and IKO asks to be consulted."
    source: IKO spherical bushings catalog, Table 14

  - id: spherical.axial-with-changing-load
    topic: fatigue
    when: guide == "spherical" and axial_load_n > 0 and (changing_load or shock_loaded)
    verdict: caution
    basis: assumed
    say: The equivalent load is given for loads constant in size and direction; we take the same formula for this changing one.
    source: IKO spherical bushings catalog, formula 2

  - id: spherical.static-capacity
    topic: load
    when: guide == "spherical" and known(axial_factor)
    require: peak_force_n <= static_capacity_n
    verdict: reject
    say: The highest equivalent load, {value} N, against Cs = {limit} N.
    source: IKO spherical bushings catalog, Load capacity

  - id: spherical.ptfe-static-assumed
    topic: load
    when: liner == "ptfe_mesh" and not moving and known(axial_factor)
    require: peak_force_n <= dynamic_capacity_n
    verdict: caution
    basis: assumed
    say: "The highest equivalent load, {value} N, against Cd = {limit} N, above which it relies on Cs, which our copy lacks and we take as 2.5 Cd."
    source: IKO spherical bushings catalog, Load capacity

  - id: spherical.dynamic-capacity
    topic: load
    when: guide == "spherical" and moving and known(axial_factor) and known(capacity_factor)
    require: force_n <= warm_capacity_n
    verdict: reject
    say: An equivalent load of {value} N against Cdt = {limit} N.
    source: IKO spherical bushings catalog, Load capacity

  - id: spherical.peak-in-movement
    topic: load
    when: guide == "spherical" and moving and known(peak_load_n) and known(axial_factor) and known(capacity_factor)
    require: peak_force_n <= warm_capacity_n
    verdict: review
    say: A peak of {value} N against Cdt = {limit} N, the most allowed in movement; Cs holds only if the peak comes at rest.
    source: IKO spherical bushings catalog, Load capacity

  - id: spherical.load-guide
    topic: load
    when: guide == "spherical" and (moving or changing_load) and known(axial_factor) and known(capacity_factor)
    require: force_n <= load_guide * warm_capacity_n
    verdict: review
    say: An equivalent load of {value} N against the {load_guide} Cdt = {limit} N above which IKO asks to be consulted.
    source: IKO spherical bushings catalog, Table 9

  - id: spherical.speed
    topic: speed
    when: guide == "spherical" and moving
    require: sliding_speed_m_s <= 0.1
    verdict: review
    basis: assumed
    say: A sliding speed of {value} m/s against the {limit} m/s that we take as the edge of IKO's pV diagram.
    source: &diagram THK's and Schaeffler's limit for steel on steel, in place of IKO's Figs. 1 and 4

  - id: spherical.pv
    topic: speed
    when: guide == "spherical" and moving and known(axial_factor) and known(capacity_factor)
    require: pv_mpa_m_s <= 0.4
    verdict: review
    basis: assumed
    say: pV = {specific_load_mpa} × {sliding_speed_m_s} = {value} MPa·m/s against the {limit} that we take as the edge of IKO's pV diagram.
    source: *diagram

  - id: spherical.far-past-the-diagram
    topic: speed
    when: guide == "spherical" and moving and (sliding_speed_m_s > 0.3 or known(pv_mpa_m_s) and pv_mpa_m_s > 1.2)
    verdict: reject
    basis: assumed
    say: The sliding speed of {sliding_speed_m_s} m/s, or its pV, is over three times what we take as the edge of IKO's pV diagram.
    source: *diagram
