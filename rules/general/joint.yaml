# Parts that work together: two bearings on one pin, and a bush with a thrust washer.
# With two bearings, radial_load_n and its peak are those of the worse one.
format: 1

facts:
  supported_share: {type: number, means: The share of a washer's face that lies outside its bush.}
  life_on_ring_h: {type: number, unit: h, means: A washer's life on the ring that the housing supports.}

rules:
  - id: joint.two-bearings
    when: known(bearing_spacing_mm) and surface in ["bore", "sphere"]
    verdict: info
    say: Fit two, {bearing_spacing_mm} mm apart. The life and the friction are those of the one that bears {radial_load_n} N.
    source: The duty

  - id: joint.spacing
    topic: fit
    when: known(bearing_spacing_mm) and surface in ["bore", "sphere"]
    require: length_mm <= bearing_spacing_mm
    verdict: reject
    say: A length of {value} mm against the {limit} mm between centres, past which the two would overlap.
    source: The duty

  - id: joint.pair-alignment
    topic: misalignment
    when: known(bearing_spacing_mm) and surface == "bore" and guide in ["metal_polymer", "ina_wrapped", "ina_dry"]
    require: slope * (bearing_spacing_mm + length_mm) <= 0.020
    unit: mm
    verdict: reject
    say: "{misalignment_deg}° over the pair, {bearing_spacing_mm} + {length_mm} mm from end to end, is {value} mm, against a maximum of {limit} mm."
    source: {du: "5.4", dp4: "6.4", hg1: p. 103, ina238: p. 62}

  - id: joint.two-sphericals
    when: known(bearing_spacing_mm) and surface == "sphere" and misalignment_deg == 0
    verdict: info
    say: Two spherical bushings do not let the pin tilt, since their centres fix its axis.
    source: &geometry The geometry of the joint

  - id: joint.two-sphericals-misaligned
    topic: misalignment
    when: known(bearing_spacing_mm) and surface == "sphere" and misalignment_deg > 0
    verdict: caution
    say: >
      Two spherical bushings do not let the pin tilt, since their centres fix its axis; they take up
      {misalignment_deg}° from housings out of line or a pin that bends, but a joint that must tilt needs just one.
    source: *geometry

  - id: joint.locating-spherical
    when: known(bearing_spacing_mm) and surface == "sphere" and axial_load_n > 0
    verdict: info
    say: One bushing takes all {axial_load_n} N of thrust. Locate the pin at the one that bears {radial_load_n} N, and let the other float.
    source: *geometry

  - id: joint.spherical-thrust-peak
    topic: load
    when: known(peak_axial_load_n) and surface == "sphere" and peak_axial_load_n > axial_load_n
    verdict: review
    say: "A peak thrust of {peak_axial_load_n} N is not rated for a spherical bushing: give it as a load case of its own."
    source: The duty

  - id: joint.one-face
    when: known(bearing_spacing_mm) and surface in ["face", "flange"]
    verdict: info
    say: One face takes all {axial_load_n} N of thrust, since two bearings do not share it.
    source: *geometry

  - id: joint.reversing-washer
    when: load_type == "alternating" and surface == "face"
    verdict: info
    say: A thrust that reverses needs a face at each end, so fit two washers. Each is rated for the whole of it.
    source: *geometry

  - id: joint.reversing-flanges
    when: load_type == "alternating" and surface == "flange" and known(bearing_spacing_mm)
    verdict: info
    say: A thrust that reverses needs a face at each end, so turn the two flanges away from each other.
    source: *geometry

  - id: joint.reversing-flange
    topic: load
    when: load_type == "alternating" and surface == "flange" and not known(bearing_spacing_mm)
    verdict: caution
    say: One flange takes thrust one way only, so if the axial load reverses too, add a face at the other end.
    source: *geometry

  # A set. These rules read a fact of the bush, so they run on a washer that has one beside it.
  - id: joint.washer-clears
    topic: fit
    when: surface == "face"
    require: inside_diameter_mm > bush_bore_mm
    verdict: reject
    say: The washer's bore of {value} mm against the shaft of {limit} mm, which it must not touch.
    source: &washers GGB DU handbook (2023), 5.5

  # The gap that Select allows: see `fit` in catalog/sizes.yaml.
  - id: joint.washer-far-from-shaft
    topic: fit
    when: surface == "face" and inside_diameter_mm > bush_bore_mm + max(4, bush_bore_mm / 4) + 0.001
    verdict: review
    basis: assumed
    say: >
      The washer's bore of {inside_diameter_mm} mm is far from the shaft of {bush_bore_mm} mm, so it needs a
      collar that covers it to {outside_diameter_mm} mm and is stiff enough to stay flat.
    source: *washers

  - id: joint.housing-share
    when: form == "thrust_washer" and known(bush_outside_diameter_mm)
    set:
      supported_share: >
        max(0, outside_diameter_mm ** 2 - max(inside_diameter_mm, bush_outside_diameter_mm) ** 2)
        / (outside_diameter_mm ** 2 - inside_diameter_mm ** 2)
    source: *geometry

  - id: joint.washer-supported
    topic: load
    when: form == "thrust_washer"
    require: 100 * supported_share >= 75
    unit: "%"
    verdict: reject
    basis: assumed
    say: >
      Outside the bush's {bush_outside_diameter_mm} mm the housing supports {value} % of the washer, against
      a minimum of {limit} %; keep the bush's end below the washer's seat.
    source: Our limit, for the fitting in the GGB DU handbook (2023), 5.5

  # GGB's own washers rest on 90 % or more beside its own bushes, and it rates them whole.
  # A washer that overhangs further must also serve on the ring that is supported.
  - id: joint.supported-load
    topic: load
    when: known(supported_share) and supported_share < 0.9 and supported_share > 0 and moving and known(load_limit_mpa)
    require: specific_load_mpa / supported_share <= load_limit_mpa
    unit: MPa
    verdict: review
    basis: assumed
    say: The ring that the housing supports bears {value} MPa against p_lim = {limit} MPa.
    source: &ring Our model of a washer that overhangs a bush

  - id: joint.supported-peak
    topic: load
    when: known(supported_share) and supported_share < 0.9 and supported_share > 0 and known(max_static_load_mpa)
    require: peak_specific_load_mpa / supported_share <= max_static_load_mpa
    unit: MPa
    verdict: review
    basis: assumed
    say: The ring that the housing supports bears at most {value} MPa against a static maximum of {limit} MPa.
    source: *ring

  # A set's life is no longer than this.
  - id: joint.life-on-ring
    when: known(supported_share) and supported_share < 0.9 and supported_share > 0 and life_state == "rated"
    set: {life_on_ring_h: low(life_h) * supported_share}
    basis: assumed
    say: On the ring that the housing supports, the washer may last only {life_on_ring_h} h.
    source: *ring

  - id: joint.supported-life
    topic: life
    when: known(supported_share) and supported_share < 0.9 and life_state == "rated" and known(required_hours)
    require: low(life_h) * supported_share >= required_hours
    unit: h
    verdict: review
    basis: assumed
    say: Cut in proportion to the ring that the housing supports, the life is {value} h against the {limit} h required.
    source: *ring

  - id: joint.spigot
    topic: fit
    when: form == "flanged_washer"
    require: flange_diameter_mm >= bush_outside_diameter_mm
    verdict: reject
    say: A spigot of {value} mm against the bush's {limit} mm, below which the housing cannot hold it; set the bush behind the spigot.
    source: *geometry

  - id: joint.set-length
    topic: fit
    when: known(max_length_mm) and surface == "face"
    require: bush_length_mm + washers_at_bush * length_mm <= max_length_mm
    unit: mm
    verdict: reject
    say: The bush's {bush_length_mm} mm and {washers_at_bush} × {length_mm} mm of washer make {value} mm, against the {limit} mm that the space allows.
    source: The duty

  - id: joint.spigot-depth
    topic: fit
    when: known(max_length_mm) and form == "flanged_washer" and known(bush_length_mm)
    verdict: caution
    say: The depth of the spigot of {part_number} is not in the catalog, so check that it fits the space behind the washer.
    source: "{handbook}, size tables"

  - id: joint.washer-past-strip
    topic: fit
    when: family == "metal_polymer" and surface == "face" and supply == "made_to_order"
    require: outside_diameter_mm <= 240
    verdict: review
    basis: assumed   # that the other makers' strip is no wider than GGB's
    say: A washer of {value} mm against the {limit} mm of the widest stock strip, past which {maker} must say how it can be made.
    source: GGB DP4 handbook (2025), strip sizes
