# Tests of lubrication.yaml. GGB DU handbook (2023), 4.2 to 4.4. The 20 × 20 mm bushes have 400 mm² under load.
format: 1
tests:
  - name: A film forms up to its load limit, and lifts the pU limit
    part: 2020DP4
    duty:
      <<: &film {motion: rotating, radial_load_n: 2000, speed_rpm: 1000, lubrication: oil, viscosity_cp: 40}
      radial_load_n: 2230
      required_life_h: 50000
    # 1.047 × 40 / 7.5 × 20 / 20, against 5.575 MPa
    steps: {lubrication.hydrodynamic: caution, lubrication.viscosity: absent, lubrication.viscosity-unknown: absent,
            pv.in-oil: absent, pv.max: absent, life.required: pass}
    values: {lubrication.viscosity-given: 40, lubrication.film-load: 5.585}
  - name: Just past it the film may be mixed, and there is no life
    part: 2020DP4
    duty: {<<: *film, radial_load_n: 2240}
    steps: {lubrication.hydrodynamic: absent, pv.in-oil: review}
    life_h: none
    verdict: review
  - name: A longer bush carries more
    part: 2030DP4
    duty: *film
    values: {lubrication.film-load: 8.378}   # 1.047 × 40 / 7.5 × 30 / 20
  - name: A changing load is not credited with a film
    part: 2020DP4
    duty: {<<: *film, load_type: fluctuating}
    steps: {lubrication.film-load: absent, lubrication.hydrodynamic: absent}
  - name: Intermittent running is not
    part: 2020DP4
    duty: {<<: *film, intermittent: true}
    steps: {lubrication.film-load: absent}
  - name: A swing is not
    part: 2020DP4
    duty:
      <<: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
      lubrication: oil
      viscosity_cp: 40
    steps: {lubrication.film-load: absent}
  - name: A washer is not
    part: WC20DP4
    duty:
      <<: &thrust {motion: rotating, axial_load_n: 2000, speed_rpm: 20}
      lubrication: oil
      viscosity_cp: 40
    steps: {lubrication.film-load: absent}
  - name: Within the pU limit and with no film, the dry formula holds
    part: 2020DP4
    duty:
      <<: &oiled {motion: rotating, radial_load_n: 2000, speed_rpm: 50, lubrication: oil}
      viscosity_cp: 40
    steps: {lubrication.hydrodynamic: absent, pv.in-oil: pass}
    life_h: 573.5   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 1); 265 / 0.2722 − 400
  - name: An oil of no grade has no viscosity
    part: 2020DP4
    duty: *oiled
    steps: {lubrication.viscosity-unknown: info, lubrication.viscosity: absent, lubrication.viscosity-given: absent,
            lubrication.film-load: absent}
  - name: Nor has an oil past the end of its row
    part: 2020DP4
    duty: {<<: *oiled, lubricant: ISO VG 46, temperature_c: 141}
    steps: {lubrication.viscosity-unknown: info}
  - name: 45 °C lies midway between 40 and 25 cP
    part: 2020DP4
    duty: {<<: *oiled, lubricant: ISO VG 46, temperature_c: 45}
    steps: {lubrication.viscosity-unknown: absent}
    values: {lubrication.viscosity: 32.5}

  # GGB DU handbook (2023), Table 9: both ends of each row, and two points between.
  - {name: ISO VG 32 at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 32, temperature_c: 0},
     values: {lubrication.viscosity: 310}}
  - {name: ISO VG 32 at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 32, temperature_c: 40},
     values: {lubrication.viscosity: 27}}
  - {name: ISO VG 32 at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 32, temperature_c: 80},
     values: {lubrication.viscosity: 7}}
  - {name: ISO VG 32 at 140 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 32, temperature_c: 140},
     values: {lubrication.viscosity: 2.2}}
  - {name: ISO VG 46 at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 46, temperature_c: 0},
     values: {lubrication.viscosity: 570}}
  - {name: ISO VG 46 at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 46, temperature_c: 40},
     values: {lubrication.viscosity: 40}}
  - {name: ISO VG 46 at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 46, temperature_c: 80},
     values: {lubrication.viscosity: 9}}
  - {name: ISO VG 46 at 140 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 46, temperature_c: 140},
     values: {lubrication.viscosity: 2.6}}
  - {name: ISO VG 68 at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 68, temperature_c: 0},
     values: {lubrication.viscosity: 940}}
  - {name: ISO VG 68 at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 68, temperature_c: 40},
     values: {lubrication.viscosity: 59}}
  - {name: ISO VG 68 at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 68, temperature_c: 80},
     values: {lubrication.viscosity: 12}}
  - {name: ISO VG 68 at 140 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 68, temperature_c: 140},
     values: {lubrication.viscosity: 3.3}}
  - {name: ISO VG 100 at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 100, temperature_c: 0},
     values: {lubrication.viscosity: 2110}}
  - {name: ISO VG 100 at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 100, temperature_c: 40},
     values: {lubrication.viscosity: 89}}
  - {name: ISO VG 100 at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 100, temperature_c: 80},
     values: {lubrication.viscosity: 15}}
  - {name: ISO VG 100 at 140 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 100, temperature_c: 140},
     values: {lubrication.viscosity: 3.6}}
  - {name: ISO VG 150 at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 150, temperature_c: 0},
     values: {lubrication.viscosity: 3600}}
  - {name: ISO VG 150 at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 150, temperature_c: 40},
     values: {lubrication.viscosity: 134}}
  - {name: ISO VG 150 at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 150, temperature_c: 80},
     values: {lubrication.viscosity: 21}}
  - {name: ISO VG 150 at 140 °C, part: 2020DU, duty: {<<: *oiled, lubricant: ISO VG 150, temperature_c: 140},
     values: {lubrication.viscosity: 4.6}}
  - {name: Diesel at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: diesel, temperature_c: 0},
     values: {lubrication.viscosity: 4.6}}
  - {name: Diesel at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: diesel, temperature_c: 40},
     values: {lubrication.viscosity: 2.6}}
  - {name: Diesel at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: diesel, temperature_c: 80},
     values: {lubrication.viscosity: 1.4}}
  - {name: Diesel at 100 °C, part: 2020DU, duty: {<<: *oiled, lubricant: diesel, temperature_c: 100},
     values: {lubrication.viscosity: 0.95}}
  - {name: Gasoline at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: gasoline, temperature_c: 0},
     values: {lubrication.viscosity: 0.6}}
  - {name: Gasoline at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: gasoline, temperature_c: 40},
     values: {lubrication.viscosity: 0.44}}
  - {name: Gasoline at 60 °C, part: 2020DU, duty: {<<: *oiled, lubricant: gasoline, temperature_c: 60},
     values: {lubrication.viscosity: 0.36}}
  - {name: Gasoline at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: gasoline, temperature_c: 80},
     values: {lubrication.viscosity: 0.31}}
  - {name: Kerosene at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: kerosene, temperature_c: 0},
     values: {lubrication.viscosity: 2}}
  - {name: Kerosene at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: kerosene, temperature_c: 40},
     values: {lubrication.viscosity: 1.1}}
  - {name: Kerosene at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: kerosene, temperature_c: 80},
     values: {lubrication.viscosity: 0.65}}
  - {name: Kerosene at 100 °C, part: 2020DU, duty: {<<: *oiled, lubricant: kerosene, temperature_c: 100},
     values: {lubrication.viscosity: 0.55}}
  - {name: Water at 0 °C, part: 2020DU, duty: {<<: *oiled, lubricant: water, temperature_c: 0},
     values: {lubrication.viscosity: 1.79}}
  - {name: Water at 40 °C, part: 2020DU, duty: {<<: *oiled, lubricant: water, temperature_c: 40},
     values: {lubrication.viscosity: 0.69}}
  - {name: Water at 80 °C, part: 2020DU, duty: {<<: *oiled, lubricant: water, temperature_c: 80},
     values: {lubrication.viscosity: 0.34}}
  - {name: Water at 100 °C, part: 2020DU, duty: {<<: *oiled, lubricant: water, temperature_c: 100},
     values: {lubrication.viscosity: 0.28}}

  # GGB DU handbook (2023), 4.3, and GGB fiber composite handbook (2025), 4.11.
  - name: Running dry after water gets a caution
    part: 2020DU
    duty: {<<: *swinging, lubrication: water_and_dry}
    steps: {lubrication.dry-after-water: caution}
  - name: Staying in water does not
    part: 2020DU
    duty: {<<: *swinging, lubrication: water}
    steps: {lubrication.dry-after-water: absent}
  - {name: GAR-MAX is made to run dry, part: 202520GM, duty: {<<: *swinging, lubrication: dry},
     steps: {lubrication.fiber-best-dry: absent}}
  - {name: GAR-MAX is not made to run in oil, part: 202520GM, duty: {<<: *swinging, lubrication: oil},
     steps: {lubrication.fiber-best-dry: caution}}
  - {name: HSG is not made to run in water, part: 202520HSG, duty: {<<: *swinging, lubrication: water},
     steps: {lubrication.fiber-best-dry: caution}}
  - {name: MLG is not made to run in water and dry, part: 202520MLG, duty: {<<: *swinging, lubrication: water_and_dry},
     steps: {lubrication.fiber-best-dry: caution}}
  - name: HPM is made to run in water
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *swinging, lubrication: water}
    steps: {lubrication.fiber-best-dry: absent}
  - name: HPMB is not made to run in oil
    part: &hpmb {material: HPMB, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *swinging, lubrication: oil}
    steps: {lubrication.fiber-best-dry: caution}
  - {name: GAR-FIL is made to run in oil, part: 202520GF, duty: {<<: *swinging, lubrication: oil},
     steps: {lubrication.fiber-best-dry: absent}}
  - {name: GAR-FIL is not made to run in water, part: 202520GF, duty: {<<: *swinging, lubrication: water},
     steps: {lubrication.fiber-best-dry: caution}}
  - name: HPF is made to run in water
    part: &hpf {material: HPF, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *swinging, lubrication: water}
    steps: {lubrication.fiber-best-dry: absent}

  # What a film needs. In VG 68 at 50 °C, 3030DP4 at 1000 rpm floats up to 1.571 × 37 / 7.5 = 7.749 MPa.
  - name: A film forms on Ra 0.2
    part: 3030DP4
    duty: &floating {motion: rotating, speed_rpm: 1000, radial_load_n: 6900, lubrication: oil, lubricant: VG 68, temperature_c: 50, shaft_roughness_um: 0.2}
    verdict: caution
    steps: {lubrication.hydrodynamic: caution}
  - name: But not on a rougher shaft
    part: 3030DP4
    duty: {<<: *floating, shaft_roughness_um: 0.3}
    verdict: review
    steps: {lubrication.hydrodynamic: absent, lubrication.too-rough-for-a-film: info}
  - name: With no temperature given, the oil is 25 K above the default
    part: 3030DP4
    duty: {motion: rotating, speed_rpm: 1000, radial_load_n: 7000, lubrication: oil, lubricant: VG 68}
    verdict: review
    values: {lubrication.viscosity: 37}
  - name: A film is not trusted past 60 MPa
    part: 3030DP4
    duty: {<<: *floating, speed_rpm: 500, radial_load_n: 55000, viscosity_cp: 900}
    verdict: review
    steps: {lubrication.film-pressure: review, lubrication.film-heat: pass}
  - name: Nor past a pU of 90
    part: 3030DP4
    duty: {<<: *floating, speed_rpm: 2000, radial_load_n: 27000, viscosity_cp: 900}
    verdict: review
    steps: {lubrication.film-pressure: pass, lubrication.film-heat: review}
  - name: Nor below the table of viscosities
    part: 3030DP4
    duty: {<<: *floating, temperature_c: -10}
    verdict: review
    steps: {lubrication.cold-film: review}
  - name: Nor in oil above 150 °C
    part: 3030DU
    duty: {<<: *floating, temperature_c: 151, viscosity_cp: 50}
    verdict: review
    steps: {lubrication.hot-lubricant: review}

  # In a liquid the dry figures cannot reject.
  - name: A life that falls short goes to review
    part: 3030DP4
    duty: &rubbing {motion: rotating, speed_rpm: 20, radial_load_n: 9000, lubrication: oil, required_life_h: 1000}
    verdict: review
    life_h: 381.2   # 265 / 0.3392 − 400
  - name: Dry, it is rejected
    part: 3030DP4
    duty: {<<: *rubbing, lubrication: dry}
    verdict: rejected
  - name: Fatigue rejects in oil too
    part: 3030DP4
    duty: {<<: *rubbing, load_type: alternating, radial_load_n: 18000}
    verdict: rejected   # 1e6 / 1200 = 833 h
  - name: Past the pU limit in diesel the film may be mixed
    part: 3030DU
    duty: {motion: rotating, speed_rpm: 400, radial_load_n: 4500, lubrication: process_fluid, chemicals: [diesel]}
    verdict: review
    steps: {pv.in-oil: review, pv.max: absent}
    life_h: none

  # Water, and the other liquids that do not lubricate.
  - name: Water is rated down to 0 °C
    part: 3030DUB
    duty: &flooded {motion: rotating, speed_rpm: 15, radial_load_n: 900, lubrication: water, shaft_material: hard chrome, temperature_c: 0}
    verdict: suitable
  - name: Ice is not
    part: 3030DUB
    duty: {<<: *flooded, temperature_c: -1}
    verdict: review
    steps: {lubrication.ice: review}
  - name: Nor a frosty night
    part: HPM 30x35x30
    duty: {<<: *flooded, temperature_c: 10, min_temperature_c: -5}
    steps: {lubrication.ice: review}
  - name: Water on a dry bearing may be water and dry by turns
    part: 3030DP4B
    duty: {<<: *flooded, lubrication: dry, chemicals: [water]}
    verdict: caution
    steps: {lubrication.wetted: caution}
  - name: GAR-FIL is no more meant for acetone than for water
    part: 303530GF
    duty: {<<: *flooded, lubrication: process_fluid, chemicals: [acetone]}
    verdict: caution
    steps: {lubrication.fiber-best-dry: caution}
  - name: In oil it wants seals
    part: 303530GF
    duty: {<<: *flooded, lubrication: oil}
    verdict: suitable
    steps: {lubrication.fiber-seals: info}

  # More that a film or a lubricant does not stand.
  - name: Blows are no steady load, so they leave no film
    part: 3030DP4
    duty: {<<: *floating, shock: true}
    verdict: review
    steps: {lubrication.hydrodynamic: absent}
  - name: Oil is rated up to 150 °C
    part: 3030DP4
    duty: {<<: *flooded, lubrication: oil, temperature_c: 150}
    steps: {lubrication.hot-lubricant: pass}
  - name: Grease in deep cold goes to review
    part: 303630GM
    duty: {<<: *flooded, lubrication: grease, min_temperature_c: -51}
    verdict: review
    steps: {lubrication.cold-lubricant: review}
