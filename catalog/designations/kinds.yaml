# The ways to build a plain bearing, whoever makes it. A material is of the first kind that has its
# liner, its backing and the form. Parts of one kind can stand in for each other; their ratings differ.
format: 1

kinds:
  ptfe:
    name: steel-backed PTFE
    forms: &wrapped [bush, flanged_bush, thrust_washer, flanged_washer, plate]
    liners: &ptfe [ptfe_lead, filled_ptfe, e40, skf_ptfe]
    backings: [steel]
  ptfe_on_bronze: {name: bronze-backed PTFE, forms: *wrapped, liners: *ptfe, backings: [bronze]}
  ptfe_on_stainless: {name: stainless-backed PTFE, forms: *wrapped, liners: *ptfe, backings: [stainless]}
  pom: {name: "steel-backed POM, greased", forms: *wrapped, liners: [e50, skf_pom]}
  wound: {name: filament-wound, forms: [bush], liners: [wound, tape], backings: [glass_epoxy]}
  laminate: {name: PTFE on glass laminate, forms: [thrust_washer, plate], liners: [tape, two_sided_tape]}
  tape: {name: PTFE tape, forms: [plate], liners: [plain_tape]}
  fabric: {name: PTFE fabric on steel, forms: [bush], liners: [elgoglide]}
  plastic: {name: solid plastic, forms: *wrapped}
  bronze: {name: solid or sintered bronze, forms: *wrapped}
  sintered_bronze: {name: sintered bronze, forms: *wrapped}
  wrapped_bronze: {name: wrapped bronze, forms: *wrapped}
  plugged_bronze: {name: graphite-plugged bronze, forms: *wrapped}
  linear_plastic: {name: "solid plastic, linear", forms: [bush]}
  steel_sphere: {name: steel on steel, forms: &spheres [spherical, rod_end, angular_contact, spherical_thrust], liners: [steel, phosphated_steel]}
  bronze_sphere: {name: steel on bronze, forms: *spheres, liners: [bronze, fluro_bronze]}
  ptfe_sphere:
    name: PTFE-lined sphere
    forms: *spheres
    liners: [ptfe_mesh, elgoglide, ptfe_composite, ptfe_film, fluro_ptfe]
  angular_sphere: {name: angular-contact sphere, forms: [angular_contact]}
  thrust_sphere: {name: thrust sphere, forms: [spherical_thrust]}
