# The strength and stiffness of the pin, for every maker. It is plain statics; the
# thresholds are ours. Forces are in N and lengths in mm. docs/checks.md explains the model.
format: 1

facts:
  pin_seat_mm: {type: number, unit: mm, means: The length of pin that lies in the bearing.}
  pin_bending_mpa: {type: number, unit: MPa, means: The bending stress in the pin at the peak load.}
  pin_shear_mpa: {type: number, unit: MPa, means: The mean shear stress in the pin at the peak load.}
  pin_stress_mpa: {type: number, unit: MPa, means: The yield strength at which the pin would just yield.}
  pin_yield_mpa: {type: number, unit: MPa, means: "The pin's yield strength: the caller's, or a low figure for the named material."}
  usual_pin_yield_mpa: {type: number, unit: MPa, means: What a pin of an unnamed steel can be relied on to have.}
  pin_modulus_mpa: {type: number, unit: MPa, means: The pin's modulus of elasticity.}
  pin_slope: {type: number, unit: mm/mm, means: The slope of the bent pin in the worse of two bearings.}
  pin_slope_limit: {type: number, unit: mm/mm, means: The slope that the bearing takes without loading its edges.}
  min_shaft_yield_mpa: {type: number, unit: MPa, means: The least yield strength to specify.}

tables:
  # A plating or a coating has no row, since it does not say what the core is.
  low_yield:   # MPa
    source: Our figures, near the least yield of a common weak grade of each
    by: shaft_material
    basis: assumed
    rows:
      mild steel: 235                    # S235
      carbon steel: 310                  # 1045, hot-rolled
      carbon-manganese steel: 340
      alloy steel: 415                   # 4140, annealed
      nitrocarburised steel: 340
      hardened steel: 600                # the hardening may be only a skin
      case-hardened steel: 600
      nitrided steel: 600
      stainless steel: 200               # 304 and 316, annealed
      low-nickel stainless steel: 240    # 430
      hardened stainless steel: 700
      cast iron: 150                     # grey iron, which breaks before it yields
      aluminium: 150                     # 6060-T6
      hard anodised aluminium: 150
      bronze: 130
  low_modulus:   # MPa; any other shaft is taken as steel
    source: Our figures, for a common grade of each
    by: shaft_material
    basis: assumed
    rows: {aluminium: 70000, hard anodised aluminium: 70000, bronze: 100000, cast iron: 100000, titanium: 110000}

curves:
  # About two thirds of the tensile strength that goes with the hardness. It stops rising at 40 HRC,
  # since a harder surface is usually a skin over a softer core.
  yield_by_hardness:   # MPa, by HRC
    source: Our figures for steel
    basis: assumed
    points: {0: 0, 19: 0, 20: 500, 30: 650, 40: 800, 80: 800}

rules:
  - id: pin.yield-given
    when: known(shaft_yield_mpa)
    set: {pin_yield_mpa: shaft_yield_mpa}
    source: The duty

  - id: pin.yield-of-material
    when: >
      not known(shaft_yield_mpa) and "shaft_material" not in defaulted
      and (not known(shaft_hardness_hrc) or shaft_material in ["cast iron", "aluminium", "hard anodised aluminium", "bronze"])
    set: {pin_yield_mpa: low(low_yield(shaft_material))}

  - id: pin.yield-of-hardened-steel
    when: >
      not known(shaft_yield_mpa) and "shaft_material" not in defaulted
      and known(shaft_hardness_hrc) and shaft_material not in ["cast iron", "aluminium", "hard anodised aluminium", "bronze"]
    set: {pin_yield_mpa: "max(low(low_yield(shaft_material)), low(yield_by_hardness(shaft_hardness_hrc)))"}

  # The hardness of a plating says nothing of the core.
  - id: pin.usual-yield
    when: not known(shaft_hardness_hrc) or "shaft_material" not in defaulted
    set: {usual_pin_yield_mpa: 310}
    source: The row of low_yield for carbon steel

  - id: pin.usual-yield-when-hard
    when: known(shaft_hardness_hrc) and "shaft_material" in defaulted
    set: {usual_pin_yield_mpa: 'max(310, low(yield_by_hardness(shaft_hardness_hrc)))'}

  - id: pin.seat
    when: surface in ["bore", "sphere"] and known(length_mm)
    set: {pin_seat_mm: length_mm}
    source: &geometry The geometry of the joint

  - id: pin.seat-of-a-bare-sphere   # the widest inner ring that such a sphere can have
    when: surface == "sphere" and not known(length_mm)
    set: {pin_seat_mm: "sqrt(max(0, sphere_diameter_mm ** 2 - inside_diameter_mm ** 2))"}
    source: *geometry

  # No mounting gives less than double shear, or a moment of less than F B / 8.
  - id: pin.stresses
    when: surface in ["bore", "sphere"]
    set:
      pin_bending_mpa: 32 * max(1000 * pin_moment_nm, pin_load_n * pin_seat_mm / 8) / (pi * inside_diameter_mm ** 3)
      pin_shear_mpa: 4 * pin_shear_n / (pi * inside_diameter_mm ** 2)
    source: &beam Beam statics

  # Bending peaks at the surface and shear at the axis, so they do not add. √3 is von Mises's factor.
  - id: pin.stress
    when: surface in ["bore", "sphere"]
    set: {pin_stress_mpa: "max(pin_bending_mpa, sqrt(3) * pin_shear_mpa)"}
    source: *beam

  - id: pin.strength
    topic: pin
    when: surface in ["bore", "sphere"] and known(shaft_yield_mpa)
    require: pin_stress_mpa <= pin_yield_mpa
    verdict: review
    basis: caller
    say: >
      The pin needs a yield strength of {value} MPa against the {limit} MPa given
      (32 M / (π d³) = {pin_bending_mpa} MPa in bending, {pin_shear_mpa} MPa in shear).
    source: *beam

  - id: pin.assumed-strength
    topic: pin
    when: surface in ["bore", "sphere"] and known(pin_yield_mpa) and not known(shaft_yield_mpa)
    require: pin_stress_mpa <= pin_yield_mpa
    verdict: review
    basis: assumed
    say: >
      The pin needs a yield strength of {value} MPa against the {limit} MPa that we take for {shaft_material} where no yield is given
      (32 M / (π d³) = {pin_bending_mpa} MPa in bending, {pin_shear_mpa} MPa in shear).
    source: *beam

  - id: pin.unnamed-strength
    topic: pin
    when: surface in ["bore", "sphere"] and not known(pin_yield_mpa)
    require: pin_stress_mpa <= 1000
    verdict: review
    basis: assumed
    say: >
      The pin needs a yield strength of {value} MPa against the {limit} MPa that a pin can readily be given
      (32 M / (π d³) = {pin_bending_mpa} MPa in bending, {pin_shear_mpa} MPa in shear).
    source: *beam

  - id: pin.strong-steel
    topic: pin
    when: >
      surface in ["bore", "sphere"] and not known(pin_yield_mpa)
      and pin_stress_mpa > usual_pin_yield_mpa and pin_stress_mpa <= 1000
    verdict: caution
    keeps_rank: true   # the steel is ours to specify
    basis: assumed
    say: "A pin of ordinary steel would yield: specify a yield strength above {pin_stress_mpa} MPa."
    source: *beam

  - id: pin.far-too-weak
    topic: pin
    when: >
      surface in ["bore", "sphere"]
      and (known(pin_yield_mpa) and pin_stress_mpa > 3 * pin_yield_mpa or not known(pin_yield_mpa) and pin_stress_mpa > 3000)
    verdict: reject
    basis: assumed
    say: "At {pin_stress_mpa} MPa the pin is more than three times too weak: it needs a larger diameter, or less leverage."
    source: *beam

  - id: pin.not-bent
    topic: pin
    when: surface not in ["bore", "sphere"]
    verdict: info
    say: A load on a flat face does not bend or shear a pin.
    source: *geometry

  - id: pin.drawing
    drawing: true
    when: surface in ["bore", "sphere"] and pin_load_n > 0
    set: {min_shaft_yield_mpa: pin_stress_mpa}
    basis: assumed
    say: >
      The pin yields below a strength of {min_shaft_yield_mpa} MPa, even with its supports hard against
      the bearing. Add your own margin for gaps, notches and fatigue.
    source: *beam

  # The slope. A point load on simple supports overstates it, so it never rejects.
  - id: pin.modulus
    when: known(pin_bend_n_mm2) and shaft_material in ["aluminium", "hard anodised aluminium", "bronze", "cast iron", "titanium"]
    set: {pin_modulus_mpa: low(low_modulus(shaft_material))}

  - id: pin.modulus-of-steel
    when: known(pin_bend_n_mm2) and shaft_material not in ["aluminium", "hard anodised aluminium", "bronze", "cast iron", "titanium"]
    set: {pin_modulus_mpa: 210000}
    source: The usual figure for steel

  - id: pin.bends
    when: known(pin_bend_n_mm2) and surface in ["bore", "sphere"]
    set: {pin_slope: 64 * pin_bend_n_mm2 / (pin_modulus_mpa * pi * inside_diameter_mm ** 4)}
    source: &slope Beam theory, with the bearings as simple supports

  - id: pin.slope-limit
    when: known(pin_bend_n_mm2) and surface == "bore" and family != "fiber"
    set: {pin_slope_limit: 0.020 / length_mm}
    source: GGB DU handbook (2023), 5.4

  - id: pin.slope-limit-of-fiber
    when: known(pin_bend_n_mm2) and surface == "bore" and family == "fiber"
    set: {pin_slope_limit: 0.002}
    source: GGB fiber composite handbook (2025), 6

  # Where the maker prints no tilt, a sphere is still taken to allow a degree.
  - id: pin.slope-limit-of-sphere
    when: known(pin_bend_n_mm2) and surface == "sphere" and known(tilt_deg)
    set: {pin_slope_limit: "max(tilt_deg, 1) * pi / 180"}
    source: The part's tilt

  - id: pin.slope-limit-of-bare-sphere
    when: known(pin_bend_n_mm2) and surface == "sphere" and not known(tilt_deg)
    set: {pin_slope_limit: pi / 180}
    source: Our figure

  - id: pin.slope
    topic: pin
    when: known(pin_bend_n_mm2) and pin_bend_n_mm2 > 0 and surface in ["bore", "sphere"]
    require: 100 * (pin_slope + slope) <= 100 * pin_slope_limit
    unit: "%"
    verdict: caution
    basis: assumed
    say: With any misalignment, the bent pin slopes by {value} % in the bearing, against the {limit} % past which its edges take the load.
    source: *slope

  # The misalignment has rules of its own, so it counts here only up to the limit.
  - id: pin.steep-slope
    topic: pin
    when: known(pin_bend_n_mm2) and surface in ["bore", "sphere"] and pin_slope + min(slope, pin_slope_limit) > 3 * pin_slope_limit
    verdict: review
    basis: assumed
    say: "The pin bends to more than three times the slope that the bearing takes: stiffen it, or bring the load nearer to a bearing."
    source: *slope
