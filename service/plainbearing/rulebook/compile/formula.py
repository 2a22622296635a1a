"""Compiles a checked formula. Bands and their bases pass through it by themselves.

The code that is written here raises TypeError or AttributeError where a figure is not known, and
ArithmeticError or ValueError where the sum cannot be done.
"""

import ast
import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from operator import itemgetter
from typing import Any, NamedTuple

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.rulebook.compile.code import Code, compiled
from plainbearing.rulebook.language import intervals
from plainbearing.rulebook.language.expressions import (
    ENDS,
    FUNCTIONS,
    SIGNS,
    Scope,
    constant_of,
    is_band,
    names_in,
)
from plainbearing.rulebook.language.facts import Facts

NO_VALUE = (TypeError, AttributeError, ArithmeticError, ValueError)
_ON_RANGES: dict[str, Callable[..., intervals.Range]] = {
    "+": intervals.add,
    "-": intervals.subtract,
    "*": intervals.multiply,
    "/": intervals.divide,
    "**": intervals.power,
    **{name: intervals.rising(function) for name, (function, _) in FUNCTIONS.items()},
    "abs": intervals.size,
}
# Nearly all products and quotients are of such ranges, and a call would cost more than the sum.
_ABOVE_ZERO = {
    "*": "if {a[0]} >= 0.0 and {b[0]} >= 0.0: {low} = {a[0]} * {b[0]}; {high} = {a[1]} * {b[1]}",
    "/": "if {a[0]} >= 0.0 and {b[0]} > 0.0: {low} = {a[0]} / {b[1]}; {high} = {a[1]} / {b[0]}",
}

Span = tuple[str, str]  # what compiled code calls the ends of a range


class Ends(NamedTuple):
    """What compiled code calls the parts of a band."""

    low: str
    high: str
    basis: str

    def as_band(self, code: Code) -> str:
        return code.call(Band, *self)


