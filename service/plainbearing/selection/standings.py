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

_NONE_LISTED = Step(
    "fit.no-part",
    "reject",
    "No part that can take this load and movement is listed in this size.",
    "The catalog",
).having(topic="fit")


class Search(NamedTuple):
    """The parts that were judged for one duty and one filter."""

    intake: Intake
    shortlist: Shortlist
    screened: Mapping[str, Screened]  # each material that has a candidate
    ranked: list[Assessment]  # none is rejected
    ranks: list[Rank]  # of each of those
    misses: Mapping[str, list[Assessment]]  # by material

    @property
    def is_dead_end(self) -> bool:
        """Whether no part passes."""
        return not (self.ranked and self.ranked[0].passes)

    def reasons(self) -> list[str]:
        """Return why nothing fits: a sentence for each material that has a part of this size."""
        reasons = []
        for material in self._nearest_first():
            message = self._ruling_out(material)[0].message
            names_a_part = bool(self.misses[material])
            reasons.append(message if names_a_part else f"{material}: {message}")
        return reasons or [self._none_listed().message]

    def ruled_out_by(self) -> list[Step]:
        """Return the steps behind `reasons`: all that reject a material, or its nearest part."""
        steps = [step for name in self._nearest_first() for step in self._ruling_out(name)]
        return list(dict.fromkeys(steps)) or [self._none_listed()]

    def rejected_by_rule(self) -> dict[str, int]:
        """Return how many sizes each rule rejected, the rule with the most first."""
        rules: list[str] = []
        for material in self._materials_in_size():
            for miss in self.misses[material]:
                rules += miss.rules_at(REJECTED)
            screened = self.screened[material]
            if screened.severity == REJECTED:
                rules += [*screened.rules_at(REJECTED)] * len(self.shortlist.ladders[material])
        return dict(sorted(Counter(rules).items(), key=lambda item: (-item[1], item[0])))

    def materials(self) -> Iterator[MaterialResult]:
        """Yield the verdict on each material, in the order of their best parts."""
        best: dict[str, Assessment] = {}
        for assessment in self.ranked:
            best.setdefault(assessment.part.material, assessment)
        for material, assessment in best.items():
            steps = steps_of(assessment, assessment.severity) if assessment.severity else []
            number = assessment.part.part_number
            yield MaterialResult(material, assessment.verdict, number, life_of(assessment), steps)
        ladders = self.shortlist.ladders
        for material in sorted(ladders, key=lambda material: not ladders[material]):
            if material not in best:
                yield MaterialResult(material, "rejected", steps=self._ruling_out(material))

    def notes(self, has_sets: bool) -> Iterator[Remark]:
        """Yield what a reader should know in order to compare the parts."""
        intake = self.intake
        if (self.ranked or has_sets) and intake.cycles_per_hour and not intake.required_hours:
            message = (
                "No life is required, so a verdict speaks of the limits alone: read the life too."
            )
            yield Remark("no-life-required", message)
        materials = intake.rulebook.catalog.materials
        rated = {
            assessment.part.material
            for assessment in self.ranked
            if assessment.life and assessment.life.state == "rated"
        }
        makers = sorted({materials[material].maker for material in rated})
        if len(makers) > 1:
            yield Remark(
                "methods-differ",
                f"The methods of {and_list(makers)} differ, and each life "
                "is by its own maker's: lives of different makers are not like for like.",
            )

    def _materials_in_size(self) -> list[str]:
        return [material for material, ladders in self.shortlist.ladders.items() if ladders]

    def _nearest_first(self) -> list[str]:
        """Return the materials that have a part of this size, the nearest to passing first.

        A material that was rejected before any of its parts was tried comes last.
        """
        missed = [material for material, misses in self.misses.items() if misses]
        missed.sort(key=lambda material: min(map(distance, self.misses[material])))
        return list(dict.fromkeys([*missed, *self._materials_in_size()]))

    def _none_listed(self) -> Step:
        """Return the step for a search with no candidate. It names the makers of a missing form."""
        wanted = self.shortlist.wanted
        makers = {
            name: material.maker
            for name, material in self.intake.rulebook.catalog.materials.items()
            if name not in wanted.excluded and not set(material.forms).isdisjoint(wanted.forms)
        }
        if not (wanted.is_by_maker and makers and makers.keys().isdisjoint(wanted.materials)):
            return _NONE_LISTED
        others = and_list(sorted(set(makers.values())))
        message = f"None of the makers asked for has this form of part; allow parts by {others}."
        return _NONE_LISTED._replace(message=message)

    def _ruling_out(self, material: str) -> list[Step]:
        """Return the steps that reject a material. If its parts fail, the first names one."""
        if misses := self.misses[material]:
            nearest = min(misses, key=distance) if len(misses) > 1 else misses[0]
            first, *others = steps_of(nearest, REJECTED)
            return [first._replace(message=f"{nearest.part.part_number}: {first.message}"), *others]
        if not self.shortlist.ladders[material]:
            return [_NONE_LISTED._replace(message=self._why_no_part(material))]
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
        part = "stock part" if wanted.stock_only else "part"
        place = " or ".join(places)
        if wanted.quoter and wanted.quoter.has_demands:
            return f"No part of {material} for {place} is on offer as the filter demands."
        if wanted.named:
            return f"The filter names no part of {material} for this load and {place}."
        return f"No {part} of {material} that can take this load is listed for {place}."


def standings(
    intake: Intake,
    listed: Shortlist,
    screened: Mapping[str, Screened],
    judged: Iterable[Assessment],
    rank_by: RankBy,
) -> Search:
    """Rank the judged parts that are not rejected, and group the others by material."""
    standing: dict[str, Assessment] = {}  # a cut length that is a stock part stands once
    misses: dict[str, list[Assessment]] = {material: [] for material in listed.ladders}
    for assessment in judged:
        if assessment.severity == REJECTED:
            misses[assessment.part.material].append(assessment)
        else:
            standing[assessment.part.part_number] = assessment
    ranks = sorted(map(rank_key(rank_by), standing.values()))
    ranked = [standing[rank.part_number] for rank in ranks]
    return Search(intake, listed, screened, ranked, ranks, misses)
