# What goes on the drawing. These rules fill a result's `installation`, and judge nothing.
format: 1

facts:
  fit_shaft_class: {type: word, words: [h6, m6], means: "The shaft's class, where the part's row has none."}
  fit_housing_class: {type: word, words: [H7, K7, M7, N7], means: The same for the housing.}
  shaft_reduction_mm: {type: number, unit: mm, means: What to take off the shaft limits.}
  housing_reduction_mm: {type: number, unit: mm, means: What to take off the housing limits.}
  min_roughness_um: {type: number, unit: µm, means: The finest finish to specify.}
  max_roughness_um: {type: number, unit: µm, means: The roughest finish to specify.}
  min_hardness_hrc: {type: number, unit: HRC, means: The least hardness to specify.}
  recess_diameter_mm: {type: number, unit: mm, means: The diameter of a washer's recess.}
  debris_grooves: {type: number, means: The number of grooves for wear debris.}
  friction: {type: band, symbol: mu, within: [0.0001, 1], means: The coefficient of friction.}
  friction_torque_nm: {type: band, unit: N·m, means: The friction torque of one surface.}
  friction_force_n: {type: band, unit: N, means: The friction force of one surface.}
  housing_compression_mpa: {type: number, unit: MPa, means: "σ1, in a spherical bushing's housing."}
  housing_tension_mpa: {type: number, unit: MPa, means: "σ2 there, before its concentration factor."}

rules:
  - id: drawing.no-limits
    drawing: true
    when: surface == "bore" and not has_fit_limits
    verdict: info
    say: "No shaft and housing limits are printed for this part: ask {maker} for them."
    source: "{handbook}, size tables"

  - id: drawing.sized-bore
    drawing: true
    when: surface == "bore" and (burnishing_mm > 0 or boring_mm > 0)
    verdict: info
    say: "Sizing opens the bore, so the printed fitted bore and clearance no longer hold: find them by trial."
    source: {du: 5.2 and Table 13, dp4: 6.2 and Table 17, fiber: "4.7"}

  - id: friction.torque
    drawing: true
    when: motion in ["rotating", "oscillating"] and family != "spherical"
    set: {friction_torque_nm: friction * (force_n * sliding_diameter_mm / 2000)}
    say: Torque = μ F D / 2000 = {friction} × {force_n} × {sliding_diameter_mm} / 2000 = {friction_torque_nm} N·m.
    source: Definition

  - id: friction.force
    drawing: true
    when: motion == "linear" and family != "spherical"
    set: {friction_force_n: friction * force_n}
    say: Friction force = μ F = {friction} × {force_n} = {friction_force_n} N.
    source: Definition
