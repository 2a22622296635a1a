"""Compiles a condition that must be settled by the duty alone, before any material is chosen."""

from plainbearing.domain.errors import Problem
from plainbearing.rulebook.compile.clause import ClauseChecker
from plainbearing.rulebook.compile.conditions import ALWAYS, Branch, compile_condition
from plainbearing.rulebook.language.expressions import RuleError, Scope, parse
from plainbearing.rulebook.language.facts import Stage


def duty_condition(
    label: str, text: str | None, where: str, scope: Scope, problems: list[Problem]
) -> list[Branch]:
    """Return the branches of a condition. One that is wrong is reported, and never holds."""
    if not text:
        return ALWAYS
    checker = ClauseChecker(label, lambda *_: where, scope)
    with checker.checking("when"):
        condition = checker.resolve(parse(text))
        if any(scope.facts[fact].stage != Stage.DUTY for fact in checker.reads):
            raise RuleError("may only ask about the duty")
        return compile_condition(condition, scope)
    problems += checker.problems
    return []
