"""Matches conditions against facts, by way of the engine.

A figure reaches the engine as its rank among the constants that the conditions compare it with,
and a word as its place among their words. That is exact, and it leaves so few distinct rows that
the engine's answers are worth caching: parts that differ only between thresholds share one.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import Any, Generic, NamedTuple, TypeVar

from plainbearing.rulebook.compile.code import Code, tuple_of
from plainbearing.rulebook.compile.conditions import Among, Branch, Compare, Subject, Test
from plainbearing.rulebook.language.facts import Facts
from plainbearing.rulebook.runtime.engine import Engine, FieldTest

CACHED_ROWS = 1024
_BELOW_ALL, _ABOVE_ALL = -1, 1_000_000

Result = TypeVar("Result")


class Entry(NamedTuple, Generic[Result]):
    """A condition to match, and what the matcher returns for it."""

    branches: Sequence[Branch]
    if_true: Result
    if_unknown: Result | None = None  # where only an unknown figure keeps it from holding


class Matcher(Generic[Result]):
    """Finds which of some conditions hold for a set of facts."""

    def __init__(self, entries: Sequence[Entry[Result]], cached_rows: int = CACHED_ROWS) -> None:
        self._entries = entries
        tests = [test for entry in entries for branch in entry.branches for test in branch]
        self._coding = _RowCoding(tests)
        self._patterns: list[list[FieldTest]] = []
        self._owners: list[
            tuple[int, bool]
        ] = []  # of each pattern: its entry, and if it is certain
        for index, entry in enumerate(entries):
            for branch in entry.branches:
                certain = [self._coding.field_test(test, unknown_holds=False) for test in branch]
                self._patterns.append(certain)
                self._owners.append((index, True))
                if entry.if_unknown is None:
                    continue
                possible = [self._coding.field_test(test, unknown_holds=True) for test in branch]
                if possible != certain:
                    self._patterns.append(possible)
                    self._owners.append((index, False))
        self._row_of = self._coding.reader()
        self.firings = lru_cache(cached_rows)(self._ask_engine)

    def match(self, facts: Facts) -> tuple[Result, ...]:
        """Return the results of the entries that hold or are in doubt, in the entries' order."""
        return self.firings(self._row_of(facts))

    @cached_property
    def _engine(self) -> Engine:
        return Engine(self._patterns)

    def _ask_engine(self, row: tuple[Any, ...]) -> tuple[Result, ...]:
        results: dict[int, Any] = {}
        for pattern in self._engine.match(self._coding.codes(row)):
            index, is_certain = self._owners[pattern]
            if is_certain:
                results[index] = self._entries[index].if_true
            else:
                results.setdefault(index, self._entries[index].if_unknown)
        return tuple(results[index] for index in sorted(results))


class _RowCoding:
    """Reduces facts to a row of what some tests can tell apart, and codes that for the engine."""

    def __init__(self, tests: Sequence[Test]) -> None:
        thresholds: dict[Subject, set[float]] = {}
        self._word_codes: dict[Subject, dict[object, int]] = {}
        for test in tests:
            if isinstance(test, Compare):
                thresholds.setdefault(test.subject, set()).add(_threshold_of(test))
            else:
                codes = self._word_codes.setdefault(test.subject, {})
                for value in sorted(test.values):
                    codes.setdefault(value, len(codes))
        self._thresholds = {subject: sorted(own) for subject, own in thresholds.items()}
        self._subjects = [*self._word_codes, *self._thresholds]
        self._fields: dict[object, int] = {}
        self._coders: list[tuple[int, Callable[[Any], int]]] = []

    def reader(self) -> Callable[[Facts], tuple[Any, ...]]:
        """Compile the function from facts to their row: each word, then each figure's rank."""
        code = Code("row of facts")
        row = [subject.write(code) for subject in self._word_codes]
        for subject, thresholds in self._thresholds.items():
            value = code.local(subject.write(code), "figure")
            rank = code.call(
                bisect_right, code.constant(thresholds, code.new_name("limits")), value
            )
            row.append(f"None if {value} is None else {rank}")
        code.add(f"return {tuple_of(row)}")
        return code.function()

    def codes(self, row: tuple[Any, ...]) -> list[int]:
        """Return the integer that each of the engine's fields has for a row."""
        return [code(row[position]) for position, code in self._coders]

    def field_test(self, test: Test, unknown_holds: bool) -> FieldTest:
        """Return a test as the engine takes it. An unknown figure gives `unknown_holds`."""
        subject = test.subject
        if isinstance(test, Among):
            operator: Any = "$eq" if test.wanted else "$neq"
            if len(test.values) > 1:
                field = self._field(subject, test.values, test.values.__contains__)
                return FieldTest(field, operator, 1)
            codes = self._word_codes[subject]
            field = self._field(subject, None, lambda word: codes.get(word, _BELOW_ALL))
            return FieldTest(field, operator, codes[min(test.values)])
        # An unknown figure is sent as one that passes the test, or as one that fails it.
        is_maximum = test.sign[0] == "<"
        is_sent_low = is_maximum == unknown_holds or not subject.optional
        unknown = _BELOW_ALL if is_sent_low else _ABOVE_ALL
        field = self._field(subject, unknown, lambda rank: unknown if rank is None else rank)
        rank = bisect_right(self._thresholds[subject], _threshold_of(test))
        return FieldTest(field, "$lt" if is_maximum else "$gte", rank)

    def _field(self, subject: Subject, coding: object, coder: Callable[[Any], int]) -> int:
        """Return the index of the field for a subject and a coding, and add it if it is new.

        One subject takes a field for each way in which it is coded.
        """
        if (subject, coding) not in self._fields:
            self._fields[subject, coding] = len(self._coders)
            self._coders.append((self._subjects.index(subject), coder))
        return self._fields[subject, coding]


def _threshold_of(test: Compare) -> float:
    """Return the least figure on the upper side of a test."""
    return math.nextafter(test.constant, math.inf) if test.sign in ("<=", ">") else test.constant
