"""Orders judged parts: by verdict and doubts, then as the caller asks, then by part number.

Missing data is never an advantage: a doubt that nothing measures weighs more than any that does.
"""

import math
from collections.abc import Callable

from msgspec import Struct

from plainbearing.domain.answers import RankBy
from plainbearing.domain.part import SUPPLIES
from plainbearing.domain.result import REJECTED, REVIEW
from plainbearing.rulebook.compile.finding import unknown_usage
from plainbearing.selection.candidates import fit
from plainbearing.selection.joint import offer_for
from plainbearing.selection.judge import Assessment

# What a topic that is in review weighs. A missed limit weighs its usage, from 1 up to _FAR_MISS.
_ASK_THE_MAKER = 2.0
_FAR_MISS = 3.0
_NOT_CHECKED = 4.0
# A missing figure may silence the rules of many topics, so it outweighs all of them together.
# A topic on which nothing is known outweighs, in turn, all the figures that it could lack.
_FIGURE_NOT_KNOWN = 100.0
_TOPIC_NOT_KNOWN = 1000.0


class Rank(Struct, frozen=True, order=True, gc=False, kw_only=True):
    """A part's place in the order. Fields are compared in turn, and the lesser comes first."""

    severity: int = 0  # of the verdict, leaving out cautions that are excused
    is_last_resort: bool = False  # as the fact last_resort
    has_no_life: bool = False
    doubt: float = 0.0  # the weights of the topics that are in review
    cautions: int = 0  # the rules that object, leaving out those that are excused
    overrun: float = 0.0  # the usages of the limits that are missed
    is_second_choice: bool = False  # as the fact second_choice, under best fit only
    order: tuple[float, ...] = ()  # as the caller asks
    part_number: str = ""

    @property
    def merit(self) -> tuple[float, ...]:
        """The fields that come before the caller's order."""
        return (
            self.severity,
            self.is_last_resort,
            self.has_no_life,
            self.doubt,
            self.cautions,
            self.overrun,
            self.is_second_choice,
        )

    @property
    def headline(self) -> tuple[float, ...]:
        """The merit, and the first term of the caller's order."""
        return (*self.merit, self.order[0])


def rank_key(rank_by: RankBy) -> Callable[[Assessment], Rank]:
    """Return the function that gives a judged part its rank, for this order."""
    order = _ORDERS[rank_by]
    is_by_fit = rank_by == "best_fit"

    def rank(assessment: Assessment) -> Rank:
        has_no_life = lacks_a_life(assessment)
        severity, doubt, cautions, overrun = 0, 0.0, 0, 0.0
        if assessment.severity:
            doubt, cautions, overrun = _weigh_objections(assessment)
            if doubt or cautions or has_no_life:
                severity = assessment.severity
        return Rank(
            severity=severity,
            is_last_resort=_has_flag(assessment, "last_resort"),
            has_no_life=has_no_life,
            doubt=doubt,
            cautions=cautions,
            overrun=overrun,
            is_second_choice=is_by_fit and is_second_choice(assessment),
            order=order(assessment),
            part_number=assessment.part.part_number,
        )

    return rank


def distance(assessment: Assessment) -> tuple[int, int, float, float]:
    """Return a key that orders parts which do not pass, the one nearest to passing first."""
    life, rejections = assessment.life, len(assessment.rules_at(REJECTED))
    return (
        rejections,
        len(assessment.rules_at(REVIEW)),
        -life.hours.low if life else 0,
        life.governing.specific_load_mpa if life and rejections else 0,
    )


def lacks_a_life(assessment: Assessment) -> bool:
    """Return whether no least life is known for the part."""
    return assessment.life is None or assessment.life.state in ("unknown", "bounded")


def lacks_the_life_required(assessment: Assessment) -> bool:
    """Return whether the duty requires a life, and none can be given for the part."""
    return bool(assessment.screened.intake.required_hours) and lacks_a_life(assessment)


def is_second_choice(assessment: Assessment) -> bool:
    """Return whether a rule prefers other sizes to this one, though it may serve."""
    return _has_flag(assessment, "second_choice")


def _has_flag(assessment: Assessment, fact: str) -> bool:
    for run in assessment.runs:  # noqa: SIM110 - this runs for every part, and `any` is slower
        if run.facts.get(fact):
            return True
    return False


def _weigh_objections(assessment: Assessment) -> tuple[float, int, float]:
    """Return a rank's doubt, cautions and overrun."""
    intake = assessment.screened.intake
    rules: set[str] = set()
    by_topic: dict[str, float] = {}
    usages: dict[str, float] = {}
    for finding, facts in assessment.objections():
        rules.add(finding.id)
        if finding.severity < REVIEW:
            continue
        if finding.usage is unknown_usage:
            # Each has an entry of its own, so that one more always counts.
            is_whole_topic = finding.id.startswith("unchecked.")
            by_topic[finding.id] = _TOPIC_NOT_KNOWN if is_whole_topic else _FIGURE_NOT_KNOWN
            continue
        usage = finding.usage(facts) if finding.usage else None
        if usage is not None:
            usages[finding.id] = max(1.0, usage, usages.get(finding.id, 0.0))
            weight = 1.0 if finding.id in intake.excused else min(usages[finding.id], _FAR_MISS)
        elif finding.usage or _was_not_checked(finding.id, assessment):
            weight = _NOT_CHECKED
        else:
            weight = _ASK_THE_MAKER
        topic = finding.topic or finding.id
        by_topic[topic] = max(weight, by_topic.get(topic, 0.0))
    return sum(by_topic.values(), 0.0), len(rules - intake.excused), sum(usages.values(), 0.0)


def _was_not_checked(step_id: str, assessment: Assessment) -> bool:
    """Return whether a step that has no usage stands for a check that was not made.

    Either no rule covers its topic, or its limit lacked a figure.
    """
    rule = assessment.screened.intake.rulebook.layers.rules.get(step_id)
    return bool(rule.spec.require) if rule else step_id.startswith("unchecked.")


def _best_fit(assessment: Assessment) -> tuple[float, ...]:
    part, life = assessment.part, assessment.life
    supply = SUPPLIES.index(part.supply)
    if life and lacks_the_life_required(assessment):
        # Nothing shows that the smallest is large enough, so the least loaded is the best hope.
        return supply, life.governing.specific_load_mpa, part.bulk
    return supply, part.bulk, -life.hours.low if life else 0


def _longest_life(assessment: Assessment) -> tuple[float, ...]:
    """Return the sort key that puts the longest life first.

    Where no life tells parts apart, as at rest, the best fit does.
    """
    life = assessment.life
    if life and life.state == "rated":
        return (-life.hours.low,)
    if life and life.state == "unlimited":
        return (-math.inf, *fit(assessment.part))
    return (math.inf, *_best_fit(assessment))


def _lowest_price(assessment: Assessment) -> tuple[float, ...]:
    """Return the sort key that puts the lowest price first, and parts with no price last.

    The price is the order's total, so a part that a joint takes two of counts twice.
    """
    offer = offer_for(assessment.part, assessment.screened.intake)
    if offer is None or offer.total is None:
        return (math.inf, *fit(assessment.part))
    return (float(offer.total),)


_ORDERS: dict[str, Callable[[Assessment], tuple[float, ...]]] = {
    "best_fit": _best_fit,
    "longest_life": _longest_life,
    "lowest_price": _lowest_price,
}
