"""Sets: a bush for the radial load, with a thrust washer for the axial one."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from plainbearing.advice.sets.pairing import Pairing
from plainbearing.advice.sets.ranking import Pair
from plainbearing.domain.answers import RankBy
from plainbearing.domain.errors import TooLargeError
from plainbearing.domain.part import WASHERS, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REJECTED, REVIEW, Step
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

_NEAREST_BUSHES, _NEAREST_WASHERS = 3, 2  # of each maker


class Sets(NamedTuple):
    """What the search for sets found. `pairing` is None where the duty takes no set."""

    ranked: Sequence[Pair] = ()  # none is rejected
    notes: Sequence[Remark] = ()
    pairing: Pairing | None = None
    ruled_out_by: Sequence[Step] = ()  # where there is no set: what rejects the nearest member

    @property
    def serves(self) -> bool:
        return bool(self.ranked) and self.ranked[0].passes

    def lead(self, singles: Search) -> bool:
        """Return whether the first set is a better answer than any part that carries both loads."""
        if not (self.pairing and self.ranked):
            return False
        ranking = self.pairing.ranking
        return not singles.ranked or ranking.outranks(self.ranked[0], singles.ranked[0])

    def nearest(self) -> Iterator[PartChoice]:
        """Where no set passes, yield the few that a change to the duty is most likely to help."""
        pairing = self.pairing
        if not pairing:
            return
        flow, fits = pairing.flow, pairing.flow.rulebook.catalog.fits
        washers = [*_judged(pairing.washers, flow), *pairing.sized]
        for miss in nearest_of_each_maker(_judged(pairing.bushes, flow), _NEAREST_BUSHES):
            bush, bore = miss.part, miss.part.inside_diameter_mm or 0
            fitting = [washer for washer in washers if fits(washer.part, bore, bore)]
            beside = [flow.beside(washer, bush) for washer in fitting]
            nearest = nearest_of_each_maker(beside, _NEAREST_WASHERS)
            longest_lived = nearest_of_each_maker(beside, 1, _by_life)
            parts = [washer.part for washer in nearest + longest_lived]
            if not pairing.bushes.ranked:  # then no washer was sized, so try the widest
                for washer in longest_lived:
                    parts += pairing.washers_to_order(washer.part.material, bush)[-1:]
            for part in dict.fromkeys(parts):
                yield bush, part


_NONE = Sets()


def find_sets(flow: Flow, wanted: Filter, rank_by: RankBy | None, limit: int | None) -> Sets:
    """Return up to `limit` sets for the duty, if it takes a set.

    With no limit, find just the best, and skip the work that only a list needs.
    """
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
    if not ranked:
        reason, steps = _why_none(pairing)
        note = Remark("no-set", f"No bush with a thrust washer serves. {reason}")
        return Sets(ranked, [note], pairing, steps)
    note = Remark(
        "sets",
        "A set is a bush for the radial load with a thrust washer for the axial load. "
        "A part that is listed by itself carries both.",
    )
    return Sets(ranked, [note], pairing)


def judge(flow: Flow, choice: PartChoice) -> Judged:
    """Judge one part, or a bush with a washer. They need not suit the shaft or the loads."""
    if len(choice) == 1:
        return [flow.assess_any(choice[0])]
    bush, washer = (flow.assess_any(part, is_member=True) for part in choice)
    return Pair(bush, flow.beside(washer, bush.part))


def room_for(judged: Judged, size: str) -> float:
    """Return the "length_mm" or the "envelope_diameter_mm" that a part or a set takes up."""
    sizes: list[float] = [getattr(member.part, size) or 0 for member in judged]
    if size != "length_mm" or not isinstance(judged, Pair):
        return max(sizes)
    washers = washers_at_bush(judged.washer.screened.intake)
    return sizes[0] + washers * sizes[1]


def _judged(search: Search, flow: Flow) -> Iterator[Assessment]:
    """Yield the parts that were judged, and the largest of each material that was ruled out."""
    yield from search.ranked
    for material, ladders in search.shortlist.ladders.items():
        yield from search.misses[material]
        if ladders and flow.screen(material).severity == REJECTED:
            yield flow.assess(max((ladder[-1] for ladder in ladders), key=lambda part: part.bulk))


def _by_life(assessment: Assessment) -> tuple[float, ...]:
    return (-assessment.life.hours.low if assessment.life else 0,)


def nearest_of_each_maker(
    assessments: Iterable[Assessment],
    count: int,
    order: Callable[[Assessment], tuple[float, ...]] = distance,
) -> list[Assessment]:
    """Return the nearest miss of each material, for up to `count` materials of each maker.

    The count is by maker so that one maker's parts never crowd out another's.
    """
    by_material: dict[str, Assessment] = {}
    for assessment in sorted(assessments, key=lambda miss: (_is_past_easing(miss), order(miss))):
        by_material.setdefault(assessment.part.material, assessment)
    taken: Counter[str] = Counter()
    nearest = []
    for material, assessment in by_material.items():
        maker = assessment.screened.intake.rulebook.catalog.materials[material].maker
        taken[maker] += 1
        if taken[maker] <= count:
            nearest.append(assessment)
    return nearest


def _is_past_easing(assessment: Assessment) -> bool:
    """Return whether no lighter duty would help: the part does not fit, or has no life formula."""
    return any(
        finding.severity >= REVIEW
        and (finding.topic == "fit" or finding.id == "life.required-unrated")
        for finding, _ in assessment.objections()
    )


def _why_none(pairing: Pairing) -> tuple[str, list[Step]]:
    """Return a sentence on the member that came nearest, and the steps that reject it."""
    flow = pairing.flow
    if pairing.bushes.ranked:
        bush = pairing.bushes.ranked[0].part
        washers = (*_judged(pairing.washers, flow), *pairing.sized)
        member, tried = "washer", [flow.beside(washer, bush) for washer in washers]
    else:
        member, tried = "bush", list(_judged(pairing.bushes, flow))
    misses = [assessment for assessment in tried if assessment.severity == REJECTED]
    if not misses:
        return f"No {member} is listed for this shaft.", []
    nearest = min(misses, key=distance)
    steps = steps_of(nearest, REJECTED)
    return f"The nearest {member} is {nearest.part.part_number}: {steps[0].message}", steps
