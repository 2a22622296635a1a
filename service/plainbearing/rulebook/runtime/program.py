"""Runs the clauses of each stage. What a material or a form settles is settled once, beforehand."""

from collections.abc import Callable, Iterator, Mapping, MutableMapping, Sequence
from itertools import groupby, product
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.compile.conditions import Branch, Compare, Test, holds
from plainbearing.rulebook.compile.finding import Trail
from plainbearing.rulebook.compile.order import Position
from plainbearing.rulebook.language.facts import Fact, Facts, Stage
from plainbearing.rulebook.runtime.matcher import Entry, Matcher

_EITHER_WAY = frozenset((True, False))


class Live(NamedTuple):
    """A clause that may still fire, with the tests that are still open."""

    clause: Clause
    position: Position
    branches: tuple[Branch, ...]


# What a matcher returns: a clause, and whether its condition is certain or only in doubt.
_Firing = tuple[Clause, bool]
# Each matcher holds memory in the engine, so programs with the same clauses share theirs.
_SharedMatchers = MutableMapping[tuple[Live, ...], Matcher[_Firing]]


class Program:
    """The clauses that can fire, in the order in which they run."""

    def __init__(
        self, live: Sequence[Live], facts: Mapping[str, Fact], shared: _SharedMatchers
    ) -> None:
        self.live, self._facts, self.shared_matchers = live, facts, shared
        self._matchers: dict[Stage, list[Matcher[_Firing]]] = {}

    def run(self, stage: Stage, facts: Facts, trail: Trail) -> None:
        """Fire the clauses of one stage. They add to `facts` and to `trail`."""
        if stage not in self._matchers:
            self._matchers[stage] = list(self._matchers_of(stage))
        for matcher in self._matchers[stage]:
            for clause, is_certain in matcher.match(facts):
                if is_certain:
                    clause.act(facts, trail)
                elif clause.doubt:
                    clause.doubt(facts, trail)

    def given(self, known: Mapping[str, object], from_stage: Stage = Stage.DUTY) -> "Program":
        """Return this program for facts that always include `known`.

        Tests that those facts settle are dropped, and so are the clauses that then cannot fire.
        The clauses before `from_stage` are kept as they are, since `known` cannot reach them.
        """
        # The values that each fact can have, where these are few. A fact starts out unset.
        possible: dict[str, list[Any]] = {
            name: [self._facts[name].unset] for entry in self.live for name in entry.clause.sets
        } | {name: [value] for name, value in known.items()}
        settled: dict[Test, frozenset[bool]] = {}  # many rules make the same test

        def outcomes(test: Test) -> frozenset[bool]:
            if (found := settled.get(test)) is None:
                found = settled[test] = _outcomes(test, possible)
            return found

        live = []
        for clause, position, branches in self.live:  # a fact's setters come before its readers
            if position.stage >= from_stage:
                branches = tuple(_open_branches(branches, outcomes))
            if not branches:
                continue
            live.append(Live(clause, position, branches))
            for name, value in clause.sets.items():
                if value is True and () in branches:
                    possible[name] = [True]  # the clause always fires
                elif name in possible and self._facts[name].type in ("flag", "word"):
                    possible[name] = list({*possible[name], value})
                else:
                    possible.pop(name, None)
        return Program(live, self._facts, self.shared_matchers)

    def _matchers_of(self, stage: Stage) -> Iterator[Matcher[_Firing]]:
        """Yield a matcher for each round.

        A site's rules get their own. They are mostly the same for all materials, and so are shared
        where the built-in rules around them differ.
        """
        own = (entry for entry in self.live if entry.position.stage == stage)
        for _, group in groupby(own, lambda entry: (entry.position.round, entry.clause.from_site)):
            together = tuple(group)
            if (matcher := self.shared_matchers.get(together)) is None:
                entries = [
                    Entry(branches, (clause, True), (clause, False) if clause.doubt else None)
                    for clause, _, branches in together
                ]
                matcher = self.shared_matchers[together] = Matcher(entries)
            yield matcher


def program_of(positions: Mapping[Clause, Position], facts: Mapping[str, Fact]) -> Program:
    """Return the program that holds every clause."""
    in_order = sorted(positions, key=positions.__getitem__)
    live = [Live(clause, positions[clause], tuple(clause.branches)) for clause in in_order]
    return Program(live, facts, WeakValueDictionary())


def _outcomes(test: Test, possible: Mapping[str, list[Any]]) -> frozenset[bool]:
    """Return the results that a test can have, given the values that some facts can have."""
    names, found = test.subject.facts, set()
    if not all(name in possible for name in names):
        return _EITHER_WAY
    for values in product(*(possible[name] for name in names)):
        value = test.subject.read(dict(zip(names, values, strict=True)))
        if value is None and isinstance(test, Compare):
            return _EITHER_WAY  # an unknown figure is for the engine to report
        found.add(holds(test, value))
    return frozenset(found)


def _open_branches(
    branches: Sequence[Branch], outcomes: Callable[[Test], frozenset[bool]]
) -> Iterator[Branch]:
    """Yield the branches that can hold, each without the tests that always do."""
    for branch in branches:
        still_open = []
        for test in branch:
            results = outcomes(test)
            if True not in results:
                break
            if False in results:
                still_open.append(test)
        else:
            yield tuple(still_open)
