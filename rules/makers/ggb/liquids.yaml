# GGB's materials in a liquid: when a film forms, and what holds without one.
format: 1

facts:
  finish_allows_film: {type: flag, means: "The shaft is fine enough for a film, or its finish is left to the drawing."}
  film_viscosity_cp: {type: band, unit: cP, means: The liquid's viscosity at its temperature.}
  film_load_mpa: {type: band, unit: MPa, means: The highest specific load that a full film carries.}
  film_may_form: {type: flag, means: "The liquid is an oil, or its viscosity is known, so the dry pU limit cannot reject."}

tables:
  viscosity:
    source: GGB DU handbook (2023), Table 9
    by: lubricant
    at: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140]
    rows:
      ISO VG 32: [310, 146, 77, 44, 27, 18, 13, 9.3, 7.0, 5.5, 4.4, 3.6, 3.0, 2.5, 2.2]
      ISO VG 46: [570, 247, 121, 67, 40, 25, 17, 12, 9.0, 6.9, 5.4, 4.4, 3.6, 3.0, 2.6]
      ISO VG 68: [940, 395, 190, 102, 59, 37, 24, 17, 12, 9.3, 7.2, 5.8, 4.7, 3.9, 3.3]
      ISO VG 100: [2110, 780, 335, 164, 89, 52, 33, 22, 15, 11.3, 8.6, 6.7, 5.3, 4.3, 3.6]
      ISO VG 150: [3600, 1290, 540, 255, 134, 77, 48, 31, 21, 15, 11, 8.8, 7.0, 5.6, 4.6]
      diesel: [4.6, 4.0, 3.4, 3.0, 2.6, 2.3, 2.0, 1.7, 1.4, 1.1, 0.95]
      gasoline: [0.6, 0.56, 0.52, 0.48, 0.44, 0.40, 0.36, 0.33, 0.31]
      kerosene: [2.0, 1.7, 1.5, 1.3, 1.1, 0.95, 0.85, 0.75, 0.65, 0.60, 0.55]
      water: [1.79, 1.30, 1.0, 0.84, 0.69, 0.55, 0.48, 0.41, 0.34, 0.32, 0.28]

