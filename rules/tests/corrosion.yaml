# Tests of corrosion.yaml. GGB DU handbook (2023), 2.4, 5.3 and 6.2; GGB DP4 handbook (2025), 3.2, 6.3 and 7.2.
format: 1
tests:
  - name: Damp DU-B in aluminium is rejected
    part: 2020DUB
    duty:
      <<: &turning {motion: rotating, radial_load_n: 2000, speed_rpm: 50}
      damp: true
      housing_material: aluminium
    steps: {corrosion.galvanic-cell: info, corrosion.galvanic: reject}
    verdict: rejected
  - name: So is DP4-B in aluminium under water
    part: 2020DP4B
    duty: {<<: *turning, lubrication: water, housing_material: "6061"}
    steps: {corrosion.galvanic: reject}
  - name: Dry DU-B may sit in aluminium
    part: 2020DUB
    duty: {<<: *turning, housing_material: aluminium}
    steps: {corrosion.galvanic-cell: absent, corrosion.galvanic: absent}
  - name: Damp DU-B may sit in steel, and needs no plating
    part: 2020DUB
    duty: {<<: *turning, damp: true}
    steps: {corrosion.galvanic: absent, corrosion.steel-back: absent}
  - name: Damp DU may sit in aluminium, but its back needs plating
    part: 2020DU
    duty: {<<: *turning, damp: true, housing_material: aluminium}
    steps: {corrosion.galvanic: absent, corrosion.steel-back: info}
  - name: Dry DU raises no doubt about its back or its shaft
    part: 2020DU
    duty: *turning
    steps: {corrosion.steel-back: absent, corrosion.shaft: absent}

  # The shaft.
  - name: A damp carbon steel shaft gets a caution
    part: 2020DU
    duty: {<<: *turning, damp: true}
    steps: {corrosion.shaft: caution}
  - name: It does in a fiber bush too
    part: 202520GM
    duty: {<<: *turning, damp: true}
    steps: {corrosion.shaft: caution, corrosion.steel-back: absent}
  - name: Oil protects a damp shaft
    part: 2020DP4
    duty: {<<: *turning, damp: true, lubrication: oil}
    steps: {corrosion.shaft: absent}
  - name: A stainless shaft may be damp
    part: 2020DU
    duty: {<<: *turning, damp: true, shaft_material: stainless steel}
    steps: {corrosion.shaft: absent}
  - name: A hard chrome shaft may be damp
    part: 2020DU
    duty: {<<: *turning, damp: true, shaft_material: hard chrome}
    steps: {corrosion.shaft: absent}
  - name: A hard anodised shaft may be damp
    part: 2020DU
    duty: {<<: *turning, damp: true, shaft_material: hard anodised aluminium}
    steps: {corrosion.shaft: absent}

  # IKO spherical bushings catalog, Types.
  - name: A damp spherical bushing goes to review
    part: GE30EC
    duty:
      <<: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
      damp: true
    steps: {corrosion.spherical: review, corrosion.shaft: absent}
  - name: A dry one does not
    part: GE30EC
    duty: *swinging
    steps: {corrosion.spherical: absent}

  # The housing.
  - name: A spherical bushing is not rated in a plastic housing
    part: GE30EC
    duty: {<<: *swinging, housing_material: plastic}
    steps: {housing.not-rigid: caution}
  - name: DU is, through its temperature factor
    part: 2020DU
    duty: {<<: *swinging, housing_material: plastic}
    steps: {housing.not-rigid: absent}

  # Oil and grease protect a shaft from damp, but not from a liquid.
  - name: Oil protects it from damp
    part: 3030DP4
    duty: &oiled {motion: rotating, speed_rpm: 15, radial_load_n: 900, lubrication: oil, damp: true}
    steps: {corrosion.shaft: absent}
  - name: A fluid that is mostly water is no oil
    part: 3030DP4
    duty: {<<: *oiled, damp: false, lubricant: HFC}
    steps: {corrosion.shaft: caution}
  - name: Grease does not protect it from sea water
    part: 303530MLG
    duty: &brined {motion: rotating, speed_rpm: 15, radial_load_n: 900, lubrication: grease, chemicals: [sea water]}
    steps: {corrosion.shaft: caution}
  - name: For a fiber bush, anodising is not the recommended cure
    part: 303530MLG
    duty: {<<: *brined, shaft_material: hard anodised}
    steps: {corrosion.fiber-shaft: caution}
  - name: Hard chrome is
    part: 303530MLG
    duty: {<<: *brined, shaft_material: hard chrome}
    verdict: suitable
