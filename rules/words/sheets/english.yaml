# English, and the symbols that all languages share. A word's plural and compounds are understood.
format: 1

sheets:
  words:
    ignored:
      [of, the, in, on, at, for, to be, per, and, is, with, must be, be, under, during, by, or,
       against, an, between]
    optional:
      [design, nominal, nom, rated, mean, average, avg, value, applied, expected, actual, estimated,
       approx, typical, normal, continuous, effective, resultant, given, specified, spec, angular,
       service, required, operating, basic, useful, main, general, net, recommended, proposed,
       planned, anticipated, assumed, predicted, intended, projected, input, level, selected,
       approximate, standard, regular, acting, relative, used, use, usage]
    required:
      [req, reqd, "req'd", needed, target, desired, demanded, requested, requirement, wanted, must,
       mandatory, goal, minimum required]
    operating:
      [operation, operational, working, running, op, oper, run, operate, in use, in service, work]
    operating time: [runtime, uptime]
    max:
      [maximum, maximal, highest, upper, high, largest, top, worst case, hottest, greatest, biggest]
    min: [minimum, minimal, lowest, lower, low, least, coldest, smallest, at least]
    permissible: [allowable, allowed, permitted]
    available: [space, installation space, envelope, room for]
    number: ["no", nr, num, "#", code]
    part number: [pn, p/n, partno]
    maker number: [mpn]
    maker:
      [manufacturer, mfr, mfg, oem, brand, ggb, iko, skf, schaeffler, ina, "maker's",
       "manufacturer's"]
    article: [item, sku, art]
    catalog: [catalogue, cat]
    reference: [ref]
    current: [existing, installed, fitted]
    bearing: [bush, bushing, brg, plain bearing, sleeve, plain bush, spherical, washer]
    bearing count:
      [number of bearings, no of bearings, number of bushes, no of bushes, number of bushings,
       bearings per pin, bearings per shaft, bushes per pin, bushings per pin]
    shaft: [pin, bolt, journal, axle, rod, spindle, trunnion, stem, kingpin, king pin, stud, pintle]
    counterface: [mating surface, counter surface, mating, mating part, counterpart]
    diameter: [dia, diam, ø]
    inside: [inner, internal]
    inside diameter: [i.d.]
    outside: [outer, external]
    outside diameter: [od, o.d.]
    length: [len, lg]
    pad: [slideway, slide plate]
    load: [force, loading]
    radial: [rad, transverse, lateral, journal load, perpendicular]
    radial load: [fr, f_r, side load]
    axial: [thrust, ax]
    axial load: [fa, f_a, end load, end thrust]
    dynamic: [dyn]
    static: [stat]
    shock: [impact, shocks, jolts]
    type: [kind, nature, class, sort]
    change: [reversal, alternation]
    motion: [movement]
    rotation: [rotational, rotating, rotary, revolution, turning, spin]
    oscillation: [oscillating, oscillatory, osc]
    swing:
      [swivel, swivelling, swiveling, pivot, pivoting, slewing, sweep, arc, articulation, rocking,
       slew, swinging]
    total: [full, overall, included, peak to peak, end to end]
    stroke: [travel, displacement, reciprocating, reciprocation]
    frequency: [freq]
    cycles: [cycle, cycling, double strokes]
    temperature: [temp, application temperature, application temp]
    ambient temperature: [tamb]
    ambient: [amb, surrounding]
    environment: [environmental, surroundings, atmosphere]
    material: [mat, matl, "mat'l", mtl, made of]
    dissipation: [transfer]
    lubrication: [lube, lub]
    regreasing:
      [regreased, regrease, relubrication, relubricated, relube, re-greasing, re-lubrication]
    grease: [greasing]
    interval: [period]
    chemical: [chem]
    medium: [media, fluid, liquid, cleaning agent, substance, agent]
    exposure: [exposed to]
    concentration: [conc]
    damp: [wet, moisture, moist, humid, humidity]
    abrasive:
      [dirt, dirty, dust, dusty, contamination, abrasion, abrasive dirt, abrasive particles, debris,
       particles, grit, contaminants, contaminated]
    lead_free: [lead free, pb free, rohs, no lead, unleaded]
    food: [foodstuff]
    drinking water: [potable water]
    yield strength: [rp0.2, rp02, reh]
    service_factor: [service factor, application factor, overload factor]
    compliant: [compliance, conform, conformity]
    misalignment: [misalign]
    tilt: [tilting, overturning]
    life:
      [lifetime, life time, lifespan, life span, service life, life expectancy, durability,
       endurance, longevity]
    life hours: [lh, l10h, l10, b10 life]
    hours: [hour, hrs, hr]
    hours day: [h/day, h/d, daily use, daily usage]
    day: [daily]
    year: [annual, annum]
    years: [yrs]
    spacing: [span]
    centre: [center]
    unit: [uom, unit of measure]
    phi: [φ, ϕ]
    beta: [β]
    alpha: [α]
    theta: [θ, ϑ]
    eta: [η]
    hinge: [joint, clevis, linkage]
    bore: [hole]
    steady: [constant, sustained]
    peak: [extreme, ultimate, momentary, surge, exceptional, short term, emergency, breakaway]
    peak load: [overload]
    pattern: [characteristic, profile, character, behaviour, behavior, form]
    lubrication mode: [lubrication regime]
    rpm: [u/min, tr/min, tr/mn, r/min, upm, r.p.m., rev/min, revs/min]
    half: [semi, each side]
    coating: [plating]
    hardness: [rockwell]
    housing: [casing]
    aggressive: [corrosive, harsh]
    intermittent: [intermittently, stop start, start stop]
    order: [ordering]
    duty:
      [rt, rq, rms, rmax, pressure, stress, torque, pv, vacuum, radiation, vibration, corrosion,
       acid, salt, seawater, steam, washdown, submerged, immersed, underwater, outdoor, fda,
       atex, ph, dry, hot, cold, plated, hardened, kinematics, cleaning, cleaner, detergent,
       weather, uv, altitude, tolerance, fit, clearance, friction, payload, starts, safety factor,
       deflection, sand, mud, sliding, cryogenic, solvent, coolant, fuel, sterilisation,
       sterilization, autoclave]
    own:
      [price, cost, amount, quantity, qty, pcs, pieces, mass, weight, wt, stock, inventory, on hand,
       supplier, vendor, customer, client, date, modified, updated, created, changed, lead time,
       delivery, discount, vat, tax, margin, markup, currency, spend, budget, labour, labor,
       assembly time, shelf life, warranty, scrap, drawing, dwg, revision, serial, status, author,
       owner, engineer, in charge, approved, checked, packaging, last name, last service,
       last order, last inspection, batch, lot, moq, freight, shipping, progress]
    description: [desc, descr]
    text:
      [note, remark, comment, position, pos, tag, project, location,
       plant, site, department, industry, sector, application, assembly, equipment, title, label,
       symbol, source]
  cells:
    flag:
      "yes":
        [required, needed, present, compliant, mandatory, heavy, severe, high, moderate, medium,
         light, some, occasional, ✔, ☑, ☒]
      "no": [none, not required, not needed, absent, nil, ☐]
    motion:
      rotating:
        [rotation, rotary, rotational, rotate, rotates, rot, turning, revolving,
         continuous rotation, full rotation, rotating shaft, shaft rotates]
      oscillating:
        [oscillation, oscillatory, oscillate, osc, swivel, swivelling, swiveling, pivot, pivoting,
         swinging, swing, rocking, rotary oscillation]
      linear:
        [reciprocating, reciprocation, sliding, slide, translation, translational, lin, axial,
         axial sliding, linear reciprocating, linear sliding, stroke]
      static: [at rest, stationary, none, no motion, no movement, standstill]
    load_type:
      steady:
        [constant, static, stationary, uniform, unidirectional, fixed, point, constant direction]
      fluctuating: [varying, variable, pulsating, pulsing, dynamic, cyclic, cyclical, changing]
      alternating: [reversing, reversed, fully reversed, bidirectional, alternating direction]
      rotating: [circumferential, revolving]
    housing_cooling:
      average: [normal, standard, good, ordinary]
      poor: [bad, insulated, low]
      non_metallic: [nonmetallic, non-metal, plastic]
    lubrication:
      dry:
        [unlubricated, dry running, running dry, runs dry, none, "no", no lubrication, no lubricant,
         no lube, not lubricated, non-lubricated, without lubrication, self-lubricating,
         self-lubricated, maintenance-free, oil-free, grease-free, greaseless, no grease, no oil]
      grease:
        [greased, greasing, initial grease, initially greased, initial greasing,
         greased at assembly, greased on assembly, pre-greased, greased for life, grease packed]
      regreased:
        [regreased, regreasing, relubricated, periodic greasing, regular greasing,
         greased regularly, periodic grease, periodically greased, central greasing]
      oil: [oiled, oil bath, in oil, oil immersed, immersed in oil, circulating oil]
      water: [in water, under water, submerged in water]
      water_and_dry: [water/dry, wet and dry, wet/dry, water & dry]
      process_fluid: [process medium, process liquid, pumped fluid, pumped medium]
    chemicals:
      none:
        [none, "no", nil, dry, clean, indoor, indoors, air, ambient air, normal, standard, office,
         clean and dry, dry and clean, no chemicals]
      damp:
        [damp, wet, humid, moist, moisture, humidity, high humidity, outdoor, outdoors, outside,
         condensation]
      abrasive:
        [abrasive, dust, dusty, dirt, dirty, sand, sandy, grit, abrasive dust, abrasive dirt]
      damp and abrasive: [mud, muddy, wet and dirty]
    any:
      unset: [n.a., na, not applicable, none, room temperature, room temp, rt]
      ignored: [motion, movement, load, loading, lubrication, lubricated, cooling, environment]
      total: [total, totals, subtotal, sub-total, grand total, sum]
      at_most: [max, maximum, up to, at most, below, under, less than, or less, or better]
      at_least: [min, minimum, at least, above, over, more than, or more]
      about: [approx, approximately, about, around, ca, circa, typ, typical, nom, nominal]
      from: [from]
      to: [to, up to, through]
