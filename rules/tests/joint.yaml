# Tests of joint.yaml, and of the statics of two bearings. Moments are taken about the other bearing.
format: 1
tests:
  - name: 10 kN overhung 150 mm from the midpoint of 100 mm bears 20 kN and 10 kN
    part: 4030DU
    duty:
      <<: &pair {motion: oscillating, swing_deg: 60, cycles_per_min: 2, bearing_count: 2, bearing_spacing_mm: 100, radial_load_n: 10000}
      load_offset_mm: 150
      peak_load_n: 30000
    steps: {joint.two-bearings: info, joint.spacing: pass, joint.two-sphericals: absent, joint.one-face: absent}
    values:
      formula.reaction: 20000         # 10 kN × 200 / 100
      formula.other-reaction: 10000   # 10 kN × 100 / 100
      formula.peak-reaction: 60000
      formula.specific-load: 16.67    # 20,000 / (40 × 30)
      load.static: 50
  - name: One bearing has no statics
    part: 4030DU
    duty: &one {motion: oscillating, swing_deg: 60, cycles_per_min: 2, radial_load_n: 10000}
    steps: {formula.reaction: absent, joint.two-bearings: absent, joint.spacing: absent, joint.pair-alignment: absent}

  - name: Two bushes of 30 mm may touch
    part: 4030DU
    duty: {<<: *pair, bearing_spacing_mm: 30}
    steps: {joint.spacing: pass}
  - name: They may not overlap
    part: 4030DU
    duty: {<<: *pair, bearing_spacing_mm: 29.9}
    steps: {joint.spacing: reject}
  - name: Nor may spherical bushings
    part: GE40ES
    duty: {<<: *pair, bearing_spacing_mm: 27}   # each is 28 mm wide
    steps: {joint.spacing: reject}

  # GGB DU handbook (2023), 5.4: at most 0.020 mm over a pair.
  - name: A pair 130 mm from end to end takes 0.0088°
    part: 4030DU
    duty: {<<: *pair, misalignment_deg: 0.0088}
    steps: {joint.pair-alignment: pass}
    values: {joint.pair-alignment: 0.01997}   # 130 × tan 0.0088°
  - name: It does not take 0.0089°, which one bush would
    part: 4030DP4
    duty: {<<: *pair, misalignment_deg: 0.0089}
    steps: {joint.pair-alignment: reject, misalignment.bush: pass}

  - name: Two spherical bushings hold the pin's axis
    part: GE40ES
    duty: *pair
    steps: {joint.two-sphericals: info, joint.two-sphericals-misaligned: absent, joint.pair-alignment: absent}
  - name: Which matters where the duty has a slope
    part: GE40ES
    duty: {<<: *pair, misalignment_deg: 2}
    steps: {joint.two-sphericals: absent, joint.two-sphericals-misaligned: caution}
  - name: The thrust on a spherical bushing counts against its own reaction
    part: GE40ES
    duty: {<<: *pair, axial_load_n: 1500}
    steps: {joint.locating-spherical: info}
    values: {formula.equivalent-load: 9500}   # Fa / Fr = 1,500 / 5,000 gives Y = 3

  - name: One flange takes all the thrust
    part: BB4026DU
    duty: {<<: *pair, axial_load_n: 450}
    steps: {joint.one-face: info, joint.reversing-flanges: absent}
    values: {formula.specific-load: 9.305}   # 450 / (0.04 × (53² − 40²))
  - name: Two flanges take a thrust that reverses
    part: BB4026DU
    duty: {<<: *pair, axial_load_n: 450, load_type: alternating}
    steps: {joint.reversing-flanges: info, joint.reversing-flange: absent}
  - name: One flange does not
    part: BB4026DU
    duty: {<<: *one, axial_load_n: 450, load_type: alternating}
    steps: {joint.reversing-flanges: absent, joint.reversing-flange: caution}
  - name: Nor does one washer
    part: WC40DU
    duty: {motion: rotating, speed_rpm: 5, axial_load_n: 4000, load_type: alternating}
    steps: {joint.reversing-washer: info}

  - name: With a moment and no radial load, the peak is the thrust's
    part: BB4026DU
    duty: &post {<<: *pair, radial_load_n: 0, tilting_moment_nm: 500, axial_load_n: 450, peak_load_n: 9000}
    values: {formula.reaction: 5000, load.static: 186.1}   # 500 / 0.1; 9,000 / (0.04 × (53² − 40²))
  - name: Which no spherical bushing is rated for
    part: GE40ES
    duty: *post
    steps: {joint.spherical-thrust-peak: review}

  # Sets. WC60DU is 62 × 90 × 2 mm, so its face is π / 4 × 4,256 mm².
  - name: A DU washer beside its own bush is rated whole
    part: 6030DU + WC60DU
    duty: &pivot {motion: oscillating, swing_deg: 90, cycles_per_min: 1, radial_load_n: 30000, axial_load_n: 12000, required_life_h: 3000}
    verdict: caution
    steps:
      joint.washer-clears: pass
      joint.washer-supported: pass
      joint.supported-load: absent
      joint.supported-life: absent
      joint.set-length: absent
    values: {joint.washer-supported: 91.05}   # (90² − 65²) / 4,256
  - name: A washer that would touch the shaft
    part: 6030DU + MWXTM6085-20
    duty: *pivot
    steps: {joint.washer-clears: reject}
  - name: Beside a thick bush, three quarters rest on the housing
    part: 607030GM + WC60DU
    duty: *pivot
    steps: {joint.washer-supported: pass, joint.supported-load: pass, joint.supported-peak: pass, joint.supported-life: pass}
    values: {joint.washer-supported: 75.19, joint.supported-load: 4.775}   # 12,000 / (π / 4 × 3,200)
  - name: Beside a thicker one, too little does
    part: HPMB 60x71x30 + WC60DU
    duty: *pivot
    steps: {joint.washer-supported: reject}   # (90² − 71²) / 4,256 = 72 %
  - name: A washer that the bush's end alone would carry
    part: HPMB 60x95x30 + WC60DU
    duty: *pivot
    steps: {joint.washer-supported: reject, joint.supported-load: absent}
    values: {joint.washer-supported: 0}
  - name: A life that only the whole face would give
    part: 607030GM + WC60DU
    duty: {<<: *pivot, required_life_h: 30000}   # of some 39,000 h
    steps: {life.required: caution, joint.supported-life: review}
  - name: A load that only the whole face would bear
    part: 607030GM + WC60DU
    duty: {<<: *pivot, axial_load_n: 400000}   # 120 MPa on the whole, 159 on the ring
    steps: {load.limit: pass, joint.supported-load: review}
  - name: The same at rest
    part: 607030GM + WC60DU
    duty: {motion: static, radial_load_n: 30000, axial_load_n: 700000}   # 209 and 279 MPa
    steps: {load.static: pass, joint.supported-peak: review}

  - name: A flanged washer's spigot shares the bore of a 65 mm bush
    part: 6030DU + BS60DU
    duty: *pivot
    steps: {joint.spigot: pass, joint.washer-supported: absent, joint.spigot-depth: absent}
  - name: It is loose in the bore of a 70 mm one
    part: 607030GM + BS60DU
    duty: {<<: *pivot, max_length_mm: 40}
    steps: {joint.spigot: reject, joint.spigot-depth: caution}

  - name: 30 mm of bush and 2 mm of washer fit 32 mm
    part: 6030DU + WC60DU
    duty: {<<: *pivot, max_length_mm: 32}
    steps: {joint.set-length: pass}
  - name: With a washer at each end they do not
    part: 6030DU + 2 × WC60DU
    duty: {<<: *pivot, max_length_mm: 32, load_type: alternating}
    steps: {joint.set-length: reject}
    values: {joint.set-length: 34}
  - name: But each of two bushes has only one of them
    part: 2 × 6030DU + 2 × WC60DU
    duty: {<<: *pivot, max_length_mm: 32, load_type: alternating, bearing_count: 2, bearing_spacing_mm: 200}
    steps: {joint.set-length: pass}

  - name: A washer to order that the widest strip yields
    part: 160100DU + DU washer 165x240x2
    duty: *pivot
    steps: {joint.washer-past-strip: pass}
  - name: One that it does not
    part: 160100DU + DP4 washer 165x241x2
    duty: *pivot
    steps: {joint.washer-past-strip: review}
