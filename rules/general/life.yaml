# Which life formula applies, its constants, and the judgement on the life that it gives.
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
  wear_constant: {type: band, means: The constant of a metal-polymer life formula.}

rules:
  - id: method.metal-polymer
    when: guide == "metal_polymer" and motion in ["rotating", "oscillating"]
    set: {life_method: metal_polymer}
    source: {du: "3.8", dp4: "4.4"}

  - id: method.slideway
    when: guide == "metal_polymer" and motion == "linear"
    set: {life_method: slideway}
    source: {du: "3.8", dp4: "4.4"}

  - id: method.fiber
    when: known(cyclic_life_factor) and motion in ["rotating", "oscillating"]
    set: {life_method: fiber}
    source: GGB fiber composite handbook (2025), 5.5

  - id: method.steel-sphere
    when: liner == "steel" and motion in ["rotating", "oscillating"]
    set: {life_method: steel_sphere}
    source: IKO spherical bushings catalog, Life

  - id: method.ptfe-sphere
    when: liner == "ptfe_mesh" and motion in ["rotating", "oscillating"]
    set: {life_method: ptfe_sphere}
    source: IKO spherical bushings catalog, Life

  - id: constant.bush
    when: life_method == "metal_polymer" and surface == "bore" and (load_type != "rotating" or motion != "rotating")
    set: {wear_constant: bush_constant(book)}
    say: The life formula's constant for a bush that wears on one side is {wear_constant}.
    source: {du: equation 3.8.9, dp4: equation 4.4.9}

  - id: constant.bush-rotating-load
    when: life_method == "metal_polymer" and surface == "bore" and load_type == "rotating" and motion == "rotating"
    set: {wear_constant: rotating_load_constant(book)}
    say: The life formula's constant for a bush under a rotating load is {wear_constant}.
    source: {du: equation 3.8.10, dp4: equation 4.4.10}

  - id: constant.face
    when: life_method == "metal_polymer" and surface in ["face", "flange"] and form != "flanged_washer"
    set: {wear_constant: face_constant(book)}
    say: The life formula's constant for a washer or a flange is {wear_constant}.
    source: {du: equations 3.8.11 and 3.8.12, dp4: equations 4.4.11 and 4.4.12}

  - id: constant.flanged-washer
    when: life_method == "metal_polymer" and surface == "face" and form == "flanged_washer"
    set: {wear_constant: face_constant(book), wear_is_floor: true}
    basis: assumed
    say: A flanged washer has no formula of its own, so its face outside the spigot takes a washer's, with the constant {wear_constant}.
    source: {du: equation 3.8.12, dp4: equation 4.4.12}

  - id: constant.pad
    when: life_method == "slideway" and surface == "pad"
    set: {wear_constant: slideway_constant(book)}
    say: The life formula's constant for a slideway is {wear_constant}.
    source: &slideway {du: equation 3.8.15, dp4: equation 4.4.17}

  - id: constant.bush-on-rod
    when: life_method == "slideway" and surface == "bore"
    set: {wear_constant: slideway_constant(book), wear_is_floor: true}
    basis: assumed
    say: A bush on a sliding rod has no formula of its own, so its projected area takes a slideway's, with the constant {wear_constant}.
    source: *slideway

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

  - id: life.oiled-rod-guide
    topic: life
    when: life_method == "slideway" and surface == "bore" and bath == "lubricant" and life_state == "rated" and low(wear_life_h) <= 0 and high(life_h) > 0
    set: {life_understated_to_nothing: true}
    verdict: review
    say: "GGB prints no life formula for an oiled rod guide, though it makes DP4 for that work: ask GGB for its test results."
    source: GGB DP4 handbook (2025), 4.1

  - id: life.extrapolated
    when: >
      guide == "metal_polymer" and moving and life_state == "rated" and low(wear_life_h) > 4000
      and not (known(required_hours) and required_hours > 4000)
    verdict: info
    say: A wear life above 4,000 h is extrapolated from the maker's tests.
    source: *method

  - id: life.beyond-wear
    when: life_state == "rated" and low(life_h) > 200000
    verdict: info
    basis: assumed   # where we draw the line: over twenty years, day and night
    say: A life this long only shows that wear will not end it; ageing, corrosion and dirt are not rated.
    source: *method

  - id: life.relies-on-extrapolation
    topic: life
    when: >
      guide == "metal_polymer" and moving and life_state == "rated" and low(wear_life_h) > 4000
      and known(required_hours) and required_hours > 4000
    verdict: caution
    say: The {required_hours} h required lie past 4,000 h, where the wear life is extrapolated from the maker's tests.
    source: *method

tables:
  bush_constant: {source: "GGB DU and DP4 handbooks, 3.8.9 and 4.4.9", by: book, rows: {du: 615, dp4: 265}}
  rotating_load_constant: {source: "GGB DU and DP4 handbooks, 3.8.10 and 4.4.10", by: book, rows: {du: 1230, dp4: 530}}
  face_constant: {source: "GGB DU and DP4 handbooks, 3.8.12 and 4.4.12", by: book, rows: {du: 410, dp4: 175}}
  slideway_constant: {source: "GGB DU and DP4 handbooks, 3.8.15 and 4.4.17", by: book, rows: {du: 420, dp4: 280}}
