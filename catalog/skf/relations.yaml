# What SKF's rows obey. A rating is K times the projected area, less the chamfers, rounded to a
# preferred number.
format: 1

row_relations:
  skf-ptfe:
    series: skf-pc.*-e
    n_per_mm2: {dynamic_capacity_n: 80, static_capacity_n: 250}
    within: 0.09
  skf-pom:
    series: skf-pc.*-m
    n_per_mm2: {dynamic_capacity_n: 120, static_capacity_n: 250}
    within: 0.09
  skf-metric:
    series: &skf skf-pc.*
    number: PCM[FW]? ([\d.]+) [EMB]
    spells: {inside_diameter_mm: 1, outside_diameter_mm: 1, length_mm: 1}
  skf-thin-wall:   # 0.5 mm larger outside than its number says
    series: *skf
    number: PCM (\d\d)\d\d(\d\d) E/VB055
    spells: {inside_diameter_mm: 1, length_mm: 1}
  skf-inch:
    series: *skf
    number: PCZ (\d+) [EM]
    spells: {inside_diameter_mm: 1.5875, length_mm: 1.5875}
