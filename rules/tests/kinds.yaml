# What the built-in materials borrow from like parts, and statements that settle a topic. The 20 × 20 mm bushes have
# 400 mm² under load. The rules that only a data sheet reaches are tried in tests/selection/data_sheets.
format: 1

tests:
  - name: E40 that is wetted gets DU's caution
    part: EGB2020-E40
    duty: &wetted {motion: rotating, speed_rpm: 30, radial_load_n: 2000, chemicals: [water], shaft_material: "316"}
    steps: {kind.ptfe.wetted: caution}
  - {name: DU has its own, part: 2020DU, duty: *wetted, steps: {kind.ptfe.wetted: absent, lubrication.wetted: caution}}
  - name: SKF prints nothing for wet and dry by turns, so it claims no life
    part: PCM 202320 E
    duty: &by_turns {motion: rotating, speed_rpm: 30, radial_load_n: 2000, lubrication: water_and_dry, shaft_material: "316"}
    verdict: review
    life_h: none
    steps: {kind.ptfe.wet-and-dry-unrated: review}
  - {name: Schaeffler has a factor for it, part: EGB2020-E40, duty: *by_turns, steps: {kind.ptfe.dry-after-water: caution}}

  # GGB DU handbook (2023), Table 4: 1e6 load cycles up to 22 MPa, and 1e6 swings up to 44 MPa.
  - name: E40 within DU's load cycles
    part: EGB2020-E40
    duty: &reversing {motion: oscillating, swing_deg: 10, cycles_per_min: 10, radial_load_n: 8000, load_type: alternating, required_life_h: 1600}
    steps: {kind.ptfe.load-fatigue: pass}
    values: {kind.ptfe.load-fatigue: 960000}
  - {name: And past them, part: EGB2020-E40, duty: {<<: *reversing, required_life_h: 1700}, steps: {kind.ptfe.load-fatigue: caution}}
  - {name: SKF too, part: PCM 202320 E, duty: {<<: *reversing, required_life_h: 1700}, steps: {kind.ptfe.load-fatigue: caution}}
  - name: With no life required, the life that is claimed counts
    part: EGB2020-E40
    duty: {motion: oscillating, swing_deg: 10, cycles_per_min: 10, radial_load_n: 20000, load_type: alternating}
    steps: {kind.ptfe.life-past-fatigue: caution}
  - name: E40 within DU's swings
    part: EGB2020-E40
    duty: &swinging {motion: oscillating, swing_deg: 10, cycles_per_min: 10, radial_load_n: 16000, required_life_h: 1600}
    steps: {kind.ptfe.swing-fatigue: pass}
  - {name: And past them, part: EGB2020-E40, duty: {<<: *swinging, required_life_h: 1700}, steps: {kind.ptfe.swing-fatigue: caution}}

  - name: An SKF bush just within three times 0.02 mm
    part: PCM 202320 E
    duty: &tilted {motion: rotating, speed_rpm: 30, radial_load_n: 2000, misalignment_deg: 0.171}
    verdict: review
  - {name: Past it there is no life, part: PCM 202320 E, duty: {<<: *tilted, misalignment_deg: 0.173}, verdict: rejected, life_h: none}
  - name: A flange of 30 mm is held to the same
    part: PCMF 202321.5 E
    duty: {<<: *tilted, axial_load_n: 100, misalignment_deg: 0.12}
    steps: {kind.lined.far-past-tilt: reject}
  - name: A tape washer past a slope of 0.006
    part: MEGALIFE-XT washer 20x40x1.5
    duty: {motion: rotating, speed_rpm: 10, axial_load_n: 2000, misalignment_deg: 0.35}
    steps: {misalignment.tape-washer: reject}
  - {name: No rigid bush takes 2°, part: ZGB607060, duty: {<<: *tilted, misalignment_deg: 2}, steps: {misalignment.gross: reject}}

  # GGB fiber composite handbook (2025), Table 5: 34 MPa on a loader, and 69 MPa at the most.
  - name: E40 on a loader at 34 MPa
    part: EGB2020-E40
    duty: &loader {motion: oscillating, swing_deg: 60, cycles_per_min: 2, radial_load_n: 13600, machine: loader}
    steps: {kind.rigid.machine: pass}
  - {name: Past it, part: EGB2020-E40, duty: {<<: *loader, radial_load_n: 13700}, verdict: review, steps: {kind.rigid.machine: review}}
  - {name: Three times past it, part: 2020DU, duty: {<<: *loader, radial_load_n: 41000}, steps: {kind.rigid.far-past-machine: reject}}
  - name: Blows of unknown size at 34 MPa
    part: 202520GM
    duty: &blows {motion: oscillating, swing_deg: 60, cycles_per_min: 2, radial_load_n: 13600, shock: true, shaft_material: hard chrome}
    steps: {kind.rigid.blows: pass}
  - {name: Past 34 MPa, part: 202520GM, duty: {<<: *blows, radial_load_n: 27600}, verdict: caution, steps: {kind.rigid.blows: caution}}
  - {name: Past 69 MPa, part: 202520GM, duty: {<<: *blows, radial_load_n: 27700}, verdict: review, steps: {kind.rigid.blows-past-any-machine: review}}
  - {name: A peak takes their place, part: 202520GM, duty: {<<: *blows, radial_load_n: 27700, peak_load_n: 30000}, steps: {kind.rigid.blows: absent}}

  - name: Dry steel on steel does not serve outdoors
    part: GE30ES-2RS
    duty: &outdoors {motion: oscillating, swing_deg: 110, cycles_per_min: 0.002, radial_load_n: 1000, damp: true}
    steps: {kind.steel-sphere.dry-and-wet: reject}
  - {name: Greased it may, part: GE30ES-2RS, duty: {<<: *outdoors, lubrication: grease}, steps: {kind.steel-sphere.dry-and-wet: absent}}

  # P = 10, V = 0.02094, and the exponent for a length of 1.0 is 1.025: 3.8e6 / 0.2094 / 1200 × 0.9258 × 0.99 = 13,860 h.
  - name: HPM may have the life of GAR-MAX
    part: HPM 20x25x20
    duty: &hydro {motion: rotating, speed_rpm: 20, radial_load_n: 4000, required_life_h: 13800}
    verdict: review
  - {name: But no more, part: HPM 20x25x20, duty: {<<: *hydro, required_life_h: 13900}, steps: {life.bounded-by-sister: reject}}

  - name: An oiled rod guide has no formula
    part: 2215DP4
    duty: {motion: linear, stroke_mm: 60, cycles_per_min: 90, radial_load_n: 800, lubrication: oil, temperature_c: 100, required_life_h: 3000}
    verdict: review
    steps: {life.oiled-rod-guide: review, life.perhaps-none: absent, life.required: absent}
  - name: A life of hours is of no use
    part: 2020DU
    duty: {motion: rotating, speed_rpm: 30, radial_load_n: 22900}
    steps: {life.too-short-for-use: caution, life.not-required: absent}
  - name: A greased MEGALIFE-XT washer
    part: MEGALIFE-XT washer 20x40x1.5
    duty: {motion: rotating, speed_rpm: 10, axial_load_n: 2000, lubrication: grease}
    steps: {grease.two-sided-tape: caution}
  - name: In a gas the bearing runs dry
    part: 202520GM
    duty: {motion: rotating, speed_rpm: 10, radial_load_n: 2000, lubrication: process_fluid, lubricant: nitrogen}
    verdict: suitable
    steps: {lubricant.gas: info}

  # FLURO's rod ends are judged as data sheets, with what other makers print for their kind.
  - name: A brass rod end needs a lubricant
    part: GI 12
    duty: &rod {motion: oscillating, swing_deg: 30, cycles_per_min: 10, radial_load_n: 500}
    steps: {sheet.needs-lubricant: reject}
  - {name: Oil will do, part: GI 12, duty: {<<: *rod, lubrication: oil}, steps: {sheet.oil: info, sheet.chemical: info}}
  - {name: It is open to dirt, part: GI 12, duty: {<<: *rod, lubrication: grease, abrasive: true}, steps: {kind.sphere.open-to-dirt: caution}}
  - name: With seals it is not
    part: {material: FLURO-PTFE, form: rod_end, inside_diameter_mm: 12, outside_diameter_mm: 32, length_mm: 16, outer_width_mm: 12,
           sphere_diameter_mm: 22.22, dynamic_capacity_n: 32000, static_capacity_n: 23500, sealed: true}
    duty: {<<: *rod, abrasive: true}
    steps: {kind.sphere.sealed: info}
  - {name: FLURO speaks for grease on PTFE itself, part: GISW 12, duty: {<<: *rod, lubrication: grease}, steps: {kind.ptfe-sphere.grease: absent}}
  - name: Near its top temperature, past four fifths of 85.7 MPa
    part: GISW 5
    duty: {<<: *rod, temperature_c: 210, radial_load_n: 3450}   # 150 × 3450 / 7500 = 69 MPa
    steps: {maxima.hot-and-heavy-data-sheet: review}
  - name: Within four fifths
    part: GISW 5
    duty: {<<: *rod, temperature_c: 210, radial_load_n: 3400}
    steps: {maxima.hot-and-heavy-data-sheet: pass}

  # 090 declares no pv limit. 10 MPa at 1,050 and 1,130 rpm give 11.0 and 11.8 MPa·m/s.
  - name: A bronze with no pv limit, within three times that of a like bronze
    part: 090 20x23x20
    duty: &quick_bronze {motion: rotating, speed_rpm: 1050, radial_load_n: 4000, lubrication: oil}
    verdict: review
  - {name: And past it, part: 090 20x23x20, duty: {<<: *quick_bronze, speed_rpm: 1130}, steps: {kind.bronze.far-past-pv: reject}}
  - name: A bronze bush just within a slope of 0.006
    part: BG1 20x28x20
    duty: {<<: *tilted, misalignment_deg: 0.34}
    steps: {unchecked.misalignment: review, kind.bronze.far-past-tilt: absent}
  - {name: And past that slope, part: BG1 20x28x20, duty: {<<: *tilted, misalignment_deg: 0.35}, steps: {kind.bronze.far-past-tilt: reject}}

  - name: Steel rings in a strong acid
    part: GE20EC
    duty: &in_acid {motion: rotating, speed_rpm: 5, radial_load_n: 2000, chemicals: [sulfuric acid 15%], shaft_material: "316"}
    steps: {kind.sphere.strong-acid: reject}
  - {name: Schaeffler's too, part: GE20UK, duty: *in_acid, steps: {kind.sphere.strong-acid: reject}}
  - {name: A weak acid is for the maker to judge, part: GE20UK, duty: {<<: *in_acid, chemicals: [boric acid]}, verdict: review}

  - name: Any maker's washer lifts off under a thrust that reverses
    part: WC20DU
    duty: &reversing_thrust {motion: oscillating, swing_deg: 40, cycles_per_min: 6, axial_load_n: 3000, load_type: alternating}
    steps: {kind.rigid.washer-lifts-off: caution}
  - {name: But not under one that only varies, part: WC20DU, duty: {<<: *reversing_thrust, load_type: fluctuating}, verdict: suitable}

  # 5 MPa at 1.9 and 2 rpm give 0.00995 and 0.0105 MPa·m/s.
  - name: A hinge in a pressing makes too little heat for a review
    part: EGB2020-E40
    duty: &hinge {motion: rotating, speed_rpm: 1.9, radial_load_n: 2000, housing_material: pressed steel}
    verdict: caution
    steps: {ina.temperature.little-heat: caution}
  - {name: A little more heat does not, part: EGB2020-E40, duty: {<<: *hinge, speed_rpm: 2}, steps: {ina.temperature.poor-cooling: review}}
  # SKF works the load out from its load rating, which gives a little more.
  - {name: The same hinge for SKF, part: PCM 202320 E, duty: {<<: *hinge, speed_rpm: 1.8}, steps: {skf.temperature.little-heat: caution}}
  - {name: And the same heat, part: PCM 202320 E, duty: {<<: *hinge, speed_rpm: 2}, steps: {skf.temperature.poor-cooling: review}}
