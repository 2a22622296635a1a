format: 1

rules:
  - id: skf.grease.needed
    topic: lubricant
    when: liner == "skf_pom" and moving and not lubricated
    verdict: reject
    say: "{material} must be greased at assembly, and this duty has neither grease nor oil."
    source: &page {skf: p. 25}

  - id: skf.grease.fillers
    topic: lubricant
    when: liner == "skf_pom" and solid_additives
    verdict: reject
    say: "Grease with MoS2 or other solids is unsuitable for {material} (given: {grease_additives})."
    source: *page

  - id: skf.grease.hot
    topic: lubricant
    when: liner == "skf_pom" and greased and temperature_c > 80
    verdict: caution
    say: Above 80 °C, {material} needs a silicone grease in place of a lithium one.
    source: *page

  - id: skf.grease.not-renewed
    topic: lubricant
    when: liner == "skf_ptfe" and greased and not regreased
    verdict: review
    say: Grease that is not renewed forms a paste that wears {material} much faster than this life assumes.
    source: *page

  - id: skf.grease.additives-unrated
    topic: lubricant
    when: liner == "skf_ptfe" and solid_additives
    verdict: review
    say: "Nothing is printed on solids in grease for {material}: ask SKF about {grease_additives}."
    source: *page

  - id: skf.grease.suited
    topic: lubricant
    when: liner == "skf_pom" and lubricated
    verdict: info
    say: "{material} is made to run lubricated, and a steady supply lengthens its life."
    source: *page

  - id: skf.grease.ptfe-allowed
    topic: lubricant
    when: liner == "skf_ptfe" and (immersed or greased and regreased)
    verdict: info
    say: A liquid, or grease that is renewed, cools {material} and lengthens its life; the formula takes no credit for it.
    source: *page

  - id: skf.grease.traces-of-oil
    topic: lubricant
    when: liner == "skf_ptfe" and moving and "oil" in chemical_kinds and bath == "none" and not greased
    verdict: caution
    basis: assumed
    say: "A little oil that is not renewed may form a paste that wears {material}, as grease does: seal it out."
    source: Our reading of SKF Composite plain bearings (2012), p. 25, and Schaeffler HG 1 (2014), p. 292
