"""Matches conditions against facts, by way of the engine.

A figure reaches the engine as its rank among the constants that the conditions compare it with,
and a word as its place among their words. That is exact, and it leaves so few distinct rows that
the engine's answers are worth remembering: parts that differ only between thresholds share one.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, Generic, TypeVar

from plainbearing.rulebook.conditions import Among, Branch, Compare, Subject, Test
from plainbearing.rulebook.engine import Engine, FieldTest
from plainbearing.rulebook.facts import Facts

REMEMBERED_ROWS = 4096
_OPERATORS: dict[str, Any] = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_BELOW_ALL, _ABOVE_ALL = -1, 1_000_000

Action = TypeVar("Action")


class Matcher(Generic[Action]):
    def __init__(
        self,
        rules: Sequence[tuple[Sequence[Branch], Action, Action | None]],
        remember: int = REMEMBERED_ROWS,
    ) -> None:
        """Each rule is its branches, what to do if it holds, and what if only a gap hides that."""
        tests = [test for branches, _, _ in rules for branch in branches for test in branch]
        constants: dict[Subject, set[float]] = {}
        words: dict[Subject, dict[object, int]] = {}
        for test in tests:
            if isinstance(test, Compare):
                constants.setdefault(test.subject, set()).add(test.constant)
            else:
                places = words.setdefault(test.subject, {})
                for value in sorted(test.values):
                    places.setdefault(value, len(places))
        self._constants = {subject: sorted(values) for subject, values in constants.items()}
        self._words = words
        self._figure_readers = [(s.read, values) for s, values in self._constants.items()]
        self._word_readers = [(s.read, places.get) for s, places in words.items()]
        self._positions = {subject: index for index, subject in enumerate([*words, *constants])}
        self._fields: dict[object, int] = {}
        self._field_coders: list[tuple[int, Callable[[Any], int]]] = []
        patterns, self._owners = [], []
        for index, (branches, on_match, on_doubt) in enumerate(rules):
            for branch in branches:
                certain = [self._field_test(test, unknown_holds=False) for test in branch]
                patterns.append(certain)
                self._owners.append((index, True, on_match))
                if on_doubt is not None and certain != (
                    possible := [self._field_test(test, unknown_holds=True) for test in branch]
                ):
                    patterns.append(possible)
                    self._owners.append((index, False, on_doubt))
        self._engine = Engine(patterns)
        self._actions = lru_cache(remember)(self._ask_engine)

    def match(self, facts: Facts) -> tuple[Action, ...]:
        """The actions to take, in the order of their rules."""
        row = [place(read(facts)) for read, place in self._word_readers]
        for read, constants in self._figure_readers:
            value = read(facts)
            # Odd on a constant, and even between two.
            row.append(
                None
                if value is None
                else bisect_left(constants, value) + bisect_right(constants, value)
            )
        return self._actions(*row)

    def _ask_engine(self, *row: int | None) -> tuple[Action, ...]:
        codes = [code(row[position]) for position, code in self._field_coders]
        actions: dict[int, Action] = {}
        for pattern in self._engine.match(codes):
            rule, certain, action = self._owners[pattern]
            if certain or rule not in actions:
                actions[rule] = action
        return tuple(actions[rule] for rule in sorted(actions))

    def _field_test(self, test: Test, unknown_holds: bool) -> FieldTest:
        if isinstance(test, Among):
            places = frozenset(self._words[test.subject][value] for value in test.values)
            operator: Any = "$eq" if test.wanted else "$neq"
            if len(places) == 1:
                return FieldTest(self._field(test.subject, _BELOW_ALL), operator, min(places))
            return FieldTest(self._field(test.subject, places), operator, 1)
        # An unknown figure is sent as one that passes the test, or as one that fails it.
        sent_low = (test.sign[0] == "<") == unknown_holds or not test.subject.optional
        field = self._field(test.subject, _BELOW_ALL if sent_low else _ABOVE_ALL)
        rank = 2 * self._constants[test.subject].index(test.constant) + 1
        return FieldTest(field, _OPERATORS[test.sign], rank)

    def _field(self, subject: Subject, coding: int | frozenset[int]) -> int:
        """The field that holds a subject's code (`coding` if it has none), or 1 if among some."""
        if (subject, coding) not in self._fields:
            self._fields[subject, coding] = len(self._fields)
            self._field_coders.append((self._positions[subject], _coder(coding)))
        return self._fields[subject, coding]


def _coder(coding: int | frozenset[int]) -> Callable[[Any], int]:
    if isinstance(coding, frozenset):
        return coding.__contains__
    return lambda code: coding if code is None else code
