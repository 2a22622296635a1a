# Whether a part goes onto the shaft with clearance, cold and hot, for every maker's parts. Printed
# limits hold at 20 °C. A nominal shaft is one that will be made to the limits on the drawing.
format: 1

facts:
  on_real_shaft: {type: flag, means: "The duty states a measured shaft, and the fitted bore is printed."}
  clearance_lost_mm: {type: number, unit: mm, means: "What unlike expansion takes, where that is enough to matter."}
  needs_undersize_shaft: {type: flag, means: The part's printed shaft lies further below its bore than any usual fit.}
  expansion_gap_per_k: {type: number, unit: 1/K, means: "The housing's expansion less the shaft's."}
  tightest_temperature_c: {type: number, unit: °C, means: The end of the duty's range at which the clearance is least.}
  closing_strain: {type: number, unit: mm/mm, means: "The clearance that unlike expansion takes, at the worse temperature, over the bore."}

tables:
  housing_expansion:   # µm/(m K). Plastics differ too much to have a row.
    source: &usual Our figures, for a common grade of each
    by: housing_material
    basis: assumed
    rows: {steel: 12, stainless steel: 16, cast iron: 11, aluminium: 23, bronze: 18, zinc: 27}
  shaft_expansion:   # any other shaft is taken as steel
    source: *usual
    by: shaft_material
    basis: assumed
    rows: {stainless steel: 16, aluminium: 23, hard anodised aluminium: 23, bronze: 18}

rules:
  - id: fit.expansion
    when: shaft_material in ["stainless steel", "aluminium", "hard anodised aluminium", "bronze"]
    set: {expansion_gap_per_k: (low(housing_expansion(housing_material)) - low(shaft_expansion(shaft_material))) / 1e6}

  - id: fit.expansion-on-steel
    when: shaft_material not in ["stainless steel", "aluminium", "hard anodised aluminium", "bronze"] and "austenitic shaft" not in traits
    set: {expansion_gap_per_k: (low(housing_expansion(housing_material)) - 12) / 1e6}

  - id: fit.expansion-on-austenitic
    when: shaft_material not in ["stainless steel", "aluminium", "hard anodised aluminium", "bronze"] and "austenitic shaft" in traits
    set: {expansion_gap_per_k: (low(housing_expansion(housing_material)) - 16) / 1e6}

  - id: fit.tightest-cold
    when: known(expansion_gap_per_k) and expansion_gap_per_k > 0
    set: {tightest_temperature_c: min_temperature_c}
    source: &expansion Thermal expansion from 20 °C

  - id: fit.tightest-hot
    when: known(expansion_gap_per_k) and expansion_gap_per_k <= 0
    set: {tightest_temperature_c: temperature_c}
    source: *expansion

  - id: fit.closing
    set: {closing_strain: "max(0, expansion_gap_per_k * (20 - tightest_temperature_c))"}
    source: *expansion

  - id: fit.clearance
    topic: fit
    when: surface == "bore" and known(clearance_min_mm) and known(clearance_max_mm)
    verdict: info
    say: On a shaft and in a housing within its printed limits, the clearance is {clearance_min_mm} to {clearance_max_mm} mm.
    source: &tables "{handbook}, size tables"

  - id: fit.as-drawn
    topic: fit
    when: surface == "sphere" or surface == "bore" and not (known(clearance_min_mm) and known(clearance_max_mm))
    verdict: info
    say: Its bore of {inside_diameter_mm} mm takes a shaft of that size, made to the maker's fit.
    source: *tables

  - id: fit.flat
    topic: fit
    when: surface not in ["bore", "sphere"]
    verdict: info
    say: A flat face has no running clearance to lose.
    source: The geometry of the joint

  # Usual fits lie within 0.05 mm and 0.1 % of the bore. Some inch bushes need 0.25 mm or more off the shaft.
  - id: fit.undersize
    when: surface == "bore" and known(shaft_max_mm) and inside_diameter_mm - shaft_max_mm > 0.05 + 0.001 * inside_diameter_mm
    set: {needs_undersize_shaft: true}
    basis: assumed
    source: *tables

  - id: fit.undersize-shaft
    topic: fit
    when: needs_undersize_shaft and known(shaft_diameter_mm) and shaft_diameter_mm > shaft_max_mm + 0.001
    verdict: review
    say: "It needs an undersize shaft of {shaft_min_mm} to {shaft_max_mm} mm: one of {shaft_diameter_mm} mm will not enter."
    source: *tables

  - id: fit.undersize-shaft-to-order
    topic: fit
    when: needs_undersize_shaft and (not known(shaft_diameter_mm) or known(max_shaft_diameter_mm) and shaft_diameter_mm <= shaft_max_mm + 0.001)
    verdict: caution
    say: "It needs an undersize shaft of {shaft_min_mm} to {shaft_max_mm} mm: one of the nominal {inside_diameter_mm} mm will not enter."
    source: *tables

  # 9.53 mm is 3/8 inch, rounded. 25.39 mm is not an inch: someone has measured it.
  - id: fit.real-shaft
    when: surface == "bore" and known(measured_shaft_mm) and known(fitted_bore_min_mm) and abs(measured_shaft_mm - inside_diameter_mm) > 0.0051
    set: {on_real_shaft: true}
    source: Definition

  - id: fit.shaft-enters
    topic: fit
    when: on_real_shaft and burnishing_mm + boring_mm <= 0 and measured_shaft_mm > fitted_bore_min_mm + 0.001
    verdict: review
    say: "A shaft of {measured_shaft_mm} mm may bind in a fitted bore that can be as small as {fitted_bore_min_mm} mm."
    source: *tables

  - id: fit.shaft-jams
    topic: fit
    when: on_real_shaft and burnishing_mm + boring_mm <= 0 and known(fitted_bore_max_mm) and measured_shaft_mm > fitted_bore_max_mm
    verdict: reject
    say: A shaft of {measured_shaft_mm} mm does not enter a fitted bore of at most {fitted_bore_max_mm} mm.
    source: *tables

  # The least clearance needs the worst of three tolerances at once, so 0.01 mm past it is let through.
  - id: fit.closes
    topic: fit
    when: >
      surface == "bore" and known(closing_strain) and closing_strain > 0 and known(clearance_min_mm)
      and closing_strain * inside_diameter_mm > clearance_min_mm + 0.01
    set: {clearance_lost_mm: closing_strain * inside_diameter_mm}
    verdict: caution
    basis: assumed
    say: >
      At {tightest_temperature_c} °C a housing of {housing_material} closes on a shaft of {shaft_material}
      by {clearance_lost_mm} mm, past the least clearance of {clearance_min_mm} mm: take the difference off the shaft.
    source: *expansion

  # A bush must not escape that caution by having no printed clearance.
  - id: fit.closes-unprinted
    topic: fit
    when: >
      surface == "bore" and known(closing_strain) and closing_strain > 0 and not known(clearance_min_mm)
      and closing_strain * inside_diameter_mm > 0.01
    set: {clearance_lost_mm: closing_strain * inside_diameter_mm}
    verdict: caution
    basis: assumed
    say: >
      At {tightest_temperature_c} °C a housing of {housing_material} closes on a shaft of {shaft_material}
      by {clearance_lost_mm} mm: allow for that in the clearance that you agree with {maker}.
    source: *expansion

  - id: fit.seizes
    topic: fit
    when: known(clearance_lost_mm) and known(clearance_max_mm) and clearance_lost_mm > clearance_max_mm
    verdict: review
    basis: assumed
    say: Unlike expansion takes {clearance_lost_mm} mm, more than the greatest clearance of {clearance_max_mm} mm, so the printed fit seizes.
    source: *expansion

  - id: fit.real-shaft-closes
    topic: fit
    when: >
      on_real_shaft and known(closing_strain) and measured_shaft_mm <= fitted_bore_min_mm + 0.001
      and measured_shaft_mm * (1 + closing_strain) > fitted_bore_min_mm + 0.01
    verdict: review
    basis: assumed
    say: At {tightest_temperature_c} °C a housing of {housing_material} may close the bore onto the shaft of {measured_shaft_mm} mm.
    source: *expansion
