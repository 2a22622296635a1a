# GGB's factors and limits for the mating surface: its material, finish and hardness.
format: 1

facts:
  life_correction_h: {type: band, symbol: aL, within: [0, 5000], unit: h, means: The life correction constant.}
  finish_factor: {type: band, symbol: aS, within: [0.01, 2], means: The surface finish factor of fiber bushes.}

tables:
  du_shaft_factor:
    source: GGB DU handbook (2023), Table 7
    by: shaft_material
    rows:
      carbon steel: 1
      mild steel: 1
      carbon-manganese steel: 1
      alloy steel: 1
      hardened steel: 1
      case-hardened steel: 1
      nitrided steel: 1
      nitrocarburised steel: 1
      stainless steel: 2
      # The printed 2 is for steels with 7 to 10 % nickel, which these lack.
      low-nickel stainless steel: {value: [1, 2], basis: assumed}
      hardened stainless steel: {value: [1, 2], basis: assumed}
      sprayed stainless steel: 1
      cast iron: 1
      aluminium: 0.4
      bronze: [0.1, 0.4]
      hard anodised aluminium: 3
      hard chrome: 2
      cadmium plated: 0.2
      nickel plated: 0.2
      zinc plated: 0.2
      lead plated: 1.5
      phosphated: 0.2
      tin-nickel plated: 1.2
      titanium nitride: 1
      tungsten carbide: 3

  du_life_correction:
    source: GGB DU handbook (2023), Table 7
    by: shaft_material
    rows:
      carbon steel: 200
      mild steel: 200
      carbon-manganese steel: 200
      alloy steel: 200
      hardened steel: 200
      case-hardened steel: 200
      nitrided steel: 200
      nitrocarburised steel: 200
      stainless steel: 200
      low-nickel stainless steel: 200
      hardened stainless steel: 200
      sprayed stainless steel: 200
      cast iron: 200
      aluminium: 200
      bronze: 200
      hard anodised aluminium: 600
      hard chrome: 600
      cadmium plated: 600
      nickel plated: 600
      zinc plated: 600
      lead plated: 600
      phosphated: 300
      tin-nickel plated: 600
      titanium nitride: 600
      tungsten carbide: 600

  dp4_shaft_factor:
    source: GGB DP4 handbook (2025), Table 11
    by: shaft_material
    rows:
      carbon steel: 1
      mild steel: 1
      carbon-manganese steel: 1
      alloy steel: 1
      hardened steel: 1
      case-hardened steel: 1
      nitrided steel: 1
      nitrocarburised steel: 1
      stainless steel: 2
      low-nickel stainless steel: {value: [1, 2], basis: assumed}   # as for DU
      cast iron: 1
      # Section 6.3 recommends these three but prints no factor: from 1 up to DU's.
      hardened stainless steel: {value: [1, 2], basis: assumed}
      hard chrome: {value: [1, 2], basis: assumed}
      hard anodised aluminium: {value: [1, 3], basis: assumed}
      # Not printed. DU rates these below steel, so steel bounds the life from above.
      aluminium: &below_steel {value: [0, 1], basis: assumed}
      bronze: *below_steel
      cadmium plated: *below_steel
      nickel plated: *below_steel
      zinc plated: *below_steel
      phosphated: *below_steel

  dp4_life_correction:
    source: GGB DP4 handbook (2025), Table 11
    by: shaft_material
    rows:
      carbon steel: 400
      mild steel: 400
      carbon-manganese steel: 400
      alloy steel: 400
      hardened steel: 400
      case-hardened steel: 400
      nitrided steel: 400
      nitrocarburised steel: 400
      stainless steel: 400
      low-nickel stainless steel: 400
      cast iron: 400
      hardened stainless steel: 400
      hard chrome: {value: 600, basis: assumed}
      hard anodised aluminium: {value: 600, basis: assumed}
      aluminium: &as_steel {value: 400, basis: assumed}
      bronze: *as_steel
      cadmium plated: *as_steel
      nickel plated: *as_steel
      zinc plated: *as_steel
      phosphated: *as_steel

  fiber_shaft_factor:
    source: GGB fiber composite handbook (2025), Table 8 and 4.9
    by: shaft_material
    rows:
      case-hardened steel: 1
      mild steel: 1
      nitrided steel: 1
      hardened stainless steel: 1.2
      bronze: [0.1, 0.4]
      hard anodised aluminium: 1.5
      hard chrome: 1.2
      tin-nickel plated: 1.2
      tungsten carbide: 1.5
      zinc plated: 0.2
      # Table 8 does not list these, but 4.9 accepts most steels.
      low-nickel stainless steel: 1
      carbon steel: 1
      carbon-manganese steel: 1
      alloy steel: 1
      hardened steel: 1
      nitrocarburised steel: 1
      stainless steel: 1
      # Not printed either, and DU rates them below steel.
      aluminium: *below_steel
      cadmium plated: *below_steel
      nickel plated: *below_steel
      phosphated: *below_steel

