"""Life against load for the leading parts, as coordinates on logarithmic axes."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, TypeVar

from plainbearing.advice.adviser import Adviser
from plainbearing.api.display import label_of
from plainbearing.domain.duty import QUANTITIES, Duty, Running
from plainbearing.domain.errors import InvalidInputError
from plainbearing.domain.result import OPEN_UPWARDS_H, Life

WIDTH, HEIGHT = 640, 300
LEFT, RIGHT, TOP, BOTTOM = 56, 628, 10, 258
_MOST_CURVES = 4
_FACTORS = [4 ** (step / 8) for step in range(-8, 9)]  # a quarter of the load to four times it
_LOADS = ("radial_load_n", "axial_load_n", "tilting_moment_nm", "peak_load_n", "min_radial_load_n")
_DECADES_SHOWN = 2  # to either side of the lives at the duty's load

Loaded = TypeVar("Loaded", bound=Running)


class Curve(NamedTuple):
    name: str
    line: str  # SVG points, along the low end
    band: str
    duty_y: float


class Chart(NamedTuple):
    curves: list[Curve]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    duty_x: float
    required_y: float | None
    x_label: str


def life_chart(
    adviser: Adviser, duty: Duty, part_numbers: Sequence[str], with_twins: bool = False
) -> Chart | None:
    """Of parts or sets. A twin has the life of an earlier one, and would lie on top of it."""
    runs = (duty, *duty.load_cases)
    loads = {name: max(getattr(run, name) or 0 for run in runs) for name in _LOADS}
    if not (along := next(filter(loads.get, loads), None)):
        return None
    free = replace(duty, required_life_h=None, required_cycles=None, required_life_years=None)
    lives: dict[str, dict[float, Life]] = {}
    for number in part_numbers:
        life = adviser.evaluate(free, number, detail="none").result.life
        if (
            life
            and life.hours
            and (with_twins or all(life.hours != each[1].hours for each in lives.values()))
        ):
            lives[number] = dict(_lives(adviser, free, number))
        if len(lives) == _MOST_CURVES:
            break
    if not lives:
        return None
    required = _required_hours(duty, next(iter(lives.values()))[1])
    load = loads[along]
    anchors = [curve[1].hours for curve in lives.values()] + [required] * bool(required)
    hours = [
        end
        for curve in lives.values()
        for life in curve.values()
        for end in (life.hours, _high_end(life))
    ] + anchors
    least = math.floor(math.log10(max(min(hours), min(anchors) / 10**_DECADES_SHOWN)))
    most = math.floor(math.log10(min(max(hours), max(anchors) * 10**_DECADES_SHOWN))) + 1

    def x(factor: float) -> float:
        return round(
            LEFT + (RIGHT - LEFT) * math.log(factor / _FACTORS[0], _FACTORS[-1] / _FACTORS[0]), 1
        )

    def y(life: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (math.log10(life) - least) / (most - least), 1)

    curves = []
    for number, curve in lives.items():
        lows = [f"{x(factor)},{y(life.hours)}" for factor, life in curve.items()]
        highs = [f"{x(factor)},{y(_high_end(life))}" for factor, life in curve.items()]
        curves.append(
            Curve(number, " ".join(lows), " ".join(lows + highs[::-1]), y(curve[1].hours))
        )
    rounds = [digit * 10.0**power for power in range(-7, 11) for digit in (1, 2, 5)]
    x_ticks = [
        (x(each / load), _short(each))
        for each in rounds
        if _FACTORS[0] <= each / load <= _FACTORS[-1]
    ]
    y_ticks = [(y(10.0**power), _short(10.0**power)) for power in range(least, most + 1)]
    x_label = f"{label_of(along)}, {QUANTITIES[along].unit}"
    return Chart(curves, x_ticks, y_ticks, x(1), y(required) if required else None, x_label)


def _lives(adviser: Adviser, duty: Duty, number: str) -> Iterator[tuple[float, Life]]:
    """A curve ends where a limit rejects the part."""
    for factor in _FACTORS:
        scaled = replace(
            _scaled(duty, factor), load_cases=[_scaled(case, factor) for case in duty.load_cases]
        )
        with suppress(InvalidInputError):  # a load scaled past what a duty may have
            result = adviser.evaluate(scaled, number, detail="none").result
            if result.life and result.life.hours and (result.verdict != "rejected" or factor == 1):
                yield factor, result.life


def _high_end(life: Life) -> float:
    """A life that is open upwards is drawn as its floor alone."""
    return life.hours if life.hours_high >= OPEN_UPWARDS_H else life.hours_high


def _scaled(running: Loaded, factor: float) -> Loaded:
    return replace(
        running, **{name: load * factor for name in _LOADS if (load := getattr(running, name))}
    )


def _required_hours(duty: Duty, life: Life) -> float:
    """The life gives the rates at which cycles and years turn into hours."""
    wanted = (
        (duty.required_life_h, life.hours),
        (duty.required_cycles, life.cycles),
        (duty.required_life_years, life.years),
    )
    return max(
        (required * life.hours / given for required, given in wanted if required and given),
        default=0,
    )


def _short(value: float) -> str:
    return next(
        (
            f"{value / size:g}{suffix}"
            for size, suffix in ((1e9, "G"), (1e6, "M"), (1e3, "k"))
            if value >= size
        ),
        f"{value:g}",
    )
