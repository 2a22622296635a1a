"""Finds rules that can never fire, and pairs that could set one fact to two values."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import Any, NamedTuple

from plainbearing.domain.errors import Problem
from plainbearing.domain.part import Material
from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.compile.conditions import Among, Branch, Compare, Subject, Test, holds
from plainbearing.rulebook.compile.equation import Equation
from plainbearing.rulebook.language.facts import LIVES, Fact, Stage


class Clash(NamedTuple):
    """Two clauses that can both fire, and that set the fact `name` to different values."""

    name: str
    first: Clause
    second: Clause

    def problem(self) -> Problem:
        """Return the conflict as a problem at the second rule, with the way to fix it."""
        name, first, second = self
        fix = "" if isinstance(first, Equation) else ", or replace that rule by its id"
        return Problem(
            second.where("set", name),
            f"{second.label}: sets {name} differently from {first.label} "
            f"({first.where()}), and both can fire; narrow one `when`{fix}",
        )


class Logic:
    """Decides whether conditions can hold, for some duty and one of the given materials."""

    def __init__(
        self, facts: Mapping[str, Fact], materials: Iterable[Material], never_set: set[str]
    ) -> None:
        self._facts = facts
        self._materials = [dict(material.facts) for material in materials]
        self._never_set = never_set

    def never_firing(self, clauses: Sequence[Clause]) -> Iterator[Problem]:
        """Yield a problem for each clause whose condition can never hold."""
        for clause in clauses:
            if not any(map(self._can_hold, clause.branches)):
                reason = "its tests contradict each other, or no material or duty meets them"
                yield Problem(clause.where("when"), f"{clause.label}: can never fire: {reason}")

    def clashes(self, clauses: Sequence[Clause]) -> Iterator[Clash]:
        """Yield each pair of clauses that could set one fact to two values."""
        setters: dict[tuple[str, bool], list[Clause]] = {}
        for clause in clauses:
            gives_way = isinstance(clause, Equation) and clause.method.spec.fallback
            for name in clause.sets.keys() - LIVES:  # of two lives, the shorter holds
                setters.setdefault((name, gives_way), []).append(clause)
        for (name, _), rivals in setters.items():
            rivals.sort(key=lambda clause: clause.from_site)  # the second is the one to blame
            for first, second in combinations(rivals, 2):
                if first.sets[name] != second.sets[name] and self.can_both_hold(
                    first.branches, second.branches
                ):
                    yield Clash(name, first, second)

    def can_both_hold(self, first: Sequence[Branch], second: Sequence[Branch]) -> bool:
        return any(self._can_hold(a + b) for a, b in product(first, second))

    def _can_hold(self, branch: Branch) -> bool:
        by_subject: dict[Subject, list[Test]] = {}
        for test in branch:
            by_subject.setdefault(test.subject, []).append(test)
        of_material = []
        for subject, tests in by_subject.items():
            fact = self._facts.get(subject.text)
            if all(self._facts[name].stage == Stage.MATERIAL for name in subject.facts):
                of_material += tests
            elif not any(
                all(holds(t, value) for t in tests) for value in self._values(fact, tests)
            ):
                return False
        return any(
            all(holds(test, test.subject.read(material)) for test in of_material)
            for material in self._materials
        )

    def _values(self, fact: Fact | None, tests: list[Test]) -> list[Any]:
        """Return one value from each stretch over which the tests cannot change."""
        constants = sorted(test.constant for test in tests if isinstance(test, Compare))
        if constants:
            least, most = fact.within if fact and fact.within else (-1e31, 1e31)
            ends = [least, *constants, most]
            between = [(a + b) / 2 for a, b in combinations(ends, 2)]
            return [value for value in (*ends, *between) if least <= value <= most]
        if tests[0].subject.text in self._never_set:
            return [False]
        if fact and fact.type in ("word", "text"):
            named = [value for test in tests if isinstance(test, Among) for value in test.values]
            return [*fact.words, *named, None] if fact.optional else [*fact.words, *named]
        return [True, False]
