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
from plainbearing.selection import Assessment, Flow, distance, result_of, screening_steps, steps_of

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

PartOf = Callable[[int], Part]  # by its size in mm


def size(flow: Flow, material: str, form: Form, detail: Detail) -> Sizing:
    duty, notes = flow.duty, list(flow.intake.notes)
    shaft, budget = float(duty.shaft_diameter_mm or 0), Budget()
    least = _least(flow, budget, *_PARTS[form](flow, material, shaft))
    notes.insert(0, Remark("size-found", _finding(least)))
    result = result_of(least, detail) if least and least.severity < REJECTED else None
    least_shaft = on_least_shaft = None
    longest = max(flow.rulebook.catalog.settings.length_ladder)
    is_too_long = least and (
        not least.is_large_enough or (least.part.length_mm or 0) > longest * shaft
    )
    if form == "bush" and is_too_long and flow.screen(material).severity < REJECTED:
        if not (found := _on_least_shaft(flow, budget, material, shaft, longest)):
            message = (
                f"No bush of up to {figure(longest)} times the bore serves on any shaft up to "
                f"{measure(MAX_SHAFT_MM, 'mm')}."
            )
            notes.insert(1, Remark("no-shaft-serves", message))
        elif found.part.inside_diameter_mm != shaft:
            on_least_shaft, least_shaft = result_of(found, detail), found.part.inside_diameter_mm
            message = (
                f"No bush of up to {figure(longest)} times the bore serves on this shaft. "
                f"The least shaft that serves is {measure(least_shaft, 'mm')}, "
                f"with a length of {measure(found.part.length_mm, 'mm')}."
            )
            notes.insert(1, Remark("least-shaft", message))
    if budget.has_skipped:
        notes.append(_SKIPPED)
    return Sizing(result, notes, least_shaft, on_least_shaft, flow.rulebook.digest)


def _least(flow: Flow, budget: Budget, sizes: range, part_of: PartOf) -> Assessment | None:
    """The first that serves; failing that the first in review, or else the nearest miss."""

    def pick(tried: Iterable[int]) -> int | None:
        fallback, nearest = None, None
        for size_mm in tried:
            assessment = flow.assess_any(part_of(size_mm))
            if assessment.is_large_enough or assessment.screened.severity == REJECTED:
                return size_mm
            # Among those in review the least is wanted, so a longer life is no reason to move on.
            keys, miss = slice(2 if assessment.severity == REVIEW else None), distance(assessment)
            if nearest is None or miss[keys] < nearest[keys]:
                fallback, nearest = size_mm, miss
        return fallback

    size_mm = budget.search(sizes, len(flow.intake.cases), pick)
    return None if size_mm is None else flow.assess_any(part_of(size_mm))


def _on_least_shaft(
    flow: Flow, budget: Budget, material: str, shaft: float, longest: float
) -> Assessment | None:
    duty, rulebook = flow.duty, flow.rulebook
    anywhere = Flow(replace(duty, shaft_diameter_mm=None, max_shaft_diameter_mm=None), rulebook)
    # Only misalignment can count against length, so without it the longest bush decides.
    shares = rulebook.catalog.settings.length_ladder if duty.misalignment_deg else [longest]

    def serves(bore: int) -> bool:
        most = min(longest * bore, duty.max_length_mm or math.inf)
        lengths = {math.floor(min(share * bore, most)) for share in shares} - {0}
        return any(
            anywhere.assess(_bush(anywhere, material, float(bore), length)).is_large_enough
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
    """With the wall of the nearest standard size, and a real order code where there is one."""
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
        p for p in catalog.parts_for(shaft, shaft) if (p.material, p.form) == (material, "bush")
    ]
    bore = (fitting and fitting[0].inside_diameter_mm) or shaft  # a shaft may be a measured one
    least = catalog.settings.least_custom
    shortest = max(least.bush_mm, least.bush_times_bore * bore)
    return _millimetres(shortest, room, _MAX_TIMES_BORE * bore), partial(
        _bush, flow, material, bore
    )


def _washers(flow: Flow, material: str, shaft: float) -> tuple[range, PartOf]:
    catalog = flow.rulebook.catalog
    stock = [
        p
        for p in catalog.parts_for(shaft, shaft)
        if p.material == material and p.form == "thrust_washer"
    ]
    bore = (
        stock[0].inside_diameter_mm or 0
        if stock
        else shaft + catalog.settings.fit.custom_washer_gap_mm
    )
    narrowest = bore + 2 * catalog.settings.least_custom.washer_face_mm

    def washer_of(outside: int) -> Part:
        washer = catalog.washer_to_order(material, bore, outside)
        return replace(washer, length_mm=stock[0].length_mm) if stock else washer

    room = flow.duty.max_outside_diameter_mm
    return _millimetres(narrowest, room, _MAX_TIMES_BORE * bore), washer_of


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
