# What a duty's words can say that no field holds. Rules ask for one as in `"sparse oil" in traits`.
format: 1

words:
  trait:
    sparse oil: {}   # mist, drip or splash: oil reaches the bearing, but it does not run in a bath
    sparse liquid: {}   # the same of water or a process fluid
