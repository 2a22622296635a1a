# The life of a DU or DP4 slideway: GGB DU handbook (2023), 3.8, and GGB DP4 handbook (2025), 4.4.
# Forces are in N, lengths in mm, loads in MPa and speeds in m/s.
format: 1

methods:
  slideway:
    symbols:
      F: force_n
      U: sliding_speed_m_s
      p_lim: load_limit_mpa
      p_slow: creep_load_limit_mpa
      L: land_mm
      W: land_width_mm
      stroke: stroke_mm
      C: wear_constant
      aT: temperature_factor
      aM: shaft_factor
      aL: life_correction_h
      aC: sizing_factor
      LH: wear_h
    needs: [aT, aM, C, aL, aC, p_lim, pv_mpa_m_s]
    equations:
      - id: formula.slideway-area
        when: not creeping
        is: aE1 = max(0, L * W - F / p_lim)
        unit: mm²
        source: {du: equation 3.8.14, dp4: equation 4.4.16}

      - id: formula.slideway-area
        when: creeping
        is: aE1 = max(0, L * W - F / p_slow)
        unit: mm²
        note: In slow, intermittent movement, p_lim may be as high as the static limit.
        source: {du: equation 3.8.14, dp4: equation 4.4.16}

      - id: formula.slideway-speed
        is: aE2 = C * aT * aM / (F * U)
        source: {du: equation 3.8.15, dp4: equation 4.4.17}

      # The pad's area over the area that it sweeps.
      - id: formula.slideway-contact
        is: aE3 = L / (L + stroke)
        source: {du: equation 3.8.16, dp4: equation 4.4.18}

      - id: formula.wear-life
        name: Wear life
        is: LH = max(0, aE1 * aE2 * aE3 - aL) * aC
        source: {du: equation 3.8.17, dp4: equation 4.4.19}

      # In a mixed duty these add up, and aL is taken off once.
      - shown: false
        when: time_share < 1
        is:
          - gross_wear_h = aE1 * aE2 * aE3 * aC
          - wear_allowance_h = aL * aC
