# The fatigue life of a lining, wherever a rule gives the cycles that it stands.
format: 1

methods:
  fatigue:
    when: known(Qs) or known(Ql)
    symbols:
      Qs: swings_to_fatigue
      Ql: load_cycles_to_fatigue
      n: cycle_rate_per_min
      nl: load_cycles_per_min
      LF: fatigue_h            # the shorter holds
    equations:
      - id: formula.fatigue-life
        name: Fatigue life
        when: known(Qs) and n > 0
        is: LF = Qs / (60 * n)
        source: {du: equation 3.8.18, dp4: equation 4.4.14}

      - id: formula.fatigue-life
        name: Fatigue life
        when: known(Ql) and nl > 0
        is: LF = Ql / (60 * nl)
        source: {du: equation 3.8.19, dp4: equation 4.4.15}
