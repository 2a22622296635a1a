# Tests of maxima.yaml. Four fifths of GAR-MAX's maxima are 128 °C, and 110.4 MPa in movement or 168 MPa at rest.
format: 1
tests:
  - name: Hot and heavy
    part: 303630GM
    duty: &both {motion: oscillating, amplitude_deg: 5, cycles_per_min: 1, shaft_hardness_hrc: 55, temperature_c: 128, radial_load_n: 99400}
    verdict: review
    steps: {maxima.hot-and-heavy: review}
  - name: A little cooler
    part: 303630GM
    duty: {<<: *both, temperature_c: 127}
    verdict: suitable
  - name: A little lighter
    part: 303630GM
    duty: {<<: *both, radial_load_n: 99300}
    verdict: suitable
    steps: {maxima.hot-and-heavy: pass}
  - name: At rest
    part: 303630GM
    duty: {motion: static, shaft_hardness_hrc: 55, temperature_c: 128, radial_load_n: 151300}
    verdict: review
    steps: {maxima.hot-and-heavy-at-rest: review}
  - name: A grade with no life formula
    part: HPM 30x35x30
    duty: *both
    verdict: review
  - name: Metal-polymer
    part: 3030DU
    duty: {<<: *both, temperature_c: 224, radial_load_n: 101000}
    steps: {maxima.hot-and-heavy: review}
  - name: Flat HPF is hot sooner than a bush
    part: HPF 30x30
    duty: {motion: static, shaft_hardness_hrc: 55, temperature_c: 112, radial_load_n: 101000}
    verdict: review
    steps: {temperature.near-flat-max: pass}
  - name: A hot sphere within four fifths of Cdt
    part: GE30EC
    duty: {<<: *both, temperature_c: 120, radial_load_n: 43000}
    steps: {maxima.hot-and-heavy-sphere: pass}   # 0.8 × 0.75 × 71800 = 43,080 N
  - name: And past it
    part: GE30EC
    duty: {<<: *both, temperature_c: 120, radial_load_n: 43200}
    verdict: review
    steps: {maxima.hot-and-heavy-sphere: review}
  - name: Hot and fast
    part: 303630GM
    duty: {motion: rotating, speed_rpm: 67, radial_load_n: 900, temperature_c: 128}
    verdict: review
    steps: {maxima.hot-and-fast: review}   # 0.105 m/s against 0.8 × 0.13
