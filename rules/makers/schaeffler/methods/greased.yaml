# The life of Schaeffler's greased spherical bearings: Catalogue 238 (2008), pp. 97 to 99.
# Loads are in MPa, lengths in mm and speeds in mm/s.
format: 1

facts:
  first_fill_h: {type: band, unit: h, means: The life of a spherical bearing on its first fill of grease.}
  regreasing_gain: {type: band, means: "fβ fH: how many times as long fresh grease makes it last."}

tables:
  ina_greased_heat:
    source: &factors Schaeffler Catalogue 238 (2008), p. 99
    by: liner
    at: [150, 180, 200, 250]
    between: next
    rows:
      phosphated_steel: [1, 0.9, 0.7]
      bronze: [1, 0.9, 0.8, 0.5]

functions:
  steel_gain:   # fβ fH, where the first fill lasts n intervals
    of: [β, n]
    is: (0.21 * min(max(β, 7), 30) - 0.66) * (0.121 * min(n - 1, 35) + 1.28)
    source: Schaeffler Catalogue 238 (2008), p. 97
  bronze_gain:
    of: [β, n]
    is: (0.055 * min(max(β, 5), 60) + 0.727) * (0.14 * min(n - 1, 20) + 1.26)
    source: Schaeffler Catalogue 238 (2008), p. 98

methods:
  ina_first_fill:
    # No life is printed for a steel thrust bearing (p. 97).
    when: guide == "ina_greased" and greased and motion in ["rotating", "oscillating"] and form != "spherical_thrust"
    source: &pages {ina238: pp. 97 to 99}
    symbols:
      pm: mean_specific_load_mpa
      K: load_parameter_mpa
      dx: sliding_diameter_mm
      β: whole_swing_deg
      f: cycle_rate_per_min
      f1: wear_load_factor
      f2: wear_heat_factor
      L1: first_fill_h
    needs: [pv_mpa_m_s, f1, f2]
    equations:
      # The method begins at 1 MPa. K / p is the catalog's Cr / P. A fluctuating load is a band, from its
      # mean to its top. So is a speed under 1 mm/s, which the catalog's own example raises to that.
      - {shown: false, is: "p = max(1, min(at_least(pm), specific_load_mpa))"}
      - {shown: false, is: "v = min(at_least(1000 * sliding_speed_m_s), max(1, 1000 * sliding_speed_m_s))"}

      - id: formula.first-fill
        when: liner == "phosphated_steel"
        is:
          - f3 = max(42, p**1.48)
          - L = 1.28e7 * f1 * f2 * v**0.5 * β**0.2 / (f3 * dx**0.64) * K / p
          - L1 = L / (60 * f)
        unit: ["", cycles, h]

      - id: formula.first-fill
        when: liner == "bronze"
        is:
          - f3 = max(4.6, p**0.6)
          - L = 1.4e8 * f1 * f2 * v**0.2 / (f3 * (dx * β)**0.8) * K / p
          - L1 = L / (60 * f)
        unit: ["", cycles, h]

  ina_greased:
    when: guide == "ina_greased"
    source: *pages
    symbols: {L1: first_fill_h, fβH: regreasing_gain, Lh: wear_h}
    needs: [L1, fβH]
    equations:
      - id: formula.wear-life
        is: Lh = L1 * fβH

rules:
  - id: ina.life.greased-one-way
    when: guide == "ina_greased" and moving and load_type != "alternating"
    set: {wear_load_factor: 1, wear_heat_factor: "ina_greased_heat(liner, temperature_c)"}
    say: &given The {load_type} load gives f1 = {wear_load_factor}, and {temperature_c} °C gives f2 = {wear_heat_factor}.

  - id: ina.life.greased-alternating
    when: guide == "ina_greased" and moving and load_type == "alternating"
    set: {wear_load_factor: 2, wear_heat_factor: "ina_greased_heat(liner, temperature_c)"}
    say: *given

  - id: ina.life.interval
    topic: lubricant
    when: guide == "ina_greased" and known(first_fill_h) and known(relubrication_interval_h)
    require: relubrication_interval_h <= low(first_fill_h) / 2
    unit: h
    verdict: caution
    say: Fresh grease every {value} h against the {limit} h, half the life of one fill, past which it earns no credit.
    source: *pages

  - id: ina.life.too-often
    when: guide == "ina_greased" and known(first_fill_h) and known(relubrication_interval_h) and low(first_fill_h) > 36 * relubrication_interval_h
    verdict: info
    say: Greasing as often as every {relubrication_interval_h} h earns no more life, and friction rises for a while after each fill.
    source: {ina238: pp. 97 and 98, hg1: p. 181}

  - id: ina.life.no-gain
    when: >
      guide == "ina_greased" and known(first_fill_h) and (
        not regreased
        or oil_holes and known(relubrication_interval_h) and relubrication_interval_h > low(first_fill_h) / 2)
    set: {regreasing_gain: 1}
    source: *pages

  - id: ina.life.steel-gain
    when: >
      liner == "phosphated_steel" and regreased and oil_holes and known(first_fill_h)
      and known(relubrication_interval_h) and not relubrication_interval_h > low(first_fill_h) / 2
    set: {regreasing_gain: "steel_gain(whole_swing_deg, first_fill_h / relubrication_interval_h)"}
    say: &gain Fresh grease every {relubrication_interval_h} h at β = {whole_swing_deg}° gives fβ fH = {regreasing_gain}.
    source: *pages

  - id: ina.life.bronze-gain
    when: >
      guide == "ina_greased" and liner == "bronze" and regreased and oil_holes and known(first_fill_h)
      and known(relubrication_interval_h) and not relubrication_interval_h > low(first_fill_h) / 2
    set: {regreasing_gain: "bronze_gain(whole_swing_deg, first_fill_h / relubrication_interval_h)"}
    say: *gain
    source: *pages

  # Anything from no gain up to the most, which comes at 36 fills.
  - id: ina.life.steel-gain-unknown
    when: liner == "phosphated_steel" and moving and regreased and not (oil_holes and known(relubrication_interval_h))
    set: {regreasing_gain: "min(at_least(1), steel_gain(whole_swing_deg, 36))"}
    say: &unknown >
      Fresh grease gives fβ fH = {regreasing_gain}. One figure needs both a regreasing interval and a
      bearing with oil holes.
    source: *pages

  - id: ina.life.bronze-gain-unknown
    when: guide == "ina_greased" and liner == "bronze" and moving and regreased and not (oil_holes and known(relubrication_interval_h))
    set: {regreasing_gain: "min(at_least(1), bronze_gain(whole_swing_deg, 36))"}
    say: *unknown
    source: *pages
