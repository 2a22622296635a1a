# The judgement on a life, whichever method gave it.
format: 1

facts:
  wear_is_floor: {type: flag, means: "The formula is borrowed, or known to understate, so the wear life is open upwards."}
  wear_is_ceiling: {type: flag, means: "The duty is past what the formula covers, so its wear life is only an upper bound."}
  gross_wear_h: {type: band, unit: h, means: "In a mixed duty, a case's wear life before the allowance. These add up."}
  wear_allowance_h: {type: band, unit: h, means: What is then taken off their sum once.}
  life_method:
    type: word
    means: The life formula. A material or a movement that has none leaves it unset.
    words: [metal_polymer, slideway, fiber, steel_sphere, ptfe_sphere]
  life_understated_to_nothing: {type: flag, means: "The only formula leaves no life, but is known to understate this duty by far."}

rules:
  - id: life.none
    topic: life
    when: high(life_h) <= 0
    verdict: reject
    say: The life formula leaves no life at this load and speed.
    source: &method {du: "3.8", dp4: "4.4", fiber: "5.5", iko: Life}

  - id: life.perhaps-none
    topic: life
    when: life_state == "rated" and low(life_h) <= 0 and high(life_h) > 0 and not life_understated_to_nothing
    verdict: review
    say: The life is {life_h} h, so there may be none at all.
    source: *method

  - id: life.past-the-table
    topic: life
    when: life_state == "bounded" and high(life_h) > 0
    verdict: review
    say: A factor's table or curve ends short of this duty, so the life is only known to be {life_h} h.
    source: *method

  - id: life.required
    topic: life
    when: life_state in ["rated", "unlimited"] and known(required_hours) and not (life_understated_to_nothing and high(life_h) >= required_hours)
    require: life_h >= required_hours
    verdict: reject
    say: The life is {value} h against the {limit} h required.
    source: *method

  - id: life.required-at-best
    topic: life
    when: life_state in ["bounded", "unknown"] and known(required_hours) and high(life_h) < required_hours
    verdict: reject
    say: The life is {life_h} h, so even at best it misses the {required_hours} h required.
    source: *method

  - id: life.required-unrated
    topic: life
    when: life_state == "unknown" and known(required_hours)
    verdict: review
    say: No life can be rated for {material} in this duty, and {required_hours} h are required.
    source: *method

  - id: life.unrated
    topic: life
    when: life_state == "unknown" and not known(required_hours)
    verdict: info
    say: No life can be rated for {material} in this duty; only its limits were checked.
    source: *method

  - id: life.not-required
    topic: life
    fallback: {}
    when: moving and life_state in ["rated", "unlimited"] and not known(required_hours)
    verdict: info
    say: No life is required, so compare this one with what the machine needs.
    source: The duty

  - id: life.too-short-for-use
    topic: life
    when: life_state == "rated" and not known(required_hours) and low(life_h) > 0 and high(life_h) < 24
    verdict: caution
    basis: assumed   # where we draw the line: one day of running
    say: "The life is only {life_h} h, too short for most machines: give the life that is required."
    source: Common practice

  - id: life.beyond-wear
    when: life_state == "rated" and low(life_h) > 200000
    verdict: info
    basis: assumed   # where we draw the line: over twenty years, day and night
    say: A life this long only shows that wear will not end it; ageing, corrosion and dirt are not rated.
    source: *method
