# Made-up example points, not readings of the maker's graph: do not design to them.
format: 1

curves:
  # It has a built-in curve's name, so it takes that curve's place.
  metal_polymer_size_factor:
    source: Example readings of Fig. 13
    points: {30: 1.0, 40: 0.85, 50: 0.78, 100: 0.6, 300: 0.4}

tests:
  - name: A 100 mm bush has one life, not a band
    part: 10050DU
    duty: {motion: rotating, speed_rpm: 10, radial_load_n: 10000}
    values: {size.metal-polymer-factor: 0.6}
    life_h: 3264   # aE = 138 / 140; pU = 5.25e-5 × 10000 × 10 / (aE × 50 × 0.6); 615 / pU − 200
