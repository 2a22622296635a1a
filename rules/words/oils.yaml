# Oils and hydraulic fluids, by their use and their grade.
format: 1

terms:
  - fields: [lubricant, chemicals]
    links:
      filler:
        names: >
          Mobil, Shell, Castrol, Fuchs, Chevron, Esso, BP, Total, Klüber, Texaco, Petro-Canada, Valvoline, Caltex,
          Sinopec, Repsol, Petrobras, Lubrax, Aral, Eni, Motul, automotive, bath, circulating, lubricante, lubrificante,
          lubrifiant
        written: ['(?<=cSt )(?:@|at) ?40 ?°? ?C']
        patterns: ['din51(50[26]|51[57]|52[45]|825)(-[1-3])?']
    things:
      oil:
        names: oils, oiled, Öl, Schmieröl, Ölbad, Ölschmierung, huile, aceite, óleo, olio
      mineral oil:
        under: oil
        names: >
          Mineralöl, petroleum oil, machine oil, Maschinenöl, spindle oil, way oil, way lube, slideway oil, Bettbahnöl,
          CGLP, Gleitbahnöl, compressor oil, Turbinenöl, fork oil, suspension oil, suspension fluid, sewing machine oil,
          pump oil, vacuum pump oil, air tool oil, shock oil, shock absorber oil, damper oil, chain oil, white oil,
          transformer oil, paraffin oil, liquid paraffin, Paraffinöl, Vactra 2, Vactra No 2, Vactra 4, Tonna,
          Tonna S2 M, Tonna S3 M, white mineral oil, Velocite, Turbo T, Teresstic, Morlina
        written: ['R ?& ?O']
      gear oil:
        under: mineral oil
        names: >
          gear lube, hypoid, axle oil, differential oil, Getriebeöl, CLP, CKC, CKD, Omala, Mobilgear, Meropa, Alpha SP,
          Carter EP, Spartan EP, Renolin CLP, Omala S2 G, Omala S2 GX, Mobilgear 600 XP
        patterns: ['(sae)?(7[05]|8[05])w(80|85|90|110|140)?|(sae|ep|gearoil)(80|90|140)|(api)?gl[45]']
      hydraulic oil:
        under: [mineral oil, hydraulic fluid]
        names: >
          hyd oil, hydr oil, oil hydraulic, Hydrauliköl, Hydraulik, huile hydraulique, aceite hidráulico,
          óleo hidráulico, olio idraulico, HLP, HLPD, HVLP, HVI, HL, HM, HV, AW, anti-wear, Tellus, Renolin B,
          Azolla ZS, Energol HLP, Nuto, Hyspin, Rando, MIL-H-5606, MIL-PRF-5606
        patterns: ['tellus(s[23])(m|mx|v|vx)?|lhm|nutoh|hyspinaw[sh]m?|randohdz?|dte10excel']
      hydraulic fluid:
        under: oil
        names: >
          hydraulic, hyd, Hydraulikflüssigkeit, fluide hydraulique, liquide hydraulique, fluido hidráulico,
          líquido hidráulico, fluido idraulico
      viscosity grade:
        under: &graded [hydraulic oil, gear oil]
        means: "ISO VG #"
        patterns: ['(iso|vg|isovg|isograde|t)(10|15|22|32|46|68|100|150|220|320|460|680|1000|1500)']
      grade number:
        under: *graded
        means: "ISO VG #"
        alone: false
        patterns: ['(10|15|22|32|46|68|100|150|220|320|460|680)(cst)?']
      # SUS is Saybolt seconds at 100 °F. Each grade takes those within about a tenth of its viscosity.
      ISO VG 32: {under: *graded, names: "DTE 24, DTE Light, DTE 732", patterns: ['1(3[5-9]|[45]\d|6[0-5])s(us|su)']}
      ISO VG 46: {under: *graded, names: "DTE 25, DTE Medium, DTE 746", patterns: ['(19[5-9]|2[0-3]\d)s(us|su)']}
      ISO VG 68: {under: *graded, names: "DTE 26, DTE Heavy Medium", patterns: ['(29\d|3[0-4]\d)s(us|su)']}
      thin oil:
        under: *graded
        means: mineral oil
        patterns: ['(iso|vg|isovg|isograde)[2357]|[2-9]cst|[3-5]\ds(us|su)']
        say: "It is thinner than any listed grade: give viscosity_cp."
      motor oil:
        under: mineral oil
        names: >
          Motoröl, Motorenöl, huile moteur, aceite de motor, óleo de motor, olio motore, diesel engine oil,
          diesel motor oil, two-stroke oil, 2-stroke oil, multigrade, Rotella, Delvac
        patterns: ['(sae)?(0|5|10|15|20|25)w(16|[2-6]0)?|sae[1-6]0|(30|40|50)(wt|weight)']
      transmission fluid:
        under: oil
        names: >
          ATF, automatic transmission fluid, automatic transmission oil, transmission oil, CVT fluid, UTTO,
          tractor fluid, power steering fluid, Automatikgetriebeöl
        patterns: ['(dexron|mercon)(ii|iii|vi|v|lv|[236])?[dh]?|atf(ii|iii|[34])']
      HFA high water fluid: {names: "HFAE, HFAS, oil-in-water emulsion"}
      HFC water-glycol:
        under: hydraulic fluid
        names: water glycol, glycol water, Wasser-Glykol, eau-glycol, agua-glicol, acqua-glicole
        patterns: ['hfc(32|46|68)']
      HFD phosphate ester:
        under: hydraulic fluid
        names: HFDR, Skydrol, Fyrquel, Hyjet, Phosphatester, Phosphorsäureester, Skydrol LD-4, Skydrol 500B-4, Skydrol 5
      cottonseed oil: {under: vegetable oil}
      linseed oil:
        under: vegetable oil
        names: linseed, flaxseed oil, Leinöl, huile de lin, aceite de linaza, óleo de linhaça, olio di lino
      crude oil:
        under: oil
        names: crude, Rohöl, Erdöl, pétrole brut, petróleo crudo, petróleo bruto, petrolio greggio

      synthetic oil:
        kind: oil
        under: oil
        names: Synthetiköl, Syntheseöl, refrigeration oil
      vegetable oil:
        kind: oil
        under: oil
        names: Pflanzenöl, Rapsöl, Bioöl, huile végétale
        patterns: ['(rapeseed|canola|soy|soybean|palm|castor|fish)oil|(aceite|oleo|olio)vegetale?']
      cooking oil:
        under: vegetable oil
        names: Speiseöl, Olivenöl, huile d'olive, azeite, aceite de oliva, olio di oliva
        patterns: ['(olive|sunflower|corn|coconut|peanut|edible|frying|fryer)oil']
        gives: {food_contact: true}
      penetrating oil: {kind: solvent, names: "WD-40, penetrant, releasing oil, Kriechöl"}
      fire-resistant fluid: {kind: other, under: hydraulic fluid}
      cutting oil:
        kind: oil
        under: oil
        names: Schneidöl, neat oil, quench oil, huile de coupe, aceite de corte, óleo de corte, olio da taglio
      silicone oil:
        kind: other
        under: oil
        names: silicone fluid, Silikonöl, huile silicone, aceite de silicona, óleo de silicone, olio siliconico
      polyglycol: {kind: other, under: oil, names: "polyalkylene glycol, Polyglykol, Glygoyle"}

    modifiers:
      general use: {keeps: "oil, fuel"}
      high temperature: {keeps: oil}
      low temperature: {keeps: oil}
      ep: {keeps: oil}
      use:
        names: >
          mineral, minérale, minerale, turbine, engine, motor, moteur, motore, gear, worm gear, gearbox, engrenage,
          engranajes, engrenagem, engrenagens, ingranaggi
        keeps: oil, grease
      light:
        names: >
          heavy, thin, thick, medium, straight, low viscosity, high viscosity, zinc free, ashless, detergent free,
          non-detergent
        keeps: oil
      synthetic:
        names: >
          fully synthetic, full synthetic, semi-synthetic, synth, synthetisch, synthetisches, vollsynthetisch,
          synthétique, sintético, sintética, sintetico
        turns: {oil: synthetic oil}
        keeps: grease, synthetic oil, silicone oil, polyglycol, HFD phosphate ester, water_based
      service class: {patterns: ['(api)?(c[f-k]4|s[lmnp])|apic[d-f]|acea[abce]\d'], keeps: motor oil}
      synthetic base:
        names: POE, polyol ester, ester, HEES, HFDU, Mobil 1, PAO, PAO 6, PAO 8, PAO 40, CLP HC, Omala S4 GX, Omala S4 GXV
        patterns: ['shc(6[23]\d|52\d)?']
        implies: oil
        turns: {oil: synthetic oil}
        keeps: grease
      plant base: {names: "HETG, vegetable based", implies: oil, turns: {oil: vegetable oil}, keeps: grease}
      glycol base: {names: "PAG, CLP PG, Omala S4 WE", implies: oil, turns: {oil: polyglycol}, keeps: grease}
      food grade:   # a white oil or a synthetic one: the name does not say
        names: >
          food safe, H1, NSF H1, lebensmittelecht, alimentaire, grado alimenticio, grau alimentício, alimentare
        traits: food grade
        turns: &unnamed_base {oil: synthetic oil}
        keeps: &named_base grease, vegetable oil, silicone oil, polyglycol, acid, base, salt, alcohol, other
      biodegradable: {names: bio, turns: *unnamed_base, keeps: *named_base}
      fire resistant:
        names: schwer entflammbar
        turns: {oil: fire-resistant fluid}
        keeps: HFC water-glycol, HFD phosphate ester, HFA high water fluid
