format: 1

rules:
  - id: skf.misalignment.unrated
    when: guide == "skf_composite" and misalignment_deg > 0
    verdict: review
    say: "SKF prints no limit for misalignment, only that POM bears it better than PTFE: ask it about {misalignment_deg}°."
    source: &page {skf: pp. 7 and 23}

  - id: skf.misalignment.far-too-much
    when: guide == "skf_composite" and slope > 0.03
    verdict: reject
    basis: assumed   # three times the slope to which the most tolerant bush in the catalog was tested
    say: "{misalignment_deg}° is a slope of {slope}, past the 0.03 that we allow any rigid bush."
    source: *page
