"""Gives a rated part its life and its verdict."""

from collections.abc import Iterable

from msgspec import Struct

from plainbearing.domain.part import Part
from plainbearing.domain.result import CAUTION, REJECTED, REVIEW, VERDICTS, Step, Verdict
from plainbearing.rulebook.compile.finding import Trail, said
from plainbearing.rulebook.language import slots as at
from plainbearing.rulebook.language.facts import Facts
from plainbearing.selection.life_steps import breaking_even, summing
from plainbearing.selection.lifetime import Lifetime, lifetime
from plainbearing.selection.rate import Run
from plainbearing.selection.screen import Objection, Screened, objections_in

_OF_LIFE = slice(at.life_h, at.severity + 1)


class Assessment(Struct, eq=False):
    part: Part
    severity: int
    is_large_enough: bool  # it passes, or what is in doubt is nothing that more size could settle
    has_no_fault_of_its_own: bool  # any caution or doubt holds for its whole material
    screened: Screened
    runs: list[Run]
    life: Lifetime | None  # None where the part has no surface under load
    closing: Trail  # what concerns the part as a whole

    @property
    def closing_facts(self) -> Facts:
        return self.life.governing.facts if self.life else []

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self.severity]

    @property
    def passes(self) -> bool:
        return self.severity <= CAUTION

    def records(self) -> list[tuple[Facts, Trail]]:
        """All that was found, in the order of the trail."""
        records: list[tuple[Facts, Trail]] = []
        for case in self.screened.cases:
            records += case.records
        for run in self.runs:
            records.append((run.facts, run.trail))
        records.append((self.closing_facts, self.closing))
        return records

    def objections(self) -> list[Objection]:
        """What of that is a caution or worse."""
        objections = self.screened.objections.copy()
        for run in self.runs:
            if run.severity:
                objections += objections_in(run.facts, run.trail)
        return objections + objections_in(self.closing_facts, self.closing)

    def rules_at(self, least_severity: int) -> set[str]:
        if self.severity < least_severity:
            return set()
        return {each.id for each, _ in self.objections() if each.severity >= least_severity}


def judge(
    part: Part, screened: Screened, runs: list[Run], misfits: Iterable[Step] = ()
) -> Assessment:
    closing: Trail = [*map(said, misfits)] if misfits else []
    of_surfaces, of_life, life = 0, REJECTED if closing else 0, None
    if runs:
        for run in runs:
            if run.severity > of_surfaces:
                of_surfaces = run.severity
        life = lifetime(runs, len(screened.cases))
        of_life = _judge_life(life, runs, screened, closing, of_life)
    if not (of_surfaces or of_life):
        return Assessment(part, screened.severity, True, True, screened, runs, life, closing)
    is_large_enough = of_surfaces <= CAUTION and (
        of_life <= CAUTION or (of_life == REVIEW and life is not None and life.state == "unknown")
    )
    severity = max(of_surfaces, of_life, screened.severity)
    is_faultless = is_large_enough and not of_surfaces
    return Assessment(part, severity, is_large_enough, is_faultless, screened, runs, life, closing)


def _judge_life(
    life: Lifetime, runs: list[Run], screened: Screened, closing: Trail, severity: int
) -> int:
    """Gives the severity of `closing`, which it adds to."""
    governing, required = life.governing, screened.intake.required_hours
    facts = governing.facts
    facts[_OF_LIFE] = life.hours, life.wear, life.limited_by, life.state, severity
    if governing.case.name:
        closing.append(summing(runs, life))
    governing.program.life(facts, closing)
    if required and life.hours.low < required <= life.hours.high and life.state == "rated":
        closing.append(breaking_even(runs, len(screened.cases), required))
    return facts[at.severity]  # type: ignore[no-any-return]
