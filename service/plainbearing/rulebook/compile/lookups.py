"""Tables and curves. They are read in Python, and the rules judge what comes out."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any

from plainbearing.domain.band import Band, Basis, as_band, hull, weakest
from plainbearing.domain.formatting import unknown
from plainbearing.rulebook.compile.formula import Formula
from plainbearing.rulebook.language.expressions import RuleError, Scope, parse
from plainbearing.rulebook.language.facts import Fact, Stage
from plainbearing.rulebook.language.schema import CurveSpec, FoundedValue, TableSpec, Tail

Reader = Callable[..., Band | None]

_TAIL_SCOPE = Scope({"x": Fact("band", Stage.DUTY, "The curve's argument.")})


def readers_of(spec: CurveSpec | TableSpec, facts: Mapping[str, Fact]) -> tuple[Reader, Reader]:
    """Return two functions that read a table or curve: at a plain number, and over a band."""
    if isinstance(spec, CurveSpec):
        curve = _Curve({x: _band(cell, spec.basis) for x, cell in spec.points.items()}, spec)
        return curve.at, curve.over
    keys = Scope(facts).fact(spec.by).words
    for word in spec.rows:
        if word not in keys:
            raise RuleError(unknown(spec.by, word, keys))
    if spec.at is None:
        cells = {word: _band(cell, spec.basis) for word, cell in spec.rows.items()}
        return cells.get, cells.get
    _check_rising(spec.at)
    curves = {}
    for word, row in spec.founded_rows().items():
        if not isinstance(row.value, list) or not 0 < len(row.value) <= len(spec.at):
            raise RuleError(f"the row {word!r} needs a list of 1 to {len(spec.at)} numbers")
        curves[word] = _Curve(
            {x: _band(y, row.basis) for x, y in zip(spec.at, row.value, strict=False)}, spec
        )
    return (
        lambda word, x: curves[word].at(x) if word in curves else None,
        lambda word, band: curves[word].over(band) if word in curves else None,
    )


def _band(cell: Any, basis: Basis) -> Band:
    if isinstance(cell, FoundedValue):
        cell, basis = cell.value, cell.basis
    ends = cell if isinstance(cell, list) else [cell, cell]
    if len(ends) != 2 or ends[0] > ends[1]:
        raise RuleError(f"{cell} is not a band; write [low, high]")
    if ends[0] < 0:  # a slip of sign in a factor would turn a life upside down
        raise RuleError(f"{ends[0]:g} is below zero; list its size, and subtract it in the rule")
    return Band(ends[0], ends[1], basis)


def _check_rising(xs: list[float]) -> None:
    for before, after in pairwise(xs):
        if after <= before:
            raise RuleError(f"{after:g} follows {before:g}; put the points in rising order")


class _Curve:
    def __init__(self, points: Mapping[float, Band], spec: CurveSpec | TableSpec) -> None:
        self._xs, self._ys, self._between = list(points), list(points.values()), spec.between
        _check_rising(self._xs)
        if spec.between == "logarithmic" and any(min(x, y.low) <= 0 for x, y in points.items()):
            raise RuleError("is logarithmic, so all of its figures must be above zero")
        self._below = _tail(spec.below) if spec.below else lambda _: self._ys[0]
        fallen = Band(0, self._ys[-1].high, "assumed") if points and spec.above == "falls" else None
        self._above = _tail(spec.above) if isinstance(spec.above, Tail) else lambda _: fallen
        self.at = lru_cache(32)(self._at)  # the parts of one request ask for the same few points

    def over(self, band: Band) -> Band | None:
        """Return the range of readings over a band. Its extremes lie at the ends or on a point."""
        xs, low, high = self._xs, band.low, band.high
        if low == high and band.basis == "printed":
            return self.at(low)
        readings = [self.at(x) for x in (low, high, *(x for x in xs if low < x < high))]
        if xs and low < xs[0]:
            readings.append(self._below(Band(low, min(high, xs[0]))))
        if xs and high > xs[-1]:
            readings.append(self._above(Band(max(low, math.nextafter(xs[-1], high)), high)))
        known = [reading for reading in readings if reading]
        if len(known) < len(readings):
            return None
        whole = hull(*known)
        return Band(whole.low, whole.high, weakest(whole.basis, band.basis))

    def _at(self, x: float) -> Band | None:
        xs, ys = self._xs, self._ys
        if not xs or math.isnan(x):
            return None
        index = bisect_left(xs, x)
        if index == len(xs):
            return self._above(as_band(x))
        if x == xs[index]:
            return ys[index]
        if index == 0:
            return self._below(as_band(x))
        if self._between == "next":
            return ys[index]
        last, next_ = ys[index - 1], ys[index]
        low, high = last.low, last.high
        if self._between == "logarithmic":
            share = math.log(x / xs[index - 1]) / math.log(xs[index] / xs[index - 1])
            low, high = low * (next_.low / low) ** share, high * (next_.high / high) ** share
        else:
            share = (x - xs[index - 1]) / (xs[index] - xs[index - 1])
            low, high = low + share * (next_.low - low), high + share * (next_.high - high)
        return Band(low, high, weakest(last.basis, next_.basis))


def _tail(tail: Tail) -> Callable[[Band], Band | None]:
    is_open = tail.high == "unlimited"
    texts = [tail.low] if is_open else [tail.low, tail.high]
    nodes = (_TAIL_SCOPE.resolved(parse(str(text))) for text in texts)
    formulas = [Formula(node, _TAIL_SCOPE) for node in nodes]

    def read(x: Band) -> Band | None:
        one = formulas[0].value({"x": x})
        other = math.inf if is_open else formulas[1].value({"x": x})
        if one is None or other is None:
            return None
        one, other = as_band(one), as_band(other)
        return Band(min(one.low, other.low), max(one.high, other.high), tail.basis)

    return read
