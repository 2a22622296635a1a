"""Gathers what goes on the drawing, from the part's row and from what the drawing rules set."""

from collections.abc import Sequence
from typing import Any

from plainbearing.domain.part import Limits
from plainbearing.domain.result import Installation, Step
from plainbearing.domain.tuples import maker_of
from plainbearing.rulebook.language import slots as at
from plainbearing.selection.judge import Assessment
from plainbearing.selection.rate import Run

# Over the surfaces and the load cases, the most demanding figure holds.
_MOST_DEMANDING = {
    at.fit_shaft_class: max,  # the later letter is the tighter fit
    at.fit_housing_class: max,
    at.special_housing_class: max,
    at.shaft_reduction_mm: max,
    at.housing_reduction_mm: max,
    at.min_roughness_um: max,
    at.max_roughness_um: min,
    at.min_hardness_hrc: max,
    at.recess_diameter_mm: max,
    at.debris_grooves: max,
    at.housing_compression_mpa: max,
    at.housing_tension_mpa: max,
}
_BY_THE_HOUSING = ("housing", "fitted_bore", "clearance")

_new_installation, _new_limits = maker_of(Installation), maker_of(Limits)


def installation(assessment: Assessment, notes: Sequence[Step]) -> Installation:
    part, printed, runs = assessment.part, assessment.part.limits_mm, assessment.runs
    intake = assessment.screened.intake
    duty, limits = intake.duty, intake.rulebook.catalog.class_limits
    figures = runs[0].facts if len(runs) == 1 else _most_demanding(runs)
    shaft_class = part.shaft_class or figures[at.fit_shaft_class] or ""
    housing_class = part.housing_class or figures[at.fit_housing_class] or ""
    is_sized = duty.burnishing_mm or duty.boring_mm  # which opens the bore past its printed limits
    if special := figures[at.special_housing_class]:  # the row's limits are for its own class
        housing_class = special
        printed = {name: ends for name, ends in printed.items() if name not in _BY_THE_HOUSING}
    finest, roughest = roughness = figures[at.min_roughness_um], figures[at.max_roughness_um]
    return _new_installation(
        (  # in the order of its fields
            shaft_class,
            printed.get("shaft") or limits(shaft_class, part.inside_diameter_mm or 0),
            housing_class,
            printed.get("housing") or limits(housing_class, part.outside_diameter_mm or 0),
            None if is_sized else printed.get("fitted_bore"),
            None if is_sized else printed.get("clearance"),
            figures[at.shaft_reduction_mm],
            figures[at.housing_reduction_mm],
            _new_limits(roughness) if finest or roughest else None,
            figures[at.min_hardness_hrc],
            figures[at.recess_diameter_mm],
            printed.get("recess_depth"),
            figures[at.debris_grooves],
            _friction(runs, at.friction_torque_nm),
            _friction(runs, at.friction_force_n),
            figures[at.housing_compression_mpa],
            figures[at.housing_tension_mpa],
            notes,
        )
    )


def _most_demanding(runs: Sequence[Run]) -> dict[int, Any]:
    return {
        slot: pick((run.facts[slot] for run in runs if run.facts[slot] is not None), default=None)
        for slot, pick in _MOST_DEMANDING.items()
    }


def _friction(runs: Sequence[Run], slot: int) -> Limits | None:
    """The surfaces rub together, so theirs add up; the band then spans the load cases."""
    if len(runs) == 1:
        band = runs[0].facts[slot]
        return _new_limits((band.low, band.high)) if band else None
    totals: dict[str, tuple[float, float]] = {}
    for run in runs:
        if band := run.facts[slot]:
            low, high = totals.get(run.case.name, (0, 0))
            totals[run.case.name] = low + band.low, high + band.high
    if not totals:
        return None
    lows, highs = zip(*totals.values(), strict=True)
    return Limits(min(lows), max(highs))
