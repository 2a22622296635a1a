"""Rates one surface in one load case: feeds the rules' factors to the life formulas.

Each formula runs twice, at the worse and at the better end of every band. Facts whose names begin
with an underscore are the working, kept for the trail.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from plainbearing.domain.band import Band, weakest
from plainbearing.life import fiber, metal_polymer, spherical
from plainbearing.rulebook.facts import Facts
from plainbearing.rulebook.statement import Entry
from plainbearing.selection import working

UNLIMITED = Band(math.inf, math.inf)
UNKNOWN = Band(0, math.inf, "assumed")


class Method(NamedTuple):
    hours: Callable[[Facts, list[Entry]], tuple[float, float]]
    factors: tuple[str, ...]  # the bands that it takes from the rules
    figures: tuple[str, ...]  # the plain numbers


class Rating(NamedTuple):
    wear: Band  # in hours
    fatigue: Band
    state: str  # as the fact life_state


def rate(facts: Facts, trail: list[Entry]) -> Rating:
    if facts["motion"] == "static" or facts["full_film"]:
        wear, state = UNLIMITED, "unlimited"
    else:
        wear, state = wear_life(facts, trail)
    fatigue = UNLIMITED
    for counted, rate_per_min, statement in working.FATIGUE_LIVES:
        if (cycles := facts[counted]) and (per_hour := 60 * facts[rate_per_min]):
            facts[f"_{counted}"] = hours = Band(
                cycles.low / per_hour, cycles.high / per_hour, cycles.basis
            )
            trail.append((statement, "info", facts))
            fatigue = min(fatigue, hours)
            state = "rated" if state == "unlimited" else state
    return Rating(wear, fatigue, state)


def wear_life(facts: Facts, trail: list[Entry]) -> tuple[Band, str]:
    method = METHODS.get(facts["life_method"])
    if method is None or facts["mixed_film"] or not all(map(facts.get, method.figures)):
        return UNKNOWN, "unknown"
    if method.hours is _ptfe_sphere and facts["direction_factor"]:
        _distance_needed(facts, trail)
    factors = [facts[name] for name in method.factors]
    if None in factors or min(factors).low < 0:
        return UNKNOWN, "unknown"
    low, high = method.hours(facts, trail)
    facts["_wear"] = wear = Band(low, high, weakest(*{factor.basis for factor in factors}))
    # Past the end of a falling table, a factor runs from zero to the last value.
    ended = low == 0 and any(
        f.low == 0 < f.high
        for n, f in zip(method.factors, factors, strict=True)
        if n not in SHORTENING
    )
    return wear, "bounded" if ended else "rated"


def _ends(*factors: Band) -> tuple[float, float]:
    """Their product, at its low and its high end."""
    low = high = 1.0
    for factor in factors:
        low *= factor.low
        high *= factor.high
    return low, high


def _metal_polymer(facts: Facts, trail: list[Entry]) -> tuple[float, float]:
    bands = facts["temperature_factor"], facts["shaft_factor"], facts["size_factor"]
    constant, correction, sizing = (
        facts["wear_constant"],
        facts["life_correction_h"],
        facts["sizing_factor"],
    )
    facts["_high_load"] = high_load = metal_polymer.high_load_factor(
        facts["specific_load_mpa"], facts["load_limit_mpa"]
    )
    running = (
        facts["surface"],
        facts["force_n"],
        facts["mean_speed_rpm"],
        facts["land_mm"],
        high_load,
    )
    low, high = _ends(*bands)
    worst, best = (
        metal_polymer.modified_pu(*running, low),
        metal_polymer.modified_pu(*running, high),
    )
    facts["_pu"] = Band(best, worst, weakest(bands[0].basis, bands[1].basis, bands[2].basis))
    trail += (
        (working.HIGH_LOAD, "info", facts),
        (working.MODIFIED_PU[facts["surface"]], "info", facts),
        (working.WEAR_LIFE, "info", facts),
    )
    return (
        metal_polymer.wear_life(constant.low, worst, correction.high, sizing.low),
        metal_polymer.wear_life(constant.high, best, correction.low, sizing.high),
    )


def _slideway(facts: Facts, trail: list[Entry]) -> tuple[float, float]:
    length, force, speed = facts["land_mm"], facts["force_n"], facts["sliding_speed_m_s"]
    constant, correction, sizing = (
        facts["wear_constant"],
        facts["life_correction_h"],
        facts["sizing_factor"],
    )
    heat, shaft = facts["temperature_factor"], facts["shaft_factor"]
    low, high = _ends(heat, shaft)
    facts["_area"] = area = metal_polymer.slideway_area_factor(
        length, facts["_width"], force, facts["load_limit_mpa"]
    )
    facts["_pace"] = pace = Band(
        metal_polymer.slideway_speed_factor(constant.low, low, force, speed),
        metal_polymer.slideway_speed_factor(constant.high, high, force, speed),
        weakest(constant.basis, heat.basis, shaft.basis),
    )
    facts["_contact"] = contact = metal_polymer.slideway_contact_factor(length, facts["stroke_mm"])
    trail += ((statement, "info", facts) for statement in working.SLIDEWAY)
    return (
        metal_polymer.slideway_life(area * pace.low * contact, correction.high, sizing.low),
        metal_polymer.slideway_life(area * pace.high * contact, correction.low, sizing.high),
    )


def _fiber(facts: Facts, trail: list[Entry]) -> tuple[float, float]:
    load, limit, exponent = (
        facts["specific_load_mpa"],
        facts["load_limit_mpa"],
        facts["length_exponent"],
    )
    facts["_high_load"] = high_load = Band(
        fiber.high_load_factor(load, limit, exponent.high),
        fiber.high_load_factor(load, limit, exponent.low),
        exponent.basis,
    )
    low, high = _ends(
        facts["temperature_factor"],
        facts["shaft_factor"],
        facts["finish_factor"],
        facts["size_factor"],
    )
    life_factor, pv = facts["cyclic_life_factor"], facts["pv_mpa_m_s"]
    trail += ((working.FIBER_HIGH_LOAD, "info", facts), (working.FIBER_LIFE, "info", facts))
    return _in_hours(
        facts,
        fiber.cyclic_life(life_factor, pv, high_load.low, low),
        fiber.cyclic_life(life_factor, pv, high_load.high, high),
    )


def _steel_sphere(facts: Facts, trail: list[Entry]) -> tuple[float, float]:
    low, high = _ends(facts["direction_factor"], facts["grease_factor"], facts["speed_factor"])
    running = (
        facts["sphere_diameter_mm"],
        facts["half_angle_deg"],
        facts["warm_capacity_n"],
        facts["force_n"],
    )
    trail.append((working.STEEL_SPHERE_LIFE, "info", facts))
    return _in_hours(
        facts, spherical.steel_life(low, *running), spherical.steel_life(high, *running)
    )


def _ptfe_sphere(facts: Facts, trail: list[Entry]) -> tuple[float, float]:
    direction, distance = facts["direction_factor"], facts["sliding_distance_m"]
    running = facts["cycle_rate_per_min"], 1000 * facts["sliding_speed_m_s"]
    trail.append((working.PTFE_SPHERE_LIFE, "info", facts))
    return _in_hours(
        facts,
        spherical.ptfe_life(direction.low, distance.low, *running),
        spherical.ptfe_life(direction.high, distance.high, *running),
    )


def _distance_needed(facts: Facts, trail: list[Entry]) -> None:
    """Formula 7 turned round, for someone who has the graph of S to hand."""
    rate_per_min = facts["cycle_rate_per_min"]
    facts["_hours"] = hours = (
        facts["required_hours"] * facts["_share"] if facts["required_hours"] else 1000.0
    )
    cycles_per_metre = spherical.ptfe_life(
        facts["direction_factor"].low, 1, rate_per_min, 1000 * facts["sliding_speed_m_s"]
    )
    if cycles_per_metre:
        facts["_distance"] = hours * 60 * rate_per_min / cycles_per_metre
        trail.append((working.DISTANCE_NEEDED, "info", facts))


def _in_hours(facts: Facts, low: float, high: float) -> tuple[float, float]:
    facts["_cycles"] = Band(low, high)
    per_hour = 60 * facts["cycle_rate_per_min"]
    return low / per_hour, high / per_hour


_METAL_POLYMER = (
    "temperature_factor",
    "shaft_factor",
    "wear_constant",
    "life_correction_h",
    "sizing_factor",
)
_LOADED = ("pv_mpa_m_s", "load_limit_mpa")
METHODS = {
    "metal_polymer": Method(
        _metal_polymer, (*_METAL_POLYMER, "size_factor"), (*_LOADED, "sliding_diameter_mm")
    ),
    "slideway": Method(_slideway, _METAL_POLYMER, _LOADED),
    "fiber": Method(
        _fiber,
        ("temperature_factor", "shaft_factor", "finish_factor", "size_factor", "length_exponent"),
        (*_LOADED, "cyclic_life_factor"),
    ),
    "steel_sphere": Method(
        _steel_sphere,
        ("direction_factor", "grease_factor", "speed_factor", "capacity_factor"),
        ("pv_mpa_m_s",),
    ),
    "ptfe_sphere": Method(
        _ptfe_sphere, ("direction_factor", "sliding_distance_m", "capacity_factor"), ("pv_mpa_m_s",)
    ),
}
SHORTENING = ("life_correction_h", "length_exponent")  # the larger, the less life
