"""A worse duty never earns a better verdict, nor a longer life, for any material.

The true exceptions, which docs/life.md explains:

- More speed, or a colder and so thicker oil, can build a film. A film always draws a caution on
  starts and stops, so a duty that loses it may lose that caution too.
- Against a sphere's axial load more radial load helps, so both are raised together.
- An alternating load spreads the grease in a sphere, and a rotating one spreads the wear of a
  bush. A fluctuating load does neither.
- A shaft can be too smooth, so the finishes tried begin at Ra 0.4.
- A duty can be too light or too slow for a maker's method, and a wider swing spreads the grease
  in Schaeffler's spheres and a rotating load's wear in SKF's bushes.
"""

from dataclasses import replace

import pytest
from trials import judged, trials

from plainbearing import Chemical
from plainbearing.domain.result import VERDICTS


def times(*names):
    def worsen(duty, pick):
        factors = sorted(pick.uniform(1, 2.5) ** 2 for _ in range(2))
        given = {name: value for name in names if (value := getattr(duty, name))}
        return [{name: value * each for name, value in given.items()} for each in (1, *factors)]

    return worsen


def through(name, *values):
    return lambda duty, pick: [{name: value} for value in values]


def peaks(duty, pick):
    load = duty.radial_load_n or duty.axial_load_n
    return [{"shock": False, "peak_load_n": load * factor} for factor in (1, 1.1, 3, 10)]


def stated_blows(duty, pick):
    load = duty.radial_load_n or duty.axial_load_n
    return [{"shock": True, "peak_load_n": load * factor} for factor in (1, 2, 25)]


def load_cycles(duty, pick):
    return [{"load_type": "fluctuating", "load_cycles_per_min": n} for n in (1, 50, 3000)]


def colder(duty, pick):
    return [{"temperature_c": 20, "min_temperature_c": each} for each in (20, -5, -60, -210)]


def chemical(name, *strengths):
    def worsen(duty, pick):
        added = [[], *([Chemical(name, strength)] for strength in strengths)]
        return [{"chemicals": [*duty.chemicals, *each]} for each in added]

    return worsen


WORSE = {
    "load": times("radial_load_n", "axial_load_n"),
    "axial load": times("axial_load_n"),
    "speed": times("speed_rpm", "cycles_per_min"),
    "swing": lambda duty, pick: [
        {"amplitude_deg": duty.amplitude_deg and duty.amplitude_deg * each} for each in (1, 2, 4)
    ],
    "stroke": times("stroke_mm"),
    "life": through("required_life_h", None, 100, 3000, 100_000),
    "heat": through("temperature_c", 25, 60, 105, 135, 155, 200, 260, 300),
    "cold": colder,
    "peak": peaks,
    "stated blows": stated_blows,
    "shock": through("shock", False, True),
    "machine": lambda duty, pick: [
        {"shock": False, "machine": name} for name in (None, "steer cylinder", "roller", "backhoe")
    ],
    "changing load": through("load_type", "steady", "fluctuating"),
    "load cycles": load_cycles,
    "continuous": through("intermittent", True, False),
    "tilt": through("misalignment_deg", 0, 0.05, 0.3, 0.6, 2, 20),
    "finish": through("shaft_roughness_um", 0.4, 0.6, 1.2, 2, 6),
    "hardness": through("shaft_hardness_hrc", 62, 52, 30),
    "shaft": through("shaft_material", "case-hardened steel", "mild steel", "zinc plated"),
    "cooling": through("housing_cooling", "average", "poor"),
    "housing": lambda duty, pick: [
        {"damp": True, "housing_material": name} for name in ("steel", "aluminium")
    ],
    "eye": through("housing_outside_diameter_mm", None, 2000, 200, 60, 1),
    "burnishing": through("burnishing_mm", 0, 0.025, 0.06, 0.2),
    "boring": through("boring_mm", 0, 0.1, 0.3, 0.6, 2),
    "damp": through("damp", False, True),
    "dirt": through("abrasive", False, True),
    "lead": through("lead_free", False, True),
    "acid": chemical("acetic acid", 2, 8, 50),
    "sea water": chemical("sea water", None),
}


EXCEPTIONS = {
    "lubrication.hydrodynamic",
    "ina.load.too-light",
    "ina.speed.too-slow",
    "skf.speed.quasi-static",
}


def is_excepted(result, name, duty):
    material = result.part.material
    spreads_wear = material.startswith("SKF") and duty.load_type == "rotating"
    if name == "swing" and (spreads_wear or material in ("INA-STEEL", "INA-BRONZE")):
        return True
    return any(step.id in EXCEPTIONS and step.outcome != "pass" for step in result.trail)


@pytest.fixture(scope="module")
def all_trials(selector):
    return list(trials(selector, seed=1, per_material=6))


@pytest.mark.parametrize("name", WORSE)
def test_a_worse_duty_never_gets_a_better_verdict_or_life(selector, all_trials, name):
    told_apart = 0
    for part, duty, pick in all_trials:
        changes = WORSE[name](duty, pick)
        results = [judged(selector, part, replace(duty, **each), "problems") for each in changes]
        results = [result for result in results if not is_excepted(result, name, duty)]
        verdicts = [VERDICTS.index(result.verdict) for result in results]
        lives = [round(result.life.hours, 3) for result in results if result.life]
        assert verdicts == sorted(verdicts), (part.part_number or part, duty, changes)
        assert lives == sorted(lives, reverse=True), (part.part_number or part, duty, changes)
        told_apart += len(set(verdicts)) > 1 or len(set(lives)) > 1
    assert told_apart
