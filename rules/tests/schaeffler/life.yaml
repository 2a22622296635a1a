# Tests of Schaeffler's methods beyond its examples. Each life was worked apart from the rule files.
format: 1
tests:

  # Greased spherical bearings.
  - name: One fill of grease
    part: GE50DO
    duty: &steel {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 40000, lubrication: grease}
    life_h: 286.4
    steps: {ina.grease.not-renewed: caution, ina.edition: info}
  - name: Fresh grease every 16 h
    part: GE50DO
    duty: {<<: *steel, relubrication_interval_h: 16}
    life_h: 5371.6
    verdict: suitable
    steps: {ina.life.interval: pass, ina.grease.not-renewed: absent}
  - name: An interval of just under half the life counts
    part: GE50DO
    duty: {<<: *steel, relubrication_interval_h: 143}
    steps: {ina.life.interval: pass}
    values: {ina.life.steel-gain: 7.904}
  - name: One of just over half does not
    part: GE50DO
    duty: {<<: *steel, relubrication_interval_h: 144}
    life_h: 286.4
    steps: {ina.life.interval: caution}
  - name: With no interval the gain is a band
    part: GE50DO
    duty: {<<: *steel, regreased: true, required_life_h: 1000}
    life_h: 286.4
    verdict: review
    values: {ina.life.steel-gain-unknown: [1, 31.1]}
  - name: So it is with no oil hole
    part: GE10DO
    duty: {<<: *steel, radial_load_n: 1000, relubrication_interval_h: 1}
    values: {ina.life.steel-gain-unknown: [1, 31.1]}
  - name: A small swing counts as 7° for fresh grease
    part: GE50DO
    duty: {<<: *steel, swing_deg: 4, cycles_per_min: 30, relubrication_interval_h: 1}
    life_h: 125.1
  - name: Above 180 °C steel keeps 0.7 of its life
    part: GE50DO
    duty: {<<: *steel, temperature_c: 181}
    life_h: 200.5
  - name: A load under 1 MPa counts as that
    part: GE50DO
    duty: {<<: *steel, radial_load_n: 500}
    life_h: 21277.9
  - name: Rotation counts as a swing of 180°
    part: GE50DO
    duty: {motion: rotating, speed_rpm: 2, radial_load_n: 10000, lubrication: grease}
    life_h: 20152.1
  - name: Its axial load weighs more against the mean than against the top
    part: GE50DO
    duty: {<<: *steel, load_type: fluctuating, min_radial_load_n: 20000, axial_load_n: 4000}
    values: {formula.mean-load: 29.23}
  - name: A fluctuating load with no least value is rated at its top
    part: GE50DO
    duty: {<<: *steel, load_type: fluctuating}
    life_h: 286.4
    steps: {ina.life.least-load-unknown: info}
  - name: Bronze on one fill
    part: GE25PB
    duty: &bronze {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 10000, lubrication: grease}
    life_h: 1537.2
    verdict: suitable
  - name: Alternation doubles its life, and 220 °C halves it
    part: GE25PB
    duty: {<<: *bronze, load_type: alternating, temperature_c: 220}
    life_h: 1537.2
    values: {ina.life.greased-alternating: 2}
  - name: Its swing counts up to 60° for fresh grease
    part: GE25PB
    duty: {<<: *bronze, swing_deg: 90, relubrication_interval_h: 1}
    life_h: 13000.6
  - name: Its gain with no interval
    part: GE25PB
    duty: {<<: *bronze, regreased: true}
    values: {ina.life.bronze-gain-unknown: [1, 9.65]}

  # PTFE-lined spherical bearings, and ZGB.
  - name: ELGOGLIDE above 50 MPa
    part: GE40UK-2RS
    duty: &fabric {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 60000}
    life_h: 36472.9
    verdict: suitable
  - name: At -20 °C it loses nothing
    part: GE40UK-2RS
    duty: {<<: *fabric, min_temperature_c: -20}
    life_h: 36472.9
  - name: Below that it keeps 0.7
    part: GE40UK-2RS
    duty: {<<: *fabric, min_temperature_c: -21}
    life_h: 25531
  - name: A fluctuating load shortens its life
    part: GE40UK-2RS
    duty: {<<: *fabric, load_type: fluctuating}
    life_h: 24888.9
  - name: So do blows
    part: GE40UK-2RS
    duty: {<<: *fabric, shock: true}
    life_h: 24888.9
    steps: {ina.load.blows: caution}
  - name: A speed under 1 mm/s counts as that
    part: GE40UK-2RS
    duty: {<<: *fabric, cycles_per_min: 0.5}
    life_h: 104760
  - name: Composite under 25 MPa
    part: GE25UK
    duty: &light {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 5100}
    life_h: 70611
  - name: A load under 5 MPa counts as that
    part: GE25UK
    duty: {<<: *light, radial_load_n: 510}
    life_h: 165107
  - name: Composite under an alternating load
    part: GE25UK
    duty: {<<: *light, radial_load_n: 15300, load_type: alternating, load_cycles_per_min: 30}
    life_h: 6075.3
    steps: {ina.load.alternating: caution}
  - name: A load that alternates fast leaves it no life
    part: GE25UK
    duty: {<<: *light, radial_load_n: 15300, load_type: alternating, load_cycles_per_min: 180}
    steps: {life.none: reject}
  - name: Film under 2 MPa
    part: GE20PW
    duty: {<<: *light, radial_load_n: 200}
    life_h: 528195
  - name: Film at 3.5 MPa
    part: GE20PW
    duty: {<<: *light, radial_load_n: 2000}
    life_h: 334736
  - name: Film at 14 MPa
    part: GE20PW
    duty: {<<: *light, radial_load_n: 8000}
    life_h: 70462
  - name: Film at 35 MPa
    part: GE20PW
    duty: {<<: *light, radial_load_n: 20000}
    life_h: 19697
  - name: Film at 53 MPa
    part: GE20PW
    duty: {<<: *light, radial_load_n: 30000}
    life_h: 9822.7
  - name: Film at 79 MPa
    part: GE20PW
    duty: {<<: *light, radial_load_n: 45000}
    life_h: 4503.3
  - name: Film hot and under a fluctuating load
    part: GE20PW
    duty: {<<: *light, radial_load_n: 8000, temperature_c: 150, load_type: fluctuating}
    life_h: 31395
  - name: Ra 0.4 is Rz 2 to 3, and ZGB is rated at the rough end
    part: ZGB607060
    duty: {<<: &zgb {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 120000,
           shaft_material: hard chrome}, shaft_roughness_um: 0.4}
    life_h: 24282.5
    values: {formula.roughness-factor: [0.5432, 0.7371]}
  - name: A finish finer than Rz 1 earns no more
    part: ZGB607060
    duty: {<<: *zgb, shaft_roughness_rz_um: 0.5}
    life_h: 44705

  # E40 and E50.
  - name: E40 on Rz 2
    part: EGB2020-E40
    duty: &dry {motion: rotating, speed_rpm: 30, radial_load_n: 2000, shaft_roughness_rz_um: 2}
    life_h: 3111.6
    verdict: suitable
  - name: E40 on the default finish is rated at Rz 3
    part: EGB2020-E40
    duty: {motion: rotating, speed_rpm: 30, radial_load_n: 2000}
    life_h: 2476.6
    verdict: suitable
  - name: E40 at 150 °C
    part: EGB2020-E40
    duty: {<<: *dry, temperature_c: 150}
    life_h: 1431.3
  - name: A pv under 0.01 counts as that
    part: EGB2020-E40
    duty: {<<: *dry, radial_load_n: 100, speed_rpm: 10}
    life_h: 48959
  - name: A turning bush lasts twice as long
    part: EGB2020-E40
    duty: {<<: *dry, load_type: rotating}
    life_h: 6223.2
  - name: So does one that pauses
    part: EGB2020-E40
    duty: {<<: *dry, intermittent: true}
    life_h: 6223.2
    steps: {ina.life.e40-pauses: info}
  - name: And one in water
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: water}
    life_h: 6223.2
    steps: {ina.life.e40-in-liquid: caution}
  - name: Wet and dry by turns leaves a fifth
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: water_and_dry}
    life_h: 622.3
  - name: Oil triples the life
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: oil}
    life_h: 9334.8
  - name: Grease may halve it
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: grease, regreased: true}
    life_h: 1555.8
    values: {ina.life.e40-greased: [0.5, 1.5]}
  - name: On a sliding rod
    part: EGB2020-E40
    duty: {motion: linear, stroke_mm: 30, cycles_per_min: 20, radial_load_n: 2000, shaft_roughness_rz_um: 2}
    life_h: 1272
  - name: A washer is rated at its rim
    part: EGW20-E40
    duty: {<<: *dry, radial_load_n: 0, axial_load_n: 2000}
    life_h: 3035.1
  - name: E50 at 60 °C
    part: EGB2020-E50
    duty: {<<: &greased {motion: rotating, speed_rpm: 20, radial_load_n: 10000, shaft_roughness_rz_um: 2,
           lubrication: grease}, temperature_c: 60}
    life_h: 2680.3
    verdict: suitable
  - name: Its pv counts as 0.1 at least
    part: EGB2020-E50
    duty: {<<: *greased, radial_load_n: 400, speed_rpm: 30}
    life_h: 24167
