# Made-up example data: do not design to it.
format: 1

words:
  chemical:
    example coolant: {kind: water_based, also: [EC-7]}
    sea water: {also: [harbour water]}   # a synonym for a chemical that is built in
  shaft_material:
    hard chrome: {also: [rod stock 12]}

resistance:
  - source: Example immersion test 3
    columns: [[DP4, DP4-B], GAR-MAX, DU]
    at_c: 40
    rows:
      example coolant: {ratings: "+ + -", percent: 8}

tests:
  - name: DP4 stands the coolant at 5 %
    part: 2020DP4
    duty: {motion: static, radial_load_n: 1000, chemicals: EC-7 5%}
    steps: {chemical.satisfactory: info, chemical.concentration: pass}
