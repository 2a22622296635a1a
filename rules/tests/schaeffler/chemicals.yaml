# Tests of schaeffler/chemicals.yaml and grease.yaml.
format: 1
tests:
  - name: E40 resists alcohol
    part: EGB2020-E40
    duty: {<<: &dry {motion: rotating, speed_rpm: 30, radial_load_n: 2000, shaft_roughness_rz_um: 2},
           chemicals: [ethanol]}
    verdict: suitable
    steps: {chemical.satisfactory: info}
  - name: It does not resist acid
    part: EGB2020-E40
    duty: {<<: *dry, chemicals: [hydrochloric acid 5%]}
    steps: {chemical.unsatisfactory: reject}
  - name: Nor does E50 resist a base that has no row
    part: EGB2020-E50
    duty: {<<: &greased {motion: rotating, speed_rpm: 20, radial_load_n: 10000, shaft_roughness_rz_um: 2,
           lubrication: grease}, chemicals: [magnesium hydroxide]}
    steps: {ina.chemical.ph: reject}
  - name: A salt is not rated
    part: EGB2020-E40
    duty: {<<: *dry, chemicals: [calcium chloride]}
    verdict: review
    steps: {ina.chemical.ph: absent}
  - name: Sea water is rated for the bronze back
    part: EGB2020-E40-B
    duty: {<<: *dry, chemicals: [sea water], shaft_material: "316"}
    steps: {chemical.satisfactory: info, ina.corrosion.contact: absent}
  - name: But not for the steel one
    part: EGB2020-E40
    duty: {<<: *dry, chemicals: [sea water], shaft_material: "316"}
    verdict: review
  - name: Chlorine attacks the bronze back
    part: EGB2020-E40-B
    duty: {<<: *dry, chemicals: [chlorine]}
    verdict: rejected
  - name: A wet bronze back in aluminium
    part: EGB2020-E40-B
    duty: {<<: *dry, damp: true, housing_material: aluminium}
    steps: {ina.corrosion.contact: review}
  - name: Oil at 100 °C
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: oil, temperature_c: 100}
    steps: {ina.chemical.swelling: absent}
  - name: Hotter oil may swell E40
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: oil, temperature_c: 101}
    steps: {ina.chemical.swelling: caution}
  - name: Solvent on a spherical bearing
    part: GE40UK-2RS
    duty: {<<: &fabric {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 60000},
           chemicals: [acetone]}
    steps: {ina.chemical.solvent: reject}
  - name: Water on one
    part: GE50DO
    duty: {<<: &steel {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 40000,
           lubrication: grease}, chemicals: [water]}
    steps: {ina.chemical.sphere: review, ina.chemical.solvent: absent}
  - name: Its grease is no unrated medium
    part: GE50DO
    duty: *steel
    steps: {ina.chemical.sphere: absent, ina.grease.needed: absent}
  - name: Water on ZGB
    part: ZGB607060
    duty: {<<: &zgb {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 120000,
           shaft_material: hard chrome}, lubrication: water}
    verdict: review
  - name: Damp, with seals
    part: GE40UK-2RS
    duty: {<<: *fabric, damp: true}
    steps: {ina.corrosion.sealed: caution, ina.corrosion.open: absent}
  - name: Damp, with none
    part: GE25UK
    duty: {<<: &light {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 5100}, damp: true}
    steps: {ina.corrosion.open: review, ina.corrosion.sealed: absent}

  # Grease.
  - name: Steel on steel may not run dry
    part: GE50DO
    duty: {<<: *steel, lubrication: dry}
    life_h: none
    steps: {ina.grease.needed: reject}
  - name: Nor may E50
    part: EGB2020-E50
    duty: {<<: *greased, lubrication: dry}
    life_h: none
    steps: {ina.grease.needed: reject}
  - name: E50 may run in oil
    part: EGB2020-E50
    duty: {<<: *greased, lubrication: oil}
    verdict: suitable
  - name: A spherical bearing needs other grooves for it
    part: GE50DO
    duty: {<<: *steel, lubrication: oil}
    life_h: none
    steps: {ina.grease.oil-grooves: review}
  - name: MoS2 suits steel
    part: GE50DO
    duty: {<<: *steel, grease_additives: [moly], relubrication_interval_h: 16}
    verdict: suitable
  - name: But not bronze
    part: GE25PB
    duty: {<<: &bronze {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 10000,
           lubrication: grease}, grease_additives: [moly]}
    steps: {ina.grease.bronze-fillers: reject}
  - name: EP additives are no solids
    part: GE25PB
    duty: {<<: *bronze, grease_additives: [EP additives]}
    steps: {ina.grease.bronze-fillers: absent}
  - name: A PTFE liner must run dry
    part: GE40UK-2RS
    duty: {<<: *fabric, lubrication: grease}
    steps: {ina.grease.forbidden: reject}
  - name: In whichever field the grease is named
    part: ZGB607060
    duty: {<<: *zgb, chemicals: [lithium grease]}
    steps: {ina.grease.forbidden: reject}
  - name: And free of oil
    part: GE25UK
    duty: {<<: *light, chemicals: [hydraulic oil]}
    steps: {ina.grease.forbidden: reject}
  - name: Renewed grease on E40
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: grease, relubrication_interval_h: 100}
    verdict: caution
    steps: {ina.grease.e40-renewed: caution}
  - name: Grease that is not renewed
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: grease}
    steps: {ina.grease.e40-not-renewed: reject}
  - name: Graphite on E40
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: grease, regreased: true, grease_additives: [graphite]}
    steps: {ina.grease.e40-fillers: reject, ina.grease.e40-ep: absent}
  - name: EP additives on E40
    part: EGB2020-E40
    duty: {<<: *dry, lubrication: grease, regreased: true, grease_additives: [EP additives]}
    steps: {ina.grease.e40-ep: review, ina.grease.e40-fillers: absent}
  - name: MoS2 on E50
    part: EGB2020-E50
    duty: {<<: *greased, grease_additives: [moly]}
    steps: {ina.grease.e50-fillers: caution}
