# The makers' worked examples of rod ends, then each limit on a rod end's housing. Each life is the sum redone;
# the printed figure is in the name.
format: 1
tests:
  - name: A furnace linkage, 16,440 h at the mean load, on a housing of 194 / 2.25 kN (Catalogue 238, p. 130)
    part: GIR40-UK-2RS
    duty: {motion: oscillating, swing_deg: 47, cycles_per_min: 5.4, radial_load_n: 75000, min_radial_load_n: 22000,
           load_type: fluctuating, temperature_c: 110}
    values: {formula.wear-life: [11041, 16407], rod-end.changing-limit: 86222}
    steps: {rod-end.housing: pass, rod-end.hot: review}
  - name: A conveyor's cylinder, 1,013 h, whose housing passes with nothing to spare (p. 149)
    part: GIHRK70-DO
    duty: &conveyor {motion: oscillating, swing_deg: 25, cycles_per_min: 6, radial_load_n: 160000, min_radial_load_n: 20000,
                     load_type: alternating, lubrication: grease, relubrication_interval_h: 8}
    life_h: 1011.8
    verdict: suitable
  - name: A printing machine, 32,500 h with fG rounded down (FLURO, p. 22)
    part: GIS 16
    duty: &printing {motion: oscillating, swing_deg: 20, cycles_per_min: 150, radial_load_n: 2000, load_type: alternating,
                     temperature_c: 50, lubrication: grease, regreased: true}
    life_h: 33298
    values: {rod-end.changing-limit: 16000}
    verdict: suitable
  - name: A handling machine at its mean load, 11,100 h with the speed rounded down (FLURO, p. 23)
    part: GASW 12
    duty: &handling {motion: oscillating, swing_deg: 30, cycles_per_min: 60, radial_load_n: 2458, peak_load_n: 4000,
                     axial_load_n: 650, load_type: fluctuating, temperature_c: 70}
    life_h: 10564
    # The book takes fB = 0.5 here, against the 0.35 that it prints for a male thread.
    values: {formula.equivalent-load: 3318, rod-end.changing-limit: 8225}
    steps: {rod-end.housing: pass, rod-end.side-load: pass, fluro.load.axial-share: pass, fluro.load.weaker-housing: pass}

  - name: One newton more is too much for that cylinder's eye
    part: GIHRK70-DO
    duty: {<<: *conveyor, radial_load_n: 160001}
    steps: {rod-end.housing: reject}
  - name: The housing is judged under the peak, against 30.1 / 3 kN
    part: GAR12-DO
    duty: {<<: &link {motion: oscillating, swing_deg: 30, cycles_per_min: 20, radial_load_n: 4000}, lubrication: grease, peak_load_n: 10100}
    steps: {rod-end.housing: reject}
  - name: Load cases are a load that changes
    part: GAR12-UK
    duty: {motion: static, load_cases: [{share_percent: 50, radial_load_n: 11000}, {share_percent: 50, radial_load_n: 1000}]}
    steps: {rod-end.housing: reject}
  - name: The same load is allowed while it is steady, on a left-hand part too
    part: GAL12-UK
    duty: {motion: static, radial_load_n: 11000}
    steps: {rod-end.housing: pass}
  - name: A plain link passes
    part: GIR12-UK
    duty: {<<: *link, misalignment_deg: 5}
    verdict: suitable
  - name: Schaeffler prints no limit for a side load
    part: GIR12-UK
    duty: {<<: *link, axial_load_n: 200}
    steps: {rod-end.side-load-unrated: review}
  - name: Nor for the cold
    part: GIR12-UK
    duty: {<<: *link, min_temperature_c: -5}
    steps: {rod-end.cold: review}
  - name: A lined rod end is not meant to turn, and two on a pin must be loaded in line
    part: GIR12-UK
    duty: {motion: rotating, speed_rpm: 20, radial_load_n: 2000, bearing_count: 2, bearing_spacing_mm: 100}
    steps: {ina.rod-end.turning: caution, rod-end.tilting-moment: caution}
  - name: A stainless rod end stands the damp, on a borrowed life
    part: GIKSR12-PS
    duty: {<<: *link, damp: true}
    steps: {ina.rod-end.stainless: info, ina.rod-end.stainless-life: caution, ina.corrosion.open: absent}
    verdict: caution

  - name: FLURO prints a factor for heat, so 32 kN × 0.8 / 2 at 200 °C
    part: GIS 16
    duty: {<<: *printing, temperature_c: 200}
    values: {rod-end.changing-limit: 12800}
    steps: {rod-end.hot: absent}
  - name: A side load past 0.2 × 8,225 N, and past the table of Y
    part: GASW 12
    duty: {<<: *handling, axial_load_n: 1700}
    steps: {rod-end.side-load: reject, fluro.load.axial-share: review}
  - name: In movement the load is held to the weaker housing, 23.5 / 1.75 kN
    part: GASW 12
    duty: {<<: *link, radial_load_n: 13500, cycles_per_min: 2}
    steps: {fluro.load.weaker-housing: reject}
  - name: Four fifths of the rating may stand for ever
    part: GASW 12
    duty: {motion: static, radial_load_n: 18800}
    steps: {fluro.load.lasting: pass}
  - name: More may not
    part: GASW 12
    duty: {motion: static, radial_load_n: 19000}
    steps: {fluro.load.lasting: caution}
  - name: A swing at 28.6 × 180 × 200 / 3,438,000 = 0.3 m/s is too fast
    part: GIS 16
    duty: {<<: *printing, swing_deg: 180, cycles_per_min: 200, radial_load_n: 500}
    steps: {fluro.speed.swinging: reject}
  - name: Steady turning, on one fill of grease, in the damp
    part: GIS 16
    duty: {motion: rotating, speed_rpm: 20, radial_load_n: 2000, lubrication: grease, damp: true}
    steps: {fluro.speed.turning: review, fluro.grease.not-renewed: caution, fluro.corrosion: review}
  - name: The lining must not be oiled, and its race holds lead
    part: GISW 12
    duty: {<<: *link, lubrication: oil, lead_free: true}
    steps: {fluro.grease.forbidden: reject, fluro.grease.liquid: review, lead.present: reject}
  - name: A stainless one passes in the damp
    part: GIRSW 12 NIRO
    duty: {<<: *link, damp: true}
    verdict: suitable
