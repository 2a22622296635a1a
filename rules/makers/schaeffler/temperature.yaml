# The general rules judge each material's top temperature, and the lowest of a bush.
format: 1

facts:
  needs_good_cooling: {type: flag, means: A PTFE liner makes more heat than an ordinary housing is sure to carry away.}

rules:
  - id: ina.temperature.min
    topic: temperature
    when: book == "ina238" and family == "spherical" and not sealed
    require: min_temperature_c >= min_service_temperature_c
    verdict: reject
    say: "{value} °C at the coldest, against a minimum of {limit} °C."
    source: &table {ina238: p. 47}

  - id: ina.temperature.sealed-min
    topic: temperature
    when: book == "ina238" and sealed
    require: min_temperature_c >= -30
    verdict: reject
    say: "{value} °C at the coldest, against a minimum of {limit} °C for the seals."
    source: *table

  - id: ina.temperature.sealed-max
    topic: temperature
    when: book == "ina238" and sealed
    require: temperature_c <= 130
    verdict: reject
    say: "{value} °C against a maximum of {limit} °C for the seals."
    source: *table

  - id: ina.temperature.poor-cooling
    topic: temperature
    when: guide == "ina_wrapped" and moving and not immersed and cooling in ["poor", "non_metallic"] and pv_mpa_m_s > 0.01
    verdict: review
    say: "The life of {material} counts on a housing that carries heat away, and this one does not: ask Schaeffler."
    source: {hg1: pp. 300 and 350}

  # The life method begins at 0.01 MPa·m/s. Below that we take the heat as too little to need a review.
  - id: ina.temperature.little-heat
    topic: temperature
    when: guide == "ina_wrapped" and moving and not immersed and cooling in ["poor", "non_metallic"] and pv_mpa_m_s <= 0.01
    verdict: caution
    basis: assumed
    say: The life of {material} counts on a housing that carries heat away, though pv = {pv_mpa_m_s} MPa·m/s makes very little.
    source: {hg1: pp. 300 and 350}

  - id: ina.temperature.runs-hot
    when: >
      guide == "ina_dry" and known(liner_speed_factor)
      and (liner_speed_factor < 0.8 or liner_speed_factor < 1 and liner != "elgoglide")
    set: {needs_good_cooling: true}
    source: &scope {ina238: pp. 64 to 67}

  - id: ina.temperature.needs-cooling
    topic: temperature
    when: needs_good_cooling and cooling in ["average", "intermittent"]
    verdict: caution
    say: At this load and speed, {material} needs a shaft and housing that carry heat away well.
    source: *scope

  - id: ina.temperature.lacks-cooling
    topic: temperature
    when: needs_good_cooling and cooling in ["poor", "non_metallic"]
    verdict: reject
    say: At this load and speed, {material} needs a housing that carries heat away well, and this one does not.
    source: *scope
