"""Matches conditions against facts, by way of the engine.

A figure reaches the engine as its rank among the constants that the conditions compare it with,
and a word as its place among their words. That is exact, and it leaves so few distinct rows that
the engine's answers are worth remembering: parts that differ only between thresholds share one.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

from plainbearing.domain.memo import memo
from plainbearing.rulebook.compile.code import Code, compiled, tuple_of
from plainbearing.rulebook.compile.conditions import Among, Branch, Compare, Subject, Test
from plainbearing.rulebook.language.facts import Facts
from plainbearing.rulebook.runtime.engine import Engine, FieldTest

REMEMBERED_ROWS = 1024
_BELOW_ALL, _ABOVE_ALL = -1, 1_000_000

Action = TypeVar("Action")


class Matcher(Generic[Action]):
    def __init__(
        self,
        rules: Sequence[tuple[Sequence[Branch], Action, Action | None]],
        remember: int = REMEMBERED_ROWS,
    ) -> None:
        """Each rule is its branches, what to do if it holds, and what if only a gap hides that."""
        self._row = _Row([test for branches, _, _ in rules for each in branches for test in each])
        patterns, self._owners = [], []
        for index, (branches, on_match, on_doubt) in enumerate(rules):
            for branch in branches:
                certain = [self._row.field_test(test, unknown_holds=False) for test in branch]
                patterns.append(certain)
                self._owners.append((index, True, on_match))
                if on_doubt is None:
                    continue
                possible = [self._row.field_test(test, unknown_holds=True) for test in branch]
                if possible != certain:
                    patterns.append(possible)
                    self._owners.append((index, False, on_doubt))
        self._patterns = patterns
        self._actions = memo(remember)(self._ask_engine) if remember else self._ask_engine

    def write(self, code: Code) -> str:
        """The actions to take, in the order of their rules."""
        row = self._row.write(code)
        return code.call(self._actions, tuple_of(row)) if row else code.object(self._actions(()))

    @cached_property
    def match(self) -> Callable[[Facts], tuple[Action, ...]]:
        return compiled(self.write)

    @cached_property
    def row(self) -> Callable[[Facts], tuple[Any, ...]]:
        """All that its conditions can tell apart in some facts."""
        return compiled(lambda code: tuple_of(self._row.write(code)))

    @cached_property
    def _engine(self) -> Engine:
        return Engine(self._patterns)

    def _ask_engine(self, row: tuple[Any, ...]) -> tuple[Action, ...]:
        actions: dict[int, Action] = {}
        for pattern in self._engine.match(self._row.codes(row)):
            rule, is_certain, action = self._owners[pattern]
            if is_certain or rule not in actions:
                actions[rule] = action
        return tuple(actions[rule] for rule in sorted(actions))


class _Row:
    """All that some tests can tell apart in the facts, and how that is coded for the engine."""

    def __init__(self, tests: Sequence[Test]) -> None:
        self._steps: dict[Subject, list[float]] = {}
        self._places: dict[Subject, dict[object, int]] = {}
        for test in tests:
            if isinstance(test, Compare):
                steps = {*self._steps.get(test.subject, ()), _step_of(test)}
                self._steps[test.subject] = sorted(steps)
            else:
                places = self._places.setdefault(test.subject, {})
                for value in sorted(test.values):
                    places.setdefault(value, len(places))
        self._subjects = [*self._places, *self._steps]
        self._fields: dict[object, int] = {}
        self._coders: list[tuple[int, Callable[[Any], int]]] = []

    def write(self, code: Code) -> list[str]:
        row = [subject.write(code) for subject in self._places]
        for subject, steps in self._steps.items():
            if len(steps) > 1:
                rank = f"{code.object(bisect_right)}({code.object(steps)}, %s)"
            else:
                rank = f"%s >= {code.object(steps[0])}"
            row.append(subject.write(code, rank))
        return row

    def codes(self, row: tuple[Any, ...]) -> list[int]:
        return [code(row[position]) for position, code in self._coders]

    def field_test(self, test: Test, unknown_holds: bool) -> FieldTest:
        subject = test.subject
        if isinstance(test, Among):
            operator: Any = "$eq" if test.wanted else "$neq"
            if len(test.values) > 1:
                return FieldTest(
                    self._field(subject, test.values, test.values.__contains__), operator, 1
                )
            places = self._places[subject]
            field = self._field(subject, None, lambda word: places.get(word, _BELOW_ALL))
            return FieldTest(field, operator, places[min(test.values)])
        # An unknown figure is sent as one that passes the test, or as one that fails it.
        sent_low = (test.sign[0] == "<") == unknown_holds or not subject.optional
        unknown = _BELOW_ALL if sent_low else _ABOVE_ALL
        field = self._field(subject, unknown, lambda rank: unknown if rank is None else rank)
        rank = bisect_right(self._steps[subject], _step_of(test))
        return FieldTest(field, "$lt" if test.sign[0] == "<" else "$gte", rank)

    def _field(self, subject: Subject, coding: object, coder: Callable[[Any], int]) -> int:
        """One subject takes a field for each way in which it is coded."""
        if (subject, coding) not in self._fields:
            self._fields[subject, coding] = len(self._coders)
            self._coders.append((self._subjects.index(subject), coder))
        return self._fields[subject, coding]


def _step_of(test: Compare) -> float:
    """The least figure on the upper side of a test."""
    return math.nextafter(test.constant, math.inf) if test.sign in ("<=", ">") else test.constant
