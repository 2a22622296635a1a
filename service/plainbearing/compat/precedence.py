"""Lets a site's rule win where it clashes only with rules that were built in after format 1."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from plainbearing.compat.first_release import first_release
from plainbearing.rulebook.analysis.logic import Clash, Logic
from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.conditions import ALWAYS, compile_condition
from plainbearing.rulebook.compile.finding import Trail
from plainbearing.rulebook.compile.rule import Rule
from plainbearing.rulebook.language.expressions import Scope, parse
from plainbearing.rulebook.language.facts import Facts

AnyClause = TypeVar("AnyClause", bound=Clause)


def is_new(clash: Clash, then: Logic, scope: Scope) -> bool:
    """Return whether the first release had no such clash. `then` lacks the newer materials."""
    name, first, second = clash
    if not (second.from_site and then.can_both_hold(second.branches, ALWAYS)):
        return False
    if first.from_site:
        return not then.can_both_hold(first.branches, second.branches)
    released = first_release().setters.get(first.id)
    if not released or released["set"].get(name, second.sets[name]) == second.sets[name]:
        return True
    branches = compile_condition(parse(released["when"]), scope) if released["when"] else ALWAYS
    return not then.can_both_hold(branches, second.branches)


def giving_way(clause: AnyClause, clashes: Sequence[Clash]) -> AnyClause:
    """Return the clause, changed to run after the site's rules and to leave what they set alone."""
    own = [clash for clash in clashes if clash.first is clause]
    if not own:
        return clause
    contested = {clash.name for clash in own}
    judges = isinstance(clause, Rule) and clause.spec.verdict not in (None, "info")

    def act_unless_set(facts: Facts, trail: Trail) -> None:
        kept = {
            name: value
            for name in contested
            if (value := facts.get(name)) is not None and value is not False
        }
        if judges or len(kept) < len(clause.sets):
            clause.act(facts, trail)
            facts.update(kept)

    def write_action(code: Code) -> None:
        code.add(code.call(act_unless_set, "facts", "trail"))

    return replace(clause, write_action=write_action, after=tuple(clash.second.id for clash in own))
