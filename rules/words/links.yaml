# The small words that any name may hold. docs/words.md says how a text is read.
format: 1

terms:
  - fields: [shaft_material, housing_material, chemicals, lubricant, grease_additives, machine]
    links:
      and:
        names: >
          and, &, +, /, with, w/, plus, containing, contains, und, mit, et, avec, y, con, com, e, ed
      or: {names: "or, nor, and/or, oder, ou, nem, o, oppure"}
      not:
        names: >
          no, not, non, without, w/o, free of, free from, nicht, kein, keine, ohne, sans, pas, sin, sem, não, senza,
          libre de, exempt de, isento de, privo di
      free: {names: "free, frei"}
      filler:
        names: [",", ";", "@", "*", at, of, for, the, to, per, acc, according to, type, typ, tipo, grade, class,
                standard, aus, für, nach, de, du, d, des, en, pour, à, au, aux, para, da, do, di, in,
                ISO, DIN, ASTM]
