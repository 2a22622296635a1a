# The words that stand beside a part number or a size. docs/parts.md says what each role does.
format: 1

part_words:
  bush:
    forms: [bush, spherical, flanged_bush]
    words: [bush, bushes, bushing, bushings, bushg, bshg, bsh, "*buchse", "*buchsen", "*büchse", bague, bagues,
            coussinet, coussinets, casquillo, casquillos, buje, bujes, bucha, buchas, casquilho, boccola,
            boccole, bronzina, bussola, glijbus, tuleja, втулка, 衬套, 轴套]
  straight:
    forms: [bush]
    words: [cylindrical bush, cylindrical bushing, straight bush, straight bushing, sleeve bearing,
            sleeve bushing, wrapped bush, split bush, zylinderbuchse]
  plain-bearing:
    forms: [bush, spherical, thrust_washer, flanged_bush, flanged_washer, plate]
    words: [plain bearing, plain bearings, plain brg, sliding bearing, slide bearing, dry bearing,
            journal bearing, "*gleitlager", trockenlager, palier lisse, cojinete liso, cojinete de fricción,
            cojinete de deslizamiento, mancal de deslizamento, cuscinetto a strisciamento, glijlager]
  flanged:
    forms: [flanged_bush, flanged_washer]
    words: [flanged, flange bush, flange bushing, with flange, w flange, flgd, flg, top hat, collar bush,
            "*bundbuchse", "*bundbuchsen", flanschbuchse, mit bund, collerette, épaulée, con brida,
            con valona, con pestaña, flangeada, com flange, flangiata, flangiate]
  flange: {role: loose, forms: [flanged_bush, flanged_washer], words: [flange]}
  thrust-washer:
    forms: [thrust_washer, flanged_washer]
    words: [thrust washer, thrust washers, thrust wshr, anlaufscheibe, anlaufscheiben, gleitscheibe,
            rondelle de butée, rondelle de friction, arandela de empuje, arandela axial, arruela de encosto,
            ralla, rondella reggispinta]
  spherical:
    forms: [spherical]
    words: [spherical, spherical plain, sph, "*gelenklager", rotule, rotules, rótula, rótulas, snodo,
            snodo sferico, ball joint bearing, шарнирный]
  # Much else goes by these names.
  washer: {role: loose, forms: [thrust_washer, flanged_washer], words: [washer, washers, scheibe, rondelle, arandela, arruela, rondella]}
  sleeve: {role: loose, forms: [bush, flanged_bush], words: [sleeve, sleeves, hülse]}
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
    kinds: [bronze, bronze_sphere, ptfe, ptfe_on_bronze, pom]
    words: [bronze, bronce, bronzo, sintered, brass]
  solid-bronze: {kinds: [bronze], words: [oilite, sinterbronze, "*bronzebuchse", sinterbuchse, sinterlager, solid bronze, cast bronze]}
  steel-on-steel: {kinds: [steel_sphere], words: [steel on steel, steel steel, stahl stahl]}

  other-things:
    role: other
    words: [ball bearing, ball bearings, roller bearing, roller bearings, needle bearing, needle, deep groove,
            spherical roller, linear bearing, linear bushing, linear bush, ball bush, ball bushing, pillow block,
            inner ring, "*kugellager", "*rollenlager", "*nadellager", nadelhülse, kugelbuchse, innenring, roulement,
            rodamiento, rolamento, rod end, rod ends, gelenkkopf, embout, taper bush, taper lock, taper lock bush,
            taperlock, drill bush, drill bushing, bohrbuchse, rubber bush, rubber bushing, gummibuchse,
            reducing bush, reducing bushing, cable bushing, spacer bush, spacer sleeve, distanzbuchse,
            distanzhülse, spannbuchse, spannhülse, adapter sleeve, spacer, shim, passscheibe, distanzring,
            entretoise, seal, "*dichtring", "*dichtung", simmerring, o ring, oring, joint torique, retén,
            retentor, paraolio, gasket, wiper, abstreifer, circlip, snap ring, retaining ring, sicherungsring,
            flat washer, plain washer, spring washer, lock washer, unterlegscheibe, pin, "*bolzen", axe, shaft,
            welle, arbre, eje, eixo, albero, housing, gehäuse, bolt, screw, "*schraube", vis, tornillo, parafuso,
            nut, mutter, key, passfeder, spring, "*feder", tube, pipe, rohr, hose, schlauch, bar, block,
            bracket, cover, gear, pulley, collar, coupling, magnet, tool, mandrel, gauge, cable, gland]
  purpose: {role: purpose, words: [for, für, fuer, pour, para, per, to suit]}
  unlike:
    role: unlike
    words: [equivalent, equiv, eq, or equal, similar, style, copy, generic, clone, ähnlich, gleichwertig,
            equivalente, special, modified, mod, reworked, machined, reamed, shortened, cut, oversize,
            undersize, sonder, gekürzt, stainless, inox, edelstahl, niro, SS]
  sealed: {role: sealed, words: [sealed, with seals, abgedichtet, étanche]}
  count: {role: count, words: [pc, pcs, piece, pieces, ea, each, "off", stk, stck, stück, pz, uds]}
  place: {role: place, words: [pos, item, qty, quantity, menge, pack of]}
  filler:
    role: filler
    words: [part, number, "no", nr, p n, pn, ref, art, type, typ, tipo, size, metric, by, from, of, in, "on", to,
            at, or, and, with, de, di, en, la, le, et, ou, von, mit, und, oder, lh, rh, new, old, std, lead free,
            rohs, steel backed, lined, radial, dry]

  bore: {role: bore, words: [ID, I.D., Di, bore, inner, inside, innen, int]}
  outside: {role: outside, words: [OD, O.D., AD, Da, outer, outside, außen, ext]}
  length: {role: length, words: [L, LG, B, W, H, T, len, length, long, wide, width, thick, thk, lang, länge, breite]}
  diameter: {role: diameter, words: [D, dia, diam]}
  mm: {role: mm, words: [mm]}
  inch: {role: inch, words: [IN, inch, inches, zoll]}
