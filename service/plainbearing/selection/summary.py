"""Says in one sentence what a trail comes to."""

from collections.abc import Collection
from typing import NamedTuple

from plainbearing.domain.duty import DEFAULTS
from plainbearing.domain.formatting import NOT_LIMITED, figure, show_life
from plainbearing.domain.result import REVIEW, Installation, Step
from plainbearing.domain.units import measure
from plainbearing.selection.judge import Assessment

_USUAL_C = DEFAULTS["temperature_c"]
_VERDICTS = ("Suitable", "Passes with caution", "Needs review", "Rejected")
_SAY_THE_LIFE = (
    "life.required",
    "life.required-unrated",
    "life.perhaps-none",
    "life.past-the-table",
)


class Summary(NamedTuple):
    text: str
    governing_step: str = (
        ""  # the id of the worst step or, for a part that passes, the nearest limit
    )
    usage: float | None = None  # of that step's limit


def summary_of(assessment: Assessment, drawing: Installation) -> Summary:
    objection, clauses, governing = _findings(assessment, with_life=True)
    head = _VERDICTS[assessment.severity] + (objection and f": {objection}")
    if assessment.severity <= REVIEW and (demands := demands_of(drawing)):
        clauses.append(f"specify {demands}")
    summary = f"{'; '.join([head, *clauses])}; by the {handbook_of(assessment)}."
    return Summary(summary, governing.id, governing.usage) if governing else Summary(summary)


def finding_of(assessment: Assessment) -> str:
    """What stands against a member of a set, and its nearest limit."""
    objection, clauses, _ = _findings(assessment, with_life=False)
    return "; ".join(filter(None, [objection, *clauses]))


def handbook_of(assessment: Assessment) -> str:
    materials = assessment.screened.intake.rulebook.catalog.materials
    return str(materials[assessment.part.material].facts["handbook"])


def _findings(assessment: Assessment, with_life: bool) -> tuple[str, list[str], Step | None]:
    """The worst objection, the clauses that follow it, and the step that governs."""
    rulebook, severity = assessment.screened.intake.rulebook, assessment.severity
    makers = rulebook.catalog.makers
    worst = []
    if severity:
        worst = [e.step(facts) for e, facts in assessment.objections() if e.severity == severity]
    governing = max(worst, key=_usage) if severity >= REVIEW else _nearest_limit(assessment)
    objection, clauses = "", []
    if worst:
        first = governing if governing and severity >= REVIEW else worst[0]
        others = len({step.id for step in worst}) - 1
        objection = f"{_clause(first.message, makers)}{f' (and {others} more)' * bool(others)}"
    if with_life and severity <= REVIEW and (life := _life(assessment, governing, *worst[:1])):
        clauses.append(life)
    if governing and governing.usage is not None:
        used = f"{figure(round(100 * governing.usage))} % of the"
        if severity >= REVIEW:
            clauses.insert(0, f"that is {used} limit")
        elif worst and governing == worst[0]:
            clauses.insert(0, f"that is {used} nearest limit")
        else:
            clauses.append(f"{used} nearest limit is used ({_clause(governing.message, makers)})")
    return objection, clauses, governing


def _nearest_limit(assessment: Assessment) -> Step | None:
    intake = assessment.screened.intake
    margins, is_temperature_given = (
        intake.rulebook.ruleset.margins,
        intake.duty.temperature_c is not None,
    )
    most, nearest = -1.0, None
    for facts, trail in assessment.records():
        for each in trail:
            if not (each.usage and each.id in margins):
                continue
            if (usage := each.usage(facts)) is None or usage <= most:
                continue
            if is_temperature_given or not _is_of_our_own_25_c(each.step(facts)):
                most, nearest = usage, (each, facts)
    return nearest[0].step(nearest[1]) if nearest else None


def _is_of_our_own_25_c(step: Step) -> bool:
    return (step.value, step.unit) == (_USUAL_C, "°C")


def _usage(step: Step) -> float:
    return step.usage or 0.0


def _life(assessment: Assessment, *quoted: Step | None) -> str:
    if (life := assessment.life) is None:
        return ""
    for step in quoted:
        if step and step.id in _SAY_THE_LIFE:
            return ""
    if life.state == "rated":
        return f"the life is {show_life(life.hours.low, life.hours.high)}"
    return f"the life is {NOT_LIMITED}" if life.state == "unlimited" else "no life can be rated"


def demands_of(drawing: Installation) -> str:
    roughest = drawing.roughness_um and drawing.roughness_um.max
    return _listed(drawing.shaft_class, roughest, drawing.min_hardness_hrc, drawing.housing_class)


def _listed(shaft: str, roughest: float | None, hardness: float | None, housing: str) -> str:
    demands = [
        shaft and f"shaft {shaft}",
        roughest and f"Ra {measure(roughest, 'µm')} or finer",
        hardness and f"at least {figure(hardness)} HRC",
        housing and f"housing {housing}",
    ]
    return ", ".join(demand for demand in demands if demand)


def _clause(message: str, names: Collection[str]) -> str:
    """A step's message, to stand inside a sentence."""
    first, *others = message.rstrip(".").split(". ")
    clause = _uncapitalised(first, names)
    for each in others:
        clause += f". {each}" if each[:1].isdigit() else f", {_uncapitalised(each, names)}"
    return clause


def _uncapitalised(text: str, names: Collection[str]) -> str:
    word = text.partition(" ")[0]
    is_plain_word = word == "A" or (word.istitle() and word.isalpha() and word not in names)
    return text[0].lower() + text[1:] if is_plain_word and word not in ("Ra", "Rz") else text
