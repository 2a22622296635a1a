# The warnings in SKF's design chapters, and the duties to which it has no objection.
format: 1
tests:
  - name: 76 MPa on mild steel is a demanding duty
    part: PCM 202320 E
    duty: {<<: &heavy {motion: oscillating, swing_deg: 40, cycles_per_min: 12, radial_load_n: 28000}, shaft_material: mild steel}
    steps: {skf.shaft.soft-material: caution, skf.drawing.hard-shaft: info}
  - name: 45 HRC is short of it
    part: PCM 202320 E
    duty: {<<: *heavy, shaft_hardness_hrc: 45}
    steps: {skf.shaft.soft: caution}
  - name: 50 HRC serves
    part: PCM 202320 E
    duty: {<<: *heavy, shaft_hardness_hrc: 50}
    steps: {skf.shaft.soft: pass}
  - name: A light load runs on soft steel, but traces of oil make a paste
    part: PCM 202320 E
    duty: {<<: *heavy, radial_load_n: 2000, shaft_material: mild steel, chemicals: [mineral oil]}
    steps: {skf.shaft.soft-material: absent, skf.grease.traces-of-oil: caution}
  - name: An oil bath is allowed, and so is a changing load within the dynamic limit
    part: PCM 202320 E
    duty: {<<: *heavy, radial_load_n: 2000, lubrication: oil, load_type: fluctuating}
    steps: {skf.grease.ptfe-allowed: info, skf.load.changing: pass}
  - name: A changing load of 109 MPa is past it, though the bush is at rest
    part: PCM 202320 E
    duty: {motion: static, radial_load_n: 40000, load_type: alternating, load_cycles_per_min: 60}
    steps: {skf.load.changing: review}
  - name: Below the equation's range, a miss is not certain
    part: PCM 202320 M
    duty: {<<: *heavy, radial_load_n: 2000, cycles_per_min: 0.02, lubrication: grease, required_cycles: 100000}
    steps: {skf.life.floor: info, skf.grease.suited: info}
    verdict: review
