"""Takes one duty through the stages."""

from collections.abc import Iterable, Sequence

from plainbearing.domain.answers import RankBy
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import Problem
from plainbearing.domain.part import Part
from plainbearing.domain.result import REJECTED, Step
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection.candidates import (
    Filter,
    Ladders,
    Shortlist,
    members,
    misfits,
    shortlist,
)
from plainbearing.selection.intake import Intake
from plainbearing.selection.joint import steps_beside, with_steps
from plainbearing.selection.judge import Assessment, judge
from plainbearing.selection.lengths import best_length, first_to_try
from plainbearing.selection.rank import beats_any_of_that_fit, best_possible, outlives, rank_key
from plainbearing.selection.rate import Run, rate
from plainbearing.selection.screen import Screened, screen
from plainbearing.selection.standings import Search, standings

_BATCH = 64  # parts times load cases


class Flow:
    def __init__(self, duty: Duty, rulebook: Rulebook, problems: Iterable[Problem] = ()) -> None:
        """Raises one error for the duty's problems and those of the rest of the request."""
        self.duty, self.rulebook = duty, rulebook
        self.intake = Intake(duty, rulebook, problems)
        self.work = 0  # materials screened and parts assessed, for searches that have a budget
        self._screened: dict[str, Screened] = {}
        self._beside_sizes: dict[tuple[str, tuple[float | None, ...]], Assessment] = {}
        self._with_steps: dict[tuple[str, tuple[Step, ...]], Assessment] = {}

    def search(self, wanted: Filter, rank_by: RankBy | None, best_only: bool = False) -> Search:
        """With `best_only`, passes over what could not come first even if all went well for it."""
        return self._search(shortlist(self.intake, wanted), self.order(rank_by), best_only)

    def search_members(
        self, wanted: Filter, rank_by: RankBy, best_only: bool, room_mm: float | None = None
    ) -> Search:
        """Among parts that carry one of the loads, and leave the other to a partner."""
        return self._search(members(self.intake, wanted, room_mm), rank_by, best_only)

    def order(self, rank_by: RankBy | None) -> RankBy:
        return rank_by or ("best_fit" if self.intake.required_hours else "longest_life")

    def _search(self, listed: Shortlist, rank_by: RankBy, best_only: bool) -> Search:
        judged = (self._contenders if best_only else self._all)(listed.ladders, rank_by)
        return standings(self.intake, listed, self._screened, judged, rank_by)

    def _all(self, ladders: Ladders, rank_by: RankBy) -> list[Assessment]:
        """One length of each ladder, unless its material is ruled out."""
        left = []
        for material, own in ladders.items():
            if own and self.screen(material).severity < REJECTED:
                left += own
        firsts = self._assess_together([first_to_try(ladder, rank_by) for ladder in left])
        return [
            best_length(ladder, first, rank_by, self.assess) if len(ladder) > 1 else first
            for ladder, first in zip(left, firsts, strict=True)
        ]

    def _assess_together(self, parts: Sequence[Part]) -> list[Assessment]:
        """A stage at a time, which is much quicker: its code stays in the processor's cache."""
        self.work += len(parts)
        judged, size = [], max(1, _BATCH // len(self.intake.cases))
        for start in range(0, len(parts), size):
            checkpoint()
            batch = [(part, self._screened[part.material]) for part in parts[start : start + size]]
            surfaces = [(part, screened.surfaces_of(part.form)) for part, screened in batch]
            rated = [rate(part, own) for part, own in surfaces]
            judged += [judge(p, s, runs) for (p, s), runs in zip(batch, rated, strict=True)]
        return judged

    def _contenders(self, ladders: Ladders, rank_by: RankBy) -> list[Assessment]:
        """As `_all`, but for those that cannot beat the best so far."""
        key, is_in_order = rank_key(rank_by), rank_by == "best_fit"
        in_turn = ladders.best_fit_first if is_in_order else ladders.shortest_first
        if is_a_race := rank_by == "longest_life":
            in_turn = ladders.longest_first  # the likely winner of each material
        judged, best = [], None
        for ladder in in_turn:
            if best and is_in_order and beats_any_of_that_fit(best, ladder):
                break
            screened = self.screen(ladder[0].material)
            if screened.severity == REJECTED:
                continue
            if best and screened.severity and best < best_possible(ladder, screened, rank_by):
                continue
            runs = self._rate(part := first_to_try(ladder, rank_by), screened)
            if len(ladder) > 1:
                each = best_length(ladder, judge(part, screened, runs), rank_by, self.assess)
            elif best and is_a_race and outlives(best, runs):
                continue
            else:
                each = judge(part, screened, runs)
            judged.append(each)
            if each.severity < REJECTED:
                best = min(best, key(each)) if best else key(each)
        return judged[::-1] if is_a_race else judged

    def screen(self, material: str) -> Screened:
        if (screened := self._screened.get(material)) is None:
            self.work += 1
            screened = self._screened[material] = screen(self.intake, material)
        return screened

    def assess(self, part: Part) -> Assessment:
        """For a part that is known to fit."""
        screened = self.screen(part.material)
        return judge(part, screened, self._rate(part, screened))

    def assess_any(self, part: Part, is_member: bool = False) -> Assessment:
        """A member of a set need carry only its own load."""
        screened = self.screen(part.material)
        runs = self._rate(part, screened)
        return judge(part, screened, runs, misfits(part, self.intake, is_member))

    def _rate(self, part: Part, screened: Screened) -> list[Run]:
        self.work += 1
        checkpoint()
        return rate(part, screened.surfaces_of(part.form))

    def beside(self, washer: Assessment, bush: Part) -> Assessment:
        """The washer, judged as that bush's partner. Bushes that it finds alike share one."""
        number = washer.part.part_number
        sizes = bush.inside_diameter_mm, bush.outside_diameter_mm, bush.length_mm
        if (judged := self._beside_sizes.get((number, sizes))) is None:
            steps = steps_beside(washer, *sizes)
            judged = self._with_steps.get((number, steps)) or with_steps(washer, steps)
            self._beside_sizes[number, sizes] = self._with_steps[number, steps] = judged
        return judged
