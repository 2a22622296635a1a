# What Schaeffler's rows obey. The ratings of bushes are printed as K times the projected area; those
# of spherical bearings are rebuilt from the rows, each of which is within 3 % of its series' figure.
format: 1

row_relations:
  ina-steel:
    series: &spheres ina-ge-.*
    number: GE(\d+)[DFLH]O(?:-2RS)?
    spells: &bore {inside_diameter_mm: 1}
    n_per_mm2: {dynamic_capacity_n: 85, static_capacity_n: 425}
    within: 0.03
  ina-steel-inch:
    series: ina-ge-zo
    n_per_mm2: {dynamic_capacity_n: 80, static_capacity_n: 240}
  ina-bronze:
    series: *spheres
    number: GE(\d+)PB
    spells: *bore
    n_per_mm2: {dynamic_capacity_n: 50, static_capacity_n: 125}
    within: 0.03
  ina-ptfe:
    series: *spheres
    number: GE(\d+)(?:UK|FW|PW)
    spells: *bore
    n_per_mm2: {dynamic_capacity_n: 90, static_capacity_n: 225}
    within: 0.03
  ina-elgoglide:   # the seals take up to a fifth of the width of the smallest
    series: *spheres
    number: GE(\d+)(?:UK|FW)-2RS
    spells: *bore
    n_per_mm2: {dynamic_capacity_n: 218, static_capacity_n: 363}
    within: 0.12
  ina-zgb:
    series: ina-zgb
    number: ZGB(\d+)
    spells: {inside_diameter_mm: 1, outside_diameter_mm: 1, length_mm: 1}
    n_per_mm2: {dynamic_capacity_n: 300, static_capacity_n: 300}
  ina-e40:
    series: ina-eg.*-e40.*
    n_per_mm2: {dynamic_capacity_n: 140, static_capacity_n: 250}
  ina-e50:
    series: ina-eg.*-e50
    n_per_mm2: {dynamic_capacity_n: 70, static_capacity_n: 140}
  ina-bush:
    series: ina-egb-.*
    number: EGB(\d+)-E.*
    spells: {inside_diameter_mm: 1, length_mm: 1}
  ina-inch-bush:
    series: ina-egbz-.*
    number: EGBZ(\d+)-E.*
    spells: {inside_diameter_mm: 1.5875, length_mm: 1.5875}
  ina-flanged-bush:
    series: ina-egf-.*
    number: EGF(\d+)-E.*
    spells: {inside_diameter_mm: 1, length_mm: 0.1}
  ina-washer:
    series: ina-egw-.*
    number: EGW(\d+)-E.*
    spells: *bore
