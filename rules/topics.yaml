# The ways in which a plain bearing fails. A duty raises a topic when its condition holds. A part
# passes only if some rule has spoken to every topic that is raised; otherwise it gets review.
format: 1

topics:
  load: {means: the load}
  speed: {when: moving, means: the speed and the pv}
  life: {when: moving, means: the life}
  fatigue: {when: changing_load or shock, means: a changing load or shock}
  temperature: {means: the temperature}
  misalignment: {when: misalignment_deg > 0, means: misalignment}
  mating_surface: {means: the shaft's surface}
  lubricant: {when: lubrication != "dry" or greased, means: a lubricant}
  chemicals: {when: chemical_count > 0, means: chemicals}
  corrosion: {when: wet, means: corrosion}
  dirt: {when: abrasive, means: abrasive dirt}
  fit: {means: the fit}
  housing: {means: the housing}
  pin: {means: the strength of the pin}
  compliance: {when: lead_free or food_contact, means: "lead, food and drinking water"}
