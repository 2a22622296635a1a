# What heat does to the life of GGB's materials, and where GGB asks to be consulted.
format: 1

facts:
  temperature_factor: {type: band, symbol: aT, within: [0.01, 5], means: The temperature factor of a life.}

tables:
  metal_polymer_dry_heat:   # DP4's Table 10 is the same
    source: GGB DU handbook (2023), Table 6
    by: cooling
    at: [25, 60, 100, 150, 200, 280]
    rows:
      average: [1.0, 0.8, 0.6, 0.4, 0.2, 0.1]
      poor: [0.5, 0.4, 0.3, 0.2, 0.1]
      non_metallic: [0.3, 0.3, 0.2, 0.1]
      intermittent: [2.0, 1.6, 1.2, 0.8, 0.4, 0.2]
    above: falls

  du_immersed_heat:
    source: GGB DU handbook (2023), Table 6
    by: bath
    at: [25, 60, 100, 150, 200, 280]
    rows:
      water: [2.0, 1.5, 0.6]
      water_and_dry: [0.2, 0.1]
      other_liquid: [1.5, 1.2, 0.9, 0.6, 0.3, 0.1]
      lubricant: [3.0, 2.5, 2.0, 1.5]
    above: falls

curves:
  # The tables begin at 25 °C and the graphs at room temperature. Ordinary frost takes their first
  # value; deep cold does too, but as our assumption.
  deep_cold:
    source: Our assumption
    below: {low: 1, high: 1}
    points: {-50: 1}
    above: {low: 1, high: 1, basis: printed}

  wound_liner_heat:
    source: GGB fiber composite handbook (2025), Fig. 11
    basis: rebuilt
    below: {low: 1, high: 1}
    points:
      -50: 1.0
      49: 1.0
      75: {value: [0.9, 1.0], basis: assumed}
      160: {value: [0.3, 1.0], basis: assumed}
    above: falls

  tape_liner_heat:
    source: GGB fiber composite handbook (2025), Fig. 11
    basis: rebuilt
    below: {low: 1, high: 1}
    points:
      -50: 1.0
      25: 1.0
      75: 0.9
      205: {value: [0.1, 0.9], basis: assumed}
    above: falls

rules:
  - id: temperature.near-max
    topic: temperature
    when: >
      (guide == "fiber" or known(cyclic_life_factor)) and known(max_temperature_c)
      and temperature_c > max_temperature_c - 10 and temperature_c <= max_temperature_c
    verdict: review
    basis: assumed   # the handbook does not say how near is near
    say: "{temperature_c} °C is within 10 K of the limit of {max_temperature_c} °C, where GGB asks to be consulted."
    source: GGB fiber composite handbook (2025), 5.5

  - id: temperature.near-flat-max
    topic: temperature
    when: hot_when_flat and form != "bush"
    require: temperature_c <= max_flat_temperature_c - 10
    verdict: review
    basis: assumed
    say: "{value} °C against the {limit} °C past which flat {material} is within 10 K of its limit, where GGB asks to be consulted."
    source: GGB fiber composite handbook (2025), 5.5

  - id: temperature.dry-factor
    when: guide == "metal_polymer" and moving and bath == "none"
    set: {temperature_factor: "metal_polymer_dry_heat(cooling, temperature_c) * deep_cold(temperature_c)"}
    say: "{temperature_c} °C gives aT = {temperature_factor} (row: dry, {cooling})."
    source: {du: Table 6, dp4: Table 10}

  - id: temperature.du-immersed-factor
    when: book == "du" and moving and bath != "none"
    set: {temperature_factor: "du_immersed_heat(bath, temperature_c) * deep_cold(temperature_c)"}
    say: "{temperature_c} °C gives aT = {temperature_factor} in {lubricant}."
    source: GGB DU handbook (2023), Table 6

  - id: temperature.dp4-immersed-factor
    when: book == "dp4" and moving and bath not in ["none", "water_and_dry"]
    set: {temperature_factor: "metal_polymer_dry_heat(cooling, temperature_c) * deep_cold(temperature_c)"}
    say: "{temperature_c} °C gives aT = {temperature_factor}, from the row for dry running ({cooling}), as none is printed for a liquid."
    source: GGB DP4 handbook (2025), Table 10 and 5.4

  - id: temperature.dp4-hot-water
    topic: temperature
    when: guide == "metal_polymer" and moving and bath == "water" and temperature_c > 100
    verdict: review
    say: No factor is printed for water at {temperature_c} °C; DU's row ends at 100 °C.
    source: GGB DP4 handbook (2025), Table 10, and GGB DU handbook (2023), Table 6

  - id: temperature.dp4-water-and-dry-factor
    when: book == "dp4" and moving and bath == "water_and_dry"
    set: {temperature_factor: "du_immersed_heat(bath, temperature_c)"}
    basis: assumed
    say: "{temperature_c} °C gives aT = {temperature_factor}, taken from DU's row for water and dry by turns."
    source: GGB DU handbook (2023), Table 6

  - id: temperature.wound-factor
    when: life_method == "fiber" and liner == "wound"
    set: {temperature_factor: wound_liner_heat(temperature_c)}
    say: "{temperature_c} °C gives aT = {temperature_factor}."

  - id: temperature.tape-factor
    when: life_method == "fiber" and liner == "tape"
    set: {temperature_factor: tape_liner_heat(temperature_c)}
    say: "{temperature_c} °C gives aT = {temperature_factor}."

  - id: maxima.hot-and-fast
    topic: temperature
    when: (hot or hot_when_flat and form != "bush") and moving and guide == "fiber"
    require: sliding_speed_m_s <= 0.8 * max_speed_m_s
    verdict: review
    basis: assumed
    say: At {temperature_c} °C, near the top temperature, {value} m/s against the {limit} m/s past which the speed is near its top too.
    source: GGB fiber composite handbook (2025), 3.2
