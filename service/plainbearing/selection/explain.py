"""Turns the record of what ran into a result with its trail."""

import math
import sys
from collections.abc import Iterator, Sequence

from plainbearing.domain.answers import Detail
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.result import CAUTION, OPEN_UPWARDS_H, REJECTED, Life, Result, Step
from plainbearing.rulebook.compile.finding import Trail, steps_from
from plainbearing.rulebook.language.facts import Stage
from plainbearing.selection.installation import installation
from plainbearing.selection.joint import offer_for, quantity
from plainbearing.selection.judge import Assessment
from plainbearing.selection.screen import Screened
from plainbearing.selection.summary import summary_of
from plainbearing.selection.topics import checks_of

_LEAST_SEVERITY_SHOWN = {"full": 0, "problems": CAUTION, "none": REJECTED + 1}


def result_of(assessment: Assessment, detail: Detail, with_installation: bool = True) -> Result:
    """Return what a caller sees of one judged part. `detail` says how much of the trail."""
    trail = steps_of(assessment, _LEAST_SEVERITY_SHOWN[detail])
    checkpoint(len(trail))
    drawing = installation(assessment, _run_drawing_rules(assessment, with_steps=detail == "full"))
    summary = summary_of(assessment, drawing)
    facts, intake = assessment.closing_facts, assessment.screened.intake
    return Result(
        part=assessment.part,
        verdict=assessment.verdict,
        life=life_of(assessment),
        specific_load_mpa=facts.get("specific_load_mpa"),
        sliding_speed_m_s=facts.get("sliding_speed_m_s"),
        pv_mpa_m_s=facts.get("pv_mpa_m_s"),
        installation=drawing if with_installation else None,
        trail=trail,
    ).having(
        summary=summary.text,
        governing_step=summary.governing_step,
        usage=summary.usage,
        quantity=quantity(assessment.part.form, intake),
        offer=offer_for(assessment.part, intake),
        checks=() if detail == "none" else checks_of(assessment.records(), intake),
    )


def life_of(assessment: Assessment) -> Life | None:
    """Return the part's life, or None where it has not been rated or nothing wears."""
    life, intake = assessment.life, assessment.screened.intake
    if life is None or life.state != "rated":
        return None
    low, high = life.hours.low, life.hours.high
    return Life(
        hours=low,
        cycles=_no_overflow(low * intake.cycles_per_hour),
        hours_high=max(low, OPEN_UPWARDS_H) if high == math.inf else high,
        limited_by=life.limited_by,
        basis=life.hours.basis,
        years=_no_overflow(low / intake.hours_per_year) if intake.hours_per_year else None,
        governing_case=life.governing.case.name,
    )


def _no_overflow(figure: float) -> float:
    """Return a finite figure, since a site's equation can overflow and JSON has no infinity."""
    return min(figure, sys.float_info.max)


def steps_of(assessment: Assessment, least_severity: int) -> list[Step]:
    """Return the steps of a part's trail that are at least this severe."""
    if assessment.severity < least_severity:
        return []
    by_run = [steps_from(run.trail, run.facts, least_severity) for run in assessment.runs]
    of_material = _material_steps_by_case(assessment.screened, least_severity)
    of_part = _merge_surfaces(assessment, by_run)
    by_case = [shared + own for shared, own in zip(of_material, of_part, strict=True)]
    closing = steps_from(assessment.closing, assessment.closing_facts, least_severity)
    return _merge_cases(assessment.screened, by_case) + closing


def screening_steps(screened: Screened, least_severity: int) -> list[Step]:
    """Return the steps that hold for a whole material and are at least this severe."""
    return _merge_cases(screened, _material_steps_by_case(screened, least_severity))


def _material_steps_by_case(screened: Screened, least_severity: int) -> list[list[Step]]:
    if least_severity not in screened.steps:
        screened.steps[least_severity] = [
            [
                step
                for facts, trail in case.records
                for step in steps_from(trail, facts, least_severity)
            ]
            for case in screened.cases
        ]
    return screened.steps[least_severity]


def _run_drawing_rules(assessment: Assessment, with_steps: bool) -> list[Step]:
    """Set the facts of the installation, and return the advice that goes with them."""
    by_run = []
    for run in assessment.runs:
        checkpoint()
        trail: Trail = []
        run.program.run(Stage.DRAWING, run.facts, trail)
        by_run.append(steps_from(trail, run.facts) if with_steps else [])
    return _merge_cases(assessment.screened, _merge_surfaces(assessment, by_run))


def _merge_surfaces(assessment: Assessment, by_run: list[list[Step]]) -> list[list[Step]]:
    """Return the steps of each load case. One that not all surfaces share names its surface."""
    surfaces: dict[str, list[tuple[str, list[Step]]]] = {
        screened.case.name: [] for screened in assessment.screened.cases
    }
    for run, steps in zip(assessment.runs, by_run, strict=True):
        surfaces[run.case.name].append((run.surface.capitalize(), steps))
    return [
        [_labelled(step, label) if label else step for label, step in _merge(groups)]
        for groups in surfaces.values()
    ]


def _merge_cases(screened: Screened, by_case: list[list[Step]]) -> list[Step]:
    """Return one trail. A step that not all load cases share names its case."""
    if len(by_case) == 1:
        return by_case[0]
    groups = [(own.case.name, steps) for own, steps in zip(screened.cases, by_case, strict=True)]
    return [
        _labelled(step, name)._replace(load_case=name) if name else step
        for name, step in _merge(groups)
    ]


def _merge(groups: Sequence[tuple[str, list[Step]]]) -> Iterator[tuple[str, Step]]:
    """Yield each step with its group's label, or once with no label if every group has it."""
    if len(groups) == 1:
        yield from (("", step) for step in groups[0][1])
        return
    common = set.intersection(*(set(steps) for _, steps in groups)) if groups else set()
    for index, (label, steps) in enumerate(groups):
        for step in steps:
            if step not in common:
                yield label, step
            elif index == 0:
                yield "", step


def _labelled(step: Step, label: str) -> Step:
    return step._replace(message=f"{label}: {step.message}")
