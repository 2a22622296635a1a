"""Finds sets: a bush for the radial load, with a thrust washer for the axial one.

Bushes and washers are each judged once, and only the best are then tried together. So the work is
the sum of two searches, not their product.
"""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from plainbearing.domain.allowance import checkpoint
from plainbearing.domain.answers import RankBy
from plainbearing.domain.errors import TooLargeError
from plainbearing.domain.part import WASHERS, Part
from plainbearing.domain.result import REJECTED
from plainbearing.selection import (
    Assessment,
    Filter,
    Flow,
    Rank,
    Search,
    distance,
    fit,
    quantity,
    rank_key,
    steps_of,
    takes_a_set,
    washers_at_bush,
)


class Pair(NamedTuple):
    bush: Assessment
    washer: Assessment  # as judged beside that bush

    @property
    def passes(self) -> bool:
        return self.bush.passes and self.washer.passes


Judged = Sequence[Assessment]  # one part, or a Pair


class Sets(NamedTuple):
    ranked: Sequence[Pair] = ()  # none is rejected
    leads: bool = False  # the first is a better answer than any one part
    notes: Sequence[str] = ()

    @property
    def serves(self) -> bool:
        return bool(self.ranked) and self.ranked[0].passes


NO_SETS = Sets()


def judge(flow: Flow, parts: Sequence[Part]) -> Judged:
    """One part that the caller names, or a bush and a washer."""
    if len(parts) == 1:
        return [flow.assess_any(parts[0])]
    bush, washer = (flow.assess_any(part, is_member=True) for part in parts)
    return Pair(bush, flow.beside(washer, bush.part))


def find_sets(
    flow: Flow, wanted: Filter, rank_by: RankBy | None, limit: int, singles: Search
) -> Sets:
    """`singles` is the search for parts that carry both loads."""
    if not takes_a_set(flow.intake):
        return NO_SETS
    if "bush" not in wanted.forms or set(WASHERS).isdisjoint(wanted.forms):
        return NO_SETS
    rank_by = flow.order(rank_by)
    try:
        ranked = None
        if limit == 1 and rank_by == "best_fit":  # as for each row of a batch
            search = _SetSearch(flow, wanted, rank_by, best_only=True)
            ranked = search.evident_best()
        if not ranked:
            search = _SetSearch(flow, wanted, rank_by, best_only=False)
            ranked = search.best(limit)
    except TooLargeError:
        return Sets(notes=["Sets were not searched: narrow the range of shafts, or filter."])
    if not ranked:
        return Sets(notes=[f"No bush with a thrust washer serves. {search.why_none()}"])
    note = (
        "A set is a bush for the radial load with a thrust washer for the axial load. "
        "The parts and materials are those that carry both loads alone."
    )
    leads = not singles.ranked or search.outranks(ranked[0], singles.ranked[0])
    return Sets(ranked, leads, [note])


class _Ranked(NamedTuple):
    rank: Rank
    assessment: Assessment


