# Tests of general/fit.yaml. PCZ 1616 M needs a shaft of 25.085 to 25.116 mm. 4030DU has a fitted
# bore of 39.990 to 40.085 mm and a clearance of 0.015 to 0.135 mm.
format: 1
tests:
  - name: An inch POM bush does not take a nominal shaft
    part: PCZ 1616 M
    duty: {<<: &greased {motion: rotating, speed_rpm: 20, radial_load_n: 6000, lubrication: grease}, shaft_diameter_mm: 25.4}
    steps: {fit.undersize-shaft: review}
  - name: A measured shaft that does not enter it is rejected
    part: PCZ 1616 M
    duty: {<<: *greased, shaft_diameter_mm: 25.39}
    steps: {fit.shaft-jams: reject}
  - name: It takes its own shaft
    part: PCZ 1616 M
    duty: {<<: *greased, shaft_diameter_mm: 25.11}
    steps: {fit.undersize-shaft: absent, fit.undersize-shaft-to-order: absent, fit.shaft-enters: absent}
  - name: With no shaft stated it says what it needs
    part: PCZ 1616 M
    duty: *greased
    steps: {fit.undersize-shaft-to-order: caution}
  - name: An ordinary fit is not an undersize shaft
    part: 16DU16
    duty: {<<: &resting {motion: static, radial_load_n: 1000}, shaft_diameter_mm: 25.4}
    verdict: suitable
  - name: A rounded inch size is nominal
    part: 06DU06
    duty: {<<: *resting, shaft_diameter_mm: 9.53}
    verdict: suitable
  - name: A measured shaft below the least bore enters
    part: 4030DU
    duty: {<<: *resting, shaft_diameter_mm: 39.98}
    verdict: suitable
  - name: One above it may bind
    part: 4030DU
    duty: {<<: *resting, shaft_diameter_mm: 40.01}
    steps: {fit.shaft-enters: review, fit.shaft-jams: absent}
  - name: Aluminium closes by 0.022 mm at -30 °C, which is let through
    part: 4030DU
    duty: {<<: *resting, housing_material: aluminium, min_temperature_c: -30}
    steps: {fit.closes: absent}
  - name: At -40 °C the shaft must come down
    part: 4030DU
    duty: {<<: *resting, housing_material: aluminium, min_temperature_c: -40}
    values: {fit.closes: 0.0264}   # (23 - 12) / 1e6 × 40 × 60
    steps: {fit.closes: caution, fit.seizes: absent}
  - name: A measured shaft cannot come down
    part: 4030DU
    duty: {<<: *resting, shaft_diameter_mm: 39.98, housing_material: aluminium, min_temperature_c: -40}
    steps: {fit.real-shaft-closes: review}
  - name: A hot stainless shaft grows into a steel housing
    part: 4030DU
    duty: {<<: *resting, shaft_material: stainless steel, temperature_c: 220}
    values: {fit.closes: 0.032}   # (16 - 12) / 1e6 × 40 × 200
  - name: A large hot aluminium shaft takes all the clearance
    part: 10060DU
    duty: {<<: *resting, shaft_material: aluminium, temperature_c: 220}
    steps: {fit.seizes: review}   # 0.22 mm
  - name: A bush with no printed clearance does not escape
    part: HPMB 40x45x20
    duty: {<<: *resting, housing_material: aluminium, min_temperature_c: -10}
    steps: {fit.closes-unprinted: caution}   # 0.0132 mm
  - name: But 0.0088 mm is let through
    part: HPMB 40x45x20
    duty: {<<: *resting, housing_material: aluminium, min_temperature_c: 0}
    steps: {fit.closes-unprinted: absent}

  # 904L expands by 16 µm/(m K), so a steel housing closes on 50 mm by 4e-6 × 180 × 50 = 0.036 mm at 200 °C.
  - name: A high-nickel shaft expands as 316 does
    part: 5030DP4
    duty: &hot_austenitic {motion: static, radial_load_n: 2000, temperature_c: 200, shaft_material: 904L}
    steps: {fit.closes: caution}
  - {name: A duplex one expands as steel does, part: 5030DP4, duty: {<<: *hot_austenitic, shaft_material: duplex}, steps: {fit.closes: absent}}
  - name: Austenitic on austenitic keeps its clearance in the cold
    part: 5030DP4
    duty: {<<: *hot_austenitic, temperature_c: -162, shaft_material: XM-19, housing_material: CF8M}
    steps: {fit.closes: absent}
  - name: A housing with no figure for its expansion draws no step on it
    part: 5030DP4
    duty: {motion: static, radial_load_n: 2000, housing_material: nylon}
    verdict: caution
