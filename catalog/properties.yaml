# The properties that a material may have. Each is a fact that rules can read, as is each word of a
# material. Its `lead` is "none" only where its handbook says so.
format: 1

properties:
  min_service_temperature_c: {unit: °C, means: The lowest operating temperature.}
  max_temperature_c: {unit: °C, means: The highest operating temperature.}
  max_flat_temperature_c: {unit: °C, means: The highest temperature of plates and washers.}
  max_static_load_mpa: {unit: MPa, means: The highest specific load at rest.}
  max_dynamic_load_mpa: {unit: MPa, means: The highest specific load in movement.}
  max_speed_m_s: {unit: m/s, means: The highest sliding speed.}
  max_pv_mpa_m_s: {unit: MPa·m/s, means: The highest PV in continuous running.}
  max_intermittent_pv_mpa_m_s: {unit: MPa·m/s, means: The highest PV for short periods.}
  max_edge_stress_mpa: {unit: MPa, means: The highest stress at the end of a misaligned bush.}
  cyclic_life_factor: {unit: MPa·m/s, better: higher, means: Q in the life formula of fiber bushes.}
  compressive_strength_mpa: {unit: MPa, means: "Yield strength of metal-polymer, ultimate of fiber."}
  thermal_conductivity_w_m_k: {unit: W/(m·K), means: After running in.}
  expansion_along_ppm_k: {unit: 10⁻⁶/K, means: "Thermal expansion along the surface: hoop, or lengthwise."}
  expansion_across_ppm_k: {unit: 10⁻⁶/K, means: Thermal expansion normal to the surface.}
  expansion_axial_ppm_k: {unit: 10⁻⁶/K, means: Thermal expansion along the axis of a wound bush.}
  specific_gravity: {means: Density relative to water.}
  min_surface_resistance_ohm: {unit: Ω, better: neither, means: It depends on the pressure and the contact area.}
  max_surface_resistance_ohm: {unit: Ω, better: neither, means: It depends on the pressure and the contact area.}
  max_neutron_dose_nvt: {unit: nvt, means: The highest dose of thermal neutrons.}
  max_gamma_dose_gy: {unit: Gy, means: The highest dose of gamma rays.}
  load_parameter_mpa: {unit: MPa, means: "K: the specific load at a part's dynamic load rating."}
  max_changing_load_mpa: {unit: MPa, means: The highest specific load in movement under a changing load.}
