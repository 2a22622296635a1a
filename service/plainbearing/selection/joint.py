"""What parts do together: how many of each a joint takes, and a washer beside its bush."""

from msgspec.structs import replace

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.order import Offer
from plainbearing.domain.part import WASHERS, Form, Part
from plainbearing.domain.result import CAUTION, Step
from plainbearing.rulebook.compile.finding import Trail, finding_from, steps_from, worst_severity
from plainbearing.rulebook.language.facts import Stage
from plainbearing.selection.intake import Intake
from plainbearing.selection.judge import Assessment


def takes_a_set(intake: Intake) -> bool:
    """Return whether the duty has both loads, and a shaft that does not slide under thrust."""
    radial = axial = False
    for case in intake.cases:
        loading = case.loading
        if loading.is_axial and "flanged_bush" in loading.shortcomings:
            return False
        radial, axial = radial or loading.is_radial, axial or loading.is_axial
    return radial and axial


def quantity(form: Form | None, intake: Intake) -> int:
    """Return how many parts of this form one joint takes.

    Thrust goes to one face at a time, so only a thrust that reverses needs a second washer.
    """
    if form not in WASHERS:
        return 2 if intake.duty.bearing_count == 2 else 1
    thrusts = (case.facts["load_type"] for case in intake.cases if case.loading.is_axial)
    return 2 if "alternating" in thrusts else 1


def offer_for(part: Part, intake: Intake) -> Offer | None:
    """Return the part's offer for the order, at the number of them that each joint takes."""
    return intake.quoter.offer(part, quantity(part.form, intake))


def washers_at_bush(intake: Intake) -> int:
    """Return how many washers share the space of one bush."""
    return 1 if intake.duty.bearing_count == 2 else quantity("thrust_washer", intake)


def steps_beside(
    washer: Assessment, bore: float | None, outside: float | None, length: float | None
) -> tuple[Step, ...]:
    """Return what the rules find for a washer beside a bush of these sizes, in mm.

    A step that holds in every load case is given once.
    """
    checkpoint()
    intake = washer.screened.intake
    of_the_bush = {
        "bush_bore_mm": bore,
        "bush_outside_diameter_mm": outside,
        "bush_length_mm": length,
        "washers_at_bush": float(washers_at_bush(intake)),
    }
    steps: list[Step] = []
    for run in washer.runs:
        facts = run.facts | of_the_bush
        trail: Trail = []
        run.program.run(Stage.SET, facts, trail)
        steps += steps_from(trail, facts)
    return tuple(dict.fromkeys(steps))


def with_steps(assessment: Assessment, steps: tuple[Step, ...]) -> Assessment:
    """Return an assessment with more steps, such as those of `steps_beside`, and their verdict."""
    found = [finding_from(step) for step in steps]
    severity = worst_severity(found)
    return replace(
        assessment,
        severity=max(severity, assessment.severity),
        is_large_enough=assessment.is_large_enough and severity <= CAUTION,
        closing=[*assessment.closing, *found],
    )
