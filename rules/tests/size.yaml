# Tests of size.yaml. The 20 × 20 mm bushes have 400 mm² under load.
format: 1
tests:
  - name: A bush that just fits its space passes
    part: 2020DU
    duty:
      <<: &turning {motion: rotating, radial_load_n: 2000, speed_rpm: 50}
      max_outside_diameter_mm: 23
      max_length_mm: 20
    steps: {space.outside-diameter: pass, space.length: pass}
  - name: One that is 0.1 mm too large each way is rejected
    part: 2020DU
    duty: {<<: *turning, max_outside_diameter_mm: 22.9, max_length_mm: 19.9}
    steps: {space.outside-diameter: reject, space.length: reject}
  - name: A flange counts toward the diameter
    part: BB3026DU
    duty: {<<: *turning, max_outside_diameter_mm: 41.9}
    steps: {space.outside-diameter: reject}
    values: {space.outside-diameter: 42}
  - name: A stock bush with no space given gets no remark
    part: 2020DU
    duty: *turning
    steps: {space.outside-diameter: absent, space.length: absent, size.doubtful-part: absent,
            size.made-to-order: absent, sizing.burnished: absent, sizing.du-bored: absent}
  - name: A part whose printed row contradicts itself goes to review
    part: 48DU32
    duty: *turning
    steps: {size.doubtful-part: review}
  - name: A custom part is made to order
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: *turning
    steps: {size.made-to-order: info}

  # Proportions. GGB fiber composite handbook (2025), 4.8; GGB DU handbook (2023), 3.7.
  - name: A wall of 1.5 mm is allowed
    part: {material: MLG, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 23, length_mm: 20}
    duty: *turning
    steps: {size.least-wall: pass}
  - name: A wall of 1.45 mm is not
    part: {material: MLG, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 22.9, length_mm: 20}
    duty: *turning
    steps: {size.least-wall: reject}
  - name: A quarter of the bore is long enough
    part: 404510GM
    duty: *turning
    steps: {size.fiber-short: pass}
  - name: Less is not
    part: 404509GM
    duty: *turning
    steps: {size.fiber-short: reject}
  - name: Twice the bore is short enough
    part: 202540GM
    duty: *turning
    steps: {size.fiber-long: pass}
  - name: More is not
    part: 202541GM
    duty: *turning
    steps: {size.fiber-long: reject}
  - name: A custom DU bush may be twice its bore
    part: {material: DU, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 23, length_mm: 40}
    duty: *turning
    steps: {size.metal-polymer-long: pass}
  - name: A longer one gets a caution
    part: {material: DU, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 23, length_mm: 41}
    duty: *turning
    steps: {size.metal-polymer-long: caution}
  - name: A long stock bush does not
    part: 0410DU
    duty: &resting {motion: static, radial_load_n: 2000}
    steps: {size.metal-polymer-long: absent, size.metal-polymer-factor: absent}

  # aB and a(B/Di): the points that the worked examples read off the graphs, and our bands beyond them.
  - {name: aB at 30 mm, part: 3030DU, duty: *turning, values: {size.metal-polymer-factor: 1}}
  - {name: aB at 35 mm, part: 3530DU, duty: *turning, values: {size.metal-polymer-factor: 0.9062}}   # 1 − 0.15 × 5 / 8
  - {name: aB at 40 mm, part: 4030DU, duty: *turning, values: {size.metal-polymer-factor: 0.85}}
  - {name: aB at 45 mm, part: 4530DU, duty: *turning, values: {size.metal-polymer-factor: 0.81}}
  - {name: aB at 50 mm, part: 5030DP4, duty: *turning, values: {size.metal-polymer-factor: 0.78}}
  - {name: aB at 200 mm, part: 200100DU, duty: *turning,
     values: {size.metal-polymer-factor: [0.39, 0.78]}}   # 0.78 × √(50 / 200)
  - {name: Fiber aB at 20 mm, part: 202520GM, duty: *turning, values: {size.fiber-factor: 0.99}}
  - {name: Fiber aB at 40 mm, part: 404540GM, duty: *turning, values: {size.fiber-factor: 0.98}}
  - {name: Fiber aB at 57.15 mm, part: GM3640-032, duty: *turning, values: {size.fiber-factor: 0.96}}
  - {name: Fiber aB at 150 mm, part: 150160100GM, duty: *turning, values: {size.fiber-factor: 0.85}}
  - name: Fiber aB at 300 mm
    part: {material: HPMB, form: bush, inside_diameter_mm: 300, outside_diameter_mm: 310, length_mm: 200}
    duty: *turning
    values: {size.fiber-factor: [0.6669, 0.85]}   # 0.85 × (150 / 300)^0.35
  - {name: a(B/Di) at 0.25, part: 404510GM, duty: *turning, values: {size.fiber-length-exponent: [1.05, 1.25]}}
  - {name: a(B/Di) at 0.5, part: 404520GM, duty: *turning, values: {size.fiber-length-exponent: 1.05}}
  - {name: a(B/Di) at 0.67, part: 303520GM, duty: *turning, values: {size.fiber-length-exponent: 1.02}}
  - {name: a(B/Di) at 0.89, part: GM3640-032, duty: *turning, values: {size.fiber-length-exponent: 1}}
  - {name: a(B/Di) at 1.5, part: 202530GM, duty: *turning,
     values: {size.fiber-length-exponent: 1.137}}   # 1 + 0.25 × 0.61 / 1.11
  - {name: a(B/Di) at 2, part: 202540GM, duty: *turning, values: {size.fiber-length-exponent: 1.25}}
  - name: HPM has no life, so it needs none of its factors
    part: *hpm
    duty: *turning
    steps: {shaft.fiber-finish-factor: absent, size.fiber-factor: absent, size.fiber-length-exponent: absent}
  - name: The caller's aB takes the place of the band
    part: 6060DU
    duty: {<<: *turning, radial_load_n: 9000, overrides: {aB: 0.75}}
    life_h: 950.5   # pU = 5.25e-5 × 9000 × 50 / (0.9821 × 60 × 0.75); 615 / 0.5345 − 200

  # Burnishing and boring. GGB DU handbook (2023), Table 8; GGB DP4 handbook (2025), Table 12. Unsized, the DU bush
  # lasts 615 / 0.2722 − 200 = 2059 h, and the DP4 bush 265 / 0.2722 − 400 = 573.5 h.
  - {name: DU burnished by 0.01 mm, part: 2020DU, duty: {<<: *turning, burnishing_mm: 0.01},
     steps: {sizing.burnished: caution}, values: {sizing.burnished: [0.8, 1]}, life_h: 1647}   # 2059 × 0.8
  - {name: DU burnished by 0.025 mm, part: 2020DU, duty: {<<: *turning, burnishing_mm: 0.025},
     steps: {sizing.burnished: caution}, values: {sizing.burnished: 0.8}, life_h: 1647}   # 2059 × 0.8
  - {name: DU burnished by 0.038 mm, part: 2020DU, duty: {<<: *turning, burnishing_mm: 0.038},
     steps: {sizing.burnished: caution}, values: {sizing.burnished: 0.6}, life_h: 1236}   # 2059 × 0.6
  - {name: DU burnished by 0.044 mm, part: 2020DU, duty: {<<: *turning, burnishing_mm: 0.044},
     steps: {sizing.burnished: caution}, values: {sizing.burnished: 0.45}, life_h: 926.6}   # 2059 × 0.45
  - {name: DU burnished by 0.05 mm, part: 2020DU, duty: {<<: *turning, burnishing_mm: 0.05},
     steps: {sizing.burnished: caution}, values: {sizing.burnished: 0.3}, life_h: 617.8}   # 2059 × 0.3
  - {name: DP4 burnished by 0.025 mm, part: 2020DP4, duty: {<<: *turning, burnishing_mm: 0.025},
     steps: {sizing.burnished: caution}, values: {sizing.burnished: 0.8}, life_h: 458.8}   # 573.5 × 0.8
  - {name: DP4 burnished by 0.05 mm, part: 2020DP4, duty: {<<: *turning, burnishing_mm: 0.05},
     steps: {sizing.burnished: caution}, values: {sizing.burnished: 0.3}, life_h: 172}   # 573.5 × 0.3
  - {name: DU bored by 0.01 mm, part: 2020DU, duty: {<<: *turning, boring_mm: 0.01},
     steps: {sizing.du-bored: caution}, values: {sizing.du-bored: [0.6, 1]}, life_h: 1236}   # 2059 × 0.6
  - {name: DU bored by 0.025 mm, part: 2020DU, duty: {<<: *turning, boring_mm: 0.025},
     steps: {sizing.du-bored: caution}, values: {sizing.du-bored: 0.6}, life_h: 1236}   # 2059 × 0.6
  - {name: DU bored by 0.038 mm, part: 2020DU, duty: {<<: *turning, boring_mm: 0.038},
     steps: {sizing.du-bored: caution}, values: {sizing.du-bored: 0.3}, life_h: 617.8}   # 2059 × 0.3
  - {name: DU bored by 0.05 mm, part: 2020DU, duty: {<<: *turning, boring_mm: 0.05},
     steps: {sizing.du-bored: caution}, values: {sizing.du-bored: 0.1}, life_h: 205.9}   # 2059 × 0.1
  - name: Burnishing past the table goes to review
    part: 2020DU
    duty: {<<: *turning, burnishing_mm: 0.051}
    steps: {life.past-the-table: review, sizing.du-bored: absent}
    values: {sizing.burnished: [0, 0.3]}
  - name: Boring past the table goes to review
    part: 2020DU
    duty: {<<: *turning, boring_mm: 0.051}
    steps: {life.past-the-table: review, sizing.burnished: absent}
    values: {sizing.du-bored: [0, 0.1]}
  - name: DP4 must not be bored
    part: 2020DP4
    duty: {<<: *turning, boring_mm: 0.01}
    steps: {sizing.dp4-bored: reject, sizing.du-bored: absent}
  - name: DP4 may be burnished
    part: 2020DP4
    duty: {<<: *turning, burnishing_mm: 0.01}
    steps: {sizing.dp4-bored: absent}

  # GGB fiber composite handbook (2025), 4.7, 7.2 and 7.3.
  - name: GAR-MAX cannot be bored
    part: 202520GM
    duty: {<<: *turning, boring_mm: 0.01}
    steps: {sizing.wound-liner: reject}
  - name: HPM cannot be burnished
    part: *hpm
    duty: {<<: *turning, burnishing_mm: 0.01}
    steps: {sizing.wound-liner: reject}
  - name: GAR-MAX as supplied is fine
    part: 202520GM
    duty: *turning
    steps: {sizing.wound-liner: absent}
  - name: HPMB may be bored by 1 mm on diameter
    part: &hpmb {material: HPMB, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *turning, boring_mm: 0.5}
    steps: {sizing.hpmb-standard: pass, sizing.wound-liner: absent, sizing.unrated: absent}
  - name: More needs a special liner
    part: *hpmb
    duty: {<<: *turning, boring_mm: 0.51}
    steps: {sizing.hpmb-standard: review}
  - name: A special liner allows 3 mm on diameter
    part: *hpmb
    duty: {<<: *turning, boring_mm: 1.5}
    steps: {sizing.hpmb-most: absent}
  - name: No liner allows more
    part: *hpmb
    duty: {<<: *turning, boring_mm: 1.51}
    steps: {sizing.hpmb-most: reject}
  - name: GAR-FIL may be bored lightly
    part: 202520GF
    duty: {<<: *turning, boring_mm: 0.02}
    steps: {sizing.tape-liner: pass, sizing.wound-liner: absent, sizing.unrated: absent}
  - name: A cut that leaves 0.01 mm of its liner calls for a thicker one
    part: 202520GF
    duty: {<<: *turning, boring_mm: 0.37}
    steps: {sizing.tape-liner: pass, sizing.tape-liner-thickness: caution}
  - name: A cut through the whole liner goes to review
    part: 202520GF
    duty: {<<: *turning, boring_mm: 0.38}
    steps: {sizing.tape-liner: review}
  - name: Nothing is printed on burnishing GAR-FIL
    part: 202520GF
    duty: {<<: *turning, burnishing_mm: 0.02}
    steps: {sizing.unrated: review}
  - name: Nothing is printed on burnishing HPMB
    part: *hpmb
    duty: {<<: *turning, burnishing_mm: 0.02}
    steps: {sizing.unrated: review}
  - name: Nothing is printed on boring a spherical bushing
    part: GE30ES
    duty: {<<: *resting, boring_mm: 0.02}
    steps: {sizing.unrated: review}

  # A custom part must be one that can be made.
  - name: The thinnest printed wall
    part: {material: DP4, form: bush, inside_diameter_mm: 30, outside_diameter_mm: 31.5, length_mm: 30}
    duty: &light {motion: rotating, speed_rpm: 15, radial_load_n: 100}
    verdict: suitable
    steps: {size.metal-polymer-thin: pass, size.metal-polymer-thick: pass}
  - name: A thinner one
    part: {material: DP4, form: bush, inside_diameter_mm: 30, outside_diameter_mm: 31.4, length_mm: 30}
    duty: *light
    steps: {size.metal-polymer-thin: review}
  - name: One thicker than 2.5 mm
    part: {material: DP4, form: bush, inside_diameter_mm: 30, outside_diameter_mm: 35.1, length_mm: 30}
    duty: *light
    steps: {size.metal-polymer-thick: review}
  - name: A quarter of the bore long
    part: {material: DP4, form: bush, inside_diameter_mm: 30, outside_diameter_mm: 34, length_mm: 7.5}
    duty: *light
    verdict: suitable
  - name: Shorter
    part: {material: DP4, form: bush, inside_diameter_mm: 30, outside_diameter_mm: 34, length_mm: 7.4}
    duty: *light
    steps: {size.metal-polymer-short: review}
  - name: A washer as narrow as the narrowest in stock
    part: {material: DU, form: thrust_washer, inside_diameter_mm: 30, outside_diameter_mm: 39.5}
    duty: &thrust {motion: rotating, speed_rpm: 15, axial_load_n: 50}
    verdict: suitable
  - name: A narrower one
    part: {material: HPF, form: thrust_washer, inside_diameter_mm: 30, outside_diameter_mm: 39}
    duty: *thrust
    steps: {size.narrow-face: review}
  - name: A pad too short to fix
    part: HPF 4.9x30
    duty: {motion: static, radial_load_n: 100}
    steps: {size.short-pad: review}
  - name: A housing must be larger than the part
    part: GE30ES
    duty: {motion: static, radial_load_n: 100, housing_outside_diameter_mm: 47}
    steps: {space.housing: reject}

  # Sizing is judged whether or not a life is rated.
  - name: Past the table, at rest
    part: 3030DU
    duty: {motion: static, radial_load_n: 100, burnishing_mm: 0.06}
    verdict: review
    steps: {sizing.past-the-table: review}
  - name: Three times past it
    part: 3030DU
    duty: {motion: static, radial_load_n: 100, boring_mm: 0.16}
    steps: {sizing.far-past-the-table: reject}
  - name: Too light a cut in HPMB
    part: HPMB 30x35x30
    duty: {<<: *light, boring_mm: 0.09}
    verdict: caution
    steps: {sizing.hpmb-least: caution}
  - name: Half of a tape liner may go
    part: 303530GF
    duty: {<<: *light, boring_mm: 0.19}
    verdict: caution
  - name: More leaves no life to rate
    part: 303530GF
    duty: {<<: *light, boring_mm: 0.2}
    verdict: review
    steps: {sizing.tape-liner-spent: review}
    life_h: none
