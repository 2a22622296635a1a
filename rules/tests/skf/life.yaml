# SKF's worked example, and lives that were worked apart from the rule files.
format: 1
tests:
  - name: A tram door's linkage, printed as 22,500 h from factors read to two digits (p. 14)
    part: PCM 202325 E
    duty: {motion: oscillating, amplitude_deg: 90, cycles_per_min: 10, radial_load_n: 800, peak_load_n: 15000,
           load_type: rotating, temperature_c: 30, shaft_roughness_um: 0.4}
    life_h: 22282.5
    steps: {skf.load.static: pass, skf.pv.range: pass, skf.edition: info}
  - name: A smaller swing does not carry the load round the bush
    part: PCM 202325 E
    duty: {motion: oscillating, amplitude_deg: 89, cycles_per_min: 10, radial_load_n: 800, load_type: rotating,
           temperature_c: 30}
    life_h: 14855
  - name: A PTFE bush
    part: PCM 202320 E
    duty: &ptfe {motion: rotating, speed_rpm: 30, radial_load_n: 3000}
    life_h: 1473.7
    verdict: suitable
  - name: Hot, on a finer shaft
    part: PCM 202320 E
    duty: {<<: *ptfe, temperature_c: 150, shaft_roughness_um: 0.2}
    life_h: 834.2
    values: {skf.drawing.finish: 0.2}
  - name: Rz 3 is rated as Ra 0.4
    part: PCM 202320 E
    duty: {<<: *ptfe, shaft_roughness_rz_um: 3}
    life_h: 1473.7
    verdict: suitable
  - name: Rz 1.5 is a band of Ra
    part: PCM 202320 E
    duty: {<<: *ptfe, shaft_roughness_rz_um: 1.5}
    values: {skf.life.ptfe-setting: [0.804, 0.966]}
  - name: A washer
    part: PCMW 203601.5 E
    duty: {<<: *ptfe, radial_load_n: 0, axial_load_n: 3000}
    life_h: 1222.4
  - name: A flange
    part: PCMF 202321.5 E
    duty: {<<: *ptfe, axial_load_n: 3000}
    life_h: 407.5
  - name: A custom bush takes its projected area
    part: {material: SKF-E, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 23, length_mm: 20}
    duty: *ptfe
    life_h: 1548.2
  - name: POM at 60 °C
    part: PCM 202320 M
    duty: {<<: &pom {motion: rotating, speed_rpm: 30, radial_load_n: 3000, lubrication: grease}, temperature_c: 60}
    life_h: 3397.3
    verdict: suitable
  - name: Above a pv of 1 its life falls with the cube
    part: PCM 202320 M
    duty: {<<: *pom, speed_rpm: 150}
    life_h: 860.8
  - name: Its pv counts as 0.1 at least
    part: PCM 202320 M
    duty: {<<: *pom, radial_load_n: 300}
    life_h: 18358
