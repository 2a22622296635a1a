"""Judges a material by what holds for all of its parts."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msgspec import Struct, field

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.result import Step
from plainbearing.rulebook.compile.finding import Finding, Trail
from plainbearing.rulebook.language.facts import Facts, Stage
from plainbearing.rulebook.load.topics import Topic
from plainbearing.rulebook.runtime.program import Program
from plainbearing.selection.intake import Case, Intake

# Each chemical in each load case keeps a copy of the facts, which weighs as much as several steps.
_FEW_EXPOSURES, _STEPS_PER_EXPOSURE = 250, 4


class Record(NamedTuple):
    """What some rules found, with the facts that they found it on."""

    facts: Facts
    trail: Trail


Objection = tuple[Finding, Facts]  # a finding that is a caution or worse


class ScreenedCase(Struct):
    """A material in one load case."""

    case: Case
    facts: Facts
    records: list[Record]  # the duty's and the material's, then each chemical's
    thrust: Facts  # as a flange or a washer sees them
    open_topics: list[Topic]  # raised, and left for the rules on a part to speak to


class Screened(Struct):
    """A material in every load case."""

    intake: Intake
    material: str
    cases: list[ScreenedCase]
    severity: int
    objections: list[Objection]
    # By least severity, the steps of each case. They are written once for all the material's parts.
    steps: dict[int, list[list[Step]]] = field(default_factory=dict)

    def rules_at(self, least_severity: int) -> set[str]:
        """Return the ids of the rules that found something at least this severe."""
        return {finding.id for finding, _ in self.objections if finding.severity >= least_severity}


def screen(intake: Intake, material: str) -> Screened:
    """Run the rules that read the duty, the material and each chemical, in every load case."""
    program = intake.rulebook.ruleset.for_material(material)
    material_facts = dict(intake.rulebook.catalog.materials[material].facts)
    cases = []
    for case in intake.cases:
        facts, trail = case.facts | material_facts, case.trail.copy()
        program.run(Stage.MATERIAL, facts, trail)
        records = [Record(facts, trail), *_exposures(intake, material, program, facts)]
        thrust = facts
        if case.thrust:
            thrust = case.thrust | material_facts
            program.run(Stage.MATERIAL, thrust, [])
        spoken = {
            finding.topic
            for record in records
            for finding in record.trail
            if finding.id not in intake.rulebook.ruleset.side_issues
        }
        open_topics = [topic for topic in case.topics if topic.name not in spoken]
        cases.append(ScreenedCase(case, facts, records, thrust, open_topics))
    objections = objections_in(record for case in cases for record in case.records)
    severity = max((finding.severity for finding, _ in objections), default=0)
    return Screened(intake, material, cases, severity, objections)


def objections_in(records: Iterable[tuple[Facts, Trail]]) -> list[Objection]:
    """Return each finding that is a caution or worse, with its facts."""
    return [(finding, facts) for facts, trail in records for finding in trail if finding.severity]


def _exposures(intake: Intake, material: str, program: Program, facts: Facts) -> Iterator[Record]:
    """Yield what the rules find for each chemical in turn."""
    layers, chemicals = intake.rulebook.layers, intake.chemicals
    is_crowded = len(intake.cases) * len(chemicals) > _FEW_EXPOSURES
    checkpoint(_STEPS_PER_EXPOSURE * len(chemicals) if is_crowded else 0)
    for chemical in chemicals:
        exposure = layers.resistance.facts(material, chemical.name) | {
            "chemical": chemical.name,
            "chemical_kind": layers.vocabularies["chemical"].kind_of(chemical.name),
            "concentration_percent": chemical.concentration_percent,
        }
        record = Record(facts | exposure, [])
        program.run(Stage.CHEMICAL, *record)
        yield record
