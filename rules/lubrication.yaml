# Running in a liquid.
format: 1

facts:
  film_viscosity_cp: {type: band, unit: cP, means: The liquid's viscosity at the duty's temperature.}
  film_load_mpa: {type: band, unit: MPa, means: The highest specific load that a full film carries.}
  full_film: {type: flag, means: "A film parts the shaft from the bush, so nothing wears."}
  mixed_film: {type: flag, means: "The film may be mixed, and no life can be rated."}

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
    set: {film_viscosity_cp: "viscosity(lubricant, temperature_c)"}
    say: >
      The viscosity of {lubricant} at {temperature_c} °C is {film_viscosity_cp} cP (if that is only
      the ambient temperature, the liquid may be 25 K warmer).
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
    say: "No viscosity is printed for {lubricant} at {temperature_c} °C, so no film is counted on: give viscosity_cp, or a grade from ISO VG 32 to 150."
    source: {du: Table 9, dp4: Table 13}

  - id: lubrication.film-load
    when: >
      surface == "bore" and known(film_viscosity_cp)
      and motion == "rotating" and not changing_load and not intermittent
    set: {film_load_mpa: sliding_speed_m_s * film_viscosity_cp / 7.5 * land_mm / inside_diameter_mm}
    say: >
      A full film carries up to U η / 7.5 × B / Di = {sliding_speed_m_s} × {film_viscosity_cp} / 7.5 ×
      {land_mm} / {inside_diameter_mm} = {film_load_mpa} MPa, against p = {specific_load_mpa} MPa.
    source: {du: equation 4.2.1, dp4: equation 5.2.1}

  - id: lubrication.hydrodynamic
    when: known(film_load_mpa) and specific_load_mpa <= low(film_load_mpa)
    set: {full_film: true}
    verdict: caution
    say: The film is hydrodynamic, so the pU limit and wear do not apply; starts, stops and dirt then decide the life.
    source: {du: 4.2 and 4.4, dp4: 5.2 and 5.4}

  - id: lubrication.mixed-film
    when: >
      guide == "metal_polymer" and bath == "lubricant" and not full_film
      and pv_mpa_m_s > pv_limit_mpa_m_s
    set: {mixed_film: true}
    source: {du: "4.4", dp4: "5.4"}

  - id: lubrication.dry-after-water
    when: guide == "metal_polymer" and moving and bath == "water_and_dry"
    verdict: caution
    say: Running dry after running in water wears {material} much faster.
    source: {du: "4.3", dp4: "5.3"}

  - id: lubrication.fiber-best-dry
    when: >
      moving and (
        material in ["GAR-MAX", "HSG", "MLG", "MEGALIFE-XT"] and bath != "none"
        or material in ["HPM", "HPMB"] and bath in ["lubricant", "other_liquid"]
        or material == "GAR-FIL" and bath in ["water", "water_and_dry"])
    verdict: caution
    say: "{material} is recommended for dry running; it is not among the grades made to run in {lubricant}."
    source: GGB fiber composite handbook (2025), 4.11
