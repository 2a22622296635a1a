# The changes to a design that Select tries, in this order, where nothing passes. The choice is ours,
# and the rules judge each try.
format: 1

suggestions:
  run-dry:
    when: lubrication == "grease"
    field: lubrication
    to: [dry]
    also: {lubricant: null, viscosity_cp: null, grease_additives: null, regreased: null,
           relubrication_interval_h: null}
    say: Run it dry, with no grease

  regrease:
    when: lubricated
    field: regreased
    to: [true]
    say: Regrease it regularly

  grease:   # worth 15 times the life to a steel sphere
    when: lubrication == "dry" and not greased and moving
    field: lubrication
    to: [grease]
    also: {regreased: true}
    say: Grease it, and regrease it regularly

  shaft:
    field: shaft_material
    to: [stainless steel, hard chrome]
    say: Use a shaft of {value}

  finish:
    when: finish_um > 0.4 or shaft_material == "cast iron" or immersed and not finish_allows_film
    field: shaft_roughness_um
    to: [0.4, 0.3, 0.2]
    only: lower
    also: {shaft_roughness_rz_um: null}
    say: Finish the shaft to Ra {value} µm

  hardness:
    when: shaft_kind != "soft" and known(shaft_hardness_hrc)
    field: shaft_hardness_hrc
    to: [50]
    only: higher
    say: Harden the shaft to {value} HRC

  housing:
    when: housing_kind != "ferrous"
    field: housing_material
    to: [steel]
    say: Use a housing of {value}
