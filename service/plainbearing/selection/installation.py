"""Gathers what goes on the drawing, from the part's row and from what the drawing rules set."""

from collections.abc import Sequence
from typing import Any

from plainbearing.catalog.iso286 import class_limits
from plainbearing.domain.part import Limits
from plainbearing.domain.result import Installation, Step
from plainbearing.domain.tuples import maker_of
from plainbearing.rulebook.facts import Slots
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
_FIGURES = tuple(_MOST_DEMANDING)
_BY_THE_HOUSING = ("housing", "fitted_bore", "clearance")

_new_installation, _new_limits = maker_of(Installation), maker_of(Limits)


def installation(assessment: Assessment, notes: Sequence[Step]) -> Installation:
    part, printed, runs = assessment.part, assessment.part.limits_mm, assessment.runs
    rulebook, duty = assessment.screened.intake.rulebook, assessment.screened.intake.duty
    slots, iso286 = rulebook.slots, rulebook.catalog.settings.iso286
    (
        fit_shaft_class,
        fit_housing_class,
        special_housing_class,
        shaft_reduction,
        housing_reduction,
        finest,
        roughest,
        hardness,
        recess_diameter,
        debris_grooves,
        compression,
        tension,
    ) = _most_demanding(runs, slots)
    shaft_class = part.shaft_class or fit_shaft_class or ""
    housing_class = special_housing_class or part.housing_class or fit_housing_class or ""
    if special_housing_class:  # the row's limits are for its own class
        printed = {name: ends for name, ends in printed.items() if name not in _BY_THE_HOUSING}
    is_sized = duty.burnishing_mm or duty.boring_mm  # which opens the bore past its printed limits
    bore, outside = part.inside_diameter_mm or 0, part.outside_diameter_mm or 0
    return _new_installation(
        (
            shaft_class,
            printed.get("shaft") or class_limits(iso286, shaft_class, bore),
            housing_class,
            printed.get("housing") or class_limits(iso286, housing_class, outside),
            None if is_sized else printed.get("fitted_bore"),
            None if is_sized else printed.get("clearance"),
            shaft_reduction,
            housing_reduction,
            _new_limits((finest, roughest)) if finest or roughest else None,
            hardness,
            recess_diameter,
            printed.get("recess_depth"),
            debris_grooves,
            _friction(runs, slots.of["friction_torque_nm"]),
            _friction(runs, slots.of["friction_force_n"]),
            compression,
            tension,
            notes,
        )
    )


def _most_demanding(runs: Sequence[Run], slots: Slots) -> Sequence[Any]:
    read = slots.reader(_FIGURES)
    if len(runs) == 1:
        return read(runs[0].facts)
    by_run = [read(run.facts) for run in runs]
    return [
        pick((own[index] for own in by_run if own[index] is not None), default=None)
        for index, pick in enumerate(_MOST_DEMANDING.values())
    ]


def _friction(runs: Sequence[Run], slot: int) -> Limits | None:
    """The surfaces rub together, so theirs add up; the band then spans the load cases."""
    if len(runs) == 1:
        return (band := runs[0].facts[slot]) and _new_limits(band[:2])
    totals: dict[str, tuple[float, float]] = {}
    for run in runs:
        if band := run.facts[slot]:
            low, high = totals.get(run.case.name, (0, 0))
            totals[run.case.name] = low + band.low, high + band.high
    if not totals:
        return None
    lows, highs = zip(*totals.values(), strict=True)
    return Limits(min(lows), max(highs))
