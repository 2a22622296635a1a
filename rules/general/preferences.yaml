# What an engineer would rather not choose, though it may serve. These rules change no verdict.
format: 1

facts:
  second_choice: {type: flag, means: "Under best fit, the part comes after those that are as good and lack this flag."}
  last_resort: {type: flag, means: "The part comes after all others with its verdict, unless they have no life."}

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
