# The 13 worked examples of the GGB handbooks. The books round at each step, so each life here is
# their formula worked without rounding, and the printed result stands beside it.
format: 1
tests:
  - name: DU bush, steady load
    part: 4030DU
    duty:
      motion: rotating
      radial_load_n: 5000
      speed_rpm: 50
    life_h: 959.3   # printed: 960

  - name: DU bush, dynamic load
    part: 3030DU
    duty:
      motion: rotating
      radial_load_n: 25000
      speed_rpm: 15
      load_type: fluctuating
      load_cycles_per_min: 60
    life_h: 27.8   # printed: 28

  - name: DU bush, oscillating
    part: 4540DU
    duty:
      motion: oscillating
      radial_load_n: 40000
      amplitude_deg: 20
      cycles_per_min: 150
      shaft_material: stainless steel
    life_h: 278.9   # printed: 277

  - name: DU bush, rotating load
    part: 5050DU
    duty:
      motion: rotating
      radial_load_n: 10000
      speed_rpm: 50
      load_type: rotating
      temperature_c: 100
    life_h: 823.4   # printed: 825

  - name: DU thrust washer
    part: WC35DU
    duty:
      motion: rotating
      axial_load_n: 6500
      speed_rpm: 60
    life_h: 426.3   # printed: 431

  - name: DU flange face
    part: BB1512DU
    duty:
      motion: rotating
      axial_load_n: 250
      speed_rpm: 25
    life_h: 488.8   # printed: 495

  - name: DP4 bush
    part: 4030DP4
    duty:
      motion: rotating
      radial_load_n: 5000
      speed_rpm: 25
    life_h: 599.1   # printed: 581

  - name: DP4 flange face
    part: BB1512DP4
    duty:
      motion: rotating
      axial_load_n: 250
      speed_rpm: 5
    life_h: 1070.0   # printed: 1071

  - name: DP4 thrust washer
    part: WC35DP4
    duty:
      motion: rotating
      axial_load_n: 6500
      speed_rpm: 10
    life_h: 1203.9   # printed: 1191

  - name: GAR-MAX
    part: GM3640-032
    duty:
      motion: oscillating
      radial_load_n: 266893
      amplitude_deg: 20
      cycles_per_min: 15
      shaft_material: case-hardened steel
      shaft_roughness_um: 0.508
      temperature_c: 22
    life_cycles: 1195000   # printed: 1200000

  - name: GAR-FIL
    part: 404520GF
    duty:
      motion: oscillating
      radial_load_n: 50000
      amplitude_deg: 30
      cycles_per_min: 10
      shaft_material: hardened stainless steel
      shaft_roughness_um: 0.2
      temperature_c: 75
    life_cycles: 3090000   # printed: 3100000

  - name: HPMB
    part: {material: HPMB, form: bush, inside_diameter_mm: 150, outside_diameter_mm: 160, length_mm: 100}
    duty:
      motion: oscillating
      radial_load_n: 800000
      amplitude_deg: 15
      cycles_per_min: 6
      load_type: fluctuating
      shaft_material: case-hardened steel
      temperature_c: 22
    life_cycles: 3663000   # printed: 3700000

  - name: MLG
    part: MLG2024-040
    duty:
      motion: oscillating
      radial_load_n: 177929
      amplitude_deg: 30
      cycles_per_min: 20
      shaft_material: case-hardened steel
      shaft_roughness_um: 0.8128
      temperature_c: 48.9
    life_cycles: 237600   # printed: 12.3e5, with a stray leading 1
