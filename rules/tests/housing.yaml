# Tests of spherical-housing.yaml. GE30ES has C = 18 mm, D = 47 mm and Cs = 431,000 N.
format: 1
tests:
  - name: A steel housing takes 355 MPa
    part: GE30ES
    duty: &resting {motion: static, radial_load_n: 300000, shaft_hardness_hrc: 60}
    verdict: suitable
    steps: {spherical.housing-compression: pass, spherical.near-static-capacity: pass}   # 300000 / (18 × 47) = 354.6
  - name: An aluminium one does not
    part: GE30ES
    duty: {<<: *resting, housing_material: aluminium}
    verdict: review
    steps: {spherical.housing-compression: review}
  - name: Past four fifths of Cs the shaft and housing are in doubt
    part: GE30ES
    duty: {<<: *resting, radial_load_n: 345000}
    steps: {spherical.near-static-capacity: review}
  - name: An eye that is strong enough
    part: GE30ES
    duty: {<<: *resting, radial_load_n: 63000, housing_outside_diameter_mm: 67}
    verdict: suitable
    values: {spherical.housing-tension: 350}   # 2 × 63000 / (18 × 20)
  - name: And one that is not
    part: GE30ES
    duty: {<<: *resting, radial_load_n: 64000, housing_outside_diameter_mm: 67}
    verdict: review
    steps: {spherical.housing-tension: review}
