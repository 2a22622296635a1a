"""Gives a rated part its life and its verdict."""

from collections.abc import Iterable
from dataclasses import dataclass

from plainbearing.domain.allowance import checkpoint
from plainbearing.domain.part import Part
from plainbearing.domain.result import CAUTION, REVIEW, VERDICTS, Step, Verdict
from plainbearing.rulebook.facts import At, Facts
from plainbearing.rulebook.statement import Said, Trail, worst_of
from plainbearing.selection.life_steps import BreakEven, Summing
from plainbearing.selection.lifetime import Lifetime, lifetime
from plainbearing.selection.rate import Run
from plainbearing.selection.screen import Screened


@dataclass(slots=True)
class Assessment:
    part: Part
    severity: int
    is_large_enough: bool  # it passes, or what is in doubt is nothing that more size could settle
    screened: Screened
    runs: list[Run]
    life: Lifetime | None  # None where the part has no surface under load
    closing: Trail  # what concerns the part as a whole, on the facts of the run that governs

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self.severity]

    @property
    def passes(self) -> bool:
        return self.severity <= CAUTION

    @property
    def has_no_fault_of_its_own(self) -> bool:
        """Any caution or doubt holds for its whole material."""
        return self.is_large_enough and not any(worst_of(run.trail) for run in self.runs)

    def records(self) -> list[tuple[Facts, Trail]]:
        """All that was found, in the order of the trail."""
        records: list[tuple[Facts, Trail]] = []
        for case in self.screened.cases:
            records += case.records
        for run in self.runs:
            records.append((run.facts, run.trail))
        records.append((self.life.governing.facts if self.life else [], self.closing))
        return records

    def rules_at(self, least_severity: int) -> set[str]:
        rules = self.screened.rules_at(least_severity)
        if self.severity >= least_severity:
            for trail in (*[run.trail for run in self.runs], self.closing):
                rules.update([each.id for each in trail if each.severity >= least_severity])
        return rules


def judge(
    part: Part, screened: Screened, runs: list[Run], misfits: Iterable[Step] = ()
) -> Assessment:
    checkpoint()
    closing: Trail = [*map(Said, misfits)]
    life = _judge_life(runs, screened, closing) if runs else None
    of_surfaces, of_life = 0, worst_of(closing)
    for run in runs:
        of_surfaces = worst_of(run.trail, of_surfaces)
    is_unrated = life is not None and life.state == "unknown"
    is_large_enough = of_surfaces <= CAUTION and of_life <= (REVIEW if is_unrated else CAUTION)
    severity = max(of_surfaces, of_life, screened.severity)
    return Assessment(part, severity, is_large_enough, screened, runs, life, closing)


def _judge_life(runs: list[Run], screened: Screened, closing: Trail) -> Lifetime:
    life = lifetime(runs, cases := len(screened.cases))
    governing, required = life.governing, screened.intake.required_hours
    facts = governing.facts
    facts[At.life_h], facts[At.wear_life_h] = life.hours, life.wear
    facts[At.limited_by], facts[At.life_state] = life.limited_by, life.state
    if governing.case.name:
        closing.append(Summing(runs, life))
    governing.program.life(facts, closing)
    if required and life.state == "rated" and life.hours.low < required <= life.hours.high:
        closing.append(BreakEven(runs, cases, required))
    return life
