# What water does to GGB's bearings, and to the metals around them.
format: 1

facts:
  galvanic_corrosion: {type: flag, means: "A bronze back, an aluminium housing and water meet."}

rules:
  - id: corrosion.galvanic-cell
    when: wet and guide == "metal_polymer" and backing == "bronze" and housing_kind == "aluminium"
    set: {galvanic_corrosion: true}
    say: A wet bronze back in an aluminium housing means galvanic corrosion.
    source: {du: "2.4", dp4: "3.2"}

  - id: corrosion.galvanic
    topic: corrosion
    when: galvanic_corrosion
    verdict: reject
    say: "{material} must not sit wet in an aluminium housing, because of galvanic corrosion."
    source: {du: "2.4", dp4: "3.2"}

  - id: corrosion.fiber-shaft
    topic: corrosion
    when: >
      soaked and guide == "fiber"
      and shaft_material in ["stainless steel", "low-nickel stainless steel", "sprayed stainless steel",
                             "hard anodised aluminium"]
    verdict: caution
    say: Against corrosion GGB recommends hardened stainless steel or hard chrome for {material}, not {shaft_material}.
    source: GGB fiber composite handbook (2025), 4.9 and 4.11

  - id: corrosion.steel-back
    topic: corrosion
    when: wet and guide == "metal_polymer" and backing == "steel"
    verdict: info
    say: The steel back is only tin flashed; in corrosive liquids it needs further plating.
    source: {du: "6.2", dp4: "7.2"}

  - id: corrosion.bronze-back
    topic: corrosion
    when: wet and guide == "metal_polymer" and backing == "bronze" and not galvanic_corrosion
    verdict: info
    say: The bronze back of {material} resists corrosion.
    source: {du: "2", dp4: "1.1"}

  - id: corrosion.fiber
    topic: corrosion
    when: wet and guide == "fiber"
    verdict: info
    say: "{material} has no metal in it, and resists water and salt solutions."
    source: GGB fiber composite handbook (2025), 3.3 and Table 4

  - id: chemical.refrigerant
    when: rating == "unlisted" and guide == "metal_polymer" and chemical in ["refrigerant", "freon"]
    verdict: info
    say: GGB lists refrigerants among the fluids that {material} can be used with, but rates none by name.
    source: {du: "4.1", dp4: "5.1"}
