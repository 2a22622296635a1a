"""A rule's `require`: one comparison, judged at both ends of any band in it."""

import ast
from collections.abc import Callable
from functools import cached_property, partial
from math import inf
from typing import Any

from plainbearing.domain.band import Band, Basis, as_band, break_even, weakest
from plainbearing.domain.part import PART_QUANTITIES
from plainbearing.domain.result import SEVERITY, Outcome, Step, finite
from plainbearing.domain.text import figure
from plainbearing.rulebook.code import Code
from plainbearing.rulebook.conditions import COMPARISONS, HOLDS
from plainbearing.rulebook.expressions import RuleError, Scope, names_in
from plainbearing.rulebook.facts import Facts
from plainbearing.rulebook.finding import Finding, finding, noting
from plainbearing.rulebook.formula import NO_VALUE, Formula
from plainbearing.rulebook.schema import RuleSpec
from plainbearing.rulebook.statement import Source, Template, new_step

MET_ON_ASSUMPTION = " It is met, but on an assumed figure."
_UNPRINTED: tuple[Basis, ...] = ("rebuilt", "assumed")


class Limit:
    def __init__(
        self, node: ast.expr, spec: RuleSpec, say: Template, source: Source, scope: Scope
    ) -> None:
        sign = COMPARISONS.get(type(node.ops[0])) if isinstance(node, ast.Compare) else None
        if not isinstance(node, ast.Compare) or len(node.ops) > 1 or sign not in HOLDS:
            raise RuleError("must be one comparison with <, <=, > or >=; put the rest in `when`")
        self.id, self._basis = spec.id, spec.basis
        self._spec, self._say, self._source, self._scope = spec, say, source, scope
        self._value, self._limit = (Formula(side, scope) for side in (node.left, *node.comparators))
        self._sign, self._holds = sign, HOLDS[sign]
        self._is_maximum = sign[0] == "<"
        self._has_band = self._value.is_band or self._limit.is_band
        units = (scope.fact(side.fact).unit for side in (self._value, self._limit) if side.fact)
        self._unit = spec.unit or next(units, "")
        reads = names_in(node)[0]
        self._needs = [scope.slots[name] for name in (*say.facts, *source.facts, *reads)]
        # A limit is founded no better than the figures of the part's row that it reads.
        self._of_part = {name for name in reads if name in PART_QUANTITIES}
        self._unprinted = [(b, scope.slots[f"{b}_figures"]) for b in _UNPRINTED if self._of_part]
        self._needs += [slot for _, slot in self._unprinted]
        inside = [] if self._value.fact else dict.fromkeys(reads)
        self._factors = [name for name in inside if scope.fact(name).type == "band"]

    def write(self, code: Code, unchecked: Finding) -> None:
        """Writes the action that judges it."""
        missed: Outcome = self._spec.verdict or "info"

        def find(outcome: Outcome) -> str:
            outcome = min(outcome, missed, key=SEVERITY.__getitem__)
            return noting(code, finding(self.id, outcome, self._word, self._needs, self._usage))

        with code.block("try"):
            value, limit = self._value.write_ends(code), self._limit.write_ends(code)
            worst, best = f"{value.high} %s {limit.low}", f"{value.low} %s {limit.high}"
            if not self._is_maximum:
                worst, best = best, worst
            with code.block(f"if {worst % self._sign}"):
                if self._has_band:
                    assumed = f"{code.object('assumed')} in ({value.basis}, {limit.basis})"
                    code.add(f"if {assumed}: {find('caution')}")
                code.add("else: " * self._has_band + find("pass"))
            if self._has_band:
                code.add(f"elif {best % self._sign}: {find('review')}")
            are_numbers = f"{value.low} == {value.low} and {limit.low} == {limit.low}"
            code.add(f"elif {are_numbers}: {find(missed)}")
            code.add(f"else: raise {code.object(ValueError)}")
        code.add(f"except {code.object(NO_VALUE)}: {noting(code, unchecked)}")

    @cached_property
    def _sides(self) -> Callable[[Facts], tuple[Any, Any]]:
        code = Code()
        code.add(f"return {', '.join(self._write_sides(code))}")
        return code.function()

    @cached_property
    def _sides_and_texts(self) -> Callable[[Facts], tuple[Any, Any, str, str]]:
        code = Code()
        value, limit = self._write_sides(code)
        message = self._say.write(code, not self._has_band, value=value, limit=limit)
        code.add(f"return {value}, {limit}, {message}, {self._source.write(code)}")
        return code.function()

    def _write_sides(self, code: Code) -> list[str]:
        return [code.local(side.write_or_none(code)) for side in (self._value, self._limit)]

    def _usage(self, facts: Facts) -> float | None:
        value, limit = self._sides(facts)
        if self._has_band:
            value, limit = self._worst_ends(as_band(value), as_band(limit))
        return self._share(value, limit)

    def _word(self, outcome: Outcome, facts: Facts) -> Step:
        value, limit, message, source = self._sides_and_texts(facts)
        used, basis, high = value, self._basis, None
        for unprinted, slot in self._unprinted:
            if not self._of_part.isdisjoint(facts[slot]):
                basis = weakest(basis, unprinted)
        if self._has_band:
            values, limits = as_band(value), as_band(limit)
            message += self._remark(outcome, values, limits, facts)
            basis = weakest(basis, values.basis, limits.basis)
            value, high = (
                finite(values.low),
                finite(values.high) if values.high != values.low else None,
            )
            used, limit = self._worst_ends(values, limits)
        usage = self._share(used, limit)
        return new_step(
            (self.id, outcome, message, source, basis, value, high, limit, self._unit, usage, "")
        )

    def _share(self, used: float, limit: float) -> float | None:
        part, whole = (used, limit) if self._is_maximum else (limit, used)
        return share if part >= 0.0 < whole and (share := part / whole) != inf else None

    def _worst_ends(self, value: Band, limit: Band) -> tuple[float, float]:
        return (value.high, limit.low) if self._is_maximum else (value.low, limit.high)

    def _remark(self, outcome: Outcome, value: Band, limit: Band, facts: Facts) -> str:
        if self._holds(*self._worst_ends(value, limit)):
            return "" if outcome == "pass" else MET_ON_ASSUMPTION
        best = (value.low, limit.high) if self._is_maximum else (value.high, limit.low)
        if not self._holds(*best):
            return ""
        ways = [way for name in self._factors if (way := self._way_to_pass(name, facts))]
        return f" It is met if {' or '.join(ways)}." if ways else ""

    def _way_to_pass(self, name: str, facts: Facts) -> str | None:
        slot, fact = self._scope.slots[name], self._scope.facts[name]
        passes = partial(self._is_met_with, facts.copy(), slot)
        low, high = facts[slot].low, facts[slot].high
        for good, bad, bound in ((low, high, "at most"), (high, low, "at least")):
            if passes(good):
                turn = figure(break_even(passes, good, bad))
                return f"{fact.symbol or name} is {bound} {turn} {fact.unit}".rstrip()
        return None

    def _is_met_with(self, facts: Facts, slot: int, factor: float) -> bool:
        facts[slot] = Band(factor, factor)
        return self._holds(*self._worst_ends(*map(as_band, self._sides(facts))))
