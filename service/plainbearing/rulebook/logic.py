"""Finds rules that can never fire, and pairs that could set one fact to two values."""

import operator
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import Any

from plainbearing.domain.errors import Problem
from plainbearing.domain.part import Material
from plainbearing.rulebook.conditions import Among, Branch, Compare, Subject, Test
from plainbearing.rulebook.facts import Fact, Stage
from plainbearing.rulebook.rule import Rule

_HOLDS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Logic:
    def __init__(
        self, facts: Mapping[str, Fact], materials: Sequence[Material], never_set: set[str]
    ) -> None:
        self._facts = facts
        self._materials = [dict.fromkeys(facts) | dict(material.facts) for material in materials]
        self._never_set = never_set

    def problems(self, rules: Sequence[Rule]) -> Iterator[Problem]:
        setters: dict[str, list[Rule]] = {}
        for rule in rules:
            if not any(map(self._can_hold, rule.branches)):
                reason = "its tests contradict each other, or no material or duty meets them"
                yield Problem(
                    rule.written.where("when"), f"rule {rule.spec.id}: can never fire: {reason}"
                )
            for name in rule.spec.set:
                setters.setdefault(name, []).append(rule)
        for name, rivals in setters.items():
            for first, second in combinations(rivals, 2):
                if first.spec.set[name] != second.spec.set[name] and any(
                    self._can_hold(a + b) for a, b in product(first.branches, second.branches)
                ):
                    yield Problem(
                        second.written.where("set", name),
                        f"rule {second.spec.id}: sets {name} differently from rule {first.spec.id} "
                        f"({first.written.where()}), and both can fire; narrow one `when`, "
                        "or replace that rule by its id",
                    )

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
                all(_holds(t, value) for t in tests) for value in self._values(fact, tests)
            ):
                return False
        return any(
            all(_holds(test, test.subject.read(material)) for test in of_material)
            for material in self._materials
        )

    def _values(self, fact: Fact | None, tests: list[Test]) -> list[Any]:
        """One value from each stretch over which the tests cannot change."""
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
            return [*fact.words, *named, *[None] * fact.optional]
        return [True, False]


def _holds(test: Test, value: Any) -> bool:
    if isinstance(test, Among):
        return (value in test.values) == test.wanted
    return value is not None and _HOLDS[test.sign](value, test.constant)
