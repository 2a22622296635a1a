# More names for the chemicals of chemicals.yaml, and the words that go with them.
format: 1

terms:
  - fields: [chemicals, lubricant]
    reread: NH3, foodstuff, slurry, grit, steam, vinegar, oleum
    links:
      filler:
        names: >
          fluid, household, commercial, artificial, high pressure, low pressure, pressurised, pressurized,
          natural, fine, coarse, products, stagnant, standing, circulated, recirculated,
          continuous, constant, permanent, media, ordinary, normal, common, reagent, lab, tech, strength, concentration,
          approx, about, immersion, immersed, submerged, technical, mix, mixture, w/w, v/v,
          wt, by weight, by volume
    things:
      acetic acid:
        names: acetic, Essigsäure, acide acétique, ácido acético
        molar_mass: 60.1
      table vinegar:
        under: acetic acid
        names: vinegar, white vinegar, Essig, vinaigre, vinagre, aceto
        gives: &food {food_contact: true}
      drinking water: {under: water, names: "Trinkwasser, mineral water, Mineralwasser", gives: *food}
      soda water: {under: carbonic acid, names: "carbonated water, sparkling water", gives: *food}
      boric acid: {names: "boric, Borsäure, acide borique, ácido bórico"}
      carbonic acid:
        names: Kohlensäure, acide carbonique, ácido carbónico
      citric acid: {names: "citric, Zitronensäure, Citronensäure, acide citrique, ácido cítrico", molar_mass: 192.1}
      formic acid: {names: "formic, Ameisensäure, acide formique, ácido fórmico"}
      hydrochloric acid:
        molar_mass: 36.5
        names: hydrochloric, Salzsäure, acide chlorhydrique, ácido clorhídrico, ácido clorídrico, ácido muriático
      hydrofluoric acid: {names: "hydrofluoric, Flusssäure, acide fluorhydrique, ácido fluorhídrico, ácido fluorídrico"}
      nitric acid: {names: "nitric, Salpetersäure, acide nitrique, ácido nítrico", molar_mass: 63}
      sulfuric acid:
        molar_mass: 98.1
        names: sulfuric, sulphuric, battery acid, Schwefelsäure, acide sulfurique, ácido sulfúrico, acido solforico
      ammonia:
        names: >
          Ammoniak, Salmiakgeist, Ammoniakwasser, ammonia water, aqua ammonia, ammoniaque, amoníaco, amônia, ammoniaca
      anhydrous ammonia:
        names: >
          R717, liquid NH3, pure NH3, NH3 gas, anhydrous NH3, ammonia vapour, ammonia vapor, ammonia fumes,
          liquid ammonia, pure ammonia, ammonia refrigerant, NH3 refrigerant, Ammoniakgas, ammoniac, amoníaco anhidro,
          amônia anidra
      ammonia gas or solution:
        names: NH3
        under: ammonia
        may_be: anhydrous ammonia
      calcium hydroxide:
        names: >
          hydrated lime, lime water, milk of lime, lime milk, Kalkmilch, Calciumhydroxid, lait de chaux,
          hidróxido de calcio
      potassium hydroxide:
        molar_mass: 56.1
        names: >
          potash lye, Kalilauge, Kaliumhydroxid, potasse caustique, hydroxyde de potassium, hidróxido de potasio,
          hidróxido de potássio, potassa caustica
      sodium hydroxide:
        molar_mass: 40
        names: >
          caustic, soda lye, Natronlauge, Natriumhydroxid, Ätznatron, soude, soude caustique, hydroxyde de sodium,
          sosa cáustica, soda cáustica, hidróxido de sodio, idrossido di sodio
      aluminium sulfate: {names: "aluminum sulphate, Aluminiumsulfat"}
      calcium chloride:
        names: >
          CaCl2 brine, calcium chloride brine, Calciumchlorid, chlorure de calcium, cloruro de calcio,
          cloreto de cálcio, cloruro di calcio
      ferric chloride: {names: "Eisenchlorid, chlorure ferrique, cloruro férrico, cloreto férrico"}
      magnesium chloride: {names: Magnesiumchlorid}
      magnesium sulfate: {names: "Epsom salt, Epsom salts, Magnesiumsulfat"}
      sodium bicarbonate:
        names: >
          sodium hydrogen carbonate, bicarbonate of soda, Natron, bicarbonate de sodium, bicarbonato de sodio,
          bicarbonato di sodio
      sodium chloride:
        molar_mass: 58.4
        names: >
          table salt, sea salt, brine water, rock salt, de-icing salt, Salz, Kochsalz, Streusalz, Sole, Natriumchlorid,
          sel, saumure, chlorure de sodium, sal, salmuera, salmoura, cloruro de sodio, cloreto de sódio, sale, salamoia,
          cloruro di sodio
      ethyl alcohol:
        names: >
          denatured alcohol, denatured ethanol, methylated spirits, bioethanol, EtOH, Spiritus, Ethylalkohol, etanol,
          etanolo, alcool éthylique, alcohol etílico, álcool etílico
      isopropyl alcohol:
        names: >
          isopropyl, propan-2-ol, rubbing alcohol, Isopropylalkohol, alcool isopropylique, alcohol isopropílico,
          álcool isopropílico
      methyl alcohol: {names: "MeOH, metanol, metanolo"}
      acetone: {names: "Aceton, acetona"}
      benzene: {names: "benceno, benzeno"}
      methylene chloride: {names: "Dichlormethan, Methylenchlorid, diclorometano"}
      methyl ethyl ketone: {names: "2-butanone, Methylethylketon"}
      naphtha:
        names: >
          white spirit, white spirits, mineral spirits, Stoddard solvent, petroleum ether, Testbenzin, Waschbenzin,
          nafta solvente
      toluol: {names: "tolueno, toluolo"}
      trichloroethane: {written: ['1, ?1, ?1-trichloroethane']}
      diesel:
        names: >
          gas oil, marine gas oil, off-road diesel, heating oil, red diesel, ULSD, DERV, EN 590, MGO, MDO,
          marine diesel, No 2 diesel, diesel 2, diesel No 2, diesel fuel oil, diesel fuel 2, 2 diesel, B7, B5,
          No 2 fuel oil, Dieselkraftstoff, Dieselöl, Heizöl, Heizöl EL, gazole, fioul domestique, gasóleo, gasolio,
          óleo diesel
      gasoline:
        names: unleaded, Benzin, Ottokraftstoff, Superbenzin, essence, essence sans plomb, gasolina, benzina, avgas
      jet fuel:
        names: aviation fuel, aviation turbine fuel, aviation kerosene, Avtur
        patterns: ['jp[458]|jeta1?']
      kerosene: {names: "kerosene paraffin, paraffin kerosene, lamp oil, Kerosin, queroseno, querosene, cherosene"}
      acetylene: {names: "Acetylen, acetileno"}
      butane: {names: "Butan, butano, n-butane"}
      carbon dioxide: {names: "R744, Kohlendioxid, dioxyde de carbone, dióxido de carbono, anidride carbonica"}
      chlorine: {names: "Chlor, Chlorgas, chlore, cloro"}
      freon: {under: refrigerant, patterns: ['(r|freon)(11|12|22|113|114|502)']}
      hydrogen: {names: "Wasserstoff, hydrogène, hidrógeno, hidrogênio, idrogeno"}
      natural gas: {names: "CNG, Erdgas, Methan, gaz naturel, gas natural, gas naturale, metano"}
      nitrogen: {names: "Stickstoff, azote, nitrógeno, nitrogênio, azoto"}
      ozone: {names: "Ozon, ozono, ozônio"}
      propane: {names: "LPG, Propan, Flüssiggas, propano, GPL, GLP, R290"}
      sulfur dioxide: {names: "Schwefeldioxid, dioxyde de soufre, dióxido de azufre"}
      water:
        names: underwater, Wasser, eau, agua, acqua, condensate
        patterns:
          - '(rain|lake|ground|well|melt|storm)water'
          - '(sue?ss|leitungs|regen|fluss|kue?hl|spritz|frisch|grund|kondens|ve|di)wasser'
      sea water:
        under: water
        names: >
          saline, brackish, Meerwasser, Seewasser, Salzwasser, Brackwasser, eau de mer, eau salée, agua de mar,
          agua salada, água do mar, água salgada, acqua di mare, acqua salata, acqua marina
      detergents:
        names: >
          soap, soapy water, soap water, washing-up liquid, dish soap, Seife, Waschmittel, Spülmittel, savon,
          detergente, detersivo, jabón, sabão
      ethylene glycol:
        names: >
          antifreeze, monoethylene glycol, engine coolant, glycol coolant, ethylene glycol coolant, antifreeze coolant,
          Glykol, Ethylenglykol, Frostschutzmittel, antigel, etilenglicol, etilenoglicol, anticongelante,
          glicole etilenico
      formaldehyde: {names: "Formaldehyd, formol, formaldehído"}
      hydrogen peroxide:
        names: >
          peroxide, Wasserstoffperoxid, peroxyde d'hydrogène, eau oxygénée, peróxido de hidrógeno,
          peróxido de hidrogênio, agua oxigenada, acqua ossigenata
      lime: {names: "quicklime, Kalk, chaux, cal, calce"}

    modifiers:
      sweet:
        names: >
          fresh, tap, mains, city, lake, river, well, ground, spring, raw, cooling, chilled,
          distilled, deionised, deionized, DI, demineralised, demineralized, demin, RO, purified, ultrapure, softened,
          soft, hard, treated, plain, pond, stream, canal, reservoir, surface, service, fire, iced, osmosis,
          reverse osmosis, irrigation, feed, rinse, running, flowing, utility, municipal, destilliertes,
          entionisiertes, demineralisiertes, vollentsalztes, douce, du robinet, de pluie, distillée, déminéralisée,
          de rivière, dulce, doce, dolce, destilada, distillata, desmineralizada, demineralizzata,
          deionizada, desionizada, de río, del grifo
        keeps: water
      drinking:
        names: potable, potável, potabile, drinkable, for drinking, bottled
        gives: {food_contact: true}
        keeps: water
      food contact:
        names: in contact with food, direct food contact, edible, Lebensmittelkontakt
        gives: {food_contact: true}
      now and then:
        as_lubricant: true
        marks:
          {oil: sparse oil, water: sparse liquid, water_based: sparse liquid, fuel: sparse liquid, acid: sparse liquid,
           base: sparse liquid, salt: sparse liquid, alcohol: sparse liquid, solvent: sparse liquid, other: sparse liquid}
        names: >
          drop, drops, a drop, a few drops, few drops, a little, drip feed, drip fed, wick, wick fed, smear, film,
          thin film, light film, wiped, oil can, by hand, hand, manual, manually, occasionally, lightly, once, MQL,
          minimum quantity, total loss, Tropfen, gouttes, brouillard, goteo, niebla, névoa, nebbia,
          splash, mist, drip, initial, spray, vapour, vapor, fumes, exposure, contact, occasional, trace, wash,
          cleaning, washing, residue, droplets, spill, spillage, leakage, some, possible, runoff, jet, fog, aerosol,
          dripping, splashing, sprayed, intermittent, frequent, periodic, daily, temporary, incidental, accidental,
          exposed, ingress, contamination, Spritzer, Dämpfe, Nebel, projections, vapeurs, salpicaduras, respingos,
          spruzzi, ambient, atmosphere, environment
      salty: {names: "sea, ocean", turns: {water: sea water}}
      clean: {names: "clear, filtered, sauberes, propre, limpia, limpa, pulita", keeps: "water, oil, fuel, gas"}
      used: {names: spent, say: It is taken to be as good as new; name what it has picked up.}
      dissolved:
        names: >
          solution, soln, sol, aqueous, aq, in water, Lösung, wässrig, aqueuse, solución, acuosa, solução, aquosa,
          soluzione, acquosa
        gives: {damp: true}
        turns: &dissolves {ammonia gas or solution: ammonia}
        keeps: &soluble acid, base, salt, alcohol, solvent, other, water, water_based
      dilute:
        turns: *dissolves
        keeps: *soluble
        names: diluted, dil, weak, mild, verdünnt, verdünnte, dilué, diluée, diluido, diluida, diluito
      concentrated:
        names: >
          conc, strong, pure, neat, undiluted, glacial, fuming, saturated, konzentriert, konzentrierte, konz, concentré,
          concentrée, concentrado, concentrada, concentrato, puro, pura
        gives: {concentration_percent: 100}
      concentration:
        written: ['(?:up to |max\.? ?|ca\.? ?|approx\.? ?|[<≤~] ?)?# ?(?:wt\.? ?|vol\.? ?)?(?:%(?:ige?)?|percent)']
        gives: {concentration_percent: most}
        keeps: acid, base, salt, alcohol, solvent, other, water, water_based, gas, grease
      parts per million: {written: ['# ?ppm'], units: {ppm: 0.0001}, gives: {concentration_percent: most}}
      acid: {names: "Säure, acide, ácido", keeps: acid}
      gas: {names: "gaseous, gaz, compressed, dry", keeps: gas}
      fuel:
        names: >
          Kraftstoff, carburant, combustible, regular, low sulfur, low sulphur, ultra low sulfur, road, winter, super,
          87, 91, 95, 98, octane, RON
        keeps: fuel
      solvent: {keeps: "solvent, alcohol"}
      blend: {names: "50/50, 60/40, 40/60, 70/30, 30/70", keeps: "HFC water-glycol, ethylene glycol"}

  - fields: [lubricant]
    modifiers:
      sparse oil:
        names: Ölnebel, Tropföl, Spritzöl, Ölnebelschmierung, Tropfölschmierung, air-oil, oil-air
        implies: oil
        keeps: oil
        traits: sparse oil

  - fields: [chemicals]
    reread: HFC
    things:
      water:
        names: >
          humid, high humidity, humid air, moist air, damp, washdown, moisture, humidity,
          condensation, snow, ice, Regen, Feuchtigkeit, pluie, lluvia, chuva, pioggia
      sea water:
        names: >
          marine, salt spray, salt fog, salt mist, sea spray, ocean spray, sea air, salt air, offshore, coastal,
          marine environment, marine atmosphere, Salznebel, Salzsprühnebel, brouillard salin, maresia, niebla salina,
          nebbia salina
      hydraulic fluid or refrigerant:
        names: HFC
        means: HFC water-glycol
        may_be: refrigerant
        say: For the hydraulic fluid alone, write water-glycol.
