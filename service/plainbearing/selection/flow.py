"""Takes one duty through the stages of a selection.

    intake -> candidates -> screen -> rate -> judge -> rank

`explain` then turns the parts that are returned into results. `shortcuts` has the ways in which a
search avoids judging parts that cannot matter.
"""

from collections.abc import Iterable

from plainbearing.domain.answers import RankBy
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import Problem
from plainbearing.domain.part import Part
from plainbearing.domain.result import REJECTED, Step
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection.candidates import Filter, Shortlist, members, misfits, shortlist
from plainbearing.selection.intake import Intake
from plainbearing.selection.joint import steps_beside, with_steps
from plainbearing.selection.judge import Assessment, judge
from plainbearing.selection.rate import rate
from plainbearing.selection.screen import Screened, screen
from plainbearing.selection.shortcuts import best_length, contenders
from plainbearing.selection.standings import Search, standings


class Flow:
    """One duty under one rulebook. It keeps what it finds, so several searches can share it."""

    def __init__(self, duty: Duty, rulebook: Rulebook, problems: Iterable[Problem] = ()) -> None:
        """Check the duty. Raises one InvalidInputError for its problems and for `problems`."""
        self.duty, self.rulebook = duty, rulebook
        self.intake = Intake(duty, rulebook, problems)
        self.work = 0  # materials screened and parts assessed, for searches that have a budget
        self._screened: dict[str, Screened] = {}
        self._beside_sizes: dict[tuple[str, tuple[float | None, ...]], Assessment] = {}
        self._with_steps: dict[tuple[str, tuple[Step, ...]], Assessment] = {}

    def search(self, wanted: Filter, rank_by: RankBy | None, best_only: bool = False) -> Search:
        """Rank the parts that fit the duty and the filter.

        With `best_only`, only the first part is sure to be right: the others may go unjudged.
        """
        return self._search(shortlist(self.intake, wanted), self.order(rank_by), best_only)

    def search_members(
        self, wanted: Filter, rank_by: RankBy, best_only: bool, room_mm: float | None = None
    ) -> Search:
        """Rank parts that carry one of the loads, and leave the other to a partner in a set."""
        return self._search(members(self.intake, wanted, room_mm), rank_by, best_only)

    def _search(self, candidates: Shortlist, rank_by: RankBy, best_only: bool) -> Search:
        if best_only:
            judged = contenders(candidates.ladders, rank_by, self.screen, self.assess)
        else:
            judged = [
                best_length(ladder, rank_by, self.assess)
                for material, ladders in candidates.ladders.items()
                if ladders and self.screen(material).severity < REJECTED
                for ladder in ladders
            ]
        return standings(self.intake, candidates, self._screened, judged, rank_by)

    def screen(self, material: str) -> Screened:
        """Judge a material by what holds for all of its parts."""
        if material not in self._screened:
            self.work += 1
            self._screened[material] = screen(self.intake, material)
        return self._screened[material]

    def assess(self, part: Part, known_faults: Iterable[Step] = ()) -> Assessment:
        """Screen, rate and judge a part that is known to fit the shaft and the loads."""
        checkpoint()
        self.work += 1
        screened = self.screen(part.material)
        runs = rate(part, screened)
        return judge(part, screened, runs, known_faults)

    def assess_any(self, part: Part, is_member: bool = False) -> Assessment:
        """Assess a part that may not fit. A member of a set need carry only its own load."""
        return self.assess(part, misfits(part, self.intake, is_member))

    def beside(self, washer: Assessment, bush: Part) -> Assessment:
        """Return the washer, judged as that bush's partner. Equal findings share one object."""
        number = washer.part.part_number
        sizes = bush.inside_diameter_mm, bush.outside_diameter_mm, bush.length_mm
        if (judged := self._beside_sizes.get((number, sizes))) is None:
            steps = steps_beside(washer, *sizes)
            judged = self._with_steps.get((number, steps)) or with_steps(washer, steps)
            self._beside_sizes[number, sizes] = self._with_steps[number, steps] = judged
        return judged

    def order(self, rank_by: RankBy | None) -> RankBy:
        """Return the order that was asked for, or else the default for this duty."""
        return rank_by or ("best_fit" if self.intake.required_hours else "longest_life")
