# What GGB asks for on the drawing, and its figures for friction. None of it judges a part.
format: 1

tables:
  housing_growth_percent:   # for each 100 K; DP4's Table 14 is the same
    source: GGB DU handbook (2023), Table 10
    by: housing_kind
    rows: {ferrous: 0, aluminium: 0.1, copper: 0.05, zinc: 0.15, non_metallic: {value: 0, basis: assumed}}

curves:
  # mm, by temperature. The graph is missing from our copy: this is the 0.008 mm for each 100 K
  # that SKF and Glycodur give for like bushes.
  clearance_lost_to_heat:
    source: GGB DU handbook (2023), Fig. 23
    basis: assumed
    points: {20: 0, 320: 0.024}

rules:
  - id: drawing.heat
    drawing: true
    when: guide == "metal_polymer" and surface == "bore" and temperature_c > 25
    set:
      shaft_reduction_mm: >
        high(housing_growth_percent(housing_kind) / 100 * inside_diameter_mm * (temperature_c - 20) / 100
             + clearance_lost_to_heat(temperature_c))
      housing_reduction_mm: high(housing_growth_percent(housing_kind)) / 100 * outside_diameter_mm * (temperature_c - 20) / 100
    basis: assumed
    say: >
      For {temperature_c} °C in a housing of {housing_material}, take {housing_reduction_mm} mm off the
      housing bore and {shaft_reduction_mm} mm off the shaft (counted from 20 °C).
    source: {du: 5.1 and Table 10, dp4: 6.1 and Table 14}

  - id: drawing.flexible-housing
    drawing: true
    when: guide == "metal_polymer" and surface == "bore" and (housing_kind == "non_metallic" or housing_cooling != "average")
    verdict: info
    say: The limits are for a rigid metal housing; in a flexible one the bush closes in less, so find the sizes by trial.
    source: {du: "5", dp4: "6"}

  - id: drawing.metal-polymer-bush
    drawing: true
    when: guide == "metal_polymer" and form == "bush"
    verdict: info
    say: >
      If the shaft needs axial location, add thrust washers, however low that load. For the least
      clearance, use an H6 housing and the handbook's closer shaft limits.
    source: {du: 5.2 and 5.5, dp4: 6.2 and 6.5}

  - id: drawing.light-load
    drawing: true
    when: guide == "metal_polymer" and surface == "bore" and moving and specific_load_mpa < 0.1
    verdict: info
    say: Under so light a load, take 0.025 mm off the shaft if it has to turn freely.
    source: {du: "5", dp4: "6"}

  - id: drawing.metal-polymer-finish
    drawing: true
    when: guide == "metal_polymer" and not full_film and not mixed_film and shaft_material != "cast iron"
    set: {max_roughness_um: 0.4}
    say: &ground >
      Grind the mating surface to Ra {max_roughness_um} µm or finer, along the movement. It must reach
      past the bearing, with a lead-in chamfer and no grooves or flats.
    source: &counterface {du: 3.6 and 5.3, dp4: 4.3 and 6.3}

  - id: drawing.cast-iron-finish
    drawing: true
    when: guide == "metal_polymer" and not full_film and not mixed_film and shaft_material == "cast iron"
    set: {max_roughness_um: 0.3}
    say: *ground
    source: *counterface

  - id: drawing.film
    drawing: true
    when: guide == "metal_polymer" and (full_film or mixed_film)
    set: {max_roughness_um: 0.2, min_roughness_um: 0.1}
    say: >
      For a film, finish the shaft to Ra 0.1 to 0.2 µm (0.05 µm in the hardest duties). A shaft 0.1 %
      smaller helps the flow, above all past 2.5 m/s, and so does an axial groove away from the load.
    source: {du: 4.5 to 4.7, dp4: 5.5 to 5.7}

  - id: drawing.plating
    drawing: true
    when: >
      guide in ["metal_polymer", "fiber"] and shaft_material in ["hard chrome", "cadmium plated", "nickel plated",
        "zinc plated", "lead plated", "phosphated", "tin-nickel plated", "titanium nitride", "tungsten carbide"]
    verdict: info
    say: The plating must adhere well and be at least 0.013 mm thick; the limits and the finish hold after plating and polishing.
    source: GGB DU handbook (2023), Table 7 and 6.2, and GGB fiber composite handbook (2025), Table 8

  - id: drawing.anodising
    drawing: true
    when: guide in ["metal_polymer", "fiber"] and shaft_material == "hard anodised aluminium"
    verdict: info
    say: The hard anodising must be 0.025 mm thick.
    source: GGB DU handbook (2023), Table 7, and GGB fiber composite handbook (2025), Table 8

  - id: drawing.du-recess
    drawing: true
    when: book == "du" and form == "thrust_washer"
    set: {recess_diameter_mm: outside_diameter_mm + 0.125}
    say: >
      Seat the washer, backing down and clear of the shaft, in a recess of {recess_diameter_mm} mm; or
      fix it with adhesive, or two dowels or screws sunk 0.25 mm below its face.
    source: GGB DU handbook (2023), 5.5

  - id: drawing.dp4-recess
    drawing: true
    when: book == "dp4" and form == "thrust_washer"
    set: {recess_diameter_mm: outside_diameter_mm}
    say: >
      Seat the washer, backing down and clear of the shaft, in a recess of {recess_diameter_mm} mm D10; or
      fix it with adhesive, or two dowels or screws sunk 0.25 mm below its face.
    source: GGB DP4 handbook (2025), 6.5

  - id: drawing.debris-grooves
    drawing: true
    when: guide == "metal_polymer" and surface == "face" and moving and not immersed and specific_load_mpa > 35
    set: {debris_grooves: 4}
    say: Above 35 MPa, cut {debris_grooves} grooves in the face for wear debris, a tenth of the bore wide and 0.4 mm deep.
    source: {du: "5.5", dp4: "6.5"}

  - id: drawing.flange-load
    drawing: true
    when: guide == "metal_polymer" and surface == "flange"
    verdict: info
    say: A thrust washer carries more axial load than a flange does, so prefer one where that load is high.
    source: {du: "3.2", dp4: "4.3"}

  - id: drawing.pad
    drawing: true
    when: guide == "metal_polymer" and surface == "pad"
    verdict: info
    say: Cut the pad from the lining side, and fix it with countersunk screws, adhesive or a recess.
    source: {du: 5.5 and 6.1, dp4: 6.5 and 7.1}

  - id: drawing.fiber-finish
    drawing: true
    when: guide == "fiber" and liner != "plain_tape"
    set: {max_roughness_um: 0.4, min_roughness_um: 0.15}
    say: Finish the shaft to Ra {min_roughness_um} to {max_roughness_um} µm, and chamfer its ends.
    source: GGB fiber composite handbook (2025), 4.9

  - id: drawing.fiber-hardness
    drawing: true
    when: guide == "fiber" and liner != "plain_tape" and specific_load_mpa > 14
    set: {min_hardness_hrc: 50}
    say: Harden the surface of the shaft to {min_hardness_hrc} HRC (480 HB) or more.
    source: GGB fiber composite handbook (2025), 4.9

  - id: drawing.fiber-clearance
    drawing: true
    when: guide == "fiber" and surface == "bore" and (sliding_speed_m_s > 0.25 or liner == "wound" and sliding_speed_m_s > 0.05 or temperature_c > 49)
    verdict: info
    basis: assumed   # the handbook says "elevated"; 49 °C is its warmest example that loses no life
    say: "Speed or heat may call for more clearance than is printed, up to 0.5 % of the bore: agree it with GGB."
    source: GGB fiber composite handbook (2025), 4.5 and 4.7

  - id: drawing.fiber-light-housing
    drawing: true
    when: guide == "fiber" and surface == "bore" and housing_kind in ["aluminium", "copper", "zinc"] and temperature_c > 25
    verdict: info
    say: "A warm housing of {housing_material} may loosen its grip: agree more interference, and a shaft smaller by as much, with GGB."
    source: GGB fiber composite handbook (2025), 4.10

  - id: drawing.hpmb-machining
    drawing: true
    when: material == "HPMB"
    verdict: info
    say: Machine the bore dry before use, by 0.2 to 1 mm on diameter.
    source: GGB fiber composite handbook (2025), 7.2

  - id: drawing.tape
    drawing: true
    when: liner == "plain_tape" and shaft_material != "cast iron"
    set: {max_roughness_um: 0.508}
    say: &bond >
      Bond the etched side with two-part epoxy (chlorine-resistant, in cutting fluids) to a clean surface of Ra 0.8 to 3.2 µm, and finish the
      way that it slides on to Ra {max_roughness_um} µm or finer.
    source: GGB fiber composite handbook (2025), 4.12

  - id: drawing.tape-on-cast-iron
    drawing: true
    when: liner == "plain_tape" and shaft_material == "cast iron"
    set: {max_roughness_um: 0.254}
    say: *bond
    source: GGB fiber composite handbook (2025), 4.12

  - id: friction.metal-polymer-dry
    drawing: true
    when: guide == "metal_polymer" and moving and not immersed and not full_film
    set: {friction: [0.02, 0.25]}
    basis: assumed
    say: Friction is {friction}; more when new or below 0 °C, and up to three times that after a long rest.
    source: GGB's general figure for DU, in place of the handbooks' graphs

  - id: friction.du-boundary
    drawing: true
    when: book == "du" and moving and immersed and not full_film
    set: {friction: [0.02, 0.06]}
    say: &boundary With boundary lubrication, friction is {friction}.
    source: GGB DU handbook (2023), 4.2

  - id: friction.dp4-boundary
    drawing: true
    when: book == "dp4" and moving and immersed and not full_film
    set: {friction: [0.05, 0.3]}
    say: *boundary
    source: GGB DP4 handbook (2025), 5.2

  - id: friction.film
    drawing: true
    when: guide == "metal_polymer" and full_film
    set: {friction: [0.001, 0.01]}
    say: On a full film, friction is {friction}; it is higher at each start.
    source: {du: "4.2", dp4: "5.2"}

  - id: friction.fiber
    drawing: true
    when: guide == "fiber" and liner != "plain_tape" and moving
    set: {friction: [0.05, 0.30]}
    basis: assumed
    say: Friction is {friction}, and up to three times that after a long rest.
    source: GGB's general figure for HSG, in place of Fig. 4 of the fiber composite handbook (2025)

  # Only the low ends are printed. The high end is GGB's general figure for DU's PTFE.
  - id: friction.tape-dry
    drawing: true
    when: liner == "plain_tape" and moving and not lubricated
    set: {friction: [0.07, 0.25]}
    basis: assumed
    say: &tape Friction is {friction}, the less the higher the pressure, and much the same from rest as in movement.
    source: GGB fiber composite handbook (2025), 4.12

  - id: friction.tape-lubricated
    drawing: true
    when: liner == "plain_tape" and moving and lubricated
    set: {friction: [0.05, 0.25]}
    basis: assumed
    say: *tape
    source: GGB fiber composite handbook (2025), 4.12
