# What ISB's data sheets need beyond the general layer, which enforces the limits in catalog/isb.
format: 1

rules:
  - id: isb.no-life
    topic: life
    when: book == "isb" and moving
    verdict: caution
    say: ISB prints no life method, so nothing shows how long {material} lasts within its limits.
    source: "{handbook}, which is silent on it"

  - id: isb.description
    when: book == "isb" and form != "thrust_washer"
    verdict: info
    say: "{part_number} is our description, not ISB's number: order by the type and the sizes."
    source: "{handbook}, size tables"

  # These two read the dry limits too, and so take the place of the general rules.
  - id: isb.oiled-speed
    topic: speed
    when: &oiled material == "ISB-BG1" and moving and lubrication == "oil" and lubricant_kind == "oil"
    require: sliding_speed_m_s <= max(max_speed_m_s, max_oiled_speed_m_s)
    verdict: reject
    say: A sliding speed of {value} m/s against a maximum of {limit} m/s in oil.
    source: "{handbook}, p. 63"

  - id: isb.oiled-pv
    topic: speed
    when: *oiled
    require: pv_mpa_m_s <= max(max_pv_mpa_m_s, max_oiled_pv_mpa_m_s)
    verdict: reject
    say: PV = {value} MPa·m/s against a maximum of {limit} MPa·m/s in oil.
    source: "{handbook}, p. 63"

  - id: isb.plugged-load-in-movement
    topic: load
    settles: false
    when: material == "ISB-BG1" and moving
    require: specific_load_mpa <= 50
    verdict: review
    basis: assumed   # half of the printed load
    say: "{value} MPa against the {limit} MPa that we take as safe, since ISB does not say that its load limit holds in movement."
    source: "{handbook}, p. 63"

  - id: isb.plugged-shaft
    topic: mating_surface
    settles: false
    when: material == "ISB-BG1" and moving and (not known(shaft_hardness_hrc) or shaft_hardness_hrc < 30)
    verdict: caution
    basis: assumed   # 30 HRC is about 285 HB
    say: "{material} is as hard as 250 HB, and may wear a shaft of under 30 HRC, though ISB prints no hardness for the shaft."
    source: "{handbook}, p. 63"
