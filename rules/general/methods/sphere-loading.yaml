# The load and the speed on a spherical bushing: IKO spherical bushings catalog, formulas 1 to 4.
# Forces are in N and lengths in mm.
format: 1

methods:
  sphere_loading:
    when: surface == "sphere"
    fallback: true
    symbols:
      Fr: radial_load_n
      Fa: axial_load_n
      Y: axial_factor
      P: force_n
      ft: capacity_factor
      Cd: dynamic_capacity_n
      Cdt: warm_capacity_n
      dk: sphere_diameter_mm
      C: outer_width_mm
      K: load_parameter_mpa
      β: half_angle_deg
      f: cycle_rate_per_min
      p: specific_load_mpa
      V: sliding_speed_m_s
    equations:
      - id: formula.equivalent-load
        when: known(Y)
        is: P = Fr + high(Y) * Fa
        source: {iko: formula 2}

      - {shown: false, when: known(peak_load_n) and known(Y), is: peak_force_n = peak_load_n + high(Y) * Fa}
      - {shown: false, when: not known(peak_load_n), is: peak_force_n = P}

      - id: formula.specific-load
        when: known(Y) and low(ft) > 0
        is:
          - Cdt = low(ft) * Cd
          - p = 100 * P / Cdt
        source: {iko: formulas 1 and 3}

      # A data sheet has no factors. Its bearing is rated under a radial load alone, on its projected area
      # unless it declares the K of its load rating.
      - {shown: false, when: not has_design_rules and not known(Y) and Fa <= 0, is: P = Fr}
      - {shown: false, when: not has_design_rules and not known(Y) and Fa <= 0 and known(peak_load_n), is: peak_force_n = peak_load_n}

      - id: formula.specific-load
        when: not has_design_rules and not known(Y) and known(K)
        is: p = K * P / Cd
        source: Definition

      - id: formula.specific-load
        when: not has_design_rules and not known(Y) and not known(K)
        is: p = P / (dk * C)
        source: The load on the projected area

      - {shown: false, is: sliding_diameter_mm = dk}

      - id: formula.sliding-speed
        when: motion != "static" and known(β)
        is: V = 5.82e-4 * dk * β * f / 1000
        source: {iko: formula 4}

      - id: formula.sliding-speed
        when: motion != "static" and not known(β) and not has_design_rules
        is: V = pi * dk * mean_speed_rpm / 60000
        source: The mean speed on the sphere
