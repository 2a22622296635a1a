# IKO's temperature limits, and what heat leaves of the dynamic capacity.
format: 1

facts:
  capacity_factor: {type: band, means: "ft: what heat leaves of a spherical bushing's dynamic capacity."}

tables:
  spherical_heat:
    source: IKO spherical bushings catalog, Table 10
    by: liner
    at: [90, 100, 120, 150, 180]
    between: next
    rows:
      steel: [1, 1, 1, 1, 0.7]
      ptfe_mesh: [1, 0.9, 0.75, 0.55]

rules:
  - id: temperature.spherical-min
    topic: temperature
    when: guide == "spherical"
    require: min_temperature_c >= min_service_temperature_c
    verdict: review
    say: "{value} °C at the coldest, against the {limit} °C at which IKO's table begins."
    source: IKO spherical bushings catalog, Table 10

  - id: temperature.sealed-max
    topic: temperature
    when: guide == "spherical" and sealed
    require: temperature_c <= 80
    verdict: reject
    say: "{value} °C against a maximum of {limit} °C for the seals."
    source: IKO spherical bushings catalog, Operating Temperature Range

  - id: temperature.sealed-min
    topic: temperature
    when: guide == "spherical" and sealed
    require: min_temperature_c >= -30
    verdict: reject
    say: "{value} °C at the coldest, against a minimum of {limit} °C for the seals."
    source: IKO spherical bushings catalog, Operating Temperature Range

  - id: temperature.spherical-factor
    when: guide == "spherical"
    set: {capacity_factor: "spherical_heat(liner, temperature_c)"}
    say: "{temperature_c} °C gives ft = {capacity_factor}."
