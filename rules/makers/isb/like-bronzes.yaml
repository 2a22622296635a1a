# ISB claims far more than SKF does for a like bronze. A duty between the two gets review. SKF has no
# graphite-plugged bronze to compare with BG1.
format: 1

rules:
  - id: isb.sintered-static-load
    topic: load
    settles: false
    when: material == "ISB-BNZ"
    require: peak_specific_load_mpa <= 20
    verdict: review
    say: A highest load of {value} MPa against the {limit} MPa that SKF allows on sintered bronze.
    source: &skf SKF, Bushing data (PSM and PRM)

  - id: isb.sintered-dynamic-load
    topic: load
    settles: false
    when: material == "ISB-BNZ" and moving
    require: specific_load_mpa <= 10
    verdict: review
    say: A specific load of {value} MPa against the {limit} MPa that SKF allows on sintered bronze in movement.
    source: *skf

  - id: isb.sintered-hot
    topic: temperature
    settles: false
    when: material == "ISB-BNZ"
    require: temperature_c <= 90
    verdict: review
    say: "{value} °C against the {limit} °C that SKF allows for sintered bronze."
    source: *skf

  - id: isb.sintered-cold
    topic: temperature
    settles: false
    when: material == "ISB-BNZ"
    require: min_temperature_c >= -10
    verdict: review
    say: "{value} °C at the coldest, against the {limit} °C that SKF allows for sintered bronze."
    source: *skf

  - id: isb.wrapped-static-load
    topic: load
    settles: false
    when: material == "ISB-090"
    require: peak_specific_load_mpa <= 120
    verdict: review
    say: A highest load of {value} MPa against the {limit} MPa that SKF allows on wrapped bronze.
    source: *skf

  - id: isb.wrapped-dynamic-load
    topic: load
    settles: false
    when: material == "ISB-090" and moving
    require: specific_load_mpa <= 40
    verdict: review
    say: A specific load of {value} MPa against the {limit} MPa that SKF allows on wrapped bronze in movement.
    source: *skf

  - id: isb.wrapped-speed
    topic: speed
    settles: false
    when: material == "ISB-090" and moving
    require: sliding_speed_m_s <= 1
    verdict: review
    say: A sliding speed of {value} m/s against the {limit} m/s that SKF allows on wrapped bronze.
    source: *skf
