# The load, speed and life of FLURO's series K rod ends: its catalog, pp. 19 to 21. Forces are in N, lengths
# in mm and speeds in m/s.
format: 1

facts:
  fluro_greasing_factor: {type: band, means: "fV: what regular greasing does for the life."}

curves:
  fluro_axial_factor:   # Y, by Fa / Fr. Past either end the last figure stands, and fluro.load.axial-share gives review.
    source: FLURO rod end catalog (2018), Table 2
    points: {0.1: 0.8, 0.2: 1, 0.3: 1.5, 0.4: 2.5, 0.5: 3}
    above: {low: 3, high: 3}
  fluro_greasing:   # fV, by MPa
    source: FLURO rod end catalog (2018), Table 9
    points: {5: 6, 10: 4, 25: 3, 40: 2}
    above: falls

tables:
  fluro_heat:   # fT, by °C
    source: FLURO rod end catalog (2018), Table 4
    by: liner
    at: [100, 150, 200, 250]
    rows:
      fluro_bronze: [1, 1, 0.8, 0.5]
      fluro_ptfe: [1, 0.8, 0.5, 0.3]
  fluro_sliding:   # fG, by C / F
    source: FLURO rod end catalog (2018), Table 8
    by: liner
    at: [1.5, 2, 3, 4, 6, 8, 10, 15, 20]
    rows:
      fluro_bronze: [1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2.1, 2.4, 2.5]
      fluro_ptfe: [1.5, 2, 2.5, 3, 3.5, 4, 4.3, 4.7, 5]

methods:
  fluro_loading:
    when: guide == "fluro_k" and surface == "sphere"
    symbols:
      Fr: radial_load_n
      Fa: axial_load_n
      F: force_n
      K: load_parameter_mpa
      C: dynamic_capacity_n
      dK: sphere_diameter_mm
      f: cycle_rate_per_min
      p: specific_load_mpa
      v: sliding_speed_m_s
    equations:
      - {shown: false, when: Fa <= 0, is: F = Fr}
      - id: formula.equivalent-load
        when: Fa > 0
        is: ["Y = high(fluro_axial_factor(Fa / Fr))", F = Fr + Y * Fa]
        unit: ["", N]
        source: {fluro: formula 2}

      - {shown: false, when: known(peak_load_n), is: peak_force_n = F + peak_load_n - Fr}
      - {shown: false, when: not known(peak_load_n), is: peak_force_n = F}
      - {shown: false, is: warm_capacity_n = C}   # heat acts on the life and the housing instead

      - {id: formula.specific-load, is: p = K * F / C, source: {fluro: formula 8}}

      - {shown: false, when: motion == "rotating", is: β = 180}
      - {shown: false, when: motion == "oscillating", is: β = swing_deg}
      - id: formula.sliding-speed
        when: motion in ["rotating", "oscillating"]
        is: v = dK * β * f / (1000 * 57.3 * 60)
        source: {fluro: formula 9}

  fluro:
    when: guide == "fluro_k" and motion in ["rotating", "oscillating"] and (liner == "fluro_ptfe" or greased)
    source: {fluro: formula 11}
    symbols:
      F: force_n
      C: dynamic_capacity_n
      fT: rod_end_heat_factor
      fV: fluro_greasing_factor
      Gh: wear_h
    needs: [pv_mpa_m_s, fT, fV]
    equations:
      - {shown: false, when: liner == "fluro_bronze" and load_type == "alternating", is: fL = 2}
      - {shown: false, when: liner != "fluro_bronze" or load_type != "alternating", is: fL = 1}

      # The formula has no least speed, so its life grows without bound. The low end takes Schaeffler's, 0.001 m/s.
      - {shown: false, is: "v = min(at_least(sliding_speed_m_s), max(0.001, sliding_speed_m_s))"}

      - id: formula.wear-life
        is:
          - fG = fluro_sliding(liner, min(C / F, 20))
          - Gh = 3 * fL * fT * fG * fV * (C / F) / v
        unit: ["", h]
        note: FLURO calls this a rough estimate.

rules:
  - id: fluro.heat
    when: guide == "fluro_k"
    set: {rod_end_heat_factor: "low(fluro_heat(liner, temperature_c))"}
    say: "{temperature_c} °C gives fT = {rod_end_heat_factor}, for the housing and for the life."

  - id: fluro.life.greased-regularly
    when: liner == "fluro_bronze" and moving and regreased and oil_holes
    set: {fluro_greasing_factor: fluro_greasing(specific_load_mpa)}
    say: Regular greasing at {specific_load_mpa} MPa gives fV = {fluro_greasing_factor}. FLURO leaves the interval to trial.

  - id: fluro.life.one-fill
    when: guide == "fluro_k" and moving and not (liner == "fluro_bronze" and regreased and oil_holes)
    set: {fluro_greasing_factor: 1}
    source: {fluro: Table 9}
