"""The changes to a design that suggestions try."""

from collections.abc import Mapping

from plainbearing.catalog.schema import BetterShaftSpec
from plainbearing.domain.errors import Problem
from plainbearing.rulebook.compile.clause import ClauseChecker
from plainbearing.rulebook.compile.conditions import ALWAYS, compile_condition
from plainbearing.rulebook.language.expressions import RuleError, Scope, parse
from plainbearing.rulebook.language.facts import Stage
from plainbearing.rulebook.language.schema import ChangeSpec
from plainbearing.rulebook.runtime.matcher import Entry, Matcher


def compile_changes(
    written: Mapping[str, tuple[ChangeSpec, str]],
    better_shaft: BetterShaftSpec | None,
    scope: Scope,
    problems: list[Problem],
) -> Matcher[ChangeSpec]:
    """Matches a duty's facts to the changes that are worth a try."""
    of_catalog = better_shaft and {
        "shaft_roughness_um": better_shaft.finishes_um,
        "shaft_hardness_hrc": [better_shaft.hardness_hrc],
    }
    changes = []
    for name, (spec, where) in written.items():
        compiler = ClauseChecker(f"suggestion {name}", lambda *_, where=where: where, scope)
        with compiler.checking("when"):
            when = spec.when and compiler.resolve(parse(spec.when))
            if any(scope.facts[fact].stage != Stage.DUTY for fact in compiler.reads):
                raise RuleError("may only ask about the duty")
            if of_catalog and spec.field in of_catalog:
                spec = spec.model_copy(update={"to": of_catalog[spec.field]})
            changes.append(Entry(compile_condition(when, scope) if when else ALWAYS, spec))
        problems += compiler.problems
    return Matcher(changes)
