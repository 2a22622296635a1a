# Every limit that a material declares is enforced here, with no rule of its own. Each is a fallback: it
# gives way wherever a maker's or a site's rule has held the same figure to that limit. temperature.yaml
# has the temperatures.
format: 1

facts:
  has_design_rules: {type: flag, means: "Its maker's rules are written out, so it is not judged as a bare data sheet."}
  pv_limit_mpa_m_s: {type: number, unit: MPa·m/s, means: The PV limit for this duty.}
  load_limit_mpa: {type: number, unit: MPa, means: "p_lim: the specific load limit for this kind of load."}
  wall_factor: {type: number, means: What a thin wall leaves of the load ratings.}
  nearly_at_rest: {type: flag, means: It moves so slowly that its maker allows more than the load limit for movement.}
  rated_by_site_method: {type: flag, means: "A pack gives it a wall factor and a life, and so says for itself which limits count."}

rules:
  - id: load.static
    topic: load
    when: family != "spherical" and (has_design_rules or known(wall_factor))
    require: peak_specific_load_mpa <= max_static_load_mpa * wall_factor
    verdict: reject
    say: &static The highest load, {peak_force_n} N, gives {value} MPa against a static maximum of {limit} MPa.
    source: {du: Table 2, dp4: Table 1, fiber: Table 2}

  - id: limit.static-load
    topic: load
    fallback: {figures: [peak_specific_load_mpa], limits: [max_static_load_mpa]}
    when: known(max_static_load_mpa) and known(specific_load_mpa) and (family == "spherical" or not has_design_rules)
    require: peak_specific_load_mpa <= max_static_load_mpa
    verdict: reject
    say: *static
    source: "{handbook}"

  - id: limit.dynamic-load
    topic: load
    fallback: {figures: [specific_load_mpa], limits: [max_dynamic_load_mpa, load_limit_mpa]}
    when: moving and known(max_dynamic_load_mpa) and known(specific_load_mpa) and not nearly_at_rest
    require: specific_load_mpa <= max_dynamic_load_mpa
    verdict: reject
    say: A specific load of {value} MPa against a maximum of {limit} MPa in movement.
    source: "{handbook}"

  - id: limit.peak-in-movement
    topic: load
    fallback: {figures: [peak_specific_load_mpa], limits: [max_dynamic_load_mpa, load_limit_mpa]}
    when: not has_design_rules and moving and known(peak_load_n) and known(max_dynamic_load_mpa) and known(specific_load_mpa)
    require: peak_specific_load_mpa <= max_dynamic_load_mpa
    verdict: review
    say: A peak of {value} MPa against the {limit} MPa that holds if the bearing moves under it.
    source: "{handbook}"

  - id: limit.changing-load
    topic: fatigue
    fallback: {figures: [specific_load_mpa], limits: [max_changing_load_mpa, load_limit_mpa]}
    when: moving and changing_load and known(max_changing_load_mpa) and known(specific_load_mpa)
    require: specific_load_mpa <= max_changing_load_mpa
    verdict: reject
    say: The {load_type} load of {value} MPa against a maximum of {limit} MPa for a load that changes.
    source: "{handbook}"

  # The limit is printed for a bearing in movement, and for a load whose cycles are known.
  - id: limit.changing-peak
    topic: fatigue
    when: >
      not has_design_rules and known(max_changing_load_mpa) and known(specific_load_mpa)
      and (shock_loaded or changing_load and not moving)
    require: peak_specific_load_mpa <= max_changing_load_mpa
    verdict: review
    say: A highest load of {value} MPa against the {limit} MPa that holds if it recurs.
    source: "{handbook}"

  - id: limit.speed
    topic: speed
    fallback: {figures: [sliding_speed_m_s], limits: [max_speed_m_s]}
    when: moving and known(max_speed_m_s) and not full_film
    require: sliding_speed_m_s <= max_speed_m_s
    verdict: reject
    say: A sliding speed of {value} m/s against a maximum of {limit} m/s.
    source: "{handbook}"

  - id: pv.continuous
    when: not (intermittent and known(max_intermittent_pv_mpa_m_s))
    set: {pv_limit_mpa_m_s: max_pv_mpa_m_s}
    source: &table {du: Table 5, dp4: Table 9, fiber: 2 and Table 2}

  - id: pv.intermittent
    when: intermittent and known(max_intermittent_pv_mpa_m_s)
    set: {pv_limit_mpa_m_s: max_intermittent_pv_mpa_m_s}
    say: Intermittent running raises the PV limit to {pv_limit_mpa_m_s} MPa·m/s.
    source: *table

  - id: limit.pv
    topic: speed
    fallback: {figures: [pv_mpa_m_s], limits: [pv_limit_mpa_m_s, max_pv_mpa_m_s, max_intermittent_pv_mpa_m_s]}
    when: moving and known(pv_limit_mpa_m_s) and known(specific_load_mpa) and not (full_film or mixed_film)
    require: pv_mpa_m_s <= pv_limit_mpa_m_s
    verdict: reject
    say: PV = {specific_load_mpa} × {sliding_speed_m_s} = {value} MPa·m/s against a maximum of {limit}.
    source: "{handbook}"

  # A spherical bearing's load ratings stand in its size table.
  - id: limit.static-capacity
    topic: load
    fallback: {figures: [peak_force_n], limits: [static_capacity_n]}
    when: not has_design_rules and surface == "sphere" and (known(static_capacity_n) or not known(max_static_load_mpa))
    require: peak_force_n <= static_capacity_n
    verdict: reject
    say: The highest load, {value} N, against a static rating of {limit} N.
    source: "{handbook}, size tables"

  - id: limit.dynamic-capacity
    topic: load
    fallback: {figures: [force_n], limits: [dynamic_capacity_n, warm_capacity_n]}
    when: not has_design_rules and surface == "sphere" and moving and (known(dynamic_capacity_n) or not known(max_dynamic_load_mpa))
    require: force_n <= dynamic_capacity_n
    verdict: reject
    say: A load of {value} N against a dynamic rating of {limit} N.
    source: "{handbook}, size tables"

  - id: limit.tilt
    topic: misalignment
    fallback: {figures: [misalignment_deg], limits: [tilt_deg]}
    when: not has_design_rules and surface == "sphere" and misalignment_deg > 0
    require: misalignment_deg <= tilt_deg
    verdict: reject
    say: A tilt of {value}° against a maximum of {limit}°.
    source: "{handbook}, size tables"

  # A limit that is not declared gives review where the duty needs it. These are written as limits, so
  # that the part ranks behind one whose limit is known and missed.

  - id: limit.no-specific-load
    topic: load
    fallback: {figures: [specific_load_mpa], limits: [max_dynamic_load_mpa]}
    when: not known(specific_load_mpa) and (surface == "sphere" or not has_design_rules or known(load_parameter_mpa))
    require: specific_load_mpa >= 0
    verdict: review
    say: &no_load The specific load on {part_number} cannot be worked out for this duty, so its limits were not checked.
    say_if_missing: *no_load
    source: "{handbook}"

  - id: limit.no-static-load
    topic: load
    fallback: {figures: [peak_specific_load_mpa]}
    when: not has_design_rules and not known(max_static_load_mpa) and surface != "sphere"
    require: peak_specific_load_mpa <= max_static_load_mpa
    verdict: review
    say: &no_static_load "{material} declares no static load limit: ask {maker} about {peak_specific_load_mpa} MPa."
    say_if_missing: *no_static_load
    source: "{handbook}, which is silent on it"

  - id: limit.site-method
    when: not has_design_rules and known(wall_factor) and known(wear_h)
    set: {rated_by_site_method: true}
    source: Definition

  - id: limit.no-dynamic-load
    topic: load
    fallback: {figures: [specific_load_mpa]}
    when: not (has_design_rules or rated_by_site_method) and moving and not known(max_dynamic_load_mpa) and surface != "sphere"
    require: specific_load_mpa <= max_dynamic_load_mpa
    verdict: review
    say: &no_dynamic_load "{material} declares no load limit for movement: ask {maker} about {specific_load_mpa} MPa."
    say_if_missing: *no_dynamic_load
    source: "{handbook}, which is silent on it"

  - id: limit.no-speed
    topic: speed
    fallback: {figures: [sliding_speed_m_s]}
    when: not (has_design_rules or rated_by_site_method) and moving and not known(max_speed_m_s)
    require: sliding_speed_m_s <= max_speed_m_s
    verdict: review
    say: &no_speed "{material} declares no speed limit: ask {maker} about {sliding_speed_m_s} m/s."
    say_if_missing: *no_speed
    source: "{handbook}, which is silent on it"

  - id: limit.no-pv
    topic: speed
    fallback: {figures: [pv_mpa_m_s]}
    when: not (has_design_rules or rated_by_site_method) and moving and not known(pv_limit_mpa_m_s)
    require: pv_mpa_m_s <= pv_limit_mpa_m_s
    verdict: review
    say: &no_pv "{material} declares no PV limit: ask {maker} about {pv_mpa_m_s} MPa·m/s."
    say_if_missing: *no_pv
    source: "{handbook}, which is silent on it"
