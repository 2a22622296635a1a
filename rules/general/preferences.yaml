# What an engineer would rather not choose, though it may serve. These rules change no verdict.
format: 1

facts:
  second_choice: {type: flag, means: "Under best fit, the part comes after those that are as good and lack this flag."}
  last_resort: {type: flag, means: "The part comes after all others with its verdict."}

rules:
  - id: prefer.usual-length
    when: (shock or abrasive) and surface == "bore" and length_ratio < 0.75
    set: {second_choice: true}
    basis: assumed
    say: Under shock or in dirt we prefer a bush of at least 0.75 times its bore, and this one is {length_ratio} times.
    source: Our preference, since a short bush has little reserve and works loose sooner

  - id: prefer.maintenance-free
    when: family == "spherical" and liner in ["steel", "phosphated_steel", "bronze"] and moving and not lubricated
    set: {last_resort: true}
    basis: assumed
    say: "{material} is made to be greased, so for a dry joint we prefer a maintenance-free bearing."
    source: Our preference, since metal on metal scuffs without grease

  - id: prefer.no-metal-in-acid
    when: '"acid" in chemical_kinds and (backing in ["steel", "bronze"] or plain_bronze)'
    set: {last_resort: true}
    basis: assumed
    say: An acid can attack the metal of {material}, so we prefer a bearing that has none.
    source: Our preference, since GGB and Schaeffler rule out a steel or bronze back in most acids

  - id: prefer.no-thin-lining-in-slurry
    when: thin_lined and moving and abrasive and bath in ["water", "other_liquid"]
    set: {last_resort: true}
    basis: assumed
    say: No seal keeps out grit that is in the liquid itself, so we prefer a bearing with more to wear than {material}.
    source: Our preference, since the makers ask for seals on a thin lining in dirt
