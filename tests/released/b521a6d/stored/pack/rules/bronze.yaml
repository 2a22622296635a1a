# The life method, limits and tests of a made-up material: do not design to them.
format: 1

methods:
  example_bronze:
    when: material == "EXAMPLE-BRONZE"
    source: {example: equations 1 and 2}
    symbols: {p: specific_load_mpa, U: sliding_speed_m_s, T: temperature_c, aM: shaft_factor, Lh: wear_h}
    equations:
      - name: Wear rate
        is: w = example_wear_coefficient(T) * p * U / aM
        unit: mm/h
      - id: formula.wear-life
        name: Wear life
        is: Lh = 0.2 / w

curves:
  example_wear_coefficient:   # by temperature
    source: Example bronze data sheet (2026), Fig. 1
    points: {100: 2e-4, 300: [4e-4, 8e-4]}

tables:
  example_shaft_factor:       # a shaft that is not listed gets review
    source: Example bronze data sheet (2026), Table 2
    by: shaft_material
    rows: {hardened steel: 1, carbon steel: 0.5}

rules:
  # The built-in rules check temperature, chemicals and the static load, given a wall_factor.
  - id: example.factors
    when: material == "EXAMPLE-BRONZE"
    set: {shaft_factor: example_shaft_factor(shaft_material), wall_factor: 1}
    say: A shaft of {shaft_material} gives aM = {shaft_factor}.

  - id: example.pv
    when: material == "EXAMPLE-BRONZE" and moving
    require: pv_mpa_m_s <= max_pv_mpa_m_s
    verdict: reject
    say: PV = {value} MPa·m/s against a maximum of {limit}.
    source: {example: page 1}

  - id: example.not-rated
    when: material == "EXAMPLE-BRONZE" and (misalignment_deg > 0 or lubrication != "dry" or abrasive)
    verdict: review
    say: "{material} is rated only aligned, dry and clean."
    source: {example: page 1}

tests:
  - name: The life of a cool bush
    part: EXAMPLE-B3340
    duty: &duty {motion: rotating, speed_rpm: 60, radial_load_n: 6600}
    verdict: suitable
    life_h: 964.6   # p = 5; U = 0.10367; w = 2e-4 × 5 × 0.10367 / 0.5; 0.2 / w
  - name: At 300 °C the coefficient is a band, and so is the life
    part: EXAMPLE-B3340
    duty: {<<: *duty, temperature_c: 300}
    values: {formula.wear-life: [241.1, 482.3]}
  - name: Three times the load is past the PV limit
    part: EXAMPLE-B3340
    duty: {<<: *duty, radial_load_n: 19800}
    steps: {example.pv: reject}
  - name: Nothing is known of misalignment
    part: EXAMPLE-B3340
    duty: {<<: *duty, misalignment_deg: 0.1}
    verdict: review
