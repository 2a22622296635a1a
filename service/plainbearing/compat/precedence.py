"""Where a site's rule clashes only with what has been built in since format 1, it comes first."""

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
from plainbearing.rulebook.language.facts import Facts, Slots

AnyClause = TypeVar("AnyClause", bound=Clause)


def is_new(clash: Clash, then: Logic, scope: Scope) -> bool:
    """Whether the first release would have let it pass. `then` lacks the newer materials."""
    name, first, second = clash
    if not (second.from_site and then.can_both_hold(second.branches, ALWAYS)):
        return False
    if first.from_site:
        return not then.can_both_hold(first.branches, second.branches)
    was = first_release().setters.get(first.id)
    if not was or was["set"].get(name, second.sets[name]) == second.sets[name]:
        return True
    branches = compile_condition(parse(was["when"]), scope) if was["when"] else ALWAYS
    return not then.can_both_hold(branches, second.branches)


def giving_way(clause: AnyClause, clashes: Sequence[Clash], slots: Slots) -> AnyClause:
    """The clause, run after its rivals, and leaving alone what they have set."""
    if not (own := [clash for clash in clashes if clash.first is clause]):
        return clause
    contested = {slots.of[clash.name] for clash in own}
    judges = isinstance(clause, Rule) and clause.spec.verdict not in (None, "info")

    def act(facts: Facts, trail: Trail) -> None:
        kept = {slot: facts[slot] for slot in contested if facts[slot] is not slots.blank[slot]}
        if judges or len(kept) < len(clause.sets):
            clause.act(facts, trail)
            for slot, value in kept.items():
                facts[slot] = value

    body = Code()
    body.add(f"{body.object(act)}(facts, trail)")
    return replace(clause, body=body, after=tuple(clash.second.id for clash in own))
