"""A figure that is only known to lie in a range, with the basis that it rests on."""

from collections.abc import Callable
from functools import lru_cache
from typing import Literal

from msgspec import Struct

Basis = Literal["printed", "rebuilt", "caller", "assumed"]
_WEAKEST_FIRST: tuple[Basis, ...] = ("assumed", "caller", "rebuilt", "printed")


@lru_cache(4096)
def weakest(*bases: Basis) -> Basis:
    """Return the least certain of the bases, which is the basis of a result that uses them all."""
    return min(bases, key=_WEAKEST_FIRST.index)


class Band(Struct, frozen=True, order=True, cache_hash=True, gc=False):
    """A range from `low` to `high`. A figure that is known exactly has both ends equal."""

    low: float
    high: float
    basis: Basis = "printed"


def as_band(value: float | Band) -> Band:
    """Return a band as it is, and a number as a band of no width."""
    return value if isinstance(value, Band) else Band(value, value)


def lesser(a: Band, b: Band) -> Band:
    """Return the range in which the smaller of two figures lies."""
    return Band(min(a.low, b.low), min(a.high, b.high), weakest(a.basis, b.basis))


def hull(*bands: Band) -> Band:
    """Return the narrowest band that holds all of these."""
    low = min(band.low for band in bands)
    high = max(band.high for band in bands)
    return Band(low, high, weakest(*(band.basis for band in bands)))


def break_even(passes: Callable[[float], bool], good: float, bad: float, steps: int = 24) -> float:
    """Bisect for the value nearest to `bad` that still passes, given that `good` does."""
    for _ in range(steps):
        middle = (good + bad) / 2
        if passes(middle):
            good = middle
        else:
            bad = middle
    return good
