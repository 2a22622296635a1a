# Running in a liquid, for every material. A maker's rules say whether a film forms.
format: 1

facts:
  liquid_temperature_c: {type: number, unit: °C, means: The temperature at which the viscosity is read.}
  full_film: {type: flag, means: "A film parts the shaft from the bush, so nothing wears."}
  mixed_film: {type: flag, means: "The film may be mixed, and no life can be rated."}

rules:
  - id: lubrication.liquid-temperature
    when: immersed and "temperature_c" not in defaulted
    set: {liquid_temperature_c: temperature_c}
    source: The duty

  - id: lubrication.liquid-warmer
    when: immersed and "temperature_c" in defaulted
    set: {liquid_temperature_c: temperature_c + 25}
    source: GGB DU handbook (2023), 4.4

  - id: lubrication.ice
    topic: lubricant
    when: moving and (bath == "water" and min_temperature_c < 0 or bath == "water_and_dry" and temperature_c < 0)
    verdict: review
    say: At {min_temperature_c} °C {lubricant} may freeze, and nothing is printed for running in ice.
    source: "{handbook}, which rates no bearing in ice"
