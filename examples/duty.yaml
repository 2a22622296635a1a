# A dry bush for a slowly turning shaft. docs/duty.md lists every field.
shaft_diameter: 40 mm
radial_load: 5 kN
motion: rotating
speed_rpm: 50
required_life_h: 900
