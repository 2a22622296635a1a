# GGB's limits on proportions, and what size and sizing do to the life.
format: 1

facts:
  size_factor: {type: band, symbol: aB, within: [0.01, 2], means: The bearing size factor.}
  length_exponent:
    type: band
    symbol: a(B/Di)
    within: [0.5, 3]
    means: The exponent of a fiber bush's high load factor. A larger one gives less life.

curves:
  metal_polymer_size_factor:   # by bore; DP4's Fig. 20 gives the same in its examples
    source: GGB DU handbook (2023), Fig. 13
    basis: rebuilt
    points: {30: 1.0, 38: 0.85, 40: 0.85, 45: 0.81, 50: 0.78}
    above: {low: 0.78 * (50 / x) ** 0.5, high: 0.78}

  fiber_size_factor:   # by bore
    source: GGB fiber composite handbook (2025), Fig. 13
    basis: rebuilt
    points: {31.75: 0.99, 40: 0.98, 57.15: 0.96, 150: 0.85}
    above: {low: 0.85 * (150 / x) ** 0.35, high: 0.85}

  fiber_length_exponent:   # by length over bore
    source: GGB fiber composite handbook (2025), Fig. 8
    basis: rebuilt
    below: {low: 1.05, high: 1.25}
    points: {0.5: 1.05, 0.67: 1.02, 0.89: 1.0, 2.0: 1.25}
    above: {low: 1.25, high: 1.25}   # such a bush is rejected anyway

  burnishing_factor:   # by the excess of the tool; DP4's Table 12 is the same
    source: GGB DU handbook (2023), Table 8
    below: {low: 0.8, high: 1.0}
    points: {0.025: 0.8, 0.038: 0.6, 0.05: 0.3}
    above: falls

  boring_factor:   # by the depth of cut
    source: GGB DU handbook (2023), Table 8
    below: {low: 0.6, high: 1.0}
    points: {0.025: 0.6, 0.038: 0.3, 0.05: 0.1}
    above: falls

