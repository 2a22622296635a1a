format: 1
id: Q-1
filter: {materials: [DU], forms: [bush], stock_only: true}
rank_by: best_fit
limit: 1
duty:
  shaft_diameter: 40 mm
  radial_load: 5 kN
  motion: rotating
  speed_rpm: 50
  temperature: 77 °F
  shaft_material: C45
  required_life_h: 900
  overrides: {aB: 0.85}
