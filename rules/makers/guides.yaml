# What each maker's own rules cover. The general layer and the kinds fill in the rest. A maker that is
# not named here is judged as a data sheet, whatever rules it has besides.
format: 1

rules:
  - id: guide.design-rules
    when: guide in ["metal_polymer", "fiber", "spherical", "ina_wrapped", "ina_greased", "ina_dry", "skf_composite"]
    set: {has_design_rules: true}
    source: Definition

  - id: guide.tilt-limit
    when: guide in ["metal_polymer", "ina_wrapped"]
    set: {has_own_tilt_limit: true}
    source: Definition

  - id: guide.gross-tilt
    when: guide == "skf_composite"
    set: {has_own_gross_tilt: true}
    source: Definition

  - id: guide.wet-and-dry
    when: guide == "metal_polymer" or liner == "e40"
    set: {has_wet_and_dry_factor: true}
    source: Definition
