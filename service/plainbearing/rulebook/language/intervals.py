"""Arithmetic on bands. Each result holds every value that its operands could give.

A result has the weakest basis of its operands. A sum that has no value raises ValueError or
ArithmeticError.
"""

import heapq
import math
from collections.abc import Callable, Sequence

from plainbearing.domain.band import Band, Basis, weakest

_MOST_SPLITS = 60  # for each end of a formula that uses a band twice
_CLOSE_ENOUGH = 1e-9


def exactly(number: float) -> Band:
    """Return a plain number as a band of no width. Raises TypeError if it is None."""
    return Band(+number, number)


def with_basis(band: Band, basis: Basis) -> Band:
    """Return the band, with a basis no stronger than `basis`."""
    return Band(band.low, band.high, weakest(band.basis, basis))


def add(a: Band, b: Band) -> Band:
    return _band(a.low + b.low, a.high + b.high, a, b)


def subtract(a: Band, b: Band) -> Band:
    return _band(a.low - b.high, a.high - b.low, a, b)


def multiply(a: Band, b: Band) -> Band:
    if a.low >= 0 and b.low >= 0:
        return _band(a.low * b.low, a.high * b.high, a, b)
    return _around([x * y for x in (a.low, a.high) for y in (b.low, b.high)], a, b)


def divide(a: Band, b: Band) -> Band:
    """Return the band of a / b. Raises ZeroDivisionError if b could be zero."""
    if b.low <= 0 <= b.high:
        raise ZeroDivisionError
    if a.low >= 0 and b.low > 0:
        return _band(a.low / b.high, a.high / b.low, a, b)
    return _around([x / y for x in (a.low, a.high) for y in (b.low, b.high)], a, b)


def quotient_or_unlimited(a: float, b: float) -> float:
    """Divide, and give infinity for a positive number over zero."""
    return math.inf if b == 0.0 < a else a / b


def divide_or_unlimited(a: Band, b: Band) -> Band:
    """Divide, and give an open upper end where the divisor may be zero."""
    if b.low == 0 < a.low:
        return _band(quotient_or_unlimited(a.low, b.high), math.inf, a, b)
    return divide(a, b)


def power(base: Band, exponent: Band) -> Band:
    """Return the band of base ** exponent. Raises ValueError for a root of a negative number."""
    if base.low < 0 and exponent.low != exponent.high:
        raise ValueError("a root of a negative number")
    bases = [base.low, base.high]
    if base.low < 0 < base.high:
        bases.append(0.0)
    corners = [math.pow(x, y) for x in bases for y in (exponent.low, exponent.high)]
    return _around(corners, base, exponent)


def negate(a: Band) -> Band:
    return Band(-a.high, -a.low, a.basis)


def absolute(a: Band) -> Band:
    return Band(max(a.low, -a.high, 0.0), max(-a.low, a.high), a.basis)


def rising(function: Callable[..., float], *bands: Band) -> Band:
    """Apply a function that only rises with each of its one or two arguments."""
    low = function(*[band.low for band in bands])
    high = function(*[band.high for band in bands])
    return _band(low, high, bands[0], bands[-1])


def smaller(a: float, b: float) -> float:
    """Return the smaller number. Unlike min(), this does not hide a NaN."""
    if a <= b:
        return a
    return b if b < a else math.nan


def larger(a: float, b: float) -> float:
    """Return the larger number. Unlike max(), this does not hide a NaN."""
    if a >= b:
        return a
    return b if b > a else math.nan


def tightened(formula: Callable[..., Band], *bands: Band) -> Band:
    """Return the range of a formula that uses these bands more than once.

    Worked straight through, x - x would be as wide as if the two were unrelated. Halving the bands
    where an end lies closes in on the true range, and always from outside it.
    """
    whole = formula(*bands)
    is_exact = all(band.low == band.high for band in bands)
    if is_exact or not all(math.isfinite(band.high - band.low) for band in bands):
        return whole
    highest = -_lowest(lambda *box: negate(formula(*box)), bands)
    return Band(_lowest(formula, bands), highest, whole.basis)


def _lowest(formula: Callable[..., Band], whole: Sequence[Band]) -> float:
    """Branch and bound: keep splitting the box of arguments that has the lowest bound."""
    boxes = [(formula(*whole).low, tuple(whole))]
    reached = math.inf
    for _ in range(_MOST_SPLITS):
        bound, box = boxes[0]
        for corner in ([band.low for band in box], [band.high for band in box]):
            reached = min(reached, formula(*map(exactly, corner)).low)
        if not reached - bound > _CLOSE_ENOUGH * abs(reached):
            break
        shares = [
            (part.high - part.low) / (band.high - band.low or 1)
            for part, band in zip(box, whole, strict=True)
        ]
        widest = shares.index(max(shares))
        low, high = box[widest].low, box[widest].high
        heapq.heappop(boxes)
        for half in (Band(low, (low + high) / 2), Band((low + high) / 2, high)):
            piece = (*box[:widest], half, *box[widest + 1 :])
            heapq.heappush(boxes, (formula(*piece).low, piece))
    return boxes[0][0]


def _band(low: float, high: float, a: Band, b: Band) -> Band:
    if not low <= high:  # as when either is NaN
        raise ValueError("no number")
    return Band(low, high, a.basis if a.basis == b.basis else weakest(a.basis, b.basis))


def _around(values: list[float], a: Band, b: Band) -> Band:
    if any(map(math.isnan, values)):
        raise ValueError("no number")
    return _band(min(values), max(values), a, b)
