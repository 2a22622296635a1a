# Bronze bushes and washers. Their data sheets say little, and a part must not be offered for that alone
# where every better documented one is ruled out. Each rule gives way to a maker's or a site's own.
format: 1

facts:
  plain_bronze: {type: flag, means: "It is of solid, sintered, wrapped or plugged bronze, with no lining."}

rules:
  - id: kind.bronze
    when: material_kind in ["bronze", "sintered_bronze", "wrapped_bronze", "plugged_bronze"]
    set: {plain_bronze: true}
    source: Definition

  # Three times the 3.8 MPa·m/s of BG1 in oil, the highest credible figure that is printed for a bronze.
  - id: kind.bronze.far-past-pv
    topic: speed
    when: plain_bronze and moving and not known(pv_limit_mpa_m_s) and not rated_by_site_method and pv_mpa_m_s > 11.4
    verdict: reject
    basis: assumed
    say: >
      PV = {pv_mpa_m_s} MPa·m/s is over three times the 3.8 MPa·m/s that ISB allows a like bronze in oil, so it needs a
      full oil film or a rolling bearing.
    source: ISB bushes catalog 1.03.15, p. 63

  - id: kind.bronze.far-past-tilt
    topic: misalignment
    fallback: {}
    when: plain_bronze and surface != "pad" and slope > 0.006
    verdict: reject
    basis: assumed
    say: >
      {misalignment_deg}° is a slope of {slope}, over three times the 0.002 at which even a yielding fiber bush begins to
      bear on its edge.
    source: GGB fiber composite handbook (2025), 6
