"""Pairs bushes with washers.

Each is judged once, for its own load, and only the best are then tried together. So the work is
the sum of two searches, not their product.
"""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice

from plainbearing.advice.sets.ranking import Pair, Ranked, SetRanking, mixes_units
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
    washers_at_bush,
)


class Pairing:
    """The search for sets, for one duty and one filter."""

    def __init__(self, flow: Flow, wanted: Filter, rank_by: RankBy) -> None:
        self.flow, self._wanted, self._rank_by = flow, wanted, rank_by
        self.ranking = SetRanking(flow, wanted, rank_by)
        self.washers = self._search([form for form in WASHERS if form in wanted.forms])
        self.sized: list[Assessment] = []
        self.bushes: Search  # once `best` has run
        self._usable: list[Ranked] = []  # the washers, stock and sized
        self._by_bore: dict[float, list[Ranked]] = {}
        self._by_bore_and_maker: dict[tuple[float | None, str], list[list[Ranked]]] = {}

    def best(self, limit: int, best_only: bool) -> list[Pair]:
        """Return up to `limit` sets that are not rejected, the best first.

        With `best_only`, bushes that could not come first may go unjudged.
        """
        stock = _ranked(self.washers)
        self._use(stock)
        if best_only and self._rank_by == "best_fit" and (pair := self._evident_best()):
            return [pair]
        self.bushes = self._search_bushes()
        ranked = list(islice(self._in_order(), limit))
        has_stock_set = bool(ranked)
        for bush in _to_size_for(self.bushes.ranked):
            if ranked and _needs_no_other_washer(ranked[0]):
                break
            known = {washer.part for washer in self.sized}
            self.sized += [washer for washer in self._to_order(bush) if washer.part not in known]
            # One that is still in doubt for its size is not worth ordering in place of stock.
            sized = self.ranking.with_ranks(
                washer
                for washer in self.sized
                if washer.severity < REJECTED and (washer.is_large_enough or not has_stock_set)
            )
            self._use([*stock, *sized])
            if sized and self.flow.duty.max_length_mm:
                self.bushes = self._search_bushes()
            ranked = list(islice(self._in_order(), limit))
        return ranked

    def best_with(self, material: str) -> Pair | None:
        """Return a set with a bush of this material or, where that is better, a washer of it.

        Call it after `best`.
        """
        pair = self._first(self._bushes_of.get(material, ()))
        if pair and pair.passes:
            return pair
        washers = self._washers_of.get(material, ())
        # Only a washer that passes can better a set that is in doubt.
        if not washers or (pair and not any(washer.passes for washer in washers)):
            return pair
        other = self._first(self.bushes.ranked, of_material=material)
        return other if other and (other.passes or not pair) else pair

    @cached_property
    def _bushes_of(self) -> dict[str, list[Assessment]]:
        return _by_material(self.bushes.ranked)

    @cached_property
    def _washers_of(self) -> dict[str, list[Assessment]]:
        return _by_material(washer for _, washer in self._usable)

    def _first(self, bushes: Iterable[Assessment], of_material: str = "") -> Pair | None:
        """Return the first set that passes or, failing that, the first that is not rejected."""
        standing = None
        for bush in bushes:
            if standing and not bush.passes:
                continue
            for _, washer in self._around(bush.part):
                if of_material and washer.part.material != of_material:
                    continue
                if standing and not (bush.passes and washer.passes):
                    continue
                pair = Pair(bush, self.flow.beside(washer, bush.part))
                if pair.passes:
                    return pair
                if pair.washer.severity < REJECTED:
                    standing = standing or pair
        return standing

    def _use(self, washers: list[Ranked]) -> None:
        self._usable, self._by_bore, self._by_bore_and_maker = sorted(washers), {}, {}

    def _evident_best(self) -> Pair | None:
        """Return the best bush with the best washer, if no other set could beat the two."""
        if self.flow.duty.max_shaft_diameter_mm:
            return None
        self.bushes = self._search_bushes(best_only=True)
        if not self.bushes.ranked:
            return None
        bush = Ranked(self.bushes.ranks[0], self.bushes.ranked[0])
        part = bush.assessment.part
        firsts = [washers[0] for washers in self._by_supplier(part)]
        if not firsts:
            return None
        rank, washer = min(firsts, key=lambda washer: self.ranking.rank(bush, washer))
        if (
            self.ranking.mixes_makers(part, washer.part)
            or rank.has_no_life
            or bush.rank.has_no_life
        ):
            return None
        pair = Pair(bush.assessment, self.flow.beside(washer, part))
        return pair if pair.passes and self.ranking.key(pair.washer) == rank else None

    def _search_bushes(self, best_only: bool = False) -> Search:
        """Search the bushes. One that is cut to length leaves room for the best washer."""
        room = self.flow.duty.max_length_mm
        if room and self._usable:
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
        """Yield the sets, the best first.

        Each bush waits in a queue with its next washer, at the best rank that the two could have.
        """
        queue: list[tuple[Rank, Ranked, Ranked, Iterator[Ranked] | None]] = []

        def enqueue(bush: Ranked, others: Iterator[Ranked]) -> None:
            if washer := next(others, None):
                heapq.heappush(queue, (self.ranking.rank(bush, washer), bush, washer, others))

        for bush in _ranked(self.bushes):
            for washers in self._by_supplier(bush.assessment.part):
                enqueue(bush, iter(washers))
        while queue:
            _, bush, washer, others = heapq.heappop(queue)
            if others is None:  # its rank is now certain
                yield Pair(bush.assessment, washer.assessment)
                continue
            enqueue(bush, others)
            judged = self.flow.beside(washer.assessment, bush.assessment.part)
            if judged.severity < REJECTED:
                washer = self.ranking.ranked_washer(Pair(bush.assessment, judged))
                heapq.heappush(queue, (self.ranking.rank(bush, washer), bush, washer, None))

    def _around(self, bush: Part) -> list[Ranked]:
        """Return the washers for a bush's shaft, in the order of the sets that they would make."""
        bore = bush.inside_diameter_mm or 0
        if bore not in self._by_bore:
            fits = self.flow.rulebook.catalog.fits
            washers = [entry for entry in self._usable if fits(entry.assessment.part, bore, bore)]
            if self._rank_by == "best_fit":
                washers.sort(
                    key=lambda entry: (
                        entry.rank.headline,
                        mixes_units(bush, entry.assessment.part),
                    )
                )
            self._by_bore[bore] = washers
        return self._by_bore[bore]

    def _by_supplier(self, bush: Part) -> list[list[Ranked]]:
        """Return those washers in up to two lists: the bush's maker's, and other makers'."""
        key = bush.inside_diameter_mm, self.ranking.makers[bush.material]
        if key not in self._by_bore_and_maker:
            groups: dict[bool, list[Ranked]] = {}
            for washer in self._around(bush):
                is_mixed = self.ranking.mixes_makers(bush, washer.assessment.part)
                groups.setdefault(is_mixed, []).append(washer)
            self._by_bore_and_maker[key] = list(groups.values())
        return self._by_bore_and_maker[key]

    def washers_to_order(self, material: str, bush: Part) -> list[Part]:
        """Return the washers that could be made to go beside this bush, the smallest first."""
        if (
            self._wanted.stock_only
            or self._wanted.picks_parts
            or "thrust_washer" not in self._wanted.forms
        ):
            return []
        bore, outside = bush.inside_diameter_mm, bush.outside_diameter_mm
        room = self.flow.duty.max_outside_diameter_mm
        return self.flow.rulebook.catalog.washers_beside(material, bore, outside, room)

    def _to_order(self, bush: Part) -> Iterator[Assessment]:
        """Yield each material's least washer that serves beside this bush, or else its nearest."""
        flow = self.flow
        for material in self._wanted.materials:
            ladder = self.washers_to_order(material, bush)
            if not ladder or flow.screen(material).severity == REJECTED:
                continue
            tried = []
            for part in ladder:
                tried.append(washer := flow.assess(part))
                if washer.is_large_enough and flow.beside(washer, bush).is_large_enough:
                    yield washer
                    break
            else:
                yield min(tried, key=lambda miss: distance(flow.beside(miss, bush)))


def _ranked(search: Search) -> list[Ranked]:
    return list(map(Ranked, search.ranks, search.ranked))


def _by_material(assessments: Iterable[Assessment]) -> dict[str, list[Assessment]]:
    groups: dict[str, list[Assessment]] = {}
    for assessment in assessments:
        groups.setdefault(assessment.part.material, []).append(assessment)
    return groups


def _to_size_for(bushes: Sequence[Assessment]) -> Iterator[Part]:
    """Yield the best bush, then the slimmest that is as good: it leaves a washer more room."""
    if not bushes:
        return
    best = bushes[0]
    yield best.part
    as_good = (bush.part for bush in bushes if bush.passes or not best.passes)
    slimmest = min(as_good, key=lambda part: part.outside_diameter_mm or 0)
    if slimmest is not best.part:
        yield slimmest


def _needs_no_other_washer(pair: Pair) -> bool:
    return pair.washer.passes or (not pair.bush.passes and pair.washer.is_large_enough)
