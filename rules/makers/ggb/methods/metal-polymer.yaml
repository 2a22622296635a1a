# The life of a turning or swinging DU or DP4 bearing: GGB DU handbook (2023), 3.8, and GGB DP4
# handbook (2025), 4.4. Forces are in N, lengths in mm, loads in MPa and speeds in 1/min.
format: 1

methods:
  metal_polymer:
    symbols:
      F: force_n
      N: mean_speed_rpm
      p: specific_load_mpa
      p_lim: load_limit_mpa
      p_slow: creep_load_limit_mpa
      B: land_mm               # a bore's length; a ring's outside less its inside diameter
      C: wear_constant
      aT: temperature_factor
      aM: shaft_factor
      aB: size_factor
      aL: life_correction_h
      aC: sizing_factor
      LH: wear_h
    needs: [aT, aM, C, aL, aC, aB, p_lim, pv_mpa_m_s]
    equations:
      - id: formula.high-load-factor
        when: not creeping
        is: aE = max(0, (p_lim - p) / p_lim)
        source: &high_load {du: equation 3.8.4, dp4: equation 4.4.4}

      - id: formula.high-load-factor
        when: creeping
        is: aE = max(0, 1 - p / p_slow)
        note: In slow, intermittent movement, p_lim may be as high as the static limit.
        source: *high_load

      # An overload leaves aE at zero, and so no life.
      - id: formula.modified-pu
        name: Modified pU
        when: surface == "bore"
        is: pU = 5.25e-5 * F * N / (aE * B * aT * aM * aB)
        unit: MPa·m/s
        may_be_unlimited: true
        source: {du: equation 3.8.5, dp4: equation 4.4.5}

      - id: formula.modified-pu
        name: Modified pU
        when: surface == "flange"
        is: pU = 6.5e-4 * F * N / (aE * B * aT * aM * aB)
        unit: MPa·m/s
        may_be_unlimited: true
        source: {du: equation 3.8.6, dp4: equation 4.4.6}

      - id: formula.modified-pu
        name: Modified pU
        when: surface == "face"
        is: pU = 3.34e-5 * F * N / (aE * B * aT * aM * aB)
        unit: MPa·m/s
        may_be_unlimited: true
        source: {du: equation 3.8.7, dp4: equation 4.4.7}

      - id: formula.wear-life
        name: Wear life
        is: LH = max(0, C / pU - aL) * aC
        source: {du: equations 3.8.9 to 3.8.13, dp4: equations 4.4.9 to 4.4.13}

      # In a mixed duty these add up, and aL is taken off once.
      - shown: false
        when: time_share < 1
        is:
          - gross_wear_h = C / pU * aC
          - wear_allowance_h = aL * aC
