# Spherical bearings: steel on steel, and lined with PTFE.
format: 1

rules:
  # IKO lets a slow, light bushing run dry, but not in the wet, where only grease keeps rust off the sphere.
  - id: kind.steel-sphere.dry-and-wet
    topic: corrosion
    when: material_kind == "steel_sphere" and moving and wet and not lubricated
    verdict: reject
    basis: assumed
    say: "With no grease and in the wet, steel on steel rusts and seizes: grease it, or take a maintenance-free bearing."
    source: &grease IKO spherical bushings catalog, Lubrication, and Schaeffler Catalogue 238 (2008), p. 97

  - id: kind.steel-sphere.dry
    topic: lubricant
    when: material_kind in ["steel_sphere", "bronze_sphere"] and moving and not lubricated and not has_design_rules and not needs_lubricant
    verdict: review
    say: "Schaeffler does not allow metal on metal to run without grease: ask {maker}."
    source: *grease

  - id: kind.steel-sphere.grease
    topic: lubricant
    fallback: {}
    when: material_kind in ["steel_sphere", "bronze_sphere"] and greased and not has_design_rules and not needs_lubricant
    verdict: info
    say: A bearing like {material} is made to be greased at intervals.
    source: *grease

  - id: kind.steel-sphere.changing-load
    topic: fatigue
    fallback: {}
    when: material_kind == "steel_sphere" and (changing_load or shock) and not has_design_rules
    verdict: info
    say: Steel on steel is the type that IKO recommends for alternating loads and shock.
    source: &features IKO spherical bushings catalog, Structure and Features

  - id: kind.ptfe-sphere.changing-load
    topic: fatigue
    settles: false
    when: material_kind == "ptfe_sphere" and (changing_load or shock) and not has_design_rules
    verdict: caution
    say: A PTFE-lined sphere like {material} is meant for a steady load.
    source: *features

  - id: kind.ptfe-sphere.grease
    topic: lubricant
    fallback: {}
    when: material_kind == "ptfe_sphere" and lubricated and not has_design_rules
    verdict: review
    say: "Schaeffler forbids grease and oil on a PTFE-lined sphere, though IKO allows grease: ask {maker}."
    source: Schaeffler Catalogue 238 (2008), p. 62, and IKO spherical bushings catalog, Lubrication

  - id: kind.sphere.open-to-dirt
    topic: dirt
    when: material_kind in ["steel_sphere", "bronze_sphere", "ptfe_sphere"] and abrasive and not sealed and not has_design_rules
    verdict: caution
    say: "{part_number} has no seals to keep abrasive dirt out: take a sealed type, or seal the housing."
    source: &types IKO spherical bushings catalog, Types

  - id: kind.sphere.sealed
    topic: dirt
    when: material_kind in ["steel_sphere", "bronze_sphere", "ptfe_sphere"] and abrasive and sealed and not has_design_rules
    verdict: info
    say: The seals of {part_number} keep dust out.
    source: *types

  # GGB and Schaeffler rule out even a plated steel back in these acids, and a sphere's rings are bare.
  - id: kind.sphere.strong-acid
    topic: chemicals
    when: >
      material_kind in ["steel_sphere", "bronze_sphere", "ptfe_sphere"] and backing != "stainless" and rating == "unlisted"
      and chemical in ["hydrochloric acid", "hydrofluoric acid", "nitric acid", "sulfuric acid"]
    verdict: reject
    basis: assumed
    say: The rings of {material} are not stainless, and {chemical} attacks them.
    source: GGB DU handbook (2023), Table 3, and Schaeffler HG 1 (2014), p. 291, for steel and bronze backs
