"""Judges a material by what holds for all of its parts."""

from collections.abc import Iterator

from msgspec import Struct, field

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.part import Form
from plainbearing.domain.result import Step
from plainbearing.rulebook.compile.finding import Action, Finding, Trail
from plainbearing.rulebook.language import slots as at
from plainbearing.rulebook.language.facts import Facts
from plainbearing.rulebook.runtime.program import Program
from plainbearing.selection.intake import Case, Intake

# Each chemical in each load case keeps a copy of the facts, which weighs as much as several steps.
_FEW_EXPOSURES, _STEPS_PER_EXPOSURE = 250, 4


# What was found, with the facts that it was found on.
Record = tuple[Facts, Trail]
Objection = tuple[Finding, Facts]


class ScreenedCase(Struct):
    case: Case
    facts: Facts
    records: list[Record]  # the duty's and the material's, then each chemical's
    thrust: Facts  # for a flange or a washer


# A loaded surface of a form in one load case, ready for any part's sizes.
Surface = tuple[str, Case, Facts, Program, Action]


class Screened(Struct):
    intake: Intake
    material: str
    cases: list[ScreenedCase]
    severity: int
    objections: list[Objection]
    steps: dict[int, list[list[Step]]] = field(default_factory=dict)  # once they are worded
    surfaces: dict[Form | None, list[Surface]] = field(default_factory=dict)  # once asked for

    def surfaces_of(self, form: Form | None) -> list[Surface]:
        """A flanged bush has two."""
        if (surfaces := self.surfaces.get(form)) is not None:
            return surfaces
        surfaces = self.surfaces[form] = []
        for each in self.cases:
            case = each.case
            for name in case.loading.surfaces[form]:
                facts = each.thrust if name in ("face", "flange") else each.facts
                shapes = self.intake.rulebook.of_surface(self.material, form, name)
                surfaces.append((name, case, facts, shapes.program, shapes.action_for(facts)))
        return surfaces

    def rules_at(self, least_severity: int) -> set[str]:
        return {each.id for each, _ in self.objections if each.severity >= least_severity}


def objections_in(facts: Facts, trail: Trail) -> list[Objection]:
    objections = []
    for each in trail:
        if each.severity:
            objections.append((each, facts))
    return objections


def screen(intake: Intake, material: str) -> Screened:
    rulebook, cases, severity, objections = intake.rulebook, [], 0, []
    own_facts, program = rulebook.of_material(material)
    for case in intake.cases:
        facts, trail = case.facts.copy(), case.trail.copy()
        facts[rulebook.slots.material] = own_facts
        program.material(facts, trail)
        records = [(facts, trail)]
        if intake.chemicals:
            records += _exposures(intake, material, program, facts)
        thrust = facts
        if case.thrust:
            thrust = case.thrust.copy()
            thrust[rulebook.slots.material] = own_facts
            program.material(thrust, [])
        cases.append(ScreenedCase(case, facts, records, thrust))
        for facts, trail in records:
            if facts[at.severity]:
                severity = max(severity, facts[at.severity])
                objections += objections_in(facts, trail)
    return Screened(intake, material, cases, severity, objections)


def _exposures(intake: Intake, material: str, program: Program, facts: Facts) -> Iterator[Record]:
    rulebook, chemicals = intake.rulebook, intake.chemicals
    is_crowded = len(intake.cases) * len(chemicals) > _FEW_EXPOSURES
    checkpoint(_STEPS_PER_EXPOSURE * len(chemicals) if is_crowded else 0)
    for chemical in chemicals:
        exposure = rulebook.resistance.facts(material, chemical.name) | {
            "chemical": chemical.name,
            "chemical_kind": rulebook.words["chemical"].kind_of(chemical.name),
            "concentration_percent": chemical.concentration_percent,
        }
        record: Record = rulebook.slots.fill(facts.copy(), exposure), []
        program.chemical(*record)
        yield record
