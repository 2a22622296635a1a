# Filament-wound bushes: a PTFE liner on glass and epoxy. GGB is the only maker here that prints for them.
format: 1

facts:
  like_gar_max: {type: flag, means: "It is a filament-wound bush, but does not follow GGB's rules."}

rules:
  - id: kind.wound
    when: material_kind == "wound" and guide != "fiber"
    set: {like_gar_max: true}
    source: Definition

  - id: kind.wound.dirt
    topic: dirt
    fallback: {}
    when: like_gar_max and abrasive
    verdict: caution
    say: A wound bush like {material} embeds some dirt, but fit seals and harden the shaft.
    source: &shaft GGB fiber composite handbook (2025), 4.9

  - id: kind.wound.grease
    topic: lubricant
    fallback: {}
    when: like_gar_max and greased
    verdict: caution
    say: A wound bush like {material} is best run dry, and under vibration grease can erode its liner.
    source: GGB fiber composite handbook (2025), 4.11

  - id: kind.wound.corrosion
    topic: corrosion
    fallback: {}
    when: like_gar_max and wet
    verdict: info
    say: A wound bush like {material} has no metal in it to corrode.
    source: GGB fiber composite handbook (2025), 3.3

  - id: kind.wound.soft-shaft
    topic: mating_surface
    settles: false
    when: >
      like_gar_max and specific_load_mpa > 14
      and (known(shaft_hardness_hrc) and shaft_hardness_hrc < 50 or not known(shaft_hardness_hrc) and shaft_kind == "soft")
    verdict: review
    say: "Above 14 MPa GGB asks for a shaft of 50 HRC under a wound bush, which this one lacks: ask {maker}."
    source: *shaft

  - id: kind.wound.changing-load
    topic: fatigue
    settles: false
    when: like_gar_max and changing_load
    require: specific_load_mpa <= 103
    verdict: review
    say: The {load_type} load of {value} MPa against the {limit} MPa that GGB allows a wound bush.
    source: GGB fiber composite handbook (2025), Table 7
