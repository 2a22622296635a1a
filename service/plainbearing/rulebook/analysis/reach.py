"""Finds the rejections that hold whatever some facts turn out to be."""

from functools import lru_cache

from plainbearing.rulebook.compile.rule import Rule
from plainbearing.rulebook.language.facts import LIFE_FACTOR, LIVES, Stage
from plainbearing.rulebook.runtime.program import Program

_OF_THE_LIFE = ("life_h", "wear_life_h", "limited_by", "life_state")
_INTO_THE_LIFE = (
    *LIVES,
    LIFE_FACTOR,
    "motion",
    "full_film",
    "wear_is_floor",
    "wear_is_ceiling",
    "life_h",
)
_CACHED_QUESTIONS = 4096


class Reach:
    """Follows facts through the programs of one rulebook."""

    def __init__(self) -> None:
        self.out_of_reach = lru_cache(_CACHED_QUESTIONS)(_out_of_reach)


def _out_of_reach(
    program: Program, unstated: frozenset[str], last: Stage = Stage.LIFE
) -> frozenset[str]:
    """Return the rejecting rules, up to a stage, that no fact in `unstated` can affect."""
    reached, rules = set(unstated), set()
    for clause, position, branches in program.live:
        if position.stage > last:
            break
        if position.stage == Stage.LIFE and not reached.isdisjoint(_INTO_THE_LIFE):
            reached.update(_OF_THE_LIFE)
        tested = (name for branch in branches for test in branch for name in test.subject.facts)
        if not (reached.isdisjoint(clause.operands) and reached.isdisjoint(tested)):
            reached.update(clause.sets)
        elif isinstance(clause, Rule) and "reject" in (clause.spec.verdict, clause.spec.if_missing):
            rules.add(clause.id)
    return frozenset(rules)
