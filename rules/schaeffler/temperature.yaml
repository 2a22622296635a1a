# The general rules judge each material's top temperature, and the lowest of a bush.
format: 1

rules:
  - id: ina.temperature.min
    when: book == "ina238" and family == "spherical" and not sealed
    require: min_temperature_c >= min_service_temperature_c
    verdict: reject
    say: "{value} °C at the coldest, against a minimum of {limit} °C."
    source: &table {ina238: p. 47}

  - id: ina.temperature.sealed-min
    when: book == "ina238" and sealed
    require: min_temperature_c >= -30
    verdict: reject
    say: "{value} °C at the coldest, against a minimum of {limit} °C for the seals."
    source: *table

  - id: ina.temperature.sealed-max
    when: book == "ina238" and sealed
    require: temperature_c <= 130
    verdict: reject
    say: "{value} °C against a maximum of {limit} °C for the seals."
    source: *table

  - id: ina.temperature.poor-cooling
    when: guide == "ina_wrapped" and moving and not immersed and cooling in ["poor", "non_metallic"]
    verdict: review
    say: "The life of {material} counts on a housing that carries heat away, and this one does not: ask Schaeffler."
    source: {hg1: pp. 300 and 350}

  - id: ina.temperature.needs-cooling
    when: guide == "ina_dry" and known(liner_speed_factor) and cooling in ["average", "intermittent"]
    require: liner_speed_factor >= ina_cool_speed_factor(liner)
    verdict: caution
    say: fv = {value} against the {limit} below which the shaft and the housing must carry heat away well.

  - id: ina.temperature.lacks-cooling
    when: guide == "ina_dry" and known(liner_speed_factor) and cooling in ["poor", "non_metallic"]
    require: liner_speed_factor >= ina_cool_speed_factor(liner)
    verdict: reject
    say: fv = {value} against the {limit} below which a housing like this cannot carry the heat away.
