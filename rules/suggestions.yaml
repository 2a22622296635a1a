# The changes to a design that Select tries, in this order, where nothing passes. The choice is ours,
# and the rules judge each try.
format: 1

suggestions:
  run-dry:
    when: lubrication == "grease"
    field: lubrication
    to: [dry]
    also: {lubricant: null, viscosity_cp: null, grease_additives: null, regreased: null,
           relubrication_interval_h: null}
    say: Run it dry, with no grease

  regrease:
    when: lubricated
    field: regreased
    to: [true]
    say: Regrease it regularly

  grease:   # worth 15 times the life to a steel sphere
    when: lubrication == "dry" and not greased and moving
    field: lubrication
    to: [grease]
    also: {regreased: true}
    say: Grease it, and regrease it regularly

  shaft:
    field: shaft_material
    to: [stainless steel, hard chrome]
    say: Use a shaft of {value}

  finish:
    when: finish_um > 0.4 or shaft_material == "cast iron" or immersed and not finish_allows_film
    field: shaft_roughness_um
    to: [0.4, 0.3, 0.2]
    only: lower
    also: {shaft_roughness_rz_um: null}
    say: Finish the shaft to Ra {value} µm

  hardness:
    when: shaft_kind != "soft" and known(shaft_hardness_hrc)
    field: shaft_hardness_hrc
    to: [50]
    only: higher
    say: Harden the shaft to {value} HRC

  housing:
    when: housing_kind != "ferrous"
    field: housing_material
    to: [steel]
    say: Use a housing of {value}

functions:
  square_bush_mpa:
    of: [load, shaft]
    is: load / shaft ** 2
    source: The specific load on a bush as long as its bore

  journal_m_s:
    of: [shaft, rpm]
    is: 3.1416 * shaft * rpm / 60000
    source: The mean sliding speed of a shaft

# The classes of bearing that are named where nothing passes. The figures only say where to look.
# A plain bush may be twice as long as its bore, so it is held to twice Table 3's load.
alternatives:
  hydrodynamic:
    when: >
      motion == "rotating" and lubrication == "oil" and temperature_c <= 150
      and journal_m_s(shaft_diameter_mm, mean_speed_rpm) >= 0.3
      and square_bush_mpa(radial_load_n, shaft_diameter_mm) <= 48 and radial_load_n > 0
    say: a hydrodynamic journal bearing, of bronze or lined steel, with a steady supply of oil
    source: GGB fiber composite handbook (2025), Table 3, for steel-backed bronze. The speed and the temperature are ours

  rolling:
    when: >
      motion == "rotating" and temperature_c <= 150 and bath not in ["water", "other_liquid"]
      and journal_m_s(shaft_diameter_mm, mean_speed_rpm) >= 0.1
      and square_bush_mpa(radial_load_n + axial_load_n, shaft_diameter_mm) <= 25
    say: a rolling bearing, whose life suffers far less from speed
    source: Our figures

  water-lubricated:
    when: >
      motion == "rotating" and bath == "water" and temperature_c <= 93
      and square_bush_mpa(radial_load_n, shaft_diameter_mm) <= 25 and radial_load_n > 0
    say: a grooved, water-lubricated bearing of rubber or phenolic laminate, flushed with clean water
    source: GGB fiber composite handbook (2025), Table 3, for the temperature of phenolic. The load is ours

  self-aligning:
    when: misalignment_deg >= 0.5 and motion != "linear" and axial_load_n <= 0.3 * radial_load_n
    say: a larger spherical plain bearing, a rod end or a self-aligning housing, to take up the tilt
    source: Our figures

  angular-contact:
    when: misalignment_deg >= 0.5 and motion != "linear" and axial_load_n > 0.3 * radial_load_n
    say: an angular-contact or thrust spherical plain bearing, which takes both tilt and thrust
    source: Schaeffler HG 1, p. 38. The figures are ours

  bronze:
    when: >
      lubricated and temperature_c <= 93 and misalignment_deg < 0.5
      and journal_m_s(shaft_diameter_mm, mean_speed_rpm) < 1
      and square_bush_mpa(radial_load_n + axial_load_n, shaft_diameter_mm) <= 138
    say: a cast or alloyed bronze bearing, kept supplied with grease or oil
    source: GGB fiber composite handbook (2025), Table 3, for alloyed bronze. The speed is ours

  porous-bronze:
    when: >
      lubrication == "dry" and motion == "rotating" and not wet and not abrasive and not shock
      and temperature_c <= 71 and misalignment_deg < 0.5
      and square_bush_mpa(radial_load_n + axial_load_n, shaft_diameter_mm)
      * journal_m_s(shaft_diameter_mm, mean_speed_rpm) <= 3
      and square_bush_mpa(radial_load_n + axial_load_n, shaft_diameter_mm) <= 56
    say: an oil-impregnated porous bronze bearing
    source: GGB fiber composite handbook (2025), Table 3. The pv is ours

  hardened-steel:
    when: >
      motion != "rotating" and temperature_c <= 93 and misalignment_deg < 0.5
      and square_bush_mpa(radial_load_n, shaft_diameter_mm) > 138
      and square_bush_mpa(radial_load_n, shaft_diameter_mm) <= 552
    say: a hardened steel bush, greased often
    source: GGB fiber composite handbook (2025), Table 3

  thermoplastic:
    when: >
      (wet or chemical_count > 0 and not lubricated or abrasive or food_contact) and temperature_c <= 260
      and journal_m_s(shaft_diameter_mm, mean_speed_rpm) < 1
      and square_bush_mpa(radial_load_n + axial_load_n, shaft_diameter_mm) <= 28
    say: a solid thermoplastic or filled PTFE bearing, in a grade that its maker approves for these surroundings
    source: GGB fiber composite handbook (2025), Table 3, for reinforced PTFE. The speed is ours

  linear-guide:
    when: motion == "linear" and temperature_c <= 93
    say: a rolling linear guide, or a slide of lubricated bronze
    source: Our choice. The temperature is that of alloyed bronze in the GGB fiber composite handbook (2025), Table 3

  high-temperature:
    when: temperature_c > 260
    say: a carbon-graphite bearing, or a metal one with solid lubricant, for this heat
    source: Our choice, past the hottest class in the GGB fiber composite handbook (2025), Table 3
