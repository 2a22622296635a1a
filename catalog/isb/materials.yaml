# ISB's bronze bushes, model-transcribed. The catalog prints limits and no life method. A limit that it
# leaves out is left out here, so a duty that needs it gets review.
format: 1

handbooks:
  isb: ISB bushes catalog 1.03.15 (German and Russian edition)

properties:
  max_oiled_speed_m_s: {unit: m/s, means: The highest sliding speed in oil.}
  max_oiled_pv_mpa_m_s: {unit: MPa·m/s, means: The highest PV in oil.}

materials:
  ISB-BNZ:
    <<: &isb {maker: ISB, family: bronze, guide: isb_bronze, book: isb, backing: none}
    kind: sintered_bronze
    liner: sintered_bronze
    sections: pp. 33 and 34
    description: >-
      Sintered bronze CuSn6Zn6Pb3, soaked in oil. A name such as BNZ 10x14x20 is our description,
      not ISB's number.
    forms: [bush]
    lead: present
    tolerates: [oil, water]
    properties:   # one load is printed, of no stated kind
      min_service_temperature_c: -80
      max_temperature_c: 160
      max_static_load_mpa: 35
      max_dynamic_load_mpa: 35

  ISB-090:
    <<: *isb
    kind: wrapped_bronze
    liner: wrapped_bronze
    sections: pp. 46 and 47
    description: >-
      Wrapped bronze CuSn8P0.3 with pockets, for lithium grease or oil. A name such as 090 10x12x10 is
      our description, not ISB's number.
    forms: [bush, flanged_bush]
    lead: undeclared
    needs_lubricant: true
    properties:   # no PV is printed for grease, and the 75 MPa·m/s in oil on p. 84 is not credible
      min_service_temperature_c: -40
      max_temperature_c: 150
      max_static_load_mpa: 150
      max_dynamic_load_mpa: 60
      max_speed_m_s: 2.5

  ISB-BG1:
    <<: *isb
    kind: plugged_bronze
    liner: plugged_bronze
    sections: pp. 63 and 64
    description: >-
      High-tensile brass CuZn25Al6Fe3Mn3 with graphite plugs, dry or in oil. A name such as BG1 20x28x20
      is our description, not ISB's number.
    forms: [bush, flanged_bush, thrust_washer]
    lead: undeclared
    tolerates: [oil, water, changing load]
    properties:   # one load is printed, of no stated kind, and no lowest temperature
      max_temperature_c: 300
      max_static_load_mpa: 100
      max_dynamic_load_mpa: 100
      max_speed_m_s: 0.4
      max_pv_mpa_m_s: 1.8
      max_oiled_speed_m_s: 5
      max_oiled_pv_mpa_m_s: 3.8

row_relations:
  isb:
    series: isb-.*
    number: (?:BNZ|090|BG1|BG1-F) (\d+(?:\.\d)?)x([\d.]+)x([\d.]+)
    spells: {inside_diameter_mm: 1, outside_diameter_mm: 1, length_mm: 1}
