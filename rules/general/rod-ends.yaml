# The eye and the shank of any maker's rod end. The bearing inside is judged as a spherical bearing.
format: 1

facts:
  rod_end_load_changes: {type: flag, means: "The load on a rod end changes: by its type, by blows, or from one load case to the next."}
  rod_end_heat_factor: {type: number, means: "What heat leaves of a rod end's housing rating, where its maker prints that."}
  rod_end_rating_n: {type: number, unit: N, means: The steady pull that the housing takes at this temperature.}
  rod_end_limit_n: {type: number, unit: N, means: The highest load that it takes in this duty.}

rules:
  - id: rod-end.load-changes
    when: changing_load or shock_loaded or time_share < 1
    set: {rod_end_load_changes: true}
    source: &both Schaeffler HG 1 (2014), pp. 221 and 222; FLURO rod end catalog (2018), pp. 18 to 20

  - id: rod-end.rating
    when: form == "rod_end" and not known(rod_end_heat_factor)
    set: {rod_end_rating_n: housing_capacity_n}
    source: *both

  - id: rod-end.warm-rating
    when: form == "rod_end" and known(rod_end_heat_factor)
    set: {rod_end_rating_n: housing_capacity_n * rod_end_heat_factor}
    source: *both

  - id: rod-end.steady-limit
    when: form == "rod_end" and not rod_end_load_changes
    set: {rod_end_limit_n: rod_end_rating_n}
    source: *both

  - id: rod-end.changing-limit
    when: form == "rod_end" and rod_end_load_changes
    set: {rod_end_limit_n: rod_end_rating_n / housing_load_factor}
    say: Under a load that changes, the housing takes {rod_end_rating_n} / {housing_load_factor} = {rod_end_limit_n} N.
    source: "{handbook}"

  - id: rod-end.housing
    topic: housing
    when: form == "rod_end"
    require: peak_force_n <= rod_end_limit_n
    verdict: reject
    say: The highest equivalent load, {value} N, against the {limit} N that the eye and the shank take.
    say_if_missing: "The eye and the shank of {part_number} are not rated for this load: ask {maker}."
    source: "{handbook}"

  - id: rod-end.side-load
    topic: housing
    when: form == "rod_end" and axial_load_n > 0 and known(housing_axial_share)
    require: axial_load_n <= housing_axial_share * rod_end_limit_n
    verdict: reject
    say: An axial load of {value} N against the {limit} N that the shank takes sideways.
    source: "{handbook}"

  - id: rod-end.side-load-unrated
    topic: housing
    when: form == "rod_end" and axial_load_n > 0 and not known(housing_axial_share)
    verdict: review
    say: "An axial load of {axial_load_n} N bends the shank, and {maker} prints no limit for that: check its stress, or ask."
    source: "{handbook}, which gives no figure"

  - id: rod-end.cold
    topic: housing
    when: form == "rod_end" and min_temperature_c < 0
    verdict: review
    say: "Below 0 °C a rod end's housing carries less, and {maker} prints no figure for {min_temperature_c} °C: ask it."
    source: &range Schaeffler HG 1 (2014), pp. 220 and 255

  - id: rod-end.hot
    topic: housing
    when: form == "rod_end" and temperature_c > 100 and not known(rod_end_heat_factor)
    verdict: review
    say: "Above 100 °C a rod end's housing carries less, and {maker} prints no figure for {temperature_c} °C: ask it."
    source: *range

  - id: rod-end.tilting-moment
    topic: housing
    when: form == "rod_end" and known(bearing_spacing_mm)
    verdict: caution
    basis: assumed
    say: Two rod ends on one pin must each be loaded along its shank, which is all that their rating covers.
    source: Schaeffler HG 1 (2014), p. 222

  - id: rod-end.drawing
    drawing: true
    when: form == "rod_end"
    verdict: info
    say: Load it along its shank, and clamp the inner ring between the cheeks. A lock nut adds its own tension to a male shank.
    source: Schaeffler HG 1 (2014), p. 222; FLURO rod end catalog (2018), pp. 15 and 20
