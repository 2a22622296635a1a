"""Forward chaining: puts each rule or equation after those that set what it reads."""

from collections.abc import Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from plainbearing.domain.errors import Problem
from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.language.facts import Fact, Stage

MAX_ROUNDS = 32
_OF_EQUATIONS = (Stage.LOAD, Stage.RATE)


class Position(NamedTuple):
    """The clauses of one round are matched together, against what earlier rounds derived."""

    stage: Stage
    round: int
    depth: int  # orders the actions within a round


def schedule(
    clauses: Sequence[Clause], given: Mapping[str, Fact], problems: list[Problem]
) -> dict[Clause, Position]:
    setters: dict[str, list[Clause]] = {}
    for clause in clauses:
        for name in clause.sets:
            setters.setdefault(name, []).append(clause)
    # A message may show what its own rule sets, but a condition or a formula may not use it.
    reads = {
        each: [*sorted(each.tests), *each.operands, *(n for n in each.shows if n not in each.sets)]
        for each in clauses
    }
    needs = {each: [s for name in reads[each] for s in setters.get(name, ())] for each in clauses}
    for each in (each for each in clauses if each.after):
        needs[each] += [s for name in each.sets for s in setters[name] if s.id in each.after]
    _break_cycles(needs, problems)
    for_loads = set(_needs_first((c for c in clauses if c.earliest == Stage.LOAD), needs))
    turns: dict[Clause, Position] = {}
    for place, clause in enumerate(_needs_first(clauses, needs)):
        stages = {given[name].stage for name in reads[clause] if name in given}
        stages |= {turns[setter].stage for setter in needs[clause]}
        stage = max([*stages, clause.earliest])
        if clause in for_loads and stage in (Stage.PART, Stage.RATE):
            stage = Stage.LOAD
        before = [
            (turns[setter], not clause.tests.isdisjoint(setter.sets))
            for setter in needs[clause]
            if turns[setter].stage == stage
        ]
        round_ = max((turn.round + is_tested for turn, is_tested in before), default=0)
        depth = max((turn.depth + 1 for turn, _ in before if turn.round == round_), default=0)
        # Equations keep the order of their page.
        turns[clause] = turn = Position(stage, round_, place if stage in _OF_EQUATIONS else depth)
        if complaint := _complaint(clause, turn, stages):
            problems.append(Problem(clause.where(), f"{clause.label}: {complaint}"))
    return {clause: turns[clause] for clause in clauses}


def _needs_first(wanted: Iterable[Clause], needs: Mapping[Clause, list[Clause]]) -> list[Clause]:
    """In the order given, but for what a clause needs, which is brought forward."""
    placed: dict[Clause, None] = {}
    waiting = list(wanted)[::-1]
    while waiting:
        if missing := [each for each in needs[waiting[-1]] if each not in placed]:
            waiting += missing[::-1]
        else:
            placed[waiting.pop()] = None
    return list(placed)


def _break_cycles(needs: dict[Clause, list[Clause]], problems: list[Problem]) -> None:
    """Reports each cycle, then breaks it so that the rest can still be checked."""
    while True:
        try:
            return TopologicalSorter(needs).prepare()
        except CycleError as error:
            cycle = error.args[1]
            chain = " -> ".join(each.label.removeprefix("rule ") for each in cycle)
            last = max(cycle, key=list(needs).index)
            kind = "equations" if last.earliest in _OF_EQUATIONS else "rules"
            problems.append(
                Problem(
                    last.where(),
                    f"{kind} form a cycle, each reading what the one before sets: {chain}; "
                    "set a new fact instead",
                )
            )
            for each in cycle:
                needs[each] = [other for other in needs[each] if other not in cycle]


def _complaint(clause: Clause, turn: Position, stages: set[Stage]) -> str | None:
    if Stage.CHEMICAL in stages and turn.stage > Stage.CHEMICAL:
        return 'reads facts of one chemical and of a part; ask for "name" in chemicals instead'
    if clause.earliest in _OF_EQUATIONS and turn.stage > Stage.RATE:
        return "reads a fact that is only known once the life is"
    if turn.stage == Stage.DRAWING != clause.earliest:
        return "reads a fact of the drawing, so it needs `drawing: true`"
    if turn.round == MAX_ROUNDS:
        return f"ends a chain of more than {MAX_ROUNDS} rules, which is past the engine's limit"
    return None
