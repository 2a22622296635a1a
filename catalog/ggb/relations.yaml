# What GGB's part numbers say of their sizes.
format: 1

row_relations:
  ggb-metric:
    number: (?:BB)?(\d{4,6})(?:DU|DP4)B?
    spells: {inside_diameter_mm: 1, length_mm: 1}
  ggb-inch:   # in sixteenths
    number: (\d{2,3})F?(?:DU|DP4)(\d{2,3})
    spells: {inside_diameter_mm: 1.5875, length_mm: 1.5875}
  ggb-fiber:
    number: (\d{6,9})GM
    spells: {inside_diameter_mm: 1, outside_diameter_mm: 1, length_mm: 1}
