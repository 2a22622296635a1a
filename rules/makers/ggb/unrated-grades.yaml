# HPM and HPF have no life formula. Neither may outlast the rated grade with the same liner by lacking
# one, so that grade's life, at the high end of every factor, bounds theirs.
format: 1

facts:
  sister_life_h: {type: band, unit: h, means: The longest life that the rated grade with the same liner would have.}

tables:
  sister_life_factor:   # Q of GAR-MAX and HPMB, and of GAR-FIL
    source: GGB fiber composite handbook (2025), Table 6
    by: liner
    rows: {wound: 3.8e6, tape: 2.4e6}

rules:
  - id: life.of-rated-sister
    when: >
      guide == "fiber" and not known(cyclic_life_factor) and liner in ["wound", "tape"] and surface == "bore"
      and motion in ["rotating", "oscillating"] and known(required_hours)
    set:
      sister_life_h: >
        high(sister_life_factor(liner)) / pv_mpa_m_s / (60 * cycle_rate_per_min)
        * max(0, 1 - specific_load_mpa / load_limit_mpa) ** low(fiber_length_exponent(length_ratio))
        * high(shaft_factor) * high(fiber_finish_factor(shaft_ra_um)) * high(fiber_size_factor(inside_diameter_mm))
    source: &method GGB fiber composite handbook (2025), 5.5

  - id: life.bounded-by-sister
    topic: life
    when: known(sister_life_h) and high(sister_life_h) < required_hours * time_share
    verdict: reject
    basis: assumed
    say: >
      {material} has no life formula, but even the rated grade with the same liner would last at most
      {sister_life_h} h here, against the {required_hours} h required.
    source: *method
