# Materials other than steel and iron, for shafts and housings alike.
format: 1

terms:
  - fields: [shaft_material, housing_material]
    things:
      aluminium:
        names: >
          aluminum, Al, alu, alum, aluminio, alluminio, Aluminiumlegierung, Aluguss, Aluminiumguss, Aludruckguss,
          Aluminiumdruckguss, dural, duralumin, duraluminio, Ergal, Anticorodal, Avional, Silumin, light alloy, MIC-6
        patterns:
          - '(aa|a|al|aw|enaw)?(1100|201[147]|2007|2024|2219|2618|300[35]|50(05|52|8[36])|5251|5754|60(05|1[23]|26|6[013]|82)|6262|6351|70(05|2[02]|50|75))a?'
          - '(aa|al|aw|enaw|alumin[iu]{1,2}m)[1-8]\d{3}a?|1\d{3}a?alumin[iu]{1,2}m|(en)?ac[2-7]\d{4}|3\.[0-4]\d{3}'
          - '(g|gd|gk|enaw|enac|aw|ac)?al(si|mg|cu|zn|mn)(\d{1,2}(\.\d)?)?((si|mg|cu|zn|mn|fe|pb|bi)(\d(\.\d)?)?){0,3}'
          - 'a?(319|35[67]|360|38[03])(\.0)?|a413|adc1[02]|ac4[bc]|lm(4|6|9|2[45])|he(15|30)|[yz]l1[01]\d|au4g|as7g'
      bronze:
        names: >
          brass, copper, gunmetal, cupronickel, NAB, Ampco, Messing, Kupfer, Rotguss, Zinnbronze, Aluminiumbronze,
          laiton, cuivre, bronce, latón, cobre, latão, bronzo, ottone, rame, PB1, PB102, LG2, AB2, CZ121, OT58, SAE 660,
          SAE 841, nickel silver
        patterns:
          - '(phosphor|tin|leadedtin|leaded|silicon|manganese|nickel|(nickel)?alumin[iu]{1,2}m|alu|(ni)?al|bearing|naval|red|yellow|beryllium)(bronze|brass|copper)'
          - '(g|gc|gz)?cu(sn|zn|al|ni|be|cr)\d{0,2}((sn|zn|al|ni|pb|fe|mn|si|zr|p)\d{0,2}){0,4}c?|coppernickel'
          - 'c[1-9]\d\d00|c(110|260|360|464|510|544|630|863|93[27]|95[459])|c[wc]\d{3}[a-z]|2\.[01]\d{3}|rg(5|7|10)'
          - 'ms(58|63)'
      zinc alloy:
        names: zamac, mazak, zama, Zinkdruckguss, Zinklegierung, zinc die cast, die cast zinc
        patterns: ['(zama[ck]|mazak)[2357]?|za(8|12|27)|z[lp](04[013]0|[235])|(gd)?znal4(cu[13])?']
      titanium:
        kind: unrated
        names: Ti, Titan, titane, titanio, TA6V, TC4, CP titanium
        patterns:
          - 'ti6al4v(eli)?|tial6v4|ti6-?4|6al4v|3\.7\d{3}'
          - '(ti|titan|titanium|titanio|titane)(alloy)?(gr|grade|grado)(\d|12|23)|(gr|grade)(\d|12|23)(ti|titanium)'
      nickel alloy:
        kind: unrated
        names: >
          nickel base alloy, nickel based alloy, superalloy, Nickelbasislegierung, Waspaloy, Invar, A286, K-500, MP35N
        patterns:
          - '(inconel|incoloy|monel|hastelloy|nimonic)(alloy)?([bckrx]?(\d{1,3})?)'
          - '(alloy|in)(20|400|600|625|718|825|925|c276)|nickel20[01]'
          - '2\.4\d{3}|n0[4-8]\d{3}'
      cobalt alloy:
        kind: unrated
        names: cobalt chrome, cobalt chromium, CoCr, CoCrMo
        patterns: ['stellite(\d{1,2}b?)?']
      magnesium:
        kind: unrated
        names: Mg, magnesio, Magnesiumdruckguss
        patterns: ['(az(31|61|80|91)|am[56]0|ze41|we43)[a-e]?|3\.5\d{3}']
      sintered metal:
        kind: unrated
        names: sintered steel, sintered iron, sintered bronze, powder metal, Sinterstahl, Sintermetall
      plastic:
        names: >
          plastics, polymer, thermoplastic, nylon, polyamide, acetal, Delrin, Hostaform, Ertalon, Ertacetal, Nylatron,
          Zytel, Ultramid, Ultem, Torlon, Vespel, Tufnol, phenolic, Bakelite, epoxy, acrylic, polycarbonate,
          polyethylene, polypropylene, polyurethane, polyester, Teflon, Kunststoff, Polyamid, plastique, plástico,
          plastica, poliamida, poliammide, poliacetal, polyacétal, composite, fiberglass, fibreglass, carbon fiber,
          carbon fibre, GRP, FRP, GFRP, CFRP, GFK, CFK, SMC, G10, FR4, resin
        patterns:
          - 'pa(6|66|6\.6|11|12|46)?g?|pom[ch]?|pe(ek|i|t|tg|tp|hd|1000|500)?'
          - 'p(p|ps|pa|c|vc[uc]?|vdf|bt|mma|tfe|la|u|ur|su|ai)|abs|asa|tpu|pcabs'
          - '(hd|ld|uhmw)pe|uhmw|delrin\d{3}p?|peek(1000|[14]50g)|(nylon|polyamide?)(6|66|6[-./]6|11|12)'
      ceramic:
        names: >
          alumina, zirconia, silicon carbide, silicon nitride, Al2O3, ZrO2, SiC, Si3N4, Keramik, céramique, cerámica,
          glass, sapphire, solid carbide, solid tungsten carbide, cemented carbide, Hartmetall
      non-metal:
        names: >
          wood, timber, plywood, hardwood, softwood, oak, beech, maple, pine, teak, MDF,
          concrete, rubber, elastomer, Holz, Beton, Gummi, bois, caoutchouc, madera,
          madeira, legno, hormigón, caucho, borracha, gomma

    modifiers:
      temper:
        patterns: ['t([3-8]|351|451|51|511|6[1456]|651|6511|73|7351|7451|851)|h(1[2468]|11[126]|2[24]|3[24]|321)']
        keeps: aluminium, magnesium
      reinforced:
        names: >
          reinforced, unfilled, natural, SLS, FDM, MJF, engineering, technical, copolymer, homopolymer, oil filled,
          glasfaserverstärkt, faserverstärkt, MoS2 filled
        patterns: ['gf(\d\d)?|cf([1-4]0|15)?|\d\dgf|(glass|glassfib(er|re)|fib(er|re))(filled|reinforced)']
        written: ['\d\d ?% ?(?:GF|CF|glass(?:[ -]fib(?:er|re))?(?:[ -](?:filled|reinforced))?)']
        keeps: plastic

  - fields: [shaft_material]
    things:
      zinc alloy: {kind: unrated}
      plastic: {kind: unrated}
      ceramic: {kind: unrated}
      non-metal: {kind: unrated}

  - fields: [housing_material]
    things:
      zinc alloy: {names: "zinc, Zink, zinco, cinc"}
      non-metal: {kind: non_metallic}
      ceramic: {kind: unrated}
