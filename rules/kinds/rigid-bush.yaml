# What GGB and Schaeffler print about tilt and blows, borrowed for every bearing that cannot align
# itself. A borrowed limit gives review, and rejects at three times its figure. It never settles a topic.
format: 1

facts:
  has_own_gross_tilt: {type: flag, means: Its maker's rules reject a slope past 0.03.}

rules:
  - id: misalignment.gross
    topic: misalignment
    when: family != "spherical" and material_kind not in ["steel_sphere", "bronze_sphere", "ptfe_sphere"] and not has_own_gross_tilt and slope > 0.03
    verdict: reject
    basis: assumed
    say: >
      {misalignment_deg}° is a slope of {slope}, over three times the 0.01 up to which GGB has tested any
      rigid bearing: only a spherical bushing takes this tilt.
    source: GGB fiber composite handbook (2025), 6

  - id: kind.rigid.machine
    topic: load
    settles: false
    when: guide != "fiber" and surface == "bore" and machine != "none"
    require: specific_load_mpa <= machine_design_load(machine)
    verdict: review
    basis: assumed
    say: >
      A specific load of {value} MPa against the {limit} MPa past which even GAR-MAX, which is made for it, shows
      distress on this machine ({machine}).

  - id: kind.rigid.far-past-machine
    topic: load
    when: guide != "fiber" and surface == "bore" and machine != "none" and specific_load_mpa > 3 * low(machine_design_load(machine))
    verdict: reject
    basis: assumed
    say: A specific load of {specific_load_mpa} MPa is over three times the design load of GAR-MAX for this machine ({machine}).

  # With no peak and no machine, the blows could be those of any machine in the table.
  - id: kind.rigid.blows
    topic: fatigue
    settles: false
    when: &unmeasured_blows shock and not known(peak_load_n) and machine == "none" and surface == "bore"
    require: specific_load_mpa <= 34
    verdict: caution
    basis: assumed
    say: With blows of unknown size, {value} MPa against the {limit} MPa that GGB allows a fiber bush where they are heavy.
    source: &table GGB fiber composite handbook (2025), Table 5

  - id: kind.rigid.blows-past-any-machine
    topic: fatigue
    settles: false
    when: *unmeasured_blows
    require: specific_load_mpa <= 69
    verdict: review
    basis: assumed
    say: "With blows of unknown size, {value} MPa against the {limit} MPa that GGB allows a fiber bush on any machine: give the peak load."
    source: *table

  # Schaeffler makes this a condition of its life method: see ina.load.washer-lifts-off.
  - id: kind.rigid.washer-lifts-off
    topic: fatigue
    settles: false
    when: guide != "ina_wrapped" and surface == "face" and moving and load_type == "alternating"
    verdict: caution
    say: A thrust that reverses lifts a washer off and hammers it, so fit one on each side and leave no end float.
    source: Schaeffler HG 1 (2014), p. 49
