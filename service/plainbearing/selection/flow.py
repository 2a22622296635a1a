"""Takes one duty through the stages."""

from collections.abc import Callable, Iterable

from plainbearing.domain.allowance import checkpoint
from plainbearing.domain.answers import RankBy
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import Problem
from plainbearing.domain.part import Part
from plainbearing.domain.result import REJECTED, Step
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection.candidates import Filter, Ladder, Shortlist, members, misfits, shortlist
from plainbearing.selection.intake import Intake
from plainbearing.selection.joint import steps_beside, with_steps
from plainbearing.selection.judge import Assessment, judge
from plainbearing.selection.rank import (
    Rank,
    beats_any_of_that_fit,
    best_possible,
    distance,
    outlives,
    rank_key,
)
from plainbearing.selection.rate import Run, rate
from plainbearing.selection.screen import Screened, screen
from plainbearing.selection.standings import Search

_PARTS_BETWEEN_CHECKPOINTS = 8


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
        key = rank_key(rank_by)
        ladders = listed.ladders.shortest_first
        if is_in_order := best_only and rank_by == "best_fit":
            ladders = listed.ladders.best_fit_first
        if is_a_race := best_only and rank_by == "longest_life":
            ladders = listed.ladders.longest_first  # the likely winner of each material
        standing: dict[str, Assessment] = {}  # a cut length that is a stock part stands once
        misses: dict[str, list[Assessment]] = {material: [] for material in listed.ladders}
        best, ranks = None, []
        for ladder in ladders:
            if best and is_in_order and beats_any_of_that_fit(best, ladder):
                break
            part = ladder[0]
            screened = self._screened.get(part.material) or self.screen(part.material)
            if screened.severity == REJECTED:
                continue
            if best and screened.severity and best < best_possible(ladder, screened, rank_by):
                continue
            if len(ladder) == 1:
                runs = self._rate(part, screened)
                if best and is_a_race and outlives(best, runs):
                    continue
                assessment = judge(part, screened, runs)
            elif rank_by == "longest_life":
                assessment = self._longest_lived(ladder, key)
            else:
                assessment = self._shortest(ladder, key)
            if assessment.severity == REJECTED:
                misses[part.material].append(assessment)
            elif assessment.part.part_number not in standing:
                ranks.append(rank := key(assessment))
                standing[rank.part_number] = assessment
                if best_only:
                    best = min(best or rank, rank)
        if is_a_race:
            misses = {material: own[::-1] for material, own in misses.items()}
        ranks.sort()
        ranked = [standing[rank.part_number] for rank in ranks]
        return Search(self.intake, listed, self._screened, ranked, ranks, misses)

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
        if not self.work % _PARTS_BETWEEN_CHECKPOINTS:
            checkpoint()
        return rate(part, screened)

    def beside(self, washer: Assessment, bush: Part) -> Assessment:
        """The washer, judged as that bush's partner. Bushes that it finds alike share one."""
        number = washer.part.part_number
        sizes = bush.inside_diameter_mm, bush.outside_diameter_mm, bush.length_mm
        if (judged := self._beside_sizes.get((number, sizes))) is None:
            steps = steps_beside(washer, *sizes)
            judged = self._with_steps.get((number, steps)) or with_steps(washer, steps)
            self._beside_sizes[number, sizes] = self._with_steps[number, steps] = judged
        return judged

    def _shortest(self, ladder: Ladder, key: Callable[[Assessment], Rank]) -> Assessment:
        """The shortest that serves or, failing that, the nearest to serving."""
        tried = []
        for part in ladder:
            tried.append(assessment := self.assess(part))
            if assessment.is_large_enough:
                return assessment
        return _best_of(tried, key)

    def _longest_lived(self, ladder: Ladder, key: Callable[[Assessment], Rank]) -> Assessment:
        """Length adds life, unless a rule objects to it or there is no life to add to."""
        longest = self.assess(ladder[-1])
        if longest.life and longest.life.state == "rated" and longest.has_no_fault_of_its_own:
            return longest
        tried = [longest]
        for part in ladder[:-1]:
            tried.append(assessment := self.assess(part))
            is_rated = any(each.life and each.life.state == "rated" for each in tried)
            if assessment.has_no_fault_of_its_own and not is_rated:
                break
        return _best_of(tried, key)


def _best_of(tried: list[Assessment], key: Callable[[Assessment], Rank]) -> Assessment:
    standing = [each for each in tried if each.severity < REJECTED]
    return min(standing, key=key) if standing else min(tried, key=distance)
