"""Makes the rules on a surface quicker for the shapes of duty that come often.

Most of their tests ask about the duty and the material, and come out the same for every part. A
shape is one way in which those come out. Once it has come a few times, the engine is asked which
branches it leaves, and these are compiled into one function with few tests left in it.
"""

from collections import Counter
from typing import Any

from plainbearing.domain.part import PART_FACTS
from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.compile.conditions import Branch, Compare, Test
from plainbearing.rulebook.compile.finding import Action
from plainbearing.rulebook.language.facts import Facts, Stage
from plainbearing.rulebook.runtime.matcher import Matcher
from plainbearing.rulebook.runtime.program import ON_A_SURFACE, Program

TIMES_BEFORE_COMPILING = 12
_MOST_COMPILED = 32  # for each material and surface
_MOST_COUNTED = 512


class Shapes:
    def __init__(self, program: Program) -> None:
        self.program = program
        live = [each for each in program.live if each.turn.stage <= Stage.RATE]
        late = {*PART_FACTS, "surface"}
        late |= {name for e in live if e.turn.stage in ON_A_SURFACE for name in e.clause.sets}

        def is_early(test: Test, clause: Clause) -> bool:
            may_raise_doubt = clause.doubt and isinstance(test, Compare) and test.subject.optional
            return late.isdisjoint(test.subject.facts) and not may_raise_doubt

        self._live, self._branches, early = live, [], []
        for each in live:
            for branch in each.branches if each.turn.stage in ON_A_SURFACE else ():
                early.append(tuple(test for test in branch if is_early(test, each.clause)))
                self._branches.append((each.clause, tuple(t for t in branch if t not in early[-1])))
        self._early = Matcher([([tests], index, None) for index, tests in enumerate(early)])
        self._shape_of = self._early.row
        self._seen: Counter[tuple[Any, ...]] = Counter()
        self._quick: dict[tuple[Any, ...], Action] = {}
        self._compiled: dict[tuple[int, ...], Action] = {}

    def action_for(self, case: Facts) -> Action:
        return self._quick.get(shape := self._shape_of(case)) or self._count(shape, case)

    def _count(self, shape: tuple[Any, ...], case: Facts) -> Action:
        if len(self._seen) >= _MOST_COUNTED:
            self._seen.clear()
        self._seen[shape] += 1
        if self._seen[shape] < TIMES_BEFORE_COMPILING or len(self._quick) >= _MOST_COUNTED:
            return self.program.surface
        if (survivors := self._early.match(case)) not in self._compiled:
            if len(self._compiled) >= _MOST_COMPILED:
                return self.program.surface
            self._compiled[survivors] = self._compile(survivors)
        self._quick[shape] = self._compiled[survivors]
        return self._quick[shape]

    def _compile(self, survivors: tuple[int, ...]) -> Action:
        left: dict[Clause, tuple[Branch, ...]] = {}
        for clause, late in map(self._branches.__getitem__, survivors):
            left[clause] = (*left.get(clause, ()), late)
        live = [
            e._replace(branches=left.get(e.clause, ())) if e.turn.stage in ON_A_SURFACE else e
            for e in self._live
        ]
        return self.program.with_only(live).given({}).compiled(*ON_A_SURFACE, in_line=True)
