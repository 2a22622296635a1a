# What is done to a metal, and the words around its name on a drawing.
# On a shaft the surface decides; in a housing, the metal under it.
format: 1

terms:
  - fields: [shaft_material, housing_material]
    links:
      filler:
        names: >
          AISI, SAE, JIS, GB, BS, UNS, UNI, ABNT, AMS, W-Nr, WNr, Werkstoff, material, mat, alloy, alliage, aleación,
          liga, lega, Legierung, series, gr, cond, condition, surface, finish, finished, treated, layer, then, over, on,
          bar, rod, round, stock, shaft, shafting, pin, axle, billet, solid, piston rod, cylinder rod, dowel, journal,
          housing, body, bracket, frame, hub, Welle, Bolzen, Stange, Kolbenstange, Gehäuse, rund, arbre, axe, tige,
          barre, eje, barra, vástago, eixo, haste, albero, perno, stelo, wrought, passivated, pickled, oiled,
          stress relieved, passiviert, gebeizt, lead free, bleifrei, aircraft, marine grade, precision, plain, RD, rnd,
          linear, PSQ, quality, commercial, equivalent, equiv, similar, treatment, base, substrate, made, spindle,
          trunnion, structure, construction, part, component, boss, lug, eye, lever, arm, link, redondo, tondo, rond,
          pino, pasador, carcaça, carcasa, carter, alloggiamento
        patterns:
          - '(din|iso|en|dinen|eniso|dineniso)\d{4,5}(-\d)?|j40[34]'
          - '(astm|asme)?s?a(108|312|320|350|351|434|479|484|743|240|276|29|311|322|519|564|582|193)'
          - '(astm)?b(209|211|221)'
    modifiers:
      size:
        written:
          - '(?:[ø⌀∅φ] ?|dia\.? ?|D ?= ?|D(?=[1-9]\d{1,2}\b))\d+(?:[.,]\d+)?(?: ?mm)?(?: ?[fgh]\d{1,2})?(?: ?[x×] ?\d+(?: ?mm)?)?'
          - '(?:(?:case depth|depth|ECD|CHD|Eht|Rht|SHD|Nht|NHD) ?=? ?)?# ?mm(?: dia| deep| thick| case(?: depth)?)?'
          - '(?:CHD|Eht|Rht|SHD|Nht|NHD) ?=? ?#'
          - '(?:\d+[ -])?\d+(?:[./]\d+)? ?(?:"|inch|in\.?)(?: dia)?'
          - '(?-i:h1[01])'   # H11 is a tool steel
        patterns: ['[fg][5-9]|h[5-9]']
        say: A size or a fit in it is not used.
      strength:
        written: ['(?:Rm ?[=≥>]? ?)?(?:\d{3,4} ?- ?)?\d{2,4} ?(?:N/mm2|MPa|ksi)']
        say: A strength in it is not used.
      colour: {names: "white, yellow, blue, clear, gelb, blau"}
      smoothed:
        names: >
          ground, polished, honed, lapped, superfinished, burnished, centerless ground, centreless ground, TGP, TG&P,
          T&P, electropolished, geschliffen, poliert, rectifié, poli, rectificado, pulido, retificado, polido,
          rettificato, lucidato
      bare:
        names: uncoated, unplated, untreated, unchromed, de-chromed, hardenable, unbeschichtet, unbehandelt
        patterns: ['for(induction|case)?(hardening|nitriding|carburi[sz]ing|plating)']
      rolled:
        names: >
          cold rolled, cold drawn, cold finished, bright, bright drawn, drawn, CD, CF, blank, Blankstahl, gezogen,
          kaltgezogen, kaltgewalzt, étiré, laminé à froid, calibrado, trefilado, laminado en frío, trafilato
      hot rolled:
        names: HR, as rolled, hot finished, mill scale, warmgewalzt, laminé, laminé à chaud, laminado, laminado en caliente
      soft:
        names: >
          annealed, soft annealed, unhardened, normalised, normalized, solution annealed, ungehärtet, weich, geglüht,
          weichgeglüht, normalisiert, recuit, recocido, recozido, ricotto, normalizado, normalizzato
      tempered:
        names: >
          QT, quenched and tempered, quenched & tempered, quenched tempered, hardened and tempered, hardened & tempered,
          H&T, HT, HTSR, pre-hardened, pre-hard, heat treated, pre-heat treated, aged, age hardened, vergütet,
          vorvergütet, traité, prétraité, trempé et revenu, trempé revenu, bonificado, templado y revenido, beneficiado,
          temperado e revenido, bonificato, angelassen, revenu, revenido, rinvenuto
        patterns: ['h(900|925|1025|1075|1100|1150[dm]?)|qt[6-9][05]0']
      hardened:
        names: >
          quenched, quenching, quench hardened, hardening, IH, HF, induction, gehärtet, gehärteter, trempé, templado,
          temperado, temprato, endurecido, indurito
        patterns:
          - '(induction|inductive|ind|highfrequency|through|thru|flame|laser|surface|fully|vacuum|oil)(hardened|quenched)(andtempered)?'
          - '(induction|flame)hardening'
          - '(induktiv|induktions|durch|randschicht|oberflachen|flamm)gehae?rtete?r?'
          - '(trempee?|templado|temperado|tempra|temprato)(par|por|ad|a|per)?(induction|induccion|inducao|induzione|hf)'
        implies: steel
        negated: soft
      case-hardened:
        names: >
          carburised, carburized, carburising, carburizing, carb, CH, carbonitrided, case carburized, case carburised,
          einsatzgehärtet, aufgekohlt, carbonitriert, cémenté, cementado, cementato, carbocementato
        implies: steel
        negated: soft
      nitrided:
        names: nitride, nitriding, nitriert, nitruré, nitrurado, nitretado, nitrurato
        patterns: ['(gas|plasma|ion)(nitrided|nitriert)']
        implies: steel
        negated: bare
      nitrocarburised:
        names: >
          QPQ, Tenifer, teniferiert, Tufftride, Tufftrided, Melonite, Melonited, Nitrox, Sursulf, soft nitrided,
          Nitrotec, Arcor, FNC, black nitride, black nitrided, nitrocarburiert, nitrocarburé, nitrocarburado,
          nitrocarburato, salt bath nitrided, salzbadnitriert
        patterns: ['(saltbath|ferritic|gas)?nitrocarburi[sz](ed|ing)']
        implies: steel
        negated: bare
      hard anodised:
        names: >
          hard coat, hard coated, harteloxiert, hartanodisiert, hartcoatiert, Harteloxal, anodisé dur, anodisation dure
        patterns:
          - 'hard(coat)?anodi[sz](ed|e|ing)(type(iii|3))?|type(iii|3)(hard(coat)?)?anodi[sz](ed|e|ing)'
          - 'anodi[sz](ed|e)type(iii|3)'
          - '(anodizado|anodizzato|anodizacao)dur[oa]'
        implies: aluminium
        negated: bare
      anodised:
        names: eloxiert, Eloxal, anodisé, anodizado, anodizzato
        patterns: ['(clear|black)?anodi[sz](ed|e|ing)(type(ii|2))?|type(ii|2)anodi[sz](ed|e)']
        implies: aluminium
        negated: bare
      decorative chrome: &plating
        implies: steel
        negated: bare
        patterns: ['(decorative|flash|bright|thin|thindense|black)chrom(e|ium)|glanzverchromt|armoloy']
      chromed:
        <<: *plating
        patterns:
          - '(hard)?chrom(e|ium)(plated|plate|plating|coated)|(hard)?chromed|hardchrom(e|ium)?|(hard)?crplated|hardcr'
          - 'cromax(280x|482|ih482)?|(ih)?(hcp|cpo)|ihcp|nicrplated'
          - '(hart|masshart)?verchromte?r?|hartchrom|chromee?dur|chromage(dur)?'
          - '(cromad[oa]|cromat[oa]|cromatura)(dur[oa]|aspessore)?|cromoduro'
          - 'nickel(and)?(hard)?chrom(e|ium)plated|(hard)?chrome(plated)?overnickel'
      tin-nickel:
        <<: *plating
        patterns: ['tinnickel(plated)?|zinnnickel|snni']
      nickel plating:
        <<: *plating
        patterns:
          - '(high|mid|medium|low)phos(phorus)?(electroless)?nickel'
          - '(electroless)?(nickel|ni)(plated|plate|plating|coated)|electroless(nickel|ni)|enp|kanigen'
          - '(chemisch)?vernickelte?r?|chemischnickel|nickel(e|age)(chimique)?|nickelchimique|niquelad[oa]'
          - 'niquelquimico|nichelat[oa]'
      hot-dip zinc:
        <<: *plating
        patterns: ['hotdip(ped)?galvani[sz]ed|hdg|feuerverzinkte?r?|galvaniseeachaud|galvanizad[oa](encaliente|afogo)|zincat[oa]acaldo']
      zinc plating:
        <<: *plating
        patterns:
          - '(yellow|clear|bright|blue|black)?(zinc|zn)(nickel|ni)?(plated|plate|plating|coated)|(yellow|clear)zinc'
          - 'zincnickel|znni|fezn(ni)?(\d{1,2})?|b?zp|zinc(yellow|clear|blue|black)?chromated?|galv'
          - '(electro)?galvani[sz]ed|sherardi[sz]ed|(galvanisch)?verzinkte?r?'
          - '(electro)?zinguee?|galvanisee?|galvanizad[oa]|[zc]incad[oa]|zincat[oa]'
      cadmium plating:
        <<: *plating
        patterns: ['(cadmium|cad|cd)(plated|plate|plating)|cadmie|cadmiado|cadmiato|kadmiert']
      lead plating:
        <<: *plating
        patterns: ['lead(plated|coated)|verbleit']
      phosphating:
        <<: *plating
        patterns: ['(zinc|manganese|mn)?phosphat(ed|e|ing)|parkeri[sz]ed|phosphatiert|fosfat(ado|izado|ato)']
      titanium nitride coating:
        <<: *plating
        patterns: ['(pvd)?titaniumnitride|titannitrid|nitruredetitane|nitrurodetitanio']
        written: ['(?:PVD )?(?-i:TiN)']
      tin plating:
        <<: *plating
        patterns: ['tin(plated|plate|plating|coated)|tinned|verzinnt|etame|estanh?ado|stagnato']
      carbide coating:
        <<: *plating
        patterns: ['(hvof)?(tungstencarbide|carbidecoated|wc(co|cocr)?)(hvof|flameplated|sprayed)?|wolfram[ck]arbid']
      black oxide finish:
        <<: *plating
        patterns:
          - 'blackoxided?|oxidiert|blackoxidi[sz]ed|blackened|blued|oxidi[sz]ed|brue?niert|bruni|pavonado|brunito'
          - 'oxidacaonegra'
      other surface:
        <<: *plating
        names: >
          painted, powder coated, e-coated, KTL, lackiert, pulverbeschichtet, peint, pintado, verniciato, DLC, CrN,
          TiAlN, TiCN, AlTiN, PVD, CVD, WC/C, Dacromet, Geomet, Magni, zinc flake, Xylan, boronised, boronized, borided,
          Kolsterised, Kolsterized, laser clad, chrome oxide, chromium oxide, chromium nitride, chrome carbide,
          chromium carbide, thermal sprayed, plasma sprayed, HVOF, chromated, alodine, hardfaced
        patterns:
          - '(ptfe|teflon|ceramic|epoxy|nylon|rubber|polymer|plastic|moly|mos2|copper|silver|gold|brass|bronze|stellite|titanium|nickelptfe)(coated|coating|plated|beschichtet)'
          - 'stellite(\d{1,2}b?)?(weld)?(overlay|overlaid|hardfaced|hardfacing|clad|faced)|stellited|weldoverlay'
      coated:
        <<: *plating
        patterns: ['coat(ed|ing)|(electro)?plat(ed|ing)|beschichte?t|revetu|recubierto|revestido|rivestito']

  - fields: [housing_material]
    modifiers:   # these do not tell which metal is under them
      chromed: {implies: ""}
      nickel plating: {implies: ""}
      other surface: {implies: ""}
      coated: {implies: ""}

  - fields: [shaft_material]
    reread: TiN coated
    things:
      hardened steel: {under: steel}
      case-hardened steel: {under: steel}
      nitrided steel: {under: steel}
      nitrocarburised steel: {under: nitrided steel}
      hardened stainless steel: {under: stainless steel}
      anodised aluminium: {under: aluminium}
      hard anodised aluminium: {under: anodised aluminium}
      other coating: {kind: soft}
      hard chrome: {under: other coating}
      tin-nickel plated: {under: other coating}
      nickel plated: {under: other coating}
      zinc plated: {under: other coating}
      cadmium plated: {under: other coating}
      lead plated: {under: other coating}
      phosphated: {under: other coating}
      titanium nitride: {under: other coating}
      tungsten carbide: {under: other coating}
      tin plated: {under: other coating, kind: soft}
      black oxide: {under: other coating, kind: hardenable}
    modifiers:
      smoothed: {traits: ground shaft, say: Only a figure for the roughness sets the finish.}
      rolled: &stock
        turns: {steel: mild steel}
        keeps: carbon steel, stainless steel, aluminium, bronze, unrated
        traits: unground shaft
      hot rolled: {<<: *stock, traits: rough shaft}
      soft:
        turns: {bearing steel: alloy steel, stainless bearing steel: martensitic stainless steel}
        keeps: steel, cast iron, aluminium, bronze, unrated
      tempered: {say: "Tempering is not taken to make it hard: give shaft_hardness_hrc if it is."}
      hardened:
        turns:
          steel: hardened steel
          stainless steel: hardened stainless steel
          martensitic stainless steel: hardened stainless steel
        # These do not come near 50 HRC by quenching.
        keeps: >
          mild steel, austenitic stainless steel, low-nickel stainless steel, low-carbon martensitic stainless steel,
          cast iron, unrated
      case-hardened: {turns: {steel: case-hardened steel}}
      nitrided: {turns: {steel: nitrided steel}, keeps: "cast iron, unrated"}
      nitrocarburised: {turns: {steel: nitrocarburised steel}, keeps: "cast iron, unrated"}
      hard anodised: {turns: {aluminium: hard anodised aluminium}, keeps: unrated}
      anodised:
        turns: {aluminium: anodised aluminium}
        keeps: hard anodised aluminium, unrated
        say: Only hard anodising has a factor of its own.
      # The printed factors are for platings on steel.
      decorative chrome:
        turns: &unprinted {steel: other coating, cast iron: other coating, aluminium: other coating, bronze: other coating}
        keeps: unrated
      chromed: {names: "chrome, chromium, Chrom, cromo", turns: {<<: *unprinted, steel: hard chrome}, keeps: unrated}
      tin-nickel: {turns: {<<: *unprinted, steel: tin-nickel plated}, keeps: unrated}
      nickel plating: {names: nickel, turns: {<<: *unprinted, steel: nickel plated}, keeps: unrated}
      zinc plating: {names: zinc, turns: {<<: *unprinted, steel: zinc plated}, keeps: unrated}
      hot-dip zinc: {turns: {<<: *unprinted, steel: zinc plated}, keeps: unrated, traits: rough shaft}
      cadmium plating: {names: cadmium, turns: {<<: *unprinted, steel: cadmium plated}, keeps: unrated}
      lead plating: {turns: {<<: *unprinted, steel: lead plated}, keeps: unrated}
      phosphating: {turns: {<<: *unprinted, steel: phosphated}, keeps: unrated}
      titanium nitride coating: {turns: {<<: *unprinted, steel: titanium nitride}, keeps: unrated}
      tin plating:
        names: tin
        turns: {<<: *unprinted, steel: tin plated}
        keeps: unrated
        say: For titanium nitride, write TiN.
      carbide coating: {turns: {<<: *unprinted, steel: tungsten carbide}, keeps: unrated}
      black oxide finish: {turns: {<<: *unprinted, steel: black oxide}, keeps: "nitrided steel, unrated"}
      other surface: {turns: {<<: *unprinted, other coating: other coating}, keeps: unrated}
      coated: {turns: *unprinted, keeps: "other coating, nitrided steel, anodised aluminium, unrated"}
