"""Orders judged parts: by verdict, then as the caller asks, then by part number."""

import math
from collections.abc import Callable
from typing import Any

from plainbearing.domain.answers import RankBy
from plainbearing.domain.part import SUPPLIES, Part
from plainbearing.domain.result import REJECTED, REVIEW
from plainbearing.selection.candidates import Ladder
from plainbearing.selection.judge import Assessment


def rank_key(rank_by: RankBy) -> Callable[[Assessment], tuple[Any, ...]]:
    within_verdict = _ORDERS[rank_by]
    return lambda each: (each.severity, within_verdict(each), each.part.part_number)


def fit(part: Part) -> tuple[int, float]:
    """Stock first, then the least space taken."""
    if part.form == "plate":
        sizes = [part.length_mm, part.width_mm, part.thickness_mm]
    else:
        sizes = [part.envelope_diameter_mm, part.envelope_diameter_mm, part.length_mm]
    return SUPPLIES.index(part.supply), math.prod([size or math.inf for size in sizes])


def best_possible_fit(ladder: Ladder) -> tuple[int, float]:
    return min(map(fit, ladder))


def distance(assessment: Assessment) -> tuple[int, int, float, float]:
    """Orders parts that do not pass, the one nearest to passing first."""
    life, rejections = assessment.life, len(assessment.rules_at(REJECTED))
    return (
        rejections,
        len(assessment.rules_at(REVIEW)),
        -life.hours.low if life else 0,
        life.governing.specific_load_mpa if life and rejections else 0,
    )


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
    "best_fit": lambda assessment: fit(assessment.part),
    "longest_life": _longest_life,
    "lowest_price": _lowest_price,
}
