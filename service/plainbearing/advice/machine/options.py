"""Lists every part and set that serves one joint as well as the joint's own best does."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from plainbearing.advice.machine.cover import Parts
from plainbearing.advice.sets.pairing import Pair
from plainbearing.advice.sets.search import Judged, find_sets
from plainbearing.advice.suggestions.alternatives import other_classes
from plainbearing.domain.answers import RankBy
from plainbearing.domain.part import Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REJECTED
from plainbearing.selection import Assessment, Filter, Flow, Search, rank_key


def parts_of(judged: Judged) -> Parts:
    """Return the numbers of a part, or of a set's members."""
    return frozenset(member.part.part_number for member in judged)


def severity_of(judged: Judged) -> int:
    """Return the severity of the verdict on a part or a set."""
    return max(member.severity for member in judged)


def merit_of(judged: Judged) -> tuple[float, ...]:
    """Return what ranks a part or a set ahead of the caller's order: its verdict and doubts."""
    return max(rank_key("longest_life")(member).merit for member in judged)


class NamedPart(NamedTuple):
    """A joint whose part or set the caller has decided, with the notes on how it was read."""

    flow: Flow
    best: Judged
    notes: Sequence[Remark]


class JointSearch:
    """One duty's search. `best` is what Screen would choose for it, or None if nothing fits."""

    def __init__(self, flow: Flow, wanted: Filter, rank_by: RankBy | None) -> None:
        self.flow, self._wanted, self._rank_by = flow, wanted, flow.order(rank_by)
        self._key = rank_key(self._rank_by)
        self._singles = flow.search(wanted, rank_by, best_only=True)
        self._sets = find_sets(flow, wanted, rank_by, None)
        self.best: Judged | None = self._singles.ranked[:1] or None
        if self._sets.lead(self._singles):
            self.best = self._sets.ranked[0]
        self._worst = severity_of(self.best) if self.best else REJECTED
        self._alone = self._candidates(self._singles)
        self._bushes: list[Part] = []
        self._washers: list[Part] = []
        if pairing := self._sets.pairing:
            # Not the pairing's own bushes, which leave room for one washer in particular.
            only_bushes = wanted._replace(forms=("bush",))
            bushes = flow.search_members(only_bushes, self._rank_by, best_only=True)
            self._bushes = self._candidates(bushes)
            self._washers = self._candidates(pairing.washers)

    @property
    def notes(self) -> list[Remark]:
        """Where nothing fits, the other classes of bearing to look at."""
        return [] if self.best else other_classes(self.flow, self._wanted)

    def why_nothing_fits(self) -> list[str]:
        """Return a sentence on each material that has a part of this size."""
        return [*self._singles.reasons(), *self._sets.notes]

    @property
    def work(self) -> int:
        """The evaluations that `options` takes if it tries every candidate, leaving out pairing."""
        parts = len(self._alone) + len(self._bushes) + len(self._washers)
        return parts * len(self.flow.intake.cases)

    @property
    def sized_washers(self) -> list[Part]:
        """The washers that were sized for this duty, since none in stock serves it."""
        return [washer.part for washer in self._sets.pairing.sized] if self._sets.pairing else []

    def options(self, more_washers: Sequence[Part], only: Collection[str] | None) -> list[Judged]:
        """Return the parts and sets whose verdict is no worse than that of `best`, in rank order.

        more_washers: washers that are made to order for any joint of the machine.
        only: the part numbers to try, or None to try every length of every size.
        """
        alone = [[assessment] for assessment in self._serving(self._alone, only)]
        found = {parts_of(judged): judged for judged in (*alone, *self._pairs(more_washers, only))}
        found.pop(parts_of(self.best or ()), None)
        others = sorted(found.values(), key=self._place)
        return [self.best, *others] if self.best else []

    def _place(self, judged: Judged) -> tuple[Any, ...]:
        """As in Select, one part comes before a set that is no better."""
        pairing = self._sets.pairing
        if pairing and isinstance(judged, Pair):
            rank = pairing.rank_of(judged)
            merit = max(self._key(member).merit for member in judged)
            return merit, rank.order[0], len(judged), rank
        rank = self._key(judged[0])
        return rank.merit, rank.order[0], len(judged), rank

    def _candidates(self, search: Search) -> list[Part]:
        """Return each length of each size, of the materials that could reach the verdict."""
        if not self.best:
            return []
        parts = {
            part.part_number: part
            for material, ladders in search.shortlist.ladders.items()
            if ladders and self.flow.screen(material).severity <= self._worst
            for ladder in ladders
            for part in ladder
        }
        return list(parts.values())

    def _serving(self, parts: Sequence[Part], only: Collection[str] | None) -> list[Assessment]:
        tried = (self.flow.assess(p) for p in parts if only is None or p.part_number in only)
        return [assessment for assessment in tried if assessment.severity <= self._worst]

    def _pairs(self, more_washers: Sequence[Part], only: Collection[str] | None) -> Iterator[Pair]:
        if not self._bushes:
            return
        flow, catalog = self.flow, self.flow.rulebook.catalog
        to_order = [washer for washer in more_washers if self._wanted.allows(washer, catalog)]
        if self._wanted.picks_parts:  # then it has listed every washer that it allows
            to_order = []
        washers = self._serving([*self._washers, *to_order], only)
        for bush in self._serving(self._bushes, only) if washers else ():
            bore = bush.part.inside_diameter_mm or 0
            for washer in washers:
                if catalog.fits(washer.part, bore, bore):
                    beside = flow.beside(washer, bush.part)
                    if beside.severity <= self._worst:
                        yield Pair(bush, beside)
