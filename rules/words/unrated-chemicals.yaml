# Chemicals that no built-in table rates. They get review, and their kind still counts: an acid is wet.
format: 1

terms:
  - fields: [chemicals, lubricant]
    things:
      phosphoric acid: {kind: acid, names: "phosphoric, H3PO4, Phosphorsäure, acide phosphorique, ácido fosfórico"}
      peracetic acid:
        kind: acid
        names: peracetic, peroxyacetic acid, PAA, Peressigsäure, acide peracétique, ácido peracético
      lactic acid: {kind: acid, names: "Milchsäure, acide lactique, ácido láctico, acido lattico"}
      oxalic acid: {kind: acid, names: Oxalsäure}
      chromic acid: {kind: acid, names: Chromsäure}
      sulfamic acid: {kind: acid, names: sulphamic acid}
      sulfurous acid: {kind: acid, names: "sulphurous acid, H2SO3"}
      oleum: {kind: acid, may_be: sulfuric acid, gives: {concentration_percent: 100}}
      other acid:
        kind: acid
        names: acids, aqua regia, pickling acid, pickle liquor, acid rain, fatty acids
        patterns:
          - '(tartaric|malic|tannic|stearic|oleic|propionic|butyric|benzoic|acrylic|perchloric|hydrobromic|nitrous|hypochlorous|fatty)acid'
      sodium hypochlorite:
        kind: base
        names: >
          bleach, chlorine bleach, hypochlorite, NaOCl, NaClO, Natriumhypochlorit, Chlorbleichlauge, eau de Javel,
          lejía, hipoclorito de sodio, água sanitária, candeggina, ipoclorito di sodio
      sodium carbonate: {kind: base, names: "soda ash, washing soda, Na2CO3, Natriumcarbonat, carbonato de sodio"}
      cement:
        kind: base
        names: concrete, wet concrete, mortar, grout, cement slurry, Zement, Beton, ciment, cemento, cimento
      alkaline cleaner: {kind: base, names: "CIP, CIP solution, CIP chemicals, caustic cleaner, alkali, alkalis, Lauge"}
      other base: {kind: base}
      urea: {kind: salt, names: "AdBlue, DEF, diesel exhaust fluid, AUS 32, Harnstoff, urée, ureia"}
      fertiliser:
        kind: salt
        names: fertilizer, fertilisers, fertilizers, UAN, potash, Dünger, engrais, fertilizante
      other salt:
        kind: salt
        names: KCl, CuSO4, Na2SO4, NH4NO3, NH4Cl, KMnO4, chlorides, borax
        patterns:
          - '(?!(sodium|calcium|ferric)chloride|sodium(carbonate|nitrate|bisul(f|ph)ate)|zincsul(f|ph)ate)(sodium|potassium|ammonium|calcium|copper|zinc|nickel|ferrous|ferric|lithium|barium|silver)(chlor(ide|ite|ate)|bromide|fluoride|nitr[ai]te|(bi|thio|metabi)?sul(f|ph)(ate|ite|ide)|phosphate|carbonate|silicate|permanganate|cyanide)'
      waste water:
        kind: water
        under: water
        names: >
          sewage, effluent, sludge, grey water, gray water, process water, mine water,
          produced water, bilge water, Abwasser, Schmutzwasser, eaux usées, aguas residuales, esgoto, acque reflue
      dirty water: {under: waste water, names: muddy water, gives: {abrasive: true}}
      chlorinated water:
        kind: water
        under: water
        names: >
          pool water, swimming pool, swimming pool water, chlorine water, Chlorwasser, Schwimmbadwasser, eau chlorée,
          agua clorada
      steam:
        kind: water_based
        traits: hot or cold
        names: >
          water vapour, water vapor, wet steam, dry steam, superheated steam, saturated steam, Dampf, Wasserdampf,
          vapeur, vapor de agua, vapore
      cutting fluid:
        kind: water_based
        names: >
          coolant, cutting emulsion, emulsion, soluble oil, soluble cutting oil, soluble coolant, water soluble coolant,
          water based coolant, metalworking fluid, machining coolant, cutting coolant, machine coolant,
          grinding coolant, Kühlschmierstoff, KSS, Kühlmittel, Bohremulsion, liquide de coupe, taladrina,
          fluido de corte
      foodstuff:
        kind: water_based
        names: >
          food, milk, whey, cheese, dairy, cream, beer, wine, juice, fruit juice, apple juice, cola, soft drinks,
          coffee, syrup, sugar, molasses, chocolate, dough, Milch, Bier, Wein, lait, bière, vin, leche, leite, latte,
          cerveza, cerveja, birra, vino, vinho, foods, food products, beverage, beverages, drinks, Lebensmittel, Getränke,
          tea, cider, wort, whisky, lemonade, orange juice, lemon juice, yoghurt, yogurt, butter, ice cream, egg, meat,
          poultry, fish, fruit, vegetables, tomato, tomato paste, tomato sauce, ketchup, sauce, soup, honey, jam, flour
        gives: {food_contact: true}
      body fluid: {kind: water_based, names: "sweat, perspiration, blood, urine, Schweiß"}
      manure: {kind: water_based, names: "liquid manure, silage, Gülle, lisier"}
      slurry:
        kind: water_based
        names: mud, drilling mud, drilling fluid, Schlamm, boue, lodo, barro, lama, fango
        gives: {abrasive: true}
      grit: {kind: other, gives: {abrasive: true}}
      cleaning agent:
        kind: water_based
        names: >
          cleaning agents, cleaner, cleaners, cleaning chemicals, disinfectant, disinfectants, sanitizer, sanitiser,
          Reinigungsmittel, Desinfektionsmittel
      xylene: {kind: solvent, names: "xylol, xileno, xilene"}
      trichloroethylene: {kind: solvent, names: "TCE, trichlorethylene, Trichlorethylen"}
      perchloroethylene: {kind: solvent, names: "tetrachloroethylene, perc, PCE"}
      other solvent:
        kind: solvent
        names: >
          solvents, thinner, thinners, paint thinner, turpentine, degreaser, brake cleaner, hexane, n-hexane, heptane,
          pentane, cyclohexane, cyclohexanone, chloroform, ethyl acetate, butyl acetate, THF, tetrahydrofuran, DMF,
          DMSO, NMP, MIBK, acetonitrile, styrene, phenol, limonene, Lösungsmittel, Lösemittel, solvant, disolvente,
          solvente
      propylene glycol: {kind: other, names: "MPG, Propylenglykol, propilenglicol"}
      glycerol: {kind: other, names: "glycerin, glycerine, glicerina"}
      brake fluid:
        kind: other
        names: Bremsflüssigkeit, liquide de frein, líquido de frenos, fluido de freio
        patterns: ['dot([345]|5\.1)']
      sulfur: {kind: other, names: "sulphur, Schwefel"}
      paint: {kind: other, names: "ink, varnish, lacquer, adhesive, glue, resin"}
      bitumen: {kind: other, names: "asphalt, tar"}
      other fuel: {kind: fuel, names: "HVO, nitromethane"}
      other alcohol: {kind: alcohol, names: "alcohol, Alkohol, alcool, benzyl alcohol, hexanol, octanol"}
      biodiesel: {kind: fuel, names: "FAME, RME", patterns: ['b(20|30|100)']}
      ethanol fuel: {kind: fuel, patterns: ['e(10|15|20|25|85|100)']}
      heavy fuel oil: {kind: fuel, names: "HFO, fuel oil, bunker oil, bunker fuel, bunker C, Schweröl"}
      air:
        kind: gas
        names: Luft, Druckluft, air comprimé, aire, aire comprimido, ar comprimido, aria, aria compressa
      oxygen: {kind: gas, names: "O2, Sauerstoff, oxygène, oxígeno, oxigênio, ossigeno"}
      hydrogen sulfide: {kind: gas, names: "hydrogen sulphide, H2S, sour gas, Schwefelwasserstoff"}
      refrigerant:
        kind: gas
        names: HFC refrigerant, Kältemittel, fluide frigorigène, refrigerante
        patterns: ['(r|hfc|hfo|freon)(32|125|134a|152a|404a|407[acf]|410a|448a|449a|454[bc]|507a?|513a|1234(yf|ze))']
      other gas:
        kind: gas
        names: >
          argon, helium, biogas, exhaust gas, exhaust, flue gas, Abgas, Rauchgas, carbon monoxide, ethane, ethylene,
          propene, propylene, butene, ethylene oxide, chlorine dioxide, ClO2, hydrogen chloride, nitrous oxide, NOx,
          SF6
