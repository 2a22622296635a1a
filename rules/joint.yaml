# Parts that work together: two bearings on one pin, and a bush with a thrust washer.
# With two bearings, radial_load_n and its peak are those of the worse one.
format: 1

rules:
  - id: joint.two-bearings
    when: known(bearing_spacing_mm) and surface in ["bore", "sphere"]
    verdict: info
    say: Fit two, {bearing_spacing_mm} mm apart. The life and the friction are those of the one that bears {radial_load_n} N.
    source: The duty

  - id: joint.spacing
    when: known(bearing_spacing_mm) and surface in ["bore", "sphere"]
    require: length_mm <= bearing_spacing_mm
    verdict: reject
    say: A length of {value} mm against the {limit} mm between centres, past which the two would overlap.
    source: The duty

  - id: joint.pair-alignment
    when: known(bearing_spacing_mm) and surface == "bore" and family == "metal_polymer"
    require: slope * (bearing_spacing_mm + length_mm) <= 0.020
    unit: mm
    verdict: reject
    say: "{misalignment_deg}° over the pair, {bearing_spacing_mm} + {length_mm} mm from end to end, is {value} mm, against a maximum of {limit} mm."
    source: {du: "5.4", dp4: "6.4"}

  - id: joint.two-sphericals
    when: known(bearing_spacing_mm) and surface == "sphere" and misalignment_deg == 0
    verdict: info
    say: Two spherical bushings do not let the pin tilt, since their centres fix its axis.
    source: &geometry The geometry of the joint

  - id: joint.two-sphericals-misaligned
    when: known(bearing_spacing_mm) and surface == "sphere" and misalignment_deg > 0
    verdict: caution
    say: >
      Two spherical bushings do not let the pin tilt, since their centres fix its axis. They take up
      {misalignment_deg}° from housings out of line or a pin that bends; a joint that must tilt needs just one.
    source: *geometry

  - id: joint.locating-spherical
    when: known(bearing_spacing_mm) and surface == "sphere" and axial_load_n > 0
    verdict: info
    say: One bushing takes all {axial_load_n} N of thrust. Locate the pin at the one that bears {radial_load_n} N, and let the other float.
    source: *geometry

  - id: joint.spherical-thrust-peak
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
    when: load_type == "alternating" and surface == "flange" and not known(bearing_spacing_mm)
    verdict: caution
    say: One flange takes thrust one way only. If the axial load reverses too, add a face at the other end.
    source: *geometry
