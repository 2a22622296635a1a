"""Judges parts for one duty: screens each material once, then rates and judges each part."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from plainbearing.domain.part import Part
from plainbearing.domain.result import SEVERITY, VERDICTS, Verdict
from plainbearing.rulebook.facts import Stage
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.rulebook.statement import Entry, Statement
from plainbearing.selection.candidates import Ladder, shaft_range, shortcoming, yields_pad
from plainbearing.selection.intake import Case, Intake
from plainbearing.selection.lifetime import BreakEven, Lifetime, Run, Summing, lifetime
from plainbearing.selection.rate import rate
from plainbearing.selection.surfaces import load_surface, loaded_surfaces

CAUTION, REVIEW, REJECTED = (SEVERITY[outcome] for outcome in ("caution", "review", "reject"))

_WRONG_FORM = Statement("fit.form", "A {_form} {_shortcoming}.", "The duty")
_WRONG_BORE = Statement(
    "fit.shaft",
    "A bore of {inside_diameter_mm} mm does not suit a shaft of {shaft_diameter_mm} mm.",
    "The duty",
)
_SMALL_PLATE = Statement(
    "fit.pad",
    "A pad of {pad_length_mm} × {pad_width_mm} mm cannot be cut from {length_mm} × {width_mm} mm.",
    "The duty",
)


def severity_of(trail: Sequence[Entry]) -> int:
    worst = 0
    for _, outcome, _ in trail:
        if SEVERITY[outcome] > worst:
            worst = SEVERITY[outcome]
    return worst


class Screened(NamedTuple):
    """What holds for every part of one material, in each load case."""

    cases: list[Case]
    severity: int

    def entries(self) -> Iterator[Entry]:
        for case in self.cases:
            yield from case.trail


class Assessment(NamedTuple):
    part: Part
    severity: int
    is_large_enough: bool  # it passes, or what is in doubt is nothing that more size could settle
    screened: Screened
    runs: list[Run]
    life: Lifetime | None  # None where the part has no surface under load
    closing: list[Entry]  # what concerns the part as a whole

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self.severity]

    @property
    def passes(self) -> bool:
        return self.severity <= CAUTION

    def rules_at(self, least_severity: int) -> set[str]:
        entries = [
            *self.screened.entries(),
            *(entry for run in self.runs for entry in run.trail),
            *self.closing,
        ]
        return {
            speaker.id for speaker, outcome, _ in entries if SEVERITY[outcome] >= least_severity
        }


class Judge:
    def __init__(self, intake: Intake, rulebook: Rulebook) -> None:
        self.intake = intake
        self.rulebook = rulebook
        self.work = 0  # materials screened and parts assessed, for searches that have a budget
        self._screened: dict[str, Screened] = {}

    def screen(self, material: str) -> Screened:
        if material not in self._screened:
            self.work += 1
            cases = [self._screen_case(material, case) for case in self.intake.cases]
            self._screened[material] = Screened(
                cases, max(severity_of(case.trail) for case in cases)
            )
        return self._screened[material]

    def assess(self, part: Part, closing: list[Entry] | None = None) -> Assessment:
        """For a part that fits. `assess_any` first checks that it does."""
        self.work += 1
        screened, closing, runs = self.screen(part.material), closing or [], []
        severity = 0
        for case in screened.cases:
            for surface in loaded_surfaces(part.form, case.facts):
                facts = case.facts | part.facts
                trail: list[Entry] = []
                load_surface(surface, facts, trail)
                self.rulebook.run(Stage.PART, facts, trail)
                runs.append(Run(case, facts, trail, rate(facts, trail)))
                severity = max(severity, severity_of(trail))
        life = self._judge_life(runs, screened.cases, closing) if runs else None
        of_life = severity_of(closing)
        is_unrated = life is not None and life.state == "unknown"
        is_large_enough = severity <= CAUTION and of_life <= (REVIEW if is_unrated else CAUTION)
        return Assessment(
            part,
            max(severity, of_life, screened.severity),
            is_large_enough,
            screened,
            runs,
            life,
            closing,
        )

    def assess_any(self, part: Part) -> Assessment:
        return self.assess(part, list(self._misfits(part)))

    def climb(self, ladder: Ladder) -> Assessment:
        """The shortest that serves or, failing that, the nearest to serving."""
        tried = []
        for part in ladder:
            tried.append(assessment := self.assess(part))
            if assessment.is_large_enough:
                return assessment
        return min(tried, key=distance) if len(tried) > 1 else assessment

    def _screen_case(self, material: str, case: Case) -> Case:
        rulebook = self.rulebook
        facts, trail = (
            {**case.facts, **rulebook.catalog.materials[material].facts},
            list(case.trail),
        )
        rulebook.run(Stage.MATERIAL, facts, trail)
        for chemical in self.intake.chemicals:
            exposed = facts | rulebook.resistance.facts(material, chemical.name)
            exposed["chemical"] = chemical.name
            exposed["chemical_kind"] = rulebook.words["chemical"].kind_of(chemical.name)
            exposed["concentration_percent"] = chemical.concentration_percent
            rulebook.run(Stage.CHEMICAL, exposed, trail)
        return Case(case.name, case.share, facts, trail)

    def _judge_life(self, runs: list[Run], cases: list[Case], closing: list[Entry]) -> Lifetime:
        life = lifetime(runs, cases)
        facts, required = life.governing.facts, self.intake.required_hours
        facts["life_h"], facts["wear_life_h"], facts["limited_by"], facts["life_state"], _ = life
        if life.governing.case.name:
            closing.append((Summing(runs, life), "info", facts))
        self.rulebook.run(Stage.LIFE, facts, closing)
        if required and life.state == "rated" and life.hours.low < required <= life.hours.high:
            closing.append((BreakEven(runs, cases, self.rulebook.facts), "info", facts))
        return life

    def _misfits(self, part: Part) -> Iterator[Entry]:
        duty, cases = self.intake.duty, self.screen(part.material).cases
        facts = cases[0].facts | part.facts
        for reason in dict.fromkeys(shortcoming(part.form, case.facts) for case in cases):
            if reason:
                yield (
                    _WRONG_FORM,
                    "reject",
                    facts | {"_form": str(part.form).replace("_", " "), "_shortcoming": reason},
                )
        if part.form == "plate":
            if duty.pad_length_mm and not yields_pad(
                part, duty.pad_length_mm, duty.pad_width_mm or 0
            ):
                yield _SMALL_PLATE, "reject", facts
        elif (shafts := shaft_range(duty)) and not self.rulebook.catalog.fits(part, *shafts):
            yield _WRONG_BORE, "reject", facts


def distance(assessment: Assessment) -> tuple[int, int, float, float]:
    """Orders parts that do not pass, the one nearest to passing first."""
    life, rejections = assessment.life, len(assessment.rules_at(REJECTED))
    return (
        rejections,
        len(assessment.rules_at(REVIEW)),
        -life.hours.low if life else 0,
        (life.governing.facts["specific_load_mpa"] or 0) if life and rejections else 0,
    )
