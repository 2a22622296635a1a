# Tests of grease.yaml. GGB DU handbook (2023), 4.8; GGB DP4 handbook (2025), 5.8; GGB fiber composite handbook
# (2025), 4.11; IKO spherical bushings catalog, Lubrication.
format: 1
tests:
  - name: Plain grease on DU gets a caution and no more
    part: 2020DU
    duty: &greased {motion: oscillating, radial_load_n: 4000, amplitude_deg: 30, cycles_per_min: 10,
                     lubrication: grease}
    steps: {grease.not-recommended: caution, grease.solid-additives: absent, grease.other-filler: absent,
            grease.changing-load: absent}
  - name: Oil on DP4 is not grease
    part: 2020DP4
    duty: {<<: *greased, lubrication: oil, load_type: fluctuating}
    steps: {grease.not-recommended: absent, grease.changing-load: absent}
  - name: MoS2 rejects DU
    part: 2020DU
    duty: {<<: *greased, grease_additives: [moly]}
    steps: {grease.solid-additives: reject}
    verdict: rejected
  - name: Graphite rejects DP4
    part: 2020DP4
    duty: {<<: *greased, grease_additives: [graphite]}
    steps: {grease.solid-additives: reject}
  - name: EP additives reject DU-B
    part: 2020DUB
    duty: {<<: *greased, grease_additives: [EP additives]}
    steps: {grease.solid-additives: reject}
  - name: A PTFE filler goes to review
    part: 2020DU
    duty: {<<: *greased, grease_additives: [ptfe]}
    steps: {grease.other-filler: review, grease.solid-additives: absent}
  - name: Grease under a fluctuating load rejects DU
    part: 2020DU
    duty: {<<: *greased, load_type: fluctuating}
    steps: {grease.changing-load: reject}
  - name: Grease under a rotating load rejects DP4
    part: 2020DP4
    duty: {<<: *greased, load_type: rotating}
    steps: {grease.changing-load: reject}

  # Fiber composites.
  - name: Grease rejects GAR-FIL
    part: 202520GF
    duty: *greased
    steps: {grease.tape-liner: reject, grease.wound-liner: absent}
  - name: Grease rejects HPF
    part: &hpf {material: HPF, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: *greased
    steps: {grease.tape-liner: reject}
  - name: GAR-FIL may run in oil
    part: 202520GF
    duty: {<<: *greased, lubrication: oil}
    steps: {grease.tape-liner: absent}
  - name: MEGALIFE-XT may be greased
    part: MWXTM1224-15
    duty:
      <<: &thrust {motion: rotating, axial_load_n: 2000, speed_rpm: 20}
      lubrication: grease
    steps: {grease.tape-liner: absent}
  - name: GAR-MAX may be greased, even with MoS2
    part: 202520GM
    duty: {<<: *greased, grease_additives: [moly]}
    steps: {grease.wound-liner: info, grease.wound-liner-erosion: absent, grease.solid-additives: absent}
  - name: Grease may erode GAR-MAX under an alternating load
    part: 202520GM
    duty: {<<: *greased, load_type: alternating}
    steps: {grease.wound-liner-erosion: caution, grease.wound-liner: absent}
  - name: Dry GAR-MAX does not erode
    part: 202520GM
    duty: {<<: *greased, lubrication: dry, load_type: alternating}
    steps: {grease.wound-liner-erosion: absent}

  # Spherical bushings.
  - name: Steel on steel that is greased only once gets a caution
    part: GE30ES
    duty: *greased
    steps: {grease.steel-sphere-needs-it: caution}
  - name: Regular greasing lifts it
    part: GE30ES
    duty: {<<: *greased, regreased: true}
    steps: {grease.steel-sphere-needs-it: absent}
  - name: Steel on steel at rest needs no grease
    part: GE30ES
    duty: &resting {motion: static, radial_load_n: 2000}
    steps: {grease.steel-sphere-needs-it: absent}
  - name: The PTFE type needs no grease
    part: GE30EC
    duty: {<<: *greased, lubrication: dry}
    steps: {grease.steel-sphere-needs-it: absent}

  # Grease is grease, in whichever field it is named.
  - name: As a chemical, under a changing load
    part: 3030DP4
    duty: &smeared {motion: rotating, speed_rpm: 15, radial_load_n: 900, chemicals: [lithium grease], load_type: alternating}
    verdict: rejected
    steps: {grease.changing-load: reject}
  - name: As a chemical, under a steady load
    part: 3030DP4
    duty: {<<: *smeared, load_type: steady}
    verdict: caution
    steps: {grease.not-recommended: caution}
  - name: As a chemical, on a tape liner
    part: HPF 30x35x30
    duty: {<<: *smeared, load_type: steady}
    steps: {grease.tape-liner: reject}
  - name: Under blows
    part: 3030DU
    duty: {motion: rotating, speed_rpm: 15, radial_load_n: 900, lubrication: grease, shock: true}
    steps: {grease.changing-load: reject}

  # Vibration, and steel on steel with no grease.
  - name: Grease may erode a wound liner at 120 swings a minute
    part: 303530HSG
    duty: &dither {motion: oscillating, amplitude_deg: 2, cycles_per_min: 120, radial_load_n: 900, lubrication: grease}
    verdict: caution
    steps: {grease.wound-liner-erosion: caution}
  - name: But not at 119
    part: 303530HSG
    duty: {<<: *dither, cycles_per_min: 119}
    verdict: suitable
  - name: A steel sphere may run dry at 10 MPa
    part: GE30ES
    duty: &dry_sphere {motion: oscillating, amplitude_deg: 15, cycles_per_min: 8, radial_load_n: 7180}
    verdict: caution
    steps: {grease.dry-steel-load: pass, grease.dry-steel-speed: pass}
  - name: But not above
    part: GE30ES
    duty: {<<: *dry_sphere, radial_load_n: 7200}
    verdict: review
    steps: {grease.dry-steel-load: review}
  - name: Nor above 10 mm/s
    part: GE30ES
    duty: {<<: *dry_sphere, cycles_per_min: 29}
    verdict: review
    steps: {grease.dry-steel-speed: review}   # 5.82e-4 × 40.7 × 15 × 29
  - name: Grease lifts both limits
    part: GE30ES
    duty: {<<: *dry_sphere, radial_load_n: 15000, cycles_per_min: 29, lubrication: grease}
    verdict: caution
