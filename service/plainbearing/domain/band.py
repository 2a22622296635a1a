"""A figure that is only known to lie between two ends, and how well it is founded."""

from collections.abc import Callable
from typing import Literal, NamedTuple

Basis = Literal["printed", "rebuilt", "caller", "assumed"]
_WEAKEST_FIRST: tuple[Basis, ...] = ("assumed", "caller", "rebuilt", "printed")


def weakest(*bases: Basis) -> Basis:
    for basis in _WEAKEST_FIRST:
        if basis in bases:
            break
    return basis


class Band(NamedTuple):
    low: float
    high: float
    basis: Basis = "printed"


def as_band(value: float | Band) -> Band:
    return value if isinstance(value, Band) else Band(value, value)


def across(formula: Callable[[float, float], float], a: float | Band, b: float | Band) -> Band:
    """The band of a formula that only rises or only falls with each operand."""
    a_low, a_high, a_basis = a if isinstance(a, Band) else (a, a, _WEAKEST_FIRST[-1])
    b_low, b_high, b_basis = b if isinstance(b, Band) else (b, b, _WEAKEST_FIRST[-1])
    corners = (
        formula(a_low, b_low),
        formula(a_low, b_high),
        formula(a_high, b_low),
        formula(a_high, b_high),
    )
    return Band(min(corners), max(corners), weakest(a_basis, b_basis))


def break_even(passes: Callable[[float], bool], good: float, bad: float, steps: int = 24) -> float:
    """The value nearest to `bad` that still passes, given that `good` does."""
    for _ in range(steps):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good
