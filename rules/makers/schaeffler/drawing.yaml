# What goes on the drawing for Schaeffler's parts. Their rows give the fits for a steel housing. A
# finish is given as the Ra that is sure to meet the Rz, and never rougher than the life was rated at.
format: 1

facts:
  special_housing_class: {type: word, words: [M7, N7], means: The housing's class in place of the one in the part's row.}

tables:
  ina_friction:
    source: Schaeffler Catalogue 238 (2008), p. 26, and HG 1 (2014), pp. 293 and 348
    by: liner
    rows:
      phosphated_steel: [0.08, 0.22]
      bronze: [0.1, 0.25]
      elgoglide: [0.02, 0.2]
      ptfe_composite: [0.05, 0.2]
      ptfe_film: [0.05, 0.2]
      e40: [0.03, 0.25]
      e50: [0.02, 0.2]

rules:
  - id: ina.drawing.light-housing
    drawing: true
    when: >
      (guide == "ina_wrapped" and surface == "bore" or guide == "ina_dry" and form == "spherical")
      and housing_kind in ["aluminium", "zinc"]
    set: {special_housing_class: M7}
    say: &light In a light-metal housing, fit {special_housing_class}, and check the clearance that is left.
    source: {ina238: p. 37, hg1: p. 102}

  - id: ina.drawing.steel-in-light-housing
    drawing: true
    when: liner == "phosphated_steel" and form == "spherical" and housing_kind in ["aluminium", "zinc"]
    set: {special_housing_class: N7}
    say: *light
    source: {ina238: p. 37}

  - id: ina.drawing.seat
    drawing: true
    when: book == "ina238" and family == "spherical" and form != "rod_end"
    set: {max_roughness_um: 1.3}
    say: >
      Finish the shaft to Rz 10 and the housing to Rz 16. If the ring slides along the shaft, harden that to
      56 HRC. From 80 MPa up, check the strength of the shaft and the housing.
    source: {ina238: pp. 37 and 39}

  - id: ina.drawing.rod-end-pin
    drawing: true
    when: book == "ina238" and family == "spherical" and form == "rod_end"
    set: {max_roughness_um: 1.3}
    say: Finish the pin to Rz 10. Its fit is that of the bearing inside.
    source: {ina238: pp. 37 and 39}

  - id: ina.drawing.locate
    drawing: true
    when: book == "ina238" and form == "spherical"
    verdict: info
    say: Hold the rings axially with shoulders, circlips or spacers, as they creep under load even in a tight fit.
    source: Schaeffler HG 1 (2014), p. 97

  - id: ina.drawing.alternating-fit
    drawing: true
    when: guide == "ina_dry" and form == "spherical" and load_type == "alternating"
    verdict: info
    say: Under an alternating load Schaeffler recommends tighter fits, M7 and m6, which may preload the bearing.
    source: Schaeffler HG 1 (2014), p. 101

  - id: ina.drawing.hard-shaft
    drawing: true
    when: liner == "e40" and guide == "ina_wrapped" and e40_needs_hard_shaft
    set: {min_hardness_hrc: 25}
    say: At this load, harden a steel shaft to between {min_hardness_hrc} and 50 HRC.
    source: {hg1: p. 61}

  - id: ina.drawing.washer
    drawing: true
    when: guide == "ina_wrapped" and surface == "face"
    verdict: info
    say: Seat the washer in a recess, with a dowel or screw sunk 0.25 mm. The collar must cover its whole face and never lift off it.
    source: {hg1: pp. 49 and 99}

  - id: ina.drawing.flange
    drawing: true
    when: guide == "ina_wrapped" and form == "flanged_bush"
    verdict: info
    say: Support the flange, and chamfer the housing so that it clears the bend.
    source: {hg1: p. 96}

  - id: ina.drawing.steel-grease
    drawing: true
    when: liner == "phosphated_steel"
    verdict: info
    say: Swing it ten times under load, then fill it with a rust-inhibiting lithium EP grease with about 3 % MoS2.
    source: {ina238: pp. 28 and 29}

  - id: ina.drawing.plain-grease
    drawing: true
    when: guide == "ina_greased" and liner == "bronze" or liner == "e50"
    verdict: info
    say: Fill it at assembly with a lithium soap grease that holds no MoS2 or other solids.
    source: {ina238: p. 28, hg1: p. 348}

  - id: ina.drawing.keep-dry
    drawing: true
    when: guide == "ina_dry"
    verdict: info
    say: Keep grease, oil and solvents off the lining; clean it with a dry cloth only.
    source: {ina238: pp. 29 and 42}

  - id: ina.drawing.zgb-shaft
    drawing: true
    when: guide == "ina_dry" and family == "fiber"
    set: {max_roughness_um: "min(0.2, low(shaft_ra_um))", min_hardness_hrc: 55}
    say: >
      Use a hard-chromed, nitrided or stainless shaft of 55 HRC, and finish it to Rz 1.6 or finer
      (Ra {max_roughness_um} µm). Round its lead-in, and finish the housing to Rz 10.
    source: Schaeffler Catalogue 238 (2008), pp. 39, 62 and 72, and HG 1 (2014), pp. 61 and 94

  - id: ina.drawing.finish
    drawing: true
    when: guide == "ina_wrapped" and shaft_material != "cast iron"
    set: {max_roughness_um: "min(0.4, low(shaft_ra_um))"}
    say: >
      Grind or draw the mating surface to Ra {max_roughness_um} µm or finer, and never past Rz 3; do not turn it.
      It must reach past the bearing, with a chamfer.
    source: &surface {hg1: "pp. 299, 300, 349 and 350"}

  - id: ina.drawing.cast-iron-finish
    drawing: true
    when: guide == "ina_wrapped" and shaft_material == "cast iron"
    set: {max_roughness_um: "min(0.25, low(shaft_ra_um))"}
    say: Grind the cast iron to Rz 2 or finer (Ra {max_roughness_um} µm), with the wheel turning as the shaft will.
    source: *surface

  - id: ina.drawing.coating
    drawing: true
    when: >
      (liner == "e40" or guide == "ina_dry" and family == "fiber")
      and shaft_material in ["hard chrome", "zinc plated", "phosphated", "hard anodised aluminium"]
    verdict: info
    say: A plating must be at least 0.013 mm thick, and hard anodising 0.025 mm.
    source: Schaeffler HG 1 (2014), p. 61

  - id: ina.friction
    drawing: true
    when: guide in ["ina_wrapped", "ina_greased", "ina_dry"] and moving and (liner != "e40" or temperature_c <= 100)
    set: {friction: ina_friction(liner)}
    say: Friction is {friction} once run in; size the drive by the higher figure.

  - id: ina.friction.hot
    drawing: true
    when: liner == "e40" and moving and temperature_c > 100
    set: {friction: [0.03, 0.375]}
    say: Friction is {friction}, as above 100 °C it may rise by half.
    source: {hg1: p. 293}

  - id: ina.friction.torque
    drawing: true
    when: book == "ina238" and family == "spherical" and moving
    set: {friction_torque_nm: friction * (force_n * sphere_diameter_mm / 2000)}
    say: Torque = μ P dK / 2000 = {friction} × {force_n} × {sphere_diameter_mm} / 2000 = {friction_torque_nm} N·m.
    source: {ina238: p. 26}
