"""Runs the clauses of each stage. What a material or a form settles is settled once, beforehand."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import groupby, product
from typing import Any, NamedTuple

from plainbearing.rulebook.clause import Clause
from plainbearing.rulebook.code import Code
from plainbearing.rulebook.conditions import Branch, Compare, Test, holds
from plainbearing.rulebook.facts import Slots, Stage
from plainbearing.rulebook.matcher import Matcher
from plainbearing.rulebook.order import Turn
from plainbearing.rulebook.statement import Action


class Live(NamedTuple):
    """A clause that may still fire, with the tests that are still open."""

    clause: Clause
    turn: Turn
    branches: tuple[Branch, ...]


class Program:
    """Each stage is an action, which adds to the facts and to a trail."""

    def __init__(
        self,
        live: Sequence[Live],
        slots: Slots,
        matcher_of: Callable[[tuple[Live, ...]], Matcher[Action]],
    ) -> None:
        """`live` is in the order of its turns. Programs share their matchers by `matcher_of`."""
        self.live = live
        self._slots, self._matcher_of = slots, matcher_of
        self.on_surface = cache(lambda form, at: self.given({"form": form, "surface": at}))

    def given(self, known: Mapping[str, object]) -> "Program":
        """The same program, for facts among which these always hold."""
        slots, live = self._slots, []
        possible: dict[str, list[Any]] = {
            name: [slots.blank[slots.of[name]]] for each in self.live for name in each.clause.sets
        } | {name: [value] for name, value in known.items()}
        scratch = slots.blank.copy()

        def outcomes(test: Test) -> set[bool]:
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
        return Program(live, slots, self._matcher_of)

    @cached_property
    def duty(self) -> Action:
        return self._compiled(Stage.DUTY)

    @cached_property
    def material(self) -> Action:
        return self._compiled(Stage.MATERIAL)

    @cached_property
    def chemical(self) -> Action:
        return self._compiled(Stage.CHEMICAL)

    @cached_property
    def surface(self) -> Action:
        return self._compiled(Stage.LOAD, Stage.PART, Stage.RATE)

    @cached_property
    def rating_alone(self) -> Action:
        return self._compiled(Stage.RATE)

    @cached_property
    def life(self) -> Action:
        return self._compiled(Stage.LIFE)

    @cached_property
    def in_a_set(self) -> Action:
        return self._compiled(Stage.SET)

    @cached_property
    def drawing(self) -> Action:
        return self._compiled(Stage.DRAWING)

    def _compiled(self, *stages: Stage) -> Action:
        code = Code()
        own = (each for each in self.live if each.turn.stage in stages)
        for _, together in groupby(own, lambda each: each.turn[:2]):
            actions = self._matcher_of(tuple(together)).write(code)
            code.add(f"for act in {actions}: act(facts, trail)")
        return code.function("trail")


def program_of(
    turns: Mapping[Clause, Turn], slots: Slots, action_of: Callable[[Clause], Action]
) -> Program:
    @cache
    def matcher_of(together: tuple[Live, ...]) -> Matcher[Action]:
        return Matcher([(e.branches, action_of(e.clause), e.clause.doubt) for e in together])

    in_order = sorted(turns, key=turns.__getitem__)
    return Program([Live(c, turns[c], tuple(c.branches)) for c in in_order], slots, matcher_of)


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
