format: 1

tests:
  - name: A titanium pin goes to review, though nothing slides on it
    part: GE30ES
    duty: &resting {motion: static, radial_load_n: 1000, shaft_material: Ti Grade 5}
    steps: {unrated.shaft: review, unrated.housing: absent}
    verdict: review
  - name: So does a magnesium housing
    part: 2020DU
    duty: {<<: *resting, shaft_material: C45, housing_material: AZ91}
    steps: {unrated.housing: review, unrated.shaft: absent}
    verdict: review
  - name: Copper in the grease of a DU bush
    part: 2020DU
    duty: {<<: *resting, shaft_material: C45, lubrication: grease, lubricant: copper grease}
    steps: {unrated.grease-solids: review}
