# Tests of drawing.yaml. The 20 × 20 mm bushes have 400 mm² under load.
format: 1
tests:
  - name: A plain DU bush needs only its finish
    part: 2020DU
    duty: &turning {motion: rotating, radial_load_n: 2000, speed_rpm: 50}
    steps: {drawing.no-limits: absent, drawing.heat: absent, drawing.flexible-housing: absent,
            drawing.light-load: absent, drawing.cast-iron-finish: absent, drawing.film: absent, drawing.plating: absent,
            drawing.anodising: absent, drawing.du-recess: absent, drawing.flange-load: absent, drawing.pad: absent,
            drawing.fiber-finish: absent, drawing.spherical-shaft: absent, drawing.housing-compression: absent}
    values: {drawing.metal-polymer-finish: 0.4}
  - name: A custom bush has no printed limits
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: *turning
    steps: {drawing.no-limits: info, drawing.hpmb-machining: absent}
  - name: Cast iron is ground finer
    part: 2020DU
    duty: {<<: *turning, shaft_material: cast iron}
    steps: {drawing.metal-polymer-finish: absent}
    values: {drawing.cast-iron-finish: 0.3}
  - name: A full film needs a finer shaft, and has little friction
    part: 2020DU
    duty: {<<: *turning, lubrication: oil, viscosity_cp: 40, speed_rpm: 1000}
    steps: {drawing.metal-polymer-finish: absent, friction.du-boundary: absent, friction.metal-polymer-dry: absent}
    values: {drawing.film: 0.2, friction.film: [0.001, 0.01]}
  - name: A mixed film needs it too
    part: 2020DU
    duty: {<<: *turning, lubrication: oil, speed_rpm: 1000}
    steps: {friction.film: absent}
    values: {drawing.film: 0.2}
  - name: A plastic housing may be too flexible
    part: 2020DU
    duty: {<<: *turning, housing_material: plastic}
    steps: {drawing.flexible-housing: info}
  - name: So may a light pressing
    part: 2020DU
    duty: {<<: *turning, housing_cooling: poor}
    steps: {drawing.flexible-housing: info}
  - name: Under 0.1 MPa the shaft is eased
    part: 2020DU
    duty: {<<: *turning, radial_load_n: 39}
    steps: {drawing.light-load: info}
  - name: At 0.1 MPa it is not
    part: 2020DU
    duty: {<<: *turning, radial_load_n: 40}
    steps: {drawing.light-load: absent}
  - name: Plating has a least thickness
    part: 2020DU
    duty: {<<: *turning, shaft_material: hard chrome}
    steps: {drawing.plating: info, drawing.anodising: absent}
  - name: So has anodising
    part: 202520GM
    duty: {<<: *turning, shaft_material: hard anodised aluminium}
    steps: {drawing.anodising: info, drawing.plating: absent}

  # Heat. GGB DU handbook (2023), Table 10, and an assumed 0.008 mm for each 100 K.
  - name: The allowance starts above 25 °C
    part: 2020DU
    duty: {<<: *turning, temperature_c: 26}
    values: {drawing.heat: 0.00048}   # (0 % of 20 + 0.008) × 6 / 100 mm off the shaft
  - name: A hot steel housing
    part: 2020DU
    duty: {<<: *turning, temperature_c: 120}
    values: {drawing.heat: 0.008}   # (0 % of 20 + 0.008) × 100 / 100 mm off the shaft
  - name: A hot aluminium housing
    part: 2020DU
    duty: {<<: *turning, temperature_c: 120, housing_material: aluminium}
    values: {drawing.heat: 0.028}   # (0.1 % of 20 + 0.008) × 100 / 100 mm off the shaft
  - name: A hot bronze housing
    part: 5050DP4
    duty: {<<: *turning, temperature_c: 220, housing_material: bronze}
    values: {drawing.heat: 0.066}   # (0.05 % of 50 + 0.008) × 200 / 100 mm off the shaft
  - name: A warm zinc housing
    part: 2020DU
    duty: {<<: *turning, temperature_c: 70, housing_material: zinc}
    values: {drawing.heat: 0.019}   # (0.15 % of 20 + 0.008) × 50 / 100 mm off the shaft

  # Washers, flanges and pads. GGB DU handbook (2023), 5.5; GGB DP4 handbook (2025), 6.5. WC20 has 754 mm².
  - name: A DU washer's recess is 0.125 mm larger
    part: WC20DU
    duty: &thrust {motion: rotating, axial_load_n: 2000, speed_rpm: 20}
    steps: {drawing.dp4-recess: absent, drawing.flange-load: absent}
    values: {drawing.du-recess: 38.125}
    tolerance_percent: 0.01
  - name: A DP4 washer's recess is its own size
    part: WC20DP4
    duty: *thrust
    steps: {drawing.du-recess: absent}
    values: {drawing.dp4-recess: 38}
    tolerance_percent: 0.01
  - name: Above 35 MPa a dry washer gets four grooves
    part: WC20DU
    duty: {<<: *thrust, axial_load_n: 26400}
    values: {drawing.debris-grooves: 4}
  - name: Below 35 MPa it gets none
    part: WC20DU
    duty: {<<: *thrust, axial_load_n: 26380}
    steps: {drawing.debris-grooves: absent}
  - name: In oil it gets none
    part: WC20DU
    duty: {<<: *thrust, axial_load_n: 26400, lubrication: oil}
    steps: {drawing.debris-grooves: absent}
  - name: A loaded flange is compared with a washer
    part: BB3026DU
    duty: {<<: *turning, axial_load_n: 100}
    steps: {drawing.flange-load: info}
  - name: An idle flange is not
    part: BB3026DU
    duty: *turning
    steps: {drawing.flange-load: absent}
  - name: A pad is cut and fixed, and has a friction force
    part: S10190DU
    duty: &pad {motion: linear, radial_load_n: 2000, stroke_mm: 50, cycles_per_min: 30, pad_length_mm: 50,
                 pad_width_mm: 20}
    steps: {drawing.pad: info, friction.torque: absent}
    values: {friction.force: [40, 500]}   # (0.02 to 0.25) × 2000

  # GGB fiber composite handbook (2025), 4.5 to 4.12 and 7.2.
  - name: At 14 MPa a slow fiber bush needs only its finish
    part: 202520GM
    duty:
      <<: &swinging {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10}
      radial_load_n: 5600
    steps: {drawing.fiber-hardness: absent, drawing.fiber-clearance: absent, drawing.tape: absent,
            drawing.metal-polymer-finish: absent}
    values: {drawing.fiber-finish: 0.4}
  - name: Above 14 MPa its shaft is hardened
    part: 202520GM
    duty: {<<: *swinging, radial_load_n: 5640}
    values: {drawing.fiber-hardness: 50}
  - name: GAR-MAX at 0.049 m/s keeps its clearance
    part: 202520GM
    duty: {<<: *turning, speed_rpm: 47}
    steps: {drawing.fiber-clearance: absent}
  - name: GAR-MAX over 0.05 m/s may need more
    part: 202520GM
    duty: {<<: *turning, speed_rpm: 48}
    steps: {drawing.fiber-clearance: info}
  - name: GAR-FIL at 0.249 m/s keeps its clearance
    part: 202520GF
    duty: {<<: *turning, speed_rpm: 238}
    steps: {drawing.fiber-clearance: absent}
  - name: GAR-FIL over 0.25 m/s needs more
    part: 202520GF
    duty: {<<: *turning, speed_rpm: 239}
    steps: {drawing.fiber-clearance: info}
  - name: At 49 °C in steel the printed sizes hold
    part: 202520GM
    duty: {<<: *swinging, temperature_c: 49}
    steps: {drawing.fiber-clearance: absent, drawing.fiber-light-housing: absent, drawing.heat: absent}
  - name: At 50 °C it may need more clearance
    part: 202520GM
    duty: {<<: *swinging, temperature_c: 50}
    steps: {drawing.fiber-clearance: info}
  - name: Aluminium at 25 °C keeps its grip
    part: 202520GM
    duty: {<<: *swinging, housing_material: aluminium}
    steps: {drawing.fiber-light-housing: absent}
  - name: Warmer, it may not
    part: 202520GM
    duty: {<<: *swinging, housing_material: aluminium, temperature_c: 26}
    steps: {drawing.fiber-light-housing: info}
  - name: HPMB is machined before use
    part: &hpmb {material: HPMB, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: *swinging
    steps: {drawing.hpmb-machining: info}
  - name: Tape is bonded, and slides on 20 µin
    part: MULTIFIL-0.76x305
    duty: *pad
    steps: {drawing.tape-on-cast-iron: absent, drawing.fiber-finish: absent, drawing.pad: absent}
    values: {drawing.tape: 0.508}
  - name: On cast iron it needs 10 µin
    part: MULTIFIL-0.76x305
    duty: {<<: *pad, shaft_material: cast iron}
    steps: {drawing.tape: absent}
    values: {drawing.tape-on-cast-iron: 0.254}

  # IKO spherical bushings catalog, Tables 7 and 8, and formulas 9 and 10. GE30 has C = 18 and D = 47 mm.
  - name: Steel under a fluctuating load takes h6 and H7
    part: GE30ES
    duty: {<<: *swinging, load_type: fluctuating}
    steps: {drawing.spherical-fit: info, drawing.spherical-tight-fit: absent, drawing.spherical-light-housing: absent,
            drawing.spherical-tight-light-housing: absent, drawing.ptfe-light-housing: absent}
  - name: PTFE takes h6 and H7 under any load
    part: GE30EC
    duty: {<<: *swinging, load_type: alternating}
    steps: {drawing.spherical-fit: info, drawing.spherical-tight-fit: absent, drawing.spherical-light-housing: absent,
            drawing.spherical-tight-light-housing: absent, drawing.ptfe-light-housing: absent}
  - name: Steel under an alternating load takes m6 and M7
    part: GE30ES
    duty: {<<: *swinging, load_type: alternating}
    steps: {drawing.spherical-tight-fit: info, drawing.spherical-fit: absent, drawing.spherical-light-housing: absent,
            drawing.spherical-tight-light-housing: absent, drawing.ptfe-light-housing: absent}
  - name: Steel in aluminium takes h6 and N7
    part: GE30ES
    duty: {<<: *swinging, housing_material: aluminium}
    steps: {drawing.spherical-light-housing: info, drawing.spherical-fit: absent, drawing.spherical-tight-fit: absent,
            drawing.spherical-tight-light-housing: absent, drawing.ptfe-light-housing: absent}
  - name: Steel in aluminium under a rotating load takes m6 and N7
    part: GE30ES
    duty: {<<: *swinging, housing_material: aluminium, load_type: rotating}
    steps: {drawing.spherical-tight-light-housing: info, drawing.spherical-fit: absent,
            drawing.spherical-tight-fit: absent, drawing.spherical-light-housing: absent,
            drawing.ptfe-light-housing: absent}
  - name: PTFE in aluminium takes h6 and K7
    part: GE30EC
    duty: {<<: *swinging, housing_material: aluminium}
    steps: {drawing.ptfe-light-housing: info, drawing.spherical-fit: absent, drawing.spherical-tight-fit: absent,
            drawing.spherical-light-housing: absent, drawing.spherical-tight-light-housing: absent}
  - name: Steel on steel is greased, on a hard shaft
    part: GE30ES
    duty: *swinging
    steps: {drawing.spherical-grease: info, drawing.ptfe-grease: absent, drawing.housing-tension: absent,
            friction.torque: absent}
    values: {drawing.spherical-shaft: 58, drawing.housing-compression: 4.728}   # 4000 / (18 × 47)
  - name: Grease is optional for the PTFE type
    part: GE30EC
    duty: *swinging
    steps: {drawing.ptfe-grease: info, drawing.spherical-grease: absent}
  - name: An eye takes tension
    part: GE30ES
    duty: {<<: *swinging, housing_outside_diameter_mm: 70}
    values: {drawing.housing-tension: 9.662}   # 4000 / (18 × 23)
  - name: The peak load sets both stresses
    part: GE50ES
    duty: {<<: *swinging, peak_load_n: 90000, housing_outside_diameter_mm: 110}
    # 90000 / (28 × 75); 90000 / (28 × 35)
    values: {drawing.housing-compression: 42.86, drawing.housing-tension: 91.84}

  # Friction. Torque = μ F D / 2000: GGB fiber composite handbook (2025), equation 4.2.1.
  - name: Dry DU
    part: 2020DU
    duty: *turning
    steps: {friction.du-boundary: absent, friction.film: absent, friction.fiber: absent, friction.force: absent}
    values: {friction.metal-polymer-dry: [0.02, 0.25], friction.torque: [0.4, 5]}   # μ × 2000 × 20 / 2000
  - name: DU in oil
    part: 2020DU
    duty: {<<: *turning, lubrication: oil}
    steps: {friction.metal-polymer-dry: absent, friction.dp4-boundary: absent}
    values: {friction.du-boundary: [0.02, 0.06], friction.torque: [0.4, 1.2]}
  - name: DP4 in oil
    part: 2020DP4
    duty: {<<: *turning, lubrication: oil}
    steps: {friction.du-boundary: absent}
    values: {friction.dp4-boundary: [0.05, 0.3], friction.torque: [1, 6]}
  - name: GAR-MAX
    part: 202520GM
    duty: *swinging
    values: {friction.fiber: [0.05, 0.3], friction.torque: [2, 12]}   # μ × 4000 × 20 / 2000
  - name: A washer rubs at its mean diameter
    part: WC20DU
    duty: *thrust
    values: {friction.torque: [0.6, 7.5]}   # (0.02 to 0.25) × 2000 × 30 / 2000
  - name: The caller's μ gives one torque
    part: 202520GM
    duty: {<<: *swinging, overrides: {mu: 0.1}}
    values: {friction.torque: 4}   # 0.1 × 4000 × 20 / 2000
  - name: A bush at rest has no friction
    part: 202520GM
    duty: &resting {motion: static, radial_load_n: 2000}
    steps: {friction.fiber: absent, friction.torque: absent, friction.force: absent}

  # Sizing.
  - name: A sized bore no longer has its printed fit
    part: 3030DP4
    duty: {motion: rotating, speed_rpm: 15, radial_load_n: 900, burnishing_mm: 0.025}
    steps: {drawing.sized-bore: info}
