"""Compiles a condition into branches: it holds when all the tests of any one branch do."""

import ast
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import Any

from msgspec import Struct

from plainbearing.domain.formatting import quoted, unknown
from plainbearing.domain.order import customer_key
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.formula import Formula
from plainbearing.rulebook.language.expressions import RuleError, Scope, constant_of, names_in
from plainbearing.rulebook.language.facts import CUSTOMER, Facts

MAX_BRANCHES = 32
MAX_TESTS = 100  # in one branch

COMPARISONS: dict[type, str] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
HOLDS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


@dataclass(frozen=True, eq=False)
class Subject:
    """What a test looks at: a fact, or something worked out from facts. Its text identifies it."""

    text: str
    write: Callable[[Code], str]  # gives the expression that reads it
    read: Callable[[Facts], Any]
    facts: Sequence[str]
    optional: bool = False

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Subject) and self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)


class Compare(Struct, frozen=True, cache_hash=True):
    """A figure against a constant. False, and so is its opposite, if the figure is not known."""

    subject: Subject
    sign: str  # <, <=, > or >=
    constant: float


class Among(Struct, frozen=True, cache_hash=True):
    """A word or a flag is, or is not, one of some values."""

    subject: Subject
    values: frozenset[str | bool]
    wanted: bool


Test = Compare | Among
Branch = tuple[Test, ...]
ALWAYS: list[Branch] = [()]


def holds(test: Test, value: Any) -> bool:
    """Return whether a value passes a test. At run time, the engine decides that."""
    if isinstance(test, Among):
        return (value in test.values) == test.wanted
    return value is not None and HOLDS[test.sign](value, test.constant)


def compile_condition(node: ast.expr, scope: Scope, wanted: bool = True) -> list[Branch]:
    """Return the branches of a condition or, with `wanted` false, of its opposite.

    Raises RuleError if it is not a condition on known facts, or is past the engine's limits.
    """
    match node:
        case ast.UnaryOp(ast.Not(), operand):
            return compile_condition(operand, scope, not wanted)
        case ast.BoolOp(op, operands):
            parts = [compile_condition(operand, scope, wanted) for operand in operands]
            return _join(parts, every=isinstance(op, ast.And) == wanted)
        case ast.Compare(left, ops, rights):
            links = zip(pairwise([left, *rights]), ops, strict=True)
            return _join(
                [_comparison(a, op, b, scope, wanted) for (a, b), op in links], every=wanted
            )
        case ast.Call(ast.Name("known"), [ast.Name(name)], []):
            return _flag(_is_known(name, scope), wanted)
        case ast.Name(name):
            if (fact_type := scope.fact(name).type) != "flag":
                raise RuleError(f"{name} is a {fact_type}, not a flag; compare it with something")
            return _flag(_itself(name, scope), wanted)
    raise RuleError(f"{quoted(ast.unparse(node))} is not a condition on facts")


def _join(parts: list[list[Branch]], every: bool) -> list[Branch]:
    branches = parts[0]
    for part in parts[1:]:
        branches = [a + b for a, b in product(branches, part)] if every else branches + part
        if len(branches) > MAX_BRANCHES or max(map(len, branches)) > MAX_TESTS:
            raise RuleError(
                f"is past the engine's limit of {MAX_BRANCHES} alternatives of {MAX_TESTS} tests; "
                "use `in [...]`, or split it into rules that set facts"
            )
    return list(dict.fromkeys(tuple(dict.fromkeys(branch)) for branch in branches))


def _flag(subject: Subject, wanted: bool) -> list[Branch]:
    return [(Among(subject, frozenset([True]), wanted),)]


