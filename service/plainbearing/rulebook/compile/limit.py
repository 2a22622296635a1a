"""A rule's `require`: one comparison, judged at both ends of any band in it."""

import ast
from collections.abc import Iterator
from functools import cached_property, partial

from plainbearing.domain.band import Band, Basis, as_band, break_even, weakest
from plainbearing.domain.part import PART_QUANTITIES
from plainbearing.domain.result import SEVERITY, Outcome, Step, finite
from plainbearing.domain.units import measure
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.conditions import COMPARISONS, HOLDS
from plainbearing.rulebook.compile.finding import Finding, new_finding
from plainbearing.rulebook.compile.formula import NO_VALUE, Formula
from plainbearing.rulebook.compile.statement import Citation
from plainbearing.rulebook.compile.template import Template
from plainbearing.rulebook.language.expressions import RuleError, Scope, names_in
from plainbearing.rulebook.language.facts import Facts
from plainbearing.rulebook.language.schema import RuleSpec

_MET_ON_ASSUMPTION = " It is met, but on an assumed figure."
# The facts that list the figures of a part's row which its maker did not print.
_UNPRINTED_FIGURES: dict[str, Basis] = {"rebuilt_figures": "rebuilt", "assumed_figures": "assumed"}


class Requirement:
    """The comparison itself: a value on the left, and its limit on the right."""

    def __init__(self, node: ast.expr, unit: str | None, scope: Scope) -> None:
        """Raises RuleError unless `node` is one comparison of two figures."""
        sign = COMPARISONS.get(type(node.ops[0])) if isinstance(node, ast.Compare) else None
        if not isinstance(node, ast.Compare) or len(node.ops) > 1 or sign not in HOLDS:
            raise RuleError("must be one comparison with <, <=, > or >=; put the rest in `when`")
        self.left, self.right = Formula(node.left, scope), Formula(node.comparators[0], scope)
        self.sign, self.holds = sign, HOLDS[sign]
        self.is_maximum = sign[0] == "<"
        self.has_band = self.left.is_band or self.right.is_band
        self.reads = list(dict.fromkeys(names_in(node)[0]))
        units = (scope.fact(side.fact).unit for side in (self.left, self.right) if side.fact)
        self.unit = unit or next(units, "")

    def sides(self, facts: Facts) -> tuple[Band, Band]:
        """Return the value and the limit. Both must be known."""
        return as_band(self.left.value(facts)), as_band(self.right.value(facts))

    def worst_ends(self, value: Band, limit: Band) -> tuple[float, float]:
        return (value.high, limit.low) if self.is_maximum else (value.low, limit.high)

    def best_ends(self, value: Band, limit: Band) -> tuple[float, float]:
        return (value.low, limit.high) if self.is_maximum else (value.high, limit.low)

    def is_met(self, facts: Facts) -> bool:
        """Return whether it holds wherever in their bands the figures lie."""
        return self.holds(*self.worst_ends(*self.sides(facts)))

    def usage(self, facts: Facts) -> float | None:
        """Return the share of the limit that is used, or None where that has no meaning."""
        used, allowed = self.left.value(facts), self.right.value(facts)
        if self.has_band:
            used, allowed = self.worst_ends(as_band(used), as_band(allowed))
        if not self.is_maximum:
            used, allowed = allowed, used
        return finite(used / allowed) if used >= 0 and allowed > 0 else None


