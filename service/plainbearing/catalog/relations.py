"""Finds typing errors in a size table, by checking each row's figures against each other."""

import math
import re
from collections.abc import Iterator

from plainbearing.catalog.iso286 import class_limits
from plainbearing.catalog.schema import CatalogSettings, RelationsSpec, RowRelationSpec
from plainbearing.domain.errors import Problem
from plainbearing.domain.part import WASHERS, Limits, Part

_ROUNDING_MM = 0.0006
_NO_LIMITS = Limits(None, None)

Expected = tuple[str, float | None, float | None, str]  # column, its value, what it should be, why


def relation_problems(part: Part, settings: CatalogSettings) -> Iterator[Problem]:
    """Yield a problem for each figure of a row that disagrees with the others.

    A row may waive a check by noting "COLUMN: as printed" among its corrections.
    """
    for name, (least, most) in part.limits_mm.items():
        if least is not None and most is not None and least > most:
            yield Problem(f"{name}_min", f"is above {name}_max")
    expectations = (*_by_class(part, settings), *_by_fit(part))
    for column, value, expected, why in expectations:
        if value is None or expected is None or abs(value - expected) <= _ROUNDING_MM:
            continue
        if not re.search(rf"{column}_(mm|in): as printed", part.corrections):
            yield Problem(column, f"is {value:g} mm, but {why} gives {expected:.6g}")
    yield from _nominal_problems(part, settings)
    yield from _maker_problems(part, settings)


def _limits(part: Part, name: str) -> Limits:
    return part.limits_mm.get(name, _NO_LIMITS)


def _minus(a: float | None, b: float | None, times: int = 1) -> float | None:
    return None if a is None or b is None else a - times * b


def _by_class(part: Part, settings: CatalogSettings) -> Iterator[Expected]:
    for name, tolerance_class, size in (
        ("shaft", part.shaft_class, part.inside_diameter_mm),
        ("housing", part.housing_class, part.outside_diameter_mm),
    ):
        if size and (iso := class_limits(settings.iso286, tolerance_class, size)):
            yield f"{name}_min", _limits(part, name).min, iso.min, f"ISO 286 {tolerance_class}"
            yield f"{name}_max", _limits(part, name).max, iso.max, f"ISO 286 {tolerance_class}"


def _by_fit(part: Part) -> Iterator[Expected]:
    wall, shaft, housing, fitted, clearance, bore, outside = (
        _limits(part, name)
        for name in (
            "wall",
            "shaft",
            "housing",
            "fitted_bore",
            "clearance",
            "inside_diameter",
            "outside_diameter",
        )
    )
    yield "fitted_bore_min", fitted.min, _minus(housing.min, wall.max, 2), "housing less two walls"
    yield "fitted_bore_max", fitted.max, _minus(housing.max, wall.min, 2), "housing less two walls"
    if "fitted_bore" not in part.limits_mm:  # a fiber bush closes in by its interference
        fitted = Limits(
            _minus(bore.min, _minus(outside.max, housing.min)),
            _minus(bore.max, _minus(outside.min, housing.max)),
        )
    yield "clearance_min", clearance.min, _minus(fitted.min, shaft.max), "fitted bore less shaft"
    yield "clearance_max", clearance.max, _minus(fitted.max, shaft.min), "fitted bore less shaft"


def _nominal_problems(part: Part, settings: CatalogSettings) -> Iterator[Problem]:
    relations = settings.relations
    nominal_of = {
        "shaft": "inside_diameter",
        "fitted_bore": "inside_diameter",
        "housing": "outside_diameter",
    }
    for name, limits in part.limits_mm.items():
        column = nominal_of.get(name, name)
        nominal = getattr(part, f"{column}_mm", None)
        gaps = [abs(end - nominal) for end in limits if nominal and end is not None]
        if gaps and min(gaps) > relations.nominal_within_mm + _ROUNDING_MM:
            yield Problem(column, f"is {nominal:g} mm, far from the {name} limits")


def _maker_problems(part: Part, settings: CatalogSettings) -> Iterator[Problem]:
    for relation in settings.row_relations.values():
        if relation.series and not relation.series.fullmatch(part.series):
            continue
        if relation.materials and part.material not in relation.materials:
            continue
        found = relation.number.fullmatch(part.part_number) if relation.number else None
        if relation.number and not found:
            continue
        if found and not _number_agrees(found, part, relation, settings.relations):
            yield Problem("part_number", "does not agree with the part's bore and length")
        yield from _rating_problems(part, relation, settings.relations)


def _number_agrees(
    found: re.Match[str], part: Part, relation: RowRelationSpec, common: RelationsSpec
) -> bool:
    """Return whether the figures found in a part's number spell the part's sizes.

    A number may pad a size with zeros, and leave out its decimal point.
    """
    rests = {"".join(found.groups(""))}  # what is left of the number, by each way of reading it
    for name, unit_mm in relation.spells.items():
        size = getattr(part, name) or 0
        is_rounded_up = name == "length_mm" and part.form == "flanged_bush"
        sizes = [size, size + common.flange_allowance_mm] if is_rounded_up else [size]
        texts = [f"{round(mm / unit_mm, 1):g}" for mm in sizes]
        spellings = {form.lstrip("0") for text in texts for form in (text, text.replace(".", ""))}
        unpadded = [rest.lstrip("0") for rest in rests]
        rests = {r.removeprefix(s) for r in unpadded for s in spellings if r.startswith(s)}
    return not relation.spells or "" in rests


def _rating_problems(
    part: Part, relation: RowRelationSpec, common: RelationsSpec
) -> Iterator[Problem]:
    for column, per_mm2 in relation.n_per_mm2.items():
        if relation.materials and column == "dynamic_capacity_n":
            per_mm2 = common.dynamic_capacity_n_per_mm2 or per_mm2
        area, sizes = _projected_area(part)
        rating, expected = getattr(part, column), per_mm2 * area
        if not (rating and expected) or f"{column}: as printed" in part.corrections:
            continue
        if abs(rating / expected - 1) > (relation.within or common.capacity_tolerance):
            yield Problem(column, f"should be near {expected:.0f}, from {sizes}")


def _projected_area(part: Part) -> tuple[float, str]:
    bore = part.inside_diameter_mm or 0
    if part.form == "spherical":
        return (part.sphere_diameter_mm or 0) * (part.outer_width_mm or 0), "dk and C"
    if part.form in WASHERS:
        return math.pi / 4 * ((part.outside_diameter_mm or 0) ** 2 - bore**2), "its diameters"
    # The bend into a flange is as wide as the flange is thick.
    land = (part.length_mm or 0) - 2 * (part.flange_thickness_mm or 0)
    return bore * land, "its bore and length"
