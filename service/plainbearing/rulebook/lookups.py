"""Tables and curves. They are read in Python, and the rules judge what comes out."""

from bisect import bisect_left
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.domain.text import unknown
from plainbearing.rulebook.expressions import RuleError, Scope, compile_formula, parse
from plainbearing.rulebook.facts import Fact, Stage
from plainbearing.rulebook.schema import CurveSpec, FoundedValue, TableSpec, Tail

Curve = Callable[[float], Band | None]

_TAIL_SCOPE = Scope({"x": Fact("number", Stage.DUTY, "The curve's argument.")}, {})


def reader_of(spec: CurveSpec | TableSpec, facts: Mapping[str, Fact]) -> Callable[..., Band | None]:
    if isinstance(spec, CurveSpec):
        return _curve({x: _band(cell, spec.basis) for x, cell in spec.points.items()}, spec)
    keys = Scope(facts, {}).fact(spec.by).words
    for word in spec.rows:
        if word not in keys:
            raise RuleError(unknown(spec.by, word, keys))
    if spec.at is None:
        cells = {word: _band(cell, spec.basis) for word, cell in spec.rows.items()}
        return cells.get
    _check_rising(spec.at)
    curves = {}
    for word, row in spec.founded_rows().items():
        if not isinstance(row.value, list) or not 0 < len(row.value) <= len(spec.at):
            raise RuleError(f"the row {word!r} needs a list of 1 to {len(spec.at)} numbers")
        curves[word] = _curve(
            {x: _band(y, row.basis) for x, y in zip(spec.at, row.value, strict=False)}, spec
        )

    def read(word: str, x: float) -> Band | None:
        return curves[word](x) if word in curves else None

    return read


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


def _curve(points: Mapping[float, Band], spec: CurveSpec | TableSpec) -> Curve:
    xs, ys = list(points), list(points.values())
    _check_rising(xs)
    if not xs:
        return lambda _: None
    below = _tail(spec.below) if spec.below else lambda _: ys[0]
    fallen = Band(0, ys[-1].high, "assumed") if spec.above == "falls" else None
    above = _tail(spec.above) if isinstance(spec.above, Tail) else lambda _: fallen

    @lru_cache(256)  # the parts of one request ask for the same few points
    def read(x: float) -> Band | None:
        index = bisect_left(xs, x)
        if index == len(xs):
            return above(x)
        if x == xs[index]:
            return ys[index]
        if index == 0:
            return below(x)
        a, b = ys[index - 1], ys[index]
        if spec.between == "next":
            return b
        share = (x - xs[index - 1]) / (xs[index] - xs[index - 1])
        return Band(
            a.low + share * (b.low - a.low),
            a.high + share * (b.high - a.high),
            weakest(a.basis, b.basis),
        )

    return read


def _tail(tail: Tail) -> Curve:
    formulas = [
        compile_formula(parse(str(text)), _TAIL_SCOPE).compute for text in (tail.low, tail.high)
    ]

    def read(x: float) -> Band | None:
        ends = [formula({"x": x}) for formula in formulas]
        return None if None in ends else Band(min(ends), max(ends), tail.basis)

    return read
