# What the lubricant itself stands, whatever the bearing does. None of these rules settles the topic,
# since a lubricant within its range says nothing of whether a material may run in it.
format: 1

facts:
  hot_grease_will_do: {type: flag, means: "Grease is past 150 °C, but the drawing can still ask for one that stands it."}

rules:
  # Schaeffler works an example with grease at 180 °C.
  - id: lubricant.hot-grease-will-do
    when: >
      greased and (not lubricant_is_named or "high-temperature grease" in traits)
      and temperature_c > 150 and temperature_c <= 180
    set: {hot_grease_will_do: true}
    source: Schaeffler Catalogue 238 (2008), p. 103

  - id: lubricant.warm-grease
    topic: lubricant
    settles: false
    when: >
      moving and greased
      and (temperature_c > 120 and temperature_c <= 150 and "high-temperature grease" not in traits or hot_grease_will_do)
    verdict: caution
    basis: assumed
    say: "Ordinary lithium grease serves to about 120 °C: specify one that its maker rates for {temperature_c} °C."
    source: &chosen Common practice   # Schaeffler HG 1 (2014), p. 180, has the grease chosen by temperature

  # GGB prints the same limit for its metal-polymer bushes: see lubrication.hot-lubricant.
  - id: lubricant.too-hot
    topic: lubricant
    settles: false
    when: moving and lubricated and temperature_c > 150 and not hot_grease_will_do and guide != "metal_polymer"
    verdict: review
    basis: assumed
    say: "Ordinary oils and greases break down above 150 °C: confirm a lubricant for {temperature_c} °C with its maker."
    source: *chosen

  - id: lubricant.too-cold   # lubrication.cold-lubricant says the same of GGB's bushes
    topic: lubricant
    settles: false
    when: moving and lubricated and min_temperature_c < -50 and guide not in ["metal_polymer", "fiber"]
    verdict: review
    basis: assumed
    say: "Ordinary oils and greases have set below -50 °C: confirm a lubricant for {min_temperature_c} °C with its maker."
    source: *chosen

  - id: lubricant.sparse-oil
    topic: lubricant
    settles: false
    when: moving and "sparse oil" in traits
    verdict: review
    say: >
      Mist, drip or splash is not a bath, so it builds no film and earns no longer life, and a little
      oil can make a paste with the wear debris: ask {maker}.
    basis: assumed
    source: Our reading of the makers' warnings   # GGB DU handbook (2023), 4.2; Schaeffler HG 1 (2014), p. 292
