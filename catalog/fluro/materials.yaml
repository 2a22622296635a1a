# FLURO's series K rod ends, model-transcribed. The load limits are the catalog's pmax over its least C/F.
# A row's housing_load_factor is 1 / fB: fB is 0.5 under a changing load, or 0.35 for a male thread.
format: 1

handbooks:
  fluro: FLURO rod end catalog (Russian edition, 2018)

materials:
  FLURO-BRASS:
    <<: &greased
      maker: FLURO
      family: spherical
      guide: fluro_k
      kind: bronze_sphere
      book: fluro
      sections: pp. 17 to 21
      forms: [rod_end]
      liner: fluro_bronze
      backing: steel
      lead: undeclared   # up to size 12, a plain housing is of leaded steel
      needs_lubricant: true
    description: A steel-on-brass rod end, greased (GI, GA).
    properties:
      <<: &bronze
        min_service_temperature_c: -50
        max_temperature_c: 250
        load_parameter_mpa: 50
        max_dynamic_load_mpa: 25
        max_speed_m_s: 1
        max_pv_mpa_m_s: 0.5
      max_temperature_c: 200

  FLURO-BRONZE:
    <<: *greased
    description: A steel-on-bronze rod end, greased (GIS, GAS, GIXS, GAXS).
    properties: *bronze

  FLURO-BRONZE-STAINLESS:
    <<: *greased
    description: A steel-on-bronze rod end with a stainless housing, greased (GIRS, GARS).
    backing: stainless
    tolerates: [damp]
    properties: *bronze

  FLURO-PTFE:
    <<: &lined
      <<: *greased
      kind: ptfe_sphere
      liner: fluro_ptfe
      needs_lubricant: false
      properties:
        min_service_temperature_c: -150
        max_temperature_c: 250
        load_parameter_mpa: 150
        max_dynamic_load_mpa: 85.7
        max_speed_m_s: 0.35
        max_pv_mpa_m_s: 1.3
    description: A rod end lined with PTFE in bronze mesh, dry (GISW, GASW, GIXSW, GAXSW).
    lead: present   # the race is of 9SMnPb28K

  FLURO-PTFE-STAINLESS:
    <<: *lined
    description: A rod end lined with PTFE in bronze mesh, with a stainless housing, dry (GIRSW, GARSW).
    backing: stainless
    tolerates: [damp]
