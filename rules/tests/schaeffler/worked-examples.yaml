# Schaeffler's worked examples. Each life is the sum redone, as the books round as they go; the printed figure is in
# the name. For a load that fluctuates it is the high end: the low end is the same sum at the top of the load.
format: 1
tests:
  - name: A linkage, 12,577 h (Catalogue 238, p. 100)
    part: GE50DO
    duty: {motion: oscillating, swing_deg: 35, cycles_per_min: 6, radial_load_n: 25000, axial_load_n: 5000,
           load_type: alternating, min_temperature_c: -20, temperature_c: 60, lubrication: grease,
           relubrication_interval_h: 16, required_life_h: 12000}
    life_h: 12577
    verdict: suitable
  - name: An indexing plate that runs a quarter of the time, 4,685 h by the clock (p. 101)
    part: GE25PB
    duty: {motion: oscillating, swing_deg: 45, cycles_per_min: 20, radial_load_n: 30000, min_radial_load_n: 16000,
           load_type: fluctuating, lubrication: grease, relubrication_interval_h: 10, required_life_h: 1000}
    values: {formula.wear-life: [673, 1172]}
    verdict: review
  - name: A slab rake's rod end, 48,408 h, where the book drops the 1 from one fH (p. 103)
    part: GE80DO
    duty: {motion: oscillating, swing_deg: 50, load_type: alternating, temperature_c: 180, lubrication: grease,
           relubrication_interval_h: 24, load_cases: &slabs [{share_percent: 45, radial_load_n: 53000,
           cycles_per_min: 5}, {share_percent: 30, radial_load_n: 88000, cycles_per_min: 3}, {share_percent: 25,
           radial_load_n: 120000, cycles_per_min: 2}]}
    life_h: 47858
    verdict: caution   # at 180 °C the drawing must ask for a high-temperature grease
  - name: Its cylinder base, 1,324 h, where the book raises the speed to the method's least and our low end does not (p. 103)
    part: GE80DO
    duty: {motion: oscillating, swing_deg: 5, load_type: alternating, temperature_c: 180, lubrication: grease,
           relubrication_interval_h: 24, load_cases: *slabs}
    life_h: 621.8
    steps: {ina.speed.too-slow: caution}
  - name: A conveyor linkage, rated at the top of its alternating load, 1,013 h (p. 149)
    part: GE70DO
    duty: {motion: oscillating, swing_deg: 25, cycles_per_min: 6, radial_load_n: 160000, min_radial_load_n: 20000,
           load_type: alternating, lubrication: grease, relubrication_interval_h: 8}
    life_h: 1011.8
    verdict: suitable
  - name: An articulated lever, 6,424 h (p. 70)
    part: GE120UK-2RS
    duty: {motion: oscillating, swing_deg: 48, cycles_per_min: 7.5, radial_load_n: 389000, min_radial_load_n: 33000,
           load_type: fluctuating, min_temperature_c: 0, temperature_c: 45}
    values: {formula.wear-life: [4245, 6416.7]}
    verdict: suitable
  - name: A rod end's bearing, 16,440 h (p. 130)
    part: GE40UK-2RS
    duty: {motion: oscillating, swing_deg: 47, cycles_per_min: 5.4, radial_load_n: 75000, min_radial_load_n: 22000,
           load_type: fluctuating, temperature_c: 110, required_life_h: 13000}
    values: {formula.wear-life: [11041, 16407]}
    verdict: review
  - name: A hot linkage, 5,316 h (p. 71)
    part: GE25UK
    duty: {motion: oscillating, swing_deg: 27, cycles_per_min: 12, radial_load_n: 16000, axial_load_n: 1200,
           temperature_c: 100, required_life_h: 5000}
    life_h: 5321.3
    verdict: suitable
  - name: An angled lever's pivot, 19,092 h (p. 73)
    part: ZGB607060
    duty: {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 120000, load_type: alternating,
           min_temperature_c: 0, temperature_c: 30, shaft_material: hard chrome, shaft_roughness_rz_um: 1.6,
           required_life_h: 10000}
    life_h: 19145
    verdict: suitable
  - name: A bush, 1,181 h (TPI 211, p. 15)
    part: EGB4040-E40
    duty: {motion: rotating, speed_rpm: 250, radial_load_n: 1200, temperature_c: 35, shaft_roughness_rz_um: 2,
           required_life_h: 1000}
    life_h: 1180.7
    verdict: suitable
  - name: An extruder's flanged bush, 560 h (HG 1, p. 296)
    part: EGF30260-E40
    duty: {motion: rotating, speed_rpm: 25, radial_load_n: 14000, axial_load_n: 3000, temperature_c: 35,
           shaft_roughness_rz_um: 2, required_life_h: 500}
    life_h: 570.8
    verdict: suitable
    values: {formula.wear-life: 739.5}
