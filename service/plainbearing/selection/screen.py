"""Judges a material by what holds for all of its parts."""

from dataclasses import dataclass, field
from typing import NamedTuple

from plainbearing.domain.allowance import checkpoint
from plainbearing.domain.part import Form
from plainbearing.domain.result import Step
from plainbearing.rulebook.facts import At, Facts
from plainbearing.rulebook.program import Program
from plainbearing.rulebook.statement import Action, Trail
from plainbearing.selection.intake import Case, Intake

# Each chemical in each load case keeps a copy of the facts, which weighs as much as several steps.
_FEW_EXPOSURES, _STEPS_PER_EXPOSURE = 250, 4


class Record(NamedTuple):
    """What was found, with the facts that it was found on."""

    facts: Facts
    trail: Trail


class ScreenedCase(NamedTuple):
    case: Case
    facts: Facts
    records: list[Record]  # the duty's and the material's, then each chemical's
    thrust: Facts  # for a flange or a washer


# A loaded surface of a form in one load case, ready for any part's sizes.
Surface = tuple[Case, Facts, Program, Action]


@dataclass(slots=True)
class Screened:
    intake: Intake
    material: str
    cases: list[ScreenedCase]
    severity: int
    steps: dict[int, list[list[Step]]] = field(default_factory=dict)  # once they are worded
    surfaces: dict[Form | None, list[Surface]] = field(default_factory=dict)  # once asked for

    def surfaces_of(self, form: Form | None) -> list[Surface]:
        """A flanged bush has two."""
        surfaces = self.surfaces[form] = []
        for case, shared, _, thrust in self.cases:
            for name in case.loading.surfaces[form]:
                facts = (thrust if name in ("face", "flange") else shared).copy()
                facts[At.surface], facts[At.severity] = name, 0
                shapes = self.intake.rulebook.of_surface(self.material, form, name)
                surfaces.append((case, facts, shapes.program, shapes.action_for(facts)))
        return surfaces

    def rules_at(self, least_severity: int) -> set[str]:
        if self.severity < least_severity:
            return set()
        trails = (record.trail for case in self.cases for record in case.records)
        return {each.id for trail in trails for each in trail if each.severity >= least_severity}


def screen(intake: Intake, material: str) -> Screened:
    rulebook, cases, severity = intake.rulebook, [], 0
    own_facts, program = rulebook.of_material(material)
    is_crowded = len(intake.cases) * len(intake.chemicals) > _FEW_EXPOSURES
    for case in intake.cases:
        checkpoint(_STEPS_PER_EXPOSURE * len(intake.chemicals) if is_crowded else 0)
        facts, trail = case.facts.copy(), case.trail.copy()
        facts[rulebook.slots.material] = own_facts
        program.material(facts, trail)
        records = [Record(facts, trail)]
        for chemical in intake.chemicals:
            exposure = rulebook.resistance.facts(material, chemical.name) | {
                "chemical": chemical.name,
                "chemical_kind": rulebook.words["chemical"].kind_of(chemical.name),
                "concentration_percent": chemical.concentration_percent,
            }
            records.append(Record(rulebook.slots.fill(facts.copy(), exposure), []))
            program.chemical(*records[-1])
        thrust = facts
        if case.thrust:
            thrust = case.thrust.copy()
            thrust[rulebook.slots.material] = own_facts
            program.material(thrust, [])
        cases.append(ScreenedCase(case, facts, records, thrust))
        for record in records:
            severity = max(severity, record.facts[At.severity])
    return Screened(intake, material, cases, severity)
