# `rules coverage` runs each probe on a lightly loaded part of every material and form, and sees which
# layer settles the probe's topic. A gap must be declared here, with its reason.
format: 1

probes:
  turning load: {topic: load, duty: &turning {motion: rotating, speed_rpm: 10}}
  load at rest: {topic: load, duty: &at_rest {motion: static}}
  turning speed: {topic: speed, duty: *turning}
  swinging speed: {topic: speed, duty: {motion: oscillating, swing_deg: 40, cycles_per_min: 10}}
  sliding speed: {topic: speed, duty: {motion: linear, stroke_mm: 10, cycles_per_min: 10}}
  life required: {topic: life, duty: {<<: *turning, required_life_h: 100}}
  no life required: {topic: life, duty: *turning}
  fluctuating load: {topic: fatigue, duty: {<<: *turning, load_type: fluctuating}}
  alternating load: {topic: fatigue, duty: {<<: *turning, load_type: alternating}}
  rotating load: {topic: fatigue, duty: {<<: *turning, load_type: rotating}}
  changing load at rest: {topic: fatigue, duty: {<<: *at_rest, load_type: alternating}}
  shock: {topic: fatigue, duty: {<<: *turning, shock: true}}
  shock at rest: {topic: fatigue, duty: {<<: *at_rest, shock: true}}
  warm: {topic: temperature, duty: {<<: *turning, temperature_c: 60}}
  slight tilt: {topic: misalignment, duty: {<<: *turning, misalignment_deg: 0.01}}
  tilt: {topic: misalignment, duty: {<<: *turning, misalignment_deg: 0.3}}
  steel shaft: {topic: mating_surface, duty: *turning}
  shaft at rest: {topic: mating_surface, duty: *at_rest}
  grease: {topic: lubricant, duty: {<<: *turning, lubrication: grease, regreased: true}}
  grease at rest: {topic: lubricant, duty: {<<: *at_rest, lubrication: grease}}
  oil: {topic: lubricant, duty: {<<: *turning, lubrication: oil}}
  water: {topic: lubricant, duty: {<<: *turning, lubrication: water}}
  wet and dry: {topic: lubricant, duty: {<<: *turning, lubrication: water_and_dry}}
  grease as a chemical: {topic: chemicals, duty: {<<: *turning, lubrication: grease}}
  oil as a chemical: {topic: chemicals, duty: {<<: *turning, lubrication: oil}}
  solvent: {topic: chemicals, duty: {<<: *turning, chemicals: [acetone]}}
  damp: {topic: corrosion, duty: {<<: *turning, damp: true}}
  splashed: {topic: corrosion, duty: {<<: *turning, chemicals: [water]}}
  dirt: {topic: dirt, duty: {<<: *turning, abrasive: true}}
  fit: {topic: fit, duty: *turning}
  housing: {topic: housing, duty: *turning}
  pin: {topic: pin, duty: *turning}
  lead-free: {topic: compliance, duty: {<<: *turning, lead_free: true}}
  food: {topic: compliance, duty: {<<: *turning, food_contact: true}}

gaps:
  - materials: [IKO-PTFE]
    probes: [water, wet and dry]
    reason: IKO's catalog names no lubricant but grease and oil.
