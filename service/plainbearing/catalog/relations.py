"""A size table is over-determined, so a slip in one cell breaks a relation with the others."""

import re
from collections.abc import Iterator

from plainbearing.catalog.iso286 import class_limits
from plainbearing.catalog.schema import Settings
from plainbearing.domain.errors import Problem
from plainbearing.domain.part import Limits, Part

MM_PER_INCH = 25.4
_ROUNDING_MM = 0.0006
_INCH_NUMBER = re.compile(r"(\d{2,3})F?(?:DU|DP4)(\d{2,3})")
_METRIC_NUMBER = re.compile(r"(?:BB)?(\d{4,6})(?:DU|DP4)B?")
_FIBER_NUMBER = re.compile(r"(\d{6,9})GM")
_SPHERICAL_NUMBER = re.compile(r"GE(\d+)[EG][SC]?(?:-2RS)?|SB(\d+)A")

Expected = tuple[str, float | None, float | None, str]  # column, its value, what it should be, why


def relation_problems(part: Part, settings: Settings) -> Iterator[Problem]:
    """A row may waive one by noting "COLUMN: as printed" among its corrections."""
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
    if not _number_agrees(part, settings.relations.flange_allowance_mm):
        yield Problem("part_number", "does not agree with the part's bore and length")


def _limits(part: Part, name: str) -> Limits:
    return part.limits_mm.get(name, Limits(None, None))


def _less(a: float | None, b: float | None, times: int = 1) -> float | None:
    return None if a is None or b is None else a - times * b


def _by_class(part: Part, settings: Settings) -> Iterator[Expected]:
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
    yield "fitted_bore_min", fitted.min, _less(housing.min, wall.max, 2), "housing less two walls"
    yield "fitted_bore_max", fitted.max, _less(housing.max, wall.min, 2), "housing less two walls"
    if "fitted_bore" not in part.limits_mm:  # a fiber bush closes in by its interference
        fitted = Limits(
            _less(bore.min, _less(outside.max, housing.min)),
            _less(bore.max, _less(outside.min, housing.max)),
        )
    yield "clearance_min", clearance.min, _less(fitted.min, shaft.max), "fitted bore less shaft"
    yield "clearance_max", clearance.max, _less(fitted.max, shaft.min), "fitted bore less shaft"


def _nominal_problems(part: Part, settings: Settings) -> Iterator[Problem]:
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
    if part.sphere_diameter_mm and part.outer_width_mm and part.material.startswith("IKO"):
        expected = (
            relations.dynamic_capacity_n_per_mm2 * part.sphere_diameter_mm * part.outer_width_mm
        )
        if abs((part.dynamic_capacity_n or 0) / expected - 1) > relations.capacity_tolerance:
            yield Problem("dynamic_capacity_n", f"should be near {expected:.0f}, from dk and C")


def _number_agrees(part: Part, flange_allowance_mm: float) -> bool:
    """True as well for a number that is not built in one of the makers' ways."""
    number, bore, length = part.part_number, part.inside_diameter_mm or 0, part.length_mm or 0
    if found := _INCH_NUMBER.fullmatch(number):
        sixteenths = [2.5 if code == "025" else int(code) for code in found.groups()]
        sizes = [count * MM_PER_INCH / 16 for count in sixteenths]
        return abs(sizes[0] - bore) < 0.02 and abs(sizes[1] - length) < 0.02
    if found := _METRIC_NUMBER.fullmatch(number):
        lengths = (
            [length, length + flange_allowance_mm] if part.form == "flanged_bush" else [length]
        )
        return found[1] in [f"{bore:02g}{each:02g}" for each in lengths]
    if found := _FIBER_NUMBER.fullmatch(number):
        return found[1] == f"{bore:g}{part.outside_diameter_mm or 0:g}{length:g}"
    if found := _SPHERICAL_NUMBER.fullmatch(number):
        return float(found[1] or found[2]) == bore
    return True
