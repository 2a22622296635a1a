# The shape of a shaft or a housing, and how its surface was left. general/traits.yaml judges the traits.
format: 1

terms:
  - fields: [shaft_material, housing_material]
    modifiers:
      formed:
        names: >
          cast, casting, die cast, die casting, diecast, sand cast, investment cast, gravity cast, permanent mold,
          pressure die cast, forged, forging, drop forged, extruded, extrusion, welded, weldment, fabricated,
          fabrication, moulded, molded, injection moulded, injection molded, Druckguss, geschmiedet, geschweißt, gegossen,
          Kokillenguss, Sandguss, Feinguss, Schweißkonstruktion, forgé, moulé, soudé, mécano-soudé, forjado, fundido,
          soldado, injetado, inyectado, forgiato, saldato, pressofuso
      machined:
        names: machined from solid, CNC, fine turned, as supplied, bolt, stud, usiné, mecanizado, usinado
      turned:
        names: >
          as turned, rough turned, rough machined, as machined, peeled, milled, as cast, as forged, as welded, rough,
          unmachined, unground, laser cut, flame cut, plasma cut, 3D printed, gedreht, geschält, gefräst, roh, brut,
          tourné, torneado, tornito
      black: {names: "schwarz, noir, negro, preto, nero"}
      worn:
        names: >
          rusty, rusted, corroded, pitted, scored, scratched, galled, damaged, blasted, sandblasted, shot blasted,
          grit blasted, bead blasted, shot peened, rostig, verrostet, gestrahlt, rouillé, sablé, oxidado, enferrujado
      splined:
        names: >
          spline, splines, serrated, threaded, thread, all thread, studding, keyed, keyway, knurled, rebar, Keilwelle,
          Gewindestange, cannelé, fileté, estriado, roscado, scanalato, filettato
      flat:
        names: plate, block, hex, hexagon, hexagonal, square, profile, section, Sechskant, Vierkant, D-shaft, D-shaped, D-cut
      tube:
        names: tubing, tubular, pipe, hollow, seamless, DOM, Rohr, Hohlwelle, tubo, creux, hueco
      steel tube: {names: Stahlrohr, implies: steel}
      sheet:
        names: pressed, pressing, stamped, stamping, deep drawn, Blech, tiefgezogen, tôle, embouti, chapa, lamiera
      sheet metal: {names: Stahlblech, implies: steel}
      stainless sheet: {names: Edelstahlblech, implies: stainless steel}
      food grade: {traits: food grade}

  - fields: [shaft_material]
    modifiers:
      formed: {say: It is taken to be ground where the bearing runs.}
      machined: {traits: unground shaft}
      turned: {traits: rough shaft}
      # Black bar is as it left the mill. On a treated surface, black is only a colour.
      black: {marks: {nitrided steel: "", hardened steel: "", case-hardened steel: "", steel: rough shaft}}
      worn: {traits: damaged shaft}
      splined: {traits: no journal}
      flat: {traits: flat-sided shaft}
      tube: {traits: hollow shaft}
      steel tube: {traits: hollow shaft}
      sheet: &sheet {traits: "flat-sided shaft, unground shaft"}
      sheet metal: *sheet
      stainless sheet: *sheet
      bolt class: {traits: unground shaft}

  - fields: [housing_material]
    modifiers:
      worn: {say: Its bore is taken to be sound and to size.}
      # GGB DP4 handbook (2025): a light pressing sheds heat poorly.
      sheet: &pressing {traits: sheet housing, gives: {housing_cooling: poor}}
      sheet metal: *pressing
      stainless sheet: *pressing
      thin wall:   # up to 1/8 in; the limit is assumed
        names: thin, thin walled, dünnwandig
        written: ['(?<!depth )# ?(?:mm|"|inch|in\.?)(?: thick| wall)?(?! case| deep)']
        units: {'"': 25.4, in: 25.4}
        within: [0.3, 3.2]
        traits: thin housing
        gives: {housing_cooling: poor}
      thin gauge:
        written: ['(?:1[1-9]|2\d) ?(?:gauge|gage|ga|swg)', '(?<!\d[ -])(?:1/(?:8|16|32)|3/32) ?(?:"|inch|in\.?)']
        traits: thin housing
        gives: {housing_cooling: poor}