class _SetSearch:
    def __init__(self, flow: Flow, wanted: Filter, rank_by: RankBy, best_only: bool) -> None:
        self._flow, self._wanted, self._rank_by = flow, wanted, rank_by
        self._key, self._best_only = rank_key(rank_by), best_only
        self._sized: list[Assessment] = []
        self._washers = self._search([form for form in WASHERS if form in wanted.forms])
        self._bushes = self._search_bushes(self._washers.ranked)

    def evident_best(self) -> list[Pair]:
        """The best bush with the best washer, if they pass and neither is worse for the other."""
        if not (self._bushes.ranked and self._washers.ranked):
            return []
        bush, washer = self._bushes.ranked[0], self._washers.ranked[0]
        pair = Pair(bush, self._flow.beside(washer, bush.part))
        bore = bush.part.inside_diameter_mm or 0
        is_evident = (
            pair.passes
            and self._flow.rulebook.catalog.fits(washer.part, bore, bore)
            and self._key(pair.washer) == self._key(washer)
            and not any(self._key(each).has_no_life for each in pair)
        )
        return [pair] if is_evident else []

    def best(self, limit: int) -> list[Pair]:
        ranked = list(islice(self._in_order(self._washers.ranked), limit))
        if self._bushes.ranked and not (ranked and _is_as_good_as_its_bush(ranked[0])):
            self._sized = list(self._to_order(self._bushes.ranked[0].part))
            if standing := [each for each in self._sized if each.severity < REJECTED]:
                washers = sorted([*self._washers.ranked, *standing], key=self._key)
                if self._flow.duty.max_length_mm:
                    self._bushes = self._search_bushes(washers)
                ranked = list(islice(self._in_order(washers), limit))
        return ranked

    def outranks(self, pair: Pair, single: Assessment) -> bool:
        """One part is simpler than two, so it wins a tie, and under best fit whatever its size."""
        bush, washer, alone = (_Ranked(self._key(each), each) for each in (*pair, single))
        worse, order = max(bush.rank, washer.rank), self._rank(bush, washer).order
        return (*worse[:4], order[0]) < (*alone.rank[:4], alone.rank.order[0])

    def why_none(self) -> str:
        if not self._bushes.ranked:
            return _nearest_miss("bush", self._bushes, ())
        bush = self._bushes.ranked[0].part
        tried = [self._flow.beside(each, bush) for each in (*self._washers.ranked, *self._sized)]
        return _nearest_miss("washer", self._washers, tried)

    def _search_bushes(self, washers: Sequence[Assessment]) -> Search:
        """A bush that is cut to length leaves room for the best washer."""
        flow = self._flow
        if (room := flow.duty.max_length_mm) and washers:
            best = washers[0].part
            left = room - washers_at_bush(best, flow.intake) * (best.length_mm or 0)
            room = left if left > 0 else room
        return self._search(["bush"], room)

    def _search(self, forms: Sequence[str], room: float | None = None) -> Search:
        wanted = self._wanted._replace(forms=forms)
        return self._flow.search_members(wanted, self._rank_by, self._best_only, room)

    def _in_order(self, washers: Sequence[Assessment]) -> Iterator[Pair]:
        """Each bush waits in a queue with its next washer, at the rank that the two might have."""
        fits, ranked = self._flow.rulebook.catalog.fits, self._with_ranks(washers)

        @cache
        def around(bore: float) -> list[_Ranked]:
            return [each for each in ranked if fits(each.assessment.part, bore, bore)]

        queue: list[tuple[Rank, _Ranked, _Ranked, Iterator[_Ranked] | None]] = []

        def enqueue(bush: _Ranked, others: Iterator[_Ranked]) -> None:
            if washer := next(others, None):
                heapq.heappush(queue, (self._rank(bush, washer), bush, washer, others))

        for bush in self._with_ranks(self._bushes.ranked):
            enqueue(bush, iter(around(bush.assessment.part.inside_diameter_mm)))
        while queue:
            checkpoint()
            _, bush, washer, others = heapq.heappop(queue)
            if others is None:  # its rank is now certain
                yield Pair(bush.assessment, washer.assessment)
                continue
            enqueue(bush, others)
            judged = self._flow.beside(washer.assessment, bush.assessment.part)
            if judged.severity < REJECTED:
                washer = _Ranked(self._key(judged), judged)
                heapq.heappush(queue, (self._rank(bush, washer), bush, washer, None))

    def _with_ranks(self, assessments: Iterable[Assessment]) -> list[_Ranked]:
        return [_Ranked(self._key(each), each) for each in assessments]

    def _rank(self, bush: _Ranked, washer: _Ranked) -> Rank:
        (one, first), (other, second) = bush, washer
        (supply, bulk), (its_supply, its_bulk) = fit(first.part), fit(second.part)
        bushes, washers = (quantity(each.part, self._flow.intake) for each in (first, second))
        order: tuple[float, ...] = (supply + its_supply, bushes * bulk + washers * its_bulk)
        if self._rank_by == "longest_life":  # the shorter life decides, then the other
            order = (*sorted((one.order[0], other.order[0]), reverse=True), *order)
        elif self._rank_by == "lowest_price":
            prices = bushes * one.order[0], washers * other.order[0]
            order = (sum(prices), min(prices), *order)  # an unknown price is infinite
        return Rank(
            max(one.severity, other.severity),
            one.has_no_life or other.has_no_life,
            one.doubt + other.doubt,
            one.cautions + other.cautions,
            order,
            f"{one.part_number} + {other.part_number}",
        )

    def _to_order(self, bush: Part) -> Iterator[Assessment]:
        """Of each material, the least washer that serves beside this bush, or else the nearest."""
        flow, wanted, catalog = self._flow, self._wanted, self._flow.rulebook.catalog
        if wanted.stock_only or "thrust_washer" not in wanted.forms:
            return
        sizes = bush.inside_diameter_mm, bush.outside_diameter_mm, flow.duty.max_outside_diameter_mm
        for material in wanted.materials:
            ladder = catalog.washers_beside(material, *sizes)
            if not ladder or flow.screen(material).severity == REJECTED:
                continue
            tried = []
            for part in ladder:
                washer = flow.assess(part)
                tried.append((flow.beside(washer, bush), washer))
                if tried[-1][0].is_large_enough:
                    break
            else:
                tried.sort(key=lambda each: distance(each[0]), reverse=True)
            yield tried[-1][1]


def _is_as_good_as_its_bush(pair: Pair) -> bool:
    return pair.washer.passes or (not pair.bush.passes and pair.washer.is_large_enough)


def _nearest_miss(what: str, search: Search, tried: Iterable[Assessment]) -> str:
    misses = [each for own in search.misses.values() for each in own]
    if misses := [*misses, *(each for each in tried if each.severity == REJECTED)]:
        nearest = min(misses, key=distance)
        reason = steps_of(nearest, REJECTED)[0].message
        return f"The nearest {what} is {nearest.part.part_number}: {reason}"
    if any(search.shortlist.ladders.values()) and not search.ranked:
        return f"Every {what} is ruled out by its material. {search.reasons()[0]}"
    return f"No {what} is listed for this shaft."
