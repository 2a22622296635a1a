# Tests of chemicals.yaml. A good rating holds up to its printed strength and 10 K above its printed temperature.
format: 1
tests:
  - name: DU resists acetone at 30 °C
    part: 2020DU
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      chemicals: [{name: acetone}]
      temperature_c: 30
    steps: {chemical.satisfactory: info, chemical.acceptable: absent, chemical.unsatisfactory: absent,
            chemical.hotter: absent, chemical.unlisted: absent, chemical.unknown: absent,
            chemical.concentration: absent}
  - name: Acetone at 31 °C needs a test
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: acetone}], temperature_c: 31}
    steps: {chemical.hotter: review, chemical.satisfactory: absent, chemical.hotter-mild: absent}
  - name: DP4 resists mineral oil at 80 °C
    part: 2020DP4
    duty: {<<: *resting, lubrication: oil, temperature_c: 80}
    steps: {chemical.satisfactory: info, chemical.hotter-mild: absent}
  - name: Mineral oil at 81 °C gets only a caution
    part: 2020DP4
    duty: {<<: *resting, lubrication: oil, temperature_c: 81}
    steps: {chemical.hotter-mild: caution, chemical.hotter: absent, chemical.satisfactory: absent}
  - name: GAR-MAX resists water at 31 °C
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: water}], temperature_c: 31}
    steps: {chemical.satisfactory: info, chemical.hotter-mild: absent}   # rated at 70 °F, or 21 °C
  - name: Water at 32 °C gets a caution
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: water}], temperature_c: 32}
    steps: {chemical.hotter-mild: caution}
  - name: Warm diesel gets a caution
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: diesel}], temperature_c: 31}
    steps: {chemical.hotter-mild: caution}

  # Strength.
  - name: DU is acceptable in 5 % caustic soda
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: NaOH, concentration_percent: 5}]}
    steps: {chemical.acceptable: caution, chemical.concentration: pass, chemical.satisfactory: absent}
  - name: At 5.1 % it goes to review
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: NaOH, concentration_percent: 5.1}]}
    steps: {chemical.concentration: review}
  - name: GAR-MAX resists 10 % sulfuric acid
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: H2SO4, concentration_percent: 10}]}
    steps: {chemical.satisfactory: info, chemical.concentration: pass}
  - name: At 10.1 % it goes to review
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: H2SO4, concentration_percent: 10.1}]}
    steps: {chemical.concentration: review, chemical.satisfactory: absent}
  - name: An acid of unstated strength gets a caution
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: H2SO4}]}
    steps: {chemical.concentration: caution, chemical.satisfactory: absent}
  - name: A bad rating holds however weak and cold
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: HCl, concentration_percent: 0.1}], temperature_c: 5}
    steps: {chemical.unsatisfactory: reject, chemical.concentration: absent}
    verdict: rejected
  - name: The worst of several chemicals counts
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: water}, {name: benzene}]}
    verdict: rejected

  # Silence is never a pass.
  - name: DU in ethanol is not in its table
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: ethanol}]}
    steps: {chemical.unlisted: review, chemical.unknown: absent, chemical.spherical: absent}
  - name: Grease is left to its own rules
    part: 202520GM
    duty: {<<: *resting, lubrication: grease}
    steps: {chemical.unlisted: absent}
  - name: A name that is not known goes to review
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: unobtainium}]}
    steps: {chemical.unknown: review, chemical.unlisted: absent}
    verdict: review
  - name: A spherical bushing in diesel goes to review
    part: GE30ES
    duty: {<<: *resting, chemicals: [{name: diesel}]}
    steps: {chemical.spherical: review, chemical.unlisted: absent}
  - name: A spherical bushing may run in oil
    part: GE30ES
    duty: {<<: *resting, lubrication: oil}
    steps: {chemical.spherical: absent}

  # Fluids that the metal-polymer handbooks name outside their tables.
  - name: DP4 stands every kind of hydraulic fluid
    part: 3030DP4B
    duty: &hydraulic {motion: rotating, speed_rpm: 15, radial_load_n: 900, lubrication: oil, lubricant: hydraulic fluid}
    verdict: suitable
  - name: DU does not, so the kind must be named
    part: 3030DU
    duty: *hydraulic
    steps: {chemical.unlisted: review}
  - name: Refrigerants are listed but not rated
    part: 3030DU
    duty: {motion: rotating, speed_rpm: 15, radial_load_n: 900, chemicals: [refrigerant]}
    steps: {chemical.refrigerant: info, chemical.unlisted: review}
