"""Says in two or three sentences what a trail comes to.

The verdict and its chief reason come first, then every other objection by its topic with the life,
and last what to put on the drawing. A step's message is quoted whole, and never reworded.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from plainbearing.domain.duty import DEFAULTS
from plainbearing.domain.formatting import NOT_LIMITED, and_list, figure, show_life
from plainbearing.domain.part import Limits
from plainbearing.domain.result import CAUTION, REJECTED, REVIEW, Installation, Step
from plainbearing.domain.units import MM_PER_INCH, is_converted, measure
from plainbearing.selection.judge import Assessment
from plainbearing.selection.screen import Objection

_VERDICTS = ("Suitable", "Passes with caution", "Needs review", "Rejected")
_OBJECTS = {REJECTED: "fails on", REVIEW: "needs review on", CAUTION: "calls for caution on"}
_LIFE_REQUIRED = "life.required"
_STEPS_THAT_GIVE_THE_LIFE = {
    _LIFE_REQUIRED,
    "life.required-unrated",
    "life.perhaps-none",
    "life.past-the-table",
}
_ON_AN_ASSUMPTION = "The hours required are reached, but on an assumed figure."


class Summary(NamedTuple):
    """A result's summary, with the step that governs it and the share of its limit that is used."""

    text: str
    governing_step: str = ""  # the chief objection or, for a part that passes, the nearest limit
    usage: float | None = None


class Findings(NamedTuple):
    """What stands against a part, ready for a sentence."""

    chief: Step | None = None
    lead: str = ""  # the chief objection, as a sentence
    other_clauses: Sequence[str] = ()  # the rest by topic, as in "fails on life"
    all_clauses: Sequence[str] = ()  # likewise, with the chief one

    @property
    def others(self) -> str:
        return _listed(self.other_clauses)

    @property
    def everything(self) -> str:
        return _listed(self.all_clauses)


def summary_of(assessment: Assessment, drawing: Installation) -> Summary:
    """Return the summary of a judged part. `drawing` is what its drawing rules found."""
    findings = findings_of(assessment)
    governing = _nearest_limit(assessment) if assessment.passes else findings.chief
    verdict, handbook = _VERDICTS[assessment.severity], handbook_of(assessment)
    clauses = list(findings.other_clauses)
    if clauses:
        clauses[0] = f"also {clauses[0]}"
    if assessment.severity < REJECTED and (life := _life(assessment, findings.chief)):
        clauses.append(life)
    if assessment.passes and governing and governing.usage is not None:
        limit = _topic_name(governing.topic, governing.id)
        clauses.append(
            f"uses {figure(round(100 * governing.usage))} % of its nearest limit ({limit})"
        )
    sentences = [f"{verdict}: {findings.lead}" if findings.lead else f"{verdict}."]
    if clauses:
        sentences.append(f"It {_listed(clauses)}.")
    if assessment.severity < REJECTED and (demands := demands_of(assessment, drawing)):
        sentences.append(f"Specify {demands}, by the {handbook}.")
    else:
        sentences.append(f"See the {handbook}.")
    text = " ".join(sentences)
    return Summary(text, governing.id, governing.usage) if governing else Summary(text)


def findings_of(assessment: Assessment) -> Findings:
    """Return the chief objection to a part, and the topics of all the others."""
    if not assessment.severity:
        return Findings()
    objections = assessment.objections()
    finding, facts = _chief(objections, assessment)
    chief = finding.step(facts)
    is_assumed_life = (chief.id, chief.outcome) == (_LIFE_REQUIRED, "caution")
    others = [objection for objection in objections if objection[0].id != chief.id]
    lead = _ON_AN_ASSUMPTION if is_assumed_life else chief.message
    if not lead.endswith((".", "!", "?")):  # a site's rule need not end its message
        lead += "."
    return Findings(chief, lead, _by_topic(others), _by_topic(objections))


def handbook_of(assessment: Assessment) -> str:
    """Return the title of the handbook that rates the part."""
    materials = assessment.screened.intake.rulebook.catalog.materials
    return str(materials[assessment.part.material].facts["handbook"])


def demands_of(assessment: Assessment, drawing: Installation) -> str:
    """Return what the drawing must demand, as in "shaft f7, Ra 0.4 µm or finer, housing H7"."""
    shaft = _shaft(assessment, drawing)
    housing = _fit("housing", drawing.housing_class, drawing.housing_mm)
    demands = [
        _reduced(shaft, drawing.shaft_reduction_mm),
        _finish(assessment, drawing),
        f"at least {figure(drawing.min_hardness_hrc)} HRC" if drawing.min_hardness_hrc else "",
        _reduced(housing, drawing.housing_reduction_mm),
    ]
    if drawing.recess_diameter_mm:
        demands.append(f"a recess of {measure(drawing.recess_diameter_mm, 'mm')}")
    if assessment.part.form in ("bush", "flanged_bush", "spherical") and not (shaft and housing):
        seats = [name for name, fit in (("shaft", shaft), ("housing", housing)) if not fit]
        demands.append(f"{and_list(seats)} limits as agreed with the maker")
    return ", ".join(filter(None, demands))


