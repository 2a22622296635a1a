# What IKO asks for on the drawing. None of it judges a part.
format: 1

rules:
  - id: drawing.spherical-fit
    drawing: true
    when: >
      guide == "spherical" and housing_kind not in ["aluminium", "zinc"]
      and (liner != "steel" or load_type in ["steady", "fluctuating"])
    set: {fit_shaft_class: h6, fit_housing_class: H7}
    say: Fit h6 (or j6) on the shaft and H7 (or J7) in the housing.
    source: IKO spherical bushings catalog, Tables 7 and 8

  - id: drawing.spherical-tight-fit
    drawing: true
    when: liner == "steel" and housing_kind not in ["aluminium", "zinc"] and load_type not in ["steady", "fluctuating"]
    set: {fit_shaft_class: m6, fit_housing_class: M7}
    say: As the load changes direction, fit m6 (or n6) on the shaft and M7 (or N7) in the housing.
    source: IKO spherical bushings catalog, Table 7

  - id: drawing.spherical-light-housing
    drawing: true
    when: liner == "steel" and housing_kind in ["aluminium", "zinc"] and load_type in ["steady", "fluctuating"]
    set: {fit_shaft_class: h6, fit_housing_class: N7}
    say: Fit h6 (or j6) on the shaft, and N7 in a light-metal housing.
    source: IKO spherical bushings catalog, Table 7

  - id: drawing.spherical-tight-light-housing
    drawing: true
    when: liner == "steel" and housing_kind in ["aluminium", "zinc"] and load_type not in ["steady", "fluctuating"]
    set: {fit_shaft_class: m6, fit_housing_class: N7}
    say: As the load changes direction, fit m6 (or n6) on the shaft, and N7 in a light-metal housing.
    source: IKO spherical bushings catalog, Table 7

  - id: drawing.ptfe-light-housing
    drawing: true
    when: liner == "ptfe_mesh" and housing_kind in ["aluminium", "zinc"]
    set: {fit_shaft_class: h6, fit_housing_class: K7}
    say: Fit h6 (or j6) on the shaft, and K7 in a light-metal housing.
    source: IKO spherical bushings catalog, Table 8

  - id: drawing.spherical-shaft
    drawing: true
    when: guide == "spherical"
    set: {min_hardness_hrc: 58, max_roughness_um: 0.8}
    say: >
      Under a heavy load the bore may slide on the shaft, which then needs 58 HRC and Ra 0.8 µm or finer.
      Check the shaft's own strength, keep its shoulder within the part's limits to allow the full tilt,
      and set the outer ring's split at right angles to the load.
    source: IKO spherical bushings catalog, Precautions for Use

  - id: drawing.spherical-grease
    drawing: true
    when: liner == "steel"
    verdict: info
    say: "It comes ungreased: use lithium grease (NLGI 2) with MoS2, and regrease more often at first."
    source: IKO spherical bushings catalog, Lubrication

  - id: drawing.ptfe-grease
    drawing: true
    when: liner == "ptfe_mesh"
    verdict: info
    say: It needs no grease, but lithium grease put in before use lengthens its life and keeps out dust and rust.
    source: IKO spherical bushings catalog, Lubrication

  - id: drawing.housing-compression
    drawing: true
    when: guide == "spherical"
    set: {housing_compression_mpa: peak_force_n / (outer_width_mm * outside_diameter_mm)}
    say: >
      The housing bore takes σ1 = F / (C D) = {peak_force_n} / ({outer_width_mm} × {outside_diameter_mm})
      = {housing_compression_mpa} MPa. For the tension in an eye, give the housing's outside diameter.
    source: IKO spherical bushings catalog, formula 9

  - id: drawing.housing-tension
    drawing: true
    when: guide == "spherical" and housing_outside_diameter_mm > outside_diameter_mm
    set: {housing_tension_mpa: peak_force_n / (outer_width_mm * (housing_outside_diameter_mm - outside_diameter_mm))}
    say: >
      The eye takes σ2 = k F / (C (DH − D)) = k × {peak_force_n} / ({outer_width_mm} ×
      ({housing_outside_diameter_mm} − {outside_diameter_mm})) = k × {housing_tension_mpa} MPa; read k off Fig. 7.
    source: IKO spherical bushings catalog, formula 10
