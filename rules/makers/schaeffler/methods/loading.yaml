# The load and the speed on Schaeffler's spherical bearings and ZGB bushes. Forces are in N and lengths in mm.
format: 1

facts:
  mean_specific_load_mpa: {type: number, unit: MPa, means: The specific load at the mean of a fluctuating load.}
  whole_swing_deg: {type: number, unit: °, means: "The swing from end to end, or 180 in rotation."}

functions:
  X:   # the fit gives a little under 1 with no axial load
    of: [ratio]
    is: max(1, 0.978 * 21.546 ** ratio)
    source: Schaeffler Catalogue 238 (2008), p. 18
  X_angular:   # its two pieces meet at a ratio of 2.35
    of: [ratio]
    is: min(1.009 * 1.4714 ** ratio, max(2.501, 0.7678 * ratio + 0.6966))
    source: Schaeffler Catalogue 238 (2008), p. 18
  Y_thrust:
    of: [ratio]
    is: max(1, 0.998 * 2.6254 ** ratio)
    source: Schaeffler Catalogue 238 (2008), p. 18

methods:
  ina_loading:
    when: guide in ["ina_greased", "ina_dry"] and known(surface)
    symbols:
      Fr: radial_load_n
      Fmin: min_radial_load_n
      Fa: axial_load_n
      P: force_n
      K: load_parameter_mpa
      Cr: dynamic_capacity_n
      Ca: axial_dynamic_capacity_n
      dK: sphere_diameter_mm
      dx: sliding_diameter_mm
      β: whole_swing_deg
      f: cycle_rate_per_min
      p: specific_load_mpa
      pm: mean_specific_load_mpa
      v: sliding_speed_m_s
    equations:
      - id: formula.equivalent-load
        when: form in ["spherical", "rod_end"] and Fa > 0 and axial_ratio <= 0.3
        is: P = X(Fa / Fr) * Fr
        source: {ina238: p. 18}

      - id: formula.equivalent-load
        when: form == "angular_contact" and Fa > 0 and axial_ratio <= 3
        is: P = X_angular(Fa / Fr) * Fr
        source: {ina238: p. 18}

      - id: formula.equivalent-load
        when: form == "spherical_thrust" and Fa > 0 and Fr > 0 and axial_ratio >= 2
        is: P = Y_thrust(Fr / Fa) * Fa
        source: {ina238: p. 18}

      - {shown: false, when: form == "spherical_thrust" and Fr <= 0, is: P = Fa}
      - {shown: false, when: 'form in ["spherical", "rod_end", "angular_contact"] and Fa <= 0', is: P = Fr}

      # The duty's peak is that of its radial load, if it has one.
      - {shown: false, when: surface == "sphere" and known(peak_load_n) and Fr > 0, is: peak_force_n = P * peak_load_n / Fr}
      - {shown: false, when: surface == "sphere" and known(peak_load_n) and Fr <= 0, is: peak_force_n = peak_load_n}
      - {shown: false, when: surface == "sphere" and not known(peak_load_n), is: peak_force_n = P}

      - id: formula.specific-load
        when: form == "spherical_thrust"
        is: p = K * P / Ca
        source: {ina238: p. 21}

      - id: formula.specific-load
        when: form != "spherical_thrust" and known(Cr)
        is: p = K * P / Cr
        source: {ina238: p. 21}

      # Heat acts on the life instead.
      - {shown: false, when: surface == "sphere" and form != "spherical_thrust", is: warm_capacity_n = Cr}
      - {shown: false, when: form == "spherical_thrust", is: warm_capacity_n = Ca}

      # An alternating load counts at its top (p. 149).
      - {shown: false, when: load_type != "fluctuating" or not known(Fmin) or form == "spherical_thrust", is: pm = p}

      - id: formula.mean-load
        when: load_type == "fluctuating" and known(Fmin) and known(p) and form != "spherical_thrust" and (form == "bush" or Fa <= 0)
        is: [&mean Fm = sqrt((Fmin**2 + Fr**2) / 2), pm = p * Fm / P]
        unit: [N, MPa]
        source: {ina238: p. 19}

      - id: formula.mean-load
        when: load_type == "fluctuating" and known(Fmin) and known(p) and form == "angular_contact" and Fa > 0
        is: [*mean, pm = p * X_angular(Fa / Fm) * Fm / P]
        unit: [N, MPa]
        source: {ina238: pp. 18 and 19}

      - id: formula.mean-load
        when: load_type == "fluctuating" and known(Fmin) and known(p) and form in ["spherical", "rod_end"] and Fa > 0
        is: [*mean, pm = p * X(Fa / Fm) * Fm / P]
        unit: [N, MPa]
        source: {ina238: pp. 18 and 19}

      - {shown: false, when: motion == "rotating", is: β = 180}
      - {shown: false, when: motion == "oscillating", is: β = swing_deg}

      # f4 dK: an angular-contact or a thrust bearing rubs at less than its sphere's diameter (p. 25).
      - {shown: false, when: 'form in ["spherical", "rod_end"]', is: dx = dK}
      - {shown: false, when: form == "angular_contact", is: dx = 0.9 * dK}
      - {shown: false, when: form == "spherical_thrust", is: dx = 0.7 * dK}

      - id: formula.sliding-speed
        when: surface == "sphere" and motion in ["rotating", "oscillating"]
        is: v = 2.91e-4 * dx * β * f / 1000
        source: {ina238: "pp. 25, 65 and 97"}

rules:
  - id: ina.life.mean-or-top
    when: guide in ["ina_greased", "ina_dry"] and moving and load_type == "fluctuating" and known(min_radial_load_n)
    verdict: info
    say: The low end of the life takes the load at its top, as HG 1 does. The high end takes its mean, as the older catalog does.
    source: {ina238: p. 19, hg1: p. 37}

  - id: ina.life.least-load-unknown
    when: guide in ["ina_greased", "ina_dry"] and moving and load_type == "fluctuating" and not known(min_radial_load_n)
    verdict: info
    say: The life takes the load at its top throughout; give its least value to have it rated at its mean too.
    source: {ina238: p. 19}