curves:
  fiber_finish_factor:   # by Ra, in µm
    source: GGB fiber composite handbook (2025), Fig. 12
    basis: rebuilt
    below: {low: 0.7, high: 1.0}
    points:
      0.15: 1.0
      0.4064: 1.0   # 16 µin
      0.508: 0.9
      0.813: 0.6
      1.6002: {value: [0.2, 0.6], basis: assumed}   # 63 µin
    above: falls

rules:
  - id: shaft.du-factor
    when: book == "du" and moving
    set:
      shaft_factor: du_shaft_factor(shaft_material)
      life_correction_h: du_life_correction(shaft_material)
    say: A shaft of {shaft_material} gives aM = {shaft_factor} and aL = {life_correction_h} h.

  - id: shaft.dp4-factor
    when: book == "dp4" and moving
    set:
      shaft_factor: dp4_shaft_factor(shaft_material)
      life_correction_h: dp4_life_correction(shaft_material)
    say: A shaft of {shaft_material} gives aM = {shaft_factor} and aL = {life_correction_h} h.

  - id: shaft.fiber-factor
    when: book == "fiber" and moving
    set: {shaft_factor: fiber_shaft_factor(shaft_material)}
    say: A shaft of {shaft_material} gives aM = {shaft_factor}.

  - id: shaft.du-finish
    topic: mating_surface
    when: book == "du" and moving and shaft_material != "cast iron"
    require: finish_um <= 0.4
    verdict: review
    say: &finish A finish of Ra {value} µm against the {limit} µm that the life factors assume.
    source: GGB DU handbook (2023), Table 7

  - id: shaft.du-finish-cast-iron
    topic: mating_surface
    when: book == "du" and moving and shaft_material == "cast iron"
    require: finish_um <= 0.3
    verdict: review
    say: *finish
    source: GGB DU handbook (2023), Table 7

  - id: shaft.dp4-finish
    topic: mating_surface
    when: book == "dp4" and moving and shaft_material != "cast iron"
    require: finish_um <= 0.5
    verdict: review
    say: *finish
    source: GGB DP4 handbook (2025), Table 11

  - id: shaft.dp4-finish-cast-iron
    topic: mating_surface
    when: book == "dp4" and moving and shaft_material == "cast iron"
    require: finish_um <= 0.4
    verdict: review
    say: *finish
    source: GGB DP4 handbook (2025), Table 11

  - id: shaft.dp4-too-fine
    when: >
      book == "dp4" and moving and not immersed
      and (finish_um < 0.2 or finish_um < 0.3 and shaft_material != "cast iron")
    verdict: info
    say: A finish of Ra {shaft_roughness_um} µm is finer than the 0.3 to 0.5 µm (cast iron 0.2 to 0.4) that the dry life factors assume.
    source: GGB DP4 handbook (2025), Table 11

  - id: shaft.fiber-finish-factor
    when: life_method == "fiber"
    set: {finish_factor: fiber_finish_factor(shaft_ra_um)}
    say: A finish of Ra {shaft_ra_um} µm gives aS = {finish_factor}.

  - id: shaft.fiber-finish
    topic: mating_surface
    when: guide == "fiber" and liner != "plain_tape" and moving
    require: finish_um <= 0.4
    verdict: caution
    say: A finish of Ra {value} µm against the {limit} µm above which the liner wears faster.
    source: GGB fiber composite handbook (2025), 4.9

  - id: shaft.fiber-too-fine
    topic: mating_surface
    when: guide == "fiber" and liner != "plain_tape" and moving and low(shaft_ra_um) < 0.15
    verdict: caution
    say: A finish of Ra {shaft_ra_um} µm is finer than 0.15 µm, which hinders the transfer film and shortens the life.
    source: GGB fiber composite handbook (2025), 5.5

  - id: shaft.fiber-too-rough
    topic: mating_surface
    when: guide == "fiber" and moving and shaft_roughness_um > 1.6002
    verdict: review
    basis: assumed
    say: A finish of Ra {shaft_roughness_um} µm is rougher than the 1.6 µm up to which we rate {material}; it needs a test.
    source: GGB fiber composite handbook (2025), 5.5

  - id: shaft.far-too-rough
    topic: mating_surface
    when: guide in ["metal_polymer", "fiber"] and moving and low(shaft_ra_um) > 4.8
    verdict: reject
    basis: assumed
    say: A finish of Ra {shaft_roughness_um} µm is over three times the 1.6 µm up to which we rate any GGB liner.
    source: {du: Table 7, dp4: Table 11, fiber: "5.5"}

  - id: shaft.tape-finish
    topic: mating_surface
    when: liner == "plain_tape" and moving and shaft_material != "cast iron"
    require: shaft_roughness_um <= 0.508
    verdict: caution
    say: &tape A finish of Ra {value} µm against the {limit} µm above which the tape wears faster.
    source: GGB fiber composite handbook (2025), 4.12

  - id: shaft.tape-finish-cast-iron
    topic: mating_surface
    when: liner == "plain_tape" and moving and shaft_material == "cast iron"
    require: shaft_roughness_um <= 0.254
    verdict: caution
    about: [shaft_roughness_um]
    say: *tape
    source: GGB fiber composite handbook (2025), 4.12

  - id: shaft.hardness
    topic: mating_surface
    when: >
      guide == "fiber" and liner != "plain_tape" and known(shaft_hardness_hrc)
      and specific_load_mpa > 14
    require: shaft_hardness_hrc >= 50
    verdict: reject
    say: A shaft of {value} HRC against the {limit} HRC needed above 14 MPa.
    source: GGB fiber composite handbook (2025), 4.9

  - id: shaft.hardness-hard
    topic: mating_surface
    when: >
      guide == "fiber" and liner != "plain_tape" and not known(shaft_hardness_hrc)
      and specific_load_mpa > 14 and shaft_kind == "hard"
    verdict: info
    say: No hardness is given; {shaft_material} is taken to reach the 50 HRC needed above 14 MPa.
    basis: assumed
    source: GGB fiber composite handbook (2025), 4.9

  - id: shaft.hardness-hardenable
    topic: mating_surface
    when: >
      guide == "fiber" and liner != "plain_tape" and not known(shaft_hardness_hrc)
      and specific_load_mpa > 14 and shaft_kind == "hardenable"
    verdict: caution
    about: [shaft_material, shaft_hardness_hrc]
    say: Above 14 MPa the shaft must be hardened to 50 HRC, and no hardness is given.
    source: GGB fiber composite handbook (2025), 4.9

  - id: shaft.hardness-soft
    topic: mating_surface
    when: >
      guide == "fiber" and liner != "plain_tape" and not known(shaft_hardness_hrc)
      and specific_load_mpa > 14 and shaft_kind == "soft"
    verdict: review
    say: Above 14 MPa the shaft must have 50 HRC, which {shaft_material} seldom does, and no hardness is given.
    source: GGB fiber composite handbook (2025), 4.9
