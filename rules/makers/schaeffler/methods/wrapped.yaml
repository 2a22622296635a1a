# The life of E40 and E50: Schaeffler TPI 211 (2012), pp. 8 to 15. Forces are in N, lengths in mm, loads in
# MPa and speeds in m/s. ../curves.yaml holds the graphs.
format: 1

facts:
  wear_load_factor: {type: band, means: The load factor in a life by Schaeffler or SKF.}
  wear_speed_factor: {type: band, means: Its speed factor.}
  wear_pv_factor: {type: band, means: Its factor for frictional energy.}
  wear_heat_factor: {type: band, means: Its temperature factor.}
  wear_finish_factor: {type: band, means: Its roughness factor.}
  wear_service_factor: {type: band, means: "Its guide value for pauses, liquids or grease."}

tables:
  e40_in_liquid:
    source: &guide Schaeffler TPI 211 (2012), p. 9
    by: bath
    rows: {water: 2, water_and_dry: 0.2, lubricant: 3, other_liquid: {value: 1, basis: assumed}}

methods:
  # A plain bush and a washer have the usual projected areas.
  ina_wrapped_loading:
    when: guide == "ina_wrapped"
    source: Schaeffler TPI 211 (2012), p. 10
    symbols:
      F: force_n
      Di: inside_diameter_mm
      Do: outside_diameter_mm
      Dfl: flange_diameter_mm
      B: length_mm
      sfl: flange_thickness_mm   # and the radius R of the bend, which every row prints the same
      p: specific_load_mpa
    equations:
      - id: formula.specific-load
        when: surface == "bore" and form == "flanged_bush"
        is: p = F / (Di * max(0, B - 2 * sfl))

      - id: formula.specific-load
        when: surface == "flange"
        is: p = 4 * F / (pi * max(0, Dfl**2 - (Do + 2 * sfl)**2))

      # A flange or a washer is rated at the speed of its rim.
      - {shown: false, when: surface == "flange", is: [F = axial_load_n, sliding_diameter_mm = Dfl, land_mm = Dfl - Di]}
      - {shown: false, when: surface == "face", is: [F = axial_load_n, sliding_diameter_mm = Do, land_mm = Do - Di]}

  ina_wrapped:
    when: guide == "ina_wrapped"
    source: Schaeffler TPI 211 (2012), pp. 9, 14 and 15
    symbols:
      pv: pv_mpa_m_s
      B: land_mm
      H: stroke_mm
      fp: wear_load_factor
      fv: wear_speed_factor
      fpv: wear_pv_factor
      fϑ: wear_heat_factor
      fR: wear_finish_factor
      fW: shaft_factor
      service: wear_service_factor
      sizing: sizing_factor
      Lh: wear_h
    needs: [pv, fp, fv, fpv, fϑ, fR]
    equations:
      - {shown: false, when: surface != "bore" or motion != "rotating" or load_type != "rotating", is: fA = 1}
      - {shown: false, when: surface == "bore" and motion == "rotating" and load_type == "rotating", is: fA = 2}

      # Below the method's least pv, the low end of the life is worked at that least, and the high end at the true pv.
      - {shown: false, when: liner == "e40" and pv >= 0.01 or liner == "e50" and pv >= 0.1, is: pvL = pv}
      - {id: formula.least-pv, name: Below the range of the method, when: liner == "e40" and pv < 0.01,
         is: "pvL = min(at_least(pv), 0.01)", unit: MPa·m/s, source: &range {hg1: pp. 49 and 50}}
      - {id: formula.least-pv, name: Below the range of the method, when: liner == "e50" and pv < 0.1,
         is: "pvL = min(at_least(pv), 0.1)", unit: MPa·m/s, source: *range}

      # Past the dry limits a liquid may form a film, which is not rated.
      - id: formula.wear-life
        when: liner == "e40" and motion != "linear" and (not immersed or pv <= max_pv_mpa_m_s and sliding_speed_m_s <= max_speed_m_s)
        is: Lh = 500 / pvL * fp * fv * fpv * fϑ * fR * fW * fA * service * sizing

      - id: formula.wear-life
        when: liner == "e40" and motion == "linear"
        is:
          - fL = 0.65 * B / (H + B)
          - Lh = 500 / pvL * fp * fv * fpv * fϑ * fR * fW * fL * service * sizing

      - id: formula.wear-life
        when: liner == "e50" and motion != "linear" and lubricated
        is: Lh = 2500 / pvL * fp * fv * fpv * fϑ * fR * fA

rules:
  - id: ina.life.e40-running
    when: liner == "e40" and moving
    set:
      wear_load_factor: e40_load_factor(specific_load_mpa)
      wear_speed_factor: e40_speed_factor(sliding_speed_m_s)
      wear_pv_factor: e40_pv_factor(pv_mpa_m_s)
    say: &running This load and speed give fp = {wear_load_factor}, fv = {wear_speed_factor} and fpv = {wear_pv_factor}.
    source: &graphs Schaeffler TPI 211 (2012), Figs. 2 to 4

  - id: ina.life.e50-running
    when: liner == "e50" and moving
    set:
      wear_load_factor: e50_load_factor(specific_load_mpa)
      wear_speed_factor: e50_speed_factor(sliding_speed_m_s)
      wear_pv_factor: e50_pv_factor(pv_mpa_m_s)
    say: *running
    source: *graphs

  - id: ina.life.e40-setting
    when: liner == "e40" and moving
    set: {wear_finish_factor: e40_finish_factor(shaft_rz_um), wear_heat_factor: e40_heat_factor(temperature_c)}
    say: &setting Rz {shaft_rz_um} µm gives fR = {wear_finish_factor}, and {temperature_c} °C gives fϑ = {wear_heat_factor}.
    source: &more Schaeffler TPI 211 (2012), Figs. 5 and 6

  - id: ina.life.e50-setting
    when: liner == "e50" and moving
    set: {wear_finish_factor: e50_finish_factor(shaft_rz_um), wear_heat_factor: e50_heat_factor(temperature_c)}
    say: *setting
    source: *more

  - id: ina.life.e40-dry
    when: liner == "e40" and bath == "none" and not greased and cooling != "intermittent"
    set: {wear_service_factor: 1}
    source: *guide

  - id: ina.life.e40-pauses
    when: liner == "e40" and moving and bath == "none" and not greased and cooling == "intermittent"
    set: {wear_service_factor: 2}
    say: Pauses multiply the life by {wear_service_factor}, as a guide.
    source: *guide

  - id: ina.life.e40-greased
    when: liner == "e40" and moving and bath == "none" and greased
    set: {wear_service_factor: [0.5, 1.5]}
    say: Grease multiplies the life by {wear_service_factor}, as a guide.
    source: *guide

  - id: ina.life.e40-in-liquid
    topic: lubricant
    when: liner == "e40" and moving and bath != "none"
    set: {wear_service_factor: e40_in_liquid(bath)}
    verdict: caution
    say: "Running in {lubricant} like this multiplies the life by {wear_service_factor}, but only as a guide: confirm it with Schaeffler."
