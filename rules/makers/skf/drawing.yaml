# What goes on the drawing for SKF's parts. Their rows give the fits.
format: 1

tables:
  skf_friction:
    source: SKF Composite plain bearings (2012), p. 7
    by: liner
    rows: {skf_ptfe: [0.03, 0.25], skf_pom: [0.02, 0.2]}

  skf_clearance_lost:   # mm for each 20 K
    source: SKF Composite plain bearings (2012), p. 15
    by: liner
    rows: {skf_ptfe: 0.0016, skf_pom: 0.005}

rules:
  - id: skf.drawing.finish   # never rougher than the life was rated at
    drawing: true
    when: guide == "skf_composite"
    set: {max_roughness_um: "min(low(skf_roughest_ra(liner)), shaft_roughness_um)"}
    say: >
      Grind the mating surface to Ra {max_roughness_um} µm or finer, past the ends of the bearing, with a chamfer
      of 10 to 15°. For a demanding duty, harden it to 50 HRC or plate it, and hold Ra 0.3 µm.
    source: {skf: pp. 15 and 23}

  - id: skf.drawing.hard-shaft
    drawing: true
    when: guide == "skf_composite" and skf_demanding and shaft_material not in ["hard chrome", "nickel plated", "hard anodised aluminium"]
    set: {min_hardness_hrc: 50}
    say: At this load, harden the mating surface to {min_hardness_hrc} HRC, or plate it.
    source: {skf: p. 15}

  - id: skf.drawing.heat
    drawing: true
    when: guide == "skf_composite" and surface == "bore" and temperature_c > 25
    set: {shaft_reduction_mm: high(skf_clearance_lost(liner)) * (temperature_c - 20) / 20}
    say: At {temperature_c} °C the clearance closes by {shaft_reduction_mm} mm (counted from 20 °C), so take that off the shaft.

  - id: skf.drawing.light-housing
    drawing: true
    when: guide == "skf_composite" and surface == "bore" and housing_kind != "ferrous"
    verdict: info
    say: The limits are for steel or cast iron; a housing of {housing_material} may need a tighter fit, or adhesive.
    source: {skf: p. 15}

  - id: skf.drawing.joint
    drawing: true
    when: guide == "skf_composite" and surface == "bore"
    verdict: info
    say: Set the bush's joint at right angles to the load.
    source: {skf: p. 26}

  - id: skf.drawing.washer
    drawing: true
    when: guide == "skf_composite" and surface == "face"
    verdict: info
    say: Seat the washer, backing down, in a recess with a dowel; or fix it with adhesive, or two screws sunk 0.3 mm. The collar must cover its whole face.
    source: {skf: pp. 23 and 26}

  - id: skf.drawing.grease
    drawing: true
    when: liner == "skf_pom"
    verdict: info
    say: Fill it at assembly with an ageing-resistant grease that holds no solids, lithium up to 80 °C and silicone above.
    source: {skf: p. 25}

  - id: skf.drawing.static-charge
    drawing: true
    when: liner == "skf_pom"
    verdict: info
    say: A new POM lining insulates, so earth any part in which a static charge would do harm.
    source: {skf: p. 9}

  - id: skf.friction
    drawing: true
    when: guide == "skf_composite" and moving
    set: {friction: skf_friction(liner)}
    say: Friction is {friction}, and may be more under a light load at speed, or for PTFE above 100 °C.
