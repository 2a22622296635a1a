# Tests of dirt-and-shock.yaml. The marks are from the GGB fiber composite handbook (2025), Table 1.
format: 1
tests:
  - name: DU in dirt needs seals
    part: 2020DU
    duty:
      <<: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
      abrasive: true
    steps: {dirt.metal-polymer: caution, dirt.fiber: absent}
  - name: Clean DU under a smooth load gets no caution
    part: 2020DU
    duty: *swinging
    steps: {dirt.metal-polymer: absent, shock.no-peak: absent, shock.metal-polymer: absent}
  - name: GAR-MAX is excellent in dirt
    part: 202520GM
    duty: {<<: *swinging, abrasive: true}
    steps: {dirt.fiber-excellent: info, dirt.fiber: absent}
  - name: MLG is only good in dirt
    part: 202520MLG
    duty: {<<: *swinging, abrasive: true}
    steps: {dirt.fiber: caution, dirt.fiber-excellent: absent}
  - name: Clean GAR-MAX under a smooth load gets no remark
    part: 202520GM
    duty: *swinging
    steps: {dirt.fiber-excellent: absent, shock.fiber-good: absent}
  - name: Clean GAR-FIL under a smooth load gets no caution
    part: 202520GF
    duty: *swinging
    steps: {dirt.fiber: absent, shock.fiber-poor: absent}
  - name: An open spherical bushing in dirt gets a caution
    part: GE30ES
    duty: {<<: *swinging, abrasive: true}
    steps: {dirt.spherical-open: caution, dirt.spherical-sealed: absent, shock.steel-sphere: absent}
  - name: A sealed one keeps the dirt out
    part: GE30ES-2RS
    duty: {<<: *swinging, abrasive: true}
    steps: {dirt.spherical-sealed: info, dirt.spherical-open: absent}
  - name: A clean PTFE bushing under a smooth load gets no caution
    part: GE30EC
    duty: *swinging
    steps: {dirt.spherical-open: absent, shock.ptfe-sphere: absent}

  # What counts as shock.
  - name: Blows with no peak load cannot be checked
    part: 202520GM
    duty: {<<: *swinging, shock: true}
    steps: {shock.no-peak: caution, shock.fiber-good: info, shock.fiber-poor: absent}
  - name: Blows with a peak load can
    part: 202520GM
    duty: {<<: *swinging, shock: true, peak_load_n: 8000}
    steps: {shock.no-peak: absent}
  - name: A machine's design load stands in for the peak of a fiber bush
    part: 202520GM
    duty: {<<: *swinging, shock: true, machine: excavator}
    steps: {shock.no-peak: absent}
  - name: A peak above the load means shock, at which GAR-FIL is only fair
    part: 202520GF
    duty: {<<: *swinging, peak_load_n: 4001}
    steps: {shock.fiber-poor: caution, shock.fiber-good: absent}
  - name: A peak equal to the load does not
    part: 202520GF
    duty: {<<: *swinging, peak_load_n: 4000}
    steps: {shock.fiber-poor: absent}
  - name: A peak above an axial load means shock
    part: MWXTM1224-15
    duty:
      <<: &thrust {motion: rotating, axial_load_n: 2000, speed_rpm: 20}
      peak_load_n: 2001
    steps: {shock.fiber-poor: caution}
  - name: A roller, at 2 G in Table 5, means shock
    part: 202520GF
    duty: {<<: *swinging, machine: roller}
    steps: {shock.fiber-poor: caution}
  - name: A steer cylinder, at 1 G, does not
    part: 202520GF
    duty: {<<: *swinging, machine: steer cylinder}
    steps: {shock.fiber-poor: absent}

  # The other families.
  - name: Blows on DU put its steady life in doubt
    part: 2020DU
    duty: {<<: *swinging, shock: true}
    steps: {shock.metal-polymer: caution, shock.no-peak: caution}
  - name: They do not once the load is given as fluctuating
    part: 2020DU
    duty: {<<: *swinging, shock: true, load_type: fluctuating, peak_load_n: 4400}
    steps: {shock.metal-polymer: absent}
  - name: Steel on steel suits shock
    part: GE30ES
    duty: {<<: *swinging, shock: true}
    steps: {shock.steel-sphere: info, shock.ptfe-sphere: absent}
  - name: The PTFE type does not
    part: GE30EC
    duty: {<<: *swinging, shock: true}
    steps: {shock.ptfe-sphere: caution, shock.steel-sphere: absent}

  # Blows are a changing load, in whichever field they are named.
  - name: Blows up to 60 MPa keep their caution
    part: 3030DP4
    duty: &struck {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, radial_load_n: 4500, shock: true, peak_load_n: 54000}
    verdict: caution
    steps: {shock.load-limit: pass, shock.metal-polymer: caution}   # 54000 / 900
  - name: Blows past it go to review
    part: 3030DP4
    duty: {<<: *struck, peak_load_n: 54100}
    verdict: review
    steps: {shock.load-limit: review}
  - name: A machine's blows count alike
    part: 3030DU
    duty: {<<: *struck, shock: false, machine: backhoe, peak_load_n: 90000}
    verdict: review
  - name: With no peak, the load itself is held to the limit
    part: WC20DU
    duty: {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, axial_load_n: 70000, shock: true}
    steps: {shock.load-limit: review}
  - name: A moving fiber bush takes blows up to 103 MPa
    part: 303630GM
    duty: {<<: *struck, peak_load_n: 92700}
    steps: {shock.load-limit: pass}
  - name: And no more
    part: 303630GM
    duty: {<<: *struck, peak_load_n: 92800}
    steps: {shock.load-limit: review}
  - name: At rest its static limit holds
    part: 303530HSG
    duty: {motion: static, radial_load_n: 4500, peak_load_n: 300000, shaft_yield_mpa: 600}
    verdict: suitable
  - name: A blow in each swing leaves the life required
    part: 3030DU
    duty: &pounded {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, radial_load_n: 18000, shock: true, required_life_h: 2080}
    steps: {shock.fatigue: pass}   # 1e6 / 480 at 20 MPa
  - name: Or may not
    part: 3030DU
    duty: {<<: *pounded, required_life_h: 2090}
    verdict: review
    steps: {shock.fatigue: review}
  - name: Blows give a PTFE sphere its lower figures
    part: GE30EC
    duty: {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, radial_load_n: 4500, shock: true}
    values: {spherical.ptfe-changing-load: 0.2}
