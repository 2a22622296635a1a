# The ways in which a plain bearing fails. A duty raises a topic when its condition holds. A part
# passes only if some rule has spoken to every topic that is raised; otherwise it gets review.
format: 1

topics:
  load: {means: the load}
  speed: {when: moving, means: the speed and the pv}
  life: {when: moving, means: the life}
  fatigue: {when: changing_load or shock, means: a changing load or shock, if_unchecked: info}
  temperature: {means: the temperature}
  misalignment: {when: misalignment_deg > 0, means: misalignment}
  mating_surface: {means: the shaft's surface}
  lubricant: {when: lubrication != "dry" or greased, means: a lubricant, if_unchecked: info}
  chemicals: {when: chemical_count > 0, means: chemicals, if_unchecked: info}
  corrosion: {when: wet, means: corrosion, if_unchecked: info}
  dirt: {when: abrasive, means: abrasive dirt}
  fit: {means: the fit, if_unchecked: info}
  housing: {means: the housing, if_unchecked: info}
  pin: {means: the strength of the pin, if_unchecked: info}
  compliance: {when: lead_free or food_contact, means: "lead, food and drinking water", if_unchecked: info}
