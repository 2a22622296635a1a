# Limits on the sliding speed and on pv. Past the range of a method is review, and three times past it
# is rejected (assumed); past a material's maximum is rejected.
format: 1

rules:
  - id: ina.speed.range
    topic: speed
    when: (book == "ina238" or liner == "e40" and immersed) and moving
    require: sliding_speed_m_s <= max_speed_m_s
    verdict: review
    say: A sliding speed of {value} m/s against the {limit} m/s up to which {material} is rated.
    source: &range {ina238: "pp. 64 to 67, 72, 97 and 98", hg1: pp. 291 and 299}

  - id: ina.speed.far-past-range
    topic: speed
    when: (book == "ina238" or liner == "e40" and immersed) and moving and sliding_speed_m_s > 3 * max_speed_m_s
    verdict: reject
    basis: assumed
    say: A sliding speed of {sliding_speed_m_s} m/s is over three times the {max_speed_m_s} m/s up to which {material} is rated.
    source: *range

  - id: ina.speed.max
    topic: speed
    when: (liner == "e50" or liner == "e40" and not immersed) and moving
    require: sliding_speed_m_s <= max_speed_m_s
    verdict: reject
    say: A sliding speed of {value} m/s against a maximum of {limit} m/s.
    source: &table {hg1: pp. 291 and 348}

  - id: ina.speed.too-slow
    topic: speed
    when: guide == "ina_greased" and moving and sliding_speed_m_s < 0.001
    verdict: caution
    say: >
      {sliding_speed_m_s} m/s is below the 0.001 m/s at which the method begins. The life is worked at
      the true speed, which gives less than Schaeffler's own example takes.
    source: {ina238: "pp. 97, 98 and 103"}

  - id: ina.pv.sphere   # the general rules give the limit of a bush
    when: book == "ina238" and family == "spherical"
    set: {pv_limit_mpa_m_s: max_pv_mpa_m_s}
    source: Schaeffler HG 1 (2014), p. 50

  - id: ina.pv.max
    topic: speed
    when: (book == "ina238" or liner == "e50" or liner == "e40" and not immersed) and moving and known(specific_load_mpa)
    require: pv_mpa_m_s <= pv_limit_mpa_m_s
    verdict: reject
    say: pv = {specific_load_mpa} × {sliding_speed_m_s} = {value} MPa·m/s against a maximum of {limit}.
    source: Schaeffler HG 1 (2014), pp. 44, 50, 291 and 348

  - id: ina.pv.in-liquid
    topic: speed
    when: liner == "e40" and immersed and moving
    require: pv_mpa_m_s <= max_pv_mpa_m_s
    verdict: review
    say: pv = {value} MPa·m/s against the dry limit of {limit}, past which Schaeffler must work out the film.
    source: {hg1: pp. 291 and 299}

  - id: ina.linear.stroke
    topic: speed
    when: liner == "e40" and motion == "linear" and surface == "bore"
    require: stroke_mm <= 2.5 * length_mm
    verdict: reject
    say: A stroke of {value} mm against a maximum of {limit} mm, 2.5 times the length.
    source: {hg1: p. 64}

  - id: ina.linear.unrated
    topic: speed
    when: (liner == "e50" or guide == "ina_dry" and family == "fiber") and motion == "linear"
    verdict: review
    say: "No life is rated for {material} on a sliding rod: ask Schaeffler."
    source: {ina238: p. 72, hg1: p. 49}
