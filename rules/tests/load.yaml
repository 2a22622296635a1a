# Tests of load.yaml. The 20 × 20 mm bushes have 400 mm² under load.
format: 1
tests:
  # p_lim. GGB DU handbook (2023), Table 4; GGB fiber composite handbook (2025), Tables 2 and 7.
  - name: DU carries 140 MPa steady
    part: 2020DU
    duty:
      <<: &creeping {motion: rotating, speed_rpm: 1}
      radial_load_n: 56000
    steps: {load.limit: pass}
  - {name: DU does not carry 140.1 MPa steady, part: 2020DU, duty: {<<: *creeping, radial_load_n: 56040},
     steps: {load.limit: reject}}
  - {name: DP4 carries 140 MPa steady, part: 2020DP4, duty: {<<: *creeping, radial_load_n: 56000},
     steps: {load.limit: pass}}
  - {name: DP4 does not carry 140.1 MPa steady, part: 2020DP4, duty: {<<: *creeping, radial_load_n: 56040},
     steps: {load.limit: reject}}
  - name: DU carries 60 MPa fluctuating
    part: 2020DU
    duty: {<<: *creeping, radial_load_n: 24000, load_type: fluctuating}
    steps: {load.limit: pass}
  - name: DU does not carry 60.1 MPa fluctuating
    part: 2020DU
    duty: {<<: *creeping, radial_load_n: 24040, load_type: fluctuating}
    steps: {load.limit: reject}
  - {name: DP4 carries 60 MPa rotating, part: 2020DP4, duty: {<<: *creeping, radial_load_n: 24000, load_type: rotating},
     steps: {load.limit: pass}}
  - name: DP4 does not carry 60.1 MPa rotating
    part: 2020DP4
    duty: {<<: *creeping, radial_load_n: 24040, load_type: rotating}
    steps: {load.limit: reject}
  - {name: GAR-MAX carries 138 MPa steady, part: 202520GM, duty: {<<: *creeping, radial_load_n: 55200},
     steps: {load.limit: pass}}
  - {name: GAR-MAX does not carry 138.1 MPa steady, part: 202520GM, duty: {<<: *creeping, radial_load_n: 55240},
     steps: {load.limit: reject}}
  - name: GAR-MAX carries 103 MPa alternating
    part: 202520GM
    duty: {<<: *creeping, radial_load_n: 41200, load_type: alternating}
    steps: {load.limit: pass}
  - name: GAR-MAX does not carry 103.1 MPa alternating
    part: 202520GM
    duty: {<<: *creeping, radial_load_n: 41240, load_type: alternating}
    steps: {load.limit: reject}
  - name: GAR-FIL carries 103 MPa fluctuating
    part: 202520GF
    duty: {<<: *creeping, radial_load_n: 41200, load_type: fluctuating}
    steps: {load.limit: pass}
  - name: GAR-FIL does not carry 103.1 MPa fluctuating
    part: 202520GF
    duty: {<<: *creeping, radial_load_n: 41240, load_type: fluctuating}
    steps: {load.limit: reject}
  - name: GAR-MAX carries 55 MPa rotating
    part: 202520GM
    duty: {<<: *creeping, radial_load_n: 22000, load_type: rotating}
    steps: {load.limit: pass}
  - name: GAR-MAX does not carry 55.1 MPa rotating
    part: 202520GM
    duty: {<<: *creeping, radial_load_n: 22040, load_type: rotating}
    steps: {load.limit: reject}
  - name: GAR-FIL carries 14 MPa rotating
    part: 202520GF
    duty: {<<: *creeping, radial_load_n: 5600, load_type: rotating}
    steps: {load.limit: pass}
  - name: GAR-FIL does not carry 14.1 MPa rotating
    part: 202520GF
    duty: {<<: *creeping, radial_load_n: 5640, load_type: rotating}
    steps: {load.limit: reject}
  - name: HPM carries 140 MPa steady
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *creeping, radial_load_n: 56000}
    steps: {load.dynamic: pass}
  - {name: HPM does not carry 140.1 MPa steady, part: *hpm, duty: {<<: *creeping, radial_load_n: 56040},
     steps: {load.dynamic: reject}}
  - name: MULTIFIL carries 35 MPa steady
    part: MULTIFIL-0.76x305
    duty:
      <<: &pad {motion: linear, radial_load_n: 2000, stroke_mm: 50, cycles_per_min: 30, pad_length_mm: 50,
                 pad_width_mm: 20}
      radial_load_n: 35000
    steps: {load.dynamic: pass}
  - {name: MULTIFIL does not carry 35.04 MPa steady, part: MULTIFIL-0.76x305, duty: {<<: *pad, radial_load_n: 35040},
     steps: {load.dynamic: reject}}
  - name: A fluctuating load that peaks at 100 MPa is past DU's 60
    part: 2020DU
    duty: {<<: *creeping, radial_load_n: 4000, peak_load_n: 40000, load_type: fluctuating}
    steps: {load.changing-peak: review}
  - name: One that peaks at 60 MPa is within it, but its fatigue life does not count the peak
    part: 2020DU
    duty: {<<: *creeping, radial_load_n: 4000, peak_load_n: 24000, load_type: fluctuating}
    steps: {load.changing-peak: pass, fatigue.peak-uncounted: caution}
  - name: A peak of 140 MPa does not deform a moving lining
    part: 2020DU
    duty: {<<: *creeping, radial_load_n: 4000, peak_load_n: 56000}
    steps: {load.deforming-peak: pass, load.changing-peak: absent, fatigue.peak-uncounted: absent}
  - name: A peak of 140.1 MPa may
    part: 2020DU
    duty: {<<: *creeping, radial_load_n: 4000, peak_load_n: 56040}
    steps: {load.deforming-peak: caution}

  # No p_lim is printed for these, so the nearest one applies.
  - name: HPM carries 103 MPa alternating
    part: *hpm
    duty: {<<: *creeping, radial_load_n: 41200, load_type: alternating}
    steps: {load.changing-unrated: pass}
  - name: HPM does not carry 103.1 MPa alternating
    part: *hpm
    duty: {<<: *creeping, radial_load_n: 41240, load_type: alternating}
    steps: {load.changing-unrated: review}
  - name: DU at rest carries 60 MPa alternating
    part: 2020DU
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      radial_load_n: 24000
      load_type: alternating
    steps: {load.changing-unrated: pass}
  - name: DU at rest does not carry 60.1 MPa alternating
    part: 2020DU
    duty: {<<: *resting, radial_load_n: 24040, load_type: alternating}
    steps: {load.changing-unrated: review}
  - name: A steady load needs no such check
    part: *hpm
    duty: {<<: *creeping, radial_load_n: 4000}
    steps: {load.changing-unrated: absent, load.limit: absent}

  # The static maximum. GGB DU handbook (2023), Table 2; GGB DP4 handbook (2025), Table 1; GGB fiber composite
  # handbook (2025), Table 2.
  - {name: DU carries 250 MPa at rest, part: 2020DU, duty: {<<: *resting, radial_load_n: 100000},
     steps: {load.static: pass}}
  - {name: DU does not carry 250.1 MPa at rest, part: 2020DU, duty: {<<: *resting, radial_load_n: 100040},
     steps: {load.static: reject}}
  - {name: DU-B carries 140 MPa at rest, part: 2020DUB, duty: {<<: *resting, radial_load_n: 56000},
     steps: {load.static: pass}}
  - {name: DU-B does not carry 140.1 MPa at rest, part: 2020DUB, duty: {<<: *resting, radial_load_n: 56040},
     steps: {load.static: reject}}
  - {name: DP4 carries 250 MPa at rest, part: 2020DP4, duty: {<<: *resting, radial_load_n: 100000},
     steps: {load.static: pass}}
  - {name: DP4 does not carry 250.1 MPa at rest, part: 2020DP4, duty: {<<: *resting, radial_load_n: 100040},
     steps: {load.static: reject}}
  - {name: DP4-B carries 140 MPa at rest, part: 2020DP4B, duty: {<<: *resting, radial_load_n: 56000},
     steps: {load.static: pass}}
  - {name: DP4-B does not carry 140.1 MPa at rest, part: 2020DP4B, duty: {<<: *resting, radial_load_n: 56040},
     steps: {load.static: reject}}
  - {name: GAR-MAX carries 210 MPa at rest, part: 202520GM, duty: {<<: *resting, radial_load_n: 84000},
     steps: {load.static: pass}}
  - {name: GAR-MAX does not carry 210.1 MPa at rest, part: 202520GM, duty: {<<: *resting, radial_load_n: 84040},
     steps: {load.static: reject}}
  - {name: GAR-FIL carries 140 MPa at rest, part: 202520GF, duty: {<<: *resting, radial_load_n: 56000},
     steps: {load.static: pass}}
  - {name: GAR-FIL does not carry 140.1 MPa at rest, part: 202520GF, duty: {<<: *resting, radial_load_n: 56040},
     steps: {load.static: reject}}
  - {name: HSG carries 415 MPa at rest, part: 202520HSG, duty: {<<: *resting, radial_load_n: 166000},
     steps: {load.static: pass}}
  - {name: HSG does not carry 415.1 MPa at rest, part: 202520HSG, duty: {<<: *resting, radial_load_n: 166040},
     steps: {load.static: reject}}
  - {name: MLG carries 210 MPa at rest, part: 202520MLG, duty: {<<: *resting, radial_load_n: 84000},
     steps: {load.static: pass}}
  - {name: MLG does not carry 210.1 MPa at rest, part: 202520MLG, duty: {<<: *resting, radial_load_n: 84040},
     steps: {load.static: reject}}
  - {name: HPM carries 210 MPa at rest, part: *hpm, duty: {<<: *resting, radial_load_n: 84000},
     steps: {load.static: pass}}
  - {name: HPM does not carry 210.1 MPa at rest, part: *hpm, duty: {<<: *resting, radial_load_n: 84040},
     steps: {load.static: reject}}
  - name: HPMB carries 210 MPa at rest
    part: &hpmb {material: HPMB, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *resting, radial_load_n: 84000}
    steps: {load.static: pass}
  - {name: HPMB does not carry 210.1 MPa at rest, part: *hpmb, duty: {<<: *resting, radial_load_n: 84040},
     steps: {load.static: reject}}
  - name: HPF carries 140 MPa at rest
    part: &hpf {material: HPF, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *resting, radial_load_n: 56000}
    steps: {load.static: pass}
  - {name: HPF does not carry 140.1 MPa at rest, part: *hpf, duty: {<<: *resting, radial_load_n: 56040},
     steps: {load.static: reject}}
  - name: MULTIFIL carries 69 MPa at rest
    part: MULTIFIL-0.76x305
    duty:
      <<: &tape {motion: static, radial_load_n: 2000, pad_length_mm: 50, pad_width_mm: 20}
      radial_load_n: 69000
    steps: {load.static: pass}
  - name: MULTIFIL does not carry 70.1 MPa at rest
    part: MULTIFIL-0.76x305
    duty: {<<: *tape, radial_load_n: 70100}
    steps: {load.static: reject}
  - name: The peak load is what meets the static maximum
    part: 202520GM
    duty: {<<: *creeping, radial_load_n: 4000, peak_load_n: 84040}
    steps: {load.static: reject, load.limit: pass}
    values: {load.static: 210.1}   # 84040 / 400

  # Thin walls. GGB fiber composite handbook (2025), 4.8. 202420GM has 2 mm.
  - name: A wall of 2.5 mm is a full one
    part: 202520GM
    duty: {<<: *creeping, radial_load_n: 4000}
    steps: {load.thin-wall: absent, load.machine: absent, load.dynamic: absent}
  - name: A wall of 2.45 mm is thin
    part: {material: GAR-MAX, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 24.9, length_mm: 20}
    duty: {<<: *creeping, radial_load_n: 4000}
    steps: {load.thin-wall: caution}
    values: {load.thin-wall: 0.5}
  - name: A thin wall halves p_lim in the life too
    part: 202420GM
    duty: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
    life_cycles: 91800000   # 3.8e6 / 0.03491 × (59 / 69)^1.025 × 1 × 0.99
  - {name: A thin wall carries 69 MPa steady, part: 202420GM, duty: {<<: *creeping, radial_load_n: 27600},
     steps: {load.limit: pass}}
  - {name: A thin wall does not carry 69.1 MPa steady, part: 202420GM, duty: {<<: *creeping, radial_load_n: 27640},
     steps: {load.limit: reject}}
  - {name: A thin wall carries 105 MPa at rest, part: 202420GM, duty: {<<: *resting, radial_load_n: 42000},
     steps: {load.static: pass}}
  - {name: A thin wall does not carry 105.1 MPa at rest, part: 202420GM, duty: {<<: *resting, radial_load_n: 42040},
     steps: {load.static: reject}}

  # Design loads by machine. GGB fiber composite handbook (2025), Table 5.
  - {name: Dozer yoke allows 34 MPa, part: 202520GM, duty: {<<: *swinging, machine: dozer yoke, radial_load_n: 13600},
     steps: {load.machine: pass}}
  - {name: Dozer yoke bars 34.1 MPa, part: 202520GM, duty: {<<: *swinging, machine: dozer yoke, radial_load_n: 13640},
     steps: {load.machine: reject}}
  - {name: Excavator allows 34 MPa, part: 202520GM, duty: {<<: *swinging, machine: excavator, radial_load_n: 13600},
     steps: {load.machine: pass}}
  - {name: Excavator bars 34.1 MPa, part: 202520GM, duty: {<<: *swinging, machine: excavator, radial_load_n: 13640},
     steps: {load.machine: reject}}
  - {name: Backhoe allows 34 MPa, part: 202520GM, duty: {<<: *swinging, machine: backhoe, radial_load_n: 13600},
     steps: {load.machine: pass}}
  - {name: Backhoe bars 34.1 MPa, part: 202520GM, duty: {<<: *swinging, machine: backhoe, radial_load_n: 13640},
     steps: {load.machine: reject}}
  - name: Loader linkage allows 34 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: loader linkage, radial_load_n: 13600}
    steps: {load.machine: pass}
  - name: Loader linkage bars 34.1 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: loader linkage, radial_load_n: 13640}
    steps: {load.machine: reject}
  - {name: Roller allows 48 MPa, part: 202520GM, duty: {<<: *swinging, machine: roller, radial_load_n: 19200},
     steps: {load.machine: pass}}
  - {name: Roller bars 48.1 MPa, part: 202520GM, duty: {<<: *swinging, machine: roller, radial_load_n: 19240},
     steps: {load.machine: reject}}
  - name: Bogie wheel pivot allows 48 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: bogie wheel pivot, radial_load_n: 19200}
    steps: {load.machine: pass}
  - name: Bogie wheel pivot bars 48.1 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: bogie wheel pivot, radial_load_n: 19240}
    steps: {load.machine: reject}
  - name: Track frame pivot allows 48 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: track frame pivot, radial_load_n: 19200}
    steps: {load.machine: pass}
  - name: Track frame pivot bars 48.1 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: track frame pivot, radial_load_n: 19240}
    steps: {load.machine: reject}
  - name: Steer cylinder allows 69 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: steer cylinder, radial_load_n: 27600}
    steps: {load.machine: pass}
  - name: Steer cylinder bars 69.1 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: steer cylinder, radial_load_n: 27640}
    steps: {load.machine: reject}
  - name: Control linkage allows 69 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: control linkage, radial_load_n: 27600}
    steps: {load.machine: pass}
  - name: Control linkage bars 69.1 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: control linkage, radial_load_n: 27640}
    steps: {load.machine: reject}
  - name: Dump cylinder allows 69 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: dump cylinder, radial_load_n: 27600}
    steps: {load.machine: pass}
  - name: Dump cylinder bars 69.1 MPa
    part: 202520GM
    duty: {<<: *swinging, machine: dump cylinder, radial_load_n: 27640}
    steps: {load.machine: reject}
  - name: A thin wall halves the design load
    part: 202420GM
    duty: {<<: *swinging, machine: excavator, radial_load_n: 6840}
    steps: {load.machine: reject}   # 17.1 MPa against 17
  - name: DU has no design load by machine
    part: 2020DU
    duty: {<<: *swinging, machine: excavator, radial_load_n: 20000}
    steps: {load.machine: absent}

  # Fatigue, in swings under a steady load. GGB DU handbook (2023), Table 4, with no interpolation.
  - {name: 20 MPa gives 1e8, part: 2020DU, duty: {<<: *swinging, radial_load_n: 8000}, values: {fatigue.movement: 1e8}}
  - {name: 20.1 MPa gives 1e7, part: 2020DU, duty: {<<: *swinging, radial_load_n: 8040},
     values: {fatigue.movement: 1e7}}
  - {name: 30 MPa gives 1e7, part: 2020DU, duty: {<<: *swinging, radial_load_n: 12000}, values: {fatigue.movement: 1e7}}
  - {name: 30.1 MPa gives 1e6, part: 2020DU, duty: {<<: *swinging, radial_load_n: 12040},
     values: {fatigue.movement: 1e6}}
  - {name: 44 MPa gives 1e6, part: 2020DU, duty: {<<: *swinging, radial_load_n: 17600}, values: {fatigue.movement: 1e6}}
  - {name: 44.1 MPa gives 1e5, part: 2020DU, duty: {<<: *swinging, radial_load_n: 17640},
     values: {fatigue.movement: 1e5}}
  - {name: 60 MPa gives 1e5, part: 2020DU, duty: {<<: *swinging, radial_load_n: 24000}, values: {fatigue.movement: 1e5}}
  - {name: 60.1 MPa gives 1e4, part: 2020DU, duty: {<<: *swinging, radial_load_n: 24040},
     values: {fatigue.movement: 1e4}}
  - {name: 80 MPa gives 1e4, part: 2020DU, duty: {<<: *swinging, radial_load_n: 32000}, values: {fatigue.movement: 1e4}}
  - {name: 80.1 MPa gives 8000, part: 2020DU, duty: {<<: *swinging, radial_load_n: 32040},
     values: {fatigue.movement: 8000}}
  - {name: 85 MPa gives 8000, part: 2020DU, duty: {<<: *swinging, radial_load_n: 34000},
     values: {fatigue.movement: 8000}}
  - {name: 85.1 MPa gives 6000, part: 2020DU, duty: {<<: *swinging, radial_load_n: 34040},
     values: {fatigue.movement: 6000}}
  - {name: 95 MPa gives 6000, part: 2020DU, duty: {<<: *swinging, radial_load_n: 38000},
     values: {fatigue.movement: 6000}}
  - {name: 95.1 MPa gives 4000, part: 2020DU, duty: {<<: *swinging, radial_load_n: 38040},
     values: {fatigue.movement: 4000}}
  - {name: 115 MPa gives 4000, part: 2020DU, duty: {<<: *swinging, radial_load_n: 46000},
     values: {fatigue.movement: 4000}}
  - {name: 115.1 MPa gives 2000, part: 2020DU, duty: {<<: *swinging, radial_load_n: 46040},
     values: {fatigue.movement: 2000}}
  - {name: 140 MPa gives 2000, part: 2020DU, duty: {<<: *swinging, radial_load_n: 56000},
     values: {fatigue.movement: 2000}}

  # Fatigue, in cycles of a changing load. GGB DU handbook (2023), Table 4, with no interpolation.
  - name: 10 MPa gives 1e8
    part: 2020DU
    duty:
      <<: &pulsing {motion: rotating, speed_rpm: 1, load_type: fluctuating}
      radial_load_n: 4000
    values: {fatigue.load: 1e8}
  - {name: 10.1 MPa gives 1e7, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 4040}, values: {fatigue.load: 1e7}}
  - {name: 15 MPa gives 1e7, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 6000}, values: {fatigue.load: 1e7}}
  - {name: 15.1 MPa gives 1e6, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 6040}, values: {fatigue.load: 1e6}}
  - {name: 22 MPa gives 1e6, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 8800}, values: {fatigue.load: 1e6}}
  - {name: 22.1 MPa gives 1e5, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 8840}, values: {fatigue.load: 1e5}}
  - {name: 30 MPa gives 1e5, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 12000}, values: {fatigue.load: 1e5}}
  - {name: 30.1 MPa gives 1e4, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 12040}, values: {fatigue.load: 1e4}}
  - {name: 40 MPa gives 1e4, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 16000}, values: {fatigue.load: 1e4}}
  - {name: 40.1 MPa gives 8000, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 16040}, values: {fatigue.load: 8000}}
  - {name: 42 MPa gives 8000, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 16800}, values: {fatigue.load: 8000}}
  - {name: 42.1 MPa gives 6000, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 16840}, values: {fatigue.load: 6000}}
  - {name: 46 MPa gives 6000, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 18400}, values: {fatigue.load: 6000}}
  - {name: 46.1 MPa gives 4000, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 18440}, values: {fatigue.load: 4000}}
  - {name: 50 MPa gives 4000, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 20000}, values: {fatigue.load: 4000}}
  - {name: 50.1 MPa gives 2000, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 20040}, values: {fatigue.load: 2000}}
  - {name: 60 MPa gives 2000, part: 2020DU, duty: {<<: *pulsing, radial_load_n: 24000}, values: {fatigue.load: 2000}}

  # Fatigue ends the life where it comes before wear.
  - name: Swings at 70 MPa tire DP4 before it wears
    part: 2020DP4
    duty: {<<: *swinging, radial_load_n: 28000, amplitude_deg: 2}
    steps: {fatigue.load: absent}
    life_h: 16.67   # 1e4 / (60 × 10)
  - name: Load cycles count at their own rate
    part: 2020DU
    duty: {<<: *pulsing, radial_load_n: 10000, load_cycles_per_min: 100}
    steps: {fatigue.movement: absent}
    life_h: 16.67   # 1e5 / (60 × 100)
  - name: With no rate given, there is one load cycle a revolution
    part: 2020DU
    duty: {<<: *pulsing, radial_load_n: 14000}
    life_h: 166.7   # 1e4 / (60 × 1)
  - name: A load that changes now and then does not spare the lining its swings
    part: 2020DU
    duty: {<<: *swinging, radial_load_n: 20000, amplitude_deg: 2, load_type: fluctuating, load_cycles_per_min: 0.01}
    life_h: 166.7   # 50 MPa stands 1e5 swings even when steady: 1e5 / (60 × 10)
  - name: Steady rotation does not tire the lining
    part: 2020DU
    duty: {<<: *creeping, radial_load_n: 28000}
    steps: {fatigue.movement: absent, fatigue.load: absent}
  - name: An alternating load tires a lining at rest
    part: 2020DU
    duty: {motion: static, radial_load_n: 10000, load_type: alternating, load_cycles_per_min: 10}
    steps: {fatigue.at-rest: info, fatigue.at-rest-uncounted: absent}
    life_h: 166.7   # 25 MPa stands 1e5 cycles: 1e5 / (60 × 10)
  - name: Without its rate, that is only a caution
    part: 2020DU
    duty: {motion: static, radial_load_n: 10000, load_type: alternating}
    steps: {fatigue.at-rest: absent, fatigue.at-rest-uncounted: caution}
    life_h: none
  - name: Strokes at 20 MPa do not tire the lining
    part: 2020DU
    duty: {motion: linear, stroke_mm: 5, cycles_per_min: 1, radial_load_n: 8000}
    steps: {fatigue.strokes-uncounted: absent}
  - name: Strokes at 20.1 MPa may
    part: 2020DU
    duty: {motion: linear, stroke_mm: 5, cycles_per_min: 1, radial_load_n: 8040}
    steps: {fatigue.strokes-uncounted: caution}

  # Past 140 MPa, a steel back may still move slowly and now and then.
  - name: Slow, intermittent movement goes to review
    part: 3030DU
    duty: &creeping {motion: oscillating, amplitude_deg: 10, cycles_per_min: 0.1, intermittent: true, radial_load_n: 180000}
    verdict: review
    steps: {load.creeping: review, load.limit: absent}
  - name: Up to the static limit
    part: 3030DU
    duty: {<<: *creeping, radial_load_n: 226000}
    steps: {load.static: reject}
  - name: Not on a bronze back
    part: 3030DUB
    duty: *creeping
    steps: {load.limit: reject}
  - name: Nor continuously
    part: 3030DU
    duty: {<<: *creeping, intermittent: false}
    steps: {load.limit: reject}
  - name: Nor past 5 mm/s
    part: 3030DU
    duty: {<<: *creeping, cycles_per_min: 30}
    steps: {load.limit: reject}
  - name: It lasts no longer than at 140 MPa
    part: 3030DU
    duty: {<<: *creeping, required_life_h: 340}
    verdict: rejected   # 2000 swings take 333 h
  - name: At rest the lining keeps its shape up to 140 MPa
    part: 3030DP4
    duty: {motion: static, radial_load_n: 126000}
    verdict: suitable
  - name: And may take a set above
    part: 3030DP4
    duty: {motion: static, radial_load_n: 126100}
    verdict: caution
    steps: {load.deforming-peak: caution}

  # Where the fatigue table ends, or is borrowed, it cannot reject.
  - name: Below its last load, 1e8 cycles are a floor
    part: 3030DU
    duty: &whirling {motion: rotating, speed_rpm: 1000, radial_load_n: 30, load_type: rotating, required_life_h: 3000}
    verdict: review
    life_h: 1667
  - name: Wear still rejects
    part: 3030DU
    duty: {<<: *whirling, required_life_h: 30000}
    verdict: rejected   # 1230 / 0.05253 − 200 = 23,215 h
  - name: At rest a miss goes to review
    part: 3030DU
    duty: {motion: static, radial_load_n: 36000, load_type: alternating, load_cycles_per_min: 10, required_life_h: 100}
    verdict: review
    life_h: 16.67
  - name: A changing load does not lift the caution on strokes
    part: 3030DU
    duty: {motion: linear, stroke_mm: 5, cycles_per_min: 1, radial_load_n: 20000, load_type: alternating}
    steps: {fatigue.strokes-uncounted: caution}
  - name: A small, fast swing may fret
    part: 3030DP4
    duty: {motion: oscillating, amplitude_deg: 0.5, cycles_per_min: 600, radial_load_n: 900}
    steps: {fatigue.fretting: info}

  # Tape.
  - name: Bonded tape bears 69 MPa near rest
    part: MULTIFIL-1.14x305
    duty: &inching {motion: linear, stroke_mm: 20, cycles_per_min: 3, pad_length_mm: 50, pad_width_mm: 20, radial_load_n: 69000}
    verdict: suitable
    steps: {load.tape-near-rest: pass, load.dynamic: absent}
  - name: And no more
    part: MULTIFIL-1.14x305
    duty: {<<: *inching, radial_load_n: 69100}
    steps: {load.tape-near-rest: reject}
  - name: At 5 mm/s it bears 35 MPa
    part: MULTIFIL-1.14x305
    duty: {<<: *inching, stroke_mm: 50, radial_load_n: 36000}
    steps: {load.dynamic: reject}
  - name: A machine's design load is not meant for a tape liner
    part: 303530GF
    duty: {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, radial_load_n: 9000, machine: control linkage}
    verdict: caution
    steps: {load.machine-tape-liner: caution}

  # A grade with no life formula does not outlast those with one.
  - name: HPM under a changing load of 103 MPa
    part: HPM 30x35x30
    duty: &unrated {motion: oscillating, amplitude_deg: 5, cycles_per_min: 1, shaft_hardness_hrc: 55, load_type: alternating, radial_load_n: 92700}
    verdict: suitable
    steps: {load.changing-at-most: pass}
  - name: Above that it is rejected, as GAR-MAX is
    part: HPM 30x35x30
    duty: {<<: *unrated, radial_load_n: 92800}
    verdict: rejected
