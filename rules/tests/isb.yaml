# ISB's limits. Each bush is 20 mm in bore and length, so 400 N give 1 MPa, and 955 rpm give 1 m/s.
format: 1
tests:
  - name: A plugged bush passes a light dry duty, but claims no life
    part: BG1 20x28x20
    duty: &light {motion: rotating, speed_rpm: 20, radial_load_n: 2000}
    verdict: caution
    steps: {isb.no-life: caution, isb.description: info, isb.plugged-shaft: caution, limit.speed: pass, limit.pv: pass}
  - name: A required life is review
    part: BG1 20x28x20
    duty: {<<: *light, required_life_h: 100}
    steps: {life.required-unrated: review}
  - name: 0.5 m/s is past the dry 0.4
    part: BG1 20x28x20
    duty: &quick {motion: rotating, speed_rpm: 477, radial_load_n: 400}
    steps: {limit.speed: reject}
  - name: In oil, 0.5 m/s at 6 MPa is within 5 m/s and 3.8 MPa·m/s
    part: BG1 20x28x20
    duty: {<<: *quick, radial_load_n: 2400, lubrication: oil}
    steps: {isb.oiled-speed: pass, isb.oiled-pv: pass}
    verdict: caution
  - name: In oil, 5.2 m/s at 1 MPa is past both
    part: BG1 20x28x20
    duty: {<<: *quick, speed_rpm: 5000, lubrication: oil}
    steps: {isb.oiled-speed: reject, isb.oiled-pv: reject}
  - name: 60 MPa in movement is past half of a limit of no stated kind
    part: BG1 20x28x20
    duty: {<<: *light, speed_rpm: 1, radial_load_n: 24000}
    steps: {isb.plugged-load-in-movement: review, limit.dynamic-load: pass}
  - name: The plugged bush has no lowest temperature
    part: BG1 20x28x20
    duty: {<<: *light, min_temperature_c: -20}
    steps: {temperature.min: review}

  - name: A sintered bush at rest, within both makers' limits
    part: BNZ 20x26x20
    duty: &resting {motion: static, radial_load_n: 4000}
    steps: {isb.sintered-static-load: pass, isb.sintered-hot: pass, isb.sintered-cold: pass}
  - name: The sintered bush has no speed or pv limit
    part: BNZ 20x26x20
    duty: *light
    steps: {limit.no-speed: review, limit.no-pv: review, isb.sintered-dynamic-load: pass}
  - name: 25 MPa lies between SKF's 10 and 20 and ISB's 35
    part: BNZ 20x26x20
    duty: {<<: *light, radial_load_n: 10000}
    steps: {isb.sintered-static-load: review, isb.sintered-dynamic-load: review, limit.static-load: pass}
  - name: 36 MPa is past ISB's own limit
    part: BNZ 20x26x20
    duty: {<<: *resting, radial_load_n: 14400}
    steps: {limit.static-load: reject}
  - name: -30 and 120 °C lie between the two makers' limits
    part: BNZ 20x26x20
    duty: {<<: *resting, temperature_c: 120, min_temperature_c: -30}
    steps: {isb.sintered-hot: review, isb.sintered-cold: review, temperature.max: pass, temperature.min: pass}

  - name: A wrapped bush must be lubricated
    part: 090 20x23x20
    duty: *light
    steps: {sheet.needs-lubricant: reject}
  - name: Greased, it is within both makers' limits, but has no pv limit
    part: 090 20x23x20
    duty: &greased {<<: *light, lubrication: grease, regreased: true}
    steps: {isb.wrapped-static-load: pass, isb.wrapped-dynamic-load: pass, isb.wrapped-speed: pass, limit.no-pv: review}
  - name: 50 MPa and 1.5 m/s lie between SKF's 40 and 1 and ISB's 60 and 2.5
    part: 090 20x23x20
    duty: {<<: *greased, radial_load_n: 20000, speed_rpm: 1432}
    steps: {isb.wrapped-dynamic-load: review, isb.wrapped-speed: review, limit.dynamic-load: pass, limit.speed: pass}
  - name: 130 MPa at rest lies between SKF's 120 and ISB's 150
    part: 090 20x23x20
    duty: {<<: *resting, radial_load_n: 52000}
    steps: {isb.wrapped-static-load: review, limit.static-load: pass}

  - {name: The plugged bush may run in water, part: BG1 20x28x20, duty: {<<: *light, lubrication: water}, steps: {sheet.water: info}}
  - name: And stands a changing load
    part: BG1 20x28x20
    duty: {<<: *light, load_type: alternating}
    steps: {sheet.changing-load: info}
  - name: Its limits hold only on steel
    part: BG1 20x28x20
    duty: {<<: *light, shaft_material: aluminium}
    steps: {surface.not-steel: review}
  # Four fifths of its maxima are 240 °C and 80 MPa.
  - name: Hot at rest, and just within four fifths of its load
    part: BG1 20x28x20
    duty: &hot_at_rest {motion: static, temperature_c: 250, radial_load_n: 31900}
    steps: {maxima.hot-and-heavy-data-sheet-at-rest: pass}
  - name: Hot at rest, and just past it
    part: BG1 20x28x20
    duty: {<<: *hot_at_rest, radial_load_n: 32100}
    steps: {maxima.hot-and-heavy-data-sheet-at-rest: review}
