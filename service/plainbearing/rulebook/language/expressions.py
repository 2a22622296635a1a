"""Parses a formula and checks it. Only facts, tables and the functions here can be reached."""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from plainbearing.domain.band import Band
from plainbearing.domain.formatting import counted, quoted, unknown
from plainbearing.rulebook.language import intervals
from plainbearing.rulebook.language.facts import Fact
from plainbearing.rulebook.language.schema import CurveSpec, TableSpec

MAX_CHARACTERS = 2000
MAX_NODES = 400
_MAX_NODES_WRITTEN_OUT = 4000

SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
# By name: the function, and how many figures it takes.
FUNCTIONS: dict[str, tuple[Callable[..., float], int]] = {
    "min": (intervals.smaller, 2),
    "max": (intervals.larger, 2),
    "sqrt": (math.sqrt, 1),
    "exp": (math.exp, 1),
    "ln": (math.log, 1),
    "log10": (math.log10, 1),
    "abs": (abs, 1),
}
ENDS = ("low", "high")


class RuleError(Exception):
    """Something that the author of a rule has to fix."""


class Lookup(NamedTuple):
    """A table or a curve."""

    read: Callable[..., Band | None]
    read_over: Callable[..., Band | None]  # the same, with a band for its number
    spec: CurveSpec | TableSpec
    from_site: bool


class Function(NamedTuple):
    """A formula that a rule file has given a name."""

    parameters: Sequence[str]
    body: ast.expr


class Scope(NamedTuple):
    """The facts, tables, curves and named formulas that an expression may use."""

    facts: Mapping[str, Fact]
    lookups: Mapping[str, Lookup] = {}
    functions: Mapping[str, Function] = {}

    def fact(self, name: str) -> Fact:
        """Return a fact. Raises RuleError, with the nearest names, if there is none."""
        if name not in self.facts:
            raise RuleError(unknown("fact", name, filter(str.isidentifier, self.facts)))
        return self.facts[name]

    def read(self, name: str) -> str:
        """Return the expression with which compiled code reads a fact."""
        default = ", False" if self.facts[name].type == "flag" else ""
        return f"facts.get({name!r}{default})"

    def resolved(self, node: ast.expr) -> ast.expr:
        """Return the expression with pi as its value, and each named formula written out."""
        match node:
            case ast.Name("pi") if "pi" not in self.facts:
                return ast.Constant(math.pi)
            case ast.Call(ast.Name(name), arguments, []) if (
                name in self.functions and name not in self.lookups
            ):
                parameters, body = self.functions[name]
                _check_count(name, arguments, len(parameters))
                given = dict(zip(parameters, map(self.resolved, arguments), strict=True))
                if _count(node := with_names(body, given)) > _MAX_NODES_WRITTEN_OUT:
                    raise RuleError("is too long for the engine; split it up")
                return node
        return _with_children(node, self.resolved)


@lru_cache(1024)  # many rules share a condition, and nothing alters a tree
def parse(text: str) -> ast.expr:
    """Return the tree of a formula or a condition. Raises RuleError if it cannot be read."""
    try:
        tree = (
            ast.parse(" ".join(text.split()), mode="eval") if len(text) <= MAX_CHARACTERS else None
        )
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        hint = (
            "; compare with == and join with `and`, `or` and `not`" if {*text} & {*"=&|!"} else ""
        )
        raise RuleError(f"cannot read {quoted(text)}{hint}") from error
    if tree is None or (len(text) > MAX_NODES and _count(tree) > MAX_NODES):
        raise RuleError("is too long for the engine; split it into rules that set facts")
    return tree.body


def names_in(node: ast.expr) -> tuple[list[str], list[str]]:
    """Return the facts that an expression reads, and the names that it calls."""
    facts, calls, waiting = [], [], [node]
    for inner in waiting:
        if isinstance(inner, ast.Name):
            facts.append(inner.id)
        elif isinstance(inner, ast.Call) and isinstance(inner.func, ast.Name):
            calls.append(inner.func.id)
            waiting += inner.args
        elif not isinstance(inner, ast.Constant):
            waiting += [part for part in ast.iter_child_nodes(inner) if isinstance(part, ast.expr)]
    return facts, calls


def with_names(node: ast.expr, replacements: Mapping[str, ast.expr]) -> ast.expr:
    """Return the expression with some names replaced by other expressions."""
    if isinstance(node, ast.Name):
        return replacements.get(node.id, node)
    return _with_children(node, lambda child: with_names(child, replacements))


def constant_of(node: ast.expr) -> float | None:
    """Return the value of a number or a negated number, and None for anything else."""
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


def is_band(node: ast.expr, scope: Scope) -> bool:
    """Return whether a formula gives a band rather than a number. Raises RuleError if neither."""
    if constant_of(node) is not None:
        return False
    match node:
        case ast.Name(name):
            if (fact_type := scope.fact(name).type) not in ("number", "band"):
                raise RuleError(f"{name} is a {fact_type}, but a number is needed here")
            return fact_type == "band"
        case ast.UnaryOp(ast.USub(), operand):
            return is_band(operand, scope)
        case ast.BinOp(left, op, right) if type(op) in SIGNS:
            return is_band(left, scope) | is_band(right, scope)
        case ast.Call(ast.Name(name), arguments, []) if name in scope.lookups:
            _check_lookup(name, arguments, scope)
            return True
        case ast.Call(ast.Name(name), arguments, []):
            if name not in (known := [*FUNCTIONS, *ENDS]):
                known += [*scope.functions, *scope.lookups]
                raise RuleError(unknown("function, table or curve", name, known))
            _check_count(name, arguments, 1 if name in ENDS else FUNCTIONS[name][1])
            # A list, so that every argument is checked.
            bands = [is_band(argument, scope) for argument in arguments]
            return any(bands) and name not in ENDS
    hint = "; write a power as **" if "^" in (text := ast.unparse(node)) else ""
    raise RuleError(f"{quoted(text)} is not a number or a formula of facts{hint}")


def _check_lookup(name: str, arguments: list[ast.expr], scope: Scope) -> None:
    spec = scope.lookups[name].spec
    by, has_columns = (None, True) if isinstance(spec, CurveSpec) else (spec.by, bool(spec.at))
    wanted = [by] if by else []
    if has_columns:
        wanted.append("a number")
    if len(arguments) != len(wanted) or (by and ast.unparse(arguments[0]) != by):
        raise RuleError(f"write {name}({', '.join(map(str, wanted))})")
    if has_columns:
        is_band(arguments[-1], scope)


def _check_count(name: str, arguments: list[ast.expr], count: int) -> None:
    if len(arguments) != count:
        raise RuleError(f"{name}() takes {counted(count, 'figure')}")


def _count(node: ast.AST) -> int:
    return sum(isinstance(inner, ast.expr) for inner in ast.walk(node))


def _with_children(node: ast.expr, change: Callable[[ast.expr], ast.expr]) -> ast.expr:
    """Return the node with each operand changed. The name that a call calls is not an operand."""
    match node:
        case ast.BinOp(left, op, right):
            return ast.BinOp(change(left), op, change(right))
        case ast.BoolOp(op, values):
            return ast.BoolOp(op, list(map(change, values)))
        case ast.Compare(left, ops, rights):
            return ast.Compare(change(left), ops, list(map(change, rights)))
        case ast.UnaryOp(op, operand):
            return ast.UnaryOp(op, change(operand))
        case ast.Call(function, arguments, keywords):
            return ast.Call(function, list(map(change, arguments)), keywords)
    return node  # a name, a constant, a list of words, or something that the checks will refuse
