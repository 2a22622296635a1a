# Tests of schaeffler/shaft.yaml and misalignment.yaml.
format: 1
tests:
  - name: Stainless steel doubles the life of E40
    part: EGB2020-E40
    duty: {<<: &dry {motion: rotating, speed_rpm: 30, radial_load_n: 2000, shaft_roughness_rz_um: 2},
           shaft_material: "316"}
    life_h: 6223.2
  - name: Zinc leaves a fifth
    part: EGB2020-E40
    duty: {<<: *dry, shaft_material: zinc plated}
    life_h: 622.3
  - name: Bare aluminium is not rated
    part: EGB2020-E40
    duty: {<<: *dry, shaft_material: aluminium}
    life_h: none
    steps: {shaft.unlisted: review}
  - name: Nor is bronze for E50, though its life on steel still bounds it
    part: EGB2020-E50
    duty: {<<: &greased {motion: rotating, speed_rpm: 20, radial_load_n: 10000, shaft_roughness_rz_um: 2,
           lubrication: grease}, shaft_material: bronze, required_life_h: 20000}
    steps: {shaft.unlisted: review, life.required-at-best: reject}
  - name: Nor nickel for ZGB
    part: ZGB607060
    duty: {<<: &zgb {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 120000,
           shaft_material: hard chrome}, shaft_material: nickel plated}
    life_h: none
    steps: {shaft.unlisted: review}
  - name: Rz 3
    part: EGB2020-E40
    duty: {<<: *dry, shaft_roughness_rz_um: 3}
    steps: {ina.shaft.finish: pass}
  - name: Rz 6.3
    part: EGB2020-E40
    duty: {<<: *dry, shaft_roughness_rz_um: 6.3}
    steps: {ina.shaft.finish: caution, ina.shaft.finish-unrated: absent}
  - name: Past the curve
    part: EGB2020-E40
    duty: {<<: *dry, shaft_roughness_rz_um: 6.4}
    steps: {ina.shaft.finish-unrated: review}
  - name: Ra 3.2 may be within three times that
    part: EGB2020-E40
    duty: {motion: rotating, speed_rpm: 30, radial_load_n: 2000, shaft_roughness_um: 3.2}
    verdict: review
  - name: Rz 19 is not
    part: EGB2020-E40
    duty: {<<: *dry, shaft_roughness_rz_um: 19}
    steps: {ina.shaft.finish-far-too-rough: reject}
  - name: Cast iron at Rz 2
    part: EGB2020-E40
    duty: {<<: *dry, shaft_material: cast iron}
    steps: {ina.shaft.finish-cast-iron: pass}
    values: {ina.drawing.cast-iron-finish: 0.25}
  - name: Rougher
    part: EGB2020-E40
    duty: {<<: *dry, shaft_material: cast iron, shaft_roughness_rz_um: 2.1}
    steps: {ina.shaft.finish-cast-iron: review}
  - name: E40 on 25 HRC
    part: EGB2020-E40
    duty: {<<: *dry, radial_load_n: 40000, speed_rpm: 1, shaft_hardness_hrc: 25}
    steps: {ina.shaft.e40-soft: pass}
  - name: Softer
    part: EGB2020-E40
    duty: {<<: *dry, radial_load_n: 40000, speed_rpm: 1, shaft_hardness_hrc: 24}
    steps: {ina.shaft.e40-soft: caution}
  - name: ZGB on Rz 4 and 55 HRC
    part: ZGB607060
    duty: {<<: *zgb, shaft_roughness_rz_um: 4, shaft_hardness_hrc: 55}
    steps: {ina.shaft.zgb-finish: pass, ina.shaft.zgb-hardness: pass}
  - name: Rougher and softer
    part: ZGB607060
    duty: {<<: *zgb, shaft_roughness_rz_um: 4.1, shaft_hardness_hrc: 54}
    steps: {ina.shaft.zgb-finish: reject, ina.shaft.zgb-hardness: reject}
  - name: Ra 0.63 may lie on either side of Rz 4
    part: ZGB607060
    duty: {<<: *zgb, shaft_roughness_um: 0.63}
    steps: {ina.shaft.zgb-finish: review}
  - name: A steel that can be hardened
    part: ZGB607060
    duty: {<<: *zgb, shaft_material: C45}
    steps: {ina.shaft.zgb-hardenable: caution, ina.shaft.zgb-soft: absent}
  - name: One that cannot
    part: ZGB607060
    duty: {<<: *zgb, shaft_material: "316"}
    steps: {ina.shaft.zgb-soft: review, ina.shaft.zgb-hardenable: absent}
  - name: A seat of Rz 10 and 56 HRC
    part: GE40UK-2RS
    duty: {<<: &fabric {motion: oscillating, swing_deg: 30, cycles_per_min: 6, radial_load_n: 60000},
           shaft_roughness_rz_um: 10, shaft_hardness_hrc: 56}
    steps: {ina.shaft.seat-finish: pass, ina.shaft.seat-hardness: absent}
  - name: A rougher and softer one
    part: GE40UK-2RS
    duty: {<<: *fabric, shaft_roughness_rz_um: 11, shaft_hardness_hrc: 55}
    steps: {ina.shaft.seat-finish: review, ina.shaft.seat-hardness: caution}

  # Misalignment.
  - name: 0.0199 mm over a bush
    part: EGB2020-E40
    duty: {<<: *dry, misalignment_deg: 0.057}
    steps: {ina.misalignment.bush: pass}
  - name: 0.0202 mm
    part: EGB2020-E40
    duty: {<<: *dry, misalignment_deg: 0.058}
    steps: {ina.misalignment.bush: reject}
  - name: 0.0195 mm over a washer of 36 mm
    part: EGW20-E40
    duty: {<<: *dry, radial_load_n: 0, axial_load_n: 2000, misalignment_deg: 0.031}
    steps: {ina.misalignment.face: pass}
  - name: 0.0201 mm
    part: EGW20-E40
    duty: {<<: *dry, radial_load_n: 0, axial_load_n: 2000, misalignment_deg: 0.032}
    steps: {ina.misalignment.face: reject}
  - name: ZGB with no tilt
    part: ZGB607060
    duty: *zgb
    verdict: suitable
    steps: {ina.misalignment.zgb: absent}
  - name: With any
    part: ZGB607060
    duty: {<<: *zgb, misalignment_deg: 0.01}
    steps: {ina.misalignment.zgb: review, ina.misalignment.bush: pass}
  - name: A spherical bearing at its tilt
    part: GE40UK-2RS
    duty: {<<: *fabric, misalignment_deg: 7}
    steps: {ina.misalignment.tilt: pass}
  - name: Past it
    part: GE40UK-2RS
    duty: {<<: *fabric, misalignment_deg: 7.1}
    steps: {ina.misalignment.tilt: reject}
