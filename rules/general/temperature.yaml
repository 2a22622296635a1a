# The temperature limits that a material declares, and how well the housing carries heat away.
format: 1

facts:
  cooling:
    type: word
    means: The row of the temperature table for dry running.
    words: [average, poor, non_metallic, intermittent]

rules:
  - id: temperature.max
    topic: temperature
    require: temperature_c <= max_temperature_c
    verdict: reject
    say: "{value} °C against a maximum of {limit} °C."
    source: &limits {du: Table 2, dp4: Table 1, fiber: 2 and Table 2, iko: Operating Temperature Range}

  - id: temperature.min
    topic: temperature
    # Only a duty below room temperature needs a lower limit to be declared.
    when: (family != "spherical" or not has_design_rules) and (known(min_service_temperature_c) or min_temperature_c < 20)
    require: min_temperature_c >= min_service_temperature_c
    verdict: reject
    say: "{value} °C at the coldest, against a minimum of {limit} °C."
    source: *limits

  - id: temperature.flat-max
    topic: temperature
    when: (known(max_flat_temperature_c) or guide == "fiber" and liner == "tape") and form != "bush"
    require: temperature_c <= max_flat_temperature_c
    verdict: reject
    say: "{value} °C against a maximum of {limit} °C for flat {material}."
    source: {fiber: "2"}

  - id: temperature.cooling-average
    when: housing_cooling == "average" and housing_kind != "non_metallic" and not intermittent
    set: {cooling: average}
    source: GGB DU handbook (2023), Table 6

  # The table credits intermittent running in an average housing only.
  - id: temperature.cooling-intermittent
    when: housing_cooling == "average" and housing_kind != "non_metallic" and intermittent
    set: {cooling: intermittent}
    source: GGB DU handbook (2023), Table 6

  - id: temperature.cooling-poor
    when: housing_cooling == "poor" and housing_kind != "non_metallic"
    set: {cooling: poor}
    source: GGB DU handbook (2023), Table 6

  - id: temperature.cooling-non-metallic
    when: housing_cooling == "non_metallic" or housing_kind == "non_metallic"
    set: {cooling: non_metallic}
    source: GGB DU handbook (2023), Table 6
