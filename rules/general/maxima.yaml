# A material's maxima cannot be used together. No maker says how near is near: we take four fifths.
format: 1

facts:
  hot: {type: flag, means: The temperature is near the material's highest.}
  hot_when_flat: {type: flag, means: The same for its plates and washers.}

rules:
  - id: maxima.hot
    when: known(max_temperature_c) and temperature_c >= 0.8 * max_temperature_c
    set: {hot: true}
    source: &note Our reading of the GGB fiber composite handbook (2025), 3.2, for every material

  - id: maxima.hot-when-flat
    when: known(max_flat_temperature_c) and temperature_c >= 0.8 * max_flat_temperature_c
    set: {hot_when_flat: true}
    source: *note

  - id: maxima.hot-and-heavy
    topic: temperature
    when: >
      (hot or hot_when_flat and form != "bush") and moving and family != "spherical"
      and known(load_limit_mpa) and known(max_dynamic_load_mpa)
    require: specific_load_mpa <= 0.8 * min(load_limit_mpa, max_dynamic_load_mpa)
    verdict: review
    basis: assumed
    say: &heavy At {temperature_c} °C, near the top temperature, {value} MPa against the {limit} MPa past which the load is near its top too.
    source: *note

  - id: maxima.hot-and-heavy-at-rest
    topic: temperature
    when: >
      (hot or hot_when_flat and form != "bush") and family != "spherical"
      and known(max_static_load_mpa) and known(wall_factor)
    require: peak_specific_load_mpa <= 0.8 * max_static_load_mpa * wall_factor
    verdict: review
    basis: assumed
    say: *heavy
    source: *note

  - id: maxima.hot-and-heavy-data-sheet
    topic: temperature
    when: >
      hot and moving and not has_design_rules and not known(load_limit_mpa)
      and known(max_dynamic_load_mpa) and known(specific_load_mpa)
    require: specific_load_mpa <= 0.8 * max_dynamic_load_mpa
    verdict: review
    basis: assumed
    say: *heavy
    source: *note

  - id: maxima.hot-and-heavy-data-sheet-at-rest
    topic: temperature
    when: hot and not has_design_rules and not known(wall_factor) and known(max_static_load_mpa) and known(specific_load_mpa)
    require: peak_specific_load_mpa <= 0.8 * max_static_load_mpa
    verdict: review
    basis: assumed
    say: *heavy
    source: *note

  - id: maxima.hot-and-heavy-sphere
    topic: temperature
    when: hot and moving and family == "spherical" and known(warm_capacity_n)
    require: force_n <= 0.8 * warm_capacity_n
    verdict: review
    basis: assumed
    say: At {temperature_c} °C, near the top temperature, {value} N against the {limit} N past which the load is near its top too.
    source: *note
