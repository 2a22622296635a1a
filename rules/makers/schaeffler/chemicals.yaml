# What Schaeffler prints on chemicals and water. The general rules judge the table's ratings, and give
# review to a bush in any medium that it leaves out.
format: 1

resistance:
  # The book names classes: water, alcohols, glycols and oils are resisted, a pH under 5 or over 9 is not.
  - source: Schaeffler HG 1 (2014), pp. 291, 292 and 347, taken to mean room temperature
    columns: [E40, E40-B, E50]
    at_c: 20
    rows:
      water: "+ + ?"
      sea water: "? + ?"
      steam: "? + ?"
      amyl alcohol: "+ + ?"
      butyl alcohol: "+ + ?"
      ethyl alcohol: "+ + ?"
      isobutyl alcohol: "+ + ?"
      isopropyl alcohol: "+ + ?"
      methyl alcohol: "+ + ?"
      propyl alcohol: "+ + ?"
      ethylene glycol: "+ + ?"
      acetic acid: "- - -"
      citric acid: "- - -"
      formic acid: "- - -"
      hydrochloric acid: "- - -"
      hydrofluoric acid: "- - -"
      nitric acid: "- - -"
      sulfuric acid: "- - -"
      ammonia: "- - -"
      calcium hydroxide: "- - -"
      lime: "- - -"
      potassium hydroxide: "- - -"
      sodium hydroxide: "- - -"
      anhydrous ammonia: "? - ?"
      bromine: "? - ?"
      chlorine: "? - ?"
      fluorine: "? - ?"
      hydrogen sulfide: "? - ?"

  - source: Schaeffler HG 1 (2014), pp. 291, 292 and 348
    columns: [[E40, E40-B], E50]
    at_c: 100   # above it, some oils swell E40
    rows:
      mineral oil: "+ +"

rules:
  - id: ina.chemical.ph
    topic: chemicals
    when: guide == "ina_wrapped" and rating == "unlisted" and chemical_kind in ["acid", "base"]
    verdict: reject
    say: "{material} does not resist a pH below 5 or above 9, as in {chemical}."
    source: {hg1: pp. 291 and 347}

  - id: ina.chemical.solvent
    topic: chemicals
    when: book == "ina238" and (chemical_kind == "solvent" or chemical == "gasoline")
    verdict: reject
    say: "{material} must not be treated with solvents such as {chemical}."
    source: {ina238: p. 42}

  - id: ina.chemical.sphere
    topic: chemicals
    when: >
      book == "ina238" and family == "spherical" and rating == "unlisted"
      and (chemical_kind not in ["oil", "grease", "solvent"] or chemical == "HFD phosphate ester")
    verdict: review
    say: "Schaeffler rates its spherical bearings in no such medium: ask it about {chemical}."
    source: {ina238: pp. 42 and 63}

  - id: ina.chemical.own-lubricant
    topic: chemicals
    when: guide == "ina_greased" and chemical_kind == "oil" and chemical != "HFD phosphate ester"
    verdict: info
    say: "An oil such as {chemical} does {material} no harm: it is also made for an oil bath."
    source: Schaeffler HG 1 (2014), p. 178

  - id: ina.chemical.oil-on-lining
    topic: chemicals
    when: guide == "ina_dry" and chemical_kind == "oil"
    verdict: caution
    say: Seals must keep {chemical} off the lining of {material}.
    source: Schaeffler HG 1 (2014), pp. 143 and 146

  - id: ina.chemical.swelling
    topic: chemicals
    when: liner == "e40" and "oil" in chemical_kinds and temperature_c > 100
    verdict: caution
    say: "Above 100 °C some mineral oils swell {material} until it jams: allow more clearance."
    source: {hg1: p. 292}

  - id: ina.corrosion.tinned-back
    topic: corrosion
    when: guide == "ina_wrapped" and backing == "steel" and wet
    verdict: info
    say: The tin on the steel back of {material} is protection enough in most cases.
    source: {hg1: pp. 291 and 347}

  - id: ina.corrosion.bronze-back
    topic: corrosion
    when: guide == "ina_wrapped" and backing == "bronze" and wet
    verdict: info
    say: The bronze back of {material} is highly resistant to corrosion.
    source: {hg1: pp. 289 and 291}

  - id: ina.corrosion.sealed
    topic: corrosion
    when: book == "ina238" and wet and sealed
    verdict: caution
    say: The seals of {part_number} keep out spray but are meant for indoors (2TS is for outdoors), and its steel rings may rust.
    source: Schaeffler HG 1 (2014), pp. 48, 109 and 143

  - id: ina.corrosion.open
    topic: corrosion
    when: book == "ina238" and wet and not sealed and backing != "stainless"
    verdict: review
    say: "{part_number} has no seals and is not rust-proof: ask Schaeffler for a design for damp surroundings."
    source: {ina238: pp. 62 and 75}

  - id: ina.corrosion.contact
    topic: corrosion
    when: maker == "Schaeffler" and backing == "bronze" and wet and housing_kind == "aluminium"
    verdict: review
    say: "Wet {material} and an aluminium housing may form a galvanic cell: test it, or ask Schaeffler."
    source: Schaeffler HG 1 (2014), p. 300
