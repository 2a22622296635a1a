"""What a search found, and how that reads for each material."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from plainbearing.domain.answers import MaterialResult, RankBy
from plainbearing.domain.band import Band
from plainbearing.domain.formatting import and_list
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REJECTED, Step
from plainbearing.domain.units import dimensions, measure
from plainbearing.selection.candidates import Shortlist, shaft_range
from plainbearing.selection.explain import life_of, screening_steps, steps_of
from plainbearing.selection.intake import Intake
from plainbearing.selection.judge import Assessment
from plainbearing.selection.rank import Rank, distance, rank_key
from plainbearing.selection.screen import Screened


class Search(NamedTuple):
    intake: Intake
    shortlist: Shortlist
    screened: Mapping[str, Screened]  # each material that has a candidate
    ranked: list[Assessment]  # none is rejected
    ranks: list[Rank]  # of each of those
    misses: Mapping[str, list[Assessment]]  # by material

    @property
    def is_dead_end(self) -> bool:
        return not (self.ranked and self.ranked[0].passes)

    def reasons(self) -> list[str]:
        """Why nothing fits: what rules out each material that has a part of the right size."""
        reasons = [
            step.message if self.misses[material] else f"{material}: {step.message}"
            for material, ladders in self.shortlist.ladders.items()
            for step in (self._ruling_out(material)[:1] if ladders else [])
        ]
        return reasons or ["No part that can take this load and movement is listed in this size."]

    def rejected_by_rule(self) -> dict[str, int]:
        rules: list[str] = []
        for material, ladders in self.shortlist.ladders.items():
            for miss in self.misses[material]:
                rules += miss.rules_at(REJECTED)
            if ladders and (screened := self.screened[material]).severity == REJECTED:
                rules += [*screened.rules_at(REJECTED)] * len(ladders)
        return dict(sorted(Counter(rules).items(), key=lambda item: (-item[1], item[0])))

    def materials(self) -> Iterator[MaterialResult]:
        best: dict[str, Assessment] = {}
        for assessment in self.ranked:
            best.setdefault(assessment.part.material, assessment)
        for material, each in best.items():
            steps = steps_of(each, each.severity) if each.severity else []
            number = each.part.part_number
            yield MaterialResult(material, each.verdict, number, life_of(each), steps)
        ladders = self.shortlist.ladders
        for material in sorted(ladders, key=lambda material: not ladders[material]):
            if material not in best:
                yield MaterialResult(material, "rejected", steps=self._ruling_out(material))

    def notes(self, has_sets: bool) -> Iterator[Remark]:
        intake = self.intake
        if (self.ranked or has_sets) and intake.cycles_per_hour and not intake.required_hours:
            message = (
                "No life is required, so a verdict speaks of the limits alone: read the life too."
            )
            yield Remark("no-life-required", message)
        materials = intake.rulebook.catalog.materials
        rated = {e.part.material for e in self.ranked if e.life and e.life.state == "rated"}
        if len(makers := sorted({materials[material].maker for material in rated})) > 1:
            yield Remark(
                "methods-differ",
                f"The methods of {and_list(makers)} differ, and each life "
                "is by its own maker's: lives of different makers are not like for like.",
            )

    def _ruling_out(self, material: str) -> list[Step]:
        if misses := self.misses[material]:
            nearest = min(misses, key=distance) if len(misses) > 1 else misses[0]
            first, *others = steps_of(nearest, REJECTED)
            return [first._replace(message=f"{nearest.part.part_number}: {first.message}"), *others]
        if not self.shortlist.ladders[material]:
            return [Step("fit.no-part", "reject", self._why_no_part(material), "The catalog")]
        return screening_steps(self.screened[material], REJECTED)

    def _why_no_part(self, material: str) -> str:
        duty, forms = self.intake.duty, self.intake.rulebook.catalog.materials[material].forms
        wanted = self.shortlist.wanted
        if set(forms).isdisjoint(wanted.forms):
            which = (
                "cannot take this load and movement"
                if set(forms).isdisjoint(self.shortlist.able_forms)
                else "the filter leaves out"
            )
            return f"{material} comes as {', '.join(forms).replace('_', ' ')}, which {which}."
        places = []
        if shafts := shaft_range(duty):
            places.append(f"a shaft of {measure(Band(*shafts), 'mm')}")
        if duty.pad_length_mm and duty.pad_width_mm:
            places.append(f"a pad of {dimensions([duty.pad_length_mm, duty.pad_width_mm])}")
        return (
            f"No {'stock ' * wanted.stock_only}part of {material} that can take this load is "
            f"listed for {' or '.join(places)}."
        )


def standings(
    intake: Intake,
    listed: Shortlist,
    screened: Mapping[str, Screened],
    judged: Iterable[Assessment],
    rank_by: RankBy,
) -> Search:
    standing: dict[str, Assessment] = {}  # a cut length that is a stock part stands once
    misses: dict[str, list[Assessment]] = {material: [] for material in listed.ladders}
    for each in judged:
        if each.severity == REJECTED:
            misses[each.part.material].append(each)
        else:
            standing[each.part.part_number] = each
    ranks = sorted(map(rank_key(rank_by), standing.values()))
    ranked = [standing[rank.part_number] for rank in ranks]
    return Search(intake, listed, screened, ranked, ranks, misses)
