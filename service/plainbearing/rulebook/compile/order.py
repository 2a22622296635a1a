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
    """Return the position of each clause: the first stage and round that can run it.

    `given` are the facts that the service gives. Cycles, and clauses that read a fact too early,
    are reported in `problems`.
    """
    setters: dict[str, list[Clause]] = {}
    for clause in clauses:
        for name in clause.sets:
            setters.setdefault(name, []).append(clause)
    # A message may show what its own rule sets, but a condition or a formula may not use it.
    reads = {
        other: [
            *sorted(other.tests),
            *other.operands,
            *(n for n in other.shows if n not in other.sets),
        ]
        for other in clauses
    }
    needs = {
        other: [s for name in reads[other] for s in setters.get(name, ())] for other in clauses
    }
    for other in (other for other in clauses if other.after):
        needs[other] += [s for name in other.sets for s in setters[name] if s.id in other.after]
    _break_cycles(needs, problems)
    for_loads = set(_needs_first((c for c in clauses if c.earliest == Stage.LOAD), needs))
    positions: dict[Clause, Position] = {}
    for place, clause in enumerate(_needs_first(clauses, needs)):
        stages = {given[name].stage for name in reads[clause] if name in given}
        stages |= {positions[setter].stage for setter in needs[clause]}
        stage = max([*stages, clause.earliest])
        if clause in for_loads and stage in (Stage.PART, Stage.RATE):
            stage = Stage.LOAD
        before = [
            (positions[setter], not clause.tests.isdisjoint(setter.sets))
            for setter in needs[clause]
            if positions[setter].stage == stage
        ]
        round_ = max((position.round + is_tested for position, is_tested in before), default=0)
        depth = max(
            (position.depth + 1 for position, _ in before if position.round == round_), default=0
        )
        # Equations keep the order of their page.
        positions[clause] = position = Position(
            stage, round_, place if stage in _OF_EQUATIONS else depth
        )
        if reason := _problem_with(clause, position, stages):
            problems.append(Problem(clause.where(), f"{clause.label}: {reason}"))
    return {clause: positions[clause] for clause in clauses}


def _needs_first(wanted: Iterable[Clause], needs: Mapping[Clause, list[Clause]]) -> list[Clause]:
    """Return the clauses in the order given, with what each needs brought forward."""
    placed: dict[Clause, None] = {}
    waiting = list(wanted)[::-1]
    while waiting:
        if missing := [other for other in needs[waiting[-1]] if other not in placed]:
            waiting += missing[::-1]
        else:
            placed[waiting.pop()] = None
    return list(placed)


def _break_cycles(needs: dict[Clause, list[Clause]], problems: list[Problem]) -> None:
    """Report each cycle, then break it so that the rest can still be checked."""
    while True:
        try:
            return TopologicalSorter(needs).prepare()
        except CycleError as error:
            cycle = error.args[1]
            chain = " -> ".join(other.label.removeprefix("rule ") for other in cycle)
            last = max(cycle, key=list(needs).index)
            kind = "equations" if last.earliest in _OF_EQUATIONS else "rules"
            problems.append(
                Problem(
                    last.where(),
                    f"{kind} form a cycle, each reading what the one before sets: {chain}; "
                    "set a new fact instead",
                )
            )
            for other in cycle:
                needs[other] = [other for other in needs[other] if other not in cycle]


def _problem_with(clause: Clause, position: Position, stages: set[Stage]) -> str | None:
    if Stage.CHEMICAL in stages and position.stage > Stage.CHEMICAL:
        return 'reads facts of one chemical and of a part; ask for "name" in chemicals instead'
    if clause.earliest in _OF_EQUATIONS and position.stage > Stage.RATE:
        return "reads a fact that is only known once the life is"
    if position.stage == Stage.DRAWING != clause.earliest:
        return "reads a fact of the drawing, so it needs `drawing: true`"
    if position.round == MAX_ROUNDS:
        return f"ends a chain of more than {MAX_ROUNDS} rules, which is past the engine's limit"
    return None
