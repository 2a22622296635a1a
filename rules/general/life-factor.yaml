# No built-in rule sets this. A site does, to respect what it has seen in the field.
format: 1

facts:
  life_factor:
    type: number
    means: "Multiplies the life by wear and by fatigue, whichever method gives it. Default: 1."
