"""Gathers what goes on the drawing, from the part's row and from what the drawing rules set."""

from collections.abc import Callable, Sequence
from typing import Any

from plainbearing.domain.part import Limits
from plainbearing.domain.result import Installation, Step
from plainbearing.selection.judge import Assessment
from plainbearing.selection.rate import Run

_SET_BY_THE_HOUSING = ("housing", "fitted_bore", "clearance")


def installation(assessment: Assessment, notes: Sequence[Step]) -> Installation:
    """Return the fits, finish and friction of a part whose drawing rules have run."""
    part, runs, intake = assessment.part, assessment.runs, assessment.screened.intake
    class_limits = intake.rulebook.catalog.class_limits

    def strictest(fact: str, pick: Callable[..., Any] = max) -> Any:
        """Return a fact's strictest value over all surfaces and load cases, or None.

        Of two tolerance classes, the later letter is the tighter.
        """
        values = [run.facts[fact] for run in runs if run.facts.get(fact) is not None]
        return pick(values) if values else None

    printed = dict(part.limits_mm)
    shaft_class = part.shaft_class or strictest("fit_shaft_class") or ""
    housing_class = part.housing_class or strictest("fit_housing_class") or ""
    if special_class := strictest("special_housing_class"):
        housing_class = special_class  # the row's limits hold only for the row's own class
        printed = {name: ends for name, ends in printed.items() if name not in _SET_BY_THE_HOUSING}
    is_opened_up = intake.duty.burnishing_mm or intake.duty.boring_mm
    roughness = Limits(strictest("min_roughness_um"), strictest("max_roughness_um", min))
    drawing = Installation(
        shaft_class=shaft_class,
        shaft_mm=printed.get("shaft") or class_limits(shaft_class, part.inside_diameter_mm or 0),
        housing_class=housing_class,
        housing_mm=printed.get("housing")
        or class_limits(housing_class, part.outside_diameter_mm or 0),
        fitted_bore_mm=None if is_opened_up else printed.get("fitted_bore"),
        clearance_mm=None if is_opened_up else printed.get("clearance"),
        shaft_reduction_mm=strictest("shaft_reduction_mm"),
        housing_reduction_mm=strictest("housing_reduction_mm"),
        roughness_um=roughness if any(roughness) else None,
        min_hardness_hrc=strictest("min_hardness_hrc"),
        recess_diameter_mm=strictest("recess_diameter_mm"),
        recess_depth_mm=printed.get("recess_depth"),
        debris_grooves=strictest("debris_grooves"),
        friction_torque_nm=_friction(runs, "friction_torque_nm"),
        friction_force_n=_friction(runs, "friction_force_n"),
        housing_compression_mpa=strictest("housing_compression_mpa"),
        housing_tension_mpa=strictest("housing_tension_mpa"),
        notes=notes,
    )
    coldest = min(runs, key=lambda run: run.facts["min_temperature_c"], default=None)
    hottest = max(runs, key=lambda run: run.facts["temperature_c"], default=None)
    cold_change = coldest.facts.get("cold_clearance_change_mm") if coldest else None
    hot_change = hottest.facts.get("hot_clearance_change_mm") if hottest else None
    return drawing.having(
        cold_clearance_mm=_changed_clearance(drawing, cold_change),
        hot_clearance_mm=_changed_clearance(drawing, hot_change),
        worn_clearance_mm=_changed_clearance(drawing, strictest("wear_allowance_mm")),
        joint_torque_nm=_friction(runs, "friction_torque_nm", of_both_bearings=True),
        min_shaft_yield_mpa=strictest("min_shaft_yield_mpa"),
    )


def _changed_clearance(drawing: Installation, gain_mm: float | None) -> Limits | None:
    """Return the clearance with its reductions, plus a gain. None if either is unknown."""
    if drawing.clearance_mm is None or gain_mm is None:
        return None
    shift = gain_mm + (drawing.shaft_reduction_mm or 0) - (drawing.housing_reduction_mm or 0)
    ends = (None if end is None else round(end + shift, 4) + 0.0 for end in drawing.clearance_mm)
    return Limits(*ends)


def _friction(runs: Sequence[Run], fact: str, of_both_bearings: bool = False) -> Limits | None:
    """Return the friction of all surfaces, which rub at once. The band spans the load cases."""
    totals: dict[str, tuple[float, float]] = {}
    for run in runs:
        if band := run.facts.get(fact):
            low, high = totals.get(run.case.name, (0, 0))
            times = 1 + _other_bearings_share(run) if of_both_bearings else 1
            totals[run.case.name] = low + times * band.low, high + times * band.high
    if not totals:
        return None
    lows, highs = zip(*totals.values(), strict=True)
    return Limits(min(lows), max(highs))


def _other_bearings_share(run: Run) -> float:
    """Return the second bearing's radial load over this surface's load. Thrust is not shared."""
    other_n = run.facts["other_radial_load_n"]
    if not other_n or run.surface not in ("bore", "sphere"):
        return 0.0
    return float(other_n / run.facts["force_n"])
