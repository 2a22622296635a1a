"""A figure that is only known to lie between two ends, and how well it is founded."""

from collections.abc import Callable
from itertools import product
from typing import Literal, NamedTuple

Basis = Literal["printed", "rebuilt", "caller", "assumed"]
_WEAKNESS: dict[Basis, int] = {"printed": 0, "rebuilt": 1, "caller": 2, "assumed": 3}


def weakest(*bases: Basis) -> Basis:
    return max(bases, key=_WEAKNESS.__getitem__)


class Band(NamedTuple):
    low: float
    high: float
    basis: Basis = "printed"


def as_band(value: float | Band) -> Band:
    return value if isinstance(value, Band) else Band(value, value)


def across(formula: Callable[..., float], *operands: float | Band) -> Band:
    """The band of a formula that only rises or only falls with each operand."""
    bands = [as_band(operand) for operand in operands]
    corners = [formula(*ends) for ends in product(*({band.low, band.high} for band in bands))]
    return Band(min(corners), max(corners), weakest(*(band.basis for band in bands)))


def break_even(passes: Callable[[float], bool], good: float, bad: float, steps: int = 24) -> float:
    """The value nearest to `bad` that still passes, given that `good` does."""
    for _ in range(steps):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good
