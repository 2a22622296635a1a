# Real materials that no handbook rates. A pack that has tested one gives its word another kind.
format: 1

rules:
  - id: unrated.shaft
    topic: mating_surface
    when: shaft_kind == "unrated"
    verdict: review
    say: "The ratings and fits of {material} are not printed for a shaft of {shaft_material}: ask {maker}."
    source: "{handbook}, which is silent on it"

  - id: unrated.housing
    topic: housing
    when: housing_kind == "unrated"
    verdict: review
    say: "The fits, heat flow and corrosion of {material} are not printed for a housing of {housing_material}: ask {maker}."
    source: "{handbook}, which is silent on it"
