# Dirt, work on the fitted bore, and how far the edition can be relied on.
format: 1

rules:
  - id: skf.edition
    when: guide == "skf_composite"
    verdict: info
    say: "Judged by {handbook}, an old edition: confirm the part and its life with {maker}'s current catalog."
    source: "{handbook}"

  - id: skf.dirt
    topic: dirt
    when: guide == "skf_composite" and abrasive
    verdict: caution
    say: "{material} stands airborne dust, but heavier dirt must be sealed out."
    source: {skf: p. 24}

  - id: skf.sizing.burnished
    topic: fit
    when: guide == "skf_composite" and surface == "bore" and burnishing_mm > 0
    verdict: review
    say: "SKF prints no figure for the life that sizing the bore leaves: it needs a test."
    source: &page {skf: p. 8}

  - id: skf.sizing.ptfe-bored
    topic: fit
    when: liner == "skf_ptfe" and surface == "bore" and boring_mm > 0
    verdict: reject
    say: The lining of {material} cannot be machined.
    source: *page

  - id: skf.sizing.pom-bored
    topic: fit
    when: liner == "skf_pom" and surface == "bore" and boring_mm > 0
    require: boring_mm <= 0.1
    verdict: review
    say: A cut of {value} mm against the {limit} mm that SKF recommends.
    source: *page
