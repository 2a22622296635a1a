# The bushes have 400 mm² under load, and slide at 0.001047 m/s for each rpm.
format: 1

tests:
  # The limits.
  - name: A clean, light, dry, aligned duty passes, and claims no life
    part: POLY-20
    duty: &light {motion: rotating, speed_rpm: 10, radial_load_n: 2000}
    verdict: suitable
    life_h: none
    steps: {limit.static-load: pass, limit.dynamic-load: pass, limit.speed: pass, limit.pv: pass, surface.ground: pass}
  - {name: A required life is review, part: POLY-20, duty: {<<: *light, required_life_h: 10}, verdict: review}
  - {name: 80 MPa at rest, part: POLY-20, duty: &rest {motion: static, radial_load_n: 32000}, verdict: suitable}
  - {name: Past it, part: POLY-20, duty: {<<: *rest, radial_load_n: 32100}, steps: {limit.static-load: reject}}
  - {name: Past 40 MPa in movement, part: POLY-20, duty: {<<: *light, speed_rpm: 1, radial_load_n: 16100}, steps: {limit.dynamic-load: reject}}
  - {name: A peak past it, part: POLY-20, duty: {<<: *light, peak_load_n: 16100}, steps: {limit.peak-in-movement: review}}
  - {name: A changing 20 MPa, part: POLY-20, duty: &changing {<<: *light, load_type: alternating, radial_load_n: 8000}, verdict: suitable}
  - {name: Past it, part: POLY-20, duty: {<<: *changing, radial_load_n: 8100}, steps: {limit.changing-load: reject}}
  - {name: Blows past it, part: POLY-20, duty: {<<: *light, shock: true, peak_load_n: 8100}, steps: {limit.changing-peak: review}}
  - {name: Past 1 m/s, part: POLY-20, duty: {<<: *light, radial_load_n: 40, speed_rpm: 960}, steps: {limit.speed: reject, limit.pv: pass}}
  - {name: PV 0.424, part: POLY-20, duty: &fast {<<: *light, speed_rpm: 81}, steps: {limit.pv: reject}, values: {limit.pv: 0.424}}
  - {name: Which intermittent running allows, part: POLY-20, duty: {<<: *fast, intermittent: true}, verdict: suitable}
  - {name: Too hot, part: POLY-20, duty: {<<: *light, temperature_c: 131}, steps: {temperature.max: reject}}
  - {name: Too cold, part: POLY-20, duty: {<<: *light, min_temperature_c: -41}, steps: {temperature.min: reject}}
  - name: Near the top temperature and the top load together
    part: POLY-20
    duty: {<<: *light, speed_rpm: 1, radial_load_n: 13000, temperature_c: 110}
    steps: {maxima.hot-and-heavy-data-sheet: review, maxima.hot-and-heavy-data-sheet-at-rest: pass}
  - name: A washer has 942 mm² and slides at 0.0157 m/s
    part: POLY-W20
    duty: {motion: rotating, speed_rpm: 10, axial_load_n: 26000}
    steps: {limit.pv: reject}
    values: {limit.pv: 0.4333}
  - {name: A flange counts 20 mm², part: POLY-F20, duty: {<<: *light, axial_load_n: 810}, steps: {limit.dynamic-load: reject}}
  - name: A pad
    part: {material: POLY, form: plate, length_mm: 50, width_mm: 20, thickness_mm: 3}
    duty: {motion: linear, stroke_mm: 10, cycles_per_min: 1, radial_load_n: 41000}
    steps: {limit.dynamic-load: reject}
  - name: A limit that is not declared is review
    part: BARE-20
    duty: *light
    steps: {limit.no-static-load: review, limit.no-dynamic-load: review, limit.no-speed: review, limit.no-pv: review}
  - name: But only where the duty needs it
    part: BARE-20
    duty: *rest
    steps: {limit.no-dynamic-load: absent, limit.no-speed: absent, limit.no-pv: absent, temperature.min: absent}
  - {name: Frost needs a lower limit, part: BARE-20, duty: {<<: *rest, min_temperature_c: -5}, steps: {temperature.min: review}}

  # What nobody has spoken to.
  - {name: Dirt, part: POLY-20, duty: &dirty {<<: *light, abrasive: true}, steps: {unchecked.dirt: review}}
  - {name: Grease, part: POLY-20, duty: &greased {<<: *light, lubrication: grease}, steps: {unchecked.lubricant: review}}
  - {name: Damp, part: POLY-20, duty: &damp {<<: *light, damp: true}, steps: {unchecked.corrosion: review, corrosion.shaft: caution}}
  - {name: Tilt, part: POLY-20, duty: {<<: *light, misalignment_deg: 0.01}, steps: {unchecked.misalignment: review}}
  - {name: Oil, part: POLY-20, duty: &oiled {<<: *light, lubrication: oil}, steps: {chemical.unlisted: review}}
  - {name: Blows, part: SLICK-20, duty: {<<: *light, shock: true}, steps: {unchecked.fatigue: review, shock.no-peak: caution}}
  - {name: A soft shaft, part: POLY-20, duty: {<<: *light, shaft_material: aluminium}, steps: {surface.not-steel: review}}
  - {name: A turned shaft, part: POLY-20, duty: {<<: *light, shaft_roughness_um: 1.6}, steps: {surface.ground: review}}

  # What a data sheet says.
  - {name: It needs a lubricant, part: CAST-20, duty: *light, steps: {sheet.needs-lubricant: reject}}
  - {name: Grease will do, part: CAST-20, duty: *greased, verdict: suitable, steps: {sheet.grease: info}}
  - {name: Bronze takes little tilt, part: CAST-20, duty: {<<: *greased, misalignment_deg: 0.5}, steps: {kind.bronze.far-past-tilt: reject}}
  - {name: Oil will do, part: CAST-20, duty: *oiled, verdict: suitable, steps: {sheet.oil: info, sheet.chemical: info}}
  - name: It tolerates dirt, damp and a changing load
    part: CAST-20
    duty: {<<: *greased, abrasive: true, damp: true, load_type: alternating}
    verdict: suitable
    steps: {sheet.dirt: info, sheet.wet: info, sheet.changing-load: info}
  - {name: And water, part: CAST-20, duty: {motion: static, radial_load_n: 2000, lubrication: water, shaft_material: "316"}, verdict: suitable, steps: {sheet.water: info}}

  # The kinds.
  - {name: PTFE in dirt, part: SLICK-20, duty: *dirty, verdict: caution, steps: {kind.lined.dirt: caution}}
  - {name: A damp steel back, part: SLICK-20, duty: *damp, steps: {kind.lined.steel-back: caution}}
  - {name: A damp bronze back in aluminium, part: SLICKB-20, duty: {<<: *damp, housing_material: aluminium}, steps: {kind.lined.galvanic: review}}
  - {name: Greased PTFE, part: SLICK-20, duty: *greased, verdict: caution, steps: {kind.ptfe.grease: caution}}
  - {name: With MoS2, part: SLICK-20, duty: &moly {<<: *greased, grease_additives: [mos2]}, steps: {kind.ptfe.grease-harms: review}}
  - {name: A borrowed limit that is met settles nothing, part: SLICK-20, duty: {<<: *light, misalignment_deg: 0.05}, steps: {kind.lined.tilt: pass, unchecked.misalignment: review}}
  - {name: 0.021 mm of tilt, part: SLICK-20, duty: {<<: *light, misalignment_deg: 0.06}, steps: {kind.lined.tilt: review}}
  - {name: Dry POM, part: ACETAL-20, duty: *light, steps: {kind.pom.dry: review}}
  - {name: Greased POM, part: ACETAL-20, duty: *greased, verdict: suitable, steps: {kind.pom.grease: info}}
  - {name: POM with MoS2, part: ACETAL-20, duty: *moly, steps: {kind.pom.solids: review}}
  - name: A wound bush in wet dirt and grease
    part: WRAP-20
    duty: {<<: *greased, abrasive: true, damp: true}
    verdict: caution
    steps: {kind.wound.dirt: caution, kind.wound.grease: caution, kind.wound.corrosion: info}
  - name: At 104 MPa on mild steel
    part: WRAP-20
    duty: {<<: *changing, radial_load_n: 41600, shaft_material: mild steel}
    steps: {kind.wound.soft-shaft: review, kind.wound.changing-load: review}

  # Spheres. BALL-20 has 360 mm² under load; both slide at 0.001571 m/s for each rpm.
  - name: A greased steel sphere under an alternating load
    part: BALL-20
    duty: {<<: *greased, load_type: alternating, misalignment_deg: 8}
    verdict: suitable
    steps: {kind.steel-sphere.grease: info, kind.steel-sphere.changing-load: info, limit.tilt: pass}
    values: {limit.pv: 0.08727}
  - {name: Dry, part: BALL-20, duty: *dirty, steps: {kind.steel-sphere.dry: review, kind.sphere.open-to-dirt: caution}}
  - {name: Past its tilt, part: BALL-20, duty: {<<: *greased, misalignment_deg: 10}, steps: {limit.tilt: reject}}
  - {name: Past its static rating, part: BALL-20, duty: {<<: *rest, radial_load_n: 61000}, steps: {limit.static-capacity: reject}}
  - {name: Past its dynamic rating, part: BALL-20, duty: {<<: *greased, speed_rpm: 1, radial_load_n: 31000}, steps: {limit.dynamic-capacity: reject}}
  - {name: Too cold, part: BALL-20, duty: {<<: *rest, min_temperature_c: -31}, steps: {temperature.min: reject}}
  - {name: A thrust cannot be rated, part: BALL-20, duty: {<<: *greased, axial_load_n: 100}, verdict: review, steps: {limit.no-specific-load: review}}
  - name: A sealed PTFE sphere in dirt, at K P / C = 10 MPa
    part: GLIDE-20
    duty: *dirty
    verdict: suitable
    steps: {kind.sphere.sealed: info}
    values: {formula.specific-load: 10}
  - name: Greased, under a changing load
    part: GLIDE-20
    duty: {<<: *greased, load_type: alternating}
    steps: {kind.ptfe-sphere.grease: review, kind.ptfe-sphere.changing-load: caution}
