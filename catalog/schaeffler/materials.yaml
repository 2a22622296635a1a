# Schaeffler's (INA) materials, model-transcribed. Where two editions differ, the safe figure stands.
format: 1

handbooks:
  ina238: Schaeffler Catalogue 238 (2008)
  hg1: Schaeffler HG 1 (2014)

materials:
  INA-STEEL:
    maker: Schaeffler
    family: spherical
    guide: ina_greased
    book: ina238
    sections: pp. 20, 47 and 97
    description: A steel-on-steel spherical bearing. For alternating and shock loads, regreased.
    forms: [spherical, rod_end, angular_contact, spherical_thrust]
    liner: phosphated_steel
    backing: steel
    lead: undeclared
    properties:
      min_service_temperature_c: -60
      max_temperature_c: 200
      load_parameter_mpa: 100
      max_dynamic_load_mpa: 100
      max_speed_m_s: 0.1
      max_pv_mpa_m_s: 0.4

  INA-BRONZE:
    maker: Schaeffler
    family: spherical
    guide: ina_greased
    book: ina238
    sections: pp. 20, 47 and 98
    description: A steel-on-bronze spherical bearing, greased. For small shafts and more heat.
    forms: [spherical, rod_end]
    liner: bronze
    backing: bronze
    lead: undeclared
    properties:
      min_service_temperature_c: -60
      max_temperature_c: 250
      load_parameter_mpa: 50
      max_dynamic_load_mpa: 50
      max_speed_m_s: 0.1
      max_pv_mpa_m_s: 0.4

  INA-ELGOGLIDE:
    maker: Schaeffler
    family: spherical
    guide: ina_dry
    book: ina238
    sections: pp. 20, 47 and 64, and HG 1 (2014), p. 50
    description: A spherical bearing lined with PTFE fabric. For heavy loads, dry.
    forms: [spherical, rod_end, angular_contact, spherical_thrust]
    liner: elgoglide
    backing: steel
    lead: undeclared
    properties:
      min_service_temperature_c: -40   # HG 1; the older catalog has -50
      max_temperature_c: 150
      load_parameter_mpa: 300
      max_dynamic_load_mpa: 300
      max_changing_load_mpa: 100
      max_speed_m_s: 0.296
      max_pv_mpa_m_s: 6.9

  INA-PTFE-COMPOSITE:
    maker: Schaeffler
    family: spherical
    guide: ina_dry
    book: ina238
    sections: pp. 20, 47 and 66, and HG 1 (2014), p. 50
    description: A small spherical bearing lined with PTFE on sintered bronze. For steady loads, dry.
    forms: [spherical, rod_end]
    liner: ptfe_composite
    backing: steel
    lead: undeclared
    properties:
      min_service_temperature_c: -50
      max_temperature_c: 200
      load_parameter_mpa: 100
      max_dynamic_load_mpa: 100
      max_changing_load_mpa: 60
      max_speed_m_s: 0.398
      max_pv_mpa_m_s: 2

  INA-PTFE-FILM:
    maker: Schaeffler
    family: spherical
    guide: ina_dry
    book: ina238
    sections: pp. 20, 47 and 67, and HG 1 (2014), p. 50
    description: A small spherical bearing lined with PTFE in bronze mesh, in a brass ring. Dry.
    forms: [spherical, rod_end]
    liner: ptfe_film
    backing: bronze   # brass, which corrodes aluminium in the same way
    lead: undeclared
    properties:
      min_service_temperature_c: -50
      max_temperature_c: 200
      load_parameter_mpa: 100
      max_dynamic_load_mpa: 100
      max_changing_load_mpa: 50
      max_speed_m_s: 0.21
      max_pv_mpa_m_s: 1.2

  INA-PTFE-FILM-STAINLESS:
    maker: Schaeffler
    family: spherical
    guide: ina_dry
    book: ina238
    sections: p. 67, and HG 1 (2014), pp. 50, 219 and 220
    description: A stainless rod end lined with PTFE in bronze mesh. Dry.
    forms: [rod_end]
    liner: ptfe_film
    backing: stainless
    lead: undeclared
    properties:
      min_service_temperature_c: -10
      max_temperature_c: 80
      load_parameter_mpa: 100
      max_dynamic_load_mpa: 100
      max_changing_load_mpa: 50
      max_speed_m_s: 0.21
      max_pv_mpa_m_s: 1.2

  INA-ZGB:
    maker: Schaeffler
    family: fiber
    guide: ina_dry
    book: ina238
    sections: pp. 20, 47 and 72, and HG 1 (2014), pp. 50 and 342
    description: A steel bush lined with ELGOGLIDE PTFE fabric. For very heavy pivots, dry.
    forms: [bush]
    liner: elgoglide
    backing: steel
    lead: undeclared
    properties:
      min_service_temperature_c: -40   # HG 1; the older catalog has -50
      max_temperature_c: 150
      load_parameter_mpa: 300
      max_static_load_mpa: 300         # HG 1; the older catalog has 400
      max_dynamic_load_mpa: 300
      max_changing_load_mpa: 100
      max_speed_m_s: 0.296
      max_pv_mpa_m_s: 6.9

  E40:
    maker: Schaeffler
    family: metal_polymer
    guide: ina_wrapped
    book: hg1
    sections: pp. 290 and 291
    description: PTFE in porous bronze, on steel. Lead-free, for dry running.
    forms: [bush, flanged_bush, thrust_washer]
    liner: e40
    backing: steel
    lead: none
    properties:
      min_service_temperature_c: -200
      max_temperature_c: 280
      max_static_load_mpa: 250
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 1.8
      max_intermittent_pv_mpa_m_s: 3.6
      expansion_along_ppm_k: 11

  E40-B:
    maker: Schaeffler
    family: metal_polymer
    guide: ina_wrapped
    book: hg1
    sections: pp. 289 to 291
    description: E40 on a bronze back, which resists corrosion and is not magnetic.
    forms: [bush, flanged_bush, thrust_washer]
    liner: e40
    backing: bronze
    lead: none
    properties:
      min_service_temperature_c: -200
      max_temperature_c: 280
      max_static_load_mpa: 250
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 1.8
      max_intermittent_pv_mpa_m_s: 3.6
      expansion_along_ppm_k: 17

  E50:
    maker: Schaeffler
    family: metal_polymer
    guide: ina_wrapped
    book: hg1
    sections: pp. 347 and 348
    description: POM with grease pockets, on porous bronze and steel. Lead-free, for grease or oil.
    forms: [bush, thrust_washer]
    liner: e50
    backing: steel
    lead: none
    properties:
      min_service_temperature_c: -40
      max_temperature_c: 110
      max_static_load_mpa: 140
      max_dynamic_load_mpa: 70
      max_speed_m_s: 2.5
      max_pv_mpa_m_s: 3
      expansion_along_ppm_k: 11
