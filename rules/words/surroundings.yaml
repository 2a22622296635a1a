# What the name of a chemical says of the surroundings: dirt, damp, heat and cold, and the pH.
format: 1

terms:
  - fields: [chemicals, lubricant]
    things:   # each at its boiling point at one atmosphere
      liquid nitrogen: {under: nitrogen, names: "LN2, Flüssigstickstoff", gives: {temperature_c: -196}}
      liquid oxygen: {under: oxygen, names: LOX, gives: {temperature_c: -183}}
      liquid hydrogen: {under: hydrogen, names: LH2, gives: {temperature_c: -253}}
      liquid natural gas: {under: natural gas, names: LNG, gives: {temperature_c: -162}}
      solid carbon dioxide: {under: carbon dioxide, names: "dry ice, Trockeneis", gives: {temperature_c: -79}}
    modifiers:
      liquid:
        names: liquefied, cryogenic, flüssig, flüssiger, liquide, líquido
        turns:
          {nitrogen: liquid nitrogen, oxygen: liquid oxygen, hydrogen: liquid hydrogen, natural gas: liquid natural gas}
        keeps: acid, base, salt, alcohol, solvent, oil, water_based, grease, fuel, gas, water, other
        # Other gases may be liquid under pressure, at any temperature.
        marks: {liquid nitrogen: "", liquid oxygen: "", liquid hydrogen: "", liquid natural gas: "", gas: hot or cold}
      hot:
        names: warm, heated, boiler, molten, heiß, heißes, warmes, chaud, chaude, caliente, quente, calda, caldo
        traits: hot or cold
      cold: {names: "kaltes, froide, fría, fredda", say: Only a figure sets the temperature.}
      boiling: {names: "kochendes, bouillante, hirviendo", gives: {temperature_c: 100}, keeps: "water, water_based"}
      wet:
        names: moist, feucht, feuchtes, humide, húmedo
        gives: {damp: true}
        turns: {ammonia gas or solution: ammonia, carbon dioxide: carbonic acid, sulfur dioxide: sulfurous acid}
        keeps: acid, base, salt, alcohol, solvent, other, water, water_based, gas
      dust:
        names: >
          dusty, sand, sandy, dirt, dirty, gritty, soil, silt, gravel, abrasive, swarf, metal chips, coal dust, cement dust,
          rock dust, stone dust, ore dust, grinding dust, metal dust, mineral dust, brake dust, fly ash,
          wood dust, sawdust, Staub, Schmutz, sable, poussière, arena, polvo, areia,
          poeira, sabbia, polvere
        gives: {abrasive: true}
      # From pH 6 to 9 we take water as plain water; those limits are assumed.
      neutral:
        written: ['pH ?=? ?[6-8](?:[.,]\d)?(?: ?- ?(?:[6-8](?:[.,]\d)?|9))?(?! ?-)']
        keeps: water, water_based, salt, other
      acidic:
        written: ['pH ?[=<]? ?#']
        within: [0, 6]
        turns: {water: other acid, water_based: other acid, salt: other acid, other: other acid}
        keeps: acid
      alkaline:
        written: ['pH ?[=>]? ?#']
        within: [9, 14.1]
        turns: {water: other base, water_based: other base, salt: other base, other: other base}
        keeps: base

  - fields: [chemicals]
    things:
      surroundings: {means: none, names: "none, no chemicals, indoors, indoor"}
      pressure washer:
        under: water
        names: pressure washing, pressure wash, power washer, jet wash, hose down, Hochdruckreiniger
        gives: {damp: true}
    modifiers:
      outdoors:
        names: outdoor, outside, weather, open air, im Freien, Witterung, extérieur, intemperie, all'aperto
        gives: {damp: true}
        implies: surroundings
      vacuum: {names: "high vacuum, UHV, Vakuum, Hochvakuum, sous vide, vacío, vácuo, vuoto", traits: vacuum, implies: surroundings}
      dust: {implies: surroundings}
      wet: {implies: surroundings, keeps: surroundings}
      gas: {keeps: surroundings}
      clean: {keeps: surroundings}
      celsius:
        written: ['(?<!-)(?:-(?=\d+ ?[°dC]))?#(?: ?° ?| deg\.? ?| )(?-i:C)', '-(?=\d+C)#(?-i:C)']
        gives: {temperature_c: most}
      fahrenheit:
        written: ['(?<!-)(?:-(?=\d+ ?[°dF]))?#(?: ?° ?| deg\.? ?| ?)(?-i:F)']
        plus: -32
        units: {"": 0.55556}
        gives: {temperature_c: most}
      molarity:   # a normal solution is no stronger than a molar one
        written: ['# ?(?:(?-i:M|N)|molar|mol/l)']
        gives: {moles_per_litre: most}
