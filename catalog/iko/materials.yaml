# IKO's materials, model-transcribed. docs/handbooks.md lists the misprints that were corrected.
format: 1

handbooks:
  iko: IKO spherical bushings catalog

materials:
  IKO-STEEL:
    maker: IKO
    family: spherical
    book: iko
    sections: Table 10
    description: A steel-on-steel spherical bushing. For alternating and shock loads, with grease.
    forms: [spherical]
    liner: steel
    backing: steel
    lead: undeclared
    properties:
      min_service_temperature_c: -30
      max_temperature_c: 180

  IKO-PTFE:
    maker: IKO
    family: spherical
    book: iko
    sections: Table 10
    description: A spherical bushing with a PTFE liner. For steady loads, with no maintenance.
    forms: [spherical]
    liner: ptfe_mesh
    backing: steel
    lead: undeclared
    properties:
      min_service_temperature_c: -30
      max_temperature_c: 150
