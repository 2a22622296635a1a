"""Runs the clauses of each stage. What a material or a form settles is settled once, beforehand."""

from collections.abc import Callable, Iterator, Mapping, MutableMapping, Sequence
from functools import cached_property
from itertools import groupby, product
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.conditions import Branch, Compare, Test, holds
from plainbearing.rulebook.compile.finding import Action
from plainbearing.rulebook.compile.order import Position
from plainbearing.rulebook.language.facts import Slots, Stage
from plainbearing.rulebook.runtime.matcher import Matcher

ON_A_SURFACE = (Stage.LOAD, Stage.PART, Stage.RATE)


class Live(NamedTuple):
    """A clause that may still fire, with the tests that are still open."""

    clause: Clause
    turn: Position
    branches: tuple[Branch, ...]


# Matchers and stages, by their clauses. Materials that are alike run the very same code.
Shared = MutableMapping[object, Any]


class Program:
    """Each stage is an action, which adds to the facts and to a trail."""

    def __init__(self, live: Sequence[Live], slots: Slots, shared: Shared) -> None:
        """`live` is in the order of its turns."""
        self.live, self.slots, self._shared = live, slots, shared
        self.reach: dict[tuple[frozenset[str], Stage], frozenset[str]] = {}  # kept by reach.py

    def given(self, known: Mapping[str, object]) -> "Program":
        """The same program, for facts among which these always hold."""
        slots, live = self.slots, []
        possible: dict[str, list[Any]] = {
            name: [slots.blank[slots.of[name]]] for each in self.live for name in each.clause.sets
        } | {name: [value] for name, value in known.items()}
        scratch = slots.blank.copy()
        settled: dict[Test, set[bool]] = {}  # many rules make the same test

        def outcomes(test: Test) -> set[bool]:
            if (found := settled.get(test)) is None:
                found = settled[test] = tried(test)
            return found

        def tried(test: Test) -> set[bool]:
            names, found = test.subject.facts, set()
            if not all(name in possible for name in names):
                return {True, False}
            for values in product(*(possible[name] for name in names)):
                slots.fill(scratch, dict(zip(names, values, strict=True)))
                if (value := test.subject.read(scratch)) is None and isinstance(test, Compare):
                    return {True, False}  # an unknown figure is for the engine to report
                found.add(holds(test, value))
            return found

        for each in self.live:  # a fact's setters come before its readers
            if branches := tuple(_open_branches(each.branches, outcomes)):
                live.append(each._replace(branches=branches))
                for name, value in each.clause.sets.items():
                    if name in possible and slots.facts[name].type in ("flag", "word"):
                        possible[name] = list({*possible[name], value})
                    else:
                        possible.pop(name, None)
        return self.with_only(live)

    @cached_property
    def duty(self) -> Action:
        return self.compiled(Stage.DUTY)

    @cached_property
    def material(self) -> Action:
        return self.compiled(Stage.MATERIAL)

    @cached_property
    def chemical(self) -> Action:
        return self.compiled(Stage.CHEMICAL)

    @cached_property
    def surface(self) -> Action:
        return self.compiled(*ON_A_SURFACE)

    @cached_property
    def rating_alone(self) -> Action:
        return self.compiled(Stage.RATE)

    @cached_property
    def life(self) -> Action:
        return self.compiled(Stage.LIFE)

    @cached_property
    def in_a_set(self) -> Action:
        return self.compiled(Stage.SET)

    @cached_property
    def drawing(self) -> Action:
        return self.compiled(Stage.DRAWING)

    def compiled(self, *stages: Stage, in_line: bool = False) -> Action:
        """With `in_line`, what is sure to fire is written in place, which runs quicker."""
        own = tuple(each for each in self.live if each.turn.stage in stages)
        if (action := self._shared.get((own, in_line))) is None:
            action = self._shared[own, in_line] = self._compile(own, in_line)
        return action

    def _compile(self, own: Sequence[Live], in_line: bool) -> Action:
        code, may_be_set = Code(), {name for each in own for name in each.clause.sets}
        for (_, is_sure), together in groupby(
            own, lambda e: (e.turn[:2], in_line and () in e.branches)
        ):
            if is_sure:
                for each in together:
                    each.clause.write(code, may_be_set)
            else:
                actions = _matcher_of(tuple(together), self._shared).write(code)
                code.add(f"for act in {actions}: act(facts, trail)")
        return code.function("trail")

    def with_only(self, live: Sequence[Live]) -> "Program":
        return Program(live, self.slots, self._shared)


def program_of(turns: Mapping[Clause, Position], slots: Slots) -> Program:
    in_order = sorted(turns, key=turns.__getitem__)
    return Program(
        [Live(c, turns[c], tuple(c.branches)) for c in in_order], slots, WeakValueDictionary()
    )


def _matcher_of(together: tuple[Live, ...], made: Shared) -> Matcher[Action]:
    if (matcher := made.get(together)) is None:
        rules = [(each.branches, each.clause.act, each.clause.doubt) for each in together]
        matcher = made[together] = Matcher(rules)
    return matcher


def _open_branches(
    branches: Sequence[Branch], outcomes: Callable[[Test], set[bool]]
) -> Iterator[Branch]:
    for branch in branches:
        still_open = []
        for test in branch:
            if True not in (found := outcomes(test)):
                break
            if False in found:
                still_open.append(test)
        else:
            yield tuple(still_open)
