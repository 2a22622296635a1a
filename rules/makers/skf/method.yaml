# The life of SKF's PTFE and POM composites: SKF Composite plain bearings (2012), pp. 12 and 13. Forces are
# in N, lengths in mm, loads in MPa and speeds in m/s. curves.yaml holds the graphs.
format: 1

methods:
  # A custom part, which has no load rating, takes its projected area. The speed is the usual one.
  skf_loading:
    when: guide == "skf_composite" and known(surface)
    source: {skf: p. 12}
    symbols:
      F: force_n
      K: load_parameter_mpa
      C: dynamic_capacity_n
      Ca: axial_dynamic_capacity_n
      p: specific_load_mpa
    equations:
      - {id: formula.specific-load, when: surface != "flange" and known(C), is: p = K * F / C}
      - {id: formula.specific-load, when: surface == "flange" and known(Ca), is: p = K * F / Ca}

  skf_composite:
    when: guide == "skf_composite" and motion != "linear"
    source: {skf: p. 13}
    symbols:
      pv: pv_mpa_m_s
      c1: wear_load_factor
      c2: wear_speed_factor
      c3: wear_heat_factor
      c4: wear_finish_factor
      Gh: wear_h
    needs: [pv, c1, c2, c3, c4]
    equations:
      # The loaded zone travels round the bush in rotation, or in a half turn each way as in SKF's example.
      - {shown: false, when: surface == "bore" and load_type == "rotating" and (motion == "rotating" or swing_deg >= 180), is: c5 = 1.5}
      - {shown: false, when: surface != "bore" or load_type != "rotating" or motion != "rotating" and swing_deg < 180, is: c5 = 1}

      # A flange has no figure of its own, and takes a washer's, the lower.
      - {shown: false, when: liner == "skf_ptfe" and surface == "bore", is: KM = 480}
      - {shown: false, when: liner == "skf_ptfe" and surface != "bore", is: KM = 300}

      - id: formula.wear-life
        when: liner == "skf_ptfe"
        is: Gh = c1 * c2 * c3 * c4 * c5 * KM / max(0.025, pv)

      - id: formula.wear-life
        when: liner == "skf_pom" and pv <= 1 and lubricated
        is: Gh = c1 * c2 * c3 * c4 * c5 * 1900 / max(0.1, pv)

      - id: formula.wear-life
        when: liner == "skf_pom" and pv > 1 and lubricated
        is: Gh = c1 * c2 * c3 * c4 * c5 * 1900 / pv**3

rules:
  - id: skf.life.ptfe-running
    when: liner == "skf_ptfe" and moving
    set: {wear_load_factor: skf_ptfe_load_factor(specific_load_mpa), wear_speed_factor: skf_ptfe_speed_factor(sliding_speed_m_s)}
    say: &running This load and speed give c1 = {wear_load_factor} and c2 = {wear_speed_factor}.
    source: &graphs {skf: "p. 12, diagrams 3 to 6"}

  - id: skf.life.pom-running
    when: liner == "skf_pom" and moving
    set: {wear_load_factor: skf_pom_load_factor(specific_load_mpa), wear_speed_factor: skf_pom_speed_factor(sliding_speed_m_s)}
    say: *running
    source: *graphs

  # Within its range, SKF says to take the least pv for the life. Below it, that is only a floor.
  - id: skf.life.floor
    when: >
      moving and sliding_speed_m_s < 0.002
      and (liner == "skf_ptfe" and pv_mpa_m_s < 0.025 or liner == "skf_pom" and pv_mpa_m_s < 0.1)
    set: {wear_is_floor: true}
    basis: assumed
    say: The life is worked at the equation's least pv, so this slowly it is only a floor.
    source: {skf: pp. 11 and 13}

  # SKF takes its roughest Rz as equal to its roughest Ra, so a band of Ra is cut off there.
  - id: skf.life.ptfe-setting
    when: liner == "skf_ptfe" and moving
    set:
      wear_finish_factor: skf_ptfe_finish_factor(min(shaft_ra_um, max(low(shaft_ra_um), skf_roughest_ra(liner))))
      wear_heat_factor: skf_ptfe_heat_factor(temperature_c)
    say: &setting Ra {shaft_ra_um} µm gives c4 = {wear_finish_factor}, and {temperature_c} °C gives c3 = {wear_heat_factor}.
    source: *graphs

  - id: skf.life.pom-setting
    when: liner == "skf_pom" and moving
    set:
      wear_finish_factor: skf_pom_finish_factor(min(shaft_ra_um, max(low(shaft_ra_um), skf_roughest_ra(liner))))
      wear_heat_factor: skf_pom_heat_factor(temperature_c)
    say: *setting
    source: *graphs
