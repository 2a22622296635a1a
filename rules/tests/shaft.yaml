# Tests of shaft.yaml. The 20 × 20 mm bushes have 400 mm² under load.
format: 1
tests:
  # GGB DU handbook (2023), Table 7. With aM = 1, pU = 5.25e-5 × 2000 × 25 / (0.9643 × 20) = 0.1361, so the life is
  # 615 / 0.1361 × aM − aL. The band for hardened stainless steel is assumed.
  - name: DU on carbon steel
    part: 2020DU
    duty:
      <<: &slow {motion: rotating, radial_load_n: 2000, speed_rpm: 25}
      shaft_material: carbon steel
    values: {shaft.du-factor: 1}
    life_h: 4318   # 4518 × 1 − 200
  - {name: DU on mild steel, part: 2020DU, duty: {<<: *slow, shaft_material: mild steel},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on carbon-manganese steel, part: 2020DU, duty: {<<: *slow, shaft_material: carbon-manganese steel},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on alloy steel, part: 2020DU, duty: {<<: *slow, shaft_material: alloy steel},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on hardened steel, part: 2020DU, duty: {<<: *slow, shaft_material: hardened steel},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on case-hardened steel, part: 2020DU, duty: {<<: *slow, shaft_material: case-hardened steel},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on nitrided steel, part: 2020DU, duty: {<<: *slow, shaft_material: nitrided steel},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on nitrocarburised steel, part: 2020DU, duty: {<<: *slow, shaft_material: nitrocarburised steel},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on sprayed stainless steel, part: 2020DU, duty: {<<: *slow, shaft_material: sprayed stainless steel},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on cast iron, part: 2020DU, duty: {<<: *slow, shaft_material: cast iron},
     values: {shaft.du-factor: 1}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on stainless steel, part: 2020DU, duty: {<<: *slow, shaft_material: stainless steel},
     values: {shaft.du-factor: 2}, life_h: 8837}   # 4518 × 2 − 200
  - {name: DU on hardened stainless steel, part: 2020DU, duty: {<<: *slow, shaft_material: hardened stainless steel},
     values: {shaft.du-factor: [1, 2]}, life_h: 4318}   # 4518 × 1 − 200
  - {name: DU on aluminium, part: 2020DU, duty: {<<: *slow, shaft_material: aluminium},
     values: {shaft.du-factor: 0.4}, life_h: 1607}   # 4518 × 0.4 − 200
  - {name: DU on bronze, part: 2020DU, duty: {<<: *slow, shaft_material: bronze},
     values: {shaft.du-factor: [0.1, 0.4]}, life_h: 251.8}   # 4518 × 0.1 − 200
  - {name: DU on hard anodised aluminium, part: 2020DU, duty: {<<: *slow, shaft_material: hard anodised aluminium},
     values: {shaft.du-factor: 3}, life_h: 12960}   # 4518 × 3 − 600
  - {name: DU on cadmium plated, part: 2020DU, duty: {<<: *slow, shaft_material: cadmium plated},
     values: {shaft.du-factor: 0.2}, life_h: 303.7}   # 4518 × 0.2 − 600
  - {name: DU on hard chrome, part: 2020DU, duty: {<<: *slow, shaft_material: hard chrome},
     values: {shaft.du-factor: 2}, life_h: 8437}   # 4518 × 2 − 600
  - {name: DU on lead plated, part: 2020DU, duty: {<<: *slow, shaft_material: lead plated},
     values: {shaft.du-factor: 1.5}, life_h: 6178}   # 4518 × 1.5 − 600
  - {name: DU on nickel plated, part: 2020DU, duty: {<<: *slow, shaft_material: nickel plated},
     values: {shaft.du-factor: 0.2}, life_h: 303.7}   # 4518 × 0.2 − 600
  - {name: DU on phosphated, part: 2020DU, duty: {<<: *slow, shaft_material: phosphated},
     values: {shaft.du-factor: 0.2}, life_h: 603.7}   # 4518 × 0.2 − 300
  - {name: DU on tin-nickel plated, part: 2020DU, duty: {<<: *slow, shaft_material: tin-nickel plated},
     values: {shaft.du-factor: 1.2}, life_h: 4822}   # 4518 × 1.2 − 600
  - {name: DU on titanium nitride, part: 2020DU, duty: {<<: *slow, shaft_material: titanium nitride},
     values: {shaft.du-factor: 1}, life_h: 3918}   # 4518 × 1 − 600
  - {name: DU on tungsten carbide, part: 2020DU, duty: {<<: *slow, shaft_material: tungsten carbide},
     values: {shaft.du-factor: 3}, life_h: 12960}   # 4518 × 3 − 600
  - {name: DU on zinc plated, part: 2020DU, duty: {<<: *slow, shaft_material: zinc plated},
     values: {shaft.du-factor: 0.2}, life_h: 303.7}   # 4518 × 0.2 − 600

  # GGB DP4 handbook (2025), Table 11: 265 / 0.1361 × aM − aL. The bands are assumed, from 1 up to DU's figure.
  - {name: DP4 on carbon steel, part: 2020DP4, duty: {<<: *slow, shaft_material: carbon steel},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on mild steel, part: 2020DP4, duty: {<<: *slow, shaft_material: mild steel},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on carbon-manganese steel, part: 2020DP4, duty: {<<: *slow, shaft_material: carbon-manganese steel},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on alloy steel, part: 2020DP4, duty: {<<: *slow, shaft_material: alloy steel},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on hardened steel, part: 2020DP4, duty: {<<: *slow, shaft_material: hardened steel},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on case-hardened steel, part: 2020DP4, duty: {<<: *slow, shaft_material: case-hardened steel},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on nitrided steel, part: 2020DP4, duty: {<<: *slow, shaft_material: nitrided steel},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on nitrocarburised steel, part: 2020DP4, duty: {<<: *slow, shaft_material: nitrocarburised steel},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on cast iron, part: 2020DP4, duty: {<<: *slow, shaft_material: cast iron},
     values: {shaft.dp4-factor: 1}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on stainless steel, part: 2020DP4, duty: {<<: *slow, shaft_material: stainless steel},
     values: {shaft.dp4-factor: 2}, life_h: 3494}   # 1947 × 2 − 400
  - {name: DP4 on hardened stainless steel, part: 2020DP4, duty: {<<: *slow, shaft_material: hardened stainless steel},
     values: {shaft.dp4-factor: [1, 2]}, life_h: 1547}   # 1947 × 1 − 400
  - {name: DP4 on hard chrome, part: 2020DP4, duty: {<<: *slow, shaft_material: hard chrome},
     values: {shaft.dp4-factor: [1, 2]}, life_h: 1347}   # 1947 × 1 − 600
  - {name: DP4 on hard anodised aluminium, part: 2020DP4, duty: {<<: *slow, shaft_material: hard anodised aluminium},
     values: {shaft.dp4-factor: [1, 3]}, life_h: 1347}   # 1947 × 1 − 600

  # GGB fiber composite handbook (2025), Table 8. A steel that it does not list takes 1, by 4.9.
  - {name: GAR-MAX on carbon steel, part: 202520GM, duty: {<<: *slow, shaft_material: carbon steel},
     values: {shaft.fiber-factor: 1}}
  - {name: GAR-MAX on mild steel, part: 202520GM, duty: {<<: *slow, shaft_material: mild steel},
     values: {shaft.fiber-factor: 1}}
  - {name: GAR-MAX on carbon-manganese steel, part: 202520GM, duty: {<<: *slow, shaft_material: carbon-manganese steel},
     values: {shaft.fiber-factor: 1}}
  - {name: GAR-MAX on alloy steel, part: 202520GM, duty: {<<: *slow, shaft_material: alloy steel},
     values: {shaft.fiber-factor: 1}}
  - {name: GAR-MAX on hardened steel, part: 202520GM, duty: {<<: *slow, shaft_material: hardened steel},
     values: {shaft.fiber-factor: 1}}
  - {name: GAR-MAX on case-hardened steel, part: 202520GM, duty: {<<: *slow, shaft_material: case-hardened steel},
     values: {shaft.fiber-factor: 1}}
  - {name: GAR-MAX on nitrided steel, part: 202520GM, duty: {<<: *slow, shaft_material: nitrided steel},
     values: {shaft.fiber-factor: 1}}
  - {name: GAR-MAX on nitrocarburised steel, part: 202520GM, duty: {<<: *slow, shaft_material: nitrocarburised steel},
     values: {shaft.fiber-factor: 1}}
  - {name: GAR-MAX on stainless steel, part: 202520GM, duty: {<<: *slow, shaft_material: stainless steel},
     values: {shaft.fiber-factor: 1}}
  - name: GAR-MAX on hardened stainless steel
    part: 202520GM
    duty: {<<: *slow, shaft_material: hardened stainless steel}
    values: {shaft.fiber-factor: 1.2}
  - {name: GAR-MAX on bronze, part: 202520GM, duty: {<<: *slow, shaft_material: bronze},
     values: {shaft.fiber-factor: [0.1, 0.4]}}
  - name: GAR-MAX on hard anodised aluminium
    part: 202520GM
    duty: {<<: *slow, shaft_material: hard anodised aluminium}
    values: {shaft.fiber-factor: 1.5}
  - {name: GAR-MAX on hard chrome, part: 202520GM, duty: {<<: *slow, shaft_material: hard chrome},
     values: {shaft.fiber-factor: 1.2}}
  - {name: GAR-MAX on tin-nickel plated, part: 202520GM, duty: {<<: *slow, shaft_material: tin-nickel plated},
     values: {shaft.fiber-factor: 1.2}}
  - {name: GAR-MAX on tungsten carbide, part: 202520GM, duty: {<<: *slow, shaft_material: tungsten carbide},
     values: {shaft.fiber-factor: 1.5}}
  - {name: GAR-MAX on zinc plated, part: 202520GM, duty: {<<: *slow, shaft_material: zinc plated},
     values: {shaft.fiber-factor: 0.2}}

  # Shafts for which nothing is printed.
  - name: DP4 on bronze goes to review, with no life
    part: 2020DP4
    duty: {<<: *slow, shaft_material: bronze}
    steps: {shaft.unlisted: review}
    values: {shaft.dp4-factor: [0, 1]}
    life_h: none
  - name: GAR-MAX on cast iron goes to review
    part: 202520GM
    duty: {<<: *slow, shaft_material: cast iron}
    steps: {shaft.unlisted: review, shaft.fiber-factor: absent}
  - name: DU on bronze is listed
    part: 2020DU
    duty: {<<: *slow, shaft_material: bronze}
    steps: {shaft.unlisted: absent}
  - name: MULTIFIL may slide on cast iron
    part: MULTIFIL-0.76x305
    duty:
      <<: &pad {motion: linear, radial_load_n: 2000, stroke_mm: 50, cycles_per_min: 30, pad_length_mm: 50,
                 pad_width_mm: 20}
      shaft_material: cast iron
    steps: {shaft.unlisted: absent, shaft.tape-finish: absent}
  - name: At rest neither the shaft's material nor its finish counts
    part: 2020DU
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      shaft_roughness_um: 3.2
    steps: {shaft.unlisted: absent, shaft.du-factor: absent, shaft.du-finish: absent}

  # Finish. GGB DU handbook (2023), Table 7; GGB DP4 handbook (2025), Table 11; GGB fiber composite handbook (2025),
  # 4.9, 4.12 and 5.5.
  - {name: Ra 0.4 suits DU, part: 2020DU, duty: {<<: *slow, shaft_roughness_um: 0.4}, steps: {shaft.du-finish: pass}}
  - {name: Ra 0.41 is too rough for DU, part: 2020DU, duty: {<<: *slow, shaft_roughness_um: 0.41},
     steps: {shaft.du-finish: review}}
  - name: Ra 0.3 suits DU on cast iron
    part: 2020DU
    duty: {<<: *slow, shaft_roughness_um: 0.3, shaft_material: cast iron}
    steps: {shaft.du-finish-cast-iron: pass}
  - name: Ra 0.31 is too rough for DU on cast iron
    part: 2020DU
    duty: {<<: *slow, shaft_roughness_um: 0.31, shaft_material: cast iron}
    steps: {shaft.du-finish-cast-iron: review}
  - {name: Ra 0.5 suits DP4, part: 2020DP4, duty: {<<: *slow, shaft_roughness_um: 0.5}, steps: {shaft.dp4-finish: pass}}
  - {name: Ra 0.51 is too rough for DP4, part: 2020DP4, duty: {<<: *slow, shaft_roughness_um: 0.51},
     steps: {shaft.dp4-finish: review}}
  - name: Ra 0.4 suits DP4 on cast iron
    part: 2020DP4
    duty: {<<: *slow, shaft_roughness_um: 0.4, shaft_material: cast iron}
    steps: {shaft.dp4-finish-cast-iron: pass}
  - name: Ra 0.41 is too rough for DP4 on cast iron
    part: 2020DP4
    duty: {<<: *slow, shaft_roughness_um: 0.41, shaft_material: cast iron}
    steps: {shaft.dp4-finish-cast-iron: review}
  - {name: Ra 0.4 suits GAR-MAX, part: 202520GM, duty: {<<: *slow, shaft_roughness_um: 0.4},
     steps: {shaft.fiber-finish: pass}}
  - {name: Ra 0.41 is too rough for GAR-MAX, part: 202520GM, duty: {<<: *slow, shaft_roughness_um: 0.41},
     steps: {shaft.fiber-finish: caution}}
  - {name: Ra 0.5 suits MULTIFIL, part: MULTIFIL-0.76x305, duty: {<<: *pad, shaft_roughness_um: 0.5},
     steps: {shaft.tape-finish: pass}}
  - {name: Ra 0.51 is too rough for MULTIFIL, part: MULTIFIL-0.76x305, duty: {<<: *pad, shaft_roughness_um: 0.51},
     steps: {shaft.tape-finish: caution}}
  - name: Ra 0.25 suits MULTIFIL on cast iron
    part: MULTIFIL-0.76x305
    duty: {<<: *pad, shaft_roughness_um: 0.25, shaft_material: cast iron}
    steps: {shaft.tape-finish-cast-iron: pass}
  - name: Ra 0.26 is too rough for MULTIFIL on cast iron
    part: MULTIFIL-0.76x305
    duty: {<<: *pad, shaft_roughness_um: 0.26, shaft_material: cast iron}
    steps: {shaft.tape-finish-cast-iron: caution}
  - name: Ra 0.14 is too fine for a fiber bush
    part: 202520GM
    duty: {<<: *slow, shaft_roughness_um: 0.14}
    steps: {shaft.fiber-too-fine: caution}
    values: {shaft.fiber-finish-factor: [0.7, 1]}
  - name: Ra 0.15 is not
    part: 202520GM
    duty: {<<: *slow, shaft_roughness_um: 0.15}
    steps: {shaft.fiber-too-fine: absent}
    values: {shaft.fiber-finish-factor: 1}
  - name: Ra 0.4 costs no life
    part: 202520GM
    duty: {<<: *slow, shaft_roughness_um: 0.4}
    values: {shaft.fiber-finish-factor: 1}
  - name: Ra 0.508 gives aS = 0.9
    part: 202520GM
    duty:
      <<: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
      shaft_roughness_um: 0.508
    values: {shaft.fiber-finish-factor: 0.9}
    life_cycles: 89800000   # 3.8e6 / 0.03491 × (128 / 138)^1.025 × 0.9 × 0.99
  - name: Ra 0.813 gives aS = 0.6
    part: 202520GM
    duty: {<<: *slow, shaft_roughness_um: 0.813}
    values: {shaft.fiber-finish-factor: 0.6}
  - name: Ra 1.6 is the roughest that is rated
    part: 202520GM
    duty: {<<: *slow, shaft_roughness_um: 1.6}
    steps: {shaft.fiber-too-rough: absent}
    values: {shaft.fiber-finish-factor: [0.2, 0.6]}
  - name: Ra 1.61 needs a test
    part: 202520GM
    duty: {<<: *slow, shaft_roughness_um: 1.61}
    steps: {shaft.fiber-too-rough: review}
    verdict: review

  # Hardness. GGB fiber composite handbook (2025), 4.9: 50 HRC above 14 MPa, which is 5,600 N here.
  - name: 50 HRC is hard enough
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5640, shaft_hardness_hrc: 50}
    steps: {shaft.hardness: pass, shaft.hardness-hardenable: absent}
  - name: 49 HRC is not
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5640, shaft_hardness_hrc: 49}
    steps: {shaft.hardness: reject}
  - name: At 14 MPa any hardness will do
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5600, shaft_hardness_hrc: 20}
    steps: {shaft.hardness: absent}
  - name: MULTIFIL asks for no hardness
    part: MULTIFIL-0.76x305
    duty: {<<: *pad, radial_load_n: 15000, shaft_hardness_hrc: 20}
    steps: {shaft.hardness: absent}
  - name: Above 14 MPa nitrided steel is taken to be hard
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5640, shaft_material: nitrided steel}
    steps: {shaft.hardness-hard: info, shaft.hardness-hardenable: absent, shaft.hardness-soft: absent}
  - name: At 14 MPa nitrided steel gets no remark
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5600, shaft_material: nitrided steel}
    steps: {shaft.hardness-hard: absent}
  - name: Above 14 MPa carbon steel must be hardened
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5640, shaft_material: carbon steel}
    steps: {shaft.hardness-hard: absent, shaft.hardness-hardenable: caution, shaft.hardness-soft: absent}
  - name: At 14 MPa carbon steel gets no remark
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5600, shaft_material: carbon steel}
    steps: {shaft.hardness-hardenable: absent}
  - name: Above 14 MPa stainless steel is seldom hard enough
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5640, shaft_material: stainless steel}
    steps: {shaft.hardness-hard: absent, shaft.hardness-hardenable: absent, shaft.hardness-soft: review}
  - name: At 14 MPa stainless steel gets no remark
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5600, shaft_material: stainless steel}
    steps: {shaft.hardness-soft: absent}

  # The pin of a spherical bushing.
  - name: 58 HRC and Ra 0.8 µm are enough
    part: GE30EC
    duty: &heavy {<<: *swinging, radial_load_n: 21600, shaft_hardness_hrc: 58, shaft_roughness_um: 0.8}   # 30.08 MPa
    steps: {shaft.spherical-soft-or-rough: absent}
  - {name: 57 HRC is not, part: GE30EC, duty: {<<: *heavy, shaft_hardness_hrc: 57},
     steps: {shaft.spherical-soft-or-rough: caution}}
  - {name: Nor is Ra 0.82 µm, part: GE30EC, duty: {<<: *heavy, shaft_roughness_um: 0.82},
     steps: {shaft.spherical-soft-or-rough: caution}}

  # A pin's hardness counts only under a large load.
  - name: A light load asks nothing of the pin
    part: GE30EC
    duty: {<<: *heavy, radial_load_n: 21500, shaft_hardness_hrc: 20}
    steps: {shaft.spherical-soft-or-rough: absent}
  - name: A soft metal falls short with no hardness given
    part: GE30ES
    duty: {motion: static, radial_load_n: 60000, shaft_material: bronze}
    verdict: caution

  # Rounded equivalents are equal.
  - name: 16 µin is Ra 0.4
    part: 3030DU
    duty: &inch_finish {motion: rotating, speed_rpm: 15, radial_load_n: 900, Ra: 16 µin}
    verdict: suitable
  - name: On a fiber bush too
    part: 303630GM
    duty: *inch_finish
    verdict: suitable
    values: {shaft.fiber-finish-factor: 1}
    tolerance_percent: 0
  - name: 20 µin is Ra 0.5
    part: 3030DP4
    duty: {<<: *inch_finish, Ra: 20 µin}
    verdict: suitable
  - name: 17 µin is rougher than Ra 0.4
    part: 3030DU
    duty: {<<: *inch_finish, Ra: 17 µin}
    verdict: review

  # The far ends.
  - name: DP4's dry factors are not for a mirror finish
    part: 3030DP4
    duty: {motion: rotating, speed_rpm: 15, radial_load_n: 900, shaft_roughness_um: 0.1}
    verdict: suitable
    steps: {shaft.dp4-too-fine: info}
  - name: Ra 4.8 goes to review
    part: 303630GM
    duty: {motion: rotating, speed_rpm: 15, radial_load_n: 900, shaft_roughness_um: 4.8}
    verdict: review
  - name: Rougher is rejected
    part: 303630GM
    duty: {motion: rotating, speed_rpm: 15, radial_load_n: 900, shaft_roughness_um: 4.9}
    steps: {shaft.far-too-rough: reject}
  - name: A shaft worse than steel cannot lift DP4's rejection
    part: 3030DP4
    duty: {motion: rotating, speed_rpm: 20, radial_load_n: 9000, required_life_h: 1000, shaft_material: nickel plated}
    verdict: rejected   # 381 h on steel
  - name: Nor GAR-MAX's
    part: 303630GM
    duty: {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, radial_load_n: 9000, required_life_h: 1e7, shaft_material: aluminium}
    verdict: rejected
