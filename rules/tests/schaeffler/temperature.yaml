# Tests of schaeffler/temperature.yaml, care.yaml and drawing.yaml.
format: 1
tests:
  - name: Open steel from -60 to 200 °C
    part: GE50DO
    duty: {<<: &steel {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 40000,
           lubrication: grease}, min_temperature_c: -60, temperature_c: 200}
    steps: {ina.temperature.min: pass, temperature.max: pass}
  - name: Outside that
    part: GE50DO
    duty: {<<: *steel, min_temperature_c: -61, temperature_c: 201}
    steps: {ina.temperature.min: reject, temperature.max: reject}
  - name: Seals from -30 to 130 °C
    part: GE40UK-2RS
    duty: {<<: &fabric {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 60000},
           min_temperature_c: -30, temperature_c: 130}
    steps: {ina.temperature.sealed-min: pass, ina.temperature.sealed-max: pass}
  - name: Outside that
    part: GE50DO-2RS
    duty: {<<: *steel, min_temperature_c: -31, temperature_c: 131}
    steps: {ina.temperature.sealed-min: reject, ina.temperature.sealed-max: reject}
  - name: E50 above 110 °C
    part: EGB2020-E50
    duty: {<<: &greased {motion: rotating, speed_rpm: 20, radial_load_n: 10000, shaft_roughness_rz_um: 2,
           lubrication: grease}, temperature_c: 111}
    steps: {temperature.max: reject}
  - name: E40 in a housing that holds heat
    part: EGB2020-E40
    duty: {<<: &dry {motion: rotating, speed_rpm: 30, radial_load_n: 2000, shaft_roughness_rz_um: 2},
           housing_cooling: poor}
    steps: {ina.temperature.poor-cooling: review}
  - name: A liquid carries it away
    part: EGB2020-E40
    duty: {<<: *dry, housing_cooling: poor, lubrication: oil}
    steps: {ina.temperature.poor-cooling: absent}
  - name: At fv = 1.02 any housing serves
    part: GE25UK
    duty: {<<: &light {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 5100},
           radial_load_n: 45900, cycles_per_min: 20, housing_cooling: poor}
    steps: {ina.temperature.lacks-cooling: absent}
  - name: At fv = 0.98 it must cool well
    part: GE25UK
    duty: {<<: *light, radial_load_n: 45900, cycles_per_min: 21.3}
    steps: {ina.temperature.needs-cooling: caution}
  - name: And a poor one does not
    part: GE25UK
    duty: {<<: *light, radial_load_n: 45900, cycles_per_min: 21.3, housing_cooling: poor}
    steps: {ina.temperature.lacks-cooling: reject}
  - name: ELGOGLIDE needs no more than an ordinary housing at fv = 0.81
    part: GE40UK-2RS
    duty: {<<: *fabric, cycles_per_min: 78}
    steps: {ina.temperature.needs-cooling: absent}
  - name: At fv = 0.79 it does
    part: GE40UK-2RS
    duty: {<<: *fabric, cycles_per_min: 81}
    steps: {ina.temperature.needs-cooling: caution}

  # Custom sizes, dirt and sizing.
  - name: A custom sphere of 30 mm
    part: {material: INA-PTFE-COMPOSITE, form: spherical, inside_diameter_mm: 30, outside_diameter_mm: 50,
           sphere_diameter_mm: 42, dynamic_capacity_n: 60000, static_capacity_n: 150000}
    duty: *light
    steps: {ina.size.custom-sphere: pass}
  - name: A larger one
    part: {material: INA-PTFE-COMPOSITE, form: spherical, inside_diameter_mm: 31, outside_diameter_mm: 50,
           sphere_diameter_mm: 42, dynamic_capacity_n: 60000, static_capacity_n: 150000}
    duty: *light
    steps: {ina.size.custom-sphere: review}
  - name: A custom ZGB bush
    part: {material: INA-ZGB, form: bush, inside_diameter_mm: 60, outside_diameter_mm: 70, length_mm: 60}
    duty: &zgb {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 120000, shaft_material: hard
           chrome}
    life_h: 24282.5
    steps: {ina.size.custom-bush: review}
  - name: Dirt on an open bearing
    part: GE25UK
    duty: {<<: *light, abrasive: true}
    steps: {ina.dirt.open: caution, ina.dirt.sealed: absent}
  - name: On a sealed one
    part: GE40UK-2RS
    duty: {<<: *fabric, abrasive: true}
    steps: {ina.dirt.sealed: info, ina.dirt.open: absent}
  - name: Sizing E40 by 0.08 mm leaves 0.6 of its life
    part: EGB2020-E40
    duty: {<<: *dry, burnishing_mm: 0.08}
    life_h: 1867
    steps: {ina.sizing.burnished: caution, ina.sizing.unrated: absent}
  - name: Boring it is not rated
    part: EGB2020-E40
    duty: {<<: *dry, boring_mm: 0.02}
    steps: {ina.sizing.unrated: review}
  - name: Nor is sizing E50
    part: EGB2020-E50
    duty: {<<: *greased, burnishing_mm: 0.02}
    steps: {ina.sizing.unrated: review}

  # The drawing.
  - name: Steel in a steel housing
    part: GE50DO
    duty: *steel
    steps: {ina.drawing.steel-in-light-housing: absent, ina.drawing.steel-grease: info}
    values: {ina.drawing.seat: 1.3, ina.friction.torque: [105.6, 290.4]}
  - name: In aluminium
    part: GE50DO
    duty: {<<: *steel, housing_material: aluminium}
    steps: {ina.drawing.steel-in-light-housing: info, ina.drawing.light-housing: absent}
  - name: A PTFE type in aluminium
    part: GE40UK-2RS
    duty: {<<: *fabric, housing_material: aluminium}
    steps: {ina.drawing.light-housing: info, ina.drawing.keep-dry: info}
    values: {ina.friction: [0.02, 0.2]}
  - name: Bronze takes a plain grease
    part: GE25PB
    duty: &bronze {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 10000, lubrication: grease}
    steps: {ina.drawing.plain-grease: info}
    values: {ina.friction: [0.1, 0.25]}
  - name: ZGB's shaft
    part: ZGB607060
    duty: *zgb
    steps: {ina.drawing.coating: info}
    values: {ina.drawing.zgb-shaft: 0.2, friction.torque: [72, 720]}
  - name: The drawing holds the finish that the life was rated at
    part: EGB2020-E40
    duty: *dry
    values: {ina.drawing.finish: 0.2667, ina.friction: [0.03, 0.25]}
  - name: Hot E40 may rub half as hard again
    part: EGB2020-E40
    duty: {<<: *dry, temperature_c: 101}
    steps: {ina.friction: absent}
    values: {ina.friction.hot: [0.03, 0.375]}
