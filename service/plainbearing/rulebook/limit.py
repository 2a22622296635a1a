"""A rule's `require`: one comparison, judged at both ends of any band in it."""

import ast
import operator
from collections.abc import Callable

from plainbearing.domain.band import Band, as_band, break_even, weakest
from plainbearing.domain.result import SEVERITY, Outcome, Step, finite
from plainbearing.domain.text import figure
from plainbearing.rulebook.conditions import SIGNS
from plainbearing.rulebook.expressions import RuleError, Scope, compile_formula, names_in
from plainbearing.rulebook.facts import Facts
from plainbearing.rulebook.statement import Entry, Speaker, Statement, Worded, ends_of

MET_ON_ASSUMPTION = " It is met, but on an assumed figure."
_HOLDS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


class Limit(Worded):
    def __init__(
        self,
        node: ast.expr,
        scope: Scope,
        statement: Statement,
        missed: Outcome,
        unchecked: tuple[Speaker, Outcome],
    ) -> None:
        sign = SIGNS.get(type(node.ops[0])) if isinstance(node, ast.Compare) else None
        if not isinstance(node, ast.Compare) or len(node.ops) > 1 or sign not in _HOLDS:
            raise RuleError("must be one comparison with <, <=, > or >=; put the rest in `when`")
        value, limit = (compile_formula(side, scope) for side in (node.left, node.comparators[0]))
        shown = [name for name in statement.needs if name not in ("value", "limit")]
        super().__init__(shown + names_in(node)[0])
        self.id = statement.id
        self._statement = statement
        self._value, self._limit = value.compute, limit.compute
        self._holds = _HOLDS[sign]
        self._is_maximum = sign[0] == "<"
        self._has_band = value.is_band or limit.is_band
        self._missed = missed
        self._unchecked = unchecked
        units = (scope.fact(side.fact).unit for side in (value, limit) if side.fact)
        self._unit = statement.unit or next(units, "")
        inside = [] if value.fact else dict.fromkeys(names_in(node)[0])
        self._factors = {name: fact for name in inside if (fact := scope.fact(name)).type == "band"}

    def judge(self, facts: Facts, trail: list[Entry]) -> None:
        value, limit = self._value(facts), self._limit(facts)
        if value is None or limit is None:
            trail.append((*self._unchecked, facts))
        elif self._has_band:
            trail.append((self, self._outcome_of_bands(as_band(value), as_band(limit)), facts))
        else:
            trail.append((self, "pass" if self._holds(value, limit) else self._missed, facts))

    def word(self, outcome: Outcome, facts: Facts) -> Step:
        statement = self._statement
        facts["value"] = used = value = self._value(facts)
        facts["limit"] = limit = self._limit(facts)
        message, source, basis, high = (
            statement.say.fill(facts),
            statement.cite(facts),
            statement.basis,
            None,
        )
        if self._has_band:
            values, limits = as_band(value), as_band(limit)
            message += self._remark(outcome, values, limits, facts)
            basis = weakest(basis, values.basis, limits.basis)
            value, high = ends_of(values)
            used, limit = self._worst_ends(values, limits)
        part, whole = (used, limit) if self._is_maximum else (limit, used)
        usage = finite(part / whole) if part >= 0 and whole > 0 else None
        return Step(self.id, outcome, message, source, basis, value, high, limit, self._unit, usage)

    def _worst_ends(self, value: Band, limit: Band) -> tuple[float, float]:
        return (value.high, limit.low) if self._is_maximum else (value.low, limit.high)

    def _straddles(self, value: Band, limit: Band) -> bool:
        best = (value.low, limit.high) if self._is_maximum else (value.high, limit.low)
        return self._holds(*best) and not self._holds(*self._worst_ends(value, limit))

    def _outcome_of_bands(self, value: Band, limit: Band) -> Outcome:
        doubt: Outcome
        if self._holds(*self._worst_ends(value, limit)):
            doubt = "caution" if "assumed" in (value.basis, limit.basis) else "pass"
        else:
            doubt = "review" if self._straddles(value, limit) else self._missed
        return doubt if SEVERITY[doubt] <= SEVERITY[self._missed] else self._missed

    def _remark(self, outcome: Outcome, value: Band, limit: Band, facts: Facts) -> str:
        if outcome != "pass" and self._holds(*self._worst_ends(value, limit)):
            return MET_ON_ASSUMPTION
        if not self._straddles(value, limit):
            return ""
        ways = [way for name in self._factors if (way := self._way_to_pass(name, facts))]
        return f" It is met if {' or '.join(ways)}." if ways else ""

    def _way_to_pass(self, name: str, facts: Facts) -> str | None:
        def passes(factor: float) -> bool:
            tried = facts | {name: Band(factor, factor)}
            return self._holds(
                *self._worst_ends(as_band(self._value(tried)), as_band(self._limit(tried)))
            )

        (low, high, _), fact = facts[name], self._factors[name]
        for good, bad, bound in ((low, high, "at most"), (high, low, "at least")):
            if passes(good):
                turn = figure(break_even(passes, good, bad))
                return f"{fact.symbol or name} is {bound} {turn} {fact.unit}".rstrip()
        return None
