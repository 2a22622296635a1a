# The mating surface. A shaft that is not named here gets review from the general rule.
format: 1

facts:
  skf_demanding: {type: flag, means: The load on an SKF composite is high enough to want a hardened or plated shaft.}

tables:
  skf_roughest_ra:
    source: &page SKF Composite plain bearings (2012), p. 15
    by: liner
    rows: {skf_ptfe: 0.4, skf_pom: 0.8}

  skf_roughest_rz:
    source: *page
    by: liner
    rows: {skf_ptfe: 3, skf_pom: 6}

rules:
  - id: skf.shaft.suited
    when: >
      guide == "skf_composite" and shaft_material in ["carbon steel", "mild steel", "carbon-manganese steel",
        "alloy steel", "hardened steel", "case-hardened steel", "nitrided steel", "nitrocarburised steel",
        "stainless steel", "low-nickel stainless steel", "hardened stainless steel", "hard chrome",
        "nickel plated", "hard anodised aluminium"]
    set: {shaft_factor: 1}
    source: *page

  - id: skf.shaft.unlisted-life
    when: guide == "skf_composite" and not known(shaft_factor)
    set: {wear_is_ceiling: true}
    source: *page

  - id: skf.shaft.finish
    topic: mating_surface
    when: guide == "skf_composite" and moving
    require: min(finish_um, low(shaft_ra_um)) <= skf_roughest_ra(liner)
    unit: µm
    verdict: reject
    say: A finish of Ra {shaft_ra_um} µm against a maximum of {limit} µm.

  - id: skf.shaft.finish-rz
    topic: mating_surface
    when: guide == "skf_composite" and moving and known(shaft_roughness_rz_um)
    require: shaft_roughness_rz_um <= skf_roughest_rz(liner)
    verdict: reject
    say: A finish of Rz {value} µm against a maximum of {limit} µm.

  # SKF gives no figure for a demanding duty. We take a load past its first guide for sizing, C/P = 2.
  - id: skf.shaft.demanding
    when: guide == "skf_composite" and moving and specific_load_mpa > max_dynamic_load_mpa / 2
    set: {skf_demanding: true}
    basis: assumed
    source: {skf: pp. 11 and 15}

  - id: skf.shaft.soft
    topic: mating_surface
    when: skf_demanding and known(shaft_hardness_hrc) and shaft_material not in ["hard chrome", "nickel plated", "hard anodised aluminium"]
    require: shaft_hardness_hrc >= 50
    verdict: caution
    say: A shaft of {value} HRC against the {limit} HRC that SKF recommends at a load such as {specific_load_mpa} MPa.
    source: *page

  - id: skf.shaft.soft-material
    topic: mating_surface
    when: >
      skf_demanding and not known(shaft_hardness_hrc) and shaft_kind == "soft"
      and shaft_material not in ["nickel plated", "hard anodised aluminium"]
    verdict: caution
    say: At {specific_load_mpa} MPa SKF recommends a shaft of 50 HRC or a plated one, not {shaft_material}.
    source: *page
