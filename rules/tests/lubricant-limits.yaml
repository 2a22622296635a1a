# Tests of general/lubricant-limits.yaml.
format: 1
tests:
  - name: Lithium grease serves at 120 °C
    part: GE20PB
    duty: &lithium {motion: oscillating, swing_deg: 40, cycles_per_min: 6, radial_load_n: 5000, lubrication: grease,
                    lubricant: lithium grease, relubrication_interval_h: 8, temperature_c: 120}
    steps: {lubricant.warm-grease: absent}
  - name: Up to 150 °C it is a caution
    part: GE20PB
    duty: {<<: *lithium, temperature_c: 150}
    steps: {lubricant.warm-grease: caution, lubricant.too-hot: absent}
  - name: Above that it is review
    part: GE20PB
    duty: {<<: *lithium, temperature_c: 151}
    steps: {lubricant.too-hot: review}
  - name: The rings stand 245 °C, and the grease does not
    part: GE20PB
    duty: {<<: *lithium, temperature_c: 245, required_life_h: 1000}
    verdict: review
  - name: A grease that is left to us can be specified up to 180 °C
    part: GE20PB
    duty: &unnamed {motion: oscillating, swing_deg: 40, cycles_per_min: 6, radial_load_n: 5000, lubrication: grease,
                    relubrication_interval_h: 8, temperature_c: 180}
    steps: {lubricant.warm-grease: caution, lubricant.too-hot: absent}
  - name: And no hotter
    part: GE20PB
    duty: {<<: *unnamed, temperature_c: 181}
    steps: {lubricant.too-hot: review}
  - name: A high-temperature grease needs no remark at 150 °C
    part: GE20PB
    duty: {<<: *lithium, lubricant: high temperature grease, temperature_c: 150}
    steps: {lubricant.warm-grease: absent}
  - name: And only a caution at 180 °C
    part: GE20PB
    duty: {<<: *lithium, lubricant: high temperature grease, temperature_c: 180}
    steps: {lubricant.warm-grease: caution, lubricant.too-hot: absent}
  - name: EP2 at -50 °C
    part: GE50DO
    duty: &cold {<<: *lithium, radial_load_n: 50000, lubricant: lithium EP2, temperature_c: 25, min_temperature_c: -50}
    steps: {lubricant.too-cold: absent}
  - name: EP2 at -58 °C has set
    part: GE50DO
    duty: {<<: *cold, min_temperature_c: -58}
    steps: {lubricant.too-cold: review}
  - name: E40 in oil at 200 °C
    part: EGB2020-E40
    duty: {motion: rotating, speed_rpm: 30, radial_load_n: 2000, lubrication: oil, lubricant: HLP 46, temperature_c: 200}
    verdict: review
  - name: An oil bath builds a full film
    part: 2020DP4
    duty: &bath {motion: rotating, speed_rpm: 3000, radial_load_n: 2000, lubrication: oil, lubricant: ISO VG 46,
                 temperature_c: 40, required_life_h: 50000}
    steps: {lubrication.hydrodynamic: caution, lubricant.sparse-oil: absent}
  - name: Oil mist does not
    part: 2020DP4
    duty: {<<: *bath, lubricant: ISO VG 46 oil mist}
    steps: {lubrication.hydrodynamic: absent, lubricant.sparse-oil: review}
