# The mating surface of Schaeffler's bushes, and the seat of its spherical bearings. A shaft that has
# no row here gets review from the general rule.
format: 1

facts:
  e40_needs_hard_shaft: {type: flag, means: The load on E40 is high enough to need a hardened shaft.}

tables:
  e40_shaft_factor:   # fW. HG 1 halves these and doubles the life constant.
    source: Schaeffler TPI 211 (2012), p. 14
    by: shaft_material
    rows:
      carbon steel: 1
      mild steel: 1
      nitrided steel: 1
      cast iron: 1
      stainless steel: 2
      hardened stainless steel: 2
      hard chrome: 2
      hard anodised aluminium: 2
      bronze: 0.4
      nickel plated: 0.2
      phosphated: 0.2
      zinc plated: 0.2
      # Kinds of the unalloyed and nitrided steel above, which the table's note would have hardened.
      carbon-manganese steel: 1
      hardened steel: 1
      case-hardened steel: 1
      nitrocarburised steel: 1
      # Not listed.
      alloy steel: {value: 1, basis: assumed}
      low-nickel stainless steel: {value: [1, 2], basis: assumed}
      # Not listed either, and softer, so steel bounds the life from above.
      aluminium: &below_steel {value: [0, 1], basis: assumed}
      cadmium plated: *below_steel

