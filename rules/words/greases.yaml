# Greases, and what they may hold.
format: 1

words:
  grease_additive:
    mos2: {also: [moly, molybdenum disulfide, molybdenum disulphide, molybdenum]}
    graphite: {}
    ep: {also: [EP additive, EP additives, extreme pressure]}
    ptfe: {also: [teflon]}
terms:
  - fields: [lubricant, chemicals, grease_additives]
    links:
      filler:
        names: >
          additive, additives, based, base, fortified, filled, haltig, haltiges, Zusatz, Zusätze, additif, additifs,
          aditivo, aditivos, additivi, a base de, à base de, lubricant, lubrication, lubricated, lubricating, lube,
          industrial
    things:
      grease:
        names: >
          greased, Fett, Schmierfett, Fettschmierung, Mehrzweckfett, Wälzlagerfett, Fließfett, graisse, grasa, graxa,
          grasso, Lithiumfett, Lithiumseifenfett, Lithiumkomplexfett, Isoflex NBU 15, SKF LGMT 2,
          SKF LGMT 3, LGMT 2, LGMT 3, Polyrex EM, Mobil Polyrex EM
        patterns:
          - 'nlgi(no|grade|class|klasse)?(0{1,3}|[1-6]|1\.5)?|k[1-3][gkmnp](-?[2-4]0)?'
          - '(lithium|li|litio|calcium|calcio|alumin[iu]{1,2}m|barium|lithiumcalcium)(complex|komplex|complexe|complejo|complexo|soap)(soap)?'
          - 'calciumsul(f|ph)onate(complex)?|polyurea'
    modifiers:
      plain: {names: "without additives, no additives, unfilled, ohne Zusätze", keeps: grease}
      thickener:
        names: >
          lithium, Li, litio, al litio, white, red, blue, green, brown, amber, branca, blanca, blanche, azul,
          tacky, long life, longlife, mineral oil based, mineral oil base, hydroxystearate, 12-hydroxystearate,
          soap based, thickened, thickener, calcium, cálcio, bentonite, clay, lítica,
          marine, waterproof, water resistant, bearing, wheel bearing, chassis, semi-fluid, 0, 00, 000, 1, 2, 3, No 1,
          No 2, No 3
        negated: plain
        keeps: grease
      inert base:
        names: silicone, silicon, silicona, PFPE
        traits: silicone or PFPE grease, high-temperature grease
        keeps: grease
      silicone grease: {names: Silikonfett, traits: "silicone or PFPE grease, high-temperature grease", implies: grease}
      black:
        names: grey, gray, schwarz, schwarzes, noire, negra, preta, nero, open gear, wire rope
        adds: mos2, graphite
        keeps: grease
        say: Such a grease usually holds one of these. If this one does not, name it by its thickener.
      general use:
        names: >
          multipurpose, MP, general purpose, all purpose, universal, heavy duty, HD, premium, multiusos, multiuso,
          multiservice, multi-usage
        keeps: grease
      high temperature: {names: "high temp, hi-temp", marks: {grease: high-temperature grease}, keeps: grease}
      low temperature: {names: "low temp, arctic", marks: {grease: low-temperature grease}, keeps: grease}
      ep:
        names: extreme pressure, Hochdruck, extrême pression, extrema presión, extrema pressão, estrema pressione
        adds: ep
        keeps: grease
      ep grease:
        names: Hochdruckfett, EP-Fett, LGEP 2, SKF LGEP 2
        patterns:
          - '(mobilux|(shell)?alvania|(castrol)?spheerol|multifak)?epl?(0{1,3}|[1-3])|kp[0-3][gkmnp](-?[2-4]0)?'
          - '(shell)?gaduss[23]v220c?-?[0-3]?|(mobil|mobilgrease)?xhp22[0-3]|mobilithshc(100|220|460)'
        adds: ep
        implies: grease
        keeps: grease
      mos2:
        names: moly, molybdenum, Molybdän, Molybdändisulfid, molybdène, molibdeno, molibdênio, al molibdeno
        patterns:
          - 'molybdenum(di)?sul(f|ph)ide|molydisul(f|ph)ide'
          - '(al)?(bi|di)s?s(ulfure|ulfuro|ulfeto|olfuro)d[ei]mol[iy]bden(e|o|io)'
        adds: mos2
        keeps: grease
      mos2 share:
        written:
          - '(?:up to |max\.? ?|ca\.? ?|[<≤~] ?)?# ?% ?(?:of )?(?:MoS2|moly(?:bdenum(?: disul(?:f|ph)ide)?)?)'
          - '(?:MoS2|moly(?:bdenum(?: disul(?:f|ph)ide)?)?)(?: grease)?[ ,:(]{0,2}(?:max\.? ?)?# ?%(?! ?(?:graph|PTFE|copper))'
        within: [0, 100.1]
        gives: {mos2_percent: most}
        adds: mos2
        implies: grease
        keeps: grease
      moly grease:
        names: >
          Molyfett, MoS2-Fett, Molykote BR2, Molykote BR2 Plus, Molykote Longterm 2, moly paste, MoS2 paste,
          CV joint grease
        adds: mos2
        implies: grease
        keeps: grease
      ep moly grease:
        patterns: ['gaduss[23]v(220|460)a?d-?[0-3]?|(mobil|mobilgrease)?xhp(22[0-3]special|32[0-2]mine)|aeroshell(grease)?(33ms|64)']
        adds: ep, mos2
        implies: grease
        keeps: grease
      moly graphite grease: {patterns: ['(skf)?lge[mv]2'], adds: "mos2, graphite", implies: grease, keeps: grease}
      graphite:
        names: graphited, Graphit, Grafit, graphitée, grafito, grafite, grafitada, grafitato
        adds: graphite
        keeps: grease
      graphite grease: {names: "Graphitfett, graphite paste", adds: graphite, implies: grease, keeps: grease}
      ptfe: {names: "Teflon, teflonada", adds: ptfe, keeps: grease}
      ptfe grease:
        names: PTFE-Fett, Super Lube, PTFE paste
        adds: ptfe
        implies: grease
        keeps: grease
      Krytox:
        patterns: ['krytox(gpl)?2\d\d']
        adds: ptfe
        traits: silicone or PFPE grease, high-temperature grease
        implies: grease
        keeps: grease
      solids:
        names: >
          solid lubricant, solid lubricants, solid additives, Festschmierstoff, copper, zinc oxide, ceramic,
          boron nitride, WS2
        adds: other solids
        keeps: grease
      paste:
        names: anti-seize, copper paste, assembly paste, chisel paste, hammer paste, Kupferpaste, Montagepaste, Meißelpaste
        patterns: ['kf[0-3][gkmnp](-?[1-4]0)?']
        adds: other solids
        implies: grease
        keeps: grease
      ep paste:   # in DIN 51502, P is for EP additives and F for solids
        patterns: ['(k|og|g|m)pf(0{1,3}|[1-3])[gkmnp](-?[1-4]0)?']
        adds: ep, other solids
        implies: grease
        keeps: grease

  - fields: [grease_additives]
    things:
      grease: {means: none, names: "none, keine, aucun, ninguno, nenhum, nessuno, no moly, no MoS2, no EP, no graphite"}
      other solids: {kind: filler}
    modifiers:
      plain: {implies: grease}
      thickener: {implies: grease}
      inert base: {implies: grease}
      black: {implies: grease}
      ep: {implies: grease}
      mos2: {implies: grease}
      graphite: {implies: grease}
      ptfe: {implies: grease}
      solids: {implies: grease}
      share: {written: ['# ?%'], say: Only a share of MoS2 is judged.}
