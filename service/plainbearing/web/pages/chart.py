"""Life against load for the leading parts, as coordinates on logarithmic axes."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar

from plainbearing.api.service import Service
from plainbearing.domain.answers import Evaluation
from plainbearing.domain.duty import QUANTITIES, Duty, Running
from plainbearing.domain.errors import InvalidInputError
from plainbearing.domain.order import Order
from plainbearing.domain.result import OPEN_UPWARDS_H, Life
from plainbearing.domain.units import INCH_UNITS, is_converted
from plainbearing.sheets.requests import Request
from plainbearing.web.pages import labels

WIDTH, HEIGHT = 640, 300
LEFT, RIGHT, TOP, BOTTOM = 56, 628, 10, 258
_MOST_CURVES = 4
_FACTORS = [4 ** (step / 8) for step in range(-8, 9)]  # a quarter of the load to four times it
_LOADS = ("radial_load_n", "axial_load_n", "tilting_moment_nm", "peak_load_n", "min_radial_load_n")
_DECADES_SHOWN = 2  # to either side of the lives at the duty's load
_ROUND_LOADS = [digit * 10.0**power for power in range(-7, 11) for digit in (1, 2, 5)]

Loaded = TypeVar("Loaded", bound=Running)
Evaluate = Callable[[Duty, str], Evaluation]
Lives = dict[float, Life]  # by the factor on the loads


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


class _LifeAxis(NamedTuple):
    """The powers of ten, in hours, at the bottom and the top."""

    least: int
    most: int

    def y(self, hours: float) -> float:
        share = (math.log10(hours) - self.least) / (self.most - self.least)
        return round(BOTTOM - (BOTTOM - TOP) * share, 1)


def life_chart(
    service: Service, asked: Request, numbers: Sequence[str], with_equals: bool = False
) -> Chart | None:
    """Return the chart for the first of these parts or sets, or None if none has a life.

    A part with the same life as an earlier one would hide it, and is drawn only `with_equals`.
    """
    duty: Duty = asked["duty"]
    runs = (duty, *duty.load_cases)
    loads = {name: max(getattr(run, name) or 0 for run in runs) for name in _LOADS}
    field = next((name for name, load in loads.items() if load), None)
    # A site's rules may read the customer, and a token that is bound to one decides which.
    customer = service.customer or (asked["order"] or {}).get("customer", "")
    evaluate = partial(service.adviser().evaluate, detail="none", order=Order(customer=customer))
    lives = _lives_by_part(evaluate, duty, numbers, with_equals) if field else {}
    if not (field and lives):
        return None
    required = _required_hours(duty, next(iter(lives.values()))[1])
    axis = _life_axis(list(lives.values()), required)
    unit = QUANTITIES[field].unit
    load = loads[field] * INCH_UNITS[unit].scale if is_converted(unit) else loads[field]
    return Chart(
        [_curve(number, own, axis) for number, own in lives.items()],
        x_ticks=[
            (_x(tick / load), _short(tick))
            for tick in _ROUND_LOADS
            if _FACTORS[0] <= tick / load <= _FACTORS[-1]
        ],
        y_ticks=[
            (axis.y(10.0**power), _short(10.0**power)) for power in range(axis.least, axis.most + 1)
        ],
        duty_x=_x(1),
        required_y=axis.y(required) if required else None,
        x_label=f"{labels.label(field)}, {labels.unit(field)}",
    )


def _lives_by_part(
    evaluate: Evaluate, duty: Duty, numbers: Sequence[str], with_equals: bool
) -> dict[str, Lives]:
    # With no life required, a curve goes on below the line of the required life.
    free = replace(duty, required_life_h=None, required_cycles=None, required_life_years=None)
    lives: dict[str, Lives] = {}
    for number in numbers:
        life = evaluate(free, number).result.life
        if not (life and life.hours):
            continue
        if with_equals or all(life.hours != earlier[1].hours for earlier in lives.values()):
            lives[number] = dict(_lives(evaluate, free, number))
        if len(lives) == _MOST_CURVES:
            break
    return lives


def _lives(evaluate: Evaluate, duty: Duty, number: str) -> Iterator[tuple[float, Life]]:
    """Yield each factor on the loads with its life. A curve ends where a limit rejects the part."""
    for factor in _FACTORS:
        cases = [_scaled(case, factor) for case in duty.load_cases]
        scaled = replace(_scaled(duty, factor), load_cases=cases)
        with suppress(InvalidInputError):  # a load scaled past what a duty may have
            result = evaluate(scaled, number).result
            if result.life and result.life.hours and (result.verdict != "rejected" or factor == 1):
                yield factor, result.life


def _life_axis(curves: list[Lives], required_h: float) -> _LifeAxis:
    must_show = [lives[1].hours for lives in curves]
    if required_h:
        must_show.append(required_h)
    every = [life for lives in curves for life in lives.values()]
    lowest = min(*must_show, *(life.hours for life in every))
    highest = max(*must_show, *map(_high_end, every))
    lowest = max(lowest, min(must_show) / 10**_DECADES_SHOWN)
    highest = min(highest, max(must_show) * 10**_DECADES_SHOWN)
    return _LifeAxis(math.floor(math.log10(lowest)), math.floor(math.log10(highest)) + 1)


def _curve(number: str, lives: Lives, axis: _LifeAxis) -> Curve:
    lows = [f"{_x(factor)},{axis.y(life.hours)}" for factor, life in lives.items()]
    highs = [f"{_x(factor)},{axis.y(_high_end(life))}" for factor, life in lives.items()]
    return Curve(number, " ".join(lows), " ".join(lows + highs[::-1]), axis.y(lives[1].hours))


def _x(factor: float) -> float:
    share = math.log(factor / _FACTORS[0], _FACTORS[-1] / _FACTORS[0])
    return round(LEFT + (RIGHT - LEFT) * share, 1)


def _high_end(life: Life) -> float:
    """Return the hours at which a life's band ends in the chart.

    A life that is open upwards is drawn as its floor alone.
    """
    return life.hours if life.hours_high >= OPEN_UPWARDS_H else life.hours_high


def _scaled(running: Loaded, factor: float) -> Loaded:
    loads = {name: getattr(running, name) for name in _LOADS}
    return replace(running, **{name: load * factor for name, load in loads.items() if load})


def _required_hours(duty: Duty, life: Life) -> float:
    """Return the hours required, or 0. `life` gives the rates for cycles and years."""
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
    """Format a tick, as in 200 or 5k."""
    for size, suffix in ((1e9, "G"), (1e6, "M"), (1e3, "k")):
        if value >= size:
            return f"{value / size:g}{suffix}"
    return f"{value:g}"
