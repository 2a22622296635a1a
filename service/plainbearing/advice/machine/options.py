"""Lists every part and set that serves a joint as well as the joint's own best does."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from plainbearing.advice.machine.cover import Parts
from plainbearing.advice.sets.ranking import Pair
from plainbearing.advice.sets.search import Judged, find_sets
from plainbearing.advice.suggestions.alternatives import other_classes
from plainbearing.domain.answers import RankBy
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.part import WASHERS, Part
from plainbearing.domain.remark import Remark
from plainbearing.selection import Assessment, Filter, Flow, Search, rank_key, shaft_range

MAX_SHARED_EVALUATIONS = 60_000  # parts and sets that are judged, times their load cases

Only = Parts | None  # the part numbers to try, or None for all


def parts_of(judged: Judged) -> Parts:
    """Return the numbers of a part, or of a set's members."""
    return frozenset(member.part.part_number for member in judged)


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
        self._key = cache(rank_key(self._rank_by))  # a part is ranked for each set that it is in
        self._singles = flow.search(wanted, rank_by, best_only=True)
        self._sets = find_sets(flow, wanted, rank_by, None)
        self.best: Judged | None = self._singles.ranked[:1] or None
        if self._sets.lead(self._singles):
            self.best = self._sets.ranked[0]
        self._worst = max((member.severity for member in self.best or ()), default=0)
        self._seen: set[str] = set()
        self._waiting: list[Part] = []
        self._serving: list[Assessment] = []  # alone or, as their forms say, in a set
        self._pairs: list[Pair] = []
        if self.best:
            self._wait_for(self._own_candidates())

    @property
    def notes(self) -> list[Remark]:
        """Where nothing fits, the other classes of bearing to look at."""
        return [] if self.best else other_classes(self.flow, self._wanted)

    def why_nothing_fits(self) -> list[str]:
        """Return a sentence on each material that has a part of this size."""
        return [*self._singles.reasons(), *self._sets.notes]

    def parts_to_judge(self) -> int:
        return len(self._waiting)

    def judge_parts(self, only: Only) -> None:
        """Judge the candidates that are waiting, and keep those that serve."""
        for part in self._waiting:
            if only is None or part.part_number in only:
                assessment = self.flow.assess(part)
                if assessment.severity <= self._worst:
                    self._serving.append(assessment)
        self._waiting = []

    def serving_parts(self) -> list[Part]:
        return [assessment.part for assessment in self._serving]

    def consider(self, parts: Iterable[Part]) -> None:
        """Take as candidates those of other joints' sizes that fit this joint and its filter."""
        duty, catalog = self.flow.duty, self.flow.rulebook.catalog
        shafts, wanted = shaft_range(duty), self._singles.shortlist.wanted
        if not shafts or wanted.picks_parts:  # such a filter has listed all that it allows
            return
        if self._sets.pairing:
            members = (form for form in ("bush", *WASHERS) if form in self._wanted.forms)
            wanted = wanted._replace(forms=(*wanted.forms, *members))
        self._wait_for(
            part
            for part in parts
            if (part.length_mm or 0) <= (duty.max_length_mm or part.length_mm or 0)
            and catalog.fits(part, *shafts)
            and wanted.allows(part, catalog)
        )

    def sets_to_judge(self) -> int:
        return sum(len(bushes) * len(washers) for bushes, washers in self._partners(None))

    def judge_sets(self, only: Only) -> None:
        """Try each bush that serves beside each washer that does, and keep the sets that serve."""
        for bushes, washers in self._partners(only):
            for bush in bushes:
                beside = (self.flow.beside(washer, bush.part) for washer in washers)
                self._pairs += (Pair(bush, w) for w in beside if w.severity <= self._worst)

    def options(self) -> list[Judged]:
        """Return the parts and sets whose verdict is no worse than that of `best`, by rank."""
        forms = self._singles.shortlist.wanted.forms
        alone = [[assessment] for assessment in self._serving if assessment.part.form in forms]
        found = {parts_of(judged): judged for judged in (*alone, *self._pairs)}
        found.pop(parts_of(self.best or ()), None)
        return [self.best, *sorted(found.values(), key=self._place)] if self.best else []

    def _place(self, judged: Judged) -> tuple[Any, ...]:
        """Return a sort key for a part or a set. A part comes before a set that is no better."""
        checkpoint()
        merit, pairing = max(self._key(member).merit for member in judged), self._sets.pairing
        is_set = pairing is not None and isinstance(judged, Pair)
        rank = (
            pairing.ranking.rank_of(Pair(*judged)) if pairing and is_set else self._key(judged[0])
        )
        return merit, rank.order[0], is_set, rank

    def _own_candidates(self) -> Iterator[Part]:
        searches: list[Search] = [self._singles]
        if pairing := self._sets.pairing:
            # The pairing's bushes leave room for one washer in particular, so all are added.
            any_bush = self._wanted._replace(forms=("bush",))
            bushes = self.flow.search_members(any_bush, self._rank_by, best_only=True)
            searches += [bushes, pairing.bushes, pairing.washers]
            yield from (washer.part for washer in pairing.sized)
        for search in searches:
            for ladder in search.shortlist.ladders.listed:
                yield from ladder

    def _wait_for(self, parts: Iterable[Part]) -> None:
        """Queue the parts that are new, and whose material could reach the verdict."""
        for part in parts:
            is_new = part.part_number not in self._seen
            if is_new and self.flow.screen(part.material).severity <= self._worst:
                self._seen.add(part.part_number)
                self._waiting.append(part)

    def _partners(self, only: Only) -> Iterator[tuple[list[Assessment], list[Assessment]]]:
        """Yield the serving bushes of each bore, with the serving washers for that shaft."""
        if not self._sets.pairing:
            return
        tried = [a for a in self._serving if only is None or a.part.part_number in only]
        washers = [assessment for assessment in tried if assessment.part.form in WASHERS]
        by_bore: dict[float, list[Assessment]] = defaultdict(list)
        for assessment in tried:
            if assessment.part.form == "bush":
                by_bore[assessment.part.inside_diameter_mm or 0].append(assessment)
        fits = self.flow.rulebook.catalog.fits
        for bore, bushes in by_bore.items():
            yield bushes, [washer for washer in washers if fits(washer.part, bore, bore)]


