# The life of Schaeffler's PTFE-lined spherical bearings and ZGB bushes: Catalogue 238 (2008), pp. 64 to 72.
# Loads are in MPa, speeds in mm/s and distances in m. Our copy lost the cells of the table of s, so its
# pieces are placed where they join. Those that no worked example confirms are marked rebuilt.
# A fluctuating load is a band, from its mean (Catalogue 238) to its top (HG 1, p. 37). A band can span
# several pieces of a curve, so each curve is written as the envelope of its pieces.
format: 1

facts:
  varying_load: {type: flag, means: The load changes or comes with blows.}
  liner_speed_factor: {type: number, means: "fv: what load and speed together leave of a PTFE liner's life."}

tables:
  ina_least_speed_factor:
    source: Schaeffler Catalogue 238 (2008), pp. 64 to 67
    by: liner
    rows: {elgoglide: 0.2, ptfe_composite: 0.4, ptfe_film: 0.4}

methods:
  ina_dry:
    when: >
      guide == "ina_dry" and motion in ["rotating", "oscillating"]
      and specific_load_mpa <= max_dynamic_load_mpa and t <= max_temperature_c
    source: {ina238: pp. 65 to 69}
    symbols:
      pm: mean_specific_load_mpa
      β: whole_swing_deg
      f: cycle_rate_per_min
      n: load_cycles_per_min
      t: temperature_c
      Rz: shaft_rz_um
      Lh: wear_h
    needs: [pv_mpa_m_s]
    equations:
      # Below the method's least load and speed, those are used: they give less life than the true ones.
      # The high end of the life still counts the true sliding distance, at the speed u.
      - {shown: false, is: "v = max(1, 1000 * sliding_speed_m_s)"}
      - {shown: false, is: "u = min(at_least(1000 * sliding_speed_m_s), v)"}
      - {shown: false, when: liner != "ptfe_film" or varying_load, is: "p = max(5, min(at_least(pm), specific_load_mpa))"}
      - {shown: false, when: liner == "ptfe_film" and not varying_load, is: "p = max(2, min(at_least(pm), specific_load_mpa))"}

      - {id: &s formula.sliding-distance, when: liner == "elgoglide", is: "s = max(1408185 / 1.0291**p, 791020 / 1.01599**p)", unit: m}
      - {id: *s, when: liner == "ptfe_composite" and pm <= 25, is: "s = min(4510227 / p**1.22302, 13717016 / p**1.568)", unit: m, basis: rebuilt}
      - {id: *s, when: liner == "ptfe_composite" and pm > 25, is: s = 13717016 / p**1.568, unit: m}
      - id: *s
        when: liner == "ptfe_film"
        is: >
          s = min(min(3500000 / p**0.81025, 6837121 / p**1.2263),
          min(24115273 / p**1.61789, min(32897507 / p**1.69947, 42052415 / p**1.75829)))
        unit: m
        basis: rebuilt

      - {id: &fv formula.speed-factor, when: liner == "elgoglide" and pm <= 50,
         is: "fv = 1.6228 / max(1.004243**(v * p**0.31876), 1.000295**(v * p))"}
      - {id: *fv, when: liner == "elgoglide" and pm > 50, is: fv = 1.6228 / 1.000295**(v * p)}
      - {id: *fv, when: liner == "ptfe_composite", is: fv = 2.1048 * 2.255**(-v * 1.0399**p / 236.89)}
      - {id: *fv, when: liner == "ptfe_film", is: fv = 2.1048 * 2.255**(-v * 1.0305**p / 109.771)}
      - {shown: false, is: liner_speed_factor = low(fv)}

      - {shown: false, when: liner == "elgoglide" and min_temperature_c >= -20, is: f2 = 1}
      - {shown: false, when: liner == "ptfe_composite" and t <= 95 or liner == "ptfe_film" and t <= 100, is: f2 = 1}
      - {id: &f2 formula.temperature-factor, when: liner == "elgoglide" and min_temperature_c < -20, is: f2 = 0.7,
         note: It holds below −20 °C.}
      - {id: *f2, when: liner == "ptfe_composite" and t > 95, is: f2 = 163341 / t**2.64}
      - {id: *f2, when: liner == "ptfe_film" and t > 100, is: f2 = 1.5 - 0.005 * t}

      # n / 60 is the load's frequency in Hz. A load that travels round counts as alternating.
      - {shown: false, when: not varying_load, is: [fHz = 1, f5 = 1]}
      - {shown: false, when: 'varying_load and load_type in ["alternating", "rotating"]', is: f5 = 1}
      - {shown: false, when: 'varying_load and load_type not in ["alternating", "rotating"]', is: f5 = 1.4}
      - {id: &fHz formula.load-frequency, when: varying_load and liner == "elgoglide", is: fHz = 0.5442 / 1.0171**(n / 60 * p)}
      - {id: *fHz, when: varying_load and liner == "ptfe_composite", is: "fHz = max(0, 0.433 - n / 60 * p**1.25 / 447.15)"}
      - {id: *fHz, when: varying_load and liner == "ptfe_film", is: "fHz = max(0, 0.433 - n / 60 * p**1.6 / 790.5)"}

      - {id: formula.swing-factor, when: liner == "elgoglide", is: f6 = 0.7579 * 1.0093**β}
      - {id: formula.roughness-factor, when: surface == "bore", is: "fR = 1.357 * 0.737**max(1, Rz)", source: &bush {ina238: p. 72}}

      - id: formula.wear-life
        when: liner != "elgoglide"
        is:
          - L = 14 * f2 * fv * s * f / u * fHz * f5
          - &hours Lh = L / (60 * f)
        unit: [cycles, h]

      - id: formula.wear-life
        when: liner == "elgoglide" and surface == "sphere"
        is: [L = 14 * f2 * fv * s * f / (u * f6) * fHz * f5, *hours]
        unit: [cycles, h]

      - id: formula.wear-life
        when: liner == "elgoglide" and surface == "bore"
        is: [L = 10 * f2 * fR * fv * s * f / (u * f6) * fHz * f5, *hours]
        unit: [cycles, h]
        source: *bush

rules:
  - id: ina.life.varying-load
    when: guide == "ina_dry" and (changing_load or shock_loaded)
    set: {varying_load: true}
    source: {ina238: pp. 25 and 65}

  - id: ina.life.speed-factor-range
    topic: speed
    when: guide == "ina_dry" and known(liner_speed_factor)
    require: liner_speed_factor >= ina_least_speed_factor(liner)
    verdict: review
    say: Load and speed together give fv = {value}, against the {limit} below which no life is rated.
