format: 1

tests:
  - name: A spline is no journal
    part: 2020DU
    duty: &light {motion: rotating, speed_rpm: 30, radial_load_n: 2000, shaft_material: splined shaft 42CrMo4}
    steps: {traits.no-journal: review}
    verdict: review
  - name: Nor is a hexagon
    part: 2020DU
    duty: {<<: *light, shaft_material: 303 hex bar}
    steps: {traits.flat-sided-shaft: review}
  - name: A plate is a fair face for a thrust washer
    part: WC20DU
    duty: {motion: rotating, speed_rpm: 10, axial_load_n: 1000, shaft_material: ground 4140 plate}
    steps: {traits.flat-sided-shaft: absent}
  - name: Black bar is rough
    part: 2020DU
    duty: {<<: *light, shaft_material: EN8 black bar}
    steps: {traits.rough-shaft: review}
  - name: Grinding makes it a journal
    part: 2020DU
    duty: {<<: *light, shaft_material: "hot rolled 1045, turned and ground"}
    steps: {traits.rough-shaft: absent, traits.unground-shaft: absent}
  - name: A stated finish is judged by its figure
    part: 2020DU
    duty: {<<: *light, shaft_material: C45 turned, shaft_roughness_um: 0.4}
    steps: {traits.rough-shaft: absent}
  - name: A sphere does not slide on its turned pin
    part: GE30ES
    duty: {motion: oscillating, amplitude_deg: 10, cycles_per_min: 2, radial_load_n: 5000, shaft_material: C45 turned}
    steps: {traits.rough-shaft: absent}
  - name: Drawn bar is a caution
    part: 2020DU
    duty: {<<: *light, shaft_material: 1018 cold drawn}
    steps: {traits.unground-shaft: caution}
  - name: A rusty shaft goes to review, though it was once ground
    part: 2020DU
    duty: {<<: *light, shaft_material: "ground C45, rusty"}
    steps: {traits.damaged-shaft: review}
  - name: A tube at 5 MPa
    part: 2020DU
    duty: {<<: *light, shaft_material: 304 tube}
    steps: {traits.hollow-shaft: caution, traits.hollow-shaft-loaded: absent}
  - name: A tube at 50 MPa
    part: 2020DU
    duty: {motion: static, radial_load_n: 20000, shaft_material: 304 tube}
    steps: {traits.hollow-shaft: absent, traits.hollow-shaft-loaded: review}
  - name: A housing of 1 mm sheet
    part: 2020DP4
    duty: {<<: *light, shaft_material: C45, housing_material: 1 mm sheet steel}
    steps: {traits.thin-housing: review, traits.sheet-housing: absent}
  - name: A pressing of unknown thickness
    part: 2020DP4
    duty: {<<: *light, shaft_material: C45, housing_material: pressed steel}
    steps: {traits.thin-housing: absent, traits.sheet-housing: caution}
  - name: A splash of water is no bath
    part: 2020DU
    duty: {<<: *light, shaft_material: "316", lubrication: water, lubricant: water splash}
    steps: {traits.sparse-liquid: review}
  - name: A splash of water beside an oil bath does not make the oil sparse
    part: 2020DP4
    duty: {<<: *light, shaft_material: "316", lubrication: oil, lubricant: VG 46, chemicals: [water splash]}
    steps: {traits.sparse-liquid: absent}
  - name: Hot water needs a temperature
    part: 2020DU
    duty: {<<: *light, shaft_material: "316", chemicals: [hot water]}
    steps: {traits.hot-or-cold: review}
  - name: Hot water with its temperature
    part: 2020DU
    duty: {<<: *light, shaft_material: "316", chemicals: [hot water], temperature_c: 60}
    steps: {traits.hot-or-cold: absent}
  - name: Silicone grease between steel and steel
    part: GE30ES
    duty: {motion: oscillating, amplitude_deg: 10, cycles_per_min: 2, radial_load_n: 5000, lubrication: grease,
           lubricant: silicone grease}
    steps: {traits.silicone-grease: review}
  - name: A food grade shaft in a leaded bush
    part: 2020DU
    duty: {<<: *light, shaft_material: food grade stainless}
    steps: {traits.food-grade: review}

  - name: No handbook rates a vacuum
    part: 2020DU
    duty: &plain_turning {motion: rotating, speed_rpm: 30, radial_load_n: 2000, chemicals: [high vacuum]}
    steps: {traits.vacuum: review, chemical.unknown: absent}
  - {name: Grinding dust is dirt, part: 2020DU, duty: {<<: *plain_turning, chemicals: [grinding dust]}, verdict: caution}
  - name: A hot-dipped shaft is rough
    part: EGB2020-E40
    duty: {<<: *plain_turning, chemicals: [], shaft_material: hot dip galvanised}
    steps: {traits.rough-shaft: review}
  - {name: A plated one is not, part: EGB2020-E40, duty: {<<: *plain_turning, chemicals: [], shaft_material: zinc plated}, verdict: suitable}
  - name: A D-shaft has a flat
    part: 2020DU
    duty: {<<: *plain_turning, chemicals: [], shaft_material: D-shaft steel}
    steps: {traits.flat-sided-shaft: review}
