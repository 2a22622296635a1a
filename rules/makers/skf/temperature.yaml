# The general rules judge each material's highest and lowest temperature.
format: 1

rules:
  - id: skf.temperature.poor-cooling
    topic: temperature
    when: guide == "skf_composite" and moving and not immersed and cooling in ["poor", "non_metallic"]
    verdict: review
    say: "SKF prints no factor for a housing that carries heat away poorly: ask it."
    source: {skf: pp. 10 to 13}
