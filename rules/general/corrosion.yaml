# The housing, and what water does to the metals around the bearing.
format: 1

rules:
  - id: corrosion.shaft
    topic: corrosion
    settles: false
    when: >
      wet and family != "spherical" and (soaked or not lubricated)
      and shaft_material not in ["stainless steel", "hardened stainless steel", "sprayed stainless steel",
                                 "low-nickel stainless steel", "hard chrome", "hard anodised aluminium"]
    verdict: caution
    about: [shaft_material]
    say: The shaft ({shaft_material}) may corrode in the wet and wear the liner; use stainless steel or hard chrome.
    source: {du: "5.3", dp4: "6.3", fiber: 4.9 and 4.11}

  - id: housing.not-rigid
    topic: housing
    when: housing_kind == "non_metallic" and family != "metal_polymer" and form in ["bush", "spherical"]
    verdict: caution
    say: The ratings and fits of {material} are for a rigid metal housing, not one of {housing_material}.
    source: {fiber: "4.10", iko: Precautions for Use}
