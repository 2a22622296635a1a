# GGB's tables of chemical resistance. rules/general/chemicals.yaml judges by them.
# Ratings: + satisfactory ("Yes"), o acceptable, - unsatisfactory ("No").
format: 1

resistance:
  - source: GGB DU handbook (2023), Table 3
    columns: [DU, DU-B]
    at_c: 20
    rows:
      hydrochloric acid: {ratings: "- -", percent: 5}
      nitric acid: {ratings: "- -", percent: 5}
      sulfuric acid: {ratings: "- -", percent: 5}
      acetic acid: {ratings: "- o", percent: 5}
      formic acid: {ratings: "- o", percent: 5}
      ammonia: {ratings: "o -", percent: 10}
      sodium hydroxide: {ratings: "o o", percent: 5}
      acetone: "+ +"
      carbon tetrachloride: "+ +"
      paraffin: "+ +"
      gasoline: "+ +"
      kerosene: "+ +"
      diesel: "+ +"
      mineral oil: {ratings: "o o", at_c: 70}
      HFA high water fluid: {ratings: "o o", at_c: 70}
      HFC water-glycol: {ratings: "- -", at_c: 70}
      HFD phosphate ester: {ratings: "o o", at_c: 70}
      water: "o +"
      sea water: "- o"

  - source: GGB DP4 handbook (2025), Table 2
    columns: [DP4, DP4-B]
    at_c: 20
    rows:
      hydrochloric acid: {ratings: "- -", percent: 5}
      nitric acid: {ratings: "- -", percent: 5}
      sulfuric acid: {ratings: "- -", percent: 5}
      acetic acid: {ratings: "- o", percent: 5}
      formic acid: {ratings: "- o", percent: 5}
      ammonia: {ratings: "o -", percent: 10}
      sodium hydroxide: {ratings: "o o", percent: 5}
      acetone: "+ +"
      carbon tetrachloride: "+ +"
      paraffin: "+ +"
      gasoline: "+ +"
      kerosene: "+ +"
      diesel: "+ +"
      mineral oil: {ratings: "+ +", at_c: 70}
      HFA high water fluid: {ratings: "+ +", at_c: 70}
      HFC water-glycol: {ratings: "+ +", at_c: 70}
      HFD phosphate ester: {ratings: "+ +", at_c: 70}
      hydraulic fluid: {ratings: "+ +", at_c: 70}   # 5.1 names it, and all four kinds above are satisfactory
      water: "o +"
      sea water: "- o"

  - source: GGB fiber composite handbook (2025), Table 4
    columns: [GAR-MAX, GAR-FIL, HSG, MLG, [HPM, HPMB], [HPF, MEGALIFE-XT], MULTIFIL]
    at_c: 21   # 70 °F
    rows:
      acetic acid: {ratings: "+ + + + + + -", percent: 10}
      arsenic acid: {ratings: "- + - - - + +", percent: 10}
      boric acid: {ratings: "+ + + + + + +", percent: 10}
      carbonic acid: {ratings: "- - - - - - -", percent: 10}
      citric acid: {ratings: "+ + + + + + +", percent: 10}
      hydrochloric acid: {ratings: "+ + + + + + -", percent: 10}
      hydrofluoric acid: {ratings: "- - - - - - -", percent: 10}
      nitric acid: {ratings: "- - - - - - -", percent: 10}
      sulfuric acid: {ratings: "+ + + + + + +", percent: 10}
      aluminium hydroxide: {ratings: "+ + + + + + +", percent: 10}
      calcium hydroxide: {ratings: "+ + + + + + +", percent: 10}
      magnesium hydroxide: {ratings: "+ + + + + + +", percent: 10}
      potassium hydroxide: {ratings: "+ + + + + + +", percent: 10}
      sodium hydroxide: {ratings: "+ + + + + + +", percent: 10}
      aluminium chloride: "+ + + + + + +"
      aluminium nitrate: "+ + + + + + +"
      aluminium sulfate: "+ + + + + + +"
      calcium chloride: "+ + + + + + +"
      ferric chloride: "+ + + + + + +"
      magnesium carbonate: "+ + + + + + +"
      magnesium chloride: "+ + + + + + +"
      magnesium sulfate: "+ + + + + + +"
      sodium acetate: "+ + + + + + +"
      sodium bicarbonate: "+ + + + + + +"
      sodium bisulfate: "+ + + + + + +"
      sodium chloride: "+ + + + + + +"
      sodium nitrate: "+ + + + + + +"
      zinc sulfate: "+ + + + + + +"
      acetol: "+ + + + + + +"
      allyl alcohol: "- - - - - - -"
      amyl alcohol: "+ + + + + + +"
      butyl alcohol: "- - - - - - -"
      ethyl alcohol: "+ + + + + + +"
      isobutyl alcohol: "+ + + + + + +"
      isopropyl alcohol: "+ + + + + + +"
      methyl alcohol: "+ + + + + + +"
      propyl alcohol: "+ + + + + + +"
      acetone: "+ + + + + + +"
      benzene: "- - - - - - -"
      carbon tetrachloride: "+ + + + + + +"
      methylene chloride: "- - - - - - -"
      methyl ethyl ketone: "+ + + + + + +"
      naphtha: "+ + + + + + +"
      toluol: "+ + + + + + +"
      trichloroethane: "- + - - - + +"
      cottonseed oil: "+ + + + + + +"
      crude oil: "+ + + + + + +"
      hydraulic fluid: "+ + + + + + +"
      linseed oil: "+ + + + + + +"
      motor oil: "+ + + + + + +"
      transmission fluid: "+ + + + + + +"
      diesel: "+ + + + + + +"
      gasoline: "+ + + + + + +"
      jet fuel: "+ + + + + + +"
      kerosene: "+ + + + + + +"
      acetylene: "- - - - - - -"
      bromine: "- - - - - - -"   # printed as one row with acetylene: we take No for both
      butane: "+ + + + + + +"
      carbon dioxide: "+ + + + + + +"
      chlorine: "- + - - - + +"
      ethers: "+ + + + + + +"
      fluorine: "- - - - - - -"
      hydrogen: "+ + + + + + +"
      natural gas: "+ + + + + + +"
      nitrogen: "+ + + + + + +"
      ozone: "+ + + + + + +"
      propane: "+ + + + + + +"
      sulfur dioxide: "+ + + + + + +"
      anhydrous ammonia: "- - - - - - -"
      detergents: "+ + + + + + +"
      ethylene glycol: "+ + + + + + +"
      formaldehyde: "+ + + + + + +"
      freon: "+ + + + + + +"
      hydrogen peroxide: "- - - - - - -"
      lime: "+ + + + + + +"
      water: "+ + + + + + +"
      sea water: "+ + + + + + +"
