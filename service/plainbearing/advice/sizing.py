"""Finds the least custom part that serves, by judging each size in turn.

Life does not always rise with size under all the rules (a longer bush stands less misalignment),
so the sizes are tried in order rather than bisected.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from plainbearing.advice.budget import STRIDE_PERCENT, Budget
from plainbearing.domain.answers import Detail, Sizing
from plainbearing.domain.formatting import figure
from plainbearing.domain.part import Form, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REJECTED, REVIEW
from plainbearing.domain.units import measure
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import (
    Assessment,
    Flow,
    distance,
    result_of,
    screening_steps,
    steps_of,
    takes_a_set,
)

SIZED_FORMS: tuple[Form, ...] = ("bush", "thrust_washer", "plate")
# Where the searches end.
MAX_SIZE_MM = 2000
MAX_SHAFT_MM = 500
_MAX_TIMES_BORE = 10
_SKIPPED = Remark(
    "budget-used-up",
    f"With so many load cases, some sizes were tried in steps of {STRIDE_PERCENT} %, so a narrower "
    "range of sizes that serve can be missed. Give fewer cases to have every millimetre tried.",
)
_NEEDS_A_SET = Remark(
    "needs-a-set",
    "The radial load needs a bush and the thrust needs a washer. Size each for its own load alone, "
    "or use Select, which offers the two as a set.",
)

PartOf = Callable[[int], Part]  # by its size in mm


def size(flow: Flow, material: str, form: Form, detail: Detail) -> Sizing:
    """Return the smallest part of this material and form that serves, to the next millimetre."""
    shaft, budget = float(flow.duty.shaft_diameter_mm or 0), Budget()
    least = _least(flow, budget, *_PARTS[form](flow, material, shaft))
    result = result_of(least, detail) if least and least.severity < REJECTED else None
    notes, on_larger_shaft = [Remark("size-found", _finding(least))], None
    if least and "fit.form" in least.rules_at(REJECTED):  # which no size and no shaft would cure
        if takes_a_set(flow.intake):
            notes.append(_NEEDS_A_SET)
    elif least and form == "bush" and _needs_a_larger_shaft(least, shaft):
        on_larger_shaft = _on_least_shaft(flow, budget, material, shaft)
        notes.append(_shaft_note(flow, on_larger_shaft))
    notes += flow.intake.notes
    if budget.has_skipped:
        notes.append(_SKIPPED)
    if on_larger_shaft is None:
        return Sizing(result, notes, None, None, flow.rulebook.digest)
    bore = on_larger_shaft.part.inside_diameter_mm
    return Sizing(result, notes, bore, result_of(on_larger_shaft, detail), flow.rulebook.digest)


def _longest_ratio(rulebook: Rulebook) -> float:
    return max(rulebook.catalog.settings.length_ladder)


def _needs_a_larger_shaft(least: Assessment, shaft: float) -> bool:
    if least.screened.severity == REJECTED:
        return False
    longest = _longest_ratio(least.screened.intake.rulebook) * shaft
    return not least.is_large_enough or (least.part.length_mm or 0) > longest


def _shaft_note(flow: Flow, found: Assessment | None) -> Remark:
    opening = f"No bush of up to {figure(_longest_ratio(flow.rulebook))} times the bore serves"
    if found is None:
        message = f"{opening} on any shaft up to {measure(MAX_SHAFT_MM, 'mm')}."
        return Remark("no-shaft-serves", message)
    serves = "serves" if found.passes else "may serve"
    message = (
        f"{opening} on this shaft. The least shaft that {serves} "
        f"is {measure(found.part.inside_diameter_mm, 'mm')}, "
        f"with a length of {measure(found.part.length_mm, 'mm')}."
    )
    return Remark("least-shaft", message)


def _least(flow: Flow, budget: Budget, sizes: range, part_of: PartOf) -> Assessment | None:
    """Return the first part that serves, or else the first in review, or else the nearest miss."""

    def pick(tried: Iterable[int]) -> int | None:
        fallback, nearest = None, None
        for size_mm in tried:
            assessment = flow.assess_any(part_of(size_mm))
            if assessment.is_large_enough or assessment.screened.severity == REJECTED:
                return size_mm
            # Among those in review the least is wanted, so a longer life is no reason to move on.
            compared = slice(2 if assessment.severity == REVIEW else None)
            miss = distance(assessment)
            if nearest is None or miss[compared] < nearest[compared]:
                fallback, nearest = size_mm, miss
        return fallback

    size_mm = budget.search(sizes, len(flow.intake.cases), pick)
    return None if size_mm is None else flow.assess_any(part_of(size_mm))


def _on_least_shaft(flow: Flow, budget: Budget, material: str, shaft: float) -> Assessment | None:
    """Return the shortest bush on the smallest larger shaft that takes one of a usual length."""
    duty, rulebook = flow.duty, flow.rulebook
    longest = _longest_ratio(rulebook)
    anywhere = Flow(replace(duty, shaft_diameter_mm=None, max_shaft_diameter_mm=None), rulebook)
    # Only misalignment can count against length, so without it the longest bush decides.
    shares = rulebook.catalog.settings.length_ladder if duty.misalignment_deg else [longest]

    def serves(bore: int) -> bool:
        most = min(longest * bore, duty.max_length_mm or math.inf)
        lengths = {math.floor(min(share * bore, most)) for share in shares} - {0}
        return any(
            anywhere.assess_any(_bush(anywhere, material, float(bore), length)).is_large_enough
            for length in lengths
        )

    bore = budget.search(
        range(math.floor(shaft) + 1, MAX_SHAFT_MM + 1),
        len(shares) * len(flow.intake.cases),
        lambda bores: next(filter(serves, bores), None),
    )
    if bore is None:
        return None
    return _least(anywhere, budget, *_bushes(anywhere, material, float(bore)))


def _millimetres(least: float, most: float | None, unless_given: float) -> range:
    return range(math.ceil(least), math.floor(min(most or unless_given, MAX_SIZE_MM)) + 1)


def _bush(flow: Flow, material: str, bore: float, length: int) -> Part:
    """Return a bush with the nearest standard wall, and a real order code where there is one."""
    catalog = flow.rulebook.catalog
    for size in catalog.sizes_for(bore, bore):
        if size.blank.material == material and size.unit_mm == 1 and length <= size.longest_mm:
            return catalog.cut(size, length)
    return catalog.bush_to_order(
        material, bore, round(bore + 2 * catalog.usual_wall(material, bore), 3), float(length)
    )


def _bushes(flow: Flow, material: str, shaft: float) -> tuple[range, PartOf]:
    catalog, room = flow.rulebook.catalog, flow.duty.max_length_mm
    fitting = [
        part
        for part in catalog.parts_for(shaft, shaft)
        if (part.material, part.form) == (material, "bush")
    ]
    bore = (fitting and fitting[0].inside_diameter_mm) or shaft  # a shaft may be a measured one
    least = catalog.settings.least_custom
    shortest = max(least.bush_mm, least.bush_times_bore * bore)
    return _millimetres(shortest, room, _MAX_TIMES_BORE * bore), partial(
        _bush, flow, material, bore
    )


def _washers(flow: Flow, material: str, shaft: float) -> tuple[range, PartOf]:
    catalog = flow.rulebook.catalog
    is_metric = shaft.is_integer()
    stock = [
        part
        for part in catalog.parts_for(shaft, shaft)
        if (part.material, part.form) == (material, "thrust_washer")
        and _has_whole_mm(part) == is_metric
    ]
    bore = shaft + catalog.settings.fit.custom_washer_gap_mm
    if stock:
        bore = stock[0].inside_diameter_mm or bore
    narrowest = bore + 2 * catalog.settings.least_custom.washer_face_mm

    def washer_of(outside: int) -> Part:
        washer = catalog.washer_to_order(material, bore, outside)
        return replace(washer, length_mm=stock[0].length_mm) if stock else washer

    room = flow.duty.max_outside_diameter_mm
    return _millimetres(narrowest, room, _MAX_TIMES_BORE * bore), washer_of


def _has_whole_mm(washer: Part) -> bool:
    return not (washer.outside_diameter_mm or 0) % 1


def _pads(flow: Flow, material: str, _shaft: float) -> tuple[range, PartOf]:
    duty, catalog = flow.duty, flow.rulebook.catalog
    lengths = _millimetres(catalog.settings.least_custom.pad_mm, duty.max_length_mm, MAX_SIZE_MM)
    width = float(duty.pad_width_mm or 0)
    return lengths, lambda length: catalog.pad_to_order(material, float(length), width)


_PARTS: dict[str, Callable[[Flow, str, float], tuple[range, PartOf]]] = {
    "bush": _bushes,
    "thrust_washer": _washers,
    "plate": _pads,
}


def _finding(least: Assessment | None) -> str:
    """Return what the search found, as a sentence."""
    if least is None:
        return "The space leaves no room for a part."
    part = least.part
    name, size_mm = (
        ("outside diameter", part.outside_diameter_mm)
        if part.form == "thrust_washer"
        else ("length", part.length_mm)
    )
    if least.passes:
        return f"The least {name} that serves is {measure(size_mm, 'mm')}."
    reasons = " ".join(step.message for step in steps_of(least, least.severity))
    if least.severity == REVIEW:
        return (
            f"No {name} passes for certain. The least that may serve is {measure(size_mm, 'mm')}: "
            f"{reasons}"
        )
    if least.screened.severity == REJECTED:
        reasons = " ".join(step.message for step in screening_steps(least.screened, REJECTED))
        return f"{part.material} is ruled out at any size: {reasons}"
    return f"No {name} serves. The nearest is {measure(size_mm, 'mm')}: {reasons}"
