# Tests of speed.yaml. A 20 mm shaft slides at π × 20 / 60,000 = 0.001047 m/s for each rpm. The 20 × 20 mm bushes have
# 400 mm² under load.
format: 1
tests:
  # Sliding speed. GGB DU handbook (2023), Table 5; GGB DP4 handbook (2025), Table 9; GGB fiber composite handbook
  # (2025), Tables 2 and 7.
  - name: The sliding speed is π D N / 60,000
    part: 2020DU
    duty: &turning {motion: rotating, radial_load_n: 2000, speed_rpm: 50}
    steps: {pv.intermittent: absent, pv.in-oil: absent}
    values: {formula.sliding-speed: 0.05236, pv.max: 0.2618}   # π × 20 × 50 / 60,000; PV is 5 MPa times that
  - {name: DU may run at 2387 rpm, part: 2020DU, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 2387},
     steps: {speed.metal-polymer: pass}}   # 2.4997 m/s against 2.5
  - {name: DU is too fast at 2388 rpm, part: 2020DU, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 2388},
     steps: {speed.metal-polymer: review}}   # 2.5007 m/s against 2.5
  - {name: DP4 may run at 2387 rpm, part: 2020DP4, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 2387},
     steps: {speed.metal-polymer: pass}}   # 2.4997 m/s against 2.5
  - {name: DP4 is too fast at 2388 rpm, part: 2020DP4, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 2388},
     steps: {speed.metal-polymer: review}}   # 2.5007 m/s against 2.5
  - {name: GAR-MAX may run at 124 rpm, part: 202520GM, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 124},
     steps: {speed.fiber: pass}}   # 0.12985 m/s against 0.13
  - {name: GAR-MAX is too fast at 125 rpm, part: 202520GM, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 125},
     steps: {speed.fiber: reject}}   # 0.1309 m/s against 0.13
  - {name: HSG may run at 124 rpm, part: 202520HSG, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 124},
     steps: {speed.fiber: pass}}   # 0.12985 m/s against 0.13
  - {name: HSG is too fast at 125 rpm, part: 202520HSG, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 125},
     steps: {speed.fiber: reject}}   # 0.1309 m/s against 0.13
  - {name: MLG may run at 124 rpm, part: 202520MLG, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 124},
     steps: {speed.fiber: pass}}   # 0.12985 m/s against 0.13
  - {name: MLG is too fast at 125 rpm, part: 202520MLG, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 125},
     steps: {speed.fiber: reject}}   # 0.1309 m/s against 0.13
  - name: HPM may run at 124 rpm
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *turning, radial_load_n: 10, speed_rpm: 124}
    steps: {speed.fiber: pass}   # 0.12985 m/s against 0.13
  - {name: HPM is too fast at 125 rpm, part: *hpm, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 125},
     steps: {speed.fiber: reject}}   # 0.1309 m/s against 0.13
  - name: HPMB may run at 124 rpm
    part: &hpmb {material: HPMB, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *turning, radial_load_n: 10, speed_rpm: 124}
    steps: {speed.fiber: pass}   # 0.12985 m/s against 0.13
  - {name: HPMB is too fast at 125 rpm, part: *hpmb, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 125},
     steps: {speed.fiber: reject}}   # 0.1309 m/s against 0.13
  - {name: GAR-FIL may run at 2387 rpm, part: 202520GF, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 2387},
     steps: {speed.fiber: pass}}   # 2.4997 m/s against 2.5
  - {name: GAR-FIL is too fast at 2388 rpm, part: 202520GF, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 2388},
     steps: {speed.fiber: reject}}   # 2.5007 m/s against 2.5
  - name: HPF may run at 2387 rpm
    part: &hpf {material: HPF, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *turning, radial_load_n: 10, speed_rpm: 2387}
    steps: {speed.fiber: pass}   # 2.4997 m/s against 2.5
  - {name: HPF is too fast at 2388 rpm, part: *hpf, duty: {<<: *turning, radial_load_n: 10, speed_rpm: 2388},
     steps: {speed.fiber: reject}}   # 2.5007 m/s against 2.5
  - name: GAR-MAX may run at 23 rpm under a rotating load
    part: 202520GM
    duty: {<<: *turning, radial_load_n: 10, speed_rpm: 23, load_type: rotating}
    steps: {speed.wound-rotating-load: pass}   # 0.024086 m/s against 0.025
  - name: GAR-MAX is too fast at 24 rpm under a rotating load
    part: 202520GM
    duty: {<<: *turning, radial_load_n: 10, speed_rpm: 24, load_type: rotating}
    steps: {speed.wound-rotating-load: review}   # 0.025133 m/s against 0.025
  - name: GAR-FIL may run at 119 rpm under a rotating load
    part: 202520GF
    duty: {<<: *turning, radial_load_n: 10, speed_rpm: 119, load_type: rotating}
    steps: {speed.tape-rotating-load: pass}   # 0.12462 m/s against 0.125
  - name: GAR-FIL is too fast at 120 rpm under a rotating load
    part: 202520GF
    duty: {<<: *turning, radial_load_n: 10, speed_rpm: 120, load_type: rotating}
    steps: {speed.tape-rotating-load: review}   # 0.12566 m/s against 0.125
  - name: MEGALIFE-XT may run at 530 rpm
    part: MWXTM1224-15
    duty:
      <<: &thrust {motion: rotating, axial_load_n: 2000, speed_rpm: 20}
      axial_load_n: 10
      speed_rpm: 530
    steps: {speed.fiber: pass}   # π × 18 × 530 / 60,000 = 0.4995 m/s against 0.5
  - name: MEGALIFE-XT is too fast at 531 rpm
    part: MWXTM1224-15
    duty: {<<: *thrust, axial_load_n: 10, speed_rpm: 531}
    steps: {speed.fiber: reject}
  - name: A fiber bush on a sliding rod goes to review
    part: 202520GM
    duty: &sliding {motion: linear, radial_load_n: 2000, stroke_mm: 50, cycles_per_min: 30}
    steps: {speed.fiber-linear: review}
    values: {formula.sliding-speed: 0.05}   # 2 × 50 × 30 / 60,000
  - name: A turning one under a steady load does not
    part: 202520GM
    duty: *turning
    steps: {speed.fiber-linear: absent, speed.wound-rotating-load: absent}
  - name: Tape is made for sliding
    part: MULTIFIL-0.76x305
    duty: &pad {motion: linear, radial_load_n: 2000, stroke_mm: 50, cycles_per_min: 30, pad_length_mm: 50,
                 pad_width_mm: 20}
    steps: {speed.fiber-linear: absent}

  # PV. At 50 rpm, each 1,000 N gives 2.5 MPa × 0.05236 m/s = 0.1309 MPa·m/s.
  - {name: DU meets PV 1.8 at 13750 N, part: 2020DU, duty: {<<: *turning, radial_load_n: 13750}, steps: {pv.max: pass}}
  - {name: DU misses PV 1.8 at 13760 N, part: 2020DU, duty: {<<: *turning, radial_load_n: 13760},
     steps: {pv.max: reject}}
  - {name: DP4 meets PV 0.5 at 3810 N, part: 2020DP4, duty: {<<: *turning, radial_load_n: 3810}, steps: {pv.max: pass}}
  - {name: DP4 misses PV 0.5 at 3820 N, part: 2020DP4, duty: {<<: *turning, radial_load_n: 3820},
     steps: {pv.max: reject}}
  - name: Intermittent DU meets PV 3.6 at 27500 N
    part: 2020DU
    duty: {<<: *turning, radial_load_n: 27500, intermittent: true}
    steps: {pv.max: pass}
    values: {pv.intermittent: 3.6}
  - name: Intermittent DU misses PV 3.6 at 27510 N
    part: 2020DU
    duty: {<<: *turning, radial_load_n: 27510, intermittent: true}
    steps: {pv.max: reject}
  - name: Intermittent DP4 meets PV 1.0 at 7630 N
    part: 2020DP4
    duty: {<<: *turning, radial_load_n: 7630, intermittent: true}
    steps: {pv.max: pass}
    values: {pv.intermittent: 1}
  - name: Intermittent DP4 misses PV 1.0 at 7640 N
    part: 2020DP4
    duty: {<<: *turning, radial_load_n: 7640, intermittent: true}
    steps: {pv.max: reject}
  - {name: Oiled DU meets PV 1.8 at 13750 N, part: 2020DU, duty: {<<: *turning, radial_load_n: 13750, lubrication: oil},
     steps: {pv.in-oil: pass, pv.max: absent}}
  - name: Oiled DU misses PV 1.8 at 13760 N
    part: 2020DU
    duty: {<<: *turning, radial_load_n: 13760, lubrication: oil}
    steps: {pv.in-oil: review}
  - {name: GAR-MAX meets PV 1.05 at 8020 N, part: 202520GM, duty: {<<: *turning, radial_load_n: 8020},
     steps: {pv.max: pass}}
  - {name: GAR-MAX misses PV 1.05 at 8030 N, part: 202520GM, duty: {<<: *turning, radial_load_n: 8030},
     steps: {pv.max: reject}}
  - {name: HSG meets PV 1.05 at 8020 N, part: 202520HSG, duty: {<<: *turning, radial_load_n: 8020},
     steps: {pv.max: pass}}
  - {name: HSG misses PV 1.05 at 8030 N, part: 202520HSG, duty: {<<: *turning, radial_load_n: 8030},
     steps: {pv.max: reject}}
  - {name: MLG meets PV 1.05 at 8020 N, part: 202520MLG, duty: {<<: *turning, radial_load_n: 8020},
     steps: {pv.max: pass}}
  - {name: MLG misses PV 1.05 at 8030 N, part: 202520MLG, duty: {<<: *turning, radial_load_n: 8030},
     steps: {pv.max: reject}}
  - {name: GAR-FIL meets PV 1.23 at 9390 N, part: 202520GF, duty: {<<: *turning, radial_load_n: 9390},
     steps: {pv.max: pass}}
  - {name: GAR-FIL misses PV 1.23 at 9400 N, part: 202520GF, duty: {<<: *turning, radial_load_n: 9400},
     steps: {pv.max: reject}}
  - {name: HPM meets PV 1.23 at 9390 N, part: *hpm, duty: {<<: *turning, radial_load_n: 9390}, steps: {pv.max: pass}}
  - {name: HPM misses PV 1.23 at 9400 N, part: *hpm, duty: {<<: *turning, radial_load_n: 9400}, steps: {pv.max: reject}}
  - {name: HPMB meets PV 1.23 at 9390 N, part: *hpmb, duty: {<<: *turning, radial_load_n: 9390}, steps: {pv.max: pass}}
  - {name: HPMB misses PV 1.23 at 9400 N, part: *hpmb, duty: {<<: *turning, radial_load_n: 9400},
     steps: {pv.max: reject}}
  - {name: HPF meets PV 1.23 at 9390 N, part: *hpf, duty: {<<: *turning, radial_load_n: 9390}, steps: {pv.max: pass}}
  - {name: HPF misses PV 1.23 at 9400 N, part: *hpf, duty: {<<: *turning, radial_load_n: 9400}, steps: {pv.max: reject}}
  - name: Rests earn a fiber bush no more PV
    part: 202520GM
    duty: {<<: *turning, radial_load_n: 8030, intermittent: true}
    steps: {pv.max: reject, pv.intermittent: absent}
  - name: A liquid of unknown viscosity earns DU no more PV
    part: 2020DU
    duty: {<<: *turning, radial_load_n: 13760, lubrication: process_fluid, chemicals: [acetone]}
    steps: {pv.max: reject}

  # GGB fiber composite handbook (2025), 4.5 and 4.12.
  - name: GAR-FIL keeps its full PV up to 0.25 m/s
    part: 202520GF
    duty: {<<: *turning, radial_load_n: 1000, speed_rpm: 238}
    steps: {pv.tape-at-speed: absent, pv.max: pass}   # 0.2492 m/s
  - name: Just above that it meets PV 0.3 at 475 N
    part: 202520GF
    duty: {<<: *turning, radial_load_n: 475, speed_rpm: 240}
    steps: {pv.tape-at-speed: pass}   # 1.1875 × 0.2513 = 0.2985
  - name: It misses PV 0.3 at 480 N
    part: 202520GF
    duty: {<<: *turning, radial_load_n: 480, speed_rpm: 240}
    steps: {pv.tape-at-speed: reject}   # 1.2 × 0.2513 = 0.3016
  - name: MULTIFIL is at its best up to PV 0.18
    part: MULTIFIL-0.76x305
    duty: {<<: *pad, radial_load_n: 3590}
    steps: {pv.plain-tape-best: pass}   # 3.59 × 0.05 = 0.1795
  - name: Above that it gets a caution
    part: MULTIFIL-0.76x305
    duty: {<<: *pad, radial_load_n: 3610}
    steps: {pv.plain-tape-best: caution}
  - name: MULTIFIL meets PV 0.32 at 6390 N
    part: MULTIFIL-0.76x305
    duty: {<<: *pad, radial_load_n: 6390}
    steps: {pv.max: pass}   # 6.39 × 0.05 = 0.3195
  - name: MULTIFIL misses PV 0.32 at 6410 N
    part: MULTIFIL-0.76x305
    duty: {<<: *pad, radial_load_n: 6410}
    steps: {pv.max: reject}

  # On a full film. U = π × 20 × N / 60,000 reaches 10 m/s at 9,549 rpm.
  - name: A film at 9.99 m/s is rated
    part: 2020DU
    duty: &film {motion: rotating, speed_rpm: 9540, radial_load_n: 100, lubrication: oil, lubricant: ISO VG 46}
    steps: {speed.on-a-film: pass}
  - {name: A film at 10.01 m/s is not, part: 2020DU, duty: {<<: *film, speed_rpm: 9560}, steps: {speed.on-a-film: review}}

  # A dry limit does not reject in a lubricant. 303530GF at 200 rpm slides at 0.314 m/s.
  - name: GAR-FIL in oil within the dry limit
    part: 303530GF
    duty: &bathed {motion: rotating, speed_rpm: 200, radial_load_n: 850, lubrication: oil}
    verdict: suitable
    steps: {pv.tape-at-speed-in-liquid: pass}
  - name: Past it
    part: 303530GF
    duty: {<<: *bathed, radial_load_n: 870}
    verdict: review
    steps: {pv.tape-at-speed: absent}
  - name: Past its general limit
    part: 303530GF
    duty: {<<: *bathed, radial_load_n: 3600}
    steps: {pv.max: reject}
  - name: Lubricated tape within its limit
    part: MULTIFIL-1.14x305
    duty: &ways {motion: linear, stroke_mm: 300, cycles_per_min: 10, pad_length_mm: 50, pad_width_mm: 20, radial_load_n: 3100, lubrication: oil}
    steps: {pv.plain-tape-lubricated: pass, pv.plain-tape-wear: info}
    values: {friction.tape-lubricated: [0.05, 0.25]}
  - name: Lubricated tape past it
    part: MULTIFIL-1.14x305
    duty: {<<: *ways, radial_load_n: 3300}
    verdict: review
  - name: Three times past it
    part: MULTIFIL-1.14x305
    duty: {<<: *ways, radial_load_n: 10600}
    steps: {pv.plain-tape-far: reject}
  - name: Dry tape past it
    part: MULTIFIL-1.14x305
    duty: {<<: *ways, radial_load_n: 3300, lubrication: dry}
    verdict: rejected
    values: {friction.tape-dry: [0.07, 0.25]}
  - name: Not even a film is rated past 30 m/s
    part: 3030DP4
    duty: {motion: rotating, speed_rpm: 19200, radial_load_n: 100, lubrication: oil, lubricant: VG 32}
    steps: {speed.far-past-a-film: reject}
