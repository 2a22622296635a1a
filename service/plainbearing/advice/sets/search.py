"""Sets: a bush for the radial load, with a thrust washer for the axial one."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from plainbearing.advice.sets.pairing import Pair, Pairing
from plainbearing.domain.answers import RankBy
from plainbearing.domain.errors import TooLargeError
from plainbearing.domain.part import WASHERS, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REJECTED
from plainbearing.selection import (
    Assessment,
    Filter,
    Flow,
    Search,
    distance,
    steps_of,
    takes_a_set,
    washers_at_bush,
)

PartChoice = tuple[Part, ...]  # one part, or a bush and a washer
Judged = Sequence[Assessment]  # one part, or a Pair

_NEAREST_BUSHES, _NEAREST_WASHERS = 3, 2


class Sets(NamedTuple):
    ranked: Sequence[Pair] = ()  # none is rejected
    notes: Sequence[Remark] = ()
    pairing: Pairing | None = None

    @property
    def serves(self) -> bool:
        return bool(self.ranked) and self.ranked[0].passes

    def lead(self, singles: Search) -> bool:
        """Whether the first is a better answer than any part that carries both loads."""
        if not (self.pairing and self.ranked):
            return False
        return not singles.ranked or self.pairing.outranks(self.ranked[0], singles.ranked[0])

    def nearest(self) -> Iterator[PartChoice]:
        """Where none passes, the few that a change to the duty is most likely to help."""
        if not (pairing := self.pairing):
            return
        flow, fits = pairing.flow, pairing.flow.rulebook.catalog.fits
        washers = [*_judged(pairing.washers, flow), *pairing.sized]
        for each in _nearest_by_material(_judged(pairing.bushes, flow))[:_NEAREST_BUSHES]:
            bush, bore = each.part, each.part.inside_diameter_mm or 0
            beside = [flow.beside(w, bush) for w in washers if fits(w.part, bore, bore)]
            yield from ((bush, w.part) for w in _nearest_by_material(beside)[:_NEAREST_WASHERS])


_NONE = Sets()


def find_sets(flow: Flow, wanted: Filter, rank_by: RankBy | None, limit: int | None) -> Sets:
    """With no limit, finds just the best, and leaves out all work that only a list needs."""
    if not takes_a_set(flow.intake):
        return _NONE
    if "bush" not in wanted.forms or set(WASHERS).isdisjoint(wanted.forms):
        return _NONE
    try:
        pairing = Pairing(flow, wanted, flow.order(rank_by))
        ranked = pairing.best(limit or 1, best_only=limit is None)
    except TooLargeError:
        message = "Sets were not searched: narrow the range of shafts, or filter."
        return Sets(notes=[Remark("sets-not-searched", message)])
    if ranked:
        note = Remark(
            "sets",
            "A set is a bush for the radial load with a thrust washer for the axial load. "
            "A part that is listed by itself carries both.",
        )
    else:
        note = Remark("no-set", f"No bush with a thrust washer serves. {_why_none(pairing)}")
    return Sets(ranked, [note], pairing)


def judge(flow: Flow, choice: PartChoice) -> Judged:
    """For parts that may not suit the shaft or the loads."""
    if len(choice) == 1:
        return [flow.assess_any(choice[0])]
    bush, washer = (flow.assess_any(part, is_member=True) for part in choice)
    return Pair(bush, flow.beside(washer, bush.part))


def room_for(judged: Judged, size: str) -> float:
    """The length or the envelope diameter that it takes up."""
    sizes: list[float] = [getattr(each.part, size) or 0 for each in judged]
    if size != "length_mm" or not isinstance(judged, Pair):
        return max(sizes)
    washers = washers_at_bush(judged.washer.screened.intake)
    return sizes[0] + washers * sizes[1]


def _judged(search: Search, flow: Flow) -> Iterator[Assessment]:
    """With the largest part of each material that was ruled out before any was judged."""
    yield from search.ranked
    for material, ladders in search.shortlist.ladders.items():
        yield from search.misses[material]
        if ladders and flow.screen(material).severity == REJECTED:
            yield flow.assess(max((each[-1] for each in ladders), key=lambda part: part.bulk))


def _nearest_by_material(assessments: Iterable[Assessment]) -> list[Assessment]:
    nearest: dict[str, Assessment] = {}
    for each in sorted(assessments, key=distance):
        nearest.setdefault(each.part.material, each)
    return list(nearest.values())


def _why_none(pairing: Pairing) -> str:
    flow = pairing.flow
    if pairing.bushes.ranked:
        bush = pairing.bushes.ranked[0].part
        washers = (*_judged(pairing.washers, flow), *pairing.sized)
        what, tried = "washer", [flow.beside(each, bush) for each in washers]
    else:
        what, tried = "bush", list(_judged(pairing.bushes, flow))
    if not (misses := [each for each in tried if each.severity == REJECTED]):
        return f"No {what} is listed for this shaft."
    nearest = min(misses, key=distance)
    reason = steps_of(nearest, REJECTED)[0].message
    return f"The nearest {what} is {nearest.part.part_number}: {reason}"