rules:
  - id: lubrication.viscosity
    when: guide == "metal_polymer" and moving and immersed and not known(viscosity_cp)
    set: {film_viscosity_cp: "viscosity(lubricant, liquid_temperature_c)"}
    say: >
      The viscosity of {lubricant} at {liquid_temperature_c} °C is {film_viscosity_cp} cP (where no
      temperature is given, the liquid is taken 25 K above the surroundings).
    source: {du: Table 9 and 4.4, dp4: Table 13 and 5.3}

  - id: lubrication.viscosity-given
    when: guide == "metal_polymer" and moving and immersed and known(viscosity_cp)
    set: {film_viscosity_cp: viscosity_cp}
    basis: caller
    say: The viscosity is {film_viscosity_cp} cP.
    source: The duty

  - id: lubrication.viscosity-unknown
    when: guide == "metal_polymer" and motion == "rotating" and immersed and not known(film_viscosity_cp)
    verdict: info
    say: "No viscosity is printed for {lubricant} at {liquid_temperature_c} °C, so no film is counted on: give the viscosity, or a grade from ISO VG 32 to 150."
    source: {du: Table 9, dp4: Table 13}

  - id: lubrication.film-load
    when: >
      surface == "bore" and known(film_viscosity_cp)
      and motion == "rotating" and not changing_load and not shock_loaded and not intermittent
    set: {film_load_mpa: sliding_speed_m_s * film_viscosity_cp / 7.5 * land_mm / inside_diameter_mm}
    say: >
      A full film carries up to U η / 7.5 × B / Di = {sliding_speed_m_s} × {film_viscosity_cp} / 7.5 ×
      {land_mm} / {inside_diameter_mm} = {film_load_mpa} MPa, against p = {specific_load_mpa} MPa.
    source: {du: equation 4.2.1, dp4: equation 5.2.1}

  - id: lubrication.film-finish
    when: immersed and (finish_um <= 0.2 or "shaft_roughness_um" in defaulted)
    set: {finish_allows_film: true}
    source: GGB DU handbook (2023), 4.6

  - id: lubrication.hydrodynamic
    topic: lubricant
    when: finish_allows_film and known(film_load_mpa) and specific_load_mpa <= low(film_load_mpa)
    set: {full_film: true}
    verdict: caution
    keeps_rank: true   # a film must not rank below a bush that rubs
    say: >
      On a shaft of Ra 0.2 µm or finer the film is hydrodynamic, so the pU limit and wear do not apply;
      starts, stops and dirt then decide the life.
    source: {du: "4.2, 4.4 and 4.6", dp4: "5.2, 5.4 and 5.7"}

  - id: lubrication.too-rough-for-a-film
    when: not finish_allows_film and known(film_load_mpa) and specific_load_mpa <= low(film_load_mpa)
    verdict: info
    say: A full film needs a shaft of Ra 0.2 µm or finer, so none is counted on at Ra {shaft_roughness_um} µm.
    source: {du: "4.6", dp4: "5.7"}

  # The chart of the areas is missing from our copy. 60 MPa is p_lim for a changing load, and at a pU
  # of 90 a film makes the heat of dry DU at its short-term limit, each at its highest friction.
  - id: lubrication.film-pressure
    topic: lubricant
    when: full_film
    require: specific_load_mpa <= 60
    verdict: review
    basis: assumed
    say: A specific load of {value} MPa on a film against the {limit} MPa past which we take it that GGB must be consulted.
    source: &area_4 {du: "4.4, area 4", dp4: "5.4, area 4"}

  - id: lubrication.film-heat
    topic: lubricant
    when: full_film
    require: pv_mpa_m_s <= 90
    verdict: review
    basis: assumed
    say: PV = {value} MPa·m/s on a film against the {limit} past which we take it that the film may overheat.
    source: *area_4

  - id: lubrication.cold-film
    topic: lubricant
    when: full_film and not known(viscosity_cp) and min_temperature_c < 0
    verdict: review
    say: "The viscosities begin at 0 °C, and at {min_temperature_c} °C {lubricant} may not flow into the bush: give its viscosity."
    source: {du: Table 9, dp4: Table 13}

  - id: lubrication.film-may-form
    when: guide == "metal_polymer" and immersed and (lubrication == "oil" or bath == "lubricant" or known(film_viscosity_cp))
    set: {film_may_form: true}
    source: &areas {du: "4.4", dp4: "5.4"}

  - id: lubrication.mixed-film
    when: film_may_form and not full_film and (not known(pv_limit_mpa_m_s) or pv_mpa_m_s > pv_limit_mpa_m_s)
    set: {mixed_film: true}
    source: *areas

  - id: lubrication.life-understated
    when: guide == "metal_polymer" and moving and immersed
    set: {wear_is_floor: true}
    say: In a liquid the life formula probably understates the life, so its figure is only a floor.
    source: *areas

  - id: lubrication.dry-after-water
    topic: lubricant
    when: guide == "metal_polymer" and moving and bath == "water_and_dry"
    verdict: caution
    say: Running dry after running in water wears {material} much faster.
    source: {du: "4.3", dp4: "5.3"}

  - id: lubrication.wetted
    topic: lubricant
    when: guide == "metal_polymer" and moving and bath == "none" and soaked
    verdict: caution
    say: "This life is for dry running, and {material} wears five times as fast if it is wet and dry by turns: if so, give the lubrication as water_and_dry."
    source: {du: Table 6 and 4.3, dp4: "5.3"}

  - id: lubrication.fiber-best-dry
    topic: lubricant
    when: >
      moving and (
        material in ["GAR-MAX", "HSG", "MLG", "MEGALIFE-XT"] and bath != "none"
        or material in ["HPM", "HPMB"] and bath in ["lubricant", "other_liquid"]
        or material in ["GAR-FIL", "MULTIFIL"] and bath in ["water", "water_and_dry", "other_liquid"]
        or material == "HPF" and bath == "other_liquid")
    verdict: caution
    say: "{material} is recommended for dry running; it is not among the grades made to run in {lubricant}."
    source: GGB fiber composite handbook (2025), 4.11

  - id: lubrication.fiber-seals
    when: guide == "fiber" and moving and lubricated and not (liner == "wound" and greased)
    verdict: info
    say: "A lubricant draws dirt into the bearing: fit seals or wipers, and keep it clean and in supply."
    source: GGB fiber composite handbook (2025), 4.11

  - id: lubrication.hot-lubricant
    topic: lubricant
    when: guide == "metal_polymer" and moving and lubricated and temperature_c > 100
    require: temperature_c <= 150
    verdict: review
    say: "{value} °C against the {limit} °C at which the only printed row for running in a lubricant ends."
    source: GGB DU handbook (2023), Table 6

  - id: lubrication.cold-lubricant
    topic: lubricant
    when: guide in ["metal_polymer", "fiber"] and moving and lubricated and min_temperature_c < -50
    verdict: review
    basis: assumed
    say: At {min_temperature_c} °C ordinary oils and greases have set, and the limits for deep cold are for dry running.
    source: "{handbook}, which rates no lubricant in the cold"
