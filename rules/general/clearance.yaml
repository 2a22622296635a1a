# How a bush's printed clearance changes when it is cold and when it is hot. It goes on the drawing;
# fit.yaml judges it. Printed limits hold at 20 °C.
format: 1

facts:
  liner_swell_mm: {type: number, unit: mm, means: The clearance that the lining takes at the highest temperature.}
  cold_clearance_change_mm: {type: number, unit: mm, means: What the clearance gains at the lowest temperature.}
  hot_clearance_change_mm: {type: number, unit: mm, means: What it gains at the highest.}
  wear_allowance_mm: {type: number, unit: mm, means: What it has gained when the maker's life ends.}

rules:
  - id: clearance.ptfe-swell
    drawing: true
    when: surface == "bore" and family == "metal_polymer" and liner in ["ptfe_lead", "filled_ptfe", "e40", "skf_ptfe"]
    set: {liner_swell_mm: "high(clearance_lost_to_heat(max(20, temperature_c)))"}

  - id: clearance.pom-swell
    drawing: true
    when: surface == "bore" and liner in ["e50", "skf_pom"]
    set: {liner_swell_mm: "0.005 * max(0, temperature_c - 20) / 20"}
    source: SKF Composite plain bearings (2012), p. 15

  # Above 49 °C the handbook asks for more clearance and gives no figure, so neither do we.
  - id: clearance.fiber-swell
    drawing: true
    when: surface == "bore" and family == "fiber" and temperature_c <= 49
    set: {liner_swell_mm: 0}
    source: GGB fiber composite handbook (2025), 4.7

  - id: clearance.cold-and-hot
    drawing: true
    when: surface == "bore" and known(clearance_min_mm) and known(expansion_gap_per_k)
    set:
      cold_clearance_change_mm: expansion_gap_per_k * inside_diameter_mm * (min_temperature_c - 20)
      hot_clearance_change_mm: expansion_gap_per_k * inside_diameter_mm * (temperature_c - 20) - liner_swell_mm
    source: Thermal expansion from 20 °C

  - id: clearance.note
    drawing: true
    when: known(hot_clearance_change_mm) and (temperature_c > 25 or min_temperature_c < 15)
    verdict: info
    basis: assumed
    say: >
      Expansion changes the clearance by {cold_clearance_change_mm} mm at {min_temperature_c} °C and by
      {hot_clearance_change_mm} mm at {temperature_c} °C, before anything is taken off the shaft or the housing.
    source: Thermal expansion from 20 °C, with the housing and the shaft equally warm
