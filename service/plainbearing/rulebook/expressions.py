"""Compiles a formula into closures. Only facts, tables and the functions here can be reached."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from plainbearing.domain.band import Band, across
from plainbearing.domain.text import quoted, unknown
from plainbearing.life.fiber import edge_stress
from plainbearing.rulebook.facts import Fact, Facts
from plainbearing.rulebook.schema import CurveSpec, TableSpec

MAX_CHARACTERS = 2000
MAX_NODES = 400

_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
# By name: the function and how many figures it takes. Each only rises with them.
_FUNCTIONS: dict[str, tuple[Callable[..., float], int]] = {
    "min": (min, 2),
    "max": (max, 2),
    "sqrt": (math.sqrt, 1),
    "edge_stress": (edge_stress, 2),
}
_ENDS = ("low", "high")


class RuleError(Exception):
    """Something that the author of a rule has to mend."""


class Lookup(NamedTuple):
    """A table or a curve."""

    read: Callable[..., Band | None]
    spec: CurveSpec | TableSpec
    from_site: bool


class Scope(NamedTuple):
    facts: Mapping[str, Fact]
    lookups: Mapping[str, Lookup]

    def fact(self, name: str) -> Fact:
        if name not in self.facts:
            raise RuleError(unknown("fact", name, self.facts))
        return self.facts[name]


class Formula(NamedTuple):
    compute: Callable[[Facts], Any]  # gives None where a figure in it is not known
    is_band: bool
    node: ast.expr

    @property
    def fact(self) -> str | None:
        return self.node.id if isinstance(self.node, ast.Name) else None


def parse(text: str) -> ast.expr:
    try:
        tree = (
            ast.parse(" ".join(text.split()), mode="eval") if len(text) <= MAX_CHARACTERS else None
        )
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        hint = (
            "; compare with == and join with `and`, `or` and `not`" if {*text} & {*"=&|!"} else ""
        )
        raise RuleError(f"cannot read {quoted(text)}{hint}") from error
    if tree is None or sum(isinstance(node, ast.expr) for node in ast.walk(tree)) > MAX_NODES:
        raise RuleError("is too long for the engine; split it into rules that set facts")
    return tree.body


def names_in(node: ast.expr) -> tuple[list[str], list[str]]:
    """The facts that a formula or condition reads, and the names that it calls."""
    called = [each.func for each in ast.walk(node) if isinstance(each, ast.Call)]
    names = [each for each in ast.walk(node) if isinstance(each, ast.Name)]
    return [n.id for n in names if n not in called], [n.id for n in names if n in called]


def compile_formula(node: ast.expr, scope: Scope) -> Formula:
    return Formula(*_compile(node, scope), node)


def constant_of(node: ast.expr) -> float | None:
    match node:
        case ast.Constant(bool()):
            return None
        case ast.Constant(int() | float() as number):
            if abs(number) > 1e30:
                raise RuleError("has a number that is too large")
            return float(number)
        case ast.UnaryOp(ast.USub(), operand) if (positive := constant_of(operand)) is not None:
            return -positive
    return None


def _compile(node: ast.expr, scope: Scope) -> tuple[Callable[[Facts], Any], bool]:
    if (number := constant_of(node)) is not None:
        return (lambda _: number), False
    match node:
        case ast.Name(name):
            fact = scope.fact(name)
            if fact.type not in ("number", "band"):
                raise RuleError(f"{name} is a {fact.type}, but a number is needed here")
            return operator.itemgetter(name), fact.type == "band"
        case ast.UnaryOp(ast.USub(), operand):
            return _apply(operator.neg, [operand], scope)
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return _apply(_OPERATORS[type(op)], [left, right], scope)
        case ast.Call(ast.Name(name), arguments, []):
            return _call(name, arguments, scope)
    raise RuleError(f"{quoted(ast.unparse(node))} is not a number or a formula of facts")


def _apply(
    function: Callable[..., float], arguments: list[ast.expr], scope: Scope
) -> tuple[Callable[[Facts], Any], bool]:
    operands, bands = zip(*(_compile(argument, scope) for argument in arguments), strict=True)
    first, second = operands[0], operands[-1]
    of_two = function if len(operands) == 2 else lambda only, _: function(only)
    combine: Callable[..., Any] = partial(across, of_two) if any(bands) else of_two

    def compute(facts: Facts) -> Any:
        if (a := first(facts)) is None or (b := a if second is first else second(facts)) is None:
            return None
        try:
            value = combine(a, b)
        except (ArithmeticError, ValueError):  # such as a division by zero
            return None
        return value if value == value else None  # not a number is not known either

    return compute, any(bands)


def _call(
    name: str, arguments: list[ast.expr], scope: Scope
) -> tuple[Callable[[Facts], Any], bool]:
    if name in scope.lookups:
        return _look_up(name, arguments, scope), True
    if name not in (*_FUNCTIONS, *_ENDS):
        raise RuleError(
            unknown("function, table or curve", name, [*_FUNCTIONS, *_ENDS, *scope.lookups])
        )
    count = 1 if name in _ENDS else _FUNCTIONS[name][1]
    if len(arguments) != count:
        raise RuleError(f"{name}() takes {count} figure{'s' * (count > 1)}")
    if name in _FUNCTIONS:
        return _apply(_FUNCTIONS[name][0], arguments, scope)
    (band, is_band), end = _compile(arguments[0], scope), _ENDS.index(name)
    return (lambda facts: (value := band(facts)) and value[end]) if is_band else band, False


def _look_up(name: str, arguments: list[ast.expr], scope: Scope) -> Callable[[Facts], Any]:
    read, spec, _ = scope.lookups[name]
    by, has_columns = (
        (None, True) if isinstance(spec, CurveSpec) else (spec.by, spec.at is not None)
    )
    wanted = [by] * bool(by) + ["a number"] * has_columns
    if len(arguments) != len(wanted) or (by and ast.unparse(arguments[0]) != by):
        raise RuleError(f"write {name}({', '.join(map(str, wanted))})")
    if by and not has_columns:
        return lambda facts: read(facts[by])
    number, is_band = _compile(arguments[-1], scope)
    if is_band:
        raise RuleError(f"{name}() needs a plain number; take low() or high() of the band")
    if by:
        return lambda facts: None if (x := number(facts)) is None else read(facts[by], x)
    return lambda facts: None if (x := number(facts)) is None else read(x)
