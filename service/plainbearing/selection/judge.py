"""Gives a rated part its life and its verdict."""

from collections.abc import Iterable

from msgspec import Struct

from plainbearing.domain.part import Part
from plainbearing.domain.result import CAUTION, REVIEW, VERDICTS, Step, Verdict
from plainbearing.rulebook.compile.finding import Trail, finding_from, worst_severity
from plainbearing.rulebook.language.facts import Facts, Stage
from plainbearing.selection.life_steps import (
    break_even_finding,
    life_factor_findings,
    mixed_duty_finding,
)
from plainbearing.selection.lifetime import Lifetime, lifetime
from plainbearing.selection.rate import Run
from plainbearing.selection.screen import Objection, Screened, objections_in
from plainbearing.selection.topics import unchecked_topics


class Assessment(Struct, eq=False):
    """Everything that was found about one part for one duty."""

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
        return self.life.governing.facts if self.life else {}

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self.severity]

    @property
    def passes(self) -> bool:
        return self.severity <= CAUTION

    def records(self) -> list[tuple[Facts, Trail]]:
        """Return all that was found, in the order of the trail."""
        of_material = [record for case in self.screened.cases for record in case.records]
        return [*of_material, *self._own_records()]

    def objections(self) -> list[Objection]:
        """Return the findings that are a caution or worse."""
        return self.screened.objections + objections_in(self._own_records())

    def rules_at(self, least_severity: int) -> set[str]:
        """Return the ids of the rules that found something at least this severe."""
        if self.severity < least_severity:
            return set()
        objections = self.objections()
        return {finding.id for finding, _ in objections if finding.severity >= least_severity}

    def _own_records(self) -> list[tuple[Facts, Trail]]:
        return [*((run.facts, run.trail) for run in self.runs), (self.closing_facts, self.closing)]


def judge(
    part: Part, screened: Screened, runs: list[Run], known_faults: Iterable[Step] = ()
) -> Assessment:
    """Work out the part's life, run the rules on it, and take the worst finding as the verdict."""
    closing: Trail = [finding_from(step) for step in known_faults]
    life = lifetime(runs, len(screened.cases)) if runs else None
    if life:
        _judge_life(life, runs, screened, closing)
    of_surfaces = max([run.severity for run in runs], default=0)
    of_life = worst_severity(closing)
    only_lacks_a_life = of_life == REVIEW and life is not None and life.state == "unknown"
    is_large_enough = of_surfaces <= CAUTION and (of_life <= CAUTION or only_lacks_a_life)
    # No other size would close these, so they do not count against `is_large_enough`.
    gaps = unchecked_topics(runs, closing, screened.intake.rulebook.ruleset)
    return Assessment(
        part=part,
        severity=max(screened.severity, of_surfaces, of_life, worst_severity(gaps)),
        is_large_enough=is_large_enough,
        has_no_fault_of_its_own=is_large_enough and not of_surfaces,
        screened=screened,
        runs=runs,
        life=life,
        closing=closing + gaps,
    )


def _judge_life(life: Lifetime, runs: list[Run], screened: Screened, closing: Trail) -> None:
    """Run the rules that read the life, on the facts of the run that ends it."""
    governing, required = life.governing, screened.intake.required_hours
    governing.facts.update(
        life_h=life.hours, wear_life_h=life.wear, limited_by=life.limited_by, life_state=life.state
    )
    if screened.intake.rulebook.ruleset.scales_life:
        closing += life_factor_findings(runs, life)
    if governing.case.name:
        closing.append(mixed_duty_finding(runs, life))
    governing.program.run(Stage.LIFE, governing.facts, closing)
    if required and life.hours.low < required <= life.hours.high and life.state == "rated":
        closing.append(break_even_finding(runs, len(screened.cases), required))
