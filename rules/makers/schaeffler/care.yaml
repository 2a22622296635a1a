# Custom sizes, dirt, work on the fitted bore, and how far the editions can be relied on.
format: 1

tables:
  ina_largest_bore:
    source: Schaeffler Catalogue 238 (2008), pp. 64 to 67, 97 and 98
    by: liner
    rows: {phosphated_steel: 300, bronze: 30, elgoglide: 300, ptfe_composite: 30, ptfe_film: 30}

curves:
  e40_sizing_factor:   # by the excess of the arbor over the fitted bore
    source: Schaeffler HG 1 (2014), p. 302
    below: {low: 0.8, high: 1.0}
    points: {0.06: 0.8, 0.08: 0.6, 0.1: 0.3}
    above: falls

rules:
  - id: ina.edition
    when: guide in ["ina_wrapped", "ina_greased", "ina_dry"]
    verdict: info
    say: "Judged by {handbook}, an old edition: confirm the part and its life with {maker}'s current catalog."
    source: "{handbook}"

  - id: ina.size.custom-sphere
    topic: fit
    when: book == "ina238" and family == "spherical" and supply != "stock"
    require: inside_diameter_mm <= ina_largest_bore(liner)
    verdict: review
    say: A bore of {value} mm against the {limit} mm up to which {material} is rated.

  - id: ina.size.custom-bush
    topic: fit
    when: guide == "ina_dry" and family == "fiber" and supply != "stock"
    verdict: review
    say: "The life of {material} is printed for its stock sizes only: ask Schaeffler about this one."
    source: {ina238: p. 25}

  - id: ina.dirt.open
    topic: dirt
    when: guide in ["ina_wrapped", "ina_greased", "ina_dry"] and abrasive and not sealed
    verdict: caution
    say: "{part_number} has no seals, and its life assumes no dirt: seal the housing."
    source: {ina238: pp. 25 and 40, hg1: pp. 48 and 292}

  - id: ina.dirt.sealed
    topic: dirt
    when: book == "ina238" and abrasive and sealed
    verdict: info
    say: The seals of {part_number} keep dirt out.
    source: {ina238: pp. 56 and 92}

  - id: ina.sizing.none
    when: liner == "e40" and (surface != "bore" or burnishing_mm == 0)
    set: {sizing_factor: 1}
    source: {hg1: p. 302}

  - id: ina.sizing.burnished
    topic: fit
    when: liner == "e40" and surface == "bore" and burnishing_mm > 0
    set: {sizing_factor: e40_sizing_factor(burnishing_mm)}
    verdict: caution
    say: Sizing the bore by {burnishing_mm} mm leaves {sizing_factor} of the life.

  - id: ina.sizing.unrated
    topic: fit
    when: >
      guide in ["ina_wrapped", "ina_dry"] and surface == "bore"
      and (boring_mm > 0 or burnishing_mm > 0 and liner != "e40")
    verdict: review
    say: "Nothing is printed on sizing the bore of {material} in this way: ask Schaeffler."
    source: {ina238: p. 42, hg1: pp. 302 and 351}
