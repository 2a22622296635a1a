# What a housing may be made of.
format: 1

words:
  housing_material:
    steel: {kind: ferrous, also: [carbon steel, mild steel, cast steel, alloy steel, S235, S355]}
    stainless steel: {kind: ferrous, also: [stainless, "304", "316", 316L, AISI 304, AISI 316]}
    cast iron: {kind: ferrous, also: [iron, grey iron, gray iron, ductile iron]}
    aluminium: {kind: aluminium, also: [aluminum, aluminium alloy, aluminum alloy, Al, alu, "6061", "6082", "7075"]}
    bronze: {kind: copper, also: [brass, copper, copper alloy]}
    zinc: {kind: zinc, also: [zinc alloy, zamak, zinc die casting]}
    plastic: {kind: non_metallic, also: [polymer, nylon, POM, composite, non-metallic]}
