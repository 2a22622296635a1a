# Tests of conditions.yaml. Most of its rules leave no step, so each is seen through what it leads to. The 20 × 20 mm
# bushes have 400 mm² under load.
format: 1
tests:
  - name: A turning bush is held to p_lim, and is neither wet nor immersed
    part: 2020DU
    duty: &turning {motion: rotating, radial_load_n: 2000, speed_rpm: 50}
    steps: {load.limit: pass, fatigue.load: absent, conditions.wet-by-lubrication: absent,
            conditions.wet-by-surroundings: absent, temperature.du-immersed-factor: absent,
            lubrication.viscosity-unknown: absent}
    values: {temperature.dry-factor: 1}
  - name: A bush at rest is held to the static maximum alone
    part: 2020DU
    duty: &resting {motion: static, radial_load_n: 2000}
    steps: {load.limit: absent, pv.max: absent, load.static: pass}
  - name: A fluctuating load is a changing one
    part: 2020DU
    duty: {<<: *turning, load_type: fluctuating}
    steps: {fatigue.load: info}
  - name: So is an alternating load
    part: 2020DU
    duty: {<<: *turning, load_type: alternating}
    steps: {fatigue.load: info}
  - name: So is a rotating load
    part: 2020DU
    duty: {<<: *turning, load_type: rotating}
    steps: {fatigue.load: info}

  # What is wet.
  - name: Running in water is wet
    part: 2020DU
    duty: {<<: *turning, lubrication: water}
    steps: {conditions.wet-by-lubrication: info, conditions.wet-by-surroundings: absent, friction.du-boundary: info}
    values: {temperature.du-immersed-factor: 2}
  - name: Water and dry by turns is wet, but not immersed
    part: 2020DU
    duty: {<<: *turning, lubrication: water_and_dry}
    steps: {conditions.wet-by-lubrication: info, friction.du-boundary: absent}
    values: {temperature.du-immersed-factor: 0.2}
  - name: Damp surroundings are wet
    part: 2020DU
    duty: {<<: *turning, damp: true}
    steps: {conditions.wet-by-surroundings: info}
  - {name: Sea water is wet, part: 2020DU, duty: {<<: *turning, chemicals: [{name: sea water}]},
     steps: {conditions.wet-by-surroundings: info}}
  - {name: HFC is wet, part: 2020DU, duty: {<<: *turning, chemicals: [{name: HFC}]},
     steps: {conditions.wet-by-surroundings: info}}
  - {name: Acetic acid is wet, part: 2020DU, duty: {<<: *turning, chemicals: [{name: acetic acid}]},
     steps: {conditions.wet-by-surroundings: info}}
  - {name: Caustic soda is wet, part: 2020DU, duty: {<<: *turning, chemicals: [{name: caustic soda}]},
     steps: {conditions.wet-by-surroundings: info}}
  - {name: Brine is wet, part: 2020DU, duty: {<<: *turning, chemicals: [{name: brine}]},
     steps: {conditions.wet-by-surroundings: info}}
  - name: A solvent is not wet
    part: 2020DU
    duty: {<<: *turning, chemicals: [{name: acetone}]}
    steps: {conditions.wet-by-surroundings: absent}

  # Which row of the GGB DU handbook (2023), Table 6, applies.
  - name: Grease takes the dry row
    part: 2020DU
    duty: {<<: *turning, lubrication: grease}
    steps: {temperature.du-immersed-factor: absent}
    values: {temperature.dry-factor: 1}
  - name: A gas takes the dry row
    part: 2020DU
    duty: {<<: *turning, lubrication: process_fluid, chemicals: [{name: nitrogen}]}
    steps: {temperature.du-immersed-factor: absent}
    values: {temperature.dry-factor: 1}
  - name: Water as the process fluid takes the water row
    part: 2020DU
    duty: {<<: *turning, lubrication: process_fluid, chemicals: [{name: water}]}
    values: {temperature.du-immersed-factor: 2}
  - name: Oil takes the lubricant row
    part: 2020DU
    duty: {<<: *turning, lubrication: oil}
    steps: {temperature.dry-factor: absent}
    values: {temperature.du-immersed-factor: 3}
  - name: So does oil as the process fluid
    part: 2020DU
    duty: {<<: *turning, lubrication: process_fluid, chemicals: [{name: ISO VG 46}]}
    values: {temperature.du-immersed-factor: 3}
  - name: Gasoline takes the row for other liquids
    part: 2020DU
    duty: {<<: *turning, lubrication: process_fluid, chemicals: [{name: gasoline}]}
    values: {temperature.du-immersed-factor: 1.5}
  - name: A high water fluid is not credited as a lubricant
    part: 2020DU
    duty: {<<: *turning, lubrication: oil, lubricant: HFA}
    values: {temperature.du-immersed-factor: 1.5}
