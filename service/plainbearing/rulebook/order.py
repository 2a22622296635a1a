"""Forward chaining: puts each rule after the rules that set what it reads."""

from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from plainbearing.domain.errors import Problem
from plainbearing.rulebook.facts import Fact, Stage
from plainbearing.rulebook.rule import Rule

MAX_ROUNDS = 32


class Slot(NamedTuple):
    """The rules of one round are matched together, against what earlier rounds derived."""

    stage: Stage
    round: int
    depth: int  # orders the actions within a round


def schedule(
    rules: Sequence[Rule], given: Mapping[str, Fact], problems: list[Problem]
) -> dict[Rule, Slot]:
    setters: dict[str, list[Rule]] = {}
    for rule in rules:
        for name in rule.spec.set:
            setters.setdefault(name, []).append(rule)
    # A message may show what its own rule sets, but a condition or a formula may not use it.
    reads = {
        rule: [
            *sorted(rule.tests),
            *rule.operands,
            *(n for n in rule.shows if n not in rule.spec.set),
        ]
        for rule in rules
    }
    needs = {
        rule: [setter for name in reads[rule] for setter in setters.get(name, ())] for rule in rules
    }
    slots: dict[Rule, Slot] = {}
    for rule in _sorted(needs, problems):
        stages = {given[name].stage for name in reads[rule] if name in given}
        stages |= {slots[setter].stage for setter in needs[rule]}
        stage = Stage.DRAWING if rule.spec.drawing else max(stages, default=Stage.DUTY)
        before = [
            (slots[s], not rule.tests.isdisjoint(s.spec.set))
            for s in needs[rule]
            if slots[s].stage == stage
        ]
        round_ = max((slot.round + is_tested for slot, is_tested in before), default=0)
        depth = max((slot.depth + 1 for slot, _ in before if slot.round == round_), default=0)
        slots[rule] = slot = Slot(stage, round_, depth)
        if complaint := _complaint(rule, slot, stages):
            problems.append(Problem(rule.written.where(), f"rule {rule.spec.id}: {complaint}"))
    return {rule: slots[rule] for rule in rules if rule in slots}


def _sorted(needs: dict[Rule, list[Rule]], problems: list[Problem]) -> list[Rule]:
    """Reports each cycle, then breaks it so that the rest can still be checked."""
    while True:
        try:
            return list(TopologicalSorter(needs).static_order())
        except CycleError as error:
            cycle = error.args[1]
            chain = " -> ".join(rule.spec.id for rule in cycle)
            last = max(cycle, key=list(needs).index)
            problems.append(
                Problem(
                    last.written.where(),
                    f"rules form a cycle, each reading what the one before sets: {chain}; "
                    "set a new fact instead",
                )
            )
            for rule in cycle:
                needs[rule] = [other for other in needs[rule] if other not in cycle]


def _complaint(rule: Rule, slot: Slot, stages: set[Stage]) -> str | None:
    if Stage.CHEMICAL in stages and slot.stage > Stage.CHEMICAL:
        return 'reads facts of one chemical and of a part; ask for "name" in chemicals instead'
    if slot.stage == Stage.DRAWING and not rule.spec.drawing:
        return "reads a fact of the drawing, so it needs `drawing: true`"
    if slot.round == MAX_ROUNDS:
        return f"ends a chain of more than {MAX_ROUNDS} rules, which is past the engine's limit"
    return None
