# Made-up materials with no rule of their own, to try the general layer and the kinds.
format: 1

handbooks:
  acme: Acme data sheets (2026)

materials:
  POLY: &plain
    maker: Acme
    family: thermoplastic
    book: acme
    sections: page 1
    description: Made up.
    forms: [bush, flanged_bush, thrust_washer, plate]
    liner: polymer
    backing: none
    lead: none
    properties:
      min_service_temperature_c: -40
      max_temperature_c: 130
      max_static_load_mpa: 80
      max_dynamic_load_mpa: 40
      max_changing_load_mpa: 20
      max_speed_m_s: 1.0
      max_pv_mpa_m_s: 0.42
      max_intermittent_pv_mpa_m_s: 0.84
  BARE: {<<: *plain, forms: [bush], properties: {max_temperature_c: 130}}
  CAST:
    <<: *plain
    family: bronze
    kind: bronze
    forms: [bush]
    needs_lubricant: true
    tolerates: [water, dirt, changing load]
    properties: &limits
      min_service_temperature_c: -40
      max_temperature_c: 200
      max_static_load_mpa: 250
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2
      max_pv_mpa_m_s: 1.5
  SLICK: &lined {<<: *plain, family: lined, forms: [bush], kind: ptfe, backing: steel, properties: *limits}
  SLICK-B: {<<: *lined, kind: ptfe_on_bronze, backing: bronze}
  ACETAL: {<<: *lined, kind: pom}
  WRAP: {<<: *lined, kind: wound, backing: glass_epoxy}
  BALL: &sphere
    <<: *plain
    family: spherical
    guide: acme
    kind: steel_sphere
    forms: [spherical]
    properties: &sphere_limits {min_service_temperature_c: -30, max_temperature_c: 150, max_speed_m_s: 0.1, max_pv_mpa_m_s: 0.4}
  GLIDE: {<<: *sphere, kind: ptfe_sphere, properties: {<<: *sphere_limits, load_parameter_mpa: 100}}
