# What else a parts list holds. Only a row that names one of these is passed over in silence.
format: 1

part_words:
  rolling-bearing:
    role: other
    thing: rolling bearing
    overrules: true
    words: [ball bearing, ball bearings, ball brg, bearing ball, brg ball, roller bearing, roller bearings, roller brg,
            bearing roller, needle bearing, needle, deep groove, spherical roller, taper roller, tapered roller,
            drawn cup, linear bearing, linear bushing, linear bush, ball bush, ball bushing, pillow block,
            inner ring, "*kugellager", "*rollenlager", "*nadellager", wälzlager, nadelhülse, nadelhuelse, nadelbuchse,
            nadelbuechse, nadelkranz, kugelbuchse, innenring, roulement, rodamiento, rolamento]
    numbers:
      - "[F|S|MR](60|62|63|64|68|69|160|618|619|22|23|32|33){number} (ZZ|2Z|Z|2RS|2RS1|2RSH|2RSR|RS|DDU|LLU|C3|E1)"
      - "(HK|BK|NKI|NKIS|NK|RNA|NA) {bore} {length}"
      - "(NU|NJ|NUP|UC|UCP|UCF|UCFL|UCT|KFL|AXK) {number}"
      - "(LM|LME|LMF|LMK) {bore} (UU|LUU)"
  # Beside a word such as "bush", these say where it goes, or are its size.
  rolling-bearing-perhaps:
    role: other
    thing: rolling bearing
    words: [cam follower]
    numbers:
      - "(BEARING|BRG|LAGER|SKF|FAG|NSK|NTN|KOYO|TIMKEN) (60|62|63|160|618|619|222|223|302|303|320|322|511|512){number}"
  spacer:
    role: other
    thing: spacer
    overrules: true
    words: [spacer, spacers, standoff, spacer bush, spacer sleeve, distance sleeve, distanzbuchse, distanzhülse,
            distanzhuelse, distanzring, distanzscheibe, distanzstück, abstandsbuchse, abstandshülse, abstandshuelse,
            abstandsring, abstandshalter, entretoise, separador, distanziale]
  rubber-bush:
    role: other
    thing: rubber part
    overrules: true
    words: [rubber, rubber bush, rubber bushing, gummi, gummi metall, gummibuchse, gummimetallbuchse, gummilager,
            silentblock, silentbloc, silent block, silentbuchse, grommet, polyurethane, urethane, elastomer]
  other-bush:
    role: other
    thing: bush that is no bearing
    overrules: true
    words: [taper bush, taper lock, taper lock bush, taperlock, QD, drill bush, drill bushing, jig bush, bohrbuchse,
            reducing, reducer bush, reducer bushing,
            reducing bush, reducing bushing, reduzierbuchse, reduzierhülse, insulating, insulator,
            isolierbuchse, isolierhülse, cable bushing, strain relief, threaded, gewindebuchse, gewindehülse,
            spannbuchse, spannhülse, adapter sleeve, steckbuchse, einbaubuchse, zentrierbuchse, zylinderlaufbuchse]
  plain-washer:
    role: other
    thing: washer
    words: [flat washer, plain washer, spring washer, lock washer, lockwasher, tab washer, unterlegscheibe, u scheibe,
            federring, federscheibe, sicherungsblech, DIN 125, DIN 127, DIN 9021, ISO 7089]
  shim: {role: other, thing: shim, words: [shim, shims, passscheibe, DIN 988]}
  seal:
    role: other
    thing: seal
    words: [seal, "*dichtring", "*dichtung", simmerring, o ring, oring, joint torique, retén, retentor, paraolio,
            gasket, wiper, abstreifer]
  circlip: {role: other, thing: circlip, words: [circlip, snap ring, retaining ring, sicherungsring, DIN 471, DIN 472]}
  pin: {role: other, thing: pin, words: [pin, pins, dowel, "*bolzen", "*stift", splint, axe, goupille]}
  shaft: {role: other, thing: shaft, words: [shaft, axle, "*welle", achse, arbre, eje, eixo, albero]}
  housing: {role: other, thing: housing, words: [housing, "*gehäuse"]}
  screw:
    role: other
    thing: bolt or screw
    words: [bolt, bolts, screw, screws, capscrew, setscrew, SHCS, HHCS, stud, "*schraube", "*schrauben", vis, tornillo,
            parafuso, болт, винт, DIN 912, DIN 931, DIN 933, ISO 4014, ISO 4017, ISO 4762]
  nut: {role: other, thing: nut, words: [nut, nuts, locknut, "*mutter", écrou, tuerca, гайка, DIN 934, DIN 985]}
  threaded-part: {role: other, thing: threaded part, words: [], numbers: ["M{bore}x{length}"]}
  key: {role: other, thing: key, words: [key, passfeder]}
  spring: {role: other, thing: spring, words: [spring, "*feder"]}
  tube: {role: other, thing: tube or hose, words: [tube, pipe, "*rohr", hose, "*schlauch"]}
  grease-nipple: {role: other, thing: grease nipple, words: [nipple, grease fitting, zerk, "*nippel"]}
  belt: {role: other, thing: belt or chain, words: [belt, chain, "*riemen", "*kette"]}
  gear: {role: other, thing: gear or pulley, words: [gear, pulley, sprocket, pinion, "*zahnrad", kettenrad, riemenscheibe]}
  total: {role: other, thing: total, words: [total, subtotal, summe]}
  # Each of these is its own name.
  other-things:
    role: other
    words: [bar, block, bracket, cover, collar, coupling, magnet, tool, mandrel, gauge, cable, gland, rivet, motor,
            valve, sensor, switch, filter, clamp, label, loctite, adhesive, paint, deckel, kupplung, kabel, ventil]
