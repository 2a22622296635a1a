# The words that stand beside a part number or a size. docs/parts.md says what each role does.
format: 1

part_words:
  bush:
    forms: [bush, spherical, flanged_bush]
    vague: true
    words: [bush, bushes, bushing, bushings, bushg, bshg, bsh, buchse, buchsen, buechse, buechsen, bague, bagues,
            coussinet, coussinets, casquillo, casquillos, buje, bujes, bucha, buchas, casquilho, boccola,
            boccole, bronzina, bussola, glijbus, tuleja, втулка, "*衬套", "*轴套"]
  bearing-bush:
    forms: [bush, spherical, flanged_bush]
    words: ["*gleitbuchse", "*gleitbuchsen", "*gleitbuechse", "*lagerbuchse", "*lagerbuchsen", "*lagerbuechse",
            führungsbuchse, fuehrungsbuchse, bolzenbuchse, pleuelbuchse, kunststoffbuchse, gleitb, lagerb]
  # German compounds name sockets, liners and inserts too.
  compound-bush:
    forms: [bush, spherical, flanged_bush]
    vague: true
    doubt: not every Buchse is a bearing
    words: ["*buchse", "*buchsen", "*buechse"]
  standard-bush:
    forms: [bush, flanged_bush]
    words: [ISO 3547, ISO3547, ISO 3547-1, DIN 1494, DIN1494, DIN 1494-1, DIN 1850, DIN1850, DIN 1850-1]
  straight:
    forms: [bush]
    words: [cylindrical bush, cylindrical bushing, straight bush, straight bushing, sleeve bearing,
            sleeve bushing, wrapped bush, split bush, zylinderbuchse, sleeve brg, slv brg,
            bearing sleeve, brg sleeve, cyl bush]
  plain-bearing:
    forms: [bush, spherical, thrust_washer, flanged_bush, flanged_washer, plate]
    words: [plain bearing, plain bearings, plain brg, sliding bearing, slide bearing, dry bearing,
            journal bearing, "*gleitlager", gleitl, gleitlg, gleitlag, pl brg, pln brg, "*滑动轴承", "*无油轴承",
            подшипник скольжения, trockenlager, palier lisse, cojinete liso, cojinete de fricción,
            cojinete de deslizamiento, mancal de deslizamento, cuscinetto a strisciamento, glijlager]
  flanged:
    forms: [flanged_bush, flanged_washer]
    words: [flanged, flange bush, flange bushing, with flange, w flange, flgd, flg, top hat, collar bush,
            "*bundbuchse", "*bundbuchsen", "*bundbuechse", bundlager, bundb, flanschbuchse, mit bund, m bund,
            collerette, épaulée, con brida,
            con valona, con pestaña, flangeada, com flange, flangiata, flangiate]
  flange: {role: loose, forms: [flanged_bush, flanged_washer], words: [flange]}
  thrust-washer:
    forms: [thrust_washer, flanged_washer]
    words: [thrust washer, thrust washers, thrust wshr, thr washer, thr wshr, anlaufsch, anlaufscheibe,
            anlaufscheiben, gleitscheibe,
            rondelle de butée, rondelle de friction, arandela de empuje, arandela axial, arruela de encosto,
            ralla, rondella reggispinta]
  spherical:
    forms: [spherical, angular_contact, spherical_thrust, rod_end]
    words: [spherical, spherical plain, sph, sphr, spher, "*gelenklager", gelenkl, gelenklg, "*关节轴承", DIN 648, ISO 12240,
            ISO 12240-1, rotule, rotules, rótula, rótulas, snodo,
            snodo sferico, ball joint bearing, шарнирный]
  # Much else goes by these names.
  washer:
    role: loose
    thing: washer
    forms: [thrust_washer, flanged_washer]
    words: [washer, washers, wshr, scheibe, scheiben, rondelle, arandela, arruela, rondella, шайба]
  plate: {role: loose, thing: plate, forms: [plate], words: [plate, sheet, platte, "*blech"]}
  sleeve: {role: loose, doubt: not every sleeve is a bearing, forms: [bush, flanged_bush], words: [sleeve, sleeves, hülse]}
  bearing:
    role: loose
    words: [bearing, bearings, brg, lager, palier, cojinete, mancal, cuscinetto, подшипник, self lubricating,
            self lube, maintenance free, wartungsfrei, oilless]

  ptfe:
    role: loose
    kinds: [ptfe, ptfe_sphere, ptfe_on_bronze, ptfe_on_stainless, wound, laminate, tape, fabric, plastic]
    words: [PTFE, teflon]
  bronze-backed: {kinds: [ptfe_on_bronze], words: [bronze backed, bronze back, bronze backing, bronzerücken]}
  pom: {role: loose, kinds: [pom, plastic], words: [POM, acetal]}
  wound: {kinds: [wound], words: [filament wound, fiber wound, fibre wound]}
  plastic: {role: loose, kinds: [plastic], words: [nylon, polyamide, plastic, kunststoff, peek, delrin]}
  bronze:
    role: loose
    kinds: &bronzes [bronze, sintered_bronze, wrapped_bronze, plugged_bronze, bronze_sphere, ptfe, ptfe_on_bronze, pom]
    words: [bronze, bronce, bronzo, brz, brass, messing, rotguss]
  bronze-bearing:
    kinds: *bronzes
    words: [bronze sleeve, bronze bearing, bronzelager]
  sintered: {role: loose, kinds: [sintered_bronze, ptfe, ptfe_on_bronze, pom], words: [sintered, sinter, fritté, sinterizado]}
  solid-bronze:
    kinds: [bronze]
    words: ["*bronzebuchse", messingbuchse, rotgussbuchse, solid bronze, cast bronze, SAE 660, C93200, ISO 4379, ISO4379]
  sintered-bronze:
    kinds: [sintered_bronze]
    words: [oilite, sinterbronze, sinterbronzebuchse, sinterbuchse, sinterlager, sintergleitlager, sintered bronze,
            bronze sintered, sintered bearing, oil impregnated, porous bronze, bronze fritté, SAE 841, SAE841,
            ISO 2795, ISO2795, DIN 1850-3]
  wrapped-bronze:
    kinds: [wrapped_bronze]
    words: [wrapped bronze, bronze wrapped, rolled bronze, gerollte bronzebuchse, bronzebuchse gerollt, FB090, FB092]
  plugged-bronze:
    kinds: [plugged_bronze]
    words: [graphite plugged, graphite plugs, graphite plug, plugged bronze, graphite bronze, bronze graphite,
            graphite inserts, festschmierstoff, JDB]
  steel-on-steel: {kinds: [steel_sphere], words: [steel on steel, steel steel, stahl stahl]}

  purpose: {role: purpose, words: [for, für, fuer, pour, para, per, to suit]}
  unlike:
    role: unlike
    words: [equivalent, equiv, eq, or equal, similar, style, copy, generic, clone, ähnlich, gleichwertig,
            equivalente, special, modified, mod, reworked, machined, reamed, shortened, cut, oversize,
            undersize, sonder, gekürzt, stainless, inox, edelstahl, niro, SS]
  lead-free: {role: lead_free, words: [lead free, leadfree, pb free, no lead, bleifrei, rohs, sans plomb, sin plomo, senza piombo]}
  sealed: {role: sealed, words: [sealed, rubber sealed, rubber seals, with seals, abgedichtet, étanche]}
  male: {role: male, words: [male, male thread, external thread, außengewinde]}
  female: {role: female, words: [female, female thread, internal thread, innengewinde]}
  left-hand: {role: left_hand, words: [LH, left hand, left handed, left thread, left, links, linksgewinde, левая]}
  count: {role: count, words: [pc, pcs, piece, pieces, ea, each, "off", stk, stck, stück, pz, uds]}
  place: {role: place, words: [pos, item, qty, quantity, menge, pack of]}
  filler:
    role: filler
    words: [part, number, "no", nr, p n, pn, ref, art, type, typ, tipo, size, metric, by, from, of, in, "on", to,
            at, or, and, with, de, di, en, la, le, et, ou, von, mit, und, oder, rh, right hand, rechtsgewinde, thread, gewinde,
            new, old, std,
            non rohs, not rohs, no rohs, not lead free, steel backed, lined, radial, dry]

  bore: {role: bore, words: [ID, I.D., Di, bore, inner, inside, innen, int]}
  outside: {role: outside, words: [OD, O.D., AD, Da, outer, outside, außen, ext]}
  length: {role: length, words: [L, LG, B, W, H, T, len, length, long, wide, width, thick, thk, lang, länge, breite]}
  diameter: {role: diameter, words: [D, dia, diam]}
  mm: {role: mm, words: [mm]}
  inch: {role: inch, words: [IN, inch, inches, zoll]}