rules:
  - id: size.least-wall
    topic: fit
    when: guide == "fiber" and form == "bush"
    require: wall_mm >= 1.5
    verdict: reject
    say: A wall of {value} mm against a minimum of {limit} mm.
    source: GGB fiber composite handbook (2025), 4.8

  - id: size.fiber-short
    topic: fit
    when: guide == "fiber" and form == "bush"
    require: length_ratio >= 0.25
    verdict: reject
    say: A length of {value} times the bore against the {limit} needed to hold it in its housing.
    source: GGB fiber composite handbook (2025), 4.8

  - id: size.fiber-long
    topic: fit
    when: guide == "fiber" and form == "bush"
    require: length_ratio <= 2
    verdict: reject
    say: A length of {value} times the bore against the {limit} past which a bending shaft loads its ends.
    source: GGB fiber composite handbook (2025), 4.8

  # Some small stock bushes are longer than this, so only custom ones are held to it.
  - id: size.metal-polymer-long
    topic: fit
    when: guide == "metal_polymer" and surface == "bore" and supply != "stock"
    require: length_ratio <= 2
    verdict: caution
    say: A length of {value} times the bore against the {limit} past which the duty is too severe for this shaft.
    source: GGB DU handbook (2023), 3.7

  - id: size.metal-polymer-factor
    when: life_method == "metal_polymer"
    set: {size_factor: metal_polymer_size_factor(inside_diameter_mm)}
    say: A bore of {inside_diameter_mm} mm gives aB = {size_factor}.
    source: {du: Fig. 13, dp4: Fig. 20}

  - id: size.fiber-factor
    when: life_method == "fiber"
    set: {size_factor: fiber_size_factor(inside_diameter_mm)}
    say: A bore of {inside_diameter_mm} mm gives aB = {size_factor}.

  - id: size.fiber-length-exponent
    when: life_method == "fiber"
    set: {length_exponent: fiber_length_exponent(length_ratio)}
    say: A length of {length_ratio} times the bore gives a(B/Di) = {length_exponent}.

  - id: sizing.none
    when: guide == "metal_polymer" and (surface != "bore" or burnishing_mm == 0 and boring_mm == 0)
    set: {sizing_factor: 1}
    source: {du: "3.8", dp4: "4.4"}

  - id: sizing.burnished
    topic: fit
    when: guide == "metal_polymer" and surface == "bore" and burnishing_mm > 0
    set: {sizing_factor: burnishing_factor(burnishing_mm)}
    verdict: caution
    say: "Burnishing by {burnishing_mm} mm shortens the life: aC = {sizing_factor}; do not burnish with a ball."
    source: {du: Table 8 and 5.2, dp4: Table 12 and 6.2}

  - id: sizing.du-bored
    topic: fit
    when: book == "du" and surface == "bore" and boring_mm > 0 and burnishing_mm == 0
    set: {sizing_factor: boring_factor(boring_mm)}
    verdict: caution
    say: "Boring by {boring_mm} mm shortens the life: aC = {sizing_factor}."

  - id: sizing.past-the-table
    topic: fit
    when: guide == "metal_polymer" and surface == "bore" and (burnishing_mm > 0 or boring_mm > 0)
    require: burnishing_mm + boring_mm <= 0.05
    unit: mm
    verdict: review
    say: Sizing the bore by {value} mm against the {limit} mm at which the table ends.
    source: &sizing {du: Table 8 and 5, dp4: Table 12 and 6}

  - id: sizing.far-past-the-table
    topic: fit
    when: guide == "metal_polymer" and surface == "bore" and (burnishing_mm > 0.15 or boring_mm > 0.15)
    verdict: reject
    basis: assumed
    say: Sizing the bore by over three times the table's 0.05 mm leaves no lining to rely on.
    source: *sizing

  - id: sizing.dp4-bored
    topic: fit
    when: book == "dp4" and surface == "bore" and boring_mm > 0
    verdict: reject
    say: Machining the bore of {material} is not recommended.
    source: GGB DP4 handbook (2025), 4.3

  - id: sizing.wound-liner
    topic: fit
    when: liner == "wound" and material != "HPMB" and (burnishing_mm > 0 or boring_mm > 0)
    verdict: reject
    say: The bore of {material} cannot be sized or machined.
    source: GGB fiber composite handbook (2025), 4.7

  - id: sizing.hpmb-standard
    topic: fit
    when: material == "HPMB" and boring_mm > 0
    require: 2 * boring_mm <= 1
    unit: mm
    verdict: review
    say: Boring {value} mm on diameter against the {limit} mm that the standard liner allows.
    source: GGB fiber composite handbook (2025), 4.7

  - id: sizing.hpmb-least
    topic: fit
    when: material == "HPMB" and boring_mm > 0
    require: 2 * boring_mm >= 0.2
    unit: mm
    verdict: caution
    say: Boring {value} mm on diameter against the {limit} mm that GGB recommends as the least.
    source: GGB fiber composite handbook (2025), 7.2

  - id: sizing.hpmb-most
    topic: fit
    when: material == "HPMB" and boring_mm > 1.5
    verdict: reject
    say: A cut of {boring_mm} mm is past the 3 mm on diameter that even a special HPMB liner allows.
    source: GGB fiber composite handbook (2025), 4.7

  - id: sizing.tape-liner
    topic: fit
    when: liner == "tape" and surface == "bore" and boring_mm > 0
    require: boring_mm < 0.38
    verdict: review
    say: A cut of {value} mm against the standard liner's {limit} mm.
    source: GGB fiber composite handbook (2025), 4.7

  - id: sizing.tape-liner-spent
    topic: fit
    when: liner == "tape" and surface == "bore" and moving and boring_mm > 0.19
    set: {wear_is_ceiling: true}
    verdict: review
    basis: assumed
    say: "A cut of {boring_mm} mm takes over half of the standard 0.38 mm liner, so the life of a whole liner does not hold."
    source: GGB fiber composite handbook (2025), 4.7

  - id: sizing.tape-liner-thickness
    topic: fit
    when: liner == "tape" and surface == "bore" and boring_mm > 0
    verdict: caution
    say: GGB recommends ordering a liner of 0.76 mm or more for a bush that will be bored.
    source: GGB fiber composite handbook (2025), 7.3
