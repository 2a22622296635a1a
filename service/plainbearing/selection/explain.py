"""Turns the record of what ran into a result with its trail."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, repeat

from msgspec.structs import astuple

from plainbearing.domain.answers import Detail
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.result import (
    CAUTION,
    OPEN_UPWARDS_H,
    REJECTED,
    Installation,
    Life,
    Result,
    Step,
)
from plainbearing.domain.tuples import maker_of
from plainbearing.rulebook.compile.finding import Trail, worded
from plainbearing.rulebook.compile.statement import new_step
from plainbearing.rulebook.language import slots as at
from plainbearing.rulebook.language.facts import Facts
from plainbearing.selection.installation import installation
from plainbearing.selection.joint import quantity
from plainbearing.selection.judge import Assessment
from plainbearing.selection.screen import Record, Screened
from plainbearing.selection.summary import Gist, gist

_LEAST_SHOWN = {"full": 0, "problems": CAUTION, "none": REJECTED + 1}
_FIGURES = slice(at.specific_load_mpa, at.pv_mpa_m_s + 1)

_new_result, _new_life = maker_of(Result), maker_of(Life)


def results_of(
    assessments: Sequence[Assessment], detail: Detail, with_installation: bool = True
) -> list[Result]:
    """A stage at a time, so that its code stays in the processor's cache."""
    trails = []
    for each in assessments:
        trails.append(steps_of(each, _LEAST_SHOWN[detail]))
        checkpoint(len(trails[-1]))
    advice = [_drawing_advice(each) for each in assessments]
    notes = [
        _drawing_notes(each, own) if detail == "full" else []
        for each, own in zip(assessments, advice, strict=True)
    ]
    drawings = [*map(installation, assessments, notes)]
    gists = [*map(gist, assessments, drawings)]
    shown = drawings if with_installation else repeat(None)
    return [*map(_result, assessments, trails, shown, gists)]


def result_of(assessment: Assessment, detail: Detail, with_installation: bool = True) -> Result:
    return results_of([assessment], detail, with_installation)[0]


def _result(
    assessment: Assessment, trail: list[Step], drawing: Installation | None, gist: Gist
) -> Result:
    part, life = assessment.part, assessment.life
    figures = life.governing.facts[_FIGURES] if life else (None, None, None)
    result = _new_result((part, assessment.verdict, life_of(assessment), *figures, drawing, trail))
    result.summary, result.governing_step, result.usage = gist
    result.quantity = quantity(part.form, assessment.screened.intake)
    return result


def life_of(assessment: Assessment) -> Life | None:
    life, intake = assessment.life, assessment.screened.intake
    if life is None or life.state != "rated":
        return None
    low, high, basis = astuple(life.hours)
    if high == math.inf:
        high = max(low, OPEN_UPWARDS_H)
    years = low / intake.hours_per_year if intake.hours_per_year else None
    cycles = low * intake.cycles_per_hour
    return _new_life((low, cycles, high, life.limited_by, basis, years, life.governing.case.name))


def steps_of(assessment: Assessment, least: int) -> list[Step]:
    """The steps of at least this severity."""
    if assessment.severity < least:
        return []
    screened, life = assessment.screened, assessment.life
    if life and _is_simple(assessment):
        if least:
            return [e.step(facts) for e, facts in assessment.objections() if e.severity >= least]
        [of_material], run = _screening(screened, least), life.governing
        return of_material + worded(run.trail + assessment.closing, run.facts)
    own = _by_case(assessment, [_worded(run.facts, run.trail, least) for run in assessment.runs])
    by_case = list(map(list.__add__, _screening(screened, least), own))
    closing = _worded(assessment.closing_facts, assessment.closing, least)
    return _merged_cases(screened, by_case) + closing


def screening_steps(screened: Screened, least: int) -> list[Step]:
    return _merged_cases(screened, _screening(screened, least))


def _screening(screened: Screened, least: int) -> list[list[Step]]:
    """For each case. They hold for all the material's parts, so they are worded once."""
    if least not in screened.steps:
        screened.steps[least] = [
            [*chain.from_iterable([_worded(facts, trail, least) for facts, trail in case.records])]
            for case in screened.cases
        ]
    return screened.steps[least]


def _is_simple(assessment: Assessment) -> bool:
    """One surface in one load case, so that no step needs a label."""
    return len(assessment.runs) == 1 == len(assessment.screened.cases)


def _drawing_advice(assessment: Assessment) -> list[Record]:
    """Runs the drawing rules, which also set the figures of the installation."""
    advice: list[Record] = []
    for run in assessment.runs:
        trail: Trail = []
        run.program.drawing(run.facts, trail)
        advice.append((run.facts, trail))
    return advice


def _drawing_notes(assessment: Assessment, advice: list[Record]) -> list[Step]:
    by_run = [worded(trail, facts) for facts, trail in advice]
    if _is_simple(assessment):
        return by_run[0]
    checkpoint()
    return _merged_cases(assessment.screened, _by_case(assessment, by_run))


def _worded(facts: Facts, trail: Trail, least: int) -> list[Step]:
    return worded([each for each in trail if each.severity >= least] if least else trail, facts)


def _by_case(assessment: Assessment, by_run: list[list[Step]]) -> list[list[Step]]:
    """For each case, its surfaces' steps, each marked with its surface unless all share it."""
    surfaces: dict[str, list[tuple[str, list[Step]]]] = {
        each.case.name: [] for each in assessment.screened.cases
    }
    for run, steps in zip(assessment.runs, by_run, strict=True):
        surfaces[run.case.name].append((run.surface.capitalize(), steps))
    return [
        [_labelled(step, label) if label else step for label, step in _merged(own)]
        for own in surfaces.values()
    ]


def _merged_cases(screened: Screened, by_case: list[list[Step]]) -> list[Step]:
    if len(by_case) == 1:
        return by_case[0]
    groups = [(each.case.name, steps) for each, steps in zip(screened.cases, by_case, strict=True)]
    return [
        step._replace(message=f"{name}: {step.message}", load_case=name) if name else step
        for name, step in _merged(groups)
    ]


def _merged(groups: Sequence[tuple[str, list[Step]]]) -> Iterator[tuple[str, Step]]:
    """Each step with its group's label, but once and with none if every group has it."""
    common = set.intersection(*(set(steps) for _, steps in groups)) if groups else set()
    for index, (label, steps) in enumerate(groups):
        for step in steps:
            if step not in common:
                yield label, step
            elif index == 0:
                yield "", step


@lru_cache(256)  # so that a step that recurs is encoded once
def _labelled(step: Step, label: str) -> Step:
    return new_step((step.id, step.outcome, f"{label}: {step.message}", *step[3:]))
