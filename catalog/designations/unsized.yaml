# Plain bearings that are recognised, where no grammar sizes them. A row of a parts list that names one gets review.
format: 1

part_words:
  rod-end:
    role: unsized
    thing: rod end
    forms: [rod_end]
    words: [rod end, rod ends, rodend, rod eye, heim joint, rose joint, "*gelenkkopf", gelenkköpfe, gelenkauge, embout,
            cabeza de articulación, terminal de rótula, testa a snodo, ISO 12240-4,
            шарнирная головка, шарнирный наконечник, наконечник тяги]
    numbers:
      - "(SI|SA|SIL|SAL|SIA|SAA|SILA|SALA) {bore} (E|ES|C|TXE|TXA|T/K|TK)"
      - "(SIKAC|SAKAC|SILKAC|SALKAC|SIKB|SAKB|SILKB|SALKB|SIQG|SIJ|SIR|SCF) {bore} [M|F|E|ES]"
      - "(GIR|GAR|GIL|GAL|GK|GF|GIHRK|GIHR-K|GIHNRK|GIHN-K) {bore} (DO|UK|LO)"
      - "(GIKR|GAKR|GIKL|GAKL|GIKFR|GAKFR|GIKPR|GIKSR|GAKSR) {bore} [PB|PW|PS]"
      - "(GIS|GAS|GISW|GASW|GIXS|GAXS|GIXSW|GAXSW|GIRS|GARS|GIRSW|GARSW|GIO|GAO|GIOW|GAOW) {bore}"
      - "(PHS|PHSB|POSB) {bore} [A|L|LA|EC]"
      - "POS {bore} (A|L|LA|EC)"
      - "(NHS|NOS) {bore} (T|TL)"
      - "(KBRM|KBLM|KARM|KALM|EBRM|EBLM|EARM|EALM) {bore}"
  # These letters have other uses, as Pos 8 has.
  rod-end-perhaps:
    role: unsized
    thing: rod end
    vague: true
    words: []
    numbers: ["(POS|SI|SA|SIL|SAL|BEM|BEF) {bore}", "(AM|AW|CM|CW|XM|XAM)_{number} [T|Z]"]
  unsized-spherical:
    role: unsized
    thing: spherical bearing
    vague: true
    words: []
    numbers: ["(ШС|ШСП|ШСЛ|2ШС|2ШСЛ|ШМ|ШН) {bore}", "(COM|HCOM|GEBK|GEBJ|PB|KGLM|EGLM) {number} [T|S|C]"]
  slide-plate:
    role: unsized
    thing: slide plate
    words: [slide plate, sliding plate, wear plate, wear pad, wear strip, slide pad, slide block, slide strip,
            "*gleitplatte", "*gleitleiste", gleitstreifen, gleitstück, plaque de glissement, DU plate, DU strip]
  linear-plain:
    role: unsized
    thing: linear plain bearing
    words: [drylin, linear plain bearing, lineargleitlager]
    numbers: ["(RJUM|RJZM|RJM|RJMP|RJ4JP|OJUM) {number}_{bore}"]
  bearing-shell:
    role: unsized
    thing: bearing shell
    words: [bearing shell, bearing shells, half shell, "*lagerschale", "*lagerschalen"]
