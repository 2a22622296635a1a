"""Orders judged parts: by verdict and doubts, then as the caller asks, then by part number."""

import math
from collections.abc import Callable

from msgspec import Struct

from plainbearing.domain.answers import RankBy
from plainbearing.domain.part import SUPPLIES
from plainbearing.domain.result import REJECTED, REVIEW
from plainbearing.selection.candidates import fit
from plainbearing.selection.judge import Assessment

_FAR_PAST_A_LIMIT = 1000.0


class Rank(Struct, frozen=True, order=True, gc=False):
    """The lesser comes first."""

    severity: int  # but for cautions that are excused
    has_no_life: bool
    doubt: float  # each review counts once; a missed limit, as often as it is used up
    cautions: int
    order: tuple[float, ...]  # as the caller asks
    part_number: str

    @property
    def headline(self) -> tuple[float, ...]:
        """Up to the first term of the caller's order."""
        return self.severity, self.has_no_life, self.doubt, self.cautions, self.order[0]


def rank_key(rank_by: RankBy) -> Callable[[Assessment], Rank]:
    order = _ORDERS[rank_by]

    def rank(each: Assessment) -> Rank:
        has_no_life = each.life is None or each.life.state in ("unknown", "bounded")
        severity, doubt, cautions = _faults(each, has_no_life) if each.severity else (0, 0.0, 0)
        return Rank(severity, has_no_life, doubt, cautions, order(each), each.part.part_number)

    return rank


def distance(assessment: Assessment) -> tuple[int, int, float, float]:
    """Orders parts that do not pass, the one nearest to passing first."""
    life, rejections = assessment.life, len(assessment.rules_at(REJECTED))
    return (
        rejections,
        len(assessment.rules_at(REVIEW)),
        -life.hours.low if life else 0,
        life.governing.specific_load_mpa if life and rejections else 0,
    )


def _faults(assessment: Assessment, has_no_life: bool) -> tuple[int, float, int]:
    """Its rank's severity, doubt and cautions."""
    rules: set[str] = set()
    doubts: dict[str, float] = {}
    for each, facts in assessment.objections():
        rules.add(each.id)
        if each.severity >= REVIEW:
            usage = each.usage(facts) or _FAR_PAST_A_LIMIT if each.usage else 1.0
            if usage > doubts.setdefault(each.id, 1.0):
                doubts[each.id] = usage
    cautions = len(rules - assessment.screened.intake.excused)
    is_excused = not (doubts or cautions or has_no_life)
    return 0 if is_excused else assessment.severity, sum(doubts.values(), 0.0), cautions


def _best_fit(assessment: Assessment) -> tuple[float, ...]:
    part, life = assessment.part, assessment.life
    return SUPPLIES.index(part.supply), part.bulk, -life.hours.low if life else 0


def _longest_life(assessment: Assessment) -> tuple[float, ...]:
    """Where no figure tells parts apart, as at rest, the best fit does."""
    life = assessment.life
    if life and life.state == "rated":
        return (-life.hours.low,)
    return (-math.inf if life and life.state == "unlimited" else math.inf, *fit(assessment.part))


def _lowest_price(assessment: Assessment) -> tuple[float, ...]:
    price = assessment.part.price
    return (math.inf, *fit(assessment.part)) if price is None else (price,)


_ORDERS: dict[str, Callable[[Assessment], tuple[float, ...]]] = {
    "best_fit": _best_fit,
    "longest_life": _longest_life,
    "lowest_price": _lowest_price,
}
