# PTFE in porous bronze on a metal back. GGB prints the most about this kind, for DU, and other makers'
# parts borrow what theirs leave out.
format: 1

facts:
  like_du: {type: flag, means: "It is built like DU, but does not follow GGB's rules."}
  has_wet_and_dry_factor: {type: flag, means: Its life method covers running wet and dry by turns.}

rules:
  - id: kind.ptfe
    when: material_kind in ["ptfe", "ptfe_on_bronze", "ptfe_on_stainless"] and guide != "metal_polymer"
    set: {like_du: true}
    source: Definition

  - id: kind.ptfe.wetted
    topic: lubricant
    settles: false
    when: like_du and moving and bath == "none" and soaked
    verdict: caution
    say: "{material} is judged as running dry, and such a lining wears five times as fast if it is wet and dry by turns: if so, give the lubrication as water_and_dry."
    source: &wet GGB DU handbook (2023), Table 6, and Schaeffler TPI 211 (2012), p. 9

  - id: kind.ptfe.dry-after-water
    topic: lubricant
    when: like_du and has_wet_and_dry_factor and moving and bath == "water_and_dry"
    verdict: caution
    say: Running dry after running in water wears {material} much faster.
    source: *wet

  - id: kind.ptfe.wet-and-dry-unrated
    topic: lubricant
    when: like_du and not has_wet_and_dry_factor and moving and bath == "water_and_dry"
    set: {wear_is_ceiling: true}
    verdict: review
    say: "{maker} prints nothing for {material} running wet and dry by turns, which cuts the life of like parts to a fifth."
    source: *wet

  - id: kind.ptfe.grease
    topic: lubricant
    fallback: {}
    when: like_du and greased and not has_design_rules
    verdict: caution
    say: Grease is not generally recommended on a PTFE lining like that of {material}, and must hold no solids.
    source: &grease GGB DU handbook (2023), 4.8, and Schaeffler HG 1 (2014), p. 292

  - id: kind.ptfe.grease-harms
    topic: lubricant
    settles: false
    when: like_du and greased and not has_design_rules and (solid_additives or "ep" in grease_additives or changing_load or shock_loaded)
    verdict: review
    say: "GGB forbids grease on DU if it holds solids or EP additives, or if the load changes: ask {maker}."
    source: *grease

  # Other makers' methods rate wear alone. They allow these loads, so DU's fatigue is only a caution.

  - id: kind.ptfe.load-fatigue
    topic: fatigue
    settles: false
    when: like_du and changing_load and load_cycles_per_min > 0 and known(required_hours)
    require: 60 * load_cycles_per_min * required_hours * time_share <= high(load_fatigue(specific_load_mpa))
    unit: cycles
    verdict: caution
    say: >
      {maker}'s life leaves out fatigue, and at {specific_load_mpa} MPa the like material DU is rated for {limit} load cycles
      against the {value} needed.

  - id: kind.ptfe.swing-fatigue
    topic: fatigue
    settles: false
    when: like_du and motion == "oscillating" and not changing_load and known(required_hours) and specific_load_mpa > 20
    require: 60 * cycle_rate_per_min * required_hours * time_share <= high(movement_fatigue(specific_load_mpa))
    unit: cycles
    verdict: caution
    say: >
      {maker}'s life leaves out fatigue, and at {specific_load_mpa} MPa the like material DU is rated for {limit} swings
      against the {value} needed.

  - id: kind.ptfe.life-past-fatigue
    topic: fatigue
    settles: false
    when: >
      like_du and moving and changing_load and not known(required_hours) and life_state == "rated"
      and 60 * load_cycles_per_min * low(life_h) * time_share > high(load_fatigue(specific_load_mpa))
    verdict: caution
    say: This life is for wear alone, and at {specific_load_mpa} MPa DU, which is built the same way, would fail sooner by fatigue.
