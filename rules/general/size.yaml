# The part's size: the space for it, and what can be made to order.
format: 1

facts:
  sizing_factor: {type: band, symbol: aC, within: [0.01, 1], means: What burnishing or boring leaves of the life.}

rules:
  - id: space.outside-diameter
    topic: fit
    when: known(max_outside_diameter_mm) and form != "plate"
    require: envelope_diameter_mm <= max_outside_diameter_mm
    verdict: reject
    say: An outside diameter of {value} mm against the {limit} mm that the space allows.
    source: The duty

  - id: space.length
    topic: fit
    when: known(max_length_mm) and form != "plate"
    require: length_mm <= max_length_mm
    verdict: reject
    say: A length of {value} mm against the {limit} mm that the space allows.
    source: The duty

  - id: space.housing
    topic: fit
    when: known(housing_outside_diameter_mm) and known(outside_diameter_mm) and form in ["bush", "flanged_bush", "spherical"]
    require: outside_diameter_mm < housing_outside_diameter_mm
    verdict: reject
    say: An outside diameter of {value} mm in a housing that measures {limit} mm outside.
    source: The duty

  - id: size.doubtful-part
    topic: fit
    when: known(doubt)
    verdict: review
    say: "Confirm {part_number} with {maker} before ordering: {doubt}."
    source: "{handbook}, size tables"

  - id: size.made-to-order
    when: supply == "made_to_order"
    verdict: info
    say: "This part is made to order: agree its sizes and tolerances with {maker}."
    source: {du: "1.3", dp4: "2.1", fiber: "2"}

  - id: size.metal-polymer-thin
    topic: fit
    when: &custom_wall family == "metal_polymer" and surface == "bore" and supply != "stock" and known(wall_mm)
    require: wall_mm >= 0.75
    verdict: review
    say: A wall of {value} mm against the {limit} mm of the thinnest that is printed.
    source: &sizes {du: "7.1", dp4: "8.1"}

  - id: size.metal-polymer-thick
    topic: fit
    when: *custom_wall
    require: wall_mm <= 2.5
    verdict: review
    say: A wall of {value} mm against the {limit} mm of the thickest that is printed.
    source: *sizes

  # The chamfers take up to 2.4 mm of each end. No stock bush is under 3 mm, and only one is under a
  # quarter of its bore.
  - id: size.metal-polymer-short
    topic: fit
    when: family == "metal_polymer" and surface == "bore" and supply != "stock"
    require: length_mm >= max(3, inside_diameter_mm / 4)
    verdict: review
    basis: assumed
    say: A length of {value} mm against the {limit} mm below which we doubt that this bush can be made and held.
    source: *sizes

  - id: size.narrow-face
    topic: fit
    when: form == "thrust_washer" and supply != "stock"
    require: land_mm / 2 >= 4.75
    unit: mm
    verdict: review
    basis: assumed
    say: A face {value} mm wide against the {limit} mm of the narrowest stock washer.
    source: "{handbook}, size tables"

  - id: size.wide-face
    topic: fit
    when: form == "thrust_washer" and supply != "stock" and outside_diameter_mm > max(3 * inside_diameter_mm, inside_diameter_mm + 10) + 1
    verdict: review
    basis: assumed
    say: A washer of {outside_diameter_mm} mm is over three times its bore, so its face is unlikely to bear evenly.
    source: "{handbook}, size tables"

  - id: size.thin-washer
    topic: fit
    when: form == "thrust_washer" and supply != "stock" and known(length_mm)
    require: length_mm >= 0.7
    verdict: review
    basis: assumed
    say: A washer {value} mm thick against the {limit} mm of the thinnest stock strip.
    source: GGB DU handbook (2023), strip sizes

  - id: size.short-pad
    topic: fit
    when: surface == "pad" and land_mm < 5
    verdict: review
    basis: assumed
    say: A pad {land_mm} mm long is under the 5 mm that we take as the least that can be cut and fixed.
    source: "{handbook}, size tables"

  - id: sizing.unrated
    topic: fit
    when: >
      surface == "bore" and burnishing_mm > 0 and (material == "HPMB" or liner == "tape")
      or surface == "sphere" and (burnishing_mm > 0 or boring_mm > 0)
    verdict: review
    say: "Nothing is printed on sizing the bore of {material} in this way: ask {maker}."
    source: {fiber: 4.7 and 7.3, iko: Precautions for Use}
