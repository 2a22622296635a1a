# What IKO's rows obey.
format: 1

row_relations:
  iko-number:
    number: GE(\d+)[EG][SC]?(?:-2RS)?|SB(\d+)A
    spells: {inside_diameter_mm: 1}
  iko-capacity:   # rebuilt: every row has Cd = 98.07 dk C
    materials: [IKO-STEEL, IKO-PTFE]
    n_per_mm2: {dynamic_capacity_n: 98.07}
