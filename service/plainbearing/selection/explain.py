"""Turns the record of what ran into a result with its trail."""

from collections.abc import Iterable, Iterator, Sequence

from plainbearing.domain.answers import Detail
from plainbearing.domain.result import SEVERITY, Installation, Life, Result, Step
from plainbearing.rulebook.facts import Stage
from plainbearing.rulebook.statement import Entry
from plainbearing.selection.installation import installation
from plainbearing.selection.judge import CAUTION, REJECTED, Assessment, Judge, Screened
from plainbearing.selection.lifetime import Run

_LEAST_SHOWN = {"full": 0, "problems": CAUTION, "none": REJECTED + 1}


class Explainer:
    """For one duty. What holds for a whole material is put into words once."""

    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._screening_steps: dict[tuple[int, int], list[list[Step]]] = {}

    def result(
        self, assessment: Assessment, detail: Detail, with_installation: bool = True
    ) -> Result:
        facts = assessment.life.governing.facts if assessment.life else {}
        return Result(
            assessment.part,
            assessment.verdict,
            self.life(assessment),
            facts.get("specific_load_mpa"),
            facts.get("sliding_speed_m_s"),
            facts.get("pv_mpa_m_s"),
            self._installation(assessment, detail) if with_installation else None,
            self.steps(assessment, _LEAST_SHOWN[detail]),
        )

    def life(self, assessment: Assessment) -> Life | None:
        life, intake = assessment.life, self._judge.intake
        if life is None or life.state != "rated":
            return None
        low, high, basis = life.hours
        years = low / intake.hours_per_year if intake.hours_per_year else None
        return Life(
            low,
            low * intake.cycles_per_hour,
            high,
            life.limited_by,
            basis,
            years,
            life.governing.case.name,
        )

    def steps(self, assessment: Assessment, least: int) -> list[Step]:
        """The steps of at least this severity."""
        if assessment.severity < least:
            return []
        screened = assessment.screened
        by_run = [(run, _worded(run.trail, least)) for run in assessment.runs]
        by_case = zip(self._screening(screened, least), _by_case(screened, by_run), strict=True)
        return _merged_cases(screened, [shared + own for shared, own in by_case]) + _worded(
            assessment.closing, least
        )

    def screening_steps(self, screened: Screened, least: int) -> list[Step]:
        return _merged_cases(screened, self._screening(screened, least))

    def _screening(self, screened: Screened, least: int) -> list[list[Step]]:
        if (key := (id(screened), least)) not in self._screening_steps:
            self._screening_steps[key] = [_worded(case.trail, least) for case in screened.cases]
        return self._screening_steps[key]

    def _installation(self, assessment: Assessment, detail: Detail) -> Installation:
        by_run = []
        for run in assessment.runs:
            advice: list[Entry] = []
            self._judge.rulebook.run(Stage.DRAWING, run.facts, advice)
            by_run.append((run, _worded(advice, 0) if detail == "full" else []))
        notes = _merged_cases(assessment.screened, _by_case(assessment.screened, by_run))
        return installation(assessment, self._judge.rulebook.catalog.settings.iso286, notes)


def _worded(trail: Iterable[Entry], least: int) -> list[Step]:
    return [
        speaker.step(outcome, facts)
        for speaker, outcome, facts in trail
        if SEVERITY[outcome] >= least
    ]


def _by_case(screened: Screened, by_run: list[tuple[Run, list[Step]]]) -> list[list[Step]]:
    """For each case, its surfaces' steps, each marked with its surface unless all share it."""
    if len(by_run) == 1 == len(screened.cases):
        return [by_run[0][1]]
    cases = []
    for case in screened.cases:
        surfaces = [
            (run.facts["surface"].capitalize(), steps) for run, steps in by_run if run.case is case
        ]
        cases.append([_labelled(step, label) for label, step in _merged(surfaces)])
    return cases


def _merged_cases(screened: Screened, by_case: list[list[Step]]) -> list[Step]:
    if len(by_case) == 1:
        return by_case[0]
    groups = [(case.name, steps) for case, steps in zip(screened.cases, by_case, strict=True)]
    return [_labelled(step, name)._replace(load_case=name) for name, step in _merged(groups)]


def _merged(groups: Sequence[tuple[str, list[Step]]]) -> Iterator[tuple[str, Step]]:
    """Each step with its group's label, but once and with none if every group has it."""
    common = set.intersection(*(set(steps) for _, steps in groups)) if groups else set()
    for index, (label, steps) in enumerate(groups):
        for step in steps:
            if step not in common:
                yield label, step
            elif index == 0:
                yield "", step


def _labelled(step: Step, label: str) -> Step:
    return step._replace(message=f"{label}: {step.message}") if label else step
