"""Arithmetic on ranges. Each result holds every value that its operands could give."""

import heapq
import math
from collections.abc import Callable, Sequence

Range = tuple[float, float]

_MOST_SPLITS = 60  # for each end of a formula that uses a band twice
_CLOSE_ENOUGH = 1e-9


def add(a: Range, b: Range) -> Range:
    return a[0] + b[0], a[1] + b[1]


def subtract(a: Range, b: Range) -> Range:
    return a[0] - b[1], a[1] - b[0]


def multiply(a: Range, b: Range) -> Range:
    return _around([x * y for x in a for y in b])


def divide(a: Range, b: Range) -> Range:
    if b[0] <= 0 <= b[1]:
        raise ZeroDivisionError
    return _around([x / y for x in a for y in b])


def quotient_or_unlimited(a: float, b: float) -> float:
    return math.inf if b == 0.0 < a else a / b


def divide_or_unlimited(a: Range, b: Range) -> Range:
    return (quotient_or_unlimited(a[0], b[1]), math.inf) if b[0] == 0 < a[0] else divide(a, b)


def power(base: Range, exponent: Range) -> Range:
    if base[0] >= 0 and exponent[0] == exponent[1] > 0:
        return math.pow(base[0], exponent[0]), math.pow(base[1], exponent[0])
    if base[0] < 0 and exponent[0] != exponent[1]:
        raise ValueError("a root of a negative number")
    bases = (*base, 0.0) if base[0] < 0 < base[1] else base
    return _around([math.pow(x, y) for x in bases for y in exponent])


def negate(a: Range) -> Range:
    return -a[1], -a[0]


def size(a: Range) -> Range:
    return max(a[0], -a[1], 0.0), max(-a[0], a[1])


def rising(function: Callable[..., float]) -> Callable[..., Range]:
    """Of a function that only rises with each of its one or two arguments."""
    return lambda *ranges: tuple(map(function, *ranges))


def smaller(a: float, b: float) -> float:
    """Unlike min(), it does not hide a figure that is no number."""
    return a if a <= b else b if b < a else math.nan


def larger(a: float, b: float) -> float:
    return a if a >= b else b if b > a else math.nan


def tightened(formula: Callable[..., Range], *bands: Range) -> Range:
    """The range of a formula that uses these bands more than once.

    Worked straight through, x - x would be as wide as if the two were strangers. Halving the bands
    where an end lies closes in on the true range, and always from outside it.
    """
    if not all(math.isfinite(end) for band in bands for end in band):
        return formula(*bands)
    return _lowest(formula, bands), -_lowest(lambda *box: negate(formula(*box)), bands)


def _lowest(formula: Callable[..., Range], whole: Sequence[Range]) -> float:
    boxes, reached = [(formula(*whole)[0], tuple(whole))], math.inf
    for _ in range(_MOST_SPLITS):
        bound, box = boxes[0]
        for corner in zip(*box, strict=True):
            reached = min(reached, formula(*zip(corner, corner, strict=True))[0])
        if not reached - bound > _CLOSE_ENOUGH * abs(reached):
            break
        shares = [(b - a) / (d - c or 1) for (a, b), (c, d) in zip(box, whole, strict=True)]
        low, high = box[widest := shares.index(max(shares))]
        heapq.heappop(boxes)
        for half in ((low, (low + high) / 2), ((low + high) / 2, high)):
            piece = (*box[:widest], half, *box[widest + 1 :])
            heapq.heappush(boxes, (formula(*piece)[0], piece))
    return boxes[0][0]


def _around(values: list[float]) -> Range:
    if any(map(math.isnan, values)):
        raise ValueError("no number")
    return min(values), max(values)
