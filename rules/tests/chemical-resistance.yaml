# Tests of chemical-resistance.yaml: the rows in which the grades differ, and the names that stand for a row.
format: 1
tests:
  # GGB DU handbook (2023), Table 3, and GGB DP4 handbook (2025), Table 2.
  - name: DU-B fails in nitric acid
    part: 2020DUB
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      chemicals: [{name: nitric acid, concentration_percent: 5}]
    steps: {chemical.unsatisfactory: reject}
  - name: DP4-B fails in nitric acid
    part: 2020DP4B
    duty: {<<: *resting, chemicals: [{name: nitric acid, concentration_percent: 5}]}
    steps: {chemical.unsatisfactory: reject}
  - name: DU fails in sulfuric acid
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: sulfuric acid, concentration_percent: 5}]}
    steps: {chemical.unsatisfactory: reject}
  - name: DP4 fails in sulfuric acid
    part: 2020DP4
    duty: {<<: *resting, chemicals: [{name: sulfuric acid, concentration_percent: 5}]}
    steps: {chemical.unsatisfactory: reject}
  - name: DU fails in acetic acid
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: acetic acid, concentration_percent: 5}]}
    steps: {chemical.unsatisfactory: reject}
  - name: DU-B is acceptable in acetic acid
    part: 2020DUB
    duty: {<<: *resting, chemicals: [{name: acetic acid, concentration_percent: 5}]}
    steps: {chemical.acceptable: caution}
  - name: DP4 fails in acetic acid
    part: 2020DP4
    duty: {<<: *resting, chemicals: [{name: acetic acid, concentration_percent: 5}]}
    steps: {chemical.unsatisfactory: reject}
  - name: DP4-B is acceptable in acetic acid
    part: 2020DP4B
    duty: {<<: *resting, chemicals: [{name: acetic acid, concentration_percent: 5}]}
    steps: {chemical.acceptable: caution}
  - name: DU fails in formic acid
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: formic acid, concentration_percent: 5}]}
    steps: {chemical.unsatisfactory: reject}
  - name: DU-B is acceptable in formic acid
    part: 2020DUB
    duty: {<<: *resting, chemicals: [{name: formic acid, concentration_percent: 5}]}
    steps: {chemical.acceptable: caution}
  - name: DP4 fails in formic acid
    part: 2020DP4
    duty: {<<: *resting, chemicals: [{name: formic acid, concentration_percent: 5}]}
    steps: {chemical.unsatisfactory: reject}
  - name: DP4-B is acceptable in formic acid
    part: 2020DP4B
    duty: {<<: *resting, chemicals: [{name: formic acid, concentration_percent: 5}]}
    steps: {chemical.acceptable: caution}
  - name: DU is acceptable in ammonia
    part: 2020DU
    duty: {<<: *resting, chemicals: [{name: ammonia, concentration_percent: 10}]}
    steps: {chemical.acceptable: caution}
  - name: DU-B fails in ammonia
    part: 2020DUB
    duty: {<<: *resting, chemicals: [{name: ammonia, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: DP4 is acceptable in ammonia
    part: 2020DP4
    duty: {<<: *resting, chemicals: [{name: ammonia, concentration_percent: 10}]}
    steps: {chemical.acceptable: caution}
  - name: DP4-B fails in ammonia
    part: 2020DP4B
    duty: {<<: *resting, chemicals: [{name: ammonia, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - {name: DU resists kerosene, part: 2020DU, duty: {<<: *resting, chemicals: [{name: kerosene}]},
     steps: {chemical.satisfactory: info}}
  - {name: DP4 resists kerosene, part: 2020DP4, duty: {<<: *resting, chemicals: [{name: kerosene}]},
     steps: {chemical.satisfactory: info}}
  - {name: DU is acceptable in mineral oil, part: 2020DU, duty: {<<: *resting, chemicals: [{name: mineral oil}]},
     steps: {chemical.acceptable: caution}}
  - {name: DP4 resists mineral oil, part: 2020DP4, duty: {<<: *resting, chemicals: [{name: mineral oil}]},
     steps: {chemical.satisfactory: info}}
  - {name: DU is acceptable in HFA, part: 2020DU, duty: {<<: *resting, chemicals: [{name: HFA}]},
     steps: {chemical.acceptable: caution}}
  - {name: DP4 resists HFA, part: 2020DP4, duty: {<<: *resting, chemicals: [{name: HFA}]},
     steps: {chemical.satisfactory: info}}
  - {name: DU fails in HFC, part: 2020DU, duty: {<<: *resting, chemicals: [{name: HFC}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: DU-B fails in HFC, part: 2020DUB, duty: {<<: *resting, chemicals: [{name: HFC}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: DP4 resists HFC, part: 2020DP4, duty: {<<: *resting, chemicals: [{name: HFC}]},
     steps: {chemical.satisfactory: info}}
  - {name: DU is acceptable in HFD, part: 2020DU, duty: {<<: *resting, chemicals: [{name: HFD}]},
     steps: {chemical.acceptable: caution}}
  - {name: DP4 resists HFD, part: 2020DP4, duty: {<<: *resting, chemicals: [{name: HFD}]},
     steps: {chemical.satisfactory: info}}
  - {name: DU is acceptable in water, part: 2020DU, duty: {<<: *resting, chemicals: [{name: water}]},
     steps: {chemical.acceptable: caution}}
  - {name: DU-B resists water, part: 2020DUB, duty: {<<: *resting, chemicals: [{name: water}]},
     steps: {chemical.satisfactory: info}}
  - {name: DP4 is acceptable in water, part: 2020DP4, duty: {<<: *resting, chemicals: [{name: water}]},
     steps: {chemical.acceptable: caution}}
  - {name: DP4-B resists water, part: 2020DP4B, duty: {<<: *resting, chemicals: [{name: water}]},
     steps: {chemical.satisfactory: info}}
  - {name: DU fails in sea water, part: 2020DU, duty: {<<: *resting, chemicals: [{name: sea water}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: DU-B is acceptable in sea water, part: 2020DUB, duty: {<<: *resting, chemicals: [{name: sea water}]},
     steps: {chemical.acceptable: caution}}
  - {name: DP4 fails in sea water, part: 2020DP4, duty: {<<: *resting, chemicals: [{name: sea water}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: DP4-B is acceptable in sea water, part: 2020DP4B, duty: {<<: *resting, chemicals: [{name: sea water}]},
     steps: {chemical.acceptable: caution}}
  - {name: DU is acceptable in ISO VG 46, part: 2020DU, duty: {<<: *resting, chemicals: [{name: ISO VG 46}]},
     steps: {chemical.acceptable: caution}}
  - {name: DP4 resists ISO VG 46, part: 2020DP4, duty: {<<: *resting, chemicals: [{name: ISO VG 46}]},
     steps: {chemical.satisfactory: info}}

  # GGB fiber composite handbook (2025), Table 4.
  - name: GAR-MAX resists acetic acid
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: acetic acid, concentration_percent: 10}]}
    steps: {chemical.satisfactory: info}
  - name: MULTIFIL fails in acetic acid
    part: MULTIFIL-0.76x305
    duty:
      <<: &tape {motion: static, radial_load_n: 2000, pad_length_mm: 50, pad_width_mm: 20}
      chemicals: [{name: acetic acid, concentration_percent: 10}]
    steps: {chemical.unsatisfactory: reject}
  - name: GAR-FIL resists HCl
    part: 202520GF
    duty: {<<: *resting, chemicals: [{name: HCl, concentration_percent: 10}]}
    steps: {chemical.satisfactory: info}
  - name: MULTIFIL fails in HCl
    part: MULTIFIL-0.76x305
    duty: {<<: *tape, chemicals: [{name: HCl, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: GAR-MAX fails in arsenic acid
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: arsenic acid, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: GAR-FIL resists arsenic acid
    part: 202520GF
    duty: {<<: *resting, chemicals: [{name: arsenic acid, concentration_percent: 10}]}
    steps: {chemical.satisfactory: info}
  - name: HSG fails in arsenic acid
    part: 202520HSG
    duty: {<<: *resting, chemicals: [{name: arsenic acid, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: MLG fails in arsenic acid
    part: 202520MLG
    duty: {<<: *resting, chemicals: [{name: arsenic acid, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: HPM fails in arsenic acid
    part: &hpm {material: HPM, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *resting, chemicals: [{name: arsenic acid, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: HPMB fails in arsenic acid
    part: &hpmb {material: HPMB, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *resting, chemicals: [{name: arsenic acid, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: HPF resists arsenic acid
    part: &hpf {material: HPF, form: bush, inside_diameter_mm: 20, outside_diameter_mm: 25, length_mm: 20}
    duty: {<<: *resting, chemicals: [{name: arsenic acid, concentration_percent: 10}]}
    steps: {chemical.satisfactory: info}
  - name: MULTIFIL resists arsenic acid
    part: MULTIFIL-0.76x305
    duty: {<<: *tape, chemicals: [{name: arsenic acid, concentration_percent: 10}]}
    steps: {chemical.satisfactory: info}
  - {name: GAR-MAX fails in trichloroethane, part: 202520GM, duty: {<<: *resting, chemicals: [{name: trichloroethane}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: GAR-FIL resists trichloroethane, part: 202520GF, duty: {<<: *resting, chemicals: [{name: trichloroethane}]},
     steps: {chemical.satisfactory: info}}
  - {name: GAR-MAX fails in chlorine, part: 202520GM, duty: {<<: *resting, chemicals: [{name: chlorine}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: GAR-FIL resists chlorine, part: 202520GF, duty: {<<: *resting, chemicals: [{name: chlorine}]},
     steps: {chemical.satisfactory: info}}
  - name: GAR-FIL fails in carbonic acid
    part: 202520GF
    duty: {<<: *resting, chemicals: [{name: carbonic acid, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: GAR-FIL fails in HF
    part: 202520GF
    duty: {<<: *resting, chemicals: [{name: HF, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - name: GAR-FIL fails in nitric acid
    part: 202520GF
    duty: {<<: *resting, chemicals: [{name: nitric acid, concentration_percent: 10}]}
    steps: {chemical.unsatisfactory: reject}
  - {name: GAR-FIL fails in allyl alcohol, part: 202520GF, duty: {<<: *resting, chemicals: [{name: allyl alcohol}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: GAR-FIL fails in butanol, part: 202520GF, duty: {<<: *resting, chemicals: [{name: butanol}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: GAR-FIL fails in benzene, part: 202520GF, duty: {<<: *resting, chemicals: [{name: benzene}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: GAR-FIL fails in DCM, part: 202520GF, duty: {<<: *resting, chemicals: [{name: DCM}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: GAR-FIL fails in acetylene, part: 202520GF, duty: {<<: *resting, chemicals: [{name: acetylene}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: GAR-FIL fails in bromine, part: 202520GF, duty: {<<: *resting, chemicals: [{name: bromine}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: GAR-FIL fails in fluorine, part: 202520GF, duty: {<<: *resting, chemicals: [{name: fluorine}]},
     steps: {chemical.unsatisfactory: reject}}
  - name: GAR-FIL fails in anhydrous ammonia
    part: 202520GF
    duty: {<<: *resting, chemicals: [{name: anhydrous ammonia}]}
    steps: {chemical.unsatisfactory: reject}
  - {name: GAR-FIL fails in H2O2, part: 202520GF, duty: {<<: *resting, chemicals: [{name: H2O2}]},
     steps: {chemical.unsatisfactory: reject}}
  - {name: HSG resists detergents, part: 202520HSG, duty: {<<: *resting, chemicals: [{name: detergents}]},
     steps: {chemical.satisfactory: info}}
  - {name: HSG resists isobutanol, part: 202520HSG, duty: {<<: *resting, chemicals: [{name: isobutanol}]},
     steps: {chemical.satisfactory: info}}
  - {name: HSG resists toluene, part: 202520HSG, duty: {<<: *resting, chemicals: [{name: toluene}]},
     steps: {chemical.satisfactory: info}}
  - {name: HSG resists sea water, part: 202520HSG, duty: {<<: *resting, chemicals: [{name: sea water}]},
     steps: {chemical.satisfactory: info}}
  - {name: HSG resists hydraulic oil, part: 202520HSG, duty: {<<: *resting, chemicals: [{name: hydraulic oil}]},
     steps: {chemical.satisfactory: info}}
  - name: Water-glycol is not among the oils that Table 4 rates
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: HFC}]}
    verdict: review
  - name: NH3 may be the gas, which GAR-MAX does not resist
    part: 202520GM
    duty: {<<: *resting, chemicals: [{name: NH3}]}
    verdict: rejected
