# Made-up figures. It uses each section and each key of a rule file of format 1.
format: 1

facts:
  plant_class: {type: word, means: How the plant rates the duty., words: [light, heavy]}
  wash_factor: {type: band, symbol: aW, within: [0.1, 1], unit: "", means: What washing leaves.}

words:
  chemical:
    plant cleaner: {kind: base, also: [PC-9], rated_as: [sodium hydroxide]}
  shaft_material:
    plant rod: {kind: hard, also: [rod 7]}
    hard chrome: {also: [rod 12]}

resistance:
  - source: Plant test 3
    columns: [[DU, DU-B], PLANT-P]
    at_c: 40
    rows:
      plant cleaner: {ratings: "- +", percent: 8, at_c: 50}

tables:
  du_shaft_factor: {source: Plant test 4, by: shaft_material, rows: {plant rod: 2}}
  du_life_correction: {source: Plant test 4, by: shaft_material, rows: {plant rod: 100}}
  wash:
    source: Plant test 5
    by: plant_class
    at: [20, 60]
    between: next
    rows: {light: [1, 0.9], heavy: {value: [0.8, 0.5], basis: assumed}}

curves:
  metal_polymer_size_factor:
    source: Plant test 6
    basis: rebuilt
    below: {low: 1, high: 1}
    points: {30: 1.0, 40: 0.85, 100: 0.6}
    above: falls

disable: [grease.not-recommended]

rules:
  - id: site.heavy
    when: radial_load_n > 20000
    set: {plant_class: heavy, guarded: true}
    source: Plant standard 1
  - id: site.light
    when: radial_load_n <= 20000
    set: {plant_class: light}
    source: Plant standard 1
  - id: site.wash
    set: {wash_factor: "wash(plant_class, temperature_c)"}
    say: Washing leaves {wash_factor}.
    basis: assumed
    source: Plant standard 2
  - id: site.guard
    when: guarded and family == "metal_polymer"
    require: 2 * specific_load_mpa <= 100 * wash_factor
    unit: MPa
    verdict: caution
    if_missing: info
    say: "{value} MPa against {limit} MPa."
    source: {du: "3.4", dp4: "4.1"}
  - id: site.paint
    verdict: info
    drawing: true
    say: Mask the bore before painting.
    source: Plant standard 3
  - id: temperature.max
    require: temperature_c <= max_temperature_c - 20
    verdict: reject
    say: "{value} °C against {limit} °C."
    source: Plant standard 4

tests:
  - name: Our rows and our curve enter the life
    part: 10050DU
    duty: {motion: rotating, speed_rpm: 10, radial_load_n: 10000, shaft_material: rod 7}
    values: {size.metal-polymer-factor: 0.6, site.wash: 0.9}
    life_h: 6828   # pU = 5.25e-5 × 10000 × 10 / (138/140 × 50 × 2 × 0.6); 615 / pU − 100
  - name: Our rules chain
    part: 4030DU
    duty: {motion: static, radial_load_n: 36000}
    steps: {site.guard: caution}
  - name: Our rule stands in for theirs
    part: 202520GM
    duty: {motion: static, radial_load_n: 1000, temperature_c: 141}
    verdict: rejected
    steps: {temperature.max: reject}
  - name: Our material follows its family's formula, and has our ratings
    part: P-4030
    duty: {motion: rotating, speed_rpm: 50, radial_load: 5 kN, chemicals: PC-9 5%}
    steps: {chemical.satisfactory: info}
    life_h: 959.3
    tolerance_percent: 0.1
  - name: Our sizes are cut to length
    part: PL4149-030
    duty: {motion: static, radial_load_n: 1000}
    steps: {size.least-wall: pass}
