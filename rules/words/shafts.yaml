# What a shaft may be made of.
format: 1

words:
  shaft_material:   # the kind says whether it can reach the hardness that fiber bushes want
    carbon steel:
      kind: hardenable
      also: [steel, "1045", AISI 1045, SAE 1045, "1040", AISI 1040, C45, C45E, Ck45, S45C, EN8]
    mild steel:
      kind: soft
      also: [low carbon steel, "1018", AISI 1018, "1020", AISI 1020, S235, S355, A36]
    carbon-manganese steel: {kind: hardenable, also: [C-Mn steel]}
    alloy steel:
      kind: hardenable
      also: ["4140", AISI 4140, SAE 4140, "4340", AISI 4340, 42CrMo4, EN19, EN24]
    hardened steel:
      kind: hard
      also: [induction-hardened steel, through-hardened steel, bearing steel, "52100", 100Cr6]
    case-hardened steel: {kind: hard, also: [case-hardened, carburised steel, carburized steel]}
    nitrided steel: {kind: hard, also: [nitrided]}
    nitrocarburised steel:
      kind: hard
      also: [nitrocarburised, nitrocarburized, nitrocarburized steel, salt bath nitrocarburised, QPQ]
    stainless steel:
      kind: soft
      also: [stainless, austenitic stainless steel, "303", "304", 304L, "316", 316L, AISI 303, AISI 304,
             AISI 316, AISI 316L, SS304, SS316, 304 stainless, 316 stainless, 304 stainless steel,
             316 stainless steel, "1.4301", "1.4401", "1.4404"]
    hardened stainless steel:
      kind: hard
      also: [hardened stainless, "440", 440C, AISI 440, AISI 440C, 440 stainless steel, "1.4125"]
    sprayed stainless steel: {kind: soft, also: [sprayed stainless]}
    cast iron: {kind: soft, also: [grey iron, gray iron, ductile iron]}
    aluminium: {kind: soft, also: [aluminum, aluminium alloy, aluminum alloy, "6061", "6082", "7075"]}
    bronze: {kind: soft, also: [brass, copper, copper alloy]}
    hard anodised aluminium:
      kind: soft
      also: [hard anodised, hard anodized, hard anodized aluminium, hard anodized aluminum]
    hard chrome:
      kind: hard
      also: [hard chromium, hard-chromed, hard-chromed steel, hard chrome plated, hard chrome plated steel,
             chrome, chrome plated, chrome plated steel]
    cadmium plated: {kind: soft, also: [cadmium, cadmium plated steel]}
    nickel plated: {kind: soft, also: [nickel, nickel plated steel]}
    zinc plated: {kind: soft, also: [zinc, zinc plated steel, galvanised, galvanized, galvanised steel, galvanized steel]}
    lead plated: {kind: soft, also: [lead, lead plated steel]}
    phosphated: {kind: hardenable, also: [phosphated steel]}
    tin-nickel plated: {kind: hardenable, also: [tin-nickel, tin-nickel plated steel]}
    titanium nitride: {kind: hard, also: [titanium nitride coated, TiN coated]}
    tungsten carbide: {kind: hard, also: [tungsten carbide flame plated, tungsten carbide coated]}
