"""Which rejections hold whatever some facts turn out to be."""

from plainbearing.rulebook.compile.rule import Rule
from plainbearing.rulebook.language.facts import LIVES, Stage
from plainbearing.rulebook.runtime.program import Program

_OF_THE_LIFE = ("life_h", "wear_life_h", "limited_by", "life_state")
_INTO_THE_LIFE = (*LIVES, "motion", "full_film", "wear_is_floor", "wear_is_ceiling", "life_h")
_REMEMBERED = 256  # for each program


def out_of_reach(
    program: Program, unsaid: frozenset[str], last: Stage = Stage.LIFE
) -> frozenset[str]:
    """The ids of the rejecting rules that no fact in `unsaid` can reach."""
    if (found := program.reach.get((unsaid, last))) is None:
        if len(program.reach) >= _REMEMBERED:
            program.reach.clear()
        found = program.reach[unsaid, last] = _out_of_reach(program, unsaid, last)
    return found


def _out_of_reach(program: Program, unsaid: frozenset[str], last: Stage) -> frozenset[str]:
    reached, rules = set(unsaid), set()
    for clause, turn, branches in program.live:
        if turn.stage > last:
            break
        if turn.stage == Stage.LIFE and not reached.isdisjoint(_INTO_THE_LIFE):
            reached.update(_OF_THE_LIFE)
        tested = (name for branch in branches for test in branch for name in test.subject.facts)
        if not (reached.isdisjoint(clause.operands) and reached.isdisjoint(tested)):
            reached.update(clause.sets)
        elif isinstance(clause, Rule) and "reject" in (clause.spec.verdict, clause.spec.if_missing):
            rules.add(clause.id)
    return frozenset(rules)
