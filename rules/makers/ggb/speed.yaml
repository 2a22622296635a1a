# GGB's limits on the sliding speed and on PV.
format: 1

rules:
  - id: speed.metal-polymer
    topic: speed
    when: guide == "metal_polymer" and moving and not full_film
    require: sliding_speed_m_s <= max_speed_m_s
    verdict: review
    say: A sliding speed of {value} m/s against the {limit} m/s above which it can overheat, and may need running in.
    source: {du: "3.4", dp4: Table 9}

  - id: speed.on-a-film
    topic: speed
    when: full_film
    require: sliding_speed_m_s <= 10
    verdict: review
    basis: assumed   # the chart is missing from our copy
    say: A sliding speed of {value} m/s against the {limit} m/s that we take as the start of the area where GGB asks to be consulted.
    source: {du: Fig. 21, dp4: Fig. 27}

  - id: speed.far-past-a-film
    topic: speed
    when: guide == "metal_polymer" and moving and sliding_speed_m_s > 30
    verdict: reject
    basis: assumed
    say: A sliding speed of {sliding_speed_m_s} m/s is over three times the 10 m/s up to which we rate even a film.
    source: {du: Fig. 21, dp4: Fig. 27}

  - id: speed.fiber
    topic: speed
    when: guide == "fiber" and moving
    require: sliding_speed_m_s <= max_speed_m_s
    verdict: reject
    say: A sliding speed of {value} m/s against a maximum of {limit} m/s.
    source: GGB fiber composite handbook (2025), Table 2

  - id: speed.wound-rotating-load
    topic: speed
    when: liner == "wound" and moving and load_type == "rotating"
    require: sliding_speed_m_s < 0.025
    verdict: review
    say: &rotating A sliding speed of {value} m/s against the {limit} m/s below which a rotating load is rated.
    source: GGB fiber composite handbook (2025), Table 7

  - id: speed.tape-rotating-load
    topic: speed
    when: liner == "tape" and moving and load_type == "rotating"
    require: sliding_speed_m_s < 0.125
    verdict: review
    say: *rotating
    source: GGB fiber composite handbook (2025), Table 7

  - id: speed.fiber-linear
    topic: speed
    when: guide == "fiber" and form == "bush" and motion == "linear"
    verdict: review
    say: "Nothing is printed for a bush of {material} on a sliding rod: ask GGB."
    source: GGB fiber composite handbook (2025), 5

  - id: pv.max
    topic: speed
    when: >
      moving and (
        guide == "fiber" and not (liner == "plain_tape" and lubricated)
        or guide == "metal_polymer" and not film_may_form and not full_film)
    require: pv_mpa_m_s <= pv_limit_mpa_m_s
    verdict: reject
    say: PV = {specific_load_mpa} × {sliding_speed_m_s} = {value} MPa·m/s against a maximum of {limit}.
    source: {du: Table 5, dp4: Table 9, fiber: 2 and Table 2}

  - id: pv.in-oil
    topic: speed
    when: moving and film_may_form and not full_film
    require: pv_mpa_m_s <= pv_limit_mpa_m_s
    verdict: review
    keeps_rank: true   # DP4 is the grade for pumps, so its lower dry limit must not put it behind DU
    say: >
      PV = {specific_load_mpa} × {sliding_speed_m_s} = {value} MPa·m/s against the dry limit of {limit},
      past which only a mixed film, which we cannot rate, would carry it.
    source: {du: Table 5 and 4.4, dp4: Table 9 and 5.4}

  - id: pv.tape-at-speed
    topic: speed
    when: liner == "tape" and not immersed and sliding_speed_m_s > 0.25
    require: pv_mpa_m_s <= 0.3
    verdict: reject
    say: PV = {value} MPa·m/s against a maximum of {limit} above 0.25 m/s.
    source: GGB fiber composite handbook (2025), 4.5

  - id: pv.tape-at-speed-in-liquid
    topic: speed
    when: liner == "tape" and immersed and sliding_speed_m_s > 0.25
    require: pv_mpa_m_s <= 0.3
    verdict: review
    say: PV = {value} MPa·m/s against the {limit} printed for dry running above 0.25 m/s; none is printed for a liquid.
    source: GGB fiber composite handbook (2025), 4.5 and 4.11

  - id: pv.plain-tape-lubricated
    topic: speed
    when: liner == "plain_tape" and moving and lubricated
    require: pv_mpa_m_s <= pv_limit_mpa_m_s
    verdict: review
    say: "PV = {value} MPa·m/s against the {limit} past which lubricated tape may go, but only GGB can say how far."
    source: GGB fiber composite handbook (2025), 4.12

  - id: pv.plain-tape-far
    topic: speed
    when: liner == "plain_tape" and moving and lubricated and pv_mpa_m_s > 1.05
    verdict: reject
    basis: assumed
    say: PV = {pv_mpa_m_s} MPa·m/s is over three times the 0.35 up to which the tape's wear is printed.
    source: GGB fiber composite handbook (2025), 4.12

  - id: pv.plain-tape-wear
    when: liner == "plain_tape" and moving and pv_mpa_m_s <= 0.35
    verdict: info
    say: Up to a PV of 0.35 MPa·m/s, dry tape wears less than 0.127 mm in 1,000 h, and lubricated tape next to nothing.
    source: GGB fiber composite handbook (2025), 4.12

  - id: pv.plain-tape-best
    topic: speed
    when: liner == "plain_tape" and moving
    require: pv_mpa_m_s <= 0.18
    verdict: caution
    say: PV = {value} MPa·m/s against the {limit} recommended for the best performance.
    source: GGB fiber composite handbook (2025), 4.12
