# What the headings of sheets and duty files mean. The files beside this one turn each language's
# words into the words used here. Their order does not matter, and the unit chooses among the fields
# that share a heading. An entry in brackets lists words that may stand beside any of the field's.
format: 1

sheets:
  headings:
    shaft_diameter_mm:
      [(bearing counterface swing hinge id d di dj size seat), shaft diameter,
       shaft outside diameter, shaft size, bore, bore diameter, inside diameter, shaft bore, (d1)]
    max_shaft_diameter_mm: [max shaft diameter]
    max_outside_diameter_mm:
      [(permissible available bearing d do da), max outside diameter, max housing bore,
       max housing diameter]
    max_length_mm:
      [(permissible available bearing total l b), max length, max width, available length,
       available width]
    pad_length_mm: [(l), pad length]
    pad_width_mm: [(b w), pad width]
    radial_load_n:
      [(bearing shaft swing hinge f p w dynamic total equivalent steady reaction), radial load,
       radial, max radial load, static radial load]
    axial_load_n: [(bearing shaft max f p dynamic static total steady component), axial load, axial]
    shock: [(bearing present), shock, shock load]
    peak_load_n:
      [(bearing radial static max f p), peak load, shock load, max radial load, static radial load]
    min_radial_load_n: [(bearing f p), min radial load]
    load_type:
      [(bearing radial), load type, load direction, load condition, load mode, load pattern]
    load_cycles_per_min:
      [(f), load frequency, load cycles frequency, load change frequency, load change]
    motion: [(shaft bearing), motion, motion type, motion mode, motion pattern]
    speed_rpm: [(max shaft bearing n), speed, rpm, rotation speed, speed rpm, rotation frequency]
    amplitude_deg: [(max oscillation swing angle phi beta), amplitude, half angle]
    swing_deg: [(max total oscillation beta), swing, swing angle, total angle, swing range]
    angle: [(max phi beta), angle, oscillation angle, rotation angle, motion angle]
    stroke_mm: [(max total linear distance motion s l), stroke, stroke length]
    cycles_per_min:
      [(max f n nosz oscillation swing stroke motion cycles shaft bearing), frequency, cpm,
       cycles speed, oscillation speed, cycles rate, stroke rate, oscillation rate]
    intermittent: [(motion), intermittent]
    temperature_c:
      [(max peak ambient environment air room bearing shaft housing surface),
       (medium oil water process range limit t theta), temperature]
    min_temperature_c: [(ambient environment air bearing medium limit t theta), min temperature]
    shaft_material:
      [(type surface grade coating finish treatment), shaft material, shaft grade, shaft steel,
       shaft material steel, counterface, counterface material, shaft counterface material,
       counter material]
    shaft_roughness_um:
      [(max shaft counterface surface permissible), roughness, ra, roughness ra, finish, finish ra]
    shaft_roughness_rz_um: [(max shaft counterface surface permissible roughness finish), rz]
    shaft_hardness_hrc: [(min shaft counterface surface case material), hardness, hrc, hardness hrc]
    shaft_yield_mpa:
      [(min shaft material counterface), yield strength, yield stress, yield point, yield limit,
       shaft yield, proof stress, proof strength]
    housing_material: [(type grade bearing), housing material]
    housing_cooling: [(condition), housing cooling, heat dissipation, housing heat dissipation]
    housing_outside_diameter_mm: [housing outside diameter, eye diameter, eye outside diameter]
    lubrication: [(type condition method mode bearing), lubrication, (system)]
    lubricant: [(type name grade), lubricant, oil type, oil grade, grease type, grease grade]
    viscosity_cp: [(dynamic oil lubricant medium eta), viscosity]
    grease_additives: [(grease lubricant), additive]
    regreased: [regreasing]
    relubrication_interval_h: [regreasing interval]
    chemicals:
      [(1 2 3 name type aggressive process exposure contact ambient environment present), chemical,
       medium, chemical medium, environment, environment condition, ambient condition, exposure]
    concentration: [(max chemical medium), concentration]
    damp: [(environment present condition), damp, (exposure)]
    abrasive: [(environment present condition), abrasive, (exposure)]
    lead_free: [(compliant 2 3), lead_free, (material bearing)]
    food_contact:
      [(compliant grade safe contact direct), food contact, food grade, food safe,
       food compliant, drinking water, food drinking water]
    service_factor: [(shock), service_factor]
    misalignment_deg:
      [(max shaft bearing angle alpha), misalignment, tilt, alignment error, angle offset,
       angle error, angular error]
    required_life_h: [(min total bearing rating wear l hours), life, required hours]
    required_cycles:
      [(min total bearing number), required cycles, life cycles, total cycles, number cycles]
    required_life_years: [(min total bearing rating wear l years), life]
    hours_per_day: [(time), hours day]
    days_per_year: [(time), days year, day year]
    bearing_count: [(shaft), bearing count]
    bearing_spacing_mm: [(centre), bearing spacing, bearing distance, bearing centre]
    load_offset_mm: [(radial distance), load offset]
    tilting_moment_nm: [(max m), tilt moment, bending moment]
    unit: [unit]

  # These may be something else. A cell that is not such a value is no error of its row.
  loose_headings:
    part_number:
      [(current maker bearing name id size), part number, bearing number, maker number,
       own part number, part, bearing, bearing type, designation, model, model number, type,
       article, article number, material number, order number, catalog number, reference,
       part designation, type designation, type number, part reference, article reference,
       maker reference, product, product number]
    shaft_material: [shaft surface]
    shaft_diameter_mm: [diameter, shaft, id, di, d]
    max_outside_diameter_mm:
      [outside diameter, housing bore, housing diameter, housing bore diameter, do, da, big_d,
       housing id]
    max_length_mm: [length, width, l, b]
    radial_load_n: [load, max load, static load, f, p, max f]
    peak_load_n: [max load, static load, peak, max f]
    min_radial_load_n: [min load, min f]
    load_cycles_per_min: [load cycles]
    motion: [type operating, mode operating]
    speed_rpm: [n, shaft, rotation, velocity, rotation velocity, number rotation]
    angle: [oscillation, phi, beta, rotation]
    cycles_per_min:
      [f, cycles, oscillation, stroke, swing, number cycles, number oscillation, number stroke]
    temperature_c: [t, theta, ambient, environment]
    min_temperature_c: [min t, min theta, min ambient]
    housing_cooling: [cooling]
    food_contact: [food]
    lubrication: [lubricated]
    lubricant: [oil, grease]
    relubrication_interval_h: [lubrication interval, grease interval]
    chemicals: [ambient, operating condition]
    misalignment_deg: [alpha]
    machine: [(type), machine]
    required_life_h: [l, operating hours, operating time]
    required_cycles: [life, load cycles]
    hours_per_day: [hours, operating hours, operating time]
    days_per_year: [days, operating days, operating time]
    bearing_spacing_mm: [spacing]
    load_offset_mm: [offset]
    tilting_moment_nm: [moment]

  # Any other column is judged by the words that it holds, in this order.
  columns:
    own:
      [own, wear part, load case, shaft number, shaft id, housing number, housing id, housing part,
       shaft part, oven number, furnace number, kiln number]
    duty:
      [duty, shaft, housing, counterface, diameter, bore, load, radial, axial, peak, shock, motion,
       speed, rpm, velocity, rotation, oscillation, swing, amplitude, angle, stroke, frequency,
       cycles, intermittent, temperature, ambient, environment, roughness, ra, rz, hardness, hrc,
       cooling, heat, wear, coating, treatment, aggressive, alignment, lubrication, lubricated,
       lubricant, oil, grease, regreasing, viscosity, additive, chemical, medium, exposure,
       concentration, water, damp, abrasive, lead_free, misalignment, tilt, life, hours, moment,
       overhang, operating condition, operating time, bearing material, bearing count,
       bearing spacing, food, service_factor, yield strength, oven, furnace, kiln, ofen,
       horno, forno]
    text: [text, description, name, designation, id, article, reference, machine, maker]
