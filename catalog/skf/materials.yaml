# SKF's composite materials, model-transcribed.
format: 1

handbooks:
  skf: SKF Composite plain bearings (2012)

materials:
  SKF-E:
    maker: SKF
    family: metal_polymer
    guide: skf_composite
    book: skf
    sections: pp. 6, 7 and 12
    description: PTFE and MoS2 in porous bronze, on steel. For dry running.
    forms: [bush, flanged_bush, thrust_washer]
    liner: skf_ptfe
    backing: steel
    lead: undeclared
    properties:
      min_service_temperature_c: -200
      max_temperature_c: 250
      load_parameter_mpa: 80
      max_static_load_mpa: 250
      max_dynamic_load_mpa: 80
      max_speed_m_s: 2

  SKF-M:
    maker: SKF
    family: metal_polymer
    guide: skf_composite
    book: skf
    sections: pp. 6, 7 and 12
    description: POM with grease pockets, on porous bronze and steel. Greased at assembly.
    forms: [bush, thrust_washer]
    liner: skf_pom
    backing: steel
    lead: undeclared
    properties:
      min_service_temperature_c: -40
      max_temperature_c: 110
      load_parameter_mpa: 120
      max_static_load_mpa: 250
      max_dynamic_load_mpa: 120
      max_speed_m_s: 2.5
