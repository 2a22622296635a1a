"""The slots that the flow reads and fills for every part. They are the same in any rulebook."""

nothing, overrides, motion, surface, full_film = range(5)
specific_load_mpa, sliding_speed_m_s, pv_mpa_m_s = range(5, 8)
wear_h, fatigue_h, wear_method = range(8, 11)
life_h, wear_life_h, limited_by, life_state = range(11, 15)
severity = 15  # of the worst finding since it was last reset
wear_is_floor, wear_is_ceiling, gross_wear_h, wear_allowance_h = range(16, 20)
fit_shaft_class, fit_housing_class, special_housing_class = range(20, 23)
shaft_reduction_mm, housing_reduction_mm, min_roughness_um, max_roughness_um = range(23, 27)
min_hardness_hrc, recess_diameter_mm, debris_grooves = range(27, 30)
housing_compression_mpa, housing_tension_mpa = range(30, 32)
friction_torque_nm, friction_force_n = range(32, 34)
