"""Where nothing here passes, names the classes of bearing that the duty calls for."""

from collections.abc import Sequence

from plainbearing.advice.sets.search import Sets
from plainbearing.domain.answers import Suggestion
from plainbearing.domain.remark import Remark
from plainbearing.selection import Filter, Flow, Search, lacks_the_life_required


def none_is_rated(search: Search, sets: Sets) -> list[Remark]:
    """Return a note if parts are listed, but none has a life to set against the one required."""
    if sets.ranked or not search.ranked or not all(map(lacks_the_life_required, search.ranked)):
        return []
    message = (
        "No part with a rated life serves. Those that are listed have no rated life in this duty, "
        "which is no sign that they last longer."
    )
    return [Remark("none-is-rated", message)]


def other_classes(
    flow: Flow, wanted: Filter, suggestions: Sequence[Suggestion] = ()
) -> list[Remark]:
    """Return a note for each class that the rules list for a duty in which nothing passes.

    There is none if only the filter may be at fault: it names materials, or leaves out a maker
    or a form whose part is among the `suggestions`.
    """
    if not wanted.is_by_maker or any(found.field.startswith("filter.") for found in suggestions):
        return []
    matcher, specs = flow.rulebook.ruleset.alternatives, flow.rulebook.layers.alternatives
    by_case = [matcher.match(case.facts) for case in flow.intake.cases]
    return [
        Remark(f"look-at-{name}", f"Look at {spec.say}. That is a pointer, and is not rated here.")
        for name, (spec, _) in specs.items()
        if all(name in names for names in by_case)
    ]
