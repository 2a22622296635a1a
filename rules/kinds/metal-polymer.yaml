# Wrapped bushes and washers with a thin lining of PTFE or POM on porous bronze: what holds for both.
format: 1

facts:
  thin_lined: {type: flag, means: It is a metal-backed PTFE or POM bearing.}
  has_own_tilt_limit: {type: flag, means: Its maker's rules limit the tilt of such a bearing.}
  tilt_span_mm: {type: number, unit: mm, means: "The length of a bore, or the diameter of a face."}

rules:
  - id: kind.lined
    when: material_kind in ["ptfe", "ptfe_on_bronze", "ptfe_on_stainless", "pom"]
    set: {thin_lined: true}
    source: Definition

  - id: kind.lined.bore-span
    when: thin_lined and not has_own_tilt_limit and misalignment_deg > 0 and surface == "bore"
    set: {tilt_span_mm: length_mm}
    source: Definition

  - id: kind.lined.face-span
    when: thin_lined and not has_own_tilt_limit and misalignment_deg > 0 and surface in ["face", "flange"]
    set: {tilt_span_mm: envelope_diameter_mm}
    source: Definition

  - id: kind.lined.tilt
    topic: misalignment
    settles: false
    fallback: {figures: [slope]}
    when: known(tilt_span_mm)
    require: slope * tilt_span_mm <= 0.02
    unit: mm
    verdict: review
    basis: assumed
    say: "{misalignment_deg}° over {tilt_span_mm} mm is {value} mm, against the {limit} mm that GGB and Schaeffler allow like parts."
    source: &tilt GGB DU handbook (2023), 5.4, and Schaeffler HG 1 (2014), p. 103

  - id: kind.lined.far-past-tilt
    topic: misalignment
    when: known(tilt_span_mm) and slope * tilt_span_mm > 0.06
    set: {wear_is_ceiling: true}
    verdict: reject
    basis: assumed
    say: >
      {misalignment_deg}° over {tilt_span_mm} mm is more than three times the 0.02 mm that GGB and Schaeffler allow
      like parts: this tilt needs a spherical bearing.
    source: *tilt

  - id: kind.lined.dirt
    topic: dirt
    fallback: {}
    when: thin_lined and abrasive and not has_design_rules
    verdict: caution
    say: Abrasive dirt wears a thin lining like that of {material}, so fit seals.
    source: GGB DU handbook (2023), 5.4, and SKF Composite plain bearings (2012), p. 24

  - id: kind.lined.steel-back
    topic: corrosion
    fallback: {}
    when: thin_lined and wet and backing == "steel" and not has_design_rules
    verdict: caution
    say: The steel back of {material} may rust unless it is plated against moisture.
    source: SKF Composite plain bearings (2012), p. 9

  - id: kind.lined.galvanic
    topic: corrosion
    when: thin_lined and wet and backing == "bronze" and housing_kind == "aluminium" and not has_design_rules
    verdict: review
    say: "GGB forbids a wet bronze back in an aluminium housing, because of galvanic corrosion: ask {maker}."
    source: GGB DU handbook (2023), 2.4

  # POM, with grease pockets.

  - id: kind.pom.dry
    topic: lubricant
    when: material_kind == "pom" and moving and not lubricated and not has_design_rules and not needs_lubricant
    verdict: review
    say: "Schaeffler and SKF do not allow a POM lining to run without grease or oil: ask {maker}."
    source: &pom Schaeffler HG 1 (2014), p. 348, and SKF Composite plain bearings (2012), p. 25

  - id: kind.pom.grease
    topic: lubricant
    fallback: {}
    when: material_kind == "pom" and greased and not has_design_rules
    verdict: info
    say: A POM lining like that of {material} is made to be greased.
    source: *pom

  - id: kind.pom.solids
    topic: lubricant
    settles: false
    when: material_kind == "pom" and solid_additives and not has_design_rules
    verdict: review
    say: "SKF forbids solids in the grease of a POM lining: ask {maker} about {grease_additives}."
    source: *pom
