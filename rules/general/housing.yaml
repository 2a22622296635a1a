# What the load asks of the housing, for every maker's parts. The stresses are plain statics, as
# IKO prints them (formulas 9 and 10). No maker prints limits, so those are ours.
# A rod end has its own housing: see rod-ends.yaml.
format: 1

facts:
  seat_limit_mpa: {type: number, unit: MPa, means: The pressure that the housing's material takes.}
  eye_limit_mpa: {type: number, unit: MPa, means: The tension that it takes.}

tables:
  housing_strength:   # MPa
    source: "Our figures, near the yield of a common grade of each: S355, 6061-T6, cast bronze, zamak and POM"
    by: housing_kind
    basis: assumed
    rows: {ferrous: 355, aluminium: 240, copper: 130, zinc: 200, non_metallic: 60}
  weaker_in_tension:   # MPa
    source: "Our figures: the tensile strength of a weak grey iron, and the yield of annealed 304"
    by: housing_material
    basis: assumed
    rows: {cast iron: 150, stainless steel: 200}

rules:
  # A housing with no row has no limit, and unrated.housing gives it review.
  - id: housing.seat-limit
    set: {seat_limit_mpa: low(housing_strength(housing_kind))}

  - id: housing.eye-limit
    when: known(housing_outside_diameter_mm) and housing_material not in ["cast iron", "stainless steel"]
    set: {eye_limit_mpa: low(housing_strength(housing_kind))}

  - id: housing.weaker-eye-limit
    when: known(housing_outside_diameter_mm) and housing_material in ["cast iron", "stainless steel"]
    set: {eye_limit_mpa: low(weaker_in_tension(housing_material))}

  - id: housing.bush-seat
    topic: housing
    when: surface == "bore" and known(outside_diameter_mm) and known(seat_limit_mpa)
    require: peak_force_n / (outside_diameter_mm * land_mm) <= seat_limit_mpa
    verdict: review
    basis: assumed
    say: &bore The housing bore takes {value} MPa against the {limit} MPa that we take for {housing_material}.
    source: &statics The load over the area of its seat

  - id: spherical.housing-compression
    topic: housing
    when: surface == "sphere" and form in ["spherical", "angular_contact"] and known(outer_width_mm) and known(peak_force_n) and known(seat_limit_mpa)
    require: peak_force_n / (outer_width_mm * outside_diameter_mm) <= seat_limit_mpa
    verdict: review
    basis: assumed
    say: *bore
    source: *statics

  # Past the thrust that its maker rates, a sphere has no equivalent load. The radial one still bears.
  - id: housing.unrated-sphere-seat
    topic: housing
    when: surface == "sphere" and form in ["spherical", "angular_contact"] and known(outer_width_mm) and not known(peak_force_n) and known(seat_limit_mpa)
    require: pin_load_n / (outer_width_mm * outside_diameter_mm) <= seat_limit_mpa
    verdict: review
    basis: assumed
    say: *bore
    source: *statics

  # A washer or a pad passes its load straight through. For a bush or a sphere whose outside is not
  # known, the same figure is an upper bound.
  - id: housing.flat-seat
    topic: housing
    when: >
      known(seat_limit_mpa) and (
        surface in ["face", "pad"]
        or surface in ["bore", "flange"] and not known(outside_diameter_mm)
        or surface == "sphere" and form in ["spherical", "angular_contact"] and not known(outer_width_mm))
    require: peak_specific_load_mpa <= seat_limit_mpa
    verdict: review
    basis: assumed
    say: The seat takes up to {value} MPa against the {limit} MPa that we take for {housing_material}.
    source: *statics

  - id: housing.thrust-seat
    topic: housing
    when: form == "spherical_thrust" and known(seat_limit_mpa)
    require: 4 * peak_force_n / (pi * (outside_diameter_mm ** 2 - inside_diameter_mm ** 2)) <= seat_limit_mpa
    verdict: review
    basis: assumed
    say: The housing's face takes {value} MPa against the {limit} MPa that we take for {housing_material}.
    source: *statics

  - id: housing.flange-seat
    topic: housing
    when: surface == "flange" and known(outside_diameter_mm) and known(seat_limit_mpa)
    require: 4 * peak_force_n / (pi * (flange_diameter_mm ** 2 - outside_diameter_mm ** 2)) <= seat_limit_mpa
    verdict: review
    basis: assumed
    say: The housing's face takes {value} MPa against the {limit} MPa that we take for {housing_material}.
    source: *statics

  # The eye is taken to be as wide as the bearing. One that is too small for the part is rejected by space.housing.
  - id: spherical.housing-tension
    topic: housing
    when: surface == "sphere" and form in ["spherical", "angular_contact"] and known(peak_force_n) and known(eye_limit_mpa) and housing_outside_diameter_mm > outside_diameter_mm
    require: 2 * peak_force_n / (outer_width_mm * (housing_outside_diameter_mm - outside_diameter_mm)) <= eye_limit_mpa
    verdict: review
    basis: assumed
    say: &eye With a stress concentration of 2, the eye takes {value} MPa of tension against the {limit} MPa that we take for {housing_material}.
    source: &eye_statics The load over the section of the eye

  - id: housing.bush-eye
    topic: housing
    when: surface == "bore" and known(eye_limit_mpa) and housing_outside_diameter_mm > outside_diameter_mm
    require: 2 * peak_force_n / (land_mm * (housing_outside_diameter_mm - outside_diameter_mm)) <= eye_limit_mpa
    verdict: review
    basis: assumed
    say: *eye
    source: *eye_statics

  - id: spherical.near-static-capacity
    topic: load
    when: guide == "spherical" and known(peak_specific_load_mpa) and peak_specific_load_mpa > 100
    require: peak_force_n <= 0.8 * static_capacity_n
    verdict: review
    basis: assumed   # IKO does not say how near is near
    say: The highest equivalent load, {value} N, against 0.8 Cs = {limit} N, past which the shaft and the housing may reach their own limits.
    source: IKO spherical bushings catalog, Load capacity

  # housing.not-rigid covers the other bushes and the spheres.
  - id: housing.loose-grip
    topic: housing
    when: housing_kind == "non_metallic" and surface == "bore" and (family == "metal_polymer" or form == "flanged_bush")
    verdict: caution
    say: "The fits of {material} are for a rigid metal housing, and one of {housing_material} may lose its grip: find the sizes by trial, or bond the bush in."
    basis: assumed
    source: Our reading of the makers' warnings   # GGB DU handbook (2023), 5; Schaeffler HG 1 (2014), p. 35
