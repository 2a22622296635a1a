# What a duty's words can say that no field holds. Rules ask for one as in `"sparse oil" in traits`.
format: 1

words:
  trait:
    sparse oil: {}   # mist, drip or splash: oil reaches the bearing, but it does not run in a bath
    sparse liquid: {}   # the same of water or a process fluid
    hot or cold: {}   # a chemical that is hot, or a liquefied gas, with no figure
    vacuum: {}
    food grade: {}   # a lubricant or a metal that was chosen for food
    high-temperature grease: {}
    low-temperature grease: {}
    silicone or PFPE grease: {}

    austenitic shaft: {}   # rated apart from 304 and 316, but it expands as they do
    no journal: {}   # splined, threaded, keyed or knurled
    flat-sided shaft: {}   # hexagonal, square, plate or sheet
    hollow shaft: {}
    ground shaft: {}   # ground, honed or polished, whatever it was made from
    unground shaft: {}   # cold drawn, or machined in a way that is not stated
    rough shaft: {}   # turned, hot rolled, as forged or flame cut
    damaged shaft: {}   # rusty, worn or blasted

    sheet housing: {}   # sheet or a pressing, of any thickness
    thin housing: {}   # a wall of about 3 mm or less
