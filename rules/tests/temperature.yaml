# Tests of temperature.yaml.
format: 1
tests:
  # Limits. GGB DU handbook (2023), Table 2; GGB DP4 handbook (2025), Table 1; GGB fiber composite handbook (2025), 2;
  # IKO spherical bushings catalog, Operating Temperature Range.
  - name: DU stands 280 °C
    part: 2020DU
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      temperature_c: 280
    steps: {temperature.max: pass}
  - {name: DU fails at 281 °C, part: 2020DU, duty: {<<: *resting, temperature_c: 281}, steps: {temperature.max: reject}}
  - {name: DP4 stands 280 °C, part: 2020DP4, duty: {<<: *resting, temperature_c: 280}, steps: {temperature.max: pass}}
  - {name: DP4 fails at 281 °C, part: 2020DP4, duty: {<<: *resting, temperature_c: 281},
     steps: {temperature.max: reject}}
  - {name: GAR-MAX stands 160 °C, part: 202520GM, duty: {<<: *resting, temperature_c: 160},
     steps: {temperature.max: pass}}
  - {name: GAR-MAX fails at 161 °C, part: 202520GM, duty: {<<: *resting, temperature_c: 161},
     steps: {temperature.max: reject}}
  - {name: HSG stands 160 °C, part: 202520HSG, duty: {<<: *resting, temperature_c: 160}, steps: {temperature.max: pass}}
  - {name: HSG fails at 161 °C, part: 202520HSG, duty: {<<: *resting, temperature_c: 161},
     steps: {temperature.max: reject}}
  - {name: MLG stands 160 °C, part: 202520MLG, duty: {<<: *resting, temperature_c: 160}, steps: {temperature.max: pass}}
  - {name: MLG fails at 161 °C, part: 202520MLG, duty: {<<: *resting, temperature_c: 161},
     steps: {temperature.max: reject}}
  - name: HPM stands 160 °C
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *resting, temperature_c: 160}
    steps: {temperature.max: pass}
  - {name: HPM fails at 161 °C, part: *hpm, duty: {<<: *resting, temperature_c: 161}, steps: {temperature.max: reject}}
  - name: HPMB stands 160 °C
    part: &hpmb {material: HPMB, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *resting, temperature_c: 160}
    steps: {temperature.max: pass}
  - {name: HPMB fails at 161 °C, part: *hpmb, duty: {<<: *resting, temperature_c: 161},
     steps: {temperature.max: reject}}
  - {name: GAR-FIL stands 205 °C, part: 202520GF, duty: {<<: *resting, temperature_c: 205},
     steps: {temperature.max: pass}}
  - {name: GAR-FIL fails at 206 °C, part: 202520GF, duty: {<<: *resting, temperature_c: 206},
     steps: {temperature.max: reject}}
  - name: An HPF bush stands 205 °C
    part: &hpf {material: HPF, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *resting, temperature_c: 205}
    steps: {temperature.max: pass}
  - {name: An HPF bush fails at 206 °C, part: *hpf, duty: {<<: *resting, temperature_c: 206},
     steps: {temperature.max: reject}}
  - name: MULTIFIL stands 280 °C
    part: MULTIFIL-0.76x305
    duty:
      <<: &tape {motion: static, radial_load_n: 2000, pad_length_mm: 50, pad_width_mm: 20}
      temperature_c: 280
    steps: {temperature.max: pass}
  - {name: MULTIFIL fails at 281 °C, part: MULTIFIL-0.76x305, duty: {<<: *tape, temperature_c: 281},
     steps: {temperature.max: reject}}
  - {name: Steel on steel stands 180 °C, part: GE30ES, duty: {<<: *resting, temperature_c: 180},
     steps: {temperature.max: pass}}
  - {name: Steel on steel fails at 181 °C, part: GE30ES, duty: {<<: *resting, temperature_c: 181},
     steps: {temperature.max: reject}}
  - {name: The PTFE type stands 150 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 150},
     steps: {temperature.max: pass}}
  - {name: The PTFE type fails at 151 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 151},
     steps: {temperature.max: reject}}
  - name: MEGALIFE-XT stands 175 °C
    part: MWXTM1224-15
    duty:
      <<: &thrust {motion: rotating, axial_load_n: 2000, speed_rpm: 20}
      temperature_c: 175
    steps: {temperature.max: pass}
  - {name: MEGALIFE-XT fails at 176 °C, part: MWXTM1224-15, duty: {<<: *thrust, temperature_c: 176},
     steps: {temperature.max: reject}}
  - name: An HPF pad stands 140 °C
    part: &hpf_pad {material: HPF, form: plate, length_mm: 50, width_mm: 20}
    duty: {<<: *resting, temperature_c: 140}
    steps: {temperature.flat-max: pass}
  - {name: An HPF pad fails at 141 °C, part: *hpf_pad, duty: {<<: *resting, temperature_c: 141},
     steps: {temperature.flat-max: reject}}
  - {name: A seal stands 80 °C, part: GE30ES-2RS, duty: {<<: *resting, temperature_c: 80},
     steps: {temperature.sealed-max: pass}}
  - {name: A seal fails at 81 °C, part: GE30ES-2RS, duty: {<<: *resting, temperature_c: 81},
     steps: {temperature.sealed-max: reject}}
  - {name: DU stands -200 °C, part: 2020DU, duty: {<<: *resting, min_temperature_c: -200},
     steps: {temperature.min: pass}}
  - {name: DU fails at -201 °C, part: 2020DU, duty: {<<: *resting, min_temperature_c: -201},
     steps: {temperature.min: reject}}
  - {name: DP4 stands -200 °C, part: 2020DP4, duty: {<<: *resting, min_temperature_c: -200},
     steps: {temperature.min: pass}}
  - {name: DP4 fails at -201 °C, part: 2020DP4, duty: {<<: *resting, min_temperature_c: -201},
     steps: {temperature.min: reject}}
  - {name: GAR-MAX stands -195 °C, part: 202520GM, duty: {<<: *resting, min_temperature_c: -195},
     steps: {temperature.min: pass}}
  - {name: GAR-MAX fails at -196 °C, part: 202520GM, duty: {<<: *resting, min_temperature_c: -196},
     steps: {temperature.min: reject}}
  - {name: GAR-FIL stands -195 °C, part: 202520GF, duty: {<<: *resting, min_temperature_c: -195},
     steps: {temperature.min: pass}}
  - {name: GAR-FIL fails at -196 °C, part: 202520GF, duty: {<<: *resting, min_temperature_c: -196},
     steps: {temperature.min: reject}}
  - {name: Steel on steel stands -30 °C, part: GE30ES, duty: {<<: *resting, min_temperature_c: -30},
     steps: {temperature.spherical-min: pass}}
  - {name: Steel on steel needs review at -31 °C, part: GE30ES, duty: {<<: *resting, min_temperature_c: -31},
     steps: {temperature.spherical-min: review}}
  - {name: A seal stands -30 °C, part: GE30ES-2RS, duty: {<<: *resting, min_temperature_c: -30},
     steps: {temperature.sealed-min: pass}}
  - {name: A seal fails at -31 °C, part: GE30ES-2RS, duty: {<<: *resting, min_temperature_c: -31},
     steps: {temperature.sealed-min: reject}}
  - name: The limits of a seal do not bind an open bushing
    part: GE30ES
    duty: {<<: *resting, temperature_c: 81, min_temperature_c: -31}
    steps: {temperature.sealed-max: absent, temperature.sealed-min: absent}
  - name: The limit of flat HPF does not bind a bush
    part: *hpf
    duty: {<<: *resting, temperature_c: 141}
    steps: {temperature.flat-max: absent}
  - {name: GAR-MAX at 150 °C is clear of its limit, part: 202520GM, duty: {<<: *resting, temperature_c: 150},
     steps: {temperature.near-max: absent}}
  - {name: GAR-MAX at 151 °C is near its limit, part: 202520GM, duty: {<<: *resting, temperature_c: 151},
     steps: {temperature.near-max: review}}
  - {name: GAR-FIL at 195 °C is clear of its limit, part: 202520GF, duty: {<<: *resting, temperature_c: 195},
     steps: {temperature.near-max: absent}}
  - {name: GAR-FIL at 196 °C is near its limit, part: 202520GF, duty: {<<: *resting, temperature_c: 196},
     steps: {temperature.near-max: review}}

  # Dry, average housing: aT from the GGB DU handbook (2023), Table 6.
  - name: Dry at 25 °C
    part: 2020DU
    duty:
      <<: &dry {motion: rotating, radial_load_n: 2000, speed_rpm: 50}
      temperature_c: 25
    values: {temperature.dry-factor: 1}
  - {name: Dry at 60 °C, part: 2020DU, duty: {<<: *dry, temperature_c: 60}, values: {temperature.dry-factor: 0.8}}
  - {name: Dry at 100 °C, part: 2020DU, duty: {<<: *dry, temperature_c: 100}, values: {temperature.dry-factor: 0.6}}
  - {name: Dry at 150 °C, part: 2020DU, duty: {<<: *dry, temperature_c: 150}, values: {temperature.dry-factor: 0.4}}
  - {name: Dry at 200 °C, part: 2020DU, duty: {<<: *dry, temperature_c: 200}, values: {temperature.dry-factor: 0.2}}
  - {name: Dry at 280 °C, part: 2020DU, duty: {<<: *dry, temperature_c: 280}, values: {temperature.dry-factor: 0.1}}

  # Dry, poor heat flow: aT from the GGB DU handbook (2023), Table 6.
  - name: Poor at 25 °C
    part: 2020DU
    duty:
      <<: &poor {motion: rotating, radial_load_n: 2000, speed_rpm: 50, housing_cooling: poor}
      temperature_c: 25
    values: {temperature.dry-factor: 0.5}
  - {name: Poor at 60 °C, part: 2020DU, duty: {<<: *poor, temperature_c: 60}, values: {temperature.dry-factor: 0.4}}
  - {name: Poor at 100 °C, part: 2020DU, duty: {<<: *poor, temperature_c: 100}, values: {temperature.dry-factor: 0.3}}
  - {name: Poor at 150 °C, part: 2020DU, duty: {<<: *poor, temperature_c: 150}, values: {temperature.dry-factor: 0.2}}
  - {name: Poor at 200 °C, part: 2020DU, duty: {<<: *poor, temperature_c: 200}, values: {temperature.dry-factor: 0.1}}
  - {name: Poor at 201 °C is past the table, part: 2020DU, duty: {<<: *poor, temperature_c: 201},
     values: {temperature.dry-factor: [0, 0.1]}}

  # Dry, non-metallic housing: aT from the GGB DU handbook (2023), Table 6.
  - name: Non-metallic at 25 °C
    part: 2020DU
    duty:
      <<: &plastic {motion: rotating, radial_load_n: 2000, speed_rpm: 50, housing_cooling: non_metallic}
      temperature_c: 25
    values: {temperature.dry-factor: 0.3}
  - {name: Non-metallic at 60 °C, part: 2020DU, duty: {<<: *plastic, temperature_c: 60},
     values: {temperature.dry-factor: 0.3}}
  - {name: Non-metallic at 100 °C, part: 2020DU, duty: {<<: *plastic, temperature_c: 100},
     values: {temperature.dry-factor: 0.2}}
  - {name: Non-metallic at 150 °C, part: 2020DU, duty: {<<: *plastic, temperature_c: 150},
     values: {temperature.dry-factor: 0.1}}
  - {name: Non-metallic at 151 °C is past the table, part: 2020DU, duty: {<<: *plastic, temperature_c: 151},
     values: {temperature.dry-factor: [0, 0.1]}}

  # Dry, intermittent: aT from the GGB DU handbook (2023), Table 6.
  - name: Intermittent at 25 °C
    part: 2020DU
    duty:
      <<: &rests {motion: rotating, radial_load_n: 2000, speed_rpm: 50, intermittent: true}
      temperature_c: 25
    values: {temperature.dry-factor: 2}
  - {name: Intermittent at 60 °C, part: 2020DU, duty: {<<: *rests, temperature_c: 60},
     values: {temperature.dry-factor: 1.6}}
  - {name: Intermittent at 100 °C, part: 2020DU, duty: {<<: *rests, temperature_c: 100},
     values: {temperature.dry-factor: 1.2}}
  - {name: Intermittent at 150 °C, part: 2020DU, duty: {<<: *rests, temperature_c: 150},
     values: {temperature.dry-factor: 0.8}}
  - {name: Intermittent at 200 °C, part: 2020DU, duty: {<<: *rests, temperature_c: 200},
     values: {temperature.dry-factor: 0.4}}
  - {name: Intermittent at 280 °C, part: 2020DU, duty: {<<: *rests, temperature_c: 280},
     values: {temperature.dry-factor: 0.2}}

  # In water: aT from the GGB DU handbook (2023), Table 6.
  - name: Water at 25 °C
    part: 2020DU
    duty:
      <<: &water {motion: rotating, radial_load_n: 2000, speed_rpm: 50, lubrication: water}
      temperature_c: 25
    values: {temperature.du-immersed-factor: 2}
  - {name: Water at 60 °C, part: 2020DU, duty: {<<: *water, temperature_c: 60},
     values: {temperature.du-immersed-factor: 1.5}}
  - {name: Water at 100 °C, part: 2020DU, duty: {<<: *water, temperature_c: 100},
     values: {temperature.du-immersed-factor: 0.6}}
  - {name: Water at 101 °C is past the table, part: 2020DU, duty: {<<: *water, temperature_c: 101},
     values: {temperature.du-immersed-factor: [0, 0.6]}}

  # In water and dry by turns: aT from the GGB DU handbook (2023), Table 6.
  - name: By turns at 25 °C
    part: 2020DU
    duty:
      <<: &by_turns {motion: rotating, radial_load_n: 2000, speed_rpm: 50, lubrication: water_and_dry}
      temperature_c: 25
    values: {temperature.du-immersed-factor: 0.2}
  - {name: By turns at 60 °C, part: 2020DU, duty: {<<: *by_turns, temperature_c: 60},
     values: {temperature.du-immersed-factor: 0.1}}
  - {name: By turns at 61 °C is past the table, part: 2020DU, duty: {<<: *by_turns, temperature_c: 61},
     values: {temperature.du-immersed-factor: [0, 0.1]}}

  # In other liquids: aT from the GGB DU handbook (2023), Table 6.
  - name: Fuel at 25 °C
    part: 2020DU
    duty:
      <<: &fuel {motion: rotating, radial_load_n: 2000, speed_rpm: 50, lubrication: process_fluid, lubricant: kerosene}
      temperature_c: 25
    values: {temperature.du-immersed-factor: 1.5}
  - {name: Fuel at 60 °C, part: 2020DU, duty: {<<: *fuel, temperature_c: 60},
     values: {temperature.du-immersed-factor: 1.2}}
  - {name: Fuel at 100 °C, part: 2020DU, duty: {<<: *fuel, temperature_c: 100},
     values: {temperature.du-immersed-factor: 0.9}}
  - {name: Fuel at 150 °C, part: 2020DU, duty: {<<: *fuel, temperature_c: 150},
     values: {temperature.du-immersed-factor: 0.6}}
  - {name: Fuel at 200 °C, part: 2020DU, duty: {<<: *fuel, temperature_c: 200},
     values: {temperature.du-immersed-factor: 0.3}}
  - {name: Fuel at 280 °C, part: 2020DU, duty: {<<: *fuel, temperature_c: 280},
     values: {temperature.du-immersed-factor: 0.1}}

  # In lubricant: aT from the GGB DU handbook (2023), Table 6.
  - name: Oil at 25 °C
    part: 2020DU
    duty:
      <<: &oil {motion: rotating, radial_load_n: 2000, speed_rpm: 50, lubrication: oil}
      temperature_c: 25
    values: {temperature.du-immersed-factor: 3}
  - {name: Oil at 60 °C, part: 2020DU, duty: {<<: *oil, temperature_c: 60},
     values: {temperature.du-immersed-factor: 2.5}}
  - {name: Oil at 100 °C, part: 2020DU, duty: {<<: *oil, temperature_c: 100},
     values: {temperature.du-immersed-factor: 2}}
  - {name: Oil at 150 °C, part: 2020DU, duty: {<<: *oil, temperature_c: 150},
     values: {temperature.du-immersed-factor: 1.5}}
  - {name: Oil at 151 °C is past the table, part: 2020DU, duty: {<<: *oil, temperature_c: 151},
     values: {temperature.du-immersed-factor: [0, 1.5]}}

  # Between the columns, and the choice of row.
  - name: Below 25 °C the first column holds
    part: 2020DU
    duty: {<<: *dry, temperature_c: -40}
    values: {temperature.dry-factor: 1}
  - name: 80 °C lies midway between 0.8 and 0.6
    part: 2020DU
    duty: {<<: *dry, temperature_c: 80}
    values: {temperature.dry-factor: 0.7}
    life_h: 1381   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 0.7); 615 / 0.3889 − 200
  - name: A plastic housing takes the non-metallic row
    part: 2020DU
    duty: {<<: *dry, housing_material: nylon}
    values: {temperature.dry-factor: 0.3}
  - name: Rests earn nothing in a poor housing
    part: 2020DU
    duty: {<<: *poor, intermittent: true}
    values: {temperature.dry-factor: 0.5}
  - name: Rests earn nothing in a plastic housing
    part: 2020DU
    duty: {<<: *rests, housing_material: plastic}
    values: {temperature.dry-factor: 0.3}
  - name: A bush at rest has no aT
    part: 2020DU
    duty: *resting
    steps: {temperature.spherical-factor: absent, temperature.dry-factor: absent}

  # Lives in a liquid. GGB DP4 handbook (2025), Table 10, prints only the dry rows.
  - name: DU lasts longer in water
    part: 2020DU
    duty: *water
    life_h: 4318   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 2); 615 / 0.1361 − 200
  - name: DU in oil at 100 °C
    part: 2020DU
    duty: {<<: *oil, temperature_c: 100}
    life_h: 4318   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 2); 615 / 0.1361 − 200
  - name: DU in kerosene at 60 °C
    part: 2020DU
    duty: {<<: *fuel, temperature_c: 60}
    life_h: 2511   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 1.2); 615 / 0.2269 − 200
  - name: DU in water and dry by turns
    part: 2020DU
    duty: *by_turns
    life_h: 251.8   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 0.2); 615 / 1.361 − 200
  - name: Dry DP4 has the same row as DU
    part: 2020DP4
    duty: {<<: *dry, temperature_c: 60}
    steps: {temperature.dp4-immersed-factor: absent}
    values: {temperature.dry-factor: 0.8}
    life_h: 378.8   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 0.8); 265 / 0.3403 − 400
  - name: DP4 in oil takes the dry row
    part: 2020DP4
    duty: {<<: *oil, temperature_c: 60}
    steps: {temperature.dp4-water-and-dry-factor: absent, temperature.du-immersed-factor: absent}
    values: {temperature.dp4-immersed-factor: 0.8}
    life_h: 378.8   # pU = 5.25e-5 × 2000 × 50 / (0.9643 × 20 × 0.8); 265 / 0.3403 − 400
  - name: DP4 in water and dry by turns takes DU's row
    part: 2020DP4
    duty: {<<: *by_turns, speed_rpm: 10}
    steps: {temperature.dp4-immersed-factor: absent}
    values: {temperature.dp4-water-and-dry-factor: 0.2}
    life_h: 573.5   # pU = 5.25e-5 × 2000 × 10 / (0.9643 × 20 × 0.2); 265 / 0.2722 − 400

  # GGB fiber composite handbook (2025), Fig. 11: the worked examples' points, and our band beyond them.
  - {name: GAR-MAX at 49 °C, part: 202520GM, duty: {<<: *dry, temperature_c: 49}, values: {temperature.wound-factor: 1}}
  - {name: GAR-MAX at 75 °C, part: 202520GM, duty: {<<: *dry, temperature_c: 75},
     values: {temperature.wound-factor: [0.9, 1]}}
  - {name: GAR-MAX at 160 °C, part: 202520GM, duty: {<<: *dry, temperature_c: 160},
     values: {temperature.wound-factor: [0.3, 1]}}
  - {name: GAR-FIL at 25 °C, part: 202520GF, duty: {<<: *dry, temperature_c: 25}, values: {temperature.tape-factor: 1}}
  - {name: GAR-FIL at 50 °C, part: 202520GF, duty: {<<: *dry, temperature_c: 50},
     values: {temperature.tape-factor: 0.95}}
  - {name: GAR-FIL at 75 °C, part: 202520GF, duty: {<<: *dry, temperature_c: 75},
     values: {temperature.tape-factor: 0.9}}
  - {name: GAR-FIL at 205 °C, part: 202520GF, duty: {<<: *dry, temperature_c: 205},
     values: {temperature.tape-factor: [0.1, 0.9]}}
  - name: The life of hot GAR-MAX takes the low end of aT
    part: 202520GM
    duty:
      <<: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
      temperature_c: 75
    steps: {temperature.tape-factor: absent}
    life_cycles: 89800000   # 3.8e6 / 0.03491 × (128 / 138)^1.025 × 0.9 × 0.99
  - name: The life of warm GAR-FIL
    part: 202520GF
    duty: {<<: *swinging, temperature_c: 50}
    steps: {temperature.wound-factor: absent}
    life_cycles: 59870000   # 2.4e6 / 0.03491 × (128 / 138)^1.025 × 0.95 × 0.99

  # ft. IKO spherical bushings catalog, Table 10.
  - {name: Steel at 150 °C, part: GE30ES, duty: {<<: *resting, temperature_c: 150},
     values: {temperature.spherical-factor: 1}}
  - {name: Steel at 151 °C, part: GE30ES, duty: {<<: *resting, temperature_c: 151},
     values: {temperature.spherical-factor: 0.7}}
  - {name: Steel at 180 °C, part: GE30ES, duty: {<<: *resting, temperature_c: 180},
     values: {temperature.spherical-factor: 0.7}}
  - {name: PTFE at 90 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 90},
     values: {temperature.spherical-factor: 1}}
  - {name: PTFE at 91 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 91},
     values: {temperature.spherical-factor: 0.9}}
  - {name: PTFE at 100 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 100},
     values: {temperature.spherical-factor: 0.9}}
  - {name: PTFE at 101 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 101},
     values: {temperature.spherical-factor: 0.75}}
  - {name: PTFE at 120 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 120},
     values: {temperature.spherical-factor: 0.75}}
  - {name: PTFE at 121 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 121},
     values: {temperature.spherical-factor: 0.55}}
  - {name: PTFE at 150 °C, part: GE30EC, duty: {<<: *resting, temperature_c: 150},
     values: {temperature.spherical-factor: 0.55}}

  # DP4 in hot water.
  - name: Water at 100 °C takes the dry row
    part: 2020DP4B
    duty: &boiling {motion: rotating, speed_rpm: 1, radial_load_n: 1000, lubrication: water, temperature_c: 100}
    steps: {temperature.dp4-hot-water: absent}
  - {name: Water at 101 °C is not rated, part: 2020DP4B, duty: {<<: *boiling, temperature_c: 101},
     steps: {temperature.dp4-hot-water: review}}

  # The ends of the range.
  - name: A grade with no life formula goes to review near its top too
    part: MWXTM3055-20
    duty: {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, axial_load_n: 900, temperature_c: 166}
    verdict: review
    steps: {temperature.near-max: review}
  - name: Flat HPF near its own top
    part: HPF 30x30
    duty: {motion: static, radial_load_n: 900, temperature_c: 131}
    steps: {temperature.near-flat-max: review}
  - name: Frost takes the table's first value
    part: 3030DU
    duty: &frosty {motion: rotating, speed_rpm: 15, radial_load_n: 9000, required_life_h: 1000, temperature_c: -50}
    verdict: suitable
  - name: Deep cold takes it as an assumption
    part: 3030DU
    duty: {<<: *frosty, temperature_c: -51}
    verdict: caution
    steps: {life.required: caution}
    values: {temperature.dry-factor: 1}
  - name: On a fiber bush too
    part: 303530GF
    duty: {<<: *frosty, temperature_c: -190}
    steps: {life.required: caution}
