format: 1

rules:
  - id: ina.misalignment.bush
    topic: misalignment
    when: guide in ["ina_wrapped", "ina_dry"] and surface == "bore" and misalignment_deg > 0
    require: slope * length_mm <= 0.02
    unit: mm
    verdict: reject
    say: "{misalignment_deg}° over a length of {length_mm} mm is {value} mm, against a maximum of {limit} mm (over both bushes, if there are two)."
    source: &alignment Schaeffler HG 1 (2014), p. 103

  - id: ina.misalignment.face
    topic: misalignment
    when: guide == "ina_wrapped" and surface in ["face", "flange"] and misalignment_deg > 0
    require: slope * envelope_diameter_mm <= 0.02
    unit: mm
    verdict: reject
    say: "{misalignment_deg}° over a diameter of {envelope_diameter_mm} mm is {value} mm, against a maximum of {limit} mm."
    source: *alignment

  - id: ina.misalignment.zgb
    topic: misalignment
    when: guide == "ina_dry" and family == "fiber" and misalignment_deg > 0
    verdict: review
    say: "The life of {material} is for a shaft with no tilt, and any skew shortens it: ask Schaeffler about {misalignment_deg}°."
    source: {ina238: pp. 62 and 72}

  - id: ina.misalignment.tilt
    topic: misalignment
    when: book == "ina238" and family == "spherical" and misalignment_deg > 0
    require: misalignment_deg <= tilt_deg
    verdict: reject
    say: A tilt of {value}° against a maximum of {limit}°.
    source: {ina238: p. 24 and the dimension tables}
