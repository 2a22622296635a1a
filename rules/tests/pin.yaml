# Tests of general/pin.yaml. A 20 mm pin has W = 785.4 mm³, A = 314.2 mm² and I = 7,854 mm⁴.
format: 1
tests:
  - name: One bearing bends its pin by F B / 8
    part: 2020DU
    duty: {<<: &held {motion: static, radial_load_n: 60000}, shaft_yield_mpa: 191}
    values: {pin.strength: 190.99}   # 60000 × 20 / 8 / 785.4
    steps: {pin.strength: pass}
  - name: Past the caller's yield is review
    part: 2020DU
    duty: {<<: *held, shaft_yield_mpa: 190}
    steps: {pin.strength: review, pin.assumed-strength: absent}
  - name: Just short of three times past it is still review
    part: 2020DU
    duty: {<<: *held, shaft_yield_mpa: 64}
    verdict: review
  - name: Three times past it is rejected
    part: 2020DU
    duty: {<<: *held, shaft_yield_mpa: 63}
    steps: {pin.far-too-weak: reject}
  - name: In a short bush shear governs, and the peak counts
    part: 2010DU
    duty: {motion: static, radial_load_n: 1000, peak_load_n: 40000}
    values: {pin.unnamed-strength: 110.27}   # √3 × 20000 / 314.2
  - name: Mild steel takes 235 MPa
    part: 2020DU
    duty: {motion: static, radial_load_n: 73000, shaft_material: mild steel}
    steps: {pin.assumed-strength: pass}
  - name: And no more
    part: 2020DU
    duty: &soft {motion: static, radial_load_n: 74000, shaft_material: mild steel}
    steps: {pin.assumed-strength: review}
  - name: Hardness raises the figure for a steel
    part: 2020DU
    duty: {<<: *soft, shaft_material: stainless steel, shaft_hardness_hrc: 30}
    steps: {pin.assumed-strength: pass}
  - name: But not that of aluminium under a hard skin
    part: 2020DU
    duty: {<<: *soft, shaft_material: hard anodised aluminium, shaft_hardness_hrc: 55}
    steps: {pin.assumed-strength: review}
  - name: An aluminium pin does not carry what a sphere does
    part: GE50UK-2RS
    duty: {motion: static, radial_load_n: 400000, shaft_material: aluminium}
    values: {pin.assumed-strength: 176.4}   # √3 × 200000 / 1963.5
    verdict: review
  - name: An unnamed pin needs nothing special up to 310 MPa
    part: 2020DU
    duty: &pair {motion: static, radial_load_n: 9700, bearing_count: 2, bearing_spacing_mm: 100}
    values: {pin.unnamed-strength: 308.8}   # 9700 × 100 / 4 / 785.4
    steps: {pin.strong-steel: absent}
  - name: Above that the drawing must ask for a strong steel
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 10000}
    steps: {pin.strong-steel: caution}
  - name: Unless it is known to be hard
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 10000, shaft_hardness_hrc: 40}
    steps: {pin.strong-steel: absent}
  - name: Hard chrome says nothing of the core
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 31000, shaft_material: hard chrome, shaft_hardness_hrc: 65}
    steps: {pin.strong-steel: caution, pin.unnamed-strength: pass}
  - name: Above 1,000 MPa is review
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 32000}
    steps: {pin.unnamed-strength: review, pin.far-too-weak: absent}
  - name: An overhung pin cannot carry the load
    part: EGB2020-E40
    duty: {motion: oscillating, swing_deg: 30, cycles_per_min: 2, radial_load_n: 10000, bearing_count: 2,
           bearing_spacing_mm: 100, load_offset_mm: 400, required_life_h: 500}
    values: {pin.unnamed-strength: 4456}   # 10000 × 350 / 785.4
    verdict: rejected
  - name: Nor can a long span of mild steel
    part: EGB2020-E40
    duty: {<<: *pair, radial_load_n: 60000, bearing_spacing_mm: 600, shaft_material: mild steel}
    values: {pin.assumed-strength: 11459}   # 60000 × 600 / 4 / 785.4
    verdict: rejected
  - name: A slope of under 0.020 mm over the bush passes
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 2600}
    values: {pin.slope: 0.09852}   # 100 × 2600 × 100² / (16 × 210000 × 7854)
    verdict: suitable
  - name: A little more is a caution
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 2700}
    steps: {pin.slope: caution}
  - name: The misalignment adds to it
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 2600, misalignment_deg: 0.005}
    steps: {pin.slope: caution}
  - name: Up to three times the limit it stays a caution
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 7800}
    verdict: caution
  - name: Past that it is review
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 8000}
    steps: {pin.steep-slope: review}
  - name: An aluminium pin bends three times as far
    part: 2020DU
    duty: {<<: *pair, radial_load_n: 2600, shaft_material: aluminium}
    values: {pin.slope: 0.29557}
  - name: A sphere whose tilt is not known takes a degree
    part: SBB12-2RS
    duty: {<<: *pair, radial_load_n: 2600}
    steps: {pin.slope: pass}
  - name: A fiber bush takes 0.2 %
    part: 202520GM
    duty: {<<: *pair, radial_load_n: 5200}
    steps: {pin.slope: pass}
  - name: A sphere tilts with the pin
    part: GE20EC
    duty: {<<: *pair, radial_load_n: 8000}
    steps: {pin.slope: pass}
  - name: Thrust does not bend a pin
    part: WC20DU
    duty: {motion: static, axial_load_n: 50000}
    steps: {pin.not-bent: info, pin.unnamed-strength: absent}
