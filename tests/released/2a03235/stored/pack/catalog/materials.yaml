# Made-up figures.
format: 1

properties:
  shelf_life_years: {unit: years, means: How long it keeps.}

materials:
  PLANT-P:
    maker: Plant
    family: metal_polymer
    book: du
    sections: Table 1
    description: A bush that the plant has made for it.
    forms: [bush]
    liner: ptfe_lead
    backing: steel
    lead: present
    chart: {load: 2}
    properties:
      min_service_temperature_c: -50
      max_temperature_c: 200
      max_static_load_mpa: 250
      max_dynamic_load_mpa: 140
      max_speed_m_s: 2
      max_pv_mpa_m_s: 1.8
      max_intermittent_pv_mpa_m_s: 3
      shelf_life_years: 5

made_to_length:
  plant-sizes:
    codes: {GAR-MAX: PL}
    order_code: "{code}{size}-{length}"
    length_unit_mm: 1
    length_digits: 3
    ladder_step: 5
    longest_mm: 200

length_ladder: [0.5, 1, 2]
better_shaft: {finishes_um: [0.4, 0.2], hardness_hrc: 55}
made_to_order:
  bushes: [HPM]
  pads: [HPF]
  least_bore_mm: 20
  wall_mm_up_to_bore: {75: 2.5, 500: 5}
  ladder_step_mm: 5
fit:
  bore_tolerance_mm: 0.02
  washer_gap_mm: 4
  washer_gap_share: 0.25
  custom_washer_gap_mm: 1
  washer_thickness_tolerance_mm: 0.07
relations:
  dynamic_capacity_n_per_mm2: 98.07
  capacity_tolerance: 0.01
  flange_allowance_mm: 0.5
  nominal_within_mm: 0.5
