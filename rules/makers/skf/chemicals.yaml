# What SKF prints on chemicals. The general rules judge the table's ratings, and give review to any
# medium that it leaves out. That includes sea water, brines and sulphuric acid: the bronze layer stands
# them, but the tin on the steel back gives little protection.
format: 1

resistance:
  - source: SKF Composite plain bearings (2012), pp. 9 and 25
    columns: [SKF-E, SKF-M]
    at_c: 20   # "room temperature"
    rows:
      water: "+ ?"
      kerosene: "+ +"
      paraffin: "+ +"
      mineral oil: "+ +"
      nitric acid: "- -"
      ammonia: "- -"
      anhydrous ammonia: "- -"

rules:
  - id: skf.corrosion.steel-back
    topic: corrosion
    when: guide == "skf_composite" and wet
    verdict: caution
    say: The tin on the steel back protects it little; SKF can plate it with nickel, chrome or zinc.
    source: {skf: p. 9}
