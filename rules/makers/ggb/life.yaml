# Which of GGB's life formulas applies, its constants, and how far its result can be relied on.
format: 1

facts:
  wear_constant: {type: band, means: The constant of a metal-polymer life formula.}

tables:
  bush_constant: {source: "GGB DU and DP4 handbooks, 3.8.9 and 4.4.9", by: book, rows: {du: 615, dp4: 265}}

  rotating_load_constant: {source: "GGB DU and DP4 handbooks, 3.8.10 and 4.4.10", by: book, rows: {du: 1230, dp4: 530}}

  face_constant: {source: "GGB DU and DP4 handbooks, 3.8.12 and 4.4.12", by: book, rows: {du: 410, dp4: 175}}

  slideway_constant: {source: "GGB DU and DP4 handbooks, 3.8.15 and 4.4.17", by: book, rows: {du: 420, dp4: 280}}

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
    source: &method {du: "3.8", dp4: "4.4", fiber: "5.5", iko: Life}

  - id: life.relies-on-extrapolation
    topic: life
    when: >
      guide == "metal_polymer" and moving and life_state == "rated" and low(wear_life_h) > 4000
      and known(required_hours) and required_hours > 4000
    verdict: caution
    say: The {required_hours} h required lie past 4,000 h, where the wear life is extrapolated from the maker's tests.
    source: *method
