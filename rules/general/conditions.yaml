# What follows from the duty alone. The other files build on these facts.
format: 1

facts:
  moving: {type: flag, means: The bearing is not at rest.}
  changing_load: {type: flag, means: "The load fluctuates, alternates or rotates."}
  immersed: {type: flag, means: The bearing runs in a liquid all the time.}
  greased: {type: flag, means: "Grease is present, as the lubricant or among the chemicals."}
  lubricated: {type: flag, means: The bearing runs in oil or grease.}
  soaked: {type: flag, means: Water or a solution in water reaches the bearing as a liquid.}
  wet: {type: flag, means: "Water, a solution in water, or moisture is present."}
  bath:
    type: word
    means: What the bearing runs in, as the temperature tables divide it.
    words: [none, water, water_and_dry, other_liquid, lubricant]
  vibrating: {type: flag, means: The bearing swings or strokes back and forth quickly.}

rules:
  - id: conditions.moving
    when: motion != "static"
    set: {moving: true}
    source: Definition

  - id: conditions.changing-load
    when: load_type != "steady"
    set: {changing_load: true}
    source: Definition

  - id: conditions.wet-by-lubrication
    when: lubrication in ["water", "water_and_dry"]
    set: {wet: true}
    say: Running in water means that the bearing is wet.
    source: Definition

  - id: conditions.wet-by-surroundings
    when: lubrication not in ["water", "water_and_dry"] and (damp or soaked)
    set: {wet: true}
    say: Moisture, water or a solution in water means that the bearing is wet.
    source: Definition

  - id: conditions.soaked
    when: >
      "water" in chemical_kinds or "water_based" in chemical_kinds
      or "acid" in chemical_kinds or "base" in chemical_kinds or "salt" in chemical_kinds
    set: {soaked: true}
    source: Definition

  # The lubricant is among the chemicals, so this holds in whichever field the grease is named.
  - id: conditions.greased
    when: '"grease" in chemical_kinds'
    set: {greased: true}
    source: Definition

  - id: conditions.lubricated
    when: '"grease" in chemical_kinds or lubrication == "oil" or lubricant_kind == "oil"'
    set: {lubricated: true}
    source: Definition

  # Mist, drip and splash are no bath.
  - id: conditions.no-bath
    when: >
      lubrication in ["dry", "grease"] or lubrication == "process_fluid" and lubricant_kind == "gas"
      or lubrication in ["oil", "process_fluid"] and lubricant_kind == "oil" and "sparse oil" in traits
    set: {bath: none}
    source: Definition

  - id: conditions.water-and-dry
    when: lubrication == "water_and_dry"
    set: {bath: water_and_dry}
    source: Definition

  - id: conditions.in-water
    when: lubrication in ["oil", "water", "process_fluid"] and lubricant_kind == "water"
    set: {bath: water, immersed: true}
    source: Definition

  - id: conditions.in-lubricant
    when: lubrication in ["oil", "process_fluid"] and lubricant_kind == "oil" and "sparse oil" not in traits
    set: {bath: lubricant, immersed: true}
    source: Definition

  - id: conditions.in-other-liquid
    when: lubrication in ["oil", "process_fluid"] and lubricant_kind not in ["water", "oil", "gas"]
    set: {bath: other_liquid, immersed: true}
    source: Definition

  - id: grease.vibration
    when: cycles_per_min >= 120   # assumed: the handbook does not say how fast is fast
    set: {vibrating: true}
    source: GGB fiber composite handbook (2025), 4.11
