# The chemicals and lubricants that a duty may name.
format: 1

# `rated_as` is our reading of which printed row covers a liquid that has no row of its own.
words:
  chemical:
    acetic acid: {kind: acid, also: [CH3COOH, ethanoic acid, vinegar]}
    arsenic acid: {kind: acid, also: [H3AsO4]}
    boric acid: {kind: acid, also: [H3BO3]}
    carbonic acid: {kind: acid, also: [H2CO3]}
    citric acid: {kind: acid}
    formic acid: {kind: acid, also: [HCOOH, methanoic acid]}
    hydrochloric acid: {kind: acid, also: [HCl, muriatic acid]}
    hydrofluoric acid: {kind: acid, also: [HF]}
    nitric acid: {kind: acid, also: [HNO3]}
    sulfuric acid: {kind: acid, also: [H2SO4, sulphuric acid]}
    aluminium hydroxide: {kind: base, also: [aluminum hydroxide, Al(OH)3]}
    ammonia: {kind: base, also: [NH3, NH4OH, ammonium hydroxide, ammonia solution, aqueous ammonia]}
    calcium hydroxide: {kind: base, also: [Ca(OH)2, slaked lime]}
    magnesium hydroxide: {kind: base, also: [Mg(OH)2]}
    potassium hydroxide: {kind: base, also: [KOH, caustic potash]}
    sodium hydroxide: {kind: base, also: [NaOH, caustic soda, lye]}
    aluminium chloride: {kind: salt, also: [aluminum chloride, AlCl3]}
    aluminium nitrate: {kind: salt, also: [aluminum nitrate, Al(NO3)3]}
    aluminium sulfate: {kind: salt, also: [aluminum sulfate, aluminium sulphate, Al2(SO4)3]}
    calcium chloride: {kind: salt, also: [CaCl2]}
    ferric chloride: {kind: salt, also: [FeCl3, iron(III) chloride]}
    magnesium carbonate: {kind: salt, also: [MgCO3]}
    magnesium chloride: {kind: salt, also: [MgCl2]}
    magnesium sulfate: {kind: salt, also: [MgSO4, magnesium sulphate]}
    sodium acetate: {kind: salt, also: [CH3COONa]}
    sodium bicarbonate: {kind: salt, also: [NaHCO3, baking soda]}
    sodium bisulfate: {kind: salt, also: [NaHSO4, sodium bisulphate]}
    sodium chloride: {kind: salt, also: [NaCl, brine, salt, road salt]}
    sodium nitrate: {kind: salt, also: [NaNO3]}
    zinc sulfate: {kind: salt, also: [ZnSO4, zinc sulphate]}
    acetol: {kind: alcohol, also: [hydroxyacetone, acetol alcohol]}
    allyl alcohol: {kind: alcohol}
    amyl alcohol: {kind: alcohol, also: [pentanol]}
    butyl alcohol: {kind: alcohol, also: [butanol, n-butanol]}
    ethyl alcohol: {kind: alcohol, also: [ethanol, C2H5OH]}
    isobutyl alcohol: {kind: alcohol, also: [isobutanol]}
    isopropyl alcohol: {kind: alcohol, also: [isopropanol, IPA, 2-propanol]}
    methyl alcohol: {kind: alcohol, also: [methanol, CH3OH]}
    propyl alcohol: {kind: alcohol, also: [propanol, n-propanol]}
    acetone: {kind: solvent, also: [propanone]}
    benzene: {kind: solvent, also: [benzol, C6H6]}
    carbon tetrachloride: {kind: solvent, also: [CCl4, tetrachloromethane]}
    methylene chloride: {kind: solvent, also: [dichloromethane, DCM, CH2Cl2]}
    methyl ethyl ketone: {kind: solvent, also: [MEK, butanone]}
    naphtha: {kind: solvent}
    toluol: {kind: solvent, also: [toluene]}
    trichloroethane: {kind: solvent, also: [trichlorethane]}
    ethers: {kind: solvent, also: [ether, diethyl ether]}
    mineral oil: {kind: oil, also: [oil, lubricating oil, turbine oil, gear oil], rated_as: [motor oil]}
    motor oil: {kind: oil, also: [engine oil], rated_as: [mineral oil]}
    hydraulic oil: {kind: oil, also: [HLP], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 10: {kind: oil, also: [VG 10], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 15: {kind: oil, also: [VG 15], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 22: {kind: oil, also: [VG 22], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 32: {kind: oil, also: [VG 32, HLP 32], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 46: {kind: oil, also: [VG 46, HLP 46], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 68: {kind: oil, also: [VG 68, HLP 68], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 100: {kind: oil, also: [VG 100, HLP 100], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 150: {kind: oil, also: [VG 150, HLP 150], rated_as: [mineral oil, hydraulic fluid]}
    ISO VG 220: {kind: oil, also: [VG 220], rated_as: [mineral oil, motor oil]}
    ISO VG 320: {kind: oil, also: [VG 320], rated_as: [mineral oil, motor oil]}
    ISO VG 460: {kind: oil, also: [VG 460], rated_as: [mineral oil, motor oil]}
    ISO VG 680: {kind: oil, also: [VG 680], rated_as: [mineral oil, motor oil]}
    hydraulic fluid: {kind: oil, also: [hydraulic fluids]}
    HFD phosphate ester: {kind: oil, also: [HFD, phosphate ester]}
    transmission fluid: {kind: oil, also: [transmission fluids, ATF]}
    cottonseed oil: {kind: oil, also: [cottonseed]}
    crude oil: {kind: oil}
    linseed oil: {kind: oil}
    HFA high water fluid: {kind: water_based, also: [HFA, HFA-ISO46, HFA-ISO46 high water fluid, high water fluid]}
    HFC water-glycol: {kind: water_based, also: [HFC, water-glycol]}
    grease: {kind: grease, also: [lithium grease, lithium soap grease, NLGI 2]}
    diesel: {kind: fuel, also: [diesel fuel, diesel oil]}
    gasoline: {kind: fuel, also: [gasolene, petrol]}
    jet fuel: {kind: fuel, also: [Jet A, Jet A-1]}
    kerosene: {kind: fuel, also: [kerosine]}
    paraffin: {kind: fuel}
    acetylene: {kind: gas, also: [C2H2]}
    anhydrous ammonia: {kind: gas, also: [ammonia gas]}
    butane: {kind: gas, also: [C4H10]}
    carbon dioxide: {kind: gas, also: [CO2]}
    chlorine: {kind: gas, also: [Cl2]}
    fluorine: {kind: gas, also: [F2]}
    freon: {kind: gas}
    hydrogen: {kind: gas, also: [H2]}
    natural gas: {kind: gas, also: [methane, CH4]}
    nitrogen: {kind: gas, also: [N2]}
    ozone: {kind: gas, also: [O3]}
    propane: {kind: gas, also: [C3H8]}
    sulfur dioxide: {kind: gas, also: [SO2, sulphur dioxide]}
    water: {kind: water, also: [H2O, fresh water, tap water, river water, rain]}
    sea water: {kind: water, also: [salt water, ocean water]}
    bromine: {kind: other, also: [Br2]}
    detergents: {kind: other, also: [detergent]}
    ethylene glycol: {kind: other, also: [glycol, MEG]}
    formaldehyde: {kind: other, also: [formalin, CH2O]}
    hydrogen peroxide: {kind: other, also: [H2O2]}
    lime: {kind: other}
