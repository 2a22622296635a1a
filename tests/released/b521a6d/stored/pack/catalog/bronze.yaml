# A made-up material: do not design to it. rules/bronze.yaml judges it.
format: 1

handbooks:
  example: Example bronze data sheet (2026)

materials:
  EXAMPLE-BRONZE:
    maker: Example
    family: bronze
    book: example
    sections: page 1
    description: A made-up bronze with graphite plugs.
    forms: [bush]
    liner: plugged_bronze
    backing: none
    lead: none
    properties:
      min_service_temperature_c: -40
      max_temperature_c: 300
      max_static_load_mpa: 100
      max_pv_mpa_m_s: 1.5
