# Tests of skf/load.yaml. PCM 202320 E has C = 30.5 kN and C0 = 96.5 kN.
format: 1
tests:
  - name: Up to C in movement
    part: PCM 202320 E
    duty: {<<: &ptfe {motion: rotating, speed_rpm: 30, radial_load_n: 3000}, radial_load_n: 30500, speed_rpm: 5}
    steps: {skf.load.dynamic: pass, skf.pv.range: pass}
  - name: Past it
    part: PCM 202320 E
    duty: {<<: *ptfe, radial_load_n: 30600, speed_rpm: 5}
    steps: {skf.load.dynamic: reject}
  - name: Up to C0 at rest
    part: PCM 202320 E
    duty: {motion: static, radial_load_n: 95000}
    verdict: suitable
    steps: {skf.load.static: pass}
  - name: Past it
    part: PCM 202320 E
    duty: {motion: static, radial_load_n: 96600}
    steps: {skf.load.static: reject}
  - name: A flange up to C0a
    part: PCMF 202321.5 E
    duty: {motion: static, axial_load_n: 54000}
    steps: {skf.load.static-flange: pass}
  - name: Past it
    part: PCMF 202321.5 E
    duty: {motion: static, axial_load_n: 54100}
    steps: {skf.load.static-flange: reject}
  - name: POM under an alternating load
    part: PCM 202320 M
    duty: {<<: &pom {motion: rotating, speed_rpm: 30, radial_load_n: 3000, lubrication: grease},
           load_type: alternating}
    steps: {skf.load.alternating: caution}
  - name: PTFE under one
    part: PCM 202320 E
    duty: {<<: *ptfe, load_type: alternating}
    steps: {skf.load.alternating: absent, skf.load.blows: absent}
  - name: Blows
    part: PCM 202320 E
    duty: {<<: *ptfe, shock: true}
    steps: {skf.load.blows: caution}
  - name: 2 m/s is within the material's limit, but not the equation's
    part: PCM 202320 E
    duty: {<<: *ptfe, radial_load_n: 50, speed_rpm: 1909}
    steps: {skf.speed.max: pass, skf.pv.range: review}
  - name: Past that
    part: PCM 202320 E
    duty: {<<: *ptfe, radial_load_n: 50, speed_rpm: 1910}
    steps: {skf.speed.max: reject}
  - name: Just above the quasi-static range
    part: PCM 202320 E
    duty: {<<: *ptfe, speed_rpm: 1.92}
    steps: {skf.speed.quasi-static: absent}
  - name: Within it
    part: PCM 202320 E
    duty: {<<: *ptfe, speed_rpm: 1.9}
    steps: {skf.speed.quasi-static: review}
  - name: 13.4 MPa at 0.1 m/s
    part: PCM 202320 E
    duty: {<<: *ptfe, radial_load_n: 5100, speed_rpm: 95.4}
    steps: {skf.pv.range: pass}
  - name: 13.6 MPa
    part: PCM 202320 E
    duty: {<<: *ptfe, radial_load_n: 5200, speed_rpm: 95.5}
    steps: {skf.pv.range: review}
  - name: A pv of 5.9
    part: PCM 202320 E
    duty: {<<: *ptfe, radial_load_n: 22500, speed_rpm: 95.5}
    steps: {skf.pv.far-past-range: absent}
  - name: Of 6.1
    part: PCM 202320 E
    duty: {<<: *ptfe, radial_load_n: 23300, speed_rpm: 95.5}
    steps: {skf.pv.far-past-range: reject}
  - name: On a sliding rod
    part: PCM 202320 E
    duty: {motion: linear, stroke_mm: 20, cycles_per_min: 20, radial_load_n: 2000}
    life_h: none
    steps: {skf.linear.unrated: review}
