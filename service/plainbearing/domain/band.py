"""A figure that is only known to lie between two ends, and how well it is founded."""

from collections.abc import Callable
from functools import lru_cache
from typing import Literal, NamedTuple

from plainbearing.domain.tuples import maker_of

Basis = Literal["printed", "rebuilt", "caller", "assumed"]
_WEAKEST_FIRST: tuple[Basis, ...] = ("assumed", "caller", "rebuilt", "printed")


@lru_cache(4096)
def weakest(*bases: Basis) -> Basis:
    return min(bases, key=_WEAKEST_FIRST.index)


class Band(NamedTuple):
    low: float
    high: float
    basis: Basis = "printed"


new_band = maker_of(Band)


def as_band(value: float | Band) -> Band:
    return value if isinstance(value, Band) else new_band((value, value, "printed"))


def lesser(a: Band, b: Band) -> Band:
    return new_band((min(a.low, b.low), min(a.high, b.high), weakest(a.basis, b.basis)))


def hull(*bands: Band) -> Band:
    lows, highs, bases = zip(*bands, strict=True)
    return new_band((min(lows), max(highs), weakest(*bases)))


def break_even(passes: Callable[[float], bool], good: float, bad: float, steps: int = 24) -> float:
    """The value nearest to `bad` that still passes, given that `good` does."""
    for _ in range(steps):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good