class Limit:
    """Judges a requirement, and writes its steps."""

    def __init__(
        self,
        requirement: Requirement,
        spec: RuleSpec,
        say: Template,
        source: Citation,
        scope: Scope,
    ) -> None:
        self._requirement, self._spec, self._scope = requirement, spec, scope
        self._say, self._source = say, source
        self._part_figures = PART_QUANTITIES.keys() & requirement.reads

    def write(self, code: Code, unchecked: Finding) -> None:
        """Write the action. It adds `unchecked` to the trail where a figure is not known."""
        requirement = self._requirement
        with code.block("try"):
            if requirement.has_band:
                code.add(f"value = {requirement.left.write(code, 'printed')}")
                code.add(f"limit = {requirement.right.write(code, 'printed')}")
                code.add(f"trail.append({code.call(self.judge_bands, 'value', 'limit')})")
            else:
                self._write_plain_comparison(code)
        with code.block(f"except {code.constant(NO_VALUE, 'NO_VALUE')}"):
            code.add(f"trail.append({code.constant(unchecked, 'unchecked')})")

    def judge_bands(self, value: Band, limit: Band) -> Finding:
        """Pass if the worst ends meet the limit, and review if only the best ends do."""
        requirement = self._requirement
        if requirement.holds(*requirement.worst_ends(value, limit)):
            is_assumed = "assumed" in (value.basis, limit.basis)
            return self._findings["caution" if is_assumed else "pass"]
        if requirement.holds(*requirement.best_ends(value, limit)):
            return self._findings["review"]
        if value.low != value.low or limit.low != limit.low:
            raise ValueError("a figure is NaN")
        return self._findings["reject"]

    def _write_plain_comparison(self, code: Code) -> None:
        code.add(f"value = {self._requirement.left.write(code)}")
        code.add(f"limit = {self._requirement.right.write(code)}")
        with code.block(f"if value {self._requirement.sign} limit"):
            code.add(f"trail.append({code.constant(self._findings['pass'], 'met')})")
        with code.block("elif value == value and limit == limit"):  # neither is NaN
            code.add(f"trail.append({code.constant(self._findings['reject'], 'missed')})")
        with code.block("else"):
            code.add(f"raise {code.constant(ValueError)}")

    @cached_property
    def _findings(self) -> dict[Outcome, Finding]:
        """By outcome. None is worse than the rule's own verdict."""
        reads = [*self._say.facts, *self._source.facts, *self._requirement.reads]
        if self._part_figures:
            reads += _UNPRINTED_FIGURES
        outcomes: list[Outcome] = ["pass", "reject"]
        if self._requirement.has_band:
            outcomes += ["caution", "review"]
        verdict: Outcome = self._spec.verdict or "info"
        findings = {}
        for outcome in outcomes:
            capped = (
                verdict if outcome == "reject" else min(outcome, verdict, key=SEVERITY.__getitem__)
            )
            findings[outcome] = new_finding(
                self._spec.id,
                capped,
                self._step,
                reads,
                self._requirement.usage,
                self._spec.topic or "",
            )
        return findings

    def _step(self, outcome: Outcome, facts: Facts) -> Step:
        requirement = self._requirement
        value, limit = requirement.sides(facts)
        message = self._say.fill(facts | {"value": value, "limit": limit})
        if requirement.has_band:
            message += self._remark_on_bands(outcome, value, limit, facts)
        return Step(
            self._spec.id,
            outcome,
            message,
            self._source.fill(facts),
            weakest(self._spec.basis, value.basis, limit.basis, *self._part_bases(facts)),
            value=finite(value.low),
            value_high=None if value.high == value.low else finite(value.high),
            limit=finite(requirement.worst_ends(value, limit)[1]),
            unit=requirement.unit,
            usage=requirement.usage(facts),
        )

    def _part_bases(self, facts: Facts) -> Iterator[Basis]:
        """Yield the basis of the part's unprinted figures that this limit reads.

        A limit's basis is no stronger than that of the part's figures which it reads.
        """
        for listing, basis in _UNPRINTED_FIGURES.items():
            if not self._part_figures.isdisjoint(facts.get(listing) or ()):
                yield basis

    def _remark_on_bands(self, outcome: Outcome, value: Band, limit: Band, facts: Facts) -> str:
        requirement = self._requirement
        if requirement.holds(*requirement.worst_ends(value, limit)):
            return "" if outcome == "pass" else _MET_ON_ASSUMPTION
        if requirement.left.fact or not requirement.holds(*requirement.best_ends(value, limit)):
            return ""
        factors = [name for name in requirement.reads if self._scope.facts[name].type == "band"]
        ways = [way for name in factors if (way := self._way_to_pass(name, facts))]
        return f" It is met if {' or '.join(ways)}." if ways else ""

    def _way_to_pass(self, name: str, facts: Facts) -> str | None:
        """Return the value that one factor must have for the limit to be met, if any will do."""
        fact, band = self._scope.facts[name], facts[name]
        passes = partial(self._is_met_with, facts, name)
        for good, bad, bound in (
            (band.low, band.high, "at most"),
            (band.high, band.low, "at least"),
        ):
            if passes(good):
                turning_point = measure(break_even(passes, good, bad), fact.unit)
                return f"{fact.symbol or name} is {bound} {turning_point}"
        return None

    def _is_met_with(self, facts: Facts, name: str, factor: float) -> bool:
        return self._requirement.is_met(facts | {name: Band(factor, factor)})
