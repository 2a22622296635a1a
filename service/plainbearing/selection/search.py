"""Judges every candidate for a duty, and ranks the parts and the materials."""

from collections import Counter
from collections.abc import Iterator

from plainbearing.domain.answers import MaterialResult, RankBy
from plainbearing.domain.errors import Problem, TooLargeError
from plainbearing.domain.result import Step
from plainbearing.domain.text import figure
from plainbearing.selection.candidates import Filter, Ladder, candidates, forms_for, shaft_range
from plainbearing.selection.explain import Explainer
from plainbearing.selection.judge import CAUTION, REJECTED, Assessment, Judge, distance
from plainbearing.selection.rank import fit, rank_key

MAX_CANDIDATES_TIMES_CASES = 25_000


class Search:
    def __init__(
        self, judge: Judge, wanted: Filter, rank_by: RankBy | None, best_only: bool
    ) -> None:
        self.judge = judge
        intake = judge.intake
        self._forms = forms_for([case.facts for case in intake.cases])
        self.wanted = wanted._replace(forms=[form for form in self._forms if form in wanted.forms])
        self.ladders: dict[str, list[Ladder]] = {material: [] for material in wanted.materials}
        for ladder in candidates(intake.duty, self.wanted, judge.rulebook.catalog):
            self.ladders[ladder[0].material].append(ladder)
        self._check_size()
        self.misses: dict[str, list[Assessment]] = {material: [] for material in wanted.materials}
        rank_by = rank_by or ("best_fit" if intake.required_hours else "longest_life")
        self._key = rank_key(rank_by)
        self._standing: dict[str, Assessment] = {}  # by number: a cut length can be a stock part
        self._judge_all(best_only, by_fit=rank_by == "best_fit")
        self.ranked = sorted(self._standing.values(), key=self._key)

    def reasons(self, explainer: Explainer) -> list[str]:
        """Why nothing fits: what rules out each material that has a part of the right size."""
        reasons = [
            step.message if self.misses[material] else f"{material}: {step.message}"
            for material, ladders in self.ladders.items()
            for step in (self._ruling_out(material, explainer)[:1] if ladders else [])
        ]
        return reasons or ["No part that can take this load and movement is listed in this size."]

    def rejected_by_rule(self) -> dict[str, int]:
        counts: Counter[str] = Counter()
        for material, ladders in self.ladders.items():
            for miss in self.misses[material]:
                counts.update(miss.rules_at(REJECTED))
            if ladders and (screened := self.judge.screen(material)).severity == REJECTED:
                rules = {
                    speaker.id for speaker, outcome, _ in screened.entries() if outcome == "reject"
                }
                counts.update(dict.fromkeys(rules, len(ladders)))
        return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))

    def materials(self, explainer: Explainer) -> Iterator[MaterialResult]:
        best: dict[str, Assessment] = {}
        for assessment in self.ranked:
            best.setdefault(assessment.part.material, assessment)
        for material, each in best.items():
            yield MaterialResult(
                material,
                each.verdict,
                each.part.part_number,
                explainer.life(each),
                explainer.steps(each, max(each.severity, CAUTION)),
            )
        for material in sorted(self.ladders, key=lambda material: not self.ladders[material]):
            if material not in best:
                yield MaterialResult(
                    material, "rejected", steps=self._ruling_out(material, explainer)
                )

    def notes(self) -> Iterator[str]:
        intake = self.judge.intake
        cases = intake.cases
        if self.ranked and intake.cycles_per_hour and not intake.required_hours:
            yield "No life is required, so a verdict speaks of the limits alone: read the life too."
        if any(c.facts["radial_load_n"] for c in cases) and any(
            c.facts["axial_load_n"] for c in cases
        ):
            yield (
                "Only parts that carry both loads are listed. "
                "For a bush with a separate thrust washer, ask for each load on its own."
            )

    def _judge_all(self, best_only: bool, by_fit: bool) -> None:
        """With `best_only`, passes over what could not come first even if all went well for it."""
        ladders = [ladder for ladders in self.ladders.values() for ladder in ladders]
        if best_only and by_fit:
            ladders.sort(key=_best_possible_fit)
        best = None
        for ladder in ladders:
            floor = self.judge.screen(ladder[0].material).severity
            if floor == REJECTED:
                continue
            if best and (
                floor > best[0] or (by_fit and (floor, _best_possible_fit(ladder)) > best[:2])
            ):
                continue
            assessment = self.judge.climb(ladder)
            if assessment.severity == REJECTED:
                self.misses[assessment.part.material].append(assessment)
                continue
            self._standing[assessment.part.part_number] = assessment
            if best_only:
                best = min(filter(None, [best, self._key(assessment)]))

    def _ruling_out(self, material: str, explainer: Explainer) -> list[Step]:
        if misses := self.misses[material]:
            nearest = min(misses, key=distance)
            first, *others = explainer.steps(nearest, REJECTED)
            return [first._replace(message=f"{nearest.part.part_number}: {first.message}"), *others]
        if not self.ladders[material]:
            return [Step("fit.no-part", "reject", self._why_no_part(material), "The catalog")]
        return explainer.screening_steps(self.judge.screen(material), REJECTED)

    def _why_no_part(self, material: str) -> str:
        duty, forms = self.judge.intake.duty, self.judge.rulebook.catalog.materials[material].forms
        if not set(forms) & set(self.wanted.forms):
            which = (
                "the filter leaves out"
                if set(forms) & set(self._forms)
                else "cannot take this load and movement"
            )
            return f"{material} comes as {', '.join(forms).replace('_', ' ')}, which {which}."
        places = []
        if shafts := shaft_range(duty):
            places.append(f"a shaft of {' to '.join(dict.fromkeys(map(figure, shafts)))} mm")
        if duty.pad_length_mm and duty.pad_width_mm:
            places.append(f"a pad of {figure(duty.pad_length_mm)} × {figure(duty.pad_width_mm)} mm")
        stock = "stock " * self.wanted.stock_only
        return (
            f"No {stock}part of {material} that can take this load is listed for "
            f"{' or '.join(places)}."
        )

    def _check_size(self) -> None:
        parts = sum(len(ladder) for ladders in self.ladders.values() for ladder in ladders)
        if parts * (cases := len(self.judge.intake.cases)) > MAX_CANDIDATES_TIMES_CASES:
            message = (
                f"{parts:,} parts in {cases} load cases is past the limit of "
                f"{MAX_CANDIDATES_TIMES_CASES:,} "
                "evaluations; narrow the range of shafts, or filter"
            )
            raise TooLargeError([Problem("duty.max_shaft_diameter_mm", message)])


def _best_possible_fit(ladder: Ladder) -> tuple[int, float]:
    return min(map(fit, ladder))
