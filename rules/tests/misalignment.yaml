# Tests of misalignment.yaml. The 20 × 20 mm bushes have 400 mm² under load.
format: 1
tests:
  # GGB DU handbook (2023), 5.4: at most 0.020 mm.
  - name: A 20 mm DU bush takes 0.057°
    part: 2020DU
    duty:
      <<: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
      misalignment_deg: 0.057
    steps: {misalignment.bush: pass, misalignment.face: absent}
    values: {misalignment.bush: 0.0199}   # 20 × tan 0.057°
  - name: It does not take 0.058°
    part: 2020DU
    duty: {<<: *swinging, misalignment_deg: 0.058}
    steps: {misalignment.bush: reject}
  - name: A 38 mm washer takes 0.030°
    part: WC20DP4
    duty:
      <<: &thrust {motion: rotating, axial_load_n: 2000, speed_rpm: 20}
      misalignment_deg: 0.03
    steps: {misalignment.face: pass}
    values: {misalignment.face: 0.0199}   # 38 × tan 0.03°
  - name: It does not take 0.031°
    part: WC20DP4
    duty: {<<: *thrust, misalignment_deg: 0.031}
    steps: {misalignment.face: reject}
  - name: A loaded flange is judged over its own diameter
    part: BB3026DU
    duty: {<<: *swinging, axial_load_n: 100, misalignment_deg: 0.028}
    steps: {misalignment.face: reject, misalignment.bush: pass}   # 42 × tan 0.028° = 0.0205
  - name: A tilted pad goes to review
    part: S10190DU
    duty:
      <<: &pad {motion: linear, radial_load_n: 2000, stroke_mm: 50, cycles_per_min: 30, pad_length_mm: 50,
                 pad_width_mm: 20}
      misalignment_deg: 0.01
    steps: {misalignment.pad: review}
  - name: A level pad does not
    part: S10190DU
    duty: *pad
    steps: {misalignment.pad: absent}

  # GGB fiber composite handbook (2025), 6. A slope of 0.2 % is 0.1146°, and 1 % is 0.5729°.
  - name: A true shaft gets no remark
    part: 202520GM
    duty: *swinging
    steps: {misalignment.fiber-slight: absent}
  - name: 0.114° is too slight to count
    part: 202520GM
    duty: {<<: *swinging, misalignment_deg: 0.114}
    steps: {misalignment.fiber-slight: info, misalignment.fiber-tested: absent, misalignment.wall-modulus: absent,
            misalignment.edge-stress: absent}
  - name: 0.115° counts
    part: 202520GM
    duty: {<<: *swinging, misalignment_deg: 0.115}
    steps: {misalignment.fiber-slight: absent, misalignment.fiber-unrated: absent, misalignment.gar-fil: absent,
            misalignment.fiber-tested: pass}
    values: {misalignment.wall-modulus: [3000, 10000]}
  - name: GAR-FIL takes 0.114°
    part: 202520GF
    duty: {<<: *swinging, misalignment_deg: 0.114}
    steps: {misalignment.gar-fil: absent}
  - name: GAR-FIL does not take 0.115°
    part: 202520GF
    duty: {<<: *swinging, misalignment_deg: 0.115}
    steps: {misalignment.gar-fil: reject, misalignment.fiber-unrated: absent}
  - name: HPM takes 0.114°
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *swinging, misalignment_deg: 0.114}
    steps: {misalignment.fiber-unrated: absent}
  - name: HPM has no limit for 0.115°
    part: *hpm
    duty: {<<: *swinging, misalignment_deg: 0.115}
    steps: {misalignment.fiber-unrated: review}
  - name: 0.572° has been tested
    part: 202520HSG
    duty: {<<: *swinging, misalignment_deg: 0.572}
    steps: {misalignment.fiber-tested: pass}
  - name: 0.574° has not
    part: 202520HSG
    duty: {<<: *swinging, misalignment_deg: 0.574}
    steps: {misalignment.fiber-tested: review}

  # Edge stress, with t = E / wall × slope × length: P + t/2 in full contact, and √(2 t P) once one end lifts.
  - name: In full contact it passes, on an assumed modulus
    part: 202520GM
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      radial_load_n: 48000
      misalignment_deg: 0.15
    steps: {misalignment.edge-stress: caution}
    values: {misalignment.edge-stress: [151.4, 224.7]}   # 120 + 62.83 / 2 to 120 + 209.4 / 2
  - name: With one end lifted it passes too
    part: 202520GM
    duty: {<<: *resting, radial_load_n: 8000, misalignment_deg: 0.5}
    steps: {misalignment.edge-stress: caution}
    values: {misalignment.edge-stress: [91.53, 167.1]}   # √(2 × 209.4 × 20) to √(2 × 698.1 × 20)
  - name: The peak load counts, and a band across 345 MPa goes to review
    part: 202520GM
    duty: {<<: *resting, peak_load_n: 48000, misalignment_deg: 0.5}
    steps: {misalignment.edge-stress: review}
    values: {misalignment.edge-stress: [224.7, 409.3]}   # 120 + 209.4 / 2 to √(2 × 698.1 × 120)
  - name: A band wholly above 345 MPa is rejected
    part: 202540GM
    duty: {<<: *resting, radial_load_n: 160000, misalignment_deg: 0.5}
    steps: {misalignment.edge-stress: reject}
    values: {misalignment.edge-stress: [409.3, 747.3]}   # √(2 × 418.9 × 200) to √(2 × 1396 × 200)
  - name: A thicker wall is softer
    part: 203020GM
    duty: {<<: *resting, radial_load_n: 8000, misalignment_deg: 0.5}
    values: {misalignment.edge-stress: [64.72, 118.2]}   # √(2 × 104.7 × 20) to √(2 × 349.1 × 20)
  - name: With E known, GAR-MAX passes just under 345 MPa
    part: 202520GM
    duty: {<<: *resting, radial_load_n: 68000, misalignment_deg: 0.5, overrides: {E: 5000}}
    steps: {misalignment.edge-stress: pass}
    values: {misalignment.edge-stress: 344.5}   # √(2 × 349.1 × 170)
  - name: It is rejected just over
    part: 202520GM
    duty: {<<: *resting, radial_load_n: 68400, misalignment_deg: 0.5, overrides: {E: 5000}}
    steps: {misalignment.edge-stress: reject}
    values: {misalignment.edge-stress: 345.5}   # √(2 × 349.1 × 171)
  - name: HSG passes just under 517 MPa
    part: 202520HSG
    duty: {<<: *resting, radial_load_n: 136800, misalignment_deg: 0.5, overrides: {E: 5000}}
    steps: {misalignment.edge-stress: pass}
    values: {misalignment.edge-stress: 516.5}   # 342 + 349.1 / 2
  - name: HSG is rejected just over
    part: 202520HSG
    duty: {<<: *resting, radial_load_n: 137200, misalignment_deg: 0.5, overrides: {E: 5000}}
    steps: {misalignment.edge-stress: reject}
    values: {misalignment.edge-stress: 517.5}   # 343 + 349.1 / 2

  # IKO spherical bushings catalog, dimension tables. For SBB12, asin(16.66 / 27.5) − asin(14.27 / 27.5) = 6.03°.
  - name: GE30ES tilts by 6°
    part: GE30ES
    duty: {<<: *resting, misalignment_deg: 6}
    steps: {misalignment.tilt: pass, misalignment.tilt-unknown: absent}
  - name: It does not tilt by 6.1°
    part: GE30ES
    duty: {<<: *resting, misalignment_deg: 6.1}
    steps: {misalignment.tilt: reject}
  - name: With seals it tilts by 4°
    part: GE30ES-2RS
    duty: {<<: *resting, misalignment_deg: 4}
    steps: {misalignment.tilt: pass}
  - name: With seals it does not tilt by 4.1°
    part: GE30ES-2RS
    duty: {<<: *resting, misalignment_deg: 4.1}
    steps: {misalignment.tilt: reject}
  - name: A sealed inch bushing that is not tilted raises no doubt
    part: SBB12-2RS
    duty: *resting
    steps: {misalignment.tilt-unknown: absent}
  - name: Up to the unsealed angle it goes to review
    part: SBB12-2RS
    duty: {<<: *resting, misalignment_deg: 6}
    steps: {misalignment.tilt-unknown: review, misalignment.tilt-at-most: absent}
  - name: Past that angle it is rejected
    part: SBB12-2RS
    duty: {<<: *resting, misalignment_deg: 6.1}
    steps: {misalignment.tilt-at-most: reject}

  # The edges of what GGB has tested.
  - name: A misaligned bush may be as long as its bore
    part: 303530HSG
    duty: &skewed {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, radial_load_n: 9000, misalignment_deg: 0.3}
    verdict: caution
    steps: {misalignment.fiber-length: pass, misalignment.fiber-fair: absent}
  - name: A longer one goes to review
    part: 303531HSG
    duty: *skewed
    verdict: review
    steps: {misalignment.fiber-length: review}
  - name: MLG is only fair against misalignment
    part: 303530MLG
    duty: *skewed
    steps: {misalignment.fiber-fair: caution}
  - name: A wall past 6.35 mm lowers the edge stress no further
    part: {material: GAR-MAX, form: bush, inside_diameter_mm: 30, outside_diameter_mm: 70, length_mm: 30}
    duty: *skewed
    values: {misalignment.edge-stress: [38.53, 70.34]}   # √(2 × 10 × E / 6.35 × 0.005236 × 30)
  - name: Past a slope of 0.01 there is no life
    part: 303530HSG
    duty: {<<: *skewed, misalignment_deg: 0.6}
    verdict: review
    life_h: none
  - name: But a life that even an aligned bush misses is still rejected
    part: 303530HSG
    duty: {<<: *skewed, misalignment_deg: 0.6, required_life_h: 1e7}
    verdict: rejected
  - name: A slope of 0.0299 goes to review
    part: 303530HSG
    duty: {<<: *skewed, misalignment_deg: 1.71}
    verdict: review
  - name: Past 0.03 it is rejected
    part: 303530HSG
    duty: {<<: *skewed, misalignment_deg: 1.72}
    verdict: rejected
    steps: {misalignment.gross: reject}
  - name: So is a washer with no printed limit
    part: MWXTM3055-20
    duty: {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, axial_load_n: 900, misalignment_deg: 1.72}
    verdict: rejected
  - name: HPM does not outlast GAR-MAX
    part: HPM 30x35x30
    duty: {<<: *skewed, radial_load_n: 90000, misalignment_deg: 1.2}
    verdict: rejected
    steps: {misalignment.edge-strength: reject}   # √(2 × 100 × 754) = 388 MPa at best
  - name: Within that stress it goes to review
    part: HPM 30x35x30
    duty: *skewed
    verdict: review
    steps: {misalignment.edge-strength: caution}
