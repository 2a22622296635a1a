"""Where a joint with tilt has no answer, tries the forms that are offered only on request."""

from collections.abc import Iterator
from contextlib import suppress

from plainbearing.advice.suggestions.changes import Change, suggestion_of
from plainbearing.domain.answers import Suggestion
from plainbearing.domain.errors import TooLargeError
from plainbearing.domain.part import FORMS_ON_REQUEST, Form, form_name
from plainbearing.selection import Assessment, Filter, Flow


def other_forms(flow: Flow, wanted: Filter) -> Iterator[Suggestion]:
    """Yield a suggestion for each such form in which a part passes, with the duty as it is.

    The wanted makers are tried first. If it takes another maker too, the message says so.
    """
    if not flow.duty.misalignment_deg:
        return
    materials = flow.rulebook.catalog.materials
    others = [name for name in materials if wanted.is_by_maker and name not in wanted.materials]
    makers = {materials[name].maker for name in wanted.materials}
    # The makers' own materials that come only in these forms were left out of the filter.
    own = (*wanted.materials, *(name for name in others if materials[name].maker in makers))
    for form in FORMS_ON_REQUEST:
        # A rod end is the end of a link, so it is no answer for a shaft in two bearings.
        if form in wanted.forms or (form == "rod_end" and flow.duty.bearing_spacing_mm):
            continue
        say = f"Allow {form_name(form)}s"
        best = _best(flow, wanted._replace(materials=own), form)
        if not best and (best := _best(flow, wanted._replace(materials=tuple(others)), form)):
            say += f", and parts by {materials[best.part.material].maker}"
        if best:
            yield suggestion_of(Change("filter.forms", form, say), [best])


def _best(flow: Flow, wanted: Filter, form: Form) -> Assessment | None:
    """Return the best part of one form, if it passes."""
    with suppress(TooLargeError):
        search = flow.search(wanted._replace(forms=(form,)), None, best_only=True)
        if not search.is_dead_end:
            return search.ranked[0]
    return None
