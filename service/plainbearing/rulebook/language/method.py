"""A method is a maker's page of equations. This settles what each of its symbols stands for."""

import ast
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.formats.document import Document
from plainbearing.rulebook.language.expressions import (
    RuleError,
    Scope,
    is_band,
    names_in,
    parse,
    with_names,
)
from plainbearing.rulebook.language.facts import LIVES, SURFACE_FIGURES, Fact, Stage
from plainbearing.rulebook.language.schema import EquationSpec, MethodSpec

_EQUATION = re.compile(r"\s*(\w+)\s*=(?!=)(.*)", re.DOTALL)


class Assignment(NamedTuple):
    """symbol = formula, as it is written."""

    symbol: str
    formula: ast.expr


class Method:
    """One method of a rule file, with the fact that each of its symbols stands for."""

    def __init__(self, name: str, spec: MethodSpec, document: Document) -> None:
        self.name, self.spec, self.document = name, spec, document
        self._facts = {_as_parsed(symbol): fact for symbol, fact in spec.symbols.items()}
        self._own: dict[str, str] = {}  # the symbols that stand for no fact but its own working
        self._parsed: dict[int, list[Assignment]] = {}
        for position, equation in enumerate(spec.equations):
            with suppress(RuleError):  # reported when the equation is compiled
                self._parsed[position] = _parse_lines(equation)
        self._lines = [
            (spec.equations[position], line)
            for position, lines in self._parsed.items()
            for line in lines
        ]

    def assignments(self, position: int) -> list[Assignment]:
        """Return the lines of one equation. Raises RuleError if they cannot be read."""
        return self._parsed.get(position) or _parse_lines(self.spec.equations[position])

    def where(self, *key: str | int) -> str:
        return self.document.where("methods", self.name, *key)

    @cached_property
    def targets(self) -> set[str]:
        """The facts that its equations set. Read it only after `declare`."""
        return {self.fact_of(line.symbol) for _, line in self._lines}

    @property
    def stage(self) -> Stage:
        """Loads and speeds are worked out before a part's rules, and all else after them."""
        return Stage.RATE if self.targets.isdisjoint(SURFACE_FIGURES) else Stage.LOAD

    @property
    def place(self) -> tuple[Stage, bool]:
        """In a trail, loads come first, then wear, then fatigue."""
        return self.stage, "fatigue_h" in self.targets

    def fact_of(self, symbol: str) -> str:
        symbol = _as_parsed(symbol)
        return self._facts.get(symbol) or self._own.get(symbol, symbol)

    def symbol_of(self, fact: str) -> str:
        return next((symbol for symbol, name in self._facts.items() if name == fact), fact)

    def in_facts(self, node: ast.expr, scope: Scope) -> ast.expr:
        """Return a formula or a condition with a fact in place of each symbol."""
        facts = {symbol: self.fact_of(symbol) for symbol in names_in(node)[0]}
        for symbol, fact in facts.items():
            if fact not in scope.facts and symbol != "pi":
                known = [*self._facts, *self._own, *filter(str.isidentifier, scope.facts)]
                raise RuleError(unknown("symbol", symbol, known))
        return with_names(node, {symbol: ast.Name(fact) for symbol, fact in facts.items()})

    def declare(self, facts: dict[str, Fact], scope: Scope) -> Iterator[Problem]:
        """Add a fact to `facts` for each symbol of its working, and yield any problems.

        `facts` must be the mapping that `scope` reads, since a symbol's type follows from the
        others'.
        """
        for symbol, fact in self.spec.symbols.items():
            if fact not in facts:
                reason = unknown("fact", fact, filter(str.isidentifier, facts))
                yield Problem(self.where("symbols", symbol), f"method {self.name}: {reason}")
                del self._facts[_as_parsed(symbol)]
                self._own[_as_parsed(symbol)] = f"{self.name}.{symbol}"
        for _, (symbol, _) in self._lines:
            if symbol not in self._facts and symbol not in facts:
                self._own[symbol] = f"{self.name}.{symbol}"
        facts |= {name: Fact("number", Stage.LOAD, "") for name in self._own.values()}
        while widened := self._become_bands(scope):
            facts |= dict.fromkeys(widened, Fact("band", Stage.LOAD, ""))

    def _become_bands(self, scope: Scope) -> list[str]:
        """Return the method's own facts that must change from numbers to bands.

        Only a band can carry a basis, so a figure that is not printed is one too.
        """
        names = []
        for equation, (symbol, formula) in self._lines:
            if symbol in self._own and scope.facts[self._own[symbol]].type == "number":
                with suppress(RuleError, RecursionError):
                    node = scope.resolved(self.in_facts(formula, scope))
                    if (equation.basis or self.spec.basis) != "printed" or is_band(node, scope):
                        names.append(self._own[symbol])
        return names


def _parse_lines(equation: EquationSpec) -> list[Assignment]:
    lines = []
    for text in equation.lines:
        if not (found := _EQUATION.fullmatch(text)):
            raise RuleError(f"write a symbol, = and a formula, not {quoted(text)}")
        lines.append(Assignment(_as_parsed(found[1]), parse(found[2])))
    return lines


def hidden_facts(methods: Mapping[str, Method]) -> Iterator[tuple[str, Fact]]:
    """Yield the facts that equations keep for themselves, which no rule can name."""
    for name, method in methods.items():
        if method.spec.fallback:
            yield from ((claim_on(fact), Fact("flag", Stage.LOAD, "")) for fact in method.targets)
        for position, equation in enumerate(method.spec.equations):
            if method.fact_of(equation.lines[-1].partition("=")[0].strip()) in LIVES:
                yield own_life(name, position), Fact("band", Stage.RATE, "", "h")


def claim_on(fact: str) -> str:
    """Return the flag that tells a fallback that another equation sets this fact."""
    return f"{fact}:claimed"


def own_life(method: str, position: int) -> str:
    """Return the fact that holds one equation's life. `wear_h` holds the shortest of all."""
    return f"{method}:{position}"


def _as_parsed(symbol: str) -> str:
    return unicodedata.normalize("NFKC", symbol)  # as Python's parser does, so that µ is μ