class Formula:
    def __init__(self, node: ast.expr, scope: Scope, may_be_unlimited: bool = False) -> None:
        """With `may_be_unlimited`, a division by zero gives infinity."""
        self.node = node
        self.is_band = is_band(node, scope)
        self.fact = node.id if isinstance(node, ast.Name) else None
        self._scope = scope
        self._may_be_unlimited = may_be_unlimited

    @cached_property
    def compute(self) -> Callable[[Facts], Any]:
        """Gives None where there is no value."""
        return compiled(self.write_or_none)

    def reader(self) -> Callable[[Facts], Any]:
        """As `compute`, but nothing is compiled before it is needed."""
        if self.fact:
            return itemgetter(self._scope.slots[self.fact])
        return lambda facts: self.compute(facts)

    def write_or_none(self, code: Code, basis: Basis | None = None) -> str:
        if self.fact and not basis:
            return self._scope.at(self.fact)
        if (number := constant_of(self.node)) is not None:
            return code.object(Band(number, number, basis) if basis else number)
        value = code.name()
        with code.block("try"):
            code.add(f"{value} = {self.write(code, basis)}")
            if not (self.is_band or basis):
                code.add(f"if {value} != {value}: {value} = None")
        code.add(f"except {code.object(NO_VALUE)}: {value} = None")
        return value

    def write_if_known(self, code: Code, wanted: str) -> str:
        """`wanted`, with its value for the %s, or None. A fact that is not known raises nothing."""
        match self.node:
            case ast.Call(ast.Name(end), [ast.Name(name) as band]) if (
                end in ENDS and end not in self._scope.lookups and self._is_given_band(band)
            ):
                place = self._scope.at(name)
                return f"{place} and {wanted % f'{place}.{end}'}"
        facts = [name for name in names_in(self.node)[0] if self._scope.facts[name].optional]
        if self.fact and not facts:
            return wanted % self._scope.at(self.fact)
        if self.fact or not facts:
            value = self.write_or_none(code)
        else:
            value, places = code.name(), map(self._scope.at, dict.fromkeys(facts))
            code.add(f"if {' or '.join(f'{place} is None' for place in places)}: {value} = None")
            with code.block("else"):
                code.add(f"{value} = {self.write_or_none(code)}")
        return f"None if {value} is None else {wanted % value}"

    def write(self, code: Code, basis: Basis | None = None) -> str:
        """Its value; given a `basis`, as a band that is founded no better than that."""
        if not (self.is_band or basis):
            return self._plain(self.node, code, {})
        if basis in (None, "printed") and self._is_given_band(self.node):
            return self._given_band(self.node, code)
        ends = self.write_ends(code, basis)
        if not self.is_band:
            code.add(f"+{ends.low}")  # which raises if the figure is not known
        return ends.as_band(code)

    def write_ends(self, code: Code, basis: Basis | None = None) -> Ends:
        ends = self._ends(self.node, code)
        if basis in (None, "printed"):
            return ends
        return ends._replace(basis=write_weakest(code, ends.basis, code.object(basis)))

    def _ends(self, node: ast.expr, code: Code) -> Ends:
        if not is_band(node, self._scope):
            value = self._plain(node, code, {})
            value = value if isinstance(node, ast.Name) else code.local(value)
            return Ends(value, value, code.object("printed"))
        if self._is_given_band(node):
            band = code.local(self._given_band(node, code))
            return Ends(code.local(f"{band}.low"), code.local(f"{band}.high"), f"{band}.basis")
        result = Ends(code.name(), code.name(), "")
        given = list(self._given_bands(node))
        bands = {ast.dump(each): each for each in given}
        ends = {key: self._ends(each, code) for key, each in bands.items()}
        # Most bands have no width, and plain arithmetic is several times as quick.
        with code.block("if " + " and ".join(f"{low} == {high}" for low, high, _ in ends.values())):
            value = self._plain(node, code, {key: low for key, (low, _, _) in ends.items()})
            code.add(f"{result.low} = {result.high} = {value}")
        with code.block("else"):
            spans = {key: (low, high) for key, (low, high, _) in ends.items()}
            twice = [key for key, times in Counter(map(ast.dump, given)).items() if times > 1]
            code.add(f"{result.low}, {result.high} = {self._spread(node, code, spans, twice)}")
        code.add(f"if not {result.low} <= {result.high}: raise {code.object(ValueError)}")
        return result._replace(basis=write_weakest(code, *(each.basis for each in ends.values())))

    def _spread(self, node: ast.expr, code: Code, spans: dict[str, Span], twice: list[str]) -> str:
        if not twice:
            return ", ".join(self._range(node, code, spans))
        function, pieces = code.name(), {key: (code.name(), code.name()) for key in twice}
        with code.block(f"def {function}(*box, facts=facts)"):
            code.add(f"{''.join(f'{_paired(each)}, ' for each in pieces.values())} = box")
            code.add(f"return {_paired(self._range(node, code, spans | pieces))}")
        return code.call(intervals.tightened, function, *(_paired(spans[key]) for key in twice))

    def _plain(self, node: ast.expr, code: Code, points: Mapping[str, str]) -> str:
        """`points` holds the one value of each band in it."""
        if (number := constant_of(node)) is not None:
            return code.object(number)
        if self._is_given_band(node):
            return points[ast.dump(node)]
        if isinstance(node, ast.Name):
            return self._scope.at(node.id)
        action, operands = _taken_apart(node)
        if action in ENDS and self._is_given_band(operands[0]):
            return f"{self._given_band(operands[0], code)}.{action}"
        if action in ENDS:
            return self._ends(operands[0], code)[ENDS.index(action)]
        values = [self._plain(each, code, points) for each in operands]
        if action == "max":  # as in max(0, x), which is nearly always x: no call for that
            floor, value = map(code.local, values)
            call = code.call(intervals.larger, floor, value)
            return code.local(f"{value} if {value} > {floor} else {call}")
        if action in FUNCTIONS:
            return code.call(FUNCTIONS[action][0], *values)
        if action == "**":  # the operator would give a complex root of a negative number
            return code.call(math.pow, *values)
        if action == "/" and self._may_be_unlimited:
            return code.call(intervals.quotient_or_unlimited, *values)
        return code.short(f"({f' {action} '.join(values)})" if values[1:] else f"(-{values[0]})")

    def _range(self, node: ast.expr, code: Code, spans: Mapping[str, Span]) -> Span:
        if not is_band(node, self._scope):
            return (value := code.local(self._plain(node, code, {}))), value
        if self._is_given_band(node):
            return spans[ast.dump(node)]
        action, operands = _taken_apart(node)
        function = intervals.negate if isinstance(node, ast.UnaryOp) else _ON_RANGES[action]
        if action == "/" and self._may_be_unlimited:
            function = intervals.divide_or_unlimited
        own = [self._range(each, code, spans) for each in operands]
        low, high = code.name(), code.name()
        if usual := _ABOVE_ZERO.get(action):
            code.add(usual.format(low=low, high=high, a=own[0], b=own[1]))
        call = f"{code.object(function)}({', '.join(map(_paired, own))})"
        code.add(f"{'else: ' if usual else ''}{low}, {high} = {call}")
        return low, high

    def _is_given_band(self, node: ast.expr) -> bool:
        """A fact that is a band, or a reading of a table or curve."""
        if isinstance(node, ast.Name):
            return self._scope.facts[node.id].type == "band"
        return isinstance(node, ast.Call) and _taken_apart(node)[0] in self._scope.lookups

    def _given_bands(self, node: ast.expr) -> Iterator[ast.expr]:
        if self._is_given_band(node):
            yield node
        elif is_band(node, self._scope):
            for operand in _taken_apart(node)[1]:
                yield from self._given_bands(operand)

    def _given_band(self, node: ast.expr, code: Code) -> str:
        if isinstance(node, ast.Name):
            return self._scope.at(node.id)
        name, operands = _taken_apart(node)
        lookup = self._scope.lookups[name]
        word = [self._scope.at(by)] if (by := getattr(lookup.spec, "by", None)) else []
        if len(operands) == len(word):
            return code.call(lookup.read, *word)
        number = Formula(operands[-1], self._scope)
        read = lookup.read_over if number.is_band else lookup.read
        return code.call(read, *word, number.write(code))


def write_weakest(code: Code, first: str, *others: str) -> str:
    """Bases are nearly always alike, and then need no call."""
    if not others:
        return first
    first = code.local(first)
    alike = " and ".join(f"{first} is {other}" for other in others)
    return code.local(f"{first} if {alike} else {code.call(weakest, first, *others)}")


def _paired(span: Span) -> str:
    return f"({span[0]}, {span[1]})"


def _taken_apart(node: ast.expr) -> tuple[str, list[ast.expr]]:
    match node:
        case ast.BinOp(left, op, right):
            return SIGNS[type(op)], [left, right]
        case ast.UnaryOp(_, operand):
            return "-", [operand]
        case ast.Call(ast.Name(name), arguments):
            return name, arguments
    raise AssertionError("is_band() lets nothing else through")
