# An example pack. Every figure, name and policy in it is made up: do not design to them.
format: 1

rules:
  # A rule of our own.
  - id: site.no-lead-in-water
    when: wet and lead == "present"
    verdict: reject
    say: We put no leaded bearing in water.
    source: Example policy 1

  # This one has a built-in rule's id, so it takes that rule's place.
  - id: temperature.max
    require: temperature_c <= max_temperature_c - 20
    verdict: reject
    say: "{value} °C against our limit of {limit} °C, which is 20 K under the maker's."
    source: Example policy 2

disable:
  - grease.not-recommended

tests:
  - name: DU is rejected in water
    part: 2020DU
    duty: &wet {motion: rotating, speed_rpm: 10, radial_load_n: 1000, lubrication: water}
    verdict: rejected
    steps: {site.no-lead-in-water: reject}
  - name: DP4-B is not
    part: 2020DP4B
    duty: *wet
    steps: {site.no-lead-in-water: absent}
  - name: GAR-MAX serves at 140 °C
    part: 202520GM
    duty: {motion: static, radial_load_n: 1000, temperature_c: 140}
    steps: {temperature.max: pass}
  - name: But not at 141 °C
    part: 202520GM
    duty: {motion: static, radial_load_n: 1000, temperature_c: 141}
    steps: {temperature.max: reject}
