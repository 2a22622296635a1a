# GGB's limits on tilt. The edge stress is checked for any material that declares a limit for it.
format: 1

facts:
  wall_modulus_mpa:
    type: band
    symbol: E
    unit: MPa
    within: [100, 100000]
    means: The stiffness of a fiber bush's wall, in our model of its edge stress.

rules:
  - id: misalignment.bush
    topic: misalignment
    when: guide == "metal_polymer" and surface == "bore"
    require: slope * length_mm <= 0.020
    unit: mm
    verdict: reject
    say: "{misalignment_deg}° over a length of {length_mm} mm is {value} mm, against a maximum of {limit} mm (over both bushes, if there are two)."
    source: &alignment {du: "5.4", dp4: "6.4"}

  - id: misalignment.face
    topic: misalignment
    when: guide == "metal_polymer" and surface in ["face", "flange"]
    require: slope * envelope_diameter_mm <= 0.020
    unit: mm
    verdict: reject
    say: "{misalignment_deg}° over a diameter of {envelope_diameter_mm} mm is {value} mm, against a maximum of {limit} mm."
    source: *alignment

  - id: misalignment.pad
    topic: misalignment
    when: guide == "metal_polymer" and surface == "pad" and misalignment_deg > 0
    verdict: review
    say: "No misalignment is rated for a pad: ask GGB about {misalignment_deg}°."
    source: *alignment

  - id: misalignment.fiber-slight
    topic: misalignment
    when: (guide == "fiber" or known(max_edge_stress_mpa)) and slope > 0 and slope < 0.002
    verdict: info
    say: "{misalignment_deg}° is a slope of {slope}, below the 0.002 at which misalignment begins to count."
    source: GGB fiber composite handbook (2025), 6

  - id: misalignment.gar-fil
    topic: misalignment
    when: material == "GAR-FIL" and slope >= 0.002
    verdict: reject
    say: "GAR-FIL is not recommended at a slope of 0.002 or more, and {misalignment_deg}° is {slope}."
    source: GGB fiber composite handbook (2025), 6

  # A washer of PTFE tape must not take more tilt than GAR-FIL by lacking a figure.
  - id: misalignment.tape-washer
    topic: misalignment
    when: guide == "fiber" and liner in ["tape", "two_sided_tape"] and surface == "face" and slope > 0.006
    verdict: reject
    basis: assumed
    say: "{misalignment_deg}° is a slope of {slope}, over three times the 0.002 at which the like liner of GAR-FIL is ruled out."
    source: GGB fiber composite handbook (2025), 6

  - id: misalignment.fiber-unrated
    topic: misalignment
    when: guide == "fiber" and material != "GAR-FIL" and not known(max_edge_stress_mpa) and slope >= 0.002
    verdict: review
    say: "No edge stress limit is printed for {material}: ask GGB about {misalignment_deg}°."
    source: GGB fiber composite handbook (2025), 6

  - id: misalignment.fiber-tested
    topic: misalignment
    when: known(max_edge_stress_mpa) and slope >= 0.002
    require: slope <= 0.01
    verdict: review
    say: A slope of {value} against the {limit} up to which GGB has tested.
    source: GGB fiber composite handbook (2025), 6

  - id: misalignment.untested-life
    when: known(cyclic_life_factor) and moving and slope > 0.01
    set: {wear_is_ceiling: true}
    source: GGB fiber composite handbook (2025), 6

  - id: misalignment.fiber-length
    topic: misalignment
    when: guide == "fiber" and form == "bush" and slope >= 0.002
    require: length_ratio <= 1
    verdict: review
    say: A length of {value} times the bore against the {limit} up to which GGB has tested misaligned bushes.
    source: GGB fiber composite handbook (2025), 6

  - id: misalignment.fiber-fair
    topic: misalignment
    when: known(max_edge_stress_mpa) and (not known(chart_misalignment) or chart_misalignment < 2) and slope >= 0.002
    verdict: caution
    say: "{maker} rates {material} no better than fair against misalignment."
    source: GGB fiber composite handbook (2025), Table 1

  - id: misalignment.wall-modulus
    when: (known(max_edge_stress_mpa) or material in ["HPM", "HPF"]) and slope >= 0.002
    set: {wall_modulus_mpa: [3000, 10000]}
    basis: assumed
    say: The wall is taken as an elastic bed with E = {wall_modulus_mpa} MPa.
    source: Our model, in place of Figs. 18 and 19 of the GGB fiber composite handbook (2025)

  # A wall thicker than 6.35 mm carries no more (4.4), so it earns no softer bed either.
  - id: misalignment.edge-stress
    topic: misalignment
    when: known(max_edge_stress_mpa) and slope >= 0.002
    require: >
      edge_stress(peak_specific_load_mpa, wall_modulus_mpa / min(wall_mm, 6.35) * slope * length_mm)
      <= max_edge_stress_mpa
    verdict: reject
    say: >
      With P = {peak_specific_load_mpa} MPa and t = E / min({wall_mm}, 6.35) × {slope} × {length_mm}, the
      edge stress (P + t/2, or √(2 t P) if P < t/2) is {value} MPa against a maximum of {limit} MPa.
    source: GGB fiber composite handbook (2025), 6

  # A grade with no printed limit must not outlast the stronger ones that have one.
  - id: misalignment.edge-strength
    topic: misalignment
    when: material in ["HPM", "HPF"] and form == "bush" and slope >= 0.002
    require: >
      edge_stress(peak_specific_load_mpa, wall_modulus_mpa / min(wall_mm, 6.35) * slope * length_mm)
      <= 345
    unit: MPa
    verdict: reject
    say: An edge stress of {value} MPa against the {limit} MPa that even the stronger GAR-MAX is allowed.
    source: GGB fiber composite handbook (2025), 6 and Table 2
