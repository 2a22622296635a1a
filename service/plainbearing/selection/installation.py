"""Gathers what goes on the drawing, from the part's row and from what the drawing rules set."""

from collections.abc import Sequence

from plainbearing.catalog.iso286 import class_limits
from plainbearing.domain.part import Limits
from plainbearing.domain.result import Installation, Step
from plainbearing.selection.judge import Assessment
from plainbearing.selection.rate import Run

# Over the surfaces and the load cases, the most demanding figure holds.
_MOST_DEMANDING = {
    "fit_shaft_class": max,  # the later letter is the tighter fit
    "fit_housing_class": max,
    "special_housing_class": max,
    "shaft_reduction_mm": max,
    "housing_reduction_mm": max,
    "min_roughness_um": max,
    "max_roughness_um": min,
    "min_hardness_hrc": max,
    "recess_diameter_mm": max,
    "debris_grooves": max,
    "housing_compression_mpa": max,
    "housing_tension_mpa": max,
}
_BY_THE_HOUSING = ("housing", "fitted_bore", "clearance")


def installation(assessment: Assessment, notes: Sequence[Step]) -> Installation:
    part, printed, runs = assessment.part, assessment.part.limits_mm, assessment.runs
    rulebook = assessment.screened.intake.rulebook
    slots, iso286 = rulebook.slots.of, rulebook.catalog.settings.iso286
    if len(runs) == 1:
        figures = {name: runs[0].facts[slots[name]] for name in _MOST_DEMANDING}
    else:
        figures = {
            name: pick(
                (value for run in runs if (value := run.facts[slots[name]]) is not None),
                default=None,
            )
            for name, pick in _MOST_DEMANDING.items()
        }
    shaft_class = part.shaft_class or figures["fit_shaft_class"] or ""
    housing_class = part.housing_class or figures["fit_housing_class"] or ""
    duty = assessment.screened.intake.duty
    is_sized = duty.burnishing_mm or duty.boring_mm  # which opens the bore past its printed limits
    if special := figures["special_housing_class"]:  # the row's limits are for its own class
        housing_class = special
        printed = {name: ends for name, ends in printed.items() if name not in _BY_THE_HOUSING}
    roughness = Limits(figures["min_roughness_um"], figures["max_roughness_um"])
    return Installation(
        shaft_class=shaft_class,
        shaft_mm=printed.get("shaft")
        or class_limits(iso286, shaft_class, part.inside_diameter_mm or 0),
        housing_class=housing_class,
        housing_mm=printed.get("housing")
        or class_limits(iso286, housing_class, part.outside_diameter_mm or 0),
        fitted_bore_mm=None if is_sized else printed.get("fitted_bore"),
        clearance_mm=None if is_sized else printed.get("clearance"),
        shaft_reduction_mm=figures["shaft_reduction_mm"],
        housing_reduction_mm=figures["housing_reduction_mm"],
        roughness_um=roughness if any(roughness) else None,
        min_hardness_hrc=figures["min_hardness_hrc"],
        recess_diameter_mm=figures["recess_diameter_mm"],
        recess_depth_mm=printed.get("recess_depth"),
        debris_grooves=figures["debris_grooves"],
        friction_torque_nm=_friction(runs, slots["friction_torque_nm"]),
        friction_force_n=_friction(runs, slots["friction_force_n"]),
        housing_compression_mpa=figures["housing_compression_mpa"],
        housing_tension_mpa=figures["housing_tension_mpa"],
        notes=notes,
    )


def _friction(runs: Sequence[Run], slot: int) -> Limits | None:
    """The surfaces rub together, so theirs add up; the band then spans the load cases."""
    if len(runs) == 1:
        band = runs[0].facts[slot]
        return Limits(band.low, band.high) if band else None
    totals: dict[str, tuple[float, float]] = {}
    for run in runs:
        if band := run.facts[slot]:
            low, high = totals.get(run.case.name, (0, 0))
            totals[run.case.name] = low + band.low, high + band.high
    if not totals:
        return None
    lows, highs = zip(*totals.values(), strict=True)
    return Limits(min(lows), max(highs))
