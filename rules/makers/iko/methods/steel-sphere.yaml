# The life of a steel-on-steel spherical bushing: IKO spherical bushings catalog, formulas 5 and 6.
# Forces are in N and lengths in mm.
format: 1

methods:
  steel_sphere:
    symbols:
      P: force_n
      ft: capacity_factor
      Cd: dynamic_capacity_n
      dk: sphere_diameter_mm
      β: half_angle_deg
      f: cycle_rate_per_min
      b1: direction_factor
      b2: grease_factor
      b3: speed_factor
      Lh: wear_h
    needs: [b1, b2, b3, ft, pv_mpa_m_s]
    equations:
      - id: formula.wear-life
        name: Wear life
        is:
          - G = 318000 * b1 * b2 * b3 / (sqrt(dk) * β) * (ft * Cd / P)**2
          - Lh = G / (60 * f)
        unit: [cycles, h]
        source: {iko: formulas 5 and 6}
