# Judges each chemical by its rating in the maker's table. A good rating holds up to its printed
# strength and 10 K above its printed temperature (assumed); a bad one holds everywhere.
format: 1

rules:
  - id: chemical.satisfactory
    topic: chemicals
    when: >
      rating == "satisfactory" and temperature_c <= rated_temperature_c + 10
      and (not known(rated_concentration_percent) or concentration_percent <= rated_concentration_percent)
    verdict: info
    say: "{material} resists {chemical}; the rating is printed for {rated_temperature_c} °C."
    source: "{rating_source}"

  - id: chemical.acceptable
    topic: chemicals
    when: rating == "acceptable"
    verdict: caution
    say: "{material} is only acceptable in {chemical}: expect some corrosion, though not enough to impair it."
    source: "{rating_source}"

  - id: chemical.unsatisfactory
    topic: chemicals
    when: rating == "unsatisfactory"
    verdict: reject
    say: "{material} does not resist {chemical}."
    source: "{rating_source}"

  - id: chemical.concentration
    topic: chemicals
    when: rating in ["satisfactory", "acceptable"] and known(rated_concentration_percent)
    require: concentration_percent <= rated_concentration_percent
    verdict: review
    if_missing: caution
    say: "{chemical} at {value} % against the {limit} % that {material} is rated for."
    say_if_missing: "The rating of {material} in {chemical} holds for {rated_concentration_percent} %, and no concentration is given."
    source: "{rating_source}"

  - id: chemical.hotter-mild
    topic: chemicals
    when: >
      rating in ["satisfactory", "acceptable"] and chemical_kind in ["water", "oil", "water_based", "fuel"]
      and known(rated_temperature_c) and temperature_c > rated_temperature_c + 10
    verdict: caution
    say: "{material} is rated in {chemical} at {rated_temperature_c} °C, not at {temperature_c} °C: confirm it by test."
    source: "{rating_source}"

  - id: chemical.hotter
    topic: chemicals
    when: >
      rating in ["satisfactory", "acceptable"] and chemical_kind not in ["water", "oil", "water_based", "fuel"]
      and known(rated_temperature_c) and temperature_c > rated_temperature_c + 10
    verdict: review
    say: "{material} is rated in {chemical} at {rated_temperature_c} °C only; at {temperature_c} °C it needs an immersion test."
    source: "{rating_source}"

  - id: chemical.unlisted
    topic: chemicals
    when: rating == "unlisted" and (family != "spherical" or not has_design_rules) and chemical_kind != "grease" and not tolerated_chemical
    verdict: review
    say: "No table rates {material} in {chemical}, so it needs an immersion test."
    source: {du: 2.4 and 4.1, dp4: 3.2 and 5.1, fiber: "3.3"}

  - id: chemical.grease
    topic: chemicals
    fallback: {}
    when: rating == "unlisted" and chemical_kind == "grease"
    verdict: info
    say: Grease is judged as a lubricant, not as a chemical.
    source: Definition

  - id: chemical.unknown
    topic: chemicals
    when: rating == "unknown"
    verdict: review
    say: "“{chemical}” is not a chemical that the rules know (nearest names: {nearest_chemicals})."
    source: {du: "2.4", dp4: "3.2", fiber: "3.3", iko: which has no chemical table}
