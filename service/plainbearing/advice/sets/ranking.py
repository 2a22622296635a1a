"""A set, and its place among other sets."""

from collections.abc import Iterable
from typing import NamedTuple

from msgspec.structs import replace

from plainbearing.domain.answers import RankBy
from plainbearing.domain.part import Part
from plainbearing.selection import (
    Assessment,
    Filter,
    Flow,
    Rank,
    fit,
    quantity,
    rank_key,
)

_LIFE_ON_RING = "joint.life-on-ring"  # the step that cuts the life of a washer which overhangs


class Pair(NamedTuple):
    """A bush and the washer beside it."""

    bush: Assessment
    washer: Assessment  # as judged beside that bush

    @property
    def passes(self) -> bool:
        return self.bush.passes and self.washer.passes

    @property
    def hours_on_ring(self) -> float | None:
        """The washer's life on the ring that the housing supports, if a rule cuts it to that."""
        for finding in self.washer.closing:
            if finding.id == _LIFE_ON_RING:
                return finding.step(self.washer.closing_facts).value
        return None


class Ranked(NamedTuple):
    """A judged part with its rank. These sort with the best first."""

    rank: Rank
    assessment: Assessment


class SetRanking:
    """Ranks parts and sets in the order that one request asks for."""

    def __init__(self, flow: Flow, wanted: Filter, rank_by: RankBy) -> None:
        self._rank_by = rank_by
        self.key = rank_key(rank_by)  # gives the rank of a single part
        self._counts = quantity("bush", flow.intake), quantity("thrust_washer", flow.intake)
        materials = flow.rulebook.catalog.materials
        self.makers = {name: materials[name].maker for name in wanted.materials}

    def rank_of(self, pair: Pair) -> Rank:
        """Return a set's place among sets, whether or not the search came upon it."""
        return self.rank(Ranked(self.key(pair.bush), pair.bush), self.ranked_washer(pair))

    def outranks(self, pair: Pair, single: Assessment) -> bool:
        """Return whether a set is a better answer than a part that carries both loads.

        One part is simpler than two, so it wins a tie, and under best fit whatever its size.
        """
        bush, washer = Ranked(self.key(pair.bush), pair.bush), self.ranked_washer(pair)
        worse, order = max(bush.rank, washer.rank), self.rank(bush, washer).order
        return (*worse.merit, order[0]) < self.key(single).headline

    def mixes_makers(self, bush: Part, washer: Part) -> bool:
        return self.makers[bush.material] != self.makers[washer.material]

    def with_ranks(self, assessments: Iterable[Assessment]) -> list[Ranked]:
        return [Ranked(self.key(assessment), assessment) for assessment in assessments]

    def ranked_washer(self, pair: Pair) -> Ranked:
        """Return a set's washer, ranked by the life that it has beside that bush."""
        rank = self.key(pair.washer)
        if self._rank_by == "longest_life" and (hours := pair.hours_on_ring) is not None:
            rank = replace(rank, order=(-hours,))
        return Ranked(rank, pair.washer)

    def rank(self, bush: Ranked, washer: Ranked) -> Rank:
        """Return the rank of a set: the worse verdict, with the members' doubts added up."""
        first, second = bush.rank, washer.rank
        return Rank(
            severity=max(first.severity, second.severity),
            has_no_life=first.has_no_life or second.has_no_life,
            is_last_resort=first.is_last_resort or second.is_last_resort,
            doubt=first.doubt + second.doubt,
            cautions=first.cautions + second.cautions,
            overrun=first.overrun + second.overrun,
            is_second_choice=first.is_second_choice or second.is_second_choice,
            order=self._order(bush, washer),
            part_number=f"{first.part_number} + {second.part_number}",
        )

    def _order(self, bush: Ranked, washer: Ranked) -> tuple[float, ...]:
        """Return a set's place in the caller's order. Among equals, one maker comes first."""
        parts = bush.assessment.part, washer.assessment.part
        (bush_supply, bush_bulk), (washer_supply, washer_bulk) = map(fit, parts)
        bushes, washers = self._counts
        of_bush, of_washer = bush.rank.order, washer.rank.order
        mixes_makers = self.mixes_makers(*parts)
        by_fit = (
            bush_supply + washer_supply,
            mixes_units(*parts),
            bushes * bush_bulk + washers * washer_bulk,
            mixes_makers,
            *of_bush,
            *of_washer,
        )
        if self._rank_by == "longest_life":  # a life is negated, so the shorter is the greater
            longer, shorter = sorted((of_bush[0], of_washer[0]))
            return (shorter, mixes_makers, longer, *by_fit)
        if self._rank_by == "lowest_price":
            prices = of_bush[0], of_washer[0]  # each a total; an unknown one is infinite
            return (round(sum(prices), 9), min(prices), *by_fit)
        return by_fit


def mixes_units(bush: Part, washer: Part) -> bool:
    """Return whether one is metric and the other in inches, which no buyer would choose."""
    return _is_metric(bush) != _is_metric(washer)


def _is_metric(part: Part) -> bool:
    return not ((part.inside_diameter_mm or 0) % 1 and (part.outside_diameter_mm or 0) % 1)
