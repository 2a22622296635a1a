# What IKO says of tilt, the shaft, dirt, shock, lubricants, moisture and chemicals.
format: 1

rules:
  - id: misalignment.tilt
    topic: misalignment
    when: guide == "spherical" and known(tilt_deg)
    require: misalignment_deg <= tilt_deg
    verdict: reject
    say: A tilt of {value}° against a maximum of {limit}°.
    source: IKO spherical bushings catalog, dimension tables

  - id: misalignment.tilt-unknown
    topic: misalignment
    when: guide == "spherical" and not known(tilt_deg) and misalignment_deg > 0
    verdict: review
    say: "The angle that {part_number} can tilt is not known: ask IKO about {misalignment_deg}°."
    source: IKO spherical bushings catalog, dimension tables

  - id: misalignment.tilt-at-most
    topic: misalignment
    when: known(tilt_at_most_deg) and misalignment_deg > tilt_at_most_deg
    verdict: reject
    basis: rebuilt
    say: A tilt of {misalignment_deg}° is past the {tilt_at_most_deg}° that even the unsealed type allows.
    source: IKO spherical bushings catalog, dimension tables

  # IKO does not say how large is large. We take 0.3 Cdt, its guide for a constant load on steel.
  - id: shaft.spherical-soft-or-rough
    topic: mating_surface
    when: >
      guide == "spherical" and known(peak_specific_load_mpa) and peak_specific_load_mpa > 30 and (
        known(shaft_hardness_hrc) and shaft_hardness_hrc < 58
        or not known(shaft_hardness_hrc) and shaft_kind == "soft"
        or finish_um > 0.8)
    verdict: caution
    basis: assumed
    say: Under so large a load the bore may slide on the shaft, which then needs 58 HRC and Ra 0.8 µm; this one falls short.
    source: IKO spherical bushings catalog, Precautions for Use

  - id: dirt.spherical-open
    topic: dirt
    when: abrasive and guide == "spherical" and not sealed
    verdict: caution
    say: "{part_number} has no seals to keep abrasive dirt out: take a sealed (2RS) type, or seal the housing."
    source: IKO spherical bushings catalog, Types

  - id: dirt.spherical-sealed
    topic: dirt
    when: abrasive and guide == "spherical" and sealed
    verdict: info
    say: The seals of {part_number} keep dust out.
    source: IKO spherical bushings catalog, Types

  - id: shock.steel-sphere
    topic: fatigue
    when: shock_loaded and liner == "steel"
    verdict: info
    say: Steel on steel is the type that IKO recommends for shock loads.
    source: IKO spherical bushings catalog, Structure and Features

  - id: shock.ptfe-sphere
    topic: fatigue
    when: shock_loaded and liner == "ptfe_mesh"
    verdict: caution
    say: The PTFE type is meant for steady loads; IKO recommends steel on steel for shock.
    source: IKO spherical bushings catalog, Structure and Features

  - id: lubricant.iko
    topic: lubricant
    when: guide == "spherical" and moving and lubricated
    verdict: info
    say: IKO has no objection to a lubricant, and usually takes a lithium soap grease.
    source: IKO spherical bushings catalog, Lubrication

  - id: grease.steel-sphere-needs-it
    topic: lubricant
    when: guide == "spherical" and liner == "steel" and moving and not regreased
    verdict: caution
    say: Steel on steel needs fresh grease at intervals, unless both the load and the speed are small.
    source: IKO spherical bushings catalog, Lubrication

  # IKO does not say how small is small. We take a tenth of Cdt, and of the speed at which we end its pV diagram.
  - id: grease.dry-steel-load
    topic: lubricant
    when: &dry_steel guide == "spherical" and liner == "steel" and moving and not lubricated and known(specific_load_mpa)
    require: specific_load_mpa <= 10
    verdict: review
    basis: assumed
    say: A contact pressure of {value} MPa against the {limit} MPa that we take as small enough for steel on steel to run dry.
    source: IKO spherical bushings catalog, Lubrication

  - id: grease.dry-steel-speed
    topic: lubricant
    when: *dry_steel
    require: sliding_speed_m_s <= 0.01
    verdict: review
    basis: assumed
    say: A sliding speed of {value} m/s against the {limit} m/s that we take as small enough for steel on steel to run dry.
    source: IKO spherical bushings catalog, Lubrication

  - id: corrosion.spherical
    topic: corrosion
    when: wet and guide == "spherical"
    verdict: review
    say: For wet or damp surroundings IKO offers rust-proof bushings on request; the standard ones are not rated.
    source: IKO spherical bushings catalog, Types

  - id: chemical.spherical
    topic: chemicals
    when: >
      rating == "unlisted" and guide == "spherical"
      and (chemical_kind not in ["oil", "grease"] or chemical == "HFD phosphate ester")
    verdict: review
    say: "IKO rates its bushings in no medium but oil and grease: ask IKO about {chemical}."
    source: IKO spherical bushings catalog, Types

  - id: chemical.spherical-oil
    topic: chemicals
    when: rating == "unlisted" and guide == "spherical" and chemical_kind == "oil" and chemical != "HFD phosphate ester"
    verdict: info
    say: IKO has no objection to oil on its bushings.
    source: IKO spherical bushings catalog, Types and Lubrication
