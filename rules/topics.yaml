# The ways in which a plain bearing fails. A duty raises a topic when its condition holds. A part
# passes only if some rule has spoken to every topic that is raised; otherwise it gets review.
# A summary leads with a fault that no other size would cure, ahead of one that `depends_on_size`.
format: 1

topics:
  load: {means: the load, depends_on_size: true}
  speed: {when: moving, means: the speed and the pv, depends_on_size: true}
  life: {when: moving, means: the life, depends_on_size: true}
  fatigue: {when: changing_load or shock, means: a changing load or shock, depends_on_size: true}
  temperature: {means: the temperature}
  misalignment: {when: misalignment_deg > 0, means: misalignment, depends_on_size: true}
  mating_surface: {means: the shaft's surface}
  lubricant: {when: lubrication != "dry" or greased, means: a lubricant}
  chemicals: {when: chemical_count > 0, means: chemicals}
  corrosion: {when: wet, means: corrosion}
  dirt: {when: abrasive, means: abrasive dirt}
  fit: {means: the fit, depends_on_size: true}
  housing: {means: the housing, depends_on_size: true}
  pin: {means: the strength of the pin, depends_on_size: true}
  compliance: {when: lead_free or food_contact, means: "lead, food and drinking water"}
