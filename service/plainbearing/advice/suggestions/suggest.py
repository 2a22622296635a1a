"""Where nothing passes, finds single changes to the duty after which a part or a set does."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import islice

from plainbearing.advice.sets.search import (
    Judged,
    PartChoice,
    Sets,
    find_sets,
    judge,
    nearest_of_each_maker,
    room_for,
)
from plainbearing.advice.suggestions.alternatives import none_is_rated, other_classes
from plainbearing.advice.suggestions.changes import (
    Change,
    applied,
    making_room_for,
    round_values_below,
    suggestion_of,
    swaps_for,
)
from plainbearing.advice.suggestions.forms import other_forms
from plainbearing.advice.suggestions.length import what_sets_the_length
from plainbearing.domain.answers import Suggestion
from plainbearing.domain.errors import InvalidInputError, TooLargeError
from plainbearing.domain.part import Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import CAUTION
from plainbearing.selection import (
    Filter,
    Flow,
    Search,
    ladders_for,
    shaft_range,
)

MAX_SUGGESTIONS = 5
# For each maker, so that allowing another takes nothing from the first. It is counted in materials
# screened and parts assessed: an ordinary Select costs about 80. A duty with sets has twice this.
BUDGET = 520
_INTAKE_COST = 3
_MATERIALS_TRIED = 7  # of each maker
_SHAFTS_TRIED = 4
_WIDER_SPACINGS = (1.5, 2.0, 3.0)
_LARGER_PARTS_TRIED = 86  # for each maker

# For each field that bounds the space: the size of a part that it bounds, and the suggestion.
_ROOM = {
    "max_length_mm": ("length_mm", "Make room for a length of {value}"),
    "max_outside_diameter_mm": (
        "envelope_diameter_mm",
        "Make room for an outside diameter of {value}",
    ),
}
_EASED = {
    "required_life_h": "Accept a life of {value} h",
    "required_cycles": "Accept a life of {value} cycles",
    "required_life_years": "Accept a life of {value} years",
    "misalignment_deg": "Hold the misalignment to {value}°",
    "radial_load_n": "Lower the radial load to {value}",
    "axial_load_n": "Lower the axial load to {value}",
    "tilting_moment_nm": "Lower the moment to {value}",
    "load_offset_mm": "Bring the load within {value} of the midpoint",
    "peak_load_n": "Lower the peak load to {value}",
    "speed_rpm": "Slow down to {value} rpm",
    "cycles_per_min": "Slow down to {value} cycles a minute",
}


class _OutOfBudgetError(Exception):
    pass


def advise(
    flow: Flow, search: Search, wanted: Filter, sets: Sets
) -> tuple[list[Suggestion], list[Remark]]:
    """Return the suggestions for a search, and the notes that point to a better design."""
    if sets.serves or not search.is_dead_end:
        return [], what_sets_the_length(flow, search)
    suggestions = suggest(flow, search, wanted, sets)
    return suggestions, [*none_is_rated(search, sets), *other_classes(flow, wanted, suggestions)]


def suggest(flow: Flow, search: Search, wanted: Filter, sets: Sets) -> list[Suggestion]:
    """Return changes to a duty for which nothing passes. Each has been evaluated, and works.

    A change that the usual makers' parts allow is never pushed off the list by allowing more.
    """
    found = _first_few(flow, search, wanted, sets)
    usual_materials = flow.rulebook.catalog.settings.usual_materials
    usual = tuple(name for name in wanted.materials if name in usual_materials)
    if len(found) < MAX_SUGGESTIONS or not wanted.is_by_maker or usual in ((), wanted.materials):
        return found
    fewer = wanted._replace(materials=usual)
    owed = _first_few(flow, flow.search(fewer, None), fewer, find_sets(flow, fewer, None, 1))
    return making_room_for(owed, found)


def _first_few(flow: Flow, search: Search, wanted: Filter, sets: Sets) -> list[Suggestion]:
    found: list[Suggestion] = []
    with suppress(_OutOfBudgetError):
        trials = _Trials(flow, search, wanted, sets)
        for suggestion in islice(trials.suggestions(), MAX_SUGGESTIONS):
            found.append(suggestion)
    return found


class _Trials:
    """Tries each change on the few parts that came nearest, not on the whole catalog."""

    def __init__(self, flow: Flow, search: Search, wanted: Filter, sets: Sets) -> None:
        self._flow, self._search, self._wanted = flow, search, wanted
        self._duty, self._rulebook = flow.duty, flow.rulebook
        self._most_times = flow.rulebook.catalog.settings.largest_suggested_change
        self._spent = 0
        self._takes_sets = sets.pairing is not None
        self._nearest = [*((part,) for part in self._nearest_parts()), *sets.nearest()]
        materials = self._rulebook.catalog.materials
        makers = {materials[part.material].maker for choice in self._nearest for part in choice}
        self._maker_count = max(1, len(makers))
        self._budget = BUDGET * self._maker_count * (2 if self._takes_sets else 1)

    def suggestions(self) -> Iterator[Suggestion]:
        """Yield changes to the design first, then those that give up life, load or speed."""
        yield from self._other_makers()
        yield from other_forms(self._flow, self._wanted)
        yield from self._more_room()
        for alternatives in swaps_for(self._flow):
            yield from self._first_that_works(alternatives)
        yield from self._first_that_works(self._wider_spacings())
        yield from islice(self._larger_shafts(), 1)
        for field, say in _EASED.items():
            yield from self._eased(field, say)

    def _nearest_parts(self) -> list[Part]:
        """Return the nearest miss and the longest part of each material that came near."""
        search = self._search
        parts_of: dict[str, list[Part]] = {}
        misses = []
        for material, ladders in search.shortlist.ladders.items():
            parts = [part for ladder in ladders for part in ladder if self._has_room(part)]
            if not parts:
                continue
            parts_of[material] = parts
            judged = [
                assessment
                for assessment in (*search.ranked, *search.misses[material])
                if assessment.part.material == material and self._has_room(assessment.part)
            ]
            misses += judged or [self._flow.assess(_longest(parts))]
        nearest = []
        for miss in nearest_of_each_maker(misses, _MATERIALS_TRIED):
            parts = parts_of[miss.part.material]
            nearest += [miss.part, _longest(parts)]
            if self._duty.misalignment_deg:  # which a short bush stands best
                nearest.append(min(parts, key=lambda part: part.length_mm or 0))
        return list(dict.fromkeys(nearest))

    def _other_makers(self) -> Iterator[Suggestion]:
        wanted, materials = self._search.shortlist.wanted, self._rulebook.catalog.materials
        if not wanted.is_by_maker:
            return
        others = tuple(name for name in materials if name not in wanted.materials)
        with suppress(TooLargeError):
            search = self._flow.search(wanted._replace(materials=others), None, best_only=True)
            if not search.is_dead_end:
                best = search.ranked[0]
                maker = materials[best.part.material].maker
                change = Change("filter.makers", maker, "Allow parts by {value}")
                yield suggestion_of(change, [best])._replace(value=maker)

    def _more_room(self) -> Iterator[Suggestion]:
        for field, (size, say) in _ROOM.items():
            room = getattr(self._duty, field)
            if room is None:
                continue
            unbounded = Change(field, None, say)
            larger = [
                part
                for part in self._parts_for(unbounded)
                if room < (getattr(part, size) or 0) <= self._most_times * room
            ]
            larger.sort(key=lambda part: (getattr(part, size), part.part_number))
            choices = [(part,) for part in larger[: _LARGER_PARTS_TRIED * self._maker_count]]
            least = next(self._passing(unbounded, choices), None) or self._best_set(unbounded)
            if least and room_for(least, size) <= self._most_times * room:
                change = Change(field, room_for(least, size), say)
                yield from self._tried(change, [_parts_of(least)])

    def _first_that_works(self, changes: Iterable[Change]) -> Iterator[Suggestion]:
        for change in changes:
            for suggestion in self._tried(change, self._nearest):
                yield suggestion
                return

    def _wider_spacings(self) -> list[Change]:
        now, say = self._duty.bearing_spacing_mm, "Set the bearings {value} apart"
        if not now:
            return []
        return [Change("bearing_spacing_mm", times * now, say) for times in _WIDER_SPACINGS]

    def _larger_shafts(self) -> Iterator[Suggestion]:
        shafts = shaft_range(self._duty)
        if not shafts:
            return
        field = "max_shaft_diameter_mm" if self._duty.max_shaft_diameter_mm else "shaft_diameter_mm"
        bores = self._rulebook.catalog.bores_above(shafts[1], self._wanted.forms)
        if float(shafts[1]).is_integer():  # a metric design stays metric
            bores = [bore for bore in bores if bore.is_integer()]
        wanted = set(self._search.shortlist.ladders)
        nearest = {choice[0].material for choice in self._nearest} or wanted
        for bore in bores[:_SHAFTS_TRIED]:
            # A measured shaft may miss materials that its nominal size would take.
            is_nominal = bore - shafts[1] <= self._rulebook.catalog.settings.fit.farthest_shaft_mm
            materials = wanted if is_nominal else nearest
            on_that_shaft = replace(self._duty, shaft_diameter_mm=bore, max_shaft_diameter_mm=None)
            by_material: dict[str, list[Part]] = {}
            for ladder in ladders_for(
                on_that_shaft,
                self._search.shortlist.wanted._replace(materials=tuple(sorted(materials))),
                self._rulebook.catalog,
            ):
                by_material.setdefault(ladder[0].material, []).extend(
                    filter(self._has_room, ladder)
                )
            change = Change(field, bore, "Use a shaft of {value}")
            longest = [(_longest(parts),) for parts in by_material.values() if parts]
            yield from self._tried(change, longest)
            if best := self._best_set(change):
                yield suggestion_of(change, best)

    def _eased(self, field: str, say: str) -> Iterator[Suggestion]:
        """Yield the highest round value of a field that works, found by bisection."""
        own = [
            (abs(getattr(case, field, None) or 0), index)
            for index, case in enumerate(self._duty.load_cases)
        ]
        now, case = max(
            [(abs(getattr(self._duty, field) or 0), None), *own], key=lambda pair: pair[0]
        )
        values = round_values_below(now, self._most_times)
        choices, best = self._nearest, None
        low, high = 0, len(values) - 1
        middle = 0  # the easiest comes first: if nothing passes there, the search is over
        while low <= high:
            change = Change(field, values[middle], say, case)
            if passing := list(self._passing(change, choices)):
                best, low = (change, passing[0]), middle + 1
                choices = [_parts_of(judged) for judged in passing]
            else:
                high = middle - 1
            middle = (low + high + 1) // 2
        if best:
            yield suggestion_of(*best)

    def _tried(self, change: Change, choices: Sequence[PartChoice]) -> Iterator[Suggestion]:
        for judged in islice(self._passing(change, choices), 1):
            yield suggestion_of(change, judged)

    def _passing(self, change: Change, choices: Sequence[PartChoice]) -> Iterator[Judged]:
        if flow := self._changed(change):
            yield from filter(None, (self._if_it_passes(flow, choice) for choice in choices))

    def _if_it_passes(self, flow: Flow, choice: PartChoice) -> Judged | None:
        with self._spending(flow):
            if any(flow.screen(part.material).severity > CAUTION for part in choice):
                return None
            judged = judge(flow, choice) if len(choice) > 1 else [flow.assess(choice[0])]
            return judged if all(member.passes for member in judged) else None

    def _best_set(self, change: Change) -> Judged | None:
        """Return the best set that passes after a change which brings other sizes in."""
        if not self._takes_sets or not (flow := self._changed(change)):
            return None
        with self._spending(flow):
            sets = find_sets(flow, self._wanted, "best_fit", None)
            return sets.ranked[0] if sets.serves else None

    def _changed(self, change: Change) -> Flow | None:
        self._spent += _INTAKE_COST
        try:
            return Flow(applied(self._duty, change), self._rulebook)
        except InvalidInputError:  # such as a peak load lowered below the load
            return None

    @contextmanager
    def _spending(self, flow: Flow) -> Iterator[None]:
        if self._spent >= self._budget:
            raise _OutOfBudgetError
        before = flow.work
        yield
        self._spent += flow.work - before

    def _parts_for(self, change: Change) -> Iterator[Part]:
        for ladder in ladders_for(
            applied(self._duty, change), self._search.shortlist.wanted, self._rulebook.catalog
        ):
            yield from ladder

    def _has_room(self, part: Part) -> bool:
        duty = self._duty
        sizes = (
            (part.length_mm, duty.max_length_mm),
            (part.envelope_diameter_mm, duty.max_outside_diameter_mm),
        )
        return part.form == "plate" or all(
            (size or 0) <= (room or math.inf) for size, room in sizes
        )


def _parts_of(judged: Judged) -> PartChoice:
    return tuple(member.part for member in judged)


def _longest(parts: Iterable[Part]) -> Part:
    """Return the part with the most bearing surface, and of those the sturdiest."""
    return max(
        parts,
        key=lambda part: (
            part.inside_diameter_mm or 0,
            part.dynamic_capacity_n or 0,
            part.form != "flanged_bush",
            (part.outside_diameter_mm or 0) * (part.length_mm or 1),
        ),
    )
