# Tests of general/housing.yaml. GE30ES has C = 18 mm, D = 47 mm and Cs = 431,000 N.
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
  - name: A cast iron eye takes less
    part: GE30ES
    duty: {<<: *resting, radial_load_n: 28000, housing_outside_diameter_mm: 67, housing_material: cast iron}
    steps: {spherical.housing-tension: review}   # 155.6 MPa
  - name: Another maker's sphere bursts its eye just the same
    part: GE50DO
    duty: {motion: static, radial_load_n: 700000, housing_material: aluminium, housing_outside_diameter_mm: 80, shaft_material: mild steel}
    values: {spherical.housing-tension: 10000}   # 2 × 700000 / (28 × 5)
    verdict: review
  - name: A bush in nylon at 196 MPa
    part: EGB2020-E40
    duty: {motion: static, radial_load_n: 90000, housing_material: nylon}
    values: {housing.bush-seat: 195.65}   # 90000 / (23 × 20)
    verdict: review
  - name: Under 60 MPa nylon only draws the caution on its grip
    part: EGB2020-E40
    duty: {motion: static, radial_load_n: 27000, housing_material: nylon}
    steps: {housing.bush-seat: pass, housing.loose-grip: caution}
  - name: A bush's eye that is strong enough
    part: 2020DU
    duty: {motion: static, radial_load_n: 35000, housing_outside_diameter_mm: 33}
    values: {housing.bush-eye: 350}   # 2 × 35000 / (20 × 10)
    verdict: suitable
  - name: A bush's eye that is not
    part: 2020DU
    duty: {motion: static, radial_load_n: 36000, housing_outside_diameter_mm: 33}
    steps: {housing.bush-eye: review}
  - name: A washer of 22 × 38 mm on nylon, at 59.7 MPa
    part: WC20DU
    duty: {motion: static, axial_load_n: 45000, housing_material: nylon}
    steps: {housing.flat-seat: pass}
  - name: The same at 61 MPa
    part: WC20DU
    duty: {motion: static, axial_load_n: 46000, housing_material: nylon}
    steps: {housing.flat-seat: review}
  - name: A flange bears on the ring from 23 to 30 mm
    part: BB2017DU
    duty: {motion: static, axial_load_n: 17000, housing_material: nylon}
    values: {housing.flange-seat: 58.34}
  - name: A flange that crushes nylon
    part: BB2017DU
    duty: {motion: static, axial_load_n: 18000, housing_material: nylon}
    steps: {housing.flange-seat: review}
  - name: A sphere past its rated thrust still has its seat checked
    part: GE30ES
    duty: {<<: *resting, radial_load_n: 60000, axial_load_n: 60000, housing_material: nylon}
    steps: {housing.unrated-sphere-seat: review}
  - name: Which steel carries
    part: GE30ES
    duty: {<<: *resting, radial_load_n: 60000, axial_load_n: 60000}
    steps: {housing.unrated-sphere-seat: pass}
