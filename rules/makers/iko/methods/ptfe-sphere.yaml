# The life of a spherical bushing with a PTFE liner: IKO spherical bushings catalog, formulas 7 and 8.
format: 1

methods:
  # Formula 7 turned round, for someone who has the graph of S to hand.
  ptfe_sphere_distance:
    when: life_method == "ptfe_sphere"
    symbols: {V: sliding_speed_m_s, b1: direction_factor}
    needs: [b1, pv_mpa_m_s]
    equations:
      - {shown: false, when: known(required_hours), is: hours = required_hours * time_share}
      - {shown: false, when: not known(required_hours), is: hours = 1000}

      - id: formula.distance-needed
        name: Sliding distance needed
        is: S = 60 * hours * 1000 * V / (16.67 * low(b1))
        unit: m
        note: Read S at p = {specific_load_mpa} MPa off Fig. 5, and send it in overrides for a life that is not assumed.
        source: {iko: formula 7}

  ptfe_sphere:
    symbols:
      V: sliding_speed_m_s     # the catalog's is in mm/s
      f: cycle_rate_per_min
      b1: direction_factor
      S: sliding_distance_m
      Lh: wear_h
    needs: [b1, S, capacity_factor, pv_mpa_m_s]
    equations:
      - id: formula.wear-life
        name: Wear life
        is:
          - G = 16.67 * b1 * S * f / (1000 * V)
          - Lh = G / (60 * f)
        unit: [cycles, h]
        source: {iko: formulas 7 and 8}
