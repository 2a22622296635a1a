"""Explains a bush that is longer than its load and its life call for."""

from collections.abc import Sequence

from plainbearing.advice.suggestions.changes import applied, suggestion_of, swaps_for
from plainbearing.domain.errors import InvalidInputError
from plainbearing.domain.part import Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REVIEW
from plainbearing.domain.units import measure
from plainbearing.selection import Flow, Search, steps_of

_SHAFT_SURFACE = "mating_surface"


def what_sets_the_length(flow: Flow, search: Search) -> list[Remark]:
    """Return a note if the first part is as long as it is only for the sake of the shaft's surface.

    The note names a change of design after which a shorter bush passes, if there is one.
    """
    if search.is_dead_end or not flow.intake.required_hours:
        return []
    best = search.ranked[0].part
    shorter = _shorter_lengths(best, search)
    if not shorter:
        return []
    objections = steps_of(flow.assess(shorter[-1]), REVIEW)
    if not objections or any(step.topic != _SHAFT_SURFACE for step in objections):
        return []
    message = (
        f"The shaft sets the length of {best.part_number}, and the life does not. "
        f"At {measure(shorter[-1].length_mm, 'mm')}: {objections[0].message}"
    )
    if way_out := _way_to_a_shorter(flow, shorter):
        message += f" {way_out}"
    return [Remark("length-set-by-shaft", message)]


def _shorter_lengths(part: Part, search: Search) -> Sequence[Part]:
    for ladder in search.shortlist.ladders[part.material]:
        for index, length in enumerate(ladder):
            if length is part and part.form == "bush":
                return ladder[:index]
    return ()


def _way_to_a_shorter(flow: Flow, shorter: Sequence[Part]) -> str:
    for alternatives in swaps_for(flow):
        for change in alternatives:
            try:
                changed = Flow(applied(flow.duty, change), flow.rulebook)
            except InvalidInputError:
                continue
            for part in shorter:
                assessment = changed.assess(part)
                if assessment.passes:
                    return suggestion_of(change, [assessment]).message
    return ""
