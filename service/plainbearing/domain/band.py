"""A figure that is only known to lie between two ends, and how well it is founded."""

from collections.abc import Callable
from functools import lru_cache
from typing import Literal

from msgspec import Struct

Basis = Literal["printed", "rebuilt", "caller", "assumed"]
_WEAKEST_FIRST: tuple[Basis, ...] = ("assumed", "caller", "rebuilt", "printed")


@lru_cache(4096)
def weakest(*bases: Basis) -> Basis:
    return min(bases, key=_WEAKEST_FIRST.index)


class Band(Struct, frozen=True, order=True, cache_hash=True, gc=False):
    low: float
    high: float
    basis: Basis = "printed"


def as_band(value: float | Band) -> Band:
    return value if isinstance(value, Band) else Band(value, value)


def lesser(a: Band, b: Band) -> Band:
    low, high = a.low if a.low < b.low else b.low, a.high if a.high < b.high else b.high
    return Band(low, high, a.basis if a.basis is b.basis else weakest(a.basis, b.basis))


def hull(*bands: Band) -> Band:
    low, high = min(each.low for each in bands), max(each.high for each in bands)
    return Band(low, high, weakest(*(each.basis for each in bands)))


def break_even(passes: Callable[[float], bool], good: float, bad: float, steps: int = 24) -> float:
    """The value nearest to `bad` that still passes, given that `good` does."""
    for _ in range(steps):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good
