# Angular-contact and thrust bearings, and what is particular to Schaeffler's rod ends. Their housing is
# judged in general/rod-ends.yaml.
format: 1

rules:
  - id: ina.angular.axial-share
    topic: load
    when: book == "ina238" and form == "angular_contact" and axial_load_n > 0 and radial_load_n > 0
    require: axial_ratio <= 3
    verdict: reject
    say: An axial load of {value} times the radial load against a maximum of {limit}.
    source: &ratios Schaeffler HG 1 (2014), p. 38

  - id: ina.thrust.radial-share
    topic: load
    when: book == "ina238" and form == "spherical_thrust" and axial_load_n > 0 and radial_load_n > 0
    require: radial_load_n / axial_load_n <= 0.5
    verdict: reject
    say: A radial load of {value} times the axial load against a maximum of {limit}.
    source: *ratios

  - id: ina.thrust.static
    topic: load
    when: book == "ina238" and form == "spherical_thrust" and known(force_n)
    require: peak_force_n <= axial_static_capacity_n
    verdict: reject
    say: The highest equivalent load, {value} N, against C0a = {limit} N.
    source: {ina238: p. 21}

  # The guide's least C/P is 2, or 1.5 for an angular-contact bearing under an alternating load.
  - id: ina.steel.one-way-guide
    topic: load
    when: >
      liner == "phosphated_steel" and form in ["angular_contact", "spherical_thrust"] and moving
      and load_type != "alternating" and known(specific_load_mpa)
    require: specific_load_mpa <= 50
    verdict: review
    say: &guide A specific load of {value} MPa against the {limit} MPa at which Schaeffler's guide for this series ends.
    source: &guides Schaeffler HG 1 (2014), p. 33

  - id: ina.angular.alternating-guide
    topic: fatigue
    when: liner == "phosphated_steel" and form == "angular_contact" and moving and load_type == "alternating" and known(specific_load_mpa)
    require: specific_load_mpa <= 100 / 1.5
    unit: MPa
    verdict: review
    say: *guide
    source: *guides

  - id: ina.thrust.steel-alternating
    topic: fatigue
    when: liner == "phosphated_steel" and form == "spherical_thrust" and load_type == "alternating"
    verdict: reject
    say: "{part_number} is not made for an alternating load."
    source: *guides

  - id: ina.thrust.one-way
    topic: load
    when: liner == "elgoglide" and form == "spherical_thrust" and (load_type == "alternating" or known(bearing_spacing_mm))
    verdict: review
    say: "One thrust bearing takes thrust one way, and radial load only while that thrust holds it seated: ask Schaeffler about this arrangement."
    source: &arrangements Schaeffler HG 1 (2014), pp. 38, 104 and 105

  - id: ina.thrust.steel-pair
    topic: load
    when: liner == "phosphated_steel" and form == "spherical_thrust" and known(bearing_spacing_mm)
    verdict: review
    say: "Of two bearings only one has the thrust, and the other cannot be a thrust bearing: pair it with a radial one."
    source: *arrangements

  - id: ina.angular.needs-a-partner
    topic: load
    when: book == "ina238" and form == "angular_contact" and (axial_load_n == 0 or load_type == "alternating")
    verdict: caution
    say: "{part_number} holds together only under thrust one way: with no thrust, or one that reverses, fit it against a second one."
    source: *arrangements

  - id: ina.rod-end.stainless-life
    topic: life
    when: book == "ina238" and backing == "stainless" and moving
    verdict: caution
    basis: assumed
    say: Catalogue 238 has no stainless rod ends, so this life is that of the same liner in the PW series.
    source: Schaeffler HG 1 (2014), pp. 219 and 240 to 243

  - id: ina.rod-end.stainless
    topic: corrosion
    when: book == "ina238" and backing == "stainless" and wet
    verdict: info
    say: The ring and the housing of {material} are of stainless steel.
    source: Schaeffler HG 1 (2014), p. 219

  - id: ina.rod-end.turning
    topic: speed
    when: guide == "ina_dry" and form == "rod_end" and motion == "rotating"
    verdict: caution
    say: A lined rod end is meant for slow swings through a small or moderate angle, not for turning.
    source: Schaeffler HG 1 (2014), p. 216

  - id: ina.drawing.angular-pair
    drawing: true
    when: book == "ina238" and form == "angular_contact"
    verdict: info
    say: In a pair, set lined bearings without axial play, and give each steel one 0.1 ± 0.05 mm.
    source: Schaeffler HG 1 (2014), pp. 104 and 139

  - id: ina.drawing.thrust
    drawing: true
    when: book == "ina238" and form == "spherical_thrust"
    verdict: info
    say: Beside a radial bearing, let the pin clear the shaft washer by 1 mm. From a bore of 160 mm, a lined one needs a closed housing.
    source: Schaeffler HG 1 (2014), p. 105
