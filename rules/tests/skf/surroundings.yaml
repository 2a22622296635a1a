# Tests of SKF's other rules.
format: 1
tests:
  - name: PTFE may run in water
    part: PCM 202320 E
    duty: {<<: &ptfe {motion: rotating, speed_rpm: 30, radial_load_n: 3000}, lubrication: water,
           shaft_material: "316"}
    verdict: caution
    steps: {chemical.satisfactory: info, skf.corrosion.steel-back: caution}
  - name: Its back is not rated for sea water
    part: PCM 202320 E
    duty: {<<: *ptfe, chemicals: [sea water]}
    steps: {chemical.unlisted: review}
  - name: Ammonia attacks its bronze
    part: PCM 202320 M
    duty: {<<: &pom {motion: rotating, speed_rpm: 30, radial_load_n: 3000, lubrication: grease},
           chemicals: [ammonia]}
    steps: {chemical.unsatisfactory: reject}
  - name: No lead is declared
    part: PCM 202320 E
    duty: {<<: *ptfe, lead_free: true}
    steps: {lead.undeclared: review}

  # Grease.
  - name: POM may not run dry
    part: PCM 202320 M
    duty: {<<: *pom, lubrication: dry}
    life_h: none
    steps: {skf.grease.needed: reject}
  - name: It may run in oil
    part: PCM 202320 M
    duty: {<<: *pom, lubrication: oil}
    verdict: suitable
    steps: {skf.grease.needed: absent}
  - name: MoS2 on POM
    part: PCM 202320 M
    duty: {<<: *pom, grease_additives: [moly]}
    steps: {skf.grease.fillers: reject}
  - name: Lithium grease up to 80 °C
    part: PCM 202320 M
    duty: {<<: *pom, temperature_c: 80}
    steps: {skf.grease.hot: absent, skf.grease.fillers: absent}
  - name: Silicone above
    part: PCM 202320 M
    duty: {<<: *pom, temperature_c: 81}
    steps: {skf.grease.hot: caution}
  - name: Renewed grease on PTFE
    part: PCM 202320 E
    duty: {<<: *ptfe, lubrication: grease, regreased: true}
    verdict: suitable
  - name: Grease that is not renewed
    part: PCM 202320 E
    duty: {<<: *ptfe, chemicals: [grease]}
    steps: {skf.grease.not-renewed: review}
  - name: Solids on PTFE
    part: PCM 202320 E
    duty: {<<: *ptfe, lubrication: grease, regreased: true, grease_additives: [graphite]}
    steps: {skf.grease.additives-unrated: review}

  # The shaft.
  - name: PTFE on 16 µin
    part: PCM 202320 E
    duty: {<<: *ptfe, shaft_roughness_um: 0.4064}
    steps: {skf.shaft.finish: pass}
  - name: On Ra 0.45
    part: PCM 202320 E
    duty: {<<: *ptfe, shaft_roughness_um: 0.45}
    steps: {skf.shaft.finish: reject}
  - name: POM on Rz 6
    part: PCM 202320 M
    duty: {<<: *pom, shaft_roughness_rz_um: 6}
    steps: {skf.shaft.finish-rz: pass, skf.shaft.finish: pass}
  - name: On Rz 6.3
    part: PCM 202320 M
    duty: {<<: *pom, shaft_roughness_rz_um: 6.3}
    steps: {skf.shaft.finish-rz: reject}
  - name: A bronze shaft is not rated
    part: PCM 202320 E
    duty: {<<: *ptfe, shaft_material: bronze}
    life_h: none
    steps: {shaft.unlisted: review}
  - name: Any misalignment
    part: PCM 202320 M
    duty: {<<: *pom, misalignment_deg: 0.05}
    steps: {skf.misalignment.unrated: review, skf.misalignment.like-bushes: pass}
  - name: More than other makers allow
    part: PCM 202320 M
    duty: {<<: *pom, misalignment_deg: 0.058}
    steps: {skf.misalignment.like-bushes: review}
  - name: A slope of just under 0.03
    part: PCM 202320 M
    duty: {<<: *pom, misalignment_deg: 1.71}
    steps: {skf.misalignment.far-too-much: absent, kind.lined.far-past-tilt: reject}
  - name: Just over
    part: PCM 202320 M
    duty: {<<: *pom, misalignment_deg: 1.72}
    steps: {skf.misalignment.far-too-much: reject}

  # Heat, dirt and sizing.
  - name: PTFE above 250 °C
    part: PCM 202320 E
    duty: {<<: *ptfe, temperature_c: 251}
    steps: {temperature.max: reject}
  - name: POM below -40 °C
    part: PCM 202320 M
    duty: {<<: *pom, min_temperature_c: -41}
    steps: {temperature.min: reject}
  - name: A plastic housing
    part: PCM 202320 E
    duty: {<<: *ptfe, housing_material: nylon}
    steps: {skf.temperature.poor-cooling: review, skf.drawing.light-housing: info}
  - name: Abrasive dirt
    part: PCM 202320 M
    duty: {<<: *pom, abrasive: true}
    steps: {skf.dirt: caution}
  - name: A sized bore
    part: PCM 202320 E
    duty: {<<: *ptfe, burnishing_mm: 0.06}
    steps: {skf.sizing.burnished: review}
  - name: PTFE cannot be bored
    part: PCM 202320 E
    duty: {<<: *ptfe, boring_mm: 0.05}
    steps: {skf.sizing.ptfe-bored: reject}
  - name: POM can, by 0.1 mm
    part: PCM 202320 M
    duty: {<<: *pom, boring_mm: 0.1}
    steps: {skf.sizing.pom-bored: pass}
  - name: No more
    part: PCM 202320 M
    duty: {<<: *pom, boring_mm: 0.11}
    steps: {skf.sizing.pom-bored: review}

  # The drawing.
  - name: POM at 60 °C closes by 0.01 mm
    part: PCM 202320 M
    duty: {<<: *pom, temperature_c: 60}
    steps: {skf.drawing.grease: info, skf.drawing.joint: info}
    values: {skf.drawing.heat: 0.01, skf.friction: [0.02, 0.2], friction.torque: [0.6, 6]}
  - name: A washer's seat
    part: PCMW 203601.5 E
    duty: {<<: *ptfe, radial_load_n: 0, axial_load_n: 3000}
    steps: {skf.drawing.washer: info, skf.drawing.joint: absent}
