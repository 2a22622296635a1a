# Limits on the load. They are judged at the top of a load that changes, as HG 1 asks, and
# so is the low end of the life. The general rules judge a bush's static load.
format: 1

rules:
  - id: ina.load.bush
    when: guide in ["ina_wrapped", "ina_dry"] and family != "spherical"
    set: {wall_factor: 1}
    source: Definition

  - id: ina.load.limit
    when: guide in ["ina_wrapped", "ina_greased"] or guide == "ina_dry" and not varying_load
    set: {load_limit_mpa: max_dynamic_load_mpa}
    source: &range Schaeffler HG 1 (2014), p. 50

  - id: ina.load.changing-limit
    when: guide == "ina_dry" and varying_load
    set: {load_limit_mpa: max_changing_load_mpa}
    source: &scope {ina238: pp. 64 to 67}

  - id: ina.load.axial-share
    topic: load
    when: book == "ina238" and form in ["spherical", "rod_end"] and axial_load_n > 0 and radial_load_n > 0
    require: axial_ratio <= 0.3
    verdict: reject
    say: An axial load of {value} times the radial load against a maximum of {limit}.
    source: Schaeffler HG 1 (2014), p. 38

  - id: ina.load.static
    topic: load
    when: book == "ina238" and surface == "sphere" and form != "spherical_thrust" and known(force_n)
    require: peak_force_n <= static_capacity_n
    verdict: reject
    say: The highest equivalent load, {value} N, against C0r = {limit} N.
    source: {ina238: p. 21}

  - id: ina.load.dynamic
    topic: load
    when: guide in ["ina_wrapped", "ina_greased", "ina_dry"] and moving and known(specific_load_mpa)
    require: specific_load_mpa <= max_dynamic_load_mpa
    verdict: reject
    say: A specific load of {value} MPa against a maximum of {limit} MPa in movement.
    source: {ina238: pp. 20 and 22, hg1: pp. 291 and 348}

  - id: ina.load.changing
    topic: fatigue
    when: >
      (guide == "ina_dry" and moving and varying_load or guide in ["ina_wrapped", "ina_greased", "ina_dry"] and changing_load)
      and known(specific_load_mpa)
    require: specific_load_mpa <= load_limit_mpa
    verdict: review
    say: A specific load of {value} MPa against the {limit} MPa up to which a changing load is rated.
    source: {ina238: "pp. 64 to 67, 97 and 98", hg1: p. 50}

  - id: ina.load.one-way
    topic: load
    when: liner == "phosphated_steel" and moving and load_type != "alternating" and known(specific_load_mpa)
    require: specific_load_mpa <= 60
    verdict: review
    say: A specific load of {value} MPa against the {limit} MPa up to which a load in one direction is rated.
    source: {ina238: p. 97}

  - id: ina.load.peak   # the general rules judge a bush's peak under a changing load
    topic: load
    when: >
      guide in ["ina_wrapped", "ina_greased", "ina_dry"] and moving and known(peak_load_n) and known(specific_load_mpa)
      and (family == "spherical" or not changing_load)
    require: peak_specific_load_mpa <= load_limit_mpa
    verdict: review
    say: A peak of {value} MPa against the {limit} MPa that holds if the bearing moves under it.
    source: *range

  - id: ina.load.too-light
    topic: load
    when: liner == "elgoglide" and moving and known(specific_load_mpa) and specific_load_mpa < 25
    verdict: review
    say: A specific load of {specific_load_mpa} MPa is under the 25 MPa below which Schaeffler asks to be consulted on ELGOGLIDE.
    source: {ina238: pp. 65 and 72}

  - id: ina.load.alternating
    topic: fatigue
    when: liner in ["ptfe_composite", "ptfe_film"] and load_type in ["alternating", "rotating"]
    verdict: caution
    say: "{material} has only restricted suitability for a load that changes direction."
    source: {ina238: p. 22}

  - id: ina.load.blows
    topic: fatigue
    when: guide in ["ina_greased", "ina_dry", "ina_wrapped"] and liner not in ["phosphated_steel", "e50"] and shock_loaded
    verdict: caution
    say: Blows may shorten the life of {material} greatly, and its formula leaves them out.
    source: Schaeffler HG 1 (2014), p. 48

  - id: ina.load.blows-steel
    topic: fatigue
    when: liner == "phosphated_steel" and shock_loaded
    verdict: info
    say: Steel on steel is Schaeffler's type for blows, though its life formula leaves them out.
    source: Schaeffler HG 1 (2014), pp. 48 and 174

  - id: ina.load.blows-e50
    topic: fatigue
    when: liner == "e50" and shock_loaded
    verdict: info
    say: "{material} damps well and is insensitive to blows, though its life formula leaves them out."
    source: {hg1: pp. 48 and 348}

  # Schaeffler's guide for C/P ends at 4, which is 25 MPa on steel and 12.5 MPa on bronze.
  - id: ina.load.lightly-loaded
    topic: life
    when: guide == "ina_greased" and form != "spherical_thrust" and moving and known(specific_load_mpa) and 12 * specific_load_mpa < load_parameter_mpa
    verdict: caution
    basis: assumed
    say: "At {specific_load_mpa} MPa the load is under a third of the least in Schaeffler's guide (C/P = 4), and the life may be far too high."
    source: Schaeffler HG 1 (2014), pp. 33 and 49

  - id: ina.load.washer-lifts-off
    topic: life
    when: guide == "ina_wrapped" and surface == "face" and moving and load_type == "alternating"
    verdict: review
    say: "The life of a washer holds only while it never lifts off, as it does under a thrust that reverses: preload the pair, or ask Schaeffler."
    source: {hg1: p. 49}
