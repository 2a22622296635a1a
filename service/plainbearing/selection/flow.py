"""Takes one duty through the stages."""

from collections.abc import Iterable

from plainbearing.domain.answers import RankBy
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import Problem
from plainbearing.domain.part import Part
from plainbearing.domain.result import REJECTED
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection.candidates import Filter, Ladder, misfits, shortlist
from plainbearing.selection.intake import Intake
from plainbearing.selection.judge import Assessment, judge
from plainbearing.selection.rank import best_possible_fit, distance, rank_key
from plainbearing.selection.rate import rate
from plainbearing.selection.screen import Screened, screen
from plainbearing.selection.standings import Search


class Flow:
    def __init__(self, duty: Duty, rulebook: Rulebook, problems: Iterable[Problem] = ()) -> None:
        """Raises one error for the duty's problems and those of the rest of the request."""
        self.duty, self.rulebook = duty, rulebook
        self.intake = Intake(duty, rulebook, problems)
        self.work = 0  # materials screened and parts assessed, for searches that have a budget
        self._screened: dict[str, Screened] = {}

    def search(self, wanted: Filter, rank_by: RankBy | None, best_only: bool = False) -> Search:
        """With `best_only`, passes over what could not come first even if all went well for it."""
        listed = shortlist(self.intake, wanted)
        rank_by = rank_by or ("best_fit" if self.intake.required_hours else "longest_life")
        key, by_fit = rank_key(rank_by), rank_by == "best_fit"
        ladders = [ladder for own in listed.ladders.values() for ladder in own]
        if best_only and by_fit:
            ladders.sort(key=best_possible_fit)
        standing: dict[str, Assessment] = {}  # by number: a cut length can be a stock part
        misses: dict[str, list[Assessment]] = {material: [] for material in listed.ladders}
        best = None
        for ladder in ladders:
            floor = self.screen(ladder[0].material).severity
            if floor == REJECTED:
                continue
            if best and (
                floor > best[0] or (by_fit and (floor, best_possible_fit(ladder)) > best[:2])
            ):
                continue
            assessment = self._climb(ladder)
            if assessment.severity == REJECTED:
                misses[assessment.part.material].append(assessment)
                continue
            standing[assessment.part.part_number] = assessment
            if best_only:
                best = min(filter(None, [best, key(assessment)]))
        ranked = sorted(standing.values(), key=key)
        return Search(self.intake, listed, self._screened, ranked, misses)

    def screen(self, material: str) -> Screened:
        if (screened := self._screened.get(material)) is None:
            self.work += 1
            screened = self._screened[material] = screen(self.intake, material)
        return screened

    def assess(self, part: Part) -> Assessment:
        """For a part that is known to fit."""
        self.work += 1
        screened = self.screen(part.material)
        return judge(part, screened, rate(part, screened))

    def assess_any(self, part: Part) -> Assessment:
        self.work += 1
        screened = self.screen(part.material)
        return judge(part, screened, rate(part, screened), misfits(part, self.intake))

    def _climb(self, ladder: Ladder) -> Assessment:
        """The shortest that serves or, failing that, the nearest to serving."""
        tried = []
        for part in ladder:
            tried.append(assessment := self.assess(part))
            if assessment.is_large_enough:
                return assessment
        return min(tried, key=distance) if len(tried) > 1 else assessment
