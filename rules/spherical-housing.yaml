# What a large load on an IKO bushing asks of its housing and shaft. IKO gives the stresses, but no limits.
format: 1

tables:
  housing_strength:   # MPa
    source: "Our figures, near the yield of a common grade of each: S355, 6061-T6, cast bronze, zamak and POM"
    by: housing_kind
    basis: assumed
    rows: {ferrous: 355, aluminium: 240, copper: 130, zinc: 200, non_metallic: 60}

rules:
  - id: spherical.near-static-capacity
    topic: load
    when: guide == "spherical" and known(peak_specific_load_mpa) and peak_specific_load_mpa > 100
    require: peak_force_n <= 0.8 * static_capacity_n
    verdict: review
    basis: assumed   # IKO does not say how near is near
    say: The highest equivalent load, {value} N, against 0.8 Cs = {limit} N, past which the shaft and the housing may reach their own limits.
    source: IKO spherical bushings catalog, Load capacity

  # The bore's stress is below the contact pressure, so a lighter load cannot reach the weakest housing's limit.
  - id: spherical.housing-compression
    topic: housing
    when: guide == "spherical" and known(peak_specific_load_mpa) and peak_specific_load_mpa > 60
    require: peak_force_n / (outer_width_mm * outside_diameter_mm) <= low(housing_strength(housing_kind))
    unit: MPa
    verdict: review
    basis: assumed
    say: The housing bore takes {value} MPa against the {limit} MPa that we take for {housing_material}.
    source: IKO spherical bushings catalog, formula 9

  - id: spherical.housing-tension
    topic: housing
    when: >
      guide == "spherical" and known(axial_factor)
      and known(housing_outside_diameter_mm) and housing_outside_diameter_mm > outside_diameter_mm
    require: >
      2 * peak_force_n / (outer_width_mm * (housing_outside_diameter_mm - outside_diameter_mm))
      <= low(housing_strength(housing_kind))
    unit: MPa
    verdict: review
    basis: assumed
    say: With k taken as 2 (Fig. 7), the eye takes {value} MPa of tension against the {limit} MPa that we take for {housing_material}.
    source: IKO spherical bushings catalog, formula 10
