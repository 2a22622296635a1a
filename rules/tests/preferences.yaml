format: 1

tests:
  - name: a short bush under shock is a second choice
    duty: &pivot {radial_load_n: 2000, motion: oscillating, swing_deg: 60, cycles_per_min: 4, shock: true}
    part: 4020DU
    steps: {prefer.usual-length: info}

  - name: three quarters of the bore is a usual length
    duty: *pivot
    part: 4030DU
    steps: {prefer.usual-length: absent}

  - name: a dry steel sphere is a last resort
    duty: *pivot
    part: GE40ES
    steps: {prefer.maintenance-free: info}

  - name: a greased steel sphere is not
    duty: {<<: *pivot, lubrication: grease}
    part: GE40ES
    steps: {prefer.maintenance-free: absent}

  - name: a washer of over three bores
    duty: &thrust {axial_load_n: 2000, motion: oscillating, swing_deg: 60, cycles_per_min: 4}
    part: DU washer 22x80x1.5
    verdict: review
    steps: {size.wide-face: review, size.thin-washer: pass}

  - name: a washer thinner than any strip
    duty: *thrust
    part: DU washer 23x44x0.1
    verdict: review
    steps: {size.thin-washer: review, size.wide-face: absent}

  - name: a washer wider than any strip
    duty: *thrust
    part: SKF-E washer 401x475x2
    steps: {joint.washer-past-strip: review}

  - name: a washer far from its shaft
    duty: &both {<<: *thrust, radial_load_n: 2000}
    part: 2020DU + WC60DU
    verdict: review
    steps: {joint.washer-far-from-shaft: review}

  - name: a washer that overhangs its bush has a shorter life
    duty: *both
    part: GAR-MAX 20x27x25 + WC20DU
    steps: {joint.life-on-ring: info, joint.washer-far-from-shaft: absent}

  - name: A steel back is a last resort in an acid
    part: PCM 202320 E
    duty: &acid {motion: rotating, speed_rpm: 10, radial_load_n: 2000, chemicals: [citric acid]}
    steps: {prefer.no-metal-in-acid: info}
  - {name: A fiber bush is not, part: 202520GF, duty: *acid, steps: {prefer.no-metal-in-acid: absent}}
  - name: A thin lining is a last resort in gritty water
    part: 2020DU
    duty: &gritty {motion: rotating, speed_rpm: 10, radial_load_n: 2000, lubrication: water, abrasive: true}
    steps: {prefer.no-thin-lining-in-slurry: info}
  - {name: Dry dust can be sealed out, part: 2020DU, duty: {<<: *gritty, lubrication: dry}, steps: {prefer.no-thin-lining-in-slurry: absent}}
