# The general rules judge each material's highest and lowest temperature.
format: 1

rules:
  - id: skf.temperature.little-heat   # at the same pv as ina.temperature.little-heat
    topic: temperature
    when: guide == "skf_composite" and moving and not immersed and cooling in ["poor", "non_metallic"] and pv_mpa_m_s <= 0.01
    verdict: caution
    basis: assumed
    say: SKF prints no factor for a housing that carries heat away poorly, though pv = {pv_mpa_m_s} MPa·m/s makes very little.
    source: {skf: pp. 10 to 13}

  - id: skf.temperature.poor-cooling
    topic: temperature
    when: guide == "skf_composite" and moving and not immersed and cooling in ["poor", "non_metallic"] and pv_mpa_m_s > 0.01
    verdict: review
    say: "SKF prints no factor for a housing that carries heat away poorly: ask it."
    source: {skf: pp. 10 to 13}
