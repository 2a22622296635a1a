"""Compiles the changes to a design that suggestions try, and the classes of bearing they name."""

from collections.abc import Mapping

from plainbearing.catalog.schema import BetterShaftSpec
from plainbearing.domain.errors import Problem
from plainbearing.rulebook.language.expressions import Scope
from plainbearing.rulebook.language.schema import AlternativeSpec, ChangeSpec
from plainbearing.rulebook.load.duty_conditions import duty_condition
from plainbearing.rulebook.runtime.matcher import Entry, Matcher


def compile_changes(
    written: Mapping[str, tuple[ChangeSpec, str]],
    better_shaft: BetterShaftSpec | None,
    scope: Scope,
    problems: list[Problem],
) -> Matcher[ChangeSpec]:
    """Return the matcher from a duty's facts to the changes that are worth a try."""
    from_catalog = {}
    if better_shaft:
        from_catalog["shaft_roughness_um"] = better_shaft.finishes_um
        from_catalog["shaft_hardness_hrc"] = [better_shaft.hardness_hrc]
    entries = []
    for name, (spec, where) in written.items():
        if spec.field in from_catalog:
            spec = spec.model_copy(update={"to": from_catalog[spec.field]})
        branches = duty_condition(f"suggestion {name}", spec.when, where, scope, problems)
        entries.append(Entry(branches, spec))
    return Matcher(entries)


def compile_alternatives(
    written: Mapping[str, tuple[AlternativeSpec, str]], scope: Scope, problems: list[Problem]
) -> Matcher[str]:
    """Return the matcher from a duty's facts to the names of the classes that may suit it."""
    entries = [
        Entry(duty_condition(f"alternative {name}", spec.when, where, scope, problems), name)
        for name, (spec, where) in written.items()
    ]
    return Matcher(entries)
