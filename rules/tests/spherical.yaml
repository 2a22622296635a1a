# Tests of spherical.yaml, from the IKO spherical bushings catalog. GE30ES and GE30EC have dk = 40.7 mm and Cd =
# 71,800 N. Steel on steel lasts G = 318,000 b1 b2 b3 / (√dk β) × (Cdt / P)² swings, here at the low end of b3.
format: 1
tests:
  - name: Pressure and speed follow formulas 3 and 4
    part: GE30ES
    duty: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
    # 100 × 4000 / 71800; 5.82e-4 × 40.7 × 30 × 10 mm/s
    steps: {spherical.axial-factor: absent, spherical.rotation: absent, spherical.sliding-distance: absent}
    values: {spherical.swing: 30, formula.specific-load: 5.571, formula.sliding-speed: 0.007106}
  - name: Steel under a steady load, never regreased
    part: GE30ES
    duty: *swinging
    steps: {spherical.steel-alternating-load: absent, spherical.regreased: absent}
    values: {spherical.steel-constant-load: 1, spherical.not-regreased: 1}
    life_cycles: 149300   # 318000 × 1 × 1 × 0.2789 / (√40.7 × 30) × (71800 / 4000)²
  - name: An alternating load earns b1 = 5
    part: GE30ES
    duty: {<<: *swinging, load_type: alternating}
    steps: {spherical.steel-constant-load: absent}
    values: {spherical.steel-alternating-load: 5}
    life_cycles: 746600   # 318000 × 5 × 1 × 0.2789 / (√40.7 × 30) × (71800 / 4000)²
  - name: A fluctuating load does not
    part: GE30ES
    duty: {<<: *swinging, load_type: fluctuating}
    values: {spherical.steel-constant-load: 1}
  - name: A rotating load does not
    part: GE30ES
    duty: {<<: *swinging, load_type: rotating}
    values: {spherical.steel-constant-load: 1}
  - name: Regular greasing earns b2 = 15
    part: GE30ES
    duty: {<<: *swinging, lubrication: grease, regreased: true}
    steps: {spherical.not-regreased: absent, spherical.regreased-from-outside: absent}
    values: {spherical.regreased: 15}
    life_cycles: 2240000   # 318000 × 1 × 15 × 0.2789 / (√40.7 × 30) × (71800 / 4000)²
  - name: With no oil hole, b2 is a band
    part: GE12E
    duty: {<<: *swinging, radial_load_n: 2000, lubrication: grease, regreased: true}
    steps: {spherical.regreased: absent}
    values: {spherical.regreased-from-outside: [1, 15]}
    life_cycles: 28810   # 318000 × 1 × 1 × 0.3 / (√18 × 30) × (12400 / 2000)²
  - name: Heat lowers Cdt
    part: GE30ES
    duty: {<<: *swinging, temperature_c: 160}
    life_cycles: 73170   # 318000 × 1 × 1 × 0.2789 / (√40.7 × 30) × (50260 / 4000)²
  - name: An axial load raises P
    part: GE30ES
    duty: {<<: *swinging, axial_load_n: 1000}
    values: {formula.equivalent-load: 6500}   # 4000 + 2.5 × 1000
    life_cycles: 56550   # 318000 × 1 × 1 × 0.2789 / (√40.7 × 30) × (71800 / 6500)²
  - name: Every factor at once, with the caller's b3
    part: GE30ES
    duty: {<<: *swinging, axial_load_n: 2000, load_type: alternating, temperature_c: 170, lubrication: grease,
           regreased: true, overrides: {b3: 0.8}}
    life_cycles: 1285000   # 318000 × 5 × 15 × 0.8 / (√40.7 × 30) × (50260 / 14000)²
  - name: A swing under 5° counts as 5°
    part: GE30ES
    duty: {<<: *swinging, amplitude_deg: 4.9}
    values: {spherical.swing: 5}
    life_cycles: 963600   # 318000 × 1 × 1 × 0.3 / (√40.7 × 5) × (71800 / 4000)²
  - name: A swing over 5° counts as it is
    part: GE30ES
    duty: {<<: *swinging, amplitude_deg: 5.1}
    values: {spherical.swing: 5.1}
  - name: Rotation counts as 90°
    part: GE30ES
    duty: {motion: rotating, radial_load_n: 4000, speed_rpm: 20}
    steps: {spherical.swing: absent}
    values: {spherical.rotation: 90}
    life_cycles: 14490   # 318000 × 1 × 1 × 0.08119 / (√40.7 × 90) × (71800 / 4000)²

  # b3 is our band. Each cycle a minute slides at 0.7106 mm/s.
  - name: b3 at 5 mm/s
    part: GE30ES
    duty: {<<: *swinging, cycles_per_min: 7}
    values: {spherical.speed-factor: [0.3, 1]}
  - name: b3 at 25 mm/s
    part: GE30ES
    duty: {<<: *swinging, cycles_per_min: 35.18}
    values: {spherical.speed-factor: [0.1, 1]}
  - name: b3 at 100 mm/s, the highest speed that passes
    part: GE30ES
    duty: {<<: *swinging, radial_load_n: 1000, cycles_per_min: 140.7}
    steps: {spherical.speed: pass}
    values: {spherical.speed-factor: [0.02, 1]}
  - name: A higher speed goes to review
    part: GE30ES
    duty: {<<: *swinging, radial_load_n: 1000, cycles_per_min: 141}
    steps: {spherical.speed: review}
  - name: pV just under 400 N/mm² mm/s passes
    part: GE30ES
    duty: {<<: *swinging, radial_load_n: 20200, cycles_per_min: 20}
    steps: {spherical.pv: pass}   # 28.13 × 14.21 = 399.8
  - name: Just over, it goes to review
    part: GE30ES
    duty: {<<: *swinging, radial_load_n: 20250, cycles_per_min: 20}
    steps: {spherical.pv: review}

  # The PTFE type: G = 16.67 b1 S f / V.
  - name: S is an assumed band, and the distance needed is given too
    part: GE30EC
    duty: {<<: *swinging, required_life_h: 2000}
    verdict: caution
    steps: {life.required: caution, spherical.speed-factor: absent}
    # 2000 × 60 × 7.106 / 16.67 m; at 5.571 MPa, 310 × (125 / 310) ^ log2(5.571 / 5) km and 1600 × (680 / 1600) ^ the same
    values: {formula.distance-needed: 51150, spherical.sliding-distance: [269040, 1400000]}
    life_h: 10519   # 16.67 × 269040 / 7.106 / 60
  - name: The caller's S gives a life
    part: GE30EC
    duty: {<<: *swinging, overrides: {S: 100000}}
    steps: {spherical.ptfe-changing-load: absent}
    values: {spherical.ptfe-constant-load: 1, spherical.sliding-distance: 100000}
    life_cycles: 2346000   # 16.67 × 1 × 100000 × 10 / 7.106
  - name: A changing load leaves a fifth of it
    part: GE30EC
    duty: {<<: *swinging, load_type: fluctuating, overrides: {S: 100000}}
    steps: {spherical.ptfe-constant-load: absent, spherical.ptfe-changing-load: caution}
    values: {spherical.ptfe-changing-load: 0.2}
    life_cycles: 469200   # 16.67 × 0.2 × 100000 × 10 / 7.106
  - name: The PTFE type in rotation
    part: GE30EC
    duty: {motion: rotating, radial_load_n: 4000, speed_rpm: 20, overrides: {S: 50000}}
    life_cycles: 391000   # 16.67 × 1 × 50000 × 20 / 42.64

  # Y by Fa / Fr, Table 11. Between columns it is interpolated.
  - {name: Steel at 0.1, part: GE30ES, duty: {<<: *swinging, axial_load_n: 400}, values: {spherical.axial-factor: 1}}
  - {name: Steel at 0.15, part: GE30ES, duty: {<<: *swinging, axial_load_n: 600}, values: {spherical.axial-factor: 1.5}}
  - {name: Steel at 0.2, part: GE30ES, duty: {<<: *swinging, axial_load_n: 800}, values: {spherical.axial-factor: 2}}
  - {name: Steel at 0.25, part: GE30ES, duty: {<<: *swinging, axial_load_n: 1000}, values: {spherical.axial-factor: 2.5}}
  - {name: Steel at 0.3, part: GE30ES, duty: {<<: *swinging, axial_load_n: 1200}, values: {spherical.axial-factor: 3}}
  - {name: Steel at 0.35, part: GE30ES, duty: {<<: *swinging, axial_load_n: 1400}, values: {spherical.axial-factor: 3.5}}
  - {name: Steel at 0.4, part: GE30ES, duty: {<<: *swinging, axial_load_n: 1600}, values: {spherical.axial-factor: 4}}
  - {name: Steel at 0.45, part: GE30ES, duty: {<<: *swinging, axial_load_n: 1800}, values: {spherical.axial-factor: 4.5}}
  - {name: Steel at 0.5, part: GE30ES, duty: {<<: *swinging, axial_load_n: 2000},
     steps: {spherical.steel-axial-share: pass}, values: {spherical.axial-factor: 5}}
  - {name: Steel is unusable at 0.501, part: GE30ES, duty: {<<: *swinging, axial_load_n: 2004},
     steps: {spherical.steel-axial-share: reject}, verdict: rejected}
  - {name: PTFE at 0.1, part: GE30EC, duty: {<<: *swinging, axial_load_n: 400}, values: {spherical.axial-factor: 1}}
  - {name: PTFE at 0.15, part: GE30EC, duty: {<<: *swinging, axial_load_n: 600}, values: {spherical.axial-factor: 1.5}}
  - {name: PTFE at 0.2, part: GE30EC, duty: {<<: *swinging, axial_load_n: 800}, values: {spherical.axial-factor: 2}}
  - {name: PTFE at 0.25, part: GE30EC, duty: {<<: *swinging, axial_load_n: 1000}, values: {spherical.axial-factor: 2.5}}
  - {name: PTFE at 0.3, part: GE30EC, duty: {<<: *swinging, axial_load_n: 1200},
     steps: {spherical.ptfe-axial-share: pass}, values: {spherical.axial-factor: 3}}
  - {name: PTFE is unusable at 0.301, part: GE30EC, duty: {<<: *swinging, axial_load_n: 1204},
     steps: {spherical.ptfe-axial-share: reject}, verdict: rejected}

  # Capacities, and the guide of Table 9.
  - name: Steel carries Cs
    part: GE30ES
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      radial_load_n: 430990
    steps: {spherical.static-capacity: pass}
  - {name: Steel fails past Cs, part: GE30ES, duty: {<<: *resting, radial_load_n: 431010},
     steps: {spherical.static-capacity: reject}}
  - {name: Steel carries Cd in movement, part: GE30ES, duty: {<<: *swinging, radial_load_n: 71790},
     steps: {spherical.dynamic-capacity: pass}}
  - {name: Steel fails past Cd, part: GE30ES, duty: {<<: *swinging, radial_load_n: 71810},
     steps: {spherical.dynamic-capacity: reject}}
  - {name: Hot PTFE carries 0.55 Cd, part: GE30EC, duty: {<<: *swinging, temperature_c: 130, radial_load_n: 39480},
     steps: {spherical.dynamic-capacity: pass}}
  - {name: Hot PTFE fails past 0.55 Cd, part: GE30EC, duty: {<<: *swinging, temperature_c: 130, radial_load_n: 39500},
     steps: {spherical.dynamic-capacity: reject}}
  - {name: Steel may carry 0.3 Cd steady, part: GE30ES, duty: {<<: *swinging, radial_load_n: 21530},
     steps: {spherical.load-guide: pass}}
  - {name: More goes to review, part: GE30ES, duty: {<<: *swinging, radial_load_n: 21550},
     steps: {spherical.load-guide: review}}
  - name: Steel may carry 0.6 Cd alternating
    part: GE30ES
    duty: {<<: *swinging, load_type: alternating, radial_load_n: 43070}
    steps: {spherical.load-guide: pass}
  - name: More goes to review when alternating
    part: GE30ES
    duty: {<<: *swinging, load_type: alternating, radial_load_n: 43090}
    steps: {spherical.load-guide: review}
  - {name: PTFE may carry Cd steady, part: GE30EC, duty: {<<: *swinging, radial_load_n: 71790},
     steps: {spherical.load-guide: pass}}
  - {name: PTFE past Cd misses the guide, part: GE30EC, duty: {<<: *swinging, radial_load_n: 71810},
     steps: {spherical.load-guide: review}}
  - name: PTFE may carry 0.5 Cd alternating
    part: GE30EC
    duty: {<<: *swinging, load_type: alternating, radial_load_n: 35890}
    steps: {spherical.load-guide: pass}
  - name: PTFE past 0.5 Cd goes to review
    part: GE30EC
    duty: {<<: *swinging, load_type: alternating, radial_load_n: 35910}
    steps: {spherical.load-guide: review}
  - name: PTFE carries a peak just under 2.5 Cd
    part: GE30EC
    duty: {<<: *swinging, peak_load_n: 178500}
    steps: {spherical.static-capacity: pass}   # Cs = 179,500 N
  - name: PTFE fails under a peak just over
    part: GE30EC
    duty: {<<: *swinging, peak_load_n: 180500}
    steps: {spherical.static-capacity: reject}
  - name: At rest only Cs counts
    part: GE30ES
    duty: {<<: *resting, radial_load_n: 100000}
    steps: {spherical.dynamic-capacity: absent, spherical.load-guide: absent, spherical.speed: absent,
            spherical.pv: absent}

  # Peaks, and loads that change.
  - name: A peak in movement may reach Cdt
    part: GE30ES
    duty: &greased_link {<<: *swinging, lubrication: grease, regreased: true, peak_load_n: 71800}
    steps: {spherical.peak-in-movement: pass}
  - name: A higher one goes to review
    part: GE30ES
    duty: {<<: *greased_link, peak_load_n: 71900}
    verdict: review
    steps: {spherical.peak-in-movement: review}
  - name: A load that seldom reverses may not earn b1 = 5, nor the higher guide
    part: GE30ES
    duty: {<<: *swinging, radial_load_n: 22000, load_type: alternating, load_cycles_per_min: 0.9}
    steps: {spherical.load-guide: review}
    values: {spherical.steel-alternating-load: [1, 5]}
  - name: Formula 2 is only assumed under a changing load
    part: GE30ES
    duty: {<<: *swinging, axial_load_n: 400, load_type: fluctuating}
    steps: {spherical.axial-with-changing-load: caution}
  - name: A load cycle a second is slow for PTFE
    part: GE30EC
    duty: &reversing {<<: *swinging, load_type: alternating, load_cycles_per_min: 60}
    verdict: caution
    life_h: 2104   # 0.2 × 10519
  - name: A faster one has no life
    part: GE30EC
    duty: {<<: *reversing, load_cycles_per_min: 61}
    verdict: review
    steps: {spherical.ptfe-fast-load: review}
    life_h: none
  - name: At rest PTFE bears Cd
    part: GE30EC
    duty: {motion: static, radial_load_n: 71800, shaft_hardness_hrc: 60}
    verdict: suitable
  - name: More relies on an assumed Cs
    part: GE30EC
    duty: {motion: static, radial_load_n: 72000, shaft_hardness_hrc: 60}
    verdict: caution
    steps: {spherical.ptfe-static-assumed: caution}

  # Three times past the edge of the pV diagram.
  - name: 0.298 m/s goes to review
    part: GE30EC
    duty: &racing {motion: rotating, speed_rpm: 140, radial_load_n: 700}
    verdict: review
  - name: 0.301 m/s is rejected
    part: GE30EC
    duty: {<<: *racing, speed_rpm: 141}
    verdict: rejected
    steps: {spherical.far-past-the-diagram: reject}
  - name: So is a pV of 1.25
    part: GE30EC
    duty: {<<: *racing, radial_load_n: 3000}
    verdict: rejected
