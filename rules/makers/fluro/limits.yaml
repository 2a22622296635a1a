# What FLURO prints beyond its materials' limits, which the general rules enforce. The housing is judged
# in general/rod-ends.yaml, and dirt as for any sphere of its kind.
format: 1

rules:
  - id: fluro.edition
    when: guide == "fluro_k"
    verdict: info
    say: "Judged by the {handbook}: confirm the part and its life with {maker}'s current catalog."
    source: "{handbook}"

  - id: fluro.load.axial-share
    topic: load
    when: guide == "fluro_k" and axial_load_n > 0 and radial_load_n > 0
    require: axial_ratio <= 0.5
    verdict: review
    say: An axial load of {value} times the radial load against the {limit} at which FLURO's table ends.
    source: {fluro: Table 2}

  - id: fluro.load.past-the-table
    when: guide == "fluro_k" and radial_load_n > 0 and axial_load_n > 0.5 * radial_load_n
    set: {wear_is_ceiling: true}
    source: {fluro: Table 2}

  - id: fluro.load.lasting
    topic: housing
    when: guide == "fluro_k" and not moving and not rod_end_load_changes and known(rod_end_limit_n)
    require: peak_force_n <= 0.8 * rod_end_limit_n
    verdict: caution
    say: A standing load of {value} N against the {limit} N that may act indefinitely.
    source: {fluro: p. 21}

  # A lined rod end's housing can be weaker than its liner, and the least C/F then holds for the housing too.
  - id: fluro.load.weaker-housing
    topic: housing
    when: liner == "fluro_ptfe" and moving and housing_capacity_n < dynamic_capacity_n
    require: force_n <= housing_capacity_n / 1.75
    verdict: reject
    say: A load of {value} N in movement against {limit} N, the housing's rating over 1.75.
    source: {fluro: pp. 18 and 23}

  - id: fluro.load.changing
    topic: fatigue
    when: guide == "fluro_k" and (changing_load or shock_loaded)
    verdict: info
    say: FLURO rates {material} for a load that changes or comes in pulses, by a lower limit on its housing.
    source: {fluro: pp. 18 and 21}

  - id: fluro.speed.swinging
    topic: speed
    when: guide == "fluro_k" and motion == "oscillating"
    require: sliding_speed_m_s <= 0.25
    verdict: reject
    say: A sliding speed of {value} m/s against a maximum of {limit} m/s in a swing.
    source: &speeds {fluro: Table 5}

  - id: fluro.speed.turning
    topic: speed
    when: guide == "fluro_k" and motion == "rotating" and not intermittent
    verdict: review
    say: "FLURO allows its rod ends to turn only briefly: ask it about steady rotation."
    source: *speeds

  - id: fluro.grease.forbidden
    topic: lubricant
    when: liner == "fluro_ptfe" and lubricated
    verdict: reject
    say: "{material} must not be lubricated."
    source: &lubrication {fluro: p. 17}

  - id: fluro.grease.not-renewed
    topic: lubricant
    when: liner == "fluro_bronze" and moving and greased and not regreased
    verdict: caution
    say: "{material} needs fresh grease at intervals; this life is for the first fill alone."
    source: *lubrication

  - id: fluro.grease.liquid
    topic: lubricant
    when: guide == "fluro_k" and bath != "none"
    verdict: review
    say: "FLURO rates its rod ends in no liquid: ask it about {lubricant}."
    source: *lubrication

  - id: fluro.corrosion
    topic: corrosion
    when: guide == "fluro_k" and wet and (backing == "steel" or soaked)
    verdict: review
    say: "For a damp place FLURO offers its stainless series (GIRS, GIRSW), and it rates none in a liquid: ask it about {material} here."
    source: {fluro: pp. 17 and 46}

  - id: fluro.drawing.shaft
    drawing: true
    when: guide == "fluro_k"
    verdict: info
    say: Under a high load make the pin k6, so that the ring cannot slip on it.
    source: {fluro: p. 15}

  - id: fluro.drawing.grease
    drawing: true
    when: liner == "fluro_bronze"
    verdict: info
    say: Grease it at assembly. FLURO recommends a white paste up to 110 °C, and a high-temperature paste above.
    source: *lubrication
