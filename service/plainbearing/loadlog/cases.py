"""Sorts a log into load cases: by kind of movement, and within each kind by level of load."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import ROUND_CEILING, Context
from itertools import count
from typing import Any

from plainbearing.domain.duty import LoadCase, LoadType, Motion
from plainbearing.domain.validation import MAX_LIST
from plainbearing.loadlog.loading import LoggedLoads
from plainbearing.loadlog.method import method
from plainbearing.loadlog.movement import TURN_DEG, Movement

_LEAST_SHARE_PERCENT = 1e-6
_FOUR_DIGITS_UP = Context(prec=4, rounding=ROUND_CEILING)
_NAMES = {"rotating": "turning", "oscillating": "swinging", "linear": "sliding", "static": "rest"}


@dataclass
class _Level:
    """The part of a class that runs at one level of load."""

    seconds: float = 0.0
    load_n: float = 0.0  # the highest that was seen
    axial_n: float = 0.0
    cycles: float = 0.0  # the load cycles whose top is here


@dataclass
class _Class:
    """Strokes of a like swing and speed, or all the rests."""

    motion: Motion
    travel: float = 0.0
    seconds: float = 0.0
    strokes: float = 0.0
    levels: dict[int, _Level] = field(default_factory=lambda: defaultdict(_Level))


def load_cases(movement: Movement, loading: LoggedLoads) -> list[LoadCase]:
    """Return the load cases, in the finest classes that a duty has room for."""
    for coarseness in count():
        cases = list(_cases(_classes(movement, loading, 1.5**coarseness), loading))
        if len(cases) <= MAX_LIST:
            break
    return [replace(case, name=f"{case.name} {number}") for number, case in enumerate(cases, 1)]


def rounded_up(value: float) -> float:
    """Round up to four digits, but not for what is only the error of floating point.

    >>> rounded_up(1234.1), rounded_up(0.1 + 0.2)
    (1235.0, 0.3)
    """
    return float(_FOUR_DIGITS_UP.create_decimal(f"{value:.7g}"))


def _classes(movement: Movement, loading: LoggedLoads, width: float) -> list[_Class]:
    """Sort every sample and load cycle into classes, `width` times as wide as the finest."""
    limits = method().thresholds
    level_count = math.ceil(limits.load_levels / width)
    sizes, top = loading.sizes, loading.top

    def add(to: _Class, index: int, seconds: float) -> _Level:
        """Add the interval that ends at a sample, at the higher of the loads at its ends."""
        before = max(index - 1, 0)
        load = min(max(sizes[before], sizes[index]), top)
        level = to.levels[math.ceil(load / top * level_count)]
        level.seconds += seconds
        level.load_n = max(level.load_n, load)
        if loading.axial:
            level.axial_n = max(level.axial_n, loading.axial[before], loading.axial[index])
        return level

    def rank(value: float, greatest: float, ratio: float) -> int:
        return int(math.log(greatest / value, ratio) / width)

    fastest = max((stroke.speed for stroke in movement.strokes), default=0.0)
    widest = max((stroke.swing for stroke in movement.strokes), default=0.0)
    classes: dict[tuple[str, int, int], _Class] = {}
    class_of_stroke = []
    for stroke in movement.strokes:
        swing = 0 if stroke.motion == "rotating" else rank(stroke.swing, widest, limits.swing_ratio)
        key = (stroke.motion, swing, rank(stroke.speed, fastest, limits.speed_ratio))
        own = classes.setdefault(key, _Class(stroke.motion))
        class_of_stroke.append(own)
        own.travel += stroke.travel
        own.seconds += stroke.seconds
        own.strokes += stroke.travel / stroke.swing
    for stroke, own in zip(movement.strokes, class_of_stroke, strict=True):
        for index in stroke.samples:
            if travel := movement.travel[index]:
                add(own, index, travel / own.travel * own.seconds)  # weighted by travel

    rests = _Class("static", seconds=sum(movement.rest_s))
    for index, seconds in enumerate(movement.rest_s):
        if seconds:
            add(rests, index, seconds)

    starts = [stroke.samples.start for stroke in movement.strokes]
    for cycle in loading.cycles:
        is_at_rest = movement.rest_s[cycle.top] > 0 or not starts
        own = rests if is_at_rest else class_of_stroke[max(0, bisect_right(starts, cycle.top) - 1)]
        add(own, cycle.top, 0.0).cycles += cycle.weight
    found = [classes[key] for key in sorted(classes)]
    return [*found, rests] if rests.seconds else found


def _cases(classes: list[_Class], loading: LoggedLoads) -> Iterator[LoadCase]:
    seconds = sum(own.seconds for own in classes)
    cycles_per_s = sum(cycle.weight for cycle in loading.cycles) / seconds
    least_load = method().thresholds.least_load_share * loading.top
    type_shares = _load_types(loading)
    for own in classes:
        for level in _uncrowded(own, cycles_per_s):
            fields = _movement_fields(own)
            fields[loading.field] = rounded_up(max(level.load_n, least_load))
            if level.axial_n:
                fields["axial_load_n"] = rounded_up(level.axial_n)
            if cycles_per_s:
                rate = max(level.cycles / level.seconds, cycles_per_s)
                fields["load_cycles_per_min"] = rounded_up(60 * rate)
            for load_type, share in type_shares.items():
                percent = float(f"{100 * share * level.seconds / seconds:.6g}")
                yield LoadCase(
                    name=_NAMES[own.motion],
                    share_percent=max(percent, _LEAST_SHARE_PERCENT),
                    motion=own.motion,
                    load_type=load_type,
                    **fields,
                )


def _load_types(loading: LoggedLoads) -> dict[LoadType, float]:
    """Return the share of the time under each type of load, by its share of the load cycles."""
    if not loading.cycles:
        return {"steady": 1.0}
    reversing = sum(cycle.weight for cycle in loading.cycles if cycle.reverses)
    share = reversing / sum(cycle.weight for cycle in loading.cycles)
    if share >= method().thresholds.alternating_share:
        return {"alternating": 1.0}
    return {"alternating": share, "fluctuating": 1 - share} if share else {"fluctuating": 1.0}


def _uncrowded(own: _Class, cycles_per_s: float) -> list[_Level]:
    """Return a class's levels from the top down, each with time enough for its load cycles.

    The tops of all the cycles may fall in a short time, which would read as a far higher frequency
    than the real one. So such a level takes time from the levels below it, which errs to safety.
    """
    levels = [own.levels[number] for number in sorted(own.levels, reverse=True)]
    own_rate = sum(level.cycles for level in levels) / own.seconds
    highest_rate = method().thresholds.cycle_crowding * max(cycles_per_s, own_rate)
    kept: list[_Level] = []
    for place, level in enumerate(levels):
        for lower in levels[place + 1 :] if level.cycles else ():
            taken = min(lower.seconds, level.cycles / highest_rate - level.seconds)
            if taken > 0:
                level.seconds += taken
                lower.seconds -= taken
                level.axial_n = max(level.axial_n, lower.axial_n)
        if level.seconds > 0:
            kept.append(level)
        elif kept:
            kept[-1].cycles += level.cycles
    return kept


def _movement_fields(own: _Class) -> dict[str, Any]:
    """Return the speed or the swing that gives a class's travel and its count of strokes."""
    if own.motion == "static":
        return {}
    if own.motion == "rotating":
        return {"speed_rpm": rounded_up(60 * own.travel / TURN_DEG / own.seconds)}
    return {
        "stroke_mm" if own.motion == "linear" else "swing_deg": rounded_up(
            own.travel / own.strokes
        ),
        "cycles_per_min": rounded_up(60 * own.strokes / 2 / own.seconds),
    }
