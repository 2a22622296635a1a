# The wear at which each maker's life ends, for the clearance on the drawing. A load that changes
# direction wears both sides. The other handbooks print no figure.
format: 1

tables:
  ina_wear_allowance:   # mm, under a load from one side
    source: Schaeffler Catalogue 238 (2008), pp. 64 to 73
    by: liner
    rows: {elgoglide: 0.5, ptfe_composite: 0.15, ptfe_film: 0.25}

rules:
  - id: wear-allowance.du
    drawing: true
    when: book == "du" and surface == "bore" and moving and not full_film and load_type in ["steady", "fluctuating"]
    set: {wear_allowance_mm: 0.06}
    say: &worn By the end of its life, wear has added about {wear_allowance_mm} mm to the clearance.
    source: &du GGB DU handbook (2023), Fig. 8

  - id: wear-allowance.du-both-sides
    drawing: true
    when: book == "du" and surface == "bore" and moving and not full_film and load_type in ["alternating", "rotating"]
    set: {wear_allowance_mm: 0.12}
    basis: rebuilt
    say: *worn
    source: *du

  - id: wear-allowance.ina
    drawing: true
    when: guide == "ina_dry" and surface == "sphere" and moving and load_type in ["steady", "fluctuating"]
    set: {wear_allowance_mm: high(ina_wear_allowance(liner))}
    say: *worn

  - id: wear-allowance.ina-both-sides
    drawing: true
    when: guide == "ina_dry" and surface == "sphere" and moving and load_type in ["alternating", "rotating"]
    set: {wear_allowance_mm: 2 * high(ina_wear_allowance(liner))}
    say: *worn
