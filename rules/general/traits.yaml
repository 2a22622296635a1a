# What the duty's words say that no field holds. words/traits.yaml lists the traits.
format: 1

rules:
  - id: traits.no-journal
    topic: mating_surface
    when: '"no journal" in traits and form not in ["thrust_washer", "flanged_washer", "plate"]'
    verdict: review
    basis: assumed
    say: >
      A spline, thread, keyway or knurl is no journal; if the shaft is plain and ground where the bearing sits, name only
      its material.
    source: Common practice

  - id: traits.flat-sided-shaft
    topic: mating_surface
    when: '"flat-sided shaft" in traits and form not in ["thrust_washer", "flanged_washer", "plate"]'
    verdict: review
    basis: assumed
    say: The shaft is named as flat-sided stock; if it is round and ground where the bearing sits, name only its material.
    source: Common practice

  # A stated finish is judged by its figure. A spherical bearing slides on its own sphere, not on the shaft.
  - id: traits.rough-shaft
    topic: mating_surface
    when: >
      "rough shaft" in traits and "ground shaft" not in traits and "shaft_roughness_um" in defaulted
      and shaft_material != "hard chrome" and moving and family != "spherical"
    verdict: review
    basis: assumed
    say: >
      A shaft that is turned, hot-dipped, or left as rolled, forged or cut, is far rougher than the Ra {shaft_roughness_um} µm
      that is assumed: grind it, or give its roughness.
    source: Common practice

  - id: traits.unground-shaft
    topic: mating_surface
    when: >
      "unground shaft" in traits and "ground shaft" not in traits and "rough shaft" not in traits
      and "shaft_roughness_um" in defaulted and shaft_material != "hard chrome" and moving and family != "spherical"
    verdict: caution
    basis: assumed
    about: [shaft_roughness_um]
    say: >
      A drawn or machined shaft is often rougher than the Ra {shaft_roughness_um} µm that is assumed: check its finish.
    source: Common practice

  - id: traits.damaged-shaft
    topic: mating_surface
    when: '"damaged shaft" in traits'
    verdict: review
    basis: assumed
    say: No rating or fit holds on a rusty, worn or blasted shaft, so regrind or replace it.
    source: Common practice

  # The 20 MPa is ours: a light load, at which the pin seldom decides.
  - id: traits.hollow-shaft
    topic: pin
    when: '"hollow shaft" in traits and form not in ["thrust_washer", "flanged_washer", "plate"] and specific_load_mpa <= 20'
    verdict: caution
    basis: assumed
    say: The shaft is hollow but is judged as solid, so check its wall, and that it is round and ground.
    source: Common practice

  - id: traits.hollow-shaft-loaded
    topic: pin
    when: '"hollow shaft" in traits and form not in ["thrust_washer", "flanged_washer", "plate"] and specific_load_mpa > 20'
    verdict: review
    basis: assumed
    say: The shaft is hollow and its wall is not known, and at {specific_load_mpa} MPa it may bend or flatten.
    source: Common practice

  - id: traits.thin-housing
    topic: housing
    when: '"thin housing" in traits and form not in ["thrust_washer", "flanged_washer", "plate"]'
    verdict: review
    basis: assumed
    say: So thin a housing may not hold a press fit or support the bearing's whole length, so fit a boss or test it.
    source: Common practice

  - id: traits.sheet-housing
    topic: housing
    when: >
      "sheet housing" in traits and "thin housing" not in traits
      and form not in ["thrust_washer", "flanged_washer", "plate"]
    verdict: caution
    basis: assumed
    say: A sheet housing needs a collar or a boss that holds the press fit over the bearing's whole length.
    source: Common practice

  - id: traits.sparse-liquid
    topic: lubricant
    when: '"sparse liquid" in traits and moving and lubrication in ["water", "process_fluid", "oil"]'
    verdict: review
    basis: assumed
    say: >
      The ratings in {lubricant} are for running in it all the time, not for splash or mist: give lubrication dry or
      water_and_dry, and name it among the chemicals.
    source: Common practice

  - id: traits.hot-or-cold
    topic: temperature
    when: '"hot or cold" in traits and "temperature_c" in defaulted'
    verdict: review
    basis: assumed
    say: A liquid or gas is named as hot or liquefied, so give its temperature as temperature_c.
    source: Common practice

  - id: traits.silicone-grease
    topic: lubricant
    when: '"silicone or PFPE grease" in traits and greased and moving and liner in ["steel", "phosphated_steel", "bronze"]'
    verdict: review
    basis: assumed
    say: "Metal slides on metal in {material}, and its ratings are not for a silicone or PFPE grease: ask {maker}."
    source: "{handbook}, which is silent on them"

  - id: traits.food-grade
    topic: compliance
    when: '"food grade" in traits and not food_contact and lead == "present"'
    verdict: review
    basis: assumed
    say: Something in this duty is food grade and {material} holds lead, so set food_contact if food can touch the bearing.
    source: Common practice

  - id: traits.vacuum
    topic: chemicals
    when: '"vacuum" in traits'
    verdict: review
    basis: assumed
    say: "{material} is not rated for a vacuum, where it sheds heat poorly and may give off gas: ask {maker}."
    source: "{handbook}, which is silent on it"
