# The life of a fiber bush: GGB fiber composite handbook (2025), 5.5. Loads are in MPa.
format: 1

methods:
  fiber:
    symbols:
      P: specific_load_mpa
      p_lim: load_limit_mpa
      PV: pv_mpa_m_s
      Q: cyclic_life_factor
      n: cycle_rate_per_min    # in rotation, a cycle is a revolution
      a: length_exponent
      aT: temperature_factor
      aM: shaft_factor
      aS: finish_factor
      aB: size_factor
      LH: wear_h
    needs: [aT, aM, aS, aB, a, p_lim, PV, Q]
    equations:
      - id: formula.high-load-factor
        is: aE = max(0, (p_lim - P) / p_lim) ** a
        source: {fiber: equation 5.5.4}

      - id: formula.wear-life
        name: Wear life
        is:
          - LQ = Q / PV * aE * aT * aM * aS * aB
          - LH = LQ / (60 * n)
        unit: [cycles, h]
        source: {fiber: equations 5.5.1 to 5.5.3 and Table 6}

functions:
  # The stress at the end of a misaligned bush, with its wall taken as an elastic bed. t is the bed's
  # stiffness times the slope times the length. This is P + t/2 until the far end lifts off at
  # t = 2 P, and √(2 t P) after that.
  edge_stress:
    of: [P, t]
    is: min(t, 2 * P) / 2 + sqrt(2 * P * max(t, 2 * P)) - P
    source: Our model, in place of Figs. 18 and 19 of the GGB fiber composite handbook (2025)
