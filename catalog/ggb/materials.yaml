# GGB's materials, model-transcribed. docs/handbooks.md lists the misprints that were corrected.
format: 1

handbooks:
  du: GGB DU handbook (2023)
  dp4: GGB DP4 handbook (2025)
  fiber: GGB fiber composite handbook (2025)

# In `chart`, GGB's comparison chart, 3 is excellent, 2 is good, and 1 is fair or not recommended:
# our copy lost the colour that tells which.
materials:
  DU:
    maker: GGB
    family: metal_polymer
    book: du
    sections: Tables 1, 2 and 5
    description: PTFE and lead in porous bronze, on steel. For dry running.
    forms: [bush, flanged_bush, thrust_washer, flanged_washer, plate]
    liner: ptfe_lead
    backing: steel
    lead: present
    properties:
      min_service_temperature_c: -200
      max_temperature_c: 280
      max_static_load_mpa: 250
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 1.8
      max_intermittent_pv_mpa_m_s: 3.6
      compressive_strength_mpa: 350
      expansion_along_ppm_k: 11
      expansion_across_ppm_k: 30
      thermal_conductivity_w_m_k: 40
      min_surface_resistance_ohm: 1
      max_surface_resistance_ohm: 10
      max_neutron_dose_nvt: 2e15
      max_gamma_dose_gy: 1e6

  DU-B:
    maker: GGB
    family: metal_polymer
    book: du
    sections: Tables 1, 2 and 5
    description: DU on a bronze back, which resists corrosion and is not magnetic.
    forms: [bush, flanged_bush, thrust_washer, flanged_washer, plate]
    liner: ptfe_lead
    backing: bronze
    lead: present
    properties:
      min_service_temperature_c: -200
      max_temperature_c: 280
      max_static_load_mpa: 140
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 1.8
      max_intermittent_pv_mpa_m_s: 3.6
      compressive_strength_mpa: 300
      expansion_along_ppm_k: 18
      expansion_across_ppm_k: 36
      thermal_conductivity_w_m_k: 60
      min_surface_resistance_ohm: 1
      max_surface_resistance_ohm: 12
      max_neutron_dose_nvt: 2e15
      max_gamma_dose_gy: 1e6

  DP4:
    maker: GGB
    family: metal_polymer
    book: dp4
    sections: Tables 1 and 9
    description: Filled PTFE in porous bronze, on steel. Lead-free, for oil or light dry duty.
    forms: [bush, flanged_bush, thrust_washer, flanged_washer, plate]
    liner: filled_ptfe
    backing: steel
    lead: none
    properties:
      min_service_temperature_c: -200
      max_temperature_c: 280
      max_static_load_mpa: 250
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 0.5
      max_intermittent_pv_mpa_m_s: 1.0
      compressive_strength_mpa: 350
      expansion_along_ppm_k: 11
      expansion_across_ppm_k: 30

  DP4-B:
    maker: GGB
    family: metal_polymer
    book: dp4
    sections: Tables 1 and 9
    description: DP4 on a bronze back, which resists corrosion.
    forms: [bush, flanged_bush, thrust_washer, flanged_washer, plate]
    liner: filled_ptfe
    backing: bronze
    lead: none
    properties:
      min_service_temperature_c: -200
      max_temperature_c: 280
      max_static_load_mpa: 140
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 0.5
      max_intermittent_pv_mpa_m_s: 1.0
      compressive_strength_mpa: 300
      expansion_along_ppm_k: 18
      expansion_across_ppm_k: 36

  GAR-MAX:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2, Tables 1, 2 and 6, and 6
    description: Wound PTFE fiber on glass and epoxy. For heavy, slow pivots.
    forms: [bush]
    liner: wound
    backing: glass_epoxy
    lead: undeclared
    properties:
      min_service_temperature_c: -195
      max_temperature_c: 160
      max_static_load_mpa: 210
      max_dynamic_load_mpa: 140
      max_speed_m_s: 0.13
      max_pv_mpa_m_s: 1.05
      max_edge_stress_mpa: 345
      cyclic_life_factor: 3.8e6
      compressive_strength_mpa: 414
      expansion_along_ppm_k: 12.6
      expansion_axial_ppm_k: 27.0
      specific_gravity: 1.87
    chart: {load: 3, shock: 2, speed: 1, contamination: 3, misalignment: 2, machinability: 1}

  GAR-FIL:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2 and Tables 1, 2 and 6
    description: PTFE tape on glass and epoxy. For more speed, heat and chemicals.
    forms: [bush]
    liner: tape
    backing: glass_epoxy
    lead: undeclared
    properties:
      min_service_temperature_c: -195
      max_temperature_c: 205
      max_static_load_mpa: 140
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 1.23
      cyclic_life_factor: 2.4e6
      compressive_strength_mpa: 379
      expansion_along_ppm_k: 12.6
      expansion_axial_ppm_k: 27.0
      specific_gravity: 1.96
    chart: {load: 3, shock: 1, speed: 3, contamination: 2, misalignment: 1, machinability: 3}

  HSG:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2, Tables 1, 2 and 6, and 6
    description: GAR-MAX with twice the static strength. For shock and misalignment.
    forms: [bush]
    liner: wound
    backing: glass_epoxy
    lead: undeclared
    properties:
      min_service_temperature_c: -195
      max_temperature_c: 160
      max_static_load_mpa: 415
      max_dynamic_load_mpa: 140
      max_speed_m_s: 0.13
      max_pv_mpa_m_s: 1.05
      max_edge_stress_mpa: 517
      cyclic_life_factor: 3.8e6
      compressive_strength_mpa: 621
      expansion_along_ppm_k: 12.6
      expansion_axial_ppm_k: 27.0
      specific_gravity: 1.87
    chart: {load: 3, shock: 3, speed: 1, contamination: 3, misalignment: 3, machinability: 1}

  MLG:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2, Tables 1, 2 and 6, and 6
    description: A cheaper wound bush, for lighter duty.
    forms: [bush]
    liner: wound
    backing: glass_epoxy
    lead: undeclared
    properties:
      min_service_temperature_c: -195
      max_temperature_c: 160
      max_static_load_mpa: 210
      max_dynamic_load_mpa: 140
      max_speed_m_s: 0.13
      max_pv_mpa_m_s: 1.05
      max_edge_stress_mpa: 345
      cyclic_life_factor: 1.4e6
      compressive_strength_mpa: 414
      expansion_along_ppm_k: 12.6
      expansion_axial_ppm_k: 27.0
      specific_gravity: 1.87
    chart: {load: 3, shock: 2, speed: 1, contamination: 2, misalignment: 1, machinability: 1}

  HPM:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2 and Tables 1 and 2
    description: A wound bush for hydropower, dry or under water.
    forms: [bush]
    liner: wound
    backing: glass_epoxy
    lead: undeclared
    properties:
      min_service_temperature_c: -195
      max_temperature_c: 160
      max_static_load_mpa: 210
      max_dynamic_load_mpa: 140
      max_speed_m_s: 0.13
      max_pv_mpa_m_s: 1.23
      compressive_strength_mpa: 345
      expansion_along_ppm_k: 12.6
      expansion_axial_ppm_k: 27.0
      specific_gravity: 1.87
    chart: {load: 3, shock: 2, speed: 1, contamination: 3, misalignment: 2, machinability: 1}

  HPMB:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2, Tables 1, 2 and 6, and 6
    description: A wound bush whose bore can be machined, dry or under water.
    forms: [bush]
    liner: wound
    backing: glass_epoxy
    lead: undeclared
    properties:
      min_service_temperature_c: -195
      max_temperature_c: 160
      max_static_load_mpa: 210
      max_dynamic_load_mpa: 140
      max_speed_m_s: 0.13
      max_pv_mpa_m_s: 1.23
      max_edge_stress_mpa: 345
      cyclic_life_factor: 3.8e6
      compressive_strength_mpa: 414
      expansion_along_ppm_k: 12.6
      expansion_axial_ppm_k: 27.0
      specific_gravity: 1.87
    chart: {load: 3, shock: 2, speed: 1, contamination: 3, misalignment: 2, machinability: 3}

  HPF:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2 and Tables 1 and 2
    description: PTFE tape on glass cloth for hydropower, dry or under water.
    forms: [bush, thrust_washer, plate]
    liner: tape
    backing: glass_epoxy
    lead: undeclared
    properties:
      min_service_temperature_c: -195
      max_temperature_c: 205
      max_flat_temperature_c: 140
      max_static_load_mpa: 140
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 1.23
      compressive_strength_mpa: 379
      expansion_along_ppm_k: 10.8
      specific_gravity: 1.9
    chart: {load: 3, shock: 1, speed: 3, contamination: 2, misalignment: 1, machinability: 3}

  MEGALIFE-XT:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2 and Tables 1 and 2
    description: A thrust washer with PTFE tape on both sides of a glass and epoxy core.
    forms: [thrust_washer]
    liner: two_sided_tape
    backing: glass_epoxy
    lead: undeclared
    properties:
      min_service_temperature_c: -195
      max_temperature_c: 175
      max_static_load_mpa: 140
      max_dynamic_load_mpa: 140
      max_speed_m_s: 0.5
      max_pv_mpa_m_s: 1.23
      compressive_strength_mpa: 207
      expansion_along_ppm_k: 12.6
      specific_gravity: 1.85
    chart: {load: 2, shock: 1, speed: 2, contamination: 2, misalignment: 1, machinability: 2}

  MULTIFIL:
    maker: GGB
    family: fiber
    book: fiber
    sections: 2 and Tables 1 and 2
    description: Filled PTFE tape to bond to machine ways.
    forms: [plate]
    liner: plain_tape
    backing: none
    lead: undeclared
    properties:
      min_service_temperature_c: -200
      max_temperature_c: 280
      max_static_load_mpa: 70
      max_dynamic_load_mpa: 35
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 0.32
      compressive_strength_mpa: 140
      specific_gravity: 2.37
    chart: {load: 1, shock: 1, speed: 3, contamination: 2, misalignment: 2, machinability: 3}
