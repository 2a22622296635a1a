# The warnings in HG 1's design chapters, and the duties to which it has no objection.
format: 1
tests:
  - name: Oil that reaches a dry E40 bush forms a paste
    part: EGB2020-E40
    duty: {<<: &turning {motion: rotating, speed_rpm: 30, radial_load_n: 2000}, chemicals: [mineral oil]}
    steps: {ina.grease.e40-traces-of-oil: caution}
  - name: Oil mist earns nothing of a bath's three lives, so half of the dry 2,477 h
    part: EGB2020-E40
    duty: {<<: *turning, lubrication: oil, lubricant: oil mist}
    steps: {ina.life.e40-in-liquid: absent}
    verdict: review
  - name: E40 at rest in water is allowed, and so is its tinned back
    part: EGB2020-E40
    duty: {motion: static, radial_load_n: 2000, lubrication: water}
    steps: {ina.grease.e40-at-rest-in-liquid: info, ina.corrosion.tinned-back: info}
  - name: 100 MPa on mild steel wants a harder shaft
    part: EGB2020-E40
    duty: {<<: &heavy {motion: oscillating, swing_deg: 40, cycles_per_min: 6, radial_load_n: 40000}, shaft_material: mild steel}
    steps: {ina.shaft.e40-soft-material: caution, ina.drawing.hard-shaft: info}
  - name: So does 100 MPa on 20 HRC
    part: EGB2020-E40
    duty: {<<: *heavy, shaft_hardness_hrc: 20}
    steps: {ina.shaft.e40-soft: caution}
  - name: 25 HRC is enough
    part: EGB2020-E40
    duty: {<<: *heavy, shaft_hardness_hrc: 25}
    steps: {ina.shaft.e40-soft: pass}
  - name: 5 MPa needs no hardness
    part: EGB2020-E40
    duty: {<<: *turning, shaft_hardness_hrc: 20}
    steps: {ina.shaft.e40-soft: absent, ina.drawing.hard-shaft: absent}
  - name: A washer under a reversing thrust lifts off
    part: EGW42-E40
    duty: {motion: oscillating, swing_deg: 40, cycles_per_min: 6, axial_load_n: 10000, load_type: alternating}
    steps: {ina.load.washer-lifts-off: review, ina.drawing.washer: info}
  - name: A custom washer's face of 8.5 mm is wide enough
    part: E40 washer 22x39x1.5
    duty: {motion: rotating, speed_rpm: 30, axial_load_n: 2000}
    values: {size.narrow-face: 8.5}
  - name: 10 % of MoS2 is too much for E50
    part: EGB2020-E50
    duty: {<<: *turning, lubrication: grease, lubricant: lithium grease with 10% MoS2}
    steps: {ina.grease.e50-mos2: reject}
  - name: 3 % is allowed, and blows do it no harm
    part: EGB2020-E50
    duty: {<<: *turning, lubrication: grease, lubricant: lithium grease with 3% MoS2, shock: true}
    steps: {ina.grease.e50-mos2: pass, ina.grease.e50-fillers: caution, ina.grease.suited: info, ina.load.blows-e50: info}
  - name: HG 1 does not rate ZGB on plain hardened steel
    part: ZGB607060
    duty: {<<: *heavy, radial_load_n: 120000, shaft_material: hardened steel, shaft_hardness_hrc: 58, shaft_roughness_rz_um: 1.6}
    steps: {ina.shaft.zgb-plain-steel: review}
  - name: Nor ELGOGLIDE in water
    part: GE50UK-2RS
    duty: {<<: *heavy, lubrication: water}
    steps: {ina.grease.dry-only: review}
  - name: A steel sphere at C/P = 31 has an inflated life
    part: GE30DO
    duty: {<<: *turning, lubrication: grease, relubrication_interval_h: 24, required_life_h: 100000}
    steps: {ina.load.lightly-loaded: caution, ina.life.too-often: info}
  - name: Steel on steel takes blows, and oil does it no harm
    part: GE50DO
    duty: {<<: *heavy, lubrication: grease, chemicals: [mineral oil], shock: true}
    steps: {ina.load.blows-steel: info, ina.chemical.own-lubricant: info, ina.load.lightly-loaded: absent}
  - name: A slow pivot's miss is not certain, as pv = 5 × 0.00001047 is below the method's least
    part: EGB2020-E40
    duty: {motion: oscillating, swing_deg: 90, cycles_per_min: 0.02, radial_load_n: 2000, required_cycles: 100000}
    values: {formula.least-pv: [0.00005236, 0.01]}
    verdict: review
  - name: The bronze back does not stand hydrogen sulphide
    part: EGB2020-E40-B
    duty: {<<: *turning, chemicals: [hydrogen sulphide], shaft_material: "316"}
    verdict: rejected
  - name: It stands water vapour
    part: EGB2020-E40-B
    duty: {<<: *turning, chemicals: [water vapour], shaft_material: "316"}
    steps: {chemical.unlisted: absent, ina.corrosion.bronze-back: info}
  - name: A crank pin at 50 MPa is far past the 0.377 × 77 / 7.5 × 100 / 120 = 3.2 MPa that a film carries
    part: EGB120100-E40
    duty: {motion: rotating, speed_rpm: 60, radial_load_n: 600000, lubrication: oil, lubricant: ISO VG 150, temperature_c: 50}
    steps: {ina.pv.film-too-weak: reject}
  - name: A pump at pv = 10 may run on a film, which Schaeffler must work out
    part: EGB2020-E40
    duty: {<<: *turning, speed_rpm: 2000, lubrication: oil, viscosity_cp: 20}
    steps: {ina.pv.in-liquid: review}
    verdict: review
  - name: A washer builds none, whatever the liquid
    part: EGW42-E40
    duty: {motion: rotating, speed_rpm: 300, axial_load_n: 20000, lubrication: process_fluid, lubricant: ethylene glycol}
    steps: {ina.pv.no-film: reject}
  - name: Oil must be kept off a maintenance-free sphere
    part: GE20UK
    duty: {<<: *turning, chemicals: [mineral oil]}
    steps: {ina.chemical.oil-on-lining: caution, ina.grease.forbidden: reject}
