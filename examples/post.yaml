# A slewing post on two bushes, with its load overhung.
shaft_diameter: 60 mm
radial_load: 10 kN
axial_load: 12 kN
bearing_count: 2
bearing_spacing_mm: 100
load_offset_mm: 150
motion: oscillating
swing: 90°
cycles_per_min: 1
required_life: 3000 h
