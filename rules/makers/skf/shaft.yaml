# The mating surface. A shaft that is not named here gets review from the general rule.
format: 1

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
