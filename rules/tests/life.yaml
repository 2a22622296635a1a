# Tests of life.yaml, and lives that the worked examples miss. GGB DU handbook (2023), 3.8; GGB DP4 handbook (2025),
# 4.4. In the sums, pU = c F N / (aE × land × aT aM aB). The 20 × 20 mm bushes have 400 mm² under load.
format: 1
tests:
  - name: A DU bush under a steady load
    part: 2020DU
    duty: &turning {motion: rotating, radial_load_n: 2000, speed_rpm: 50}
    steps: {constant.bush-rotating-load: absent, constant.face: absent, constant.bush-on-rod: absent, life.none: absent,
            life.perhaps-none: absent, life.past-the-table: absent, life.required: absent, life.unrated: absent,
            life.extrapolated: absent}
    values: {constant.bush: 615}
    life_h: 2059   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 1); 615 / 0.2722 − 200
  - name: A DP4 bush under a steady load
    part: 2020DP4
    duty: *turning
    values: {constant.bush: 265}
    life_h: 573.5   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 1); 265 / 0.2722 − 400
  - name: A DU bush under a rotating load
    part: 2020DU
    duty: {<<: *turning, load_type: rotating}
    steps: {constant.bush: absent}
    values: {constant.bush-rotating-load: 1230}
    life_h: 4095   # pU = 5.25e-5 × 2000 × 50 / (0.9167 × 20 × 1); 1230 / 0.2864 − 200
  - name: A DP4 bush under a rotating load
    part: 2020DP4
    duty: {<<: *turning, load_type: rotating}
    values: {constant.bush-rotating-load: 530}
    life_h: 1451   # pU = 5.25e-5 × 2000 × 50 / (0.9167 × 20 × 1); 530 / 0.2864 − 400
  - name: A swing is given from end to end
    part: 2020DP4
    duty: {motion: oscillating, radial_load_n: 4000, swing_deg: 90, cycles_per_min: 20}
    values: {formula.mean-speed: 10}
    life_h: 1944   # pU = 5.25e-5 × 4000 × 10 / (0.9286 × 20 × 1); 265 / 0.1131 − 400

  # Washers and flanges. WC20 is 22 × 38; the face of BS40 is 44 × 75, and of BS50 55 × 85.
  - name: A DU washer
    part: WC20DU
    duty: &thrust {motion: rotating, axial_load_n: 2000, speed_rpm: 20}
    steps: {constant.flanged-washer: absent}
    values: {constant.face: 410}
    life_h: 4617   # pU = 3.34e-5 × 2000 × 20 / (0.9811 × 16 × 1); 410 / 0.08511 − 200
  - name: A DP4 washer
    part: WC20DP4
    duty: *thrust
    values: {constant.face: 175}
    life_h: 1656   # pU = 3.34e-5 × 2000 × 20 / (0.9811 × 16 × 1); 175 / 0.08511 − 400
  - name: A DU flanged washer takes a washer's formula
    part: BS40DU
    duty: {<<: *thrust, axial_load_n: 10000}
    steps: {constant.face: absent}
    values: {constant.flanged-washer: 410}
    life_h: 1374   # pU = 3.34e-5 × 10000 × 20 / (0.9753 × 31 × 0.8484); 410 / 0.2604 − 200
  - name: A DP4 flanged washer, with the low end of aB
    part: BS50DP4
    duty: {<<: *thrust, axial_load_n: 5000}
    values: {constant.flanged-washer: 175}
    life_h: 800.8   # pU = 3.34e-5 × 5000 × 20 / (0.9892 × 30 × 0.7723); 175 / 0.1457 − 400

  # BB3026 has a bore of 30 × 24 and a flange of 42. The lesser life counts.
  - name: A flanged DU bush whose bore wears out first
    part: BB3026DU
    duty: {<<: *turning, radial_load_n: 5000, axial_load_n: 50}
    life_h: 868.8   # pU = 5.25e-5 × 5000 × 50 / (0.9504 × 24 × 1); 615 / 0.5754 − 200
  - name: A flanged DU bush whose flange wears out first
    part: BB3026DU
    duty: {<<: *turning, axial_load_n: 200}
    life_h: 525.6   # pU = 0.00065 × 200 × 50 / (0.9587 × 12 × 1); 410 / 0.565 − 200
  - name: A flanged DP4 bush whose flange wears out first
    part: BB3026DP4
    duty: {<<: *turning, axial_load_n: 200, speed_rpm: 10}
    life_h: 1149   # pU = 0.00065 × 200 × 10 / (0.9587 × 12 × 1); 175 / 0.113 − 400

  # Slideways: (A − F / p_lim) × constant × aT aM / (F U) × L / (L + stroke) − aL.
  - name: A DU pad
    part: S10190DU
    duty: &pad {motion: linear, radial_load_n: 2000, stroke_mm: 50, cycles_per_min: 30, pad_length_mm: 50,
                 pad_width_mm: 20}
    steps: {constant.bush-on-rod: absent}
    values: {constant.pad: 420}
    life_h: 1870   # (1000 − 2000 / 140) × 420 × 1 / (2000 × 0.05) × 50 / 100 − 200
  - name: A DU pad with a long stroke on warm stainless steel
    part: S10190DU
    duty: {<<: *pad, stroke_mm: 200, temperature_c: 60, shaft_material: stainless steel}
    life_h: 131.2   # (1000 − 2000 / 140) × 420 × 1.6 / (2000 × 0.2) × 50 / 250 − 200
  - name: A DP4 pad
    part: S10190DP4
    duty: *pad
    values: {constant.pad: 280}
    life_h: 980   # (1000 − 2000 / 140) × 280 × 1 / (2000 × 0.05) × 50 / 100 − 400
  - name: A wide DP4 pad under a fluctuating load
    part: S10190DP4
    duty: {<<: *pad, pad_width_mm: 60, radial_load_n: 6000, load_type: fluctuating}
    life_h: 953.3   # (3000 − 6000 / 60) × 280 × 1 / (6000 × 0.05) × 50 / 100 − 400
  - name: A DU bush on a sliding rod
    part: 2020DU
    duty: &sliding {motion: linear, radial_load_n: 2000, stroke_mm: 50, cycles_per_min: 30}
    steps: {constant.pad: absent, constant.bush: absent}
    values: {constant.bush-on-rod: 420}
    life_h: 262.9   # (400 − 2000 / 140) × 420 × 1 / (2000 × 0.05) × 20 / 70 − 200
  - name: A DP4 bush on a sliding rod
    part: 2030DP4
    duty: {<<: *sliding, radial_load_n: 500}
    values: {constant.bush-on-rod: 280}
    life_h: 2105   # (600 − 500 / 140) × 280 × 1 / (500 × 0.05) × 30 / 80 − 400

  # GGB fiber composite handbook (2025), 5.5: Q / PV × aE × aT aM aS × aB.
  - name: HSG lasts as long as GAR-MAX
    part: 202520HSG
    duty: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
    life_cycles: 99780000   # 3.8e6 / 0.03491 × (128 / 138)^1.025 × 1 × 0.99
  - name: In rotation a cycle is a revolution
    part: 202520MLG
    duty: *turning
    life_cycles: 5098000   # 1.4e6 / 0.2618 × (133 / 138)^1.025 × 1 × 0.99
  - name: A rotating load lowers GAR-FIL's aE
    part: 202520GF
    duty: {<<: *turning, load_type: rotating}
    life_cycles: 5771000   # 2.4e6 / 0.2618 × (9 / 14)^1.025 × 1 × 0.99

  # The judgement on a life. The first DU bush above lasts 2059 h.
  - name: A life just above the requirement passes
    part: 2020DU
    duty: {<<: *turning, required_life_h: 2050}
    steps: {life.required: pass, life.required-at-best: absent, life.required-unrated: absent,
            life.relies-on-extrapolation: absent}
  - name: A life just below it is rejected
    part: 2020DU
    duty: {<<: *turning, required_life_h: 2070}
    steps: {life.required: reject}
    verdict: rejected
  - name: Cycles are turned into hours
    part: 2020DU
    duty: {<<: *turning, required_cycles: 6210000}
    steps: {life.required: reject}   # 6,210,000 / (60 × 50) = 2070 h
  - name: Years are turned into hours
    part: 2020DU
    duty: {<<: *turning, required_life_years: 1, hours_per_day: 8, days_per_year: 256}
    steps: {life.required: pass}   # 2048 h
  - name: A bronze shaft makes the life a band, whose low end passes
    part: 2020DU
    duty: {<<: *turning, shaft_material: bronze, required_life_h: 25}
    steps: {life.required: pass, life.perhaps-none: absent}
    values: {life.required: [25.92, 703.7]}   # 2259 × (0.1 to 0.4) − 200
  - name: A requirement inside the band goes to review
    part: 2020DU
    duty: {<<: *turning, shaft_material: bronze, required_life_h: 700}
    steps: {life.required: review, life.break-even: info}
  - name: A requirement above the band is rejected
    part: 2020DU
    duty: {<<: *turning, shaft_material: bronze, required_life_h: 710}
    steps: {life.required: reject}
  - name: A band that starts at zero goes to review
    part: 2020DU
    duty: {<<: *turning, shaft_material: bronze, speed_rpm: 57}
    steps: {life.perhaps-none: review, life.none: absent}   # 1982 × 0.1 − 200 < 0
  - name: An assumed band passes with a caution
    part: 6060DU
    duty: {<<: *turning, required_life_h: 100}
    steps: {life.required: caution}
  - name: DP4 at 121 rpm has a little life left
    part: 2020DP4
    duty: {<<: *turning, speed_rpm: 121}
    steps: {life.none: absent}
    life_h: 2.26   # pU = 5.25e-5 × 2000 × 121 / (0.9643 × 20 × 1); 265 / 0.6588 − 400
  - name: DP4 at 122 rpm has none
    part: 2020DP4
    duty: {<<: *turning, speed_rpm: 122}
    steps: {life.none: reject}   # 265 / 0.6642 − 400 < 0
  - name: Past the end of a table the life is only bounded
    part: 2020DU
    duty: {<<: *turning, lubrication: water_and_dry, temperature_c: 61, required_life_h: 25}
    steps: {life.past-the-table: review, life.required-at-best: absent}   # at best 2259 × 0.1 − 200 = 25.9 h
  - name: A requirement above that bound is still rejected
    part: 2020DU
    duty: {<<: *turning, lubrication: water_and_dry, temperature_c: 61, required_life_h: 27}
    steps: {life.required-at-best: reject}
  - name: HPM has no life formula
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: *swinging
    steps: {life.unrated: info, life.required-unrated: absent}
    life_h: none
  - name: So a required life sends it to review
    part: *hpm
    duty: {<<: *swinging, required_life_h: 100}
    steps: {life.required-unrated: review, life.unrated: absent}
    verdict: review
  - name: A bush at rest meets any life
    part: 2020DU
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      required_life_h: 100000
    steps: {life.required: pass}
  - name: A life just under 4,000 h is within the tests
    part: 2020DU
    duty: {<<: *turning, speed_rpm: 27}
    steps: {life.extrapolated: absent}
    life_h: 3984   # pU = 5.25e-5 × 2000 × 27 / (0.9643 × 20 × 1); 615 / 0.147 − 200
  - name: A life just over it is extrapolated
    part: 2020DU
    duty: {<<: *turning, speed_rpm: 26, required_life_h: 4000}
    steps: {life.extrapolated: info, life.relies-on-extrapolation: absent}
    life_h: 4145   # pU = 5.25e-5 × 2000 × 26 / (0.9643 × 20 × 1); 615 / 0.1416 − 200
  - name: Relying on that gets a caution
    part: 2020DU
    duty: {<<: *turning, speed_rpm: 26, required_life_h: 4001}
    steps: {life.relies-on-extrapolation: caution, life.extrapolated: absent}

  # Mixed duties: wear and fatigue each add up over the cases.
  - name: Two loads share the wear
    part: 2020DU
    duty:
      <<: *turning
      load_cases:
        - {share_percent: 70}
        - {share_percent: 30, radial_load_n: 6000, speed_rpm: 20}
    life_h: 1875   # 1 / (0.7 / 2259 + 0.3 / 1743) − 200
  - name: Time at rest wears nothing
    part: 2020DU
    duty:
      <<: *turning
      load_cases:
        - {share_percent: 25}
        - {share_percent: 75, motion: static}
    life_h: 8837   # 2259 / 0.25 − 200
  - name: Two loads share the fatigue
    part: 2020DU
    duty:
      <<: *swinging
      amplitude_deg: 2
      load_cases:
        - {share_percent: 90, radial_load_n: 20000}
        - {share_percent: 10, radial_load_n: 28000}
    life_h: 87.72   # 1 / (0.9 / 166.7 + 0.1 / 16.67)
  - name: A brief case must still meet every limit
    part: 2020DU
    duty:
      <<: *turning
      load_cases:
        - {share_percent: 99}
        - {share_percent: 1, radial_load_n: 13760}
    steps: {pv.max: reject}
    verdict: rejected

  # L = 615 / (5.25e-5 × 1,000 N / (0.98214 × 20)) − 200 = 230,102 / N − 200, with N in rpm.
  - {name: "209,000 h say only that wear does not matter", part: 2020DU, steps: {life.beyond-wear: info},
     duty: {motion: rotating, speed_rpm: 1.1, radial_load_n: 1000}, life_h: 208984}
  - {name: "191,600 h are a life", part: 2020DU, steps: {life.beyond-wear: absent},
     duty: {motion: rotating, speed_rpm: 1.2, radial_load_n: 1000}, life_h: 191552}

  # A borrowed formula cannot reject on life.
  - name: A bush on a rod that misses its life goes to review
    part: 3030DU
    duty: &rod {motion: linear, stroke_mm: 400, cycles_per_min: 12, radial_load_n: 900, required_life_h: 500}
    verdict: review
    life_h: 0
  - name: A pad, for which the formula is printed, is rejected
    part: S25240DP4
    duty: {<<: *rod, pad_length_mm: 30, pad_width_mm: 30}
    verdict: rejected
  - name: A flanged washer that misses its life goes to review
    part: BS40DU
    duty: {motion: rotating, speed_rpm: 20, axial_load_n: 9000, required_life_h: 100000}
    verdict: review

  # A mixed duty takes aL off once. Alone and before aL, 3030DU at 9000 N lasts 615 / (0.01696 N) h.
  - name: A brief burst that alone has no life
    part: 3030DU
    duty: &bursts {motion: rotating, radial_load_n: 9000, speed_rpm: 10, temperature_c: 100, load_cases: [{share_percent: 99}, {share_percent: 1, speed_rpm: 110}]}
    verdict: suitable
    life_h: 1777.7   # 0.6 × 36,259 / (0.99 × 10 + 0.01 × 110) − 200
  - name: A burst past the continuous pU is rejected
    part: 3030DU
    duty: {<<: *bursts, load_cases: [{share_percent: 99}, {share_percent: 1, speed_rpm: 200}]}
    steps: {pv.max: reject}
  - name: Unless that case is intermittent, which doubles its aT alone
    part: 3030DU
    duty: {<<: *bursts, load_cases: [{share_percent: 99}, {share_percent: 1, speed_rpm: 200, intermittent: true}]}
    verdict: suitable
    life_h: 1795.9   # 0.6 × 36,259 / (0.99 × 10 + 0.01 × 200 / 2) − 200
  - name: A pad takes it off once too
    part: S25240DP4
    duty: {motion: linear, stroke_mm: 50, cycles_per_min: 6, pad_length_mm: 50, pad_width_mm: 20, radial_load_n: 7000, load_cases: [{share_percent: 99}, {share_percent: 1, cycles_per_min: 36}]}
    life_h: 1409.5   # 950 × 280 / (7000 × 0.0105) × 0.5 − 400

  # A rotating load turns only the radial load.
  - name: A flange under it bears a steady thrust
    part: BB2017DU
    duty: {motion: rotating, speed_rpm: 4, radial_load_n: 500, axial_load_n: 900, load_type: rotating}
    verdict: suitable
    life_h: 989   # aE = (140 − 45) / 140; 410 / (6.5e-4 × 900 × 4 / (10 aE)) − 200
