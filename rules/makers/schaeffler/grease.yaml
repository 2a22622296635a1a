# Which of Schaeffler's materials need grease, which forbid it, and what it may hold.
format: 1

facts:
  solid_additives: {type: flag, means: The grease holds a solid lubricant.}

rules:
  - id: conditions.solid-additives
    when: >
      "mos2" in grease_additives or "graphite" in grease_additives or "ptfe" in grease_additives
      or "other solids" in grease_additives
    set: {solid_additives: true}
    source: Definition

  - id: ina.grease.needed
    topic: lubricant
    when: (guide == "ina_greased" or liner == "e50") and moving and not lubricated
    verdict: reject
    say: "{material} must be greased, and this duty has neither grease nor oil."
    source: {ina238: pp. 97 and 98, hg1: p. 348}

  - id: ina.grease.oil-grooves
    topic: lubricant
    when: guide == "ina_greased" and moving and lubricated and not greased
    verdict: review
    say: "In oil, {material} needs other grooves (suffix F10), and no life is printed: ask Schaeffler."
    source: {ina238: p. 95}

  - id: ina.grease.not-renewed
    topic: lubricant
    when: liner == "phosphated_steel" and moving and greased and not regreased
    verdict: caution
    say: Steel on steel needs fresh grease at intervals; this life is for the first fill alone.
    source: {ina238: pp. 29 and 97}

  - id: ina.grease.bronze-fillers
    topic: lubricant
    when: liner == "bronze" and book == "ina238" and solid_additives
    verdict: reject
    say: "Grease with MoS2 or other solids must not be used on bronze (given: {grease_additives})."
    source: {ina238: p. 28}

  - id: ina.grease.forbidden
    topic: lubricant
    when: guide == "ina_dry" and (greased or "oil" in chemical_kinds)
    verdict: reject
    say: "{material} must run dry: grease or oil keeps its PTFE from coating the mating surface."
    source: {ina238: "pp. 29, 48 and 62"}

  - id: ina.grease.dry-only
    topic: lubricant
    when: guide == "ina_dry" and bath in ["water", "water_and_dry", "other_liquid"]
    verdict: review
    say: "The life of {material} holds only for dry running: ask Schaeffler about {lubricant}."
    source: Schaeffler HG 1 (2014), p. 49

  - id: ina.grease.suited
    topic: lubricant
    when: (guide == "ina_greased" and greased or liner == "e50" and lubricated)
    verdict: info
    say: "{material} is made to run lubricated, best with a lithium soap grease."
    source: Schaeffler HG 1 (2014), pp. 180 and 348

  - id: ina.grease.e40-at-rest-in-liquid
    topic: lubricant
    when: liner == "e40" and not moving and bath != "none"
    verdict: info
    say: "{material} may be used in a liquid that it resists."
    source: {hg1: p. 292}

  - id: ina.grease.e40-traces-of-oil
    topic: lubricant
    when: liner == "e40" and moving and "oil" in chemical_kinds and bath == "none" and not greased
    verdict: caution
    say: "Even a little oil spoils the running-in of {material} and forms a paste that wears it: seal the oil out, or run the bush in a bath."
    source: {hg1: p. 292}

  - id: ina.grease.e40-renewed
    topic: lubricant
    when: liner == "e40" and greased and regreased
    verdict: caution
    say: Grease hinders the running-in of {material}; use it only where it cannot be avoided, with no solids in it.
    source: &e40 {hg1: p. 292}

  - id: ina.grease.e40-not-renewed
    topic: lubricant
    when: liner == "e40" and greased and not regreased
    verdict: reject
    say: Grease on {material} must be renewed at intervals, or it forms a paste that wears the lining.
    source: *e40

  - id: ina.grease.e40-fillers
    topic: lubricant
    when: liner == "e40" and solid_additives
    verdict: reject
    say: "Grease with MoS2 or like solids is not permitted on {material} (given: {grease_additives})."
    source: *e40

  - id: ina.grease.e40-ep
    topic: lubricant
    when: liner == "e40" and "ep" in grease_additives
    verdict: review
    say: "Some additives are not permitted on {material}, and EP additives are not named: ask Schaeffler."
    source: *e40

  - id: ina.grease.e50-fillers
    topic: lubricant
    when: liner == "e50" and solid_additives
    verdict: caution
    say: "Solids in grease wear {material} faster, and it may hold at most 5 % MoS2 (given: {grease_additives})."
    source: {hg1: p. 348}

  - id: ina.grease.e50-mos2
    topic: lubricant
    when: liner == "e50" and known(mos2_percent)
    require: mos2_percent <= 5
    verdict: reject
    say: A grease with {value} % of MoS2 against a maximum of {limit} %.
    source: {hg1: p. 348}
