"""Pairs bushes with washers.

Each is judged once, for its own load, and only the best are then tried together. So the work is
the sum of two searches, not their product.
"""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from plainbearing.domain.answers import RankBy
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
    washers_at_bush,
)


class Pair(NamedTuple):
    bush: Assessment
    washer: Assessment  # as judged beside that bush

    @property
    def passes(self) -> bool:
        return self.bush.passes and self.washer.passes


class _Ranked(NamedTuple):
    rank: Rank
    assessment: Assessment


class Pairing:
    def __init__(self, flow: Flow, wanted: Filter, rank_by: RankBy) -> None:
        self.flow, self._wanted, self._rank_by = flow, wanted, rank_by
        self._key = rank_key(rank_by)
        self._counts = quantity("bush", flow.intake), quantity("thrust_washer", flow.intake)
        self.washers = self._search([form for form in WASHERS if form in wanted.forms])
        self.sized: list[Assessment] = []
        self.bushes: Search  # once `best` has run
        self._usable: list[_Ranked] = []  # the washers, stock and sized
        self._by_bore: dict[float, list[_Ranked]] = {}

    def best(self, limit: int, best_only: bool) -> list[Pair]:
        """None is rejected. With `best_only`, bushes that could not come first may go unjudged."""
        self._use(stock := _ranked(self.washers))
        if best_only and self._rank_by == "best_fit" and (pair := self._evident_best()):
            return [pair]
        self.bushes = self._search_bushes()
        ranked = list(islice(self._in_order(), limit))
        has_stock_set = bool(ranked)
        for bush in _to_size_for(self.bushes.ranked):
            if ranked and _needs_no_other_washer(ranked[0]):
                break
            known = {each.part for each in self.sized}
            self.sized += [each for each in self._to_order(bush) if each.part not in known]
            # One that is still in doubt for its size is not worth ordering in place of stock.
            sized = self._with_ranks(
                each
                for each in self.sized
                if each.severity < REJECTED and (each.is_large_enough or not has_stock_set)
            )
            self._use([*stock, *sized])
            if sized and self.flow.duty.max_length_mm:
                self.bushes = self._search_bushes()
            ranked = list(islice(self._in_order(), limit))
        return ranked

    def best_with(self, material: str) -> Pair | None:
        """A set with a bush of this material or, where that is better, with a washer of it.

        For after `best` has run.
        """
        pair = self._first(self._bushes_of.get(material, ()))
        if pair and pair.passes:
            return pair
        washers = self._washers_of.get(material, ())
        # Only a washer that passes can better a set that is in doubt.
        if not washers or (pair and not any(each.passes for each in washers)):
            return pair
        other = self._first(self.bushes.ranked, of_material=material)
        return other if other and (other.passes or not pair) else pair

    @cached_property
    def _bushes_of(self) -> dict[str, list[Assessment]]:
        return _by_material(self.bushes.ranked)

    @cached_property
    def _washers_of(self) -> dict[str, list[Assessment]]:
        return _by_material(each for _, each in self._usable)

    def outranks(self, pair: Pair, single: Assessment) -> bool:
        """One part is simpler than two, so it wins a tie, and under best fit whatever its size."""
        bush, washer, alone = self._with_ranks([*pair, single])
        worse, order = max(bush.rank, washer.rank), self._rank(bush, washer).order
        return (*worse.headline[:-1], order[0]) < alone.rank.headline

    def _first(self, bushes: Iterable[Assessment], of_material: str = "") -> Pair | None:
        """The first that passes or, failing that, the first that is not rejected."""
        standing = None
        for bush in bushes:
            for _, washer in self._around(bush.part) if bush.passes or not standing else ():
                if of_material and washer.part.material != of_material:
                    continue
                if not standing or (bush.passes and washer.passes):
                    pair = Pair(bush, self.flow.beside(washer, bush.part))
                    if pair.passes:
                        return pair
                    if pair.washer.severity < REJECTED:
                        standing = standing or pair
        return standing

    def _use(self, washers: list[_Ranked]) -> None:
        self._usable, self._by_bore = sorted(washers), {}

    def _evident_best(self) -> Pair | None:
        """The best bush, if the washer that is first for its bore passes beside it unharmed."""
        if self.flow.duty.max_shaft_diameter_mm:
            return None
        self.bushes = self._search_bushes(best_only=True)
        for bush in self.bushes.ranked[:1]:
            for rank, washer in self._around(bush.part)[:1]:
                pair = Pair(bush, self.flow.beside(washer, bush.part))
                is_rated = not (rank.has_no_life or self._key(bush).has_no_life)
                if pair.passes and is_rated and self._key(pair.washer) == rank:
                    return pair
        return None

    def _search_bushes(self, best_only: bool = False) -> Search:
        """A bush that is cut to length leaves room for the best washer."""
        if (room := self.flow.duty.max_length_mm) and self._usable:
            best = self._usable[0].assessment.part
            left = room - washers_at_bush(self.flow.intake) * (best.length_mm or 0)
            room = left if left > 0 else room
        return self._search(["bush"], best_only, room)

    def _search(
        self, forms: Sequence[str], best_only: bool = False, room: float | None = None
    ) -> Search:
        wanted = self._wanted._replace(forms=tuple(forms))
        return self.flow.search_members(wanted, self._rank_by, best_only, room)

    def _in_order(self) -> Iterator[Pair]:
        """Each bush waits in a queue with its next washer, at the rank that the two might have."""
        queue: list[tuple[Rank, _Ranked, _Ranked, Iterator[_Ranked] | None]] = []

        def enqueue(bush: _Ranked, others: Iterator[_Ranked]) -> None:
            if washer := next(others, None):
                heapq.heappush(queue, (self._rank(bush, washer), bush, washer, others))

        for bush in _ranked(self.bushes):
            enqueue(bush, iter(self._around(bush.assessment.part)))
        while queue:
            _, bush, washer, others = heapq.heappop(queue)
            if others is None:  # its rank is now certain
                yield Pair(bush.assessment, washer.assessment)
                continue
            enqueue(bush, others)
            judged = self.flow.beside(washer.assessment, bush.assessment.part)
            if judged.severity < REJECTED:
                washer = _Ranked(self._key(judged), judged)
                heapq.heappush(queue, (self._rank(bush, washer), bush, washer, None))

    def _around(self, bush: Part) -> list[_Ranked]:
        """The washers for its shaft, in the order of the sets that they would make."""
        if (around := self._by_bore.get(bore := bush.inside_diameter_mm or 0)) is None:
            fits = self.flow.rulebook.catalog.fits
            around = [each for each in self._usable if fits(each.assessment.part, bore, bore)]
            if self._rank_by == "best_fit":
                around.sort(key=lambda w: (w.rank.headline, _mix(bush, w.assessment.part)))
            self._by_bore[bore] = around
        return around

    def _with_ranks(self, assessments: Iterable[Assessment]) -> list[_Ranked]:
        return [_Ranked(self._key(each), each) for each in assessments]

    def _rank(self, bush: _Ranked, washer: _Ranked) -> Rank:
        (one, first), (other, second) = bush, washer
        (supply, bulk), (its_supply, its_bulk) = fit(first.part), fit(second.part)
        bushes, washers = self._counts
        own, its_own = one.order, other.order
        size = bushes * bulk + washers * its_bulk
        # Their own orders break a tie of size.
        order = (supply + its_supply, _mix(first.part, second.part), size, *own, *its_own)
        if self._rank_by == "longest_life":  # the shorter life decides, then the other
            order = (max(own[0], its_own[0]), min(own[0], its_own[0]), *order)
        elif self._rank_by == "lowest_price":
            prices = bushes * own[0], washers * its_own[0]
            order = (sum(prices), min(prices), *order)  # an unknown price is infinite
        severity = max(one.severity, other.severity)
        has_no_life = one.has_no_life or other.has_no_life
        doubt, cautions = one.doubt + other.doubt, one.cautions + other.cautions
        number = f"{one.part_number} + {other.part_number}"
        return Rank(severity, has_no_life, doubt, cautions, order, number)

    def _to_order(self, bush: Part) -> Iterator[Assessment]:
        """Of each material, the least washer that serves beside this bush, or else the nearest."""
        flow, wanted, catalog = self.flow, self._wanted, self.flow.rulebook.catalog
        if wanted.stock_only or "thrust_washer" not in wanted.forms:
            return
        sizes = bush.inside_diameter_mm, bush.outside_diameter_mm, flow.duty.max_outside_diameter_mm
        for material in wanted.materials:
            ladder = catalog.washers_beside(material, *sizes)
            if not ladder or flow.screen(material).severity == REJECTED:
                continue
            tried = []
            for part in ladder:
                tried.append(washer := flow.assess(part))
                if washer.is_large_enough and flow.beside(washer, bush).is_large_enough:
                    yield washer
                    break
            else:
                yield min(tried, key=lambda each: distance(flow.beside(each, bush)))


def _ranked(search: Search) -> list[_Ranked]:
    return list(map(_Ranked, search.ranks, search.ranked))


def _by_material(assessments: Iterable[Assessment]) -> dict[str, list[Assessment]]:
    groups: dict[str, list[Assessment]] = {}
    for each in assessments:
        groups.setdefault(each.part.material, []).append(each)
    return groups


def _to_size_for(bushes: Sequence[Assessment]) -> Iterator[Part]:
    """The best and then, if it leaves a washer more of the space, the slimmest that is as good."""
    if bushes:
        yield (best := bushes[0].part)
        as_good = (each.part for each in bushes if each.passes >= bushes[0].passes)
        if (slimmest := min(as_good, key=lambda part: part.outside_diameter_mm or 0)) is not best:
            yield slimmest


def _needs_no_other_washer(pair: Pair) -> bool:
    return pair.washer.passes or (not pair.bush.passes and pair.washer.is_large_enough)


def _mix(bush: Part, washer: Part) -> bool:
    """Whether one is metric and the other in inches, which no buyer would choose."""
    return _is_metric(bush) != _is_metric(washer)


def _is_metric(part: Part) -> bool:
    return not ((part.inside_diameter_mm or 0) % 1 and (part.outside_diameter_mm or 0) % 1)