def limits_text(limits: Limits) -> str:
    """Format limits in full, with their unit: they differ in the last place of their figures."""
    known = [end for end in limits if end is not None]
    if is_converted("mm"):
        return " to ".join(f"{end / MM_PER_INCH:.4f}" for end in known) + " in"
    return " to ".join(f"{end:g}" for end in known) + " mm"


def _chief(objections: list[Objection], assessment: Assessment) -> Objection:
    """Return the worst. What rules out the material comes before what another size would cure."""
    worst = [objection for objection in objections if objection[0].severity == assessment.severity]
    if len(worst) == 1:
        return worst[0]
    of_material = {finding for finding, _ in assessment.screened.objections}
    topics = assessment.screened.intake.rulebook.layers.topics
    of_size = {name for name, (topic, _) in topics.items() if topic.depends_on_size}

    def precedence(objection: Objection) -> tuple[bool, bool, float]:
        finding, facts = objection
        usage = finding.usage(facts) if finding.usage and not assessment.passes else None
        return finding not in of_material, finding.topic in of_size, -(usage or 0.0)

    return min(worst, key=precedence)


def _by_topic(objections: list[Objection]) -> list[str]:
    """Return a clause for each outcome. Each topic is named once, under its worst."""
    worst: dict[str, int] = {}
    for finding, _ in objections:
        name = _topic_name(finding.topic, finding.id)
        worst[name] = max(finding.severity, worst.get(name, 0))
    clauses = []
    for severity, verb in _OBJECTS.items():
        if names := [name for name in worst if worst[name] == severity]:
            clauses.append(f"{verb} {and_list(names)}")
    return clauses


def _topic_name(topic: str, step_id: str) -> str:
    return topic.replace("_", " ") or f"rule {step_id}"


def _listed(clauses: Sequence[str]) -> str:
    """Join clauses that may hold an "and" of their own."""
    return f"{', '.join(clauses[:-1])}, and {clauses[-1]}" if len(clauses) > 1 else "".join(clauses)


def _nearest_limit(assessment: Assessment) -> Step | None:
    """Return the limit on load, speed, temperature, tilt or life that is most used."""
    intake = assessment.screened.intake
    margins = intake.rulebook.ruleset.margins
    is_temperature_given = intake.duty.temperature_c is not None
    most, nearest = -1.0, None
    for facts, trail in assessment.records():
        for finding in trail:
            if not (finding.usage and finding.id in margins):
                continue
            usage = finding.usage(facts)
            if usage is None or usage <= most:
                continue
            if is_temperature_given or not _is_default_temperature(finding.step(facts)):
                most, nearest = usage, (finding, facts)
    return nearest[0].step(nearest[1]) if nearest else None


def _is_default_temperature(step: Step) -> bool:
    return (step.value, step.unit) == (DEFAULTS["temperature_c"], "°C")


def _life(assessment: Assessment, chief: Step | None) -> str:
    """Return the clause on the life, unless the chief objection has given it."""
    life = assessment.life
    is_given = chief and chief.id in _STEPS_THAT_GIVE_THE_LIFE and not assessment.passes
    if life is None or is_given:
        return ""
    if life.state == "unlimited":
        return f"is {NOT_LIMITED}"
    if life.state != "rated" or life.hours.low <= 0:
        return "has no rated life"
    hours = show_life(life.hours.low, life.hours.high)
    if hours == NOT_LIMITED:
        return f"is {NOT_LIMITED}"
    if required := assessment.screened.intake.required_hours:
        return f"has a life of {hours} against the {figure(required)} h required"
    return f"has a life of {hours}"


def _shaft(assessment: Assessment, drawing: Installation) -> str:
    nominal, bore = assessment.part.inside_diameter_mm, drawing.fitted_bore_mm
    if nominal and drawing.shaft_mm and bore and bore.max and bore.max < nominal:
        limits = limits_text(drawing.shaft_mm)
        return f"an undersize shaft of {limits} (not the nominal {measure(nominal, 'mm')})"
    return _fit("shaft", drawing.shaft_class, drawing.shaft_mm)


def _fit(seat: str, tolerance_class: str, limits: Limits | None) -> str:
    if tolerance_class:
        return f"{seat} {tolerance_class}"
    return f"{seat} {limits_text(limits)}" if limits and any(limits) else ""


def _reduced(fit: str, reduction_mm: float | None) -> str:
    """Return a fit with what comes off it, rounded up to the micrometre that a drawing shows."""
    if not (fit and reduction_mm):
        return fit
    micrometres = math.ceil(round(reduction_mm * 1000, 6))
    return f"{fit} less {measure(micrometres / 1000, 'mm')}"


def _finish(assessment: Assessment, drawing: Installation) -> str:
    """Return the shaft's finish for the drawing, or "" if the rules ask for none.

    The verdict rests on the finish that the caller stated, so never ask for a coarser one.
    """
    roughest = drawing.roughness_um.max if drawing.roughness_um else None
    if not roughest:
        return ""
    intake = assessment.screened.intake
    ra, rz = intake.duty.shaft_roughness_um, intake.duty.shaft_roughness_rz_um
    if rz and not ra and intake.cases[0].facts["shaft_ra_um"].high <= roughest:
        return f"Rz {measure(rz, 'µm')} or finer"
    return f"Ra {measure(min(roughest, ra or roughest), 'µm')} or finer"
