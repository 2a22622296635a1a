"""A rule's `require`: one comparison, judged at both ends of any band in it."""

import ast
from functools import partial
from math import inf
from typing import Any, TypeVar

from plainbearing.domain.band import Band, Basis, as_band, break_even
from plainbearing.domain.formatting import figure
from plainbearing.domain.part import PART_QUANTITIES
from plainbearing.domain.result import SEVERITY, Outcome, Step, finite
from plainbearing.rulebook.compile.code import Code, compiled, tuple_of
from plainbearing.rulebook.compile.conditions import COMPARISONS, HOLDS
from plainbearing.rulebook.compile.finding import Finding, finding, noting
from plainbearing.rulebook.compile.formula import NO_VALUE, Ends, Formula, write_weakest
from plainbearing.rulebook.compile.statement import Citation, Template, new_step
from plainbearing.rulebook.language.expressions import RuleError, Scope, names_in
from plainbearing.rulebook.language.facts import Facts
from plainbearing.rulebook.language.schema import RuleSpec

MET_ON_ASSUMPTION = " It is met, but on an assumed figure."
_UNPRINTED: tuple[Basis, ...] = ("rebuilt", "assumed")

Sided = TypeVar("Sided", Band, Ends)


class Limit:
    def __init__(
        self, node: ast.expr, spec: RuleSpec, say: Template, source: Citation, scope: Scope
    ) -> None:
        sign = COMPARISONS.get(type(node.ops[0])) if isinstance(node, ast.Compare) else None
        if not isinstance(node, ast.Compare) or len(node.ops) > 1 or sign not in HOLDS:
            raise RuleError("must be one comparison with <, <=, > or >=; put the rest in `when`")
        self.id = spec.id
        self._spec, self._say, self._source, self._scope = spec, say, source, scope
        self._value, self._limit = (Formula(side, scope) for side in (node.left, *node.comparators))
        self._sign, self._holds = sign, HOLDS[sign]
        self._is_maximum = sign[0] == "<"
        self._has_band = self._value.is_band or self._limit.is_band
        units = (scope.fact(side.fact).unit for side in (self._value, self._limit) if side.fact)
        self._unit = spec.unit or next(units, "")
        reads = names_in(node)[0]
        self._needs = [scope.slots[name] for name in (*say.facts, *source.facts, *reads)]
        self._of_part = {name for name in reads if name in PART_QUANTITIES}
        self._unprinted = [(b, scope.slots[f"{b}_figures"]) for b in _UNPRINTED if self._of_part]
        self._needs += [slot for _, slot in self._unprinted]
        inside = [] if self._value.fact else dict.fromkeys(reads)
        self._factors = [name for name in inside if scope.fact(name).type == "band"]

    def write(self, code: Code, unchecked: Finding) -> None:
        """Writes the action that judges it."""
        missed: Outcome = self._spec.verdict or "info"
        usage = compiled(lambda own: self._write_usage(own, *self._write_ends(own)))

        def find(outcome: Outcome) -> str:
            outcome = min(outcome, missed, key=SEVERITY.__getitem__)
            return noting(code, finding(self.id, outcome, self._write_step, self._needs, usage))

        with code.block("try"):
            value, limit = self._write_ends(code)
            with code.block(f"if {self._sign.join(self._worst_ends(value, limit))}"):
                if self._has_band:
                    assumed = f"{code.object('assumed')} in ({value.basis}, {limit.basis})"
                    code.add(f"if {assumed}: {find('caution')}")
                code.add("else: " * self._has_band + find("pass"))
            if self._has_band:
                code.add(f"elif {self._sign.join(self._best_ends(value, limit))}: {find('review')}")
            are_numbers = f"{value.low} == {value.low} and {limit.low} == {limit.low}"
            code.add(f"elif {are_numbers}: {find(missed)}")
            code.add(f"else: raise {code.object(ValueError)}")
        code.add(f"except {code.object(NO_VALUE)}: {noting(code, unchecked)}")

    def _write_ends(self, code: Code) -> tuple[Ends, Ends]:
        return self._value.write_ends(code), self._limit.write_ends(code)

    def _write_usage(self, code: Code, value: Ends, limit: Ends) -> str:
        used, bound = map(code.local, self._worst_ends(value, limit))
        part, whole = (used, bound) if self._is_maximum else (bound, used)
        is_finite = f"(share := {part} / {whole}) != {code.object(inf)}"
        return f"share if {part} >= 0.0 and {whole} > 0.0 and {is_finite} else None"

    def _write_step(self, outcome: Outcome, code: Code) -> str:
        value, limit = self._write_ends(code)
        shown = {
            name: code.local(ends.as_band(code) if side.is_band else ends.low)
            for name, side, ends in (("value", self._value, value), ("limit", self._limit, limit))
        }
        message, basis = self._say.write(code, not self._has_band, **shown), self._write_basis(code)
        low, high = value.low, "None"
        if self._has_band:
            bands = (each.as_band(code) for each in (value, limit))
            message += " + " + code.call(self._remark, code.object(outcome), *bands, "facts")
            basis = write_weakest(code, basis, value.basis, limit.basis)
            low = code.call(finite, low)
            high = f"None if {value.high} == {value.low} else {code.call(finite, value.high)}"
        fields = {
            "id": code.object(self.id),
            "outcome": code.object(outcome),
            "message": message,
            "source": self._source.write(code),
            "basis": basis,
            "value": low,
            "value_high": high,
            "limit": self._worst_ends(value, limit)[1],
            "unit": code.object(self._unit),
            "usage": self._write_usage(code, value, limit),
            "load_case": "''",
        }
        return code.call(new_step, tuple_of(fields[name] for name in Step._fields))

    def _write_basis(self, code: Code) -> str:
        """A limit is founded no better than the figures of the part's row that it reads."""
        own = code.object(self._spec.basis)
        bases = [own]
        for basis, slot in self._unprinted:
            is_clear = code.call(self._of_part.isdisjoint, f"facts[{slot}]")
            bases.append(code.local(f"{own} if {is_clear} else {code.object(basis)}"))
        return write_weakest(code, *bases)

    def _worst_ends(self, value: Sided, limit: Sided) -> tuple[Any, Any]:
        return (value.high, limit.low) if self._is_maximum else (value.low, limit.high)

    def _best_ends(self, value: Sided, limit: Sided) -> tuple[Any, Any]:
        return (value.low, limit.high) if self._is_maximum else (value.high, limit.low)

    def _remark(self, outcome: Outcome, value: Band, limit: Band, facts: Facts) -> str:
        if self._holds(*self._worst_ends(value, limit)):
            return "" if outcome == "pass" else MET_ON_ASSUMPTION
        if not self._holds(*self._best_ends(value, limit)):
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
        value, limit = (as_band(side.compute(facts)) for side in (self._value, self._limit))
        return self._holds(*self._worst_ends(value, limit))
