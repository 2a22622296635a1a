# Tests of schaeffler/load.yaml and speed.yaml. GE50DO has Cr = 156 kN and dK = 66 mm, GE40UK-2RS 277 kN and 53 mm,
# and GE25UK 51 kN and 35.5 mm.
format: 1
tests:
  - name: An axial load of 0.3 of the radial
    part: GE50DO
    duty: {<<: &steel {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 40000,
           lubrication: grease}, axial_load_n: 12000}
    steps: {ina.load.axial-share: pass}
    values: {formula.equivalent-load: 98267}
  - name: One above that
    part: GE50DO
    duty: {<<: *steel, axial_load_n: 12400}
    life_h: none
    steps: {ina.load.axial-share: reject}
  - name: At rest, up to C0r
    part: GE50DO
    duty: {motion: static, radial_load_n: 780000}
    steps: {ina.load.static: pass, ina.load.dynamic: absent, ina.grease.needed: absent}
  - name: Past it
    part: GE50DO
    duty: {motion: static, radial_load_n: 781000}
    steps: {ina.load.static: reject}
  - name: A changing load at rest is held to Cr
    part: GE50DO
    duty: {motion: static, radial_load_n: 157000, load_type: alternating}
    steps: {ina.load.changing: review}
  - name: An alternating load may reach Cr
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 156000, load_type: alternating}
    steps: {ina.load.dynamic: pass, ina.load.one-way: absent}
  - name: But not pass it
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 157000, load_type: alternating}
    steps: {ina.load.dynamic: reject}
  - name: A load in one direction at 60 MPa
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 93500}
    steps: {ina.load.one-way: pass}
  - name: Past that
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 94000}
    steps: {ina.load.one-way: review}
  - name: A peak within Cr, on the type that is made for blows
    part: GE50DO
    duty: {<<: *steel, peak_load_n: 156000}
    steps: {ina.load.peak: pass, ina.load.blows: absent}
  - name: A peak past it
    part: GE50DO
    duty: {<<: *steel, peak_load_n: 157000}
    steps: {ina.load.peak: review}
  - name: Composite under a changing load of 60 MPa
    part: GE25UK
    duty: {<<: &light {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 5100},
           radial_load_n: 30600, load_type: fluctuating}
    steps: {ina.load.changing: pass, ina.load.alternating: absent}
  - name: Past that at its top, whatever its mean
    part: GE25UK
    duty: {<<: *light, radial_load_n: 31000, min_radial_load_n: 0, load_type: fluctuating}
    steps: {ina.load.changing: review}
  - name: Blows are a changing load
    part: GE25UK
    duty: {<<: *light, radial_load_n: 31000, shock: true}
    steps: {ina.load.changing: review}
  - name: ELGOGLIDE at 25 MPa
    part: GE40UK-2RS
    duty: {<<: &fabric {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 60000},
           radial_load_n: 23100}
    steps: {ina.load.too-light: absent}
  - name: Under that
    part: GE40UK-2RS
    duty: {<<: *fabric, radial_load_n: 23000}
    steps: {ina.load.too-light: review}
  - name: ZGB at rest is held to the later edition's 300 MPa
    part: ZGB607060
    duty: {motion: static, radial_load_n: 1090000}
    steps: {load.static: reject}
  - name: E50 at 70 MPa
    part: EGB2020-E50
    duty: {<<: &greased {motion: rotating, speed_rpm: 20, radial_load_n: 10000, shaft_roughness_rz_um: 2,
           lubrication: grease}, radial_load_n: 28000}
    steps: {ina.load.dynamic: pass}
  - name: Past that
    part: EGB2020-E50
    duty: {<<: *greased, radial_load_n: 28100}
    steps: {ina.load.dynamic: reject}
  - name: Near the top temperature and the top load together
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 140000, load_type: alternating, temperature_c: 190}
    verdict: review

  # Speed and pv.
  - name: Steel at 0.1 m/s
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 2000, cycles_per_min: 173}
    steps: {ina.speed.range: pass, ina.speed.too-slow: absent}
  - name: Past that
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 2000, cycles_per_min: 174}
    steps: {ina.speed.range: review, ina.speed.far-past-range: absent}
  - name: Three times past it
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 1000, cycles_per_min: 522}
    steps: {ina.speed.far-past-range: reject}
  - name: Just above the method's least speed
    part: GE50DO
    duty: {<<: *steel, cycles_per_min: 1.74}
    steps: {ina.speed.too-slow: absent}
  - name: Just below it
    part: GE50DO
    duty: {<<: *steel, cycles_per_min: 1.73}
    steps: {ina.speed.too-slow: caution}
  - name: Steel at a pv of 0.4
    part: GE50DO
    duty: {<<: *steel, cycles_per_min: 27}
    steps: {ina.pv.max: pass}
  - name: Past that
    part: GE50DO
    duty: {<<: *steel, cycles_per_min: 27.2}
    steps: {ina.pv.max: reject}
  - name: Composite at fv = 0.41
    part: GE25UK
    duty: {<<: *light, radial_load_n: 45900, cycles_per_min: 45.5}
    steps: {ina.life.speed-factor-range: pass}
  - name: At fv = 0.39
    part: GE25UK
    duty: {<<: *light, radial_load_n: 45900, cycles_per_min: 47}
    steps: {ina.life.speed-factor-range: review}
  - name: E40 at 2.5 m/s
    part: EGB2020-E40
    duty: {<<: &dry {motion: rotating, speed_rpm: 30, radial_load_n: 2000, shaft_roughness_rz_um: 2},
           radial_load_n: 100, speed_rpm: 2387}
    steps: {ina.speed.max: pass}
  - name: Past that, dry
    part: EGB2020-E40
    duty: {<<: *dry, radial_load_n: 100, speed_rpm: 2390}
    steps: {ina.speed.max: reject}
  - name: Past it in oil
    part: EGB2020-E40
    duty: {<<: *dry, radial_load_n: 100, speed_rpm: 2390, lubrication: oil}
    life_h: none
    steps: {ina.speed.range: review, ina.speed.max: absent}
  - name: E40 at a pv of 1.8
    part: EGB2020-E40
    duty: {<<: *dry, speed_rpm: 343}
    steps: {ina.pv.max: pass}
  - name: Past that
    part: EGB2020-E40
    duty: {<<: *dry, speed_rpm: 345}
    steps: {ina.pv.max: reject}
  - name: Past it for short periods, where the method has ended
    part: EGB2020-E40
    duty: {<<: *dry, speed_rpm: 345, intermittent: true}
    verdict: review
    steps: {ina.pv.max: pass}
  - name: Within it in oil
    part: EGB2020-E40
    duty: {<<: *dry, speed_rpm: 343, lubrication: oil}
    steps: {ina.pv.in-liquid: pass}
  - name: Past it in oil, no life can reject
    part: EGB2020-E40
    duty: {<<: *dry, speed_rpm: 345, lubrication: oil, required_life_h: 20000}
    verdict: review
    steps: {ina.pv.in-liquid: review}
  - name: A stroke of 2.5 lengths
    part: EGB2020-E40
    duty: {motion: linear, stroke_mm: 50, cycles_per_min: 20, radial_load_n: 2000}
    steps: {ina.linear.stroke: pass, ina.linear.unrated: absent}
  - name: A longer one
    part: EGB2020-E40
    duty: {motion: linear, stroke_mm: 51, cycles_per_min: 20, radial_load_n: 2000}
    steps: {ina.linear.stroke: reject}
  - name: E50 on a sliding rod
    part: EGB2020-E50
    duty: {motion: linear, stroke_mm: 51, cycles_per_min: 20, radial_load_n: 2000, lubrication: grease}
    life_h: none
    steps: {ina.linear.unrated: review}
