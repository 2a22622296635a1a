"""One life for a part, from the ratings of its surfaces in each load case."""

import math
from collections.abc import Sequence
from functools import reduce

from msgspec import Struct
from msgspec.structs import astuple

from plainbearing.domain.band import Band, lesser, weakest
from plainbearing.selection.rate import UNLIMITED, Run, scaled

_LEAST_KNOWN_FIRST = ("unknown", "bounded", "rated", "unlimited")


class Lifetime(Struct):
    """The life of a whole part, in running hours."""

    hours: Band
    wear: Band  # the life by wear alone
    limited_by: str  # "wear" or "fatigue"
    state: str  # as the fact life_state
    governing: Run  # the surface and the load case that use up most of it


def lifetime(runs: Sequence[Run], cases: int) -> Lifetime:
    """Return the life of a part from its runs, in a duty with this many load cases.

    Damage adds up over the cases. The first surface to fail, by wear or by fatigue, ends the life.
    """
    if len(runs) == 1 == cases:
        governing = runs[0]
        wear, fatigue, state = governing.wear, governing.fatigue, governing.state
    else:
        governing, wear, fatigue = _first_to_fail(_by_surface(runs), cases)
        state = min([run.state for run in runs], key=_LEAST_KNOWN_FIRST.index)
    if fatigue is UNLIMITED:
        return Lifetime(wear, wear, "wear", state, governing)
    limited_by = "fatigue" if fatigue.low < wear.low else "wear"
    return Lifetime(lesser(wear, fatigue), wear, limited_by, state, governing)


def _first_to_fail(surfaces: list[list[Run]], cases: int) -> tuple[Run, Band, Band]:
    """Return the run that governs, the life by wear and the life by fatigue."""
    wears = [_over_cases(own, cases, "wear") for own in surfaces]
    fatigues = [_over_cases(own, cases, "fatigue") for own in surfaces]
    wear, fatigue = reduce(lesser, wears), reduce(lesser, fatigues)
    mode, lives = ("fatigue", fatigues) if fatigue.low < wear.low else ("wear", wears)
    least = min(wear.low, fatigue.low)
    tied = [own for own, life in zip(surfaces, lives, strict=True) if life.low == least]
    first = max(tied, key=_highest_load) if len(tied) > 1 else tied[0]
    governing = max(
        first, key=lambda run: (_damage(run, run.summand(mode).low), run.specific_load_mpa)
    )
    return governing, wear, fatigue


def _highest_load(runs: Sequence[Run]) -> float:
    return max(run.specific_load_mpa for run in runs)


def _by_surface(runs: Sequence[Run]) -> list[list[Run]]:
    surfaces: dict[str, list[Run]] = {}
    for run in runs:
        surfaces.setdefault(run.surface, []).append(run)
    return list(surfaces.values())


def _over_cases(runs: Sequence[Run], cases: int, mode: str) -> Band:
    """Return one surface's life by "wear" or by "fatigue", over all the load cases."""
    if len(runs) == cases and (cases == 1 or len({getattr(run, mode) for run in runs}) == 1):
        alike: Band = getattr(runs[0], mode)
        return alike  # exactly, so that splitting a duty changes nothing
    lows, highs, bases = zip(*(astuple(run.summand(mode)) for run in runs), strict=True)
    damages = (sum(map(_damage, runs, lives)) for lives in (lows, highs))
    low, high = (1 / damage if damage else math.inf for damage in damages)
    off = allowance(runs, mode)
    return Band(max(0.0, low - off.high), max(0.0, high - off.low), weakest(*bases, off.basis))


def allowance(runs: Sequence[Run], mode: str) -> Band:
    """Return the hours that a method takes off a wear life once, however many cases there are."""
    allowances = (
        scaled(hours, run.life_factor)
        for run in runs
        if mode == "wear" and (hours := run.facts.get("wear_allowance_h"))
    )
    return max(allowances, default=Band(0.0, 0.0))


def _damage(run: Run, hours: float) -> float:
    """Return the share of the life that this run uses up in one running hour of the whole duty."""
    return run.case.share / hours if hours else math.inf