rules:
  - id: ina.shaft.e40-factor
    when: liner == "e40" and moving
    set: {shaft_factor: e40_shaft_factor(shaft_material)}
    say: A shaft of {shaft_material} gives fW = {shaft_factor}.

  - id: ina.shaft.e50-suited
    when: >
      liner == "e50" and shaft_material in ["carbon steel", "mild steel", "carbon-manganese steel", "alloy steel",
        "hardened steel", "case-hardened steel", "nitrided steel", "nitrocarburised steel", "stainless steel",
        "low-nickel stainless steel", "hardened stainless steel", "hard chrome", "cast iron"]
    set: {shaft_factor: 1}
    source: {hg1: p. 350}

  - id: ina.shaft.zgb-suited
    when: >
      guide == "ina_dry" and family == "fiber" and shaft_material in ["carbon steel", "mild steel", "hardened steel",
        "case-hardened steel", "nitrided steel", "stainless steel", "low-nickel stainless steel",
        "hardened stainless steel", "hard chrome"]
    set: {shaft_factor: 1}
    source: {ina238: p. 72}

  - id: ina.shaft.unlisted-life
    when: (liner == "e50" or guide == "ina_dry" and family == "fiber") and not known(shaft_factor)
    set: {wear_is_ceiling: true}
    source: {ina238: p. 72, hg1: p. 350}

  - id: ina.shaft.finish
    topic: mating_surface
    when: guide == "ina_wrapped" and moving and shaft_material != "cast iron"
    require: high(shaft_rz_um) <= 3.05   # so that 16 µin passes as Ra 0.4 does
    unit: µm
    verdict: caution
    say: A finish of Rz {shaft_rz_um} µm against the 3 µm above which {material} wears much faster.
    source: {hg1: pp. 299 and 349}

  - id: ina.shaft.finish-cast-iron
    topic: mating_surface
    when: guide == "ina_wrapped" and moving and shaft_material == "cast iron"
    require: high(shaft_rz_um) <= 2
    unit: µm
    verdict: review
    say: A finish of Rz {shaft_rz_um} µm against the {limit} µm for which cast iron is rated.
    source: {hg1: "pp. 61, 300 and 350"}

  - id: ina.shaft.finish-unrated
    topic: mating_surface
    when: guide == "ina_wrapped" and moving and high(shaft_rz_um) > 6.3
    verdict: review
    say: A finish of Rz {shaft_rz_um} µm runs past the 6.3 µm at which the curve of fR ends.
    source: &curve Schaeffler TPI 211 (2012), Fig. 6

  - id: ina.shaft.finish-far-too-rough
    topic: mating_surface
    when: guide == "ina_wrapped" and moving and low(shaft_rz_um) > 18.9
    verdict: reject
    basis: assumed
    say: A finish of Rz {shaft_rz_um} µm is over three times the 6.3 µm up to which {material} is rated.
    source: *curve

  # HG 1 gives no figure for a heavier load. Its own example runs 21 MPa on plain steel, and fp falls from 25.
  - id: ina.shaft.e40-heavy-load
    when: liner == "e40" and moving and specific_load_mpa > 25
    set: {e40_needs_hard_shaft: true}
    basis: assumed
    source: {hg1: pp. 61 and 296}

  - id: ina.shaft.e40-soft
    topic: mating_surface
    when: e40_needs_hard_shaft and known(shaft_hardness_hrc)
    require: shaft_hardness_hrc >= 25
    verdict: caution
    say: A shaft of {value} HRC against the {limit} HRC or more that a load of {specific_load_mpa} MPa needs.
    source: {hg1: p. 61}

  - id: ina.shaft.e40-soft-material
    topic: mating_surface
    when: e40_needs_hard_shaft and not known(shaft_hardness_hrc) and shaft_kind == "soft"
    verdict: caution
    say: A load of {specific_load_mpa} MPa needs a shaft of 25 to 50 HRC, and {shaft_material} of no stated hardness may fall short.
    source: {hg1: p. 61}

  # The older catalog allows carbon steel. A shaft that is left to us gets its chrome on the drawing.
  - id: ina.shaft.zgb-plain-steel
    topic: mating_surface
    when: >
      guide == "ina_dry" and family == "fiber" and moving and "shaft_material" not in defaulted
      and shaft_material in ["carbon steel", "mild steel", "hardened steel", "case-hardened steel"]
    verdict: review
    say: "Schaeffler now rates {material} only on a nitrided, stainless or hard-chromed shaft, not on {shaft_material}: use one, or ask it."
    source: Schaeffler HG 1 (2014), pp. 61 and 94

  - id: ina.shaft.zgb-finish
    topic: mating_surface
    when: guide == "ina_dry" and family == "fiber" and moving
    require: shaft_rz_um <= 4
    verdict: reject
    say: A finish of Rz {value} µm against a maximum of {limit} µm.
    source: {ina238: pp. 62 and 72}

  - id: ina.shaft.zgb-hardness
    topic: mating_surface
    when: guide == "ina_dry" and family == "fiber" and moving and known(shaft_hardness_hrc)
    require: shaft_hardness_hrc >= 55
    verdict: reject
    say: A shaft of {value} HRC against a minimum of {limit} HRC.
    source: &zgb {ina238: p. 72}

  - id: ina.shaft.zgb-hardenable
    topic: mating_surface
    when: guide == "ina_dry" and family == "fiber" and moving and not known(shaft_hardness_hrc) and shaft_kind == "hardenable"
    verdict: caution
    say: The shaft must be hardened to 55 HRC, and no hardness is given.
    about: [shaft_material, shaft_hardness_hrc]
    source: *zgb

  - id: ina.shaft.zgb-soft
    topic: mating_surface
    when: guide == "ina_dry" and family == "fiber" and moving and not known(shaft_hardness_hrc) and shaft_kind == "soft"
    verdict: review
    say: The shaft must have 55 HRC, which {shaft_material} seldom does, and no hardness is given.
    source: *zgb

  - id: ina.shaft.seat-finish
    topic: mating_surface
    when: book == "ina238" and family == "spherical"
    require: high(shaft_rz_um) <= 10
    unit: µm
    verdict: review
    say: A seat of Rz {shaft_rz_um} µm against the {limit} µm above which Schaeffler asks to be consulted.
    source: {ina238: p. 39}

  - id: ina.shaft.seat-hardness
    topic: mating_surface
    when: book == "ina238" and family == "spherical" and known(shaft_hardness_hrc) and shaft_hardness_hrc < 56
    verdict: caution
    say: A shaft of {shaft_hardness_hrc} HRC is under the 56 HRC needed if the ring slides along it, so fix the ring.
    source: {ina238: p. 37}
