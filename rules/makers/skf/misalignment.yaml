format: 1

rules:
  - id: skf.misalignment.unrated
    topic: misalignment
    when: guide == "skf_composite" and misalignment_deg > 0
    verdict: review
    say: "SKF prints no limit for misalignment, only that POM bears it better than PTFE: ask it about {misalignment_deg}°."
    source: &page {skf: pp. 7 and 23}

  # As a limit, it puts a badly tilted bush behind other parts that need review.
  - id: skf.misalignment.like-bushes
    topic: misalignment
    when: guide == "skf_composite" and surface == "bore" and misalignment_deg > 0
    require: slope * length_mm <= 0.02
    unit: mm
    verdict: review
    basis: assumed
    say: "{misalignment_deg}° over a length of {length_mm} mm is {value} mm, against the {limit} mm that other makers allow like bushes."
    source: Our reading of Schaeffler HG 1 (2014), p. 103

  - id: skf.misalignment.far-too-much
    topic: misalignment
    when: guide == "skf_composite" and slope > 0.03
    verdict: reject
    basis: assumed   # three times the slope to which the most tolerant bush in the catalog was tested
    say: "{misalignment_deg}° is a slope of {slope}, past the 0.03 that we allow any rigid bush."
    source: *page