def _comparison(
    left: ast.expr, op: ast.cmpop, right: ast.expr, scope: Scope, wanted: bool
) -> list[Branch]:
    if isinstance(op, ast.In | ast.NotIn):
        return _membership(left, right, scope, wanted == isinstance(op, ast.In))
    if type(op) not in COMPARISONS:
        raise RuleError(
            "compare with ==, !=, <, <=, > or >=; ask known(fact) for one that may be unset"
        )
    sign = COMPARISONS[type(op)] if wanted else _OPPOSITE[COMPARISONS[type(op)]]
    if isinstance(left, ast.Constant) or constant_of(left) is not None:
        left, right, sign = right, left, _MIRRORED[sign]
    fact_type = scope.fact(left.id).type if isinstance(left, ast.Name) else "number"
    if fact_type in ("number", "band"):
        return _figures(left, sign, right, scope)
    if sign not in ("==", "!="):
        raise RuleError(f"{ast.unparse(left)} is a {fact_type}, so it cannot be more or less")
    if fact_type == "flag" and (written := ast.unparse(right).lower()) in ("true", "false"):
        return compile_condition(left, scope, (sign == "==") == (written == "true"))
    return _membership(left, ast.List([right]), scope, sign == "==")


def _membership(left: ast.expr, right: ast.expr, scope: Scope, wanted: bool) -> list[Branch]:
    match left, right:
        case ast.Name(name), ast.List(items) | ast.Tuple(items) if scope.fact(name).type in (
            "word",
            "text",
        ):
            words = frozenset(_word(item, name, scope) for item in items)
            if name == CUSTOMER:  # so that "acme" gets ACME's rules, as it gets ACME's prices
                return [(Among(_customer(scope), frozenset(map(customer_key, words)), wanted),)]
            return [(Among(_itself(name, scope), words, wanted),)]
        case _, ast.Name(name) if scope.fact(name).type == "words":
            return _flag(_holds_word(name, _word(left, name, scope), scope), wanted)
        case ast.Name(name), _ if scope.fact(name).type == "words":
            raise RuleError(f'{name} is a list; write "word" in {name}')
        case ast.Name(name), _ if scope.fact(name).type not in ("word", "text"):
            raise RuleError(
                f"{name} is a {scope.fact(name).type}, so it cannot be compared with words"
            )
    raise RuleError('write fact in ["a", "b"], or "a" in a fact that is a list')


def _word(node: ast.expr, name: str, scope: Scope) -> str:
    fact = scope.fact(name)
    if not (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        written = ast.unparse(node)
        raise RuleError(f'{name} takes a word in quotes: write "{written}", not {written}')
    if fact.type != "text" and node.value not in fact.words:
        raise RuleError(unknown(name, node.value, fact.words))
    return node.value


def _figures(left: ast.expr, sign: str, right: ast.expr, scope: Scope) -> list[Branch]:
    constant = constant_of(right)
    node = left if constant is not None else ast.BinOp(left, ast.Sub(), right)
    formula = Formula(node, scope)
    if formula.is_band:
        raise RuleError("compares a band; use `require`, or take low() or high() of it")
    facts, calls = names_in(node)
    optional = bool(calls) or formula.fact is None or scope.fact(facts[0]).optional
    subject = Subject(
        formula.fact or ast.unparse(node), formula.write_or_none, formula.value, facts, optional
    )
    branches: Sequence[Sequence[str]] = {"==": [["<=", ">="]], "!=": [["<"], [">"]]}.get(
        sign, [[sign]]
    )
    return [tuple(Compare(subject, sign, constant or 0.0) for sign in signs) for signs in branches]


def _itself(name: str, scope: Scope) -> Subject:
    unset = scope.facts[name].unset
    return Subject(name, lambda _: scope.read(name), lambda facts: facts.get(name, unset), [name])


def _customer(scope: Scope) -> Subject:
    """Return the subject that reads the customer's name, as `customer_key` spells it."""
    return Subject(
        CUSTOMER,
        lambda _: f"' '.join(({scope.read(CUSTOMER)} or '').split()).casefold()",
        lambda facts: customer_key(facts.get(CUSTOMER) or ""),
        [CUSTOMER],
    )


def _is_known(name: str, scope: Scope) -> Subject:
    unset = scope.fact(name).unset
    return Subject(
        f"known({name})",
        lambda _: f"{scope.read(name)} is not None",
        lambda facts: facts.get(name, unset) is not None,
        [name],
    )


def _holds_word(name: str, word: str, scope: Scope) -> Subject:
    return Subject(
        f"{word!r} in {name}",
        lambda _: f"{word!r} in facts.get({name!r}, ())",
        lambda facts: word in facts.get(name, ()),
        [name],
    )
