# Limits on the sliding speed and on pv. Past the range of a method is review, and three times past it
# is rejected (assumed); past a material's maximum is rejected.
format: 1

facts:
  e40_listed_viscosity_cp: {type: band, unit: cP, means: "The viscosity of the liquid that E40 runs in, if the table has it."}
  e40_film_viscosity_cp: {type: band, unit: cP, means: The viscosity by which we bound the film that E40 could run on.}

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
      {sliding_speed_m_s} m/s is below the 0.001 m/s at which the method begins, so the low end of the life
      is at the true speed, and the high end at that least, as in Schaeffler's own example.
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
    keeps_rank: true
    say: pv = {value} MPa·m/s against the dry limit of {limit}, past which Schaeffler must work out the film.
    source: {hg1: pp. 291 and 299}

  # Far past its dry limit, E40 can only run on a film. Schaeffler prints no sum for one, so GGB's bounds it.
  - id: ina.pv.viscosity-given
    when: liner == "e40" and immersed and known(viscosity_cp)
    set: {e40_film_viscosity_cp: viscosity_cp}
    source: The duty

  - id: ina.pv.viscosity-listed
    when: liner == "e40" and immersed and not known(viscosity_cp)
    set: {e40_listed_viscosity_cp: "viscosity(lubricant, liquid_temperature_c)"}

  - id: ina.pv.viscosity
    when: not known(viscosity_cp) and known(e40_listed_viscosity_cp)
    set: {e40_film_viscosity_cp: e40_listed_viscosity_cp}
    source: GGB DU handbook (2023), Table 9

  - id: ina.pv.viscosity-at-most   # the table's thickest oil, at 20 °C
    when: liner == "e40" and immersed and not known(viscosity_cp) and not known(e40_listed_viscosity_cp)
    set: {e40_film_viscosity_cp: 540}
    basis: assumed
    source: GGB DU handbook (2023), Table 9

  - id: ina.pv.no-film
    topic: speed
    when: liner == "e40" and immersed and moving and (motion != "rotating" or surface != "bore") and pv_mpa_m_s > 3 * max_pv_mpa_m_s
    verdict: reject
    basis: assumed
    say: pv = {pv_mpa_m_s} MPa·m/s is over three times the dry limit of {max_pv_mpa_m_s}, and only a bush that turns steadily builds a film.
    source: {hg1: pp. 291 and 299}

  - id: ina.pv.film-too-weak
    topic: speed
    when: liner == "e40" and immersed and motion == "rotating" and surface == "bore" and pv_mpa_m_s > 3 * max_pv_mpa_m_s
    require: specific_load_mpa <= 3 * sliding_speed_m_s * high(e40_film_viscosity_cp) / 7.5 * land_mm / inside_diameter_mm
    verdict: reject
    basis: assumed
    say: >
      pv = {pv_mpa_m_s} MPa·m/s is over three times the dry limit, so it needs a film, and the load is {value} MPa
      against {limit} MPa, three times what a film of {e40_film_viscosity_cp} cP carries.
    source: Schaeffler HG 1 (2014), p. 299, with equation 4.2.1 of the GGB DU handbook (2023)

  - id: ina.linear.stroke
    topic: speed
    when: liner == "e40" and motion == "linear" and surface == "bore"
    require: stroke_mm <= 2.5 * length_mm
    verdict: reject
    say: A stroke of {value} mm against a maximum of {limit} mm, 2.5 times the length.
    source: {hg1: p. 64}

  - id: ina.linear.unrated
    topic: life
    when: (liner == "e50" or guide == "ina_dry" and family == "fiber") and motion == "linear"
    verdict: review
    say: "No life is rated for {material} on a sliding rod: ask Schaeffler."
    source: {ina238: p. 72, hg1: p. 49}
