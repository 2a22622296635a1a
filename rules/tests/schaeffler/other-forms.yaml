# Angular-contact and thrust bearings. No example of them survives whole, so the figures are sums from the formulas.
format: 1
tests:
  - name: With Fa = Fr, P = 1.009 × 1.4714 × 40 kN, and v = 2.91e-7 × 0.9 × 56 × 30 × 10
    part: GE35SW
    duty: &both {motion: oscillating, swing_deg: 30, cycles_per_min: 10, radial_load_n: 40000, axial_load_n: 40000, misalignment_deg: 1}
    values: {formula.equivalent-load: 59386, formula.sliding-speed: 0.0044}
    verdict: suitable
  - name: With Fa = 3 Fr, X is 3
    part: GE35SW
    duty: {<<: *both, radial_load_n: 20000, axial_load_n: 60000}
    values: {formula.equivalent-load: 60000}
    steps: {ina.angular.axial-share: pass}
  - name: More thrust is too much
    part: GE35SW
    duty: {<<: *both, radial_load_n: 10000}
    steps: {ina.angular.axial-share: reject}
  - name: With no thrust it needs a partner
    part: GE35SW
    duty: {<<: *both, axial_load_n: 0}
    steps: {ina.angular.needs-a-partner: caution}
  - name: Steel takes 100 × 37.1 / 78.5 = 47 MPa one way
    part: GE35SX
    duty: &steel {<<: *both, radial_load_n: 25000, axial_load_n: 25000, lubrication: grease, relubrication_interval_h: 8}
    steps: {ina.steel.one-way-guide: pass}
  - name: But not 57 MPa
    part: GE35SX
    duty: {<<: *steel, radial_load_n: 30000, axial_load_n: 30000}
    steps: {ina.steel.one-way-guide: review}
  - name: Unless it alternates
    part: GE35SX
    duty: {<<: *steel, radial_load_n: 30000, axial_load_n: 30000, load_type: alternating}
    steps: {ina.angular.alternating-guide: pass}
  - name: 76 MPa is too much even then
    part: GE35SX
    duty: {<<: *steel, radial_load_n: 40000, axial_load_n: 40000, load_type: alternating}
    steps: {ina.angular.alternating-guide: review}

  - name: Pure thrust gives p = 300 × 40 / 177, at v = 2.91e-7 × 0.7 × 50 × 30 × 10
    part: GE17AW
    duty: &thrust {<<: *both, radial_load_n: 0}
    values: {formula.specific-load: 67.8, formula.sliding-speed: 0.0030555}
    steps: {ina.thrust.static: pass, housing.thrust-seat: pass}
    verdict: suitable
  - name: With Fr = Fa / 2, P = 0.998 × √2.6254 × 40 kN
    part: GE17AW
    duty: {<<: *thrust, radial_load_n: 20000}
    values: {formula.equivalent-load: 64683}
    steps: {ina.thrust.radial-share: pass}
  - name: More radial load is too much
    part: GE17AW
    duty: {<<: *thrust, radial_load_n: 21000}
    steps: {ina.thrust.radial-share: reject}
  - name: A peak past C0a = 296 kN, which also crushes a plastic seat
    part: GE17AW
    duty: {<<: *thrust, peak_load_n: 297000, housing_material: nylon}
    steps: {ina.thrust.static: reject, housing.thrust-seat: review}
  - name: A thrust that reverses lifts it off
    part: GE17AW
    duty: {<<: *thrust, load_type: alternating}
    steps: {ina.thrust.one-way: review}
  - name: A steel thrust bearing has no life method
    part: GE17AX
    duty: &greased {<<: *thrust, axial_load_n: 20000, lubrication: grease, regreased: true}
    life_h: none
    verdict: suitable
  - name: It takes no alternating load, and does not serve as one of a pair
    part: GE17AX
    duty: {<<: *greased, load_type: alternating, bearing_count: 2, bearing_spacing_mm: 200}
    steps: {ina.thrust.steel-alternating: reject, ina.thrust.steel-pair: review}