Opened = JointSearch | NamedPart


def options_of(opened: Mapping[int, Opened]) -> tuple[dict[int, list[Judged]], bool]:
    """Return what serves each joint, its own best first, and whether every candidate was tried.

    Sizes that are made to order depend on a joint's space, so each joint tries the others' too.
    """
    bests = {index: own.best for index, own in opened.items() if own.best}
    searches = {i: own for i, own in opened.items() if isinstance(own, JointSearch) and own.best}
    favourites = [member.part for best in bests.values() for member in best]
    budget = _Budget([*searches.values()], frozenset(part.part_number for part in favourites))
    budget.spend(JointSearch.parts_to_judge, JointSearch.judge_parts)
    serving = (part for search in searches.values() for part in search.serving_parts())
    made_up = {
        part.part_number: part
        for part in (*favourites, *serving)
        if part.supply != "stock" and part.form != "plate"  # a pad has its joint's own size
    }
    for search in searches.values():
        search.consider(made_up.values())
    budget.spend(JointSearch.parts_to_judge, JointSearch.judge_parts)
    budget.spend(JointSearch.sets_to_judge, JointSearch.judge_sets)
    options = {index: [best] for index, best in bests.items()}
    return options | {i: search.options() for i, search in searches.items()}, budget.was_enough


class _Budget:
    """A joint that needs more than is left tries only the parts that are some joint's own best."""

    def __init__(self, searches: Sequence[JointSearch], favourites: Parts) -> None:
        self.was_enough = True
        self._searches, self._favourites = searches, favourites
        self._left = MAX_SHARED_EVALUATIONS

    def spend(
        self, count: Callable[[JointSearch], int], judge: Callable[[JointSearch, Only], None]
    ) -> None:
        """Call `judge` for each joint, the cheapest by `count` first."""
        work = {search: count(search) * len(search.flow.intake.cases) for search in self._searches}
        for search in sorted(work, key=work.__getitem__):
            if work[search] <= self._left:
                self._left -= work[search]
                judge(search, None)
            else:
                self.was_enough = False
                judge(search, self._favourites)
