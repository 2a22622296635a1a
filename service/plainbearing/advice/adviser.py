"""Every question, from its arguments to its answer."""

from collections.abc import Iterable
from dataclasses import replace

from plainbearing.advice.arguments import MAX_RESULTS, Arguments
from plainbearing.advice.headroom import headroom
from plainbearing.advice.narrowing.narrow import narrow
from plainbearing.advice.sets.bills import (
    explain_choice,
    materials_of,
    named_set,
    names_a_set,
    problems_of,
    sets_of,
)
from plainbearing.advice.sets.search import Judged, find_sets, judge
from plainbearing.advice.sizing import SIZED_FORMS, size
from plainbearing.advice.substitutes.find import substitutes
from plainbearing.advice.suggestions.suggest import suggest
from plainbearing.domain.answers import (
    Detail,
    Evaluation,
    Narrowing,
    RankBy,
    Screening,
    Selection,
    Sizing,
    Substitutes,
)
from plainbearing.domain.duty import QUANTITIES, Duty
from plainbearing.domain.identification import Identification
from plainbearing.domain.part import Form, Material, Part
from plainbearing.domain.result import SEVERITY
from plainbearing.domain.validation import out_of_range
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Filter, Flow, Search, results_of


class Adviser:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook

    @property
    def digest(self) -> str:
        return self._rulebook.digest

    def select(
        self,
        duty: Duty,
        *,
        materials: Iterable[str] = (),
        forms: Iterable[Form] = (),
        stock_only: bool = False,
        makers: Iterable[str] = (),
        rank_by: RankBy | None = None,
        limit: int = 10,
        detail: Detail = "full",
        skip_suggestions: bool = False,
    ) -> Selection:
        """Ranks the materials and the parts for a duty."""
        arguments = self._arguments(detail)
        arguments.limit(limit)
        wanted = arguments.filter(materials, forms, stock_only, makers)
        flow, search = self._search(duty, arguments, wanted, rank_by)
        sets = find_sets(flow, wanted, rank_by, limit)
        is_dead_end = search.is_dead_end and not sets.serves
        parts = results_of(search.ranked[:limit], detail)
        bills = sets_of(sets.ranked, detail) if sets.ranked else ()
        selection = Selection(
            parts,
            materials_of(search, sets),
            search.rejected_by_rule(),
            [*search.notes(bool(sets.ranked)), *sets.notes, *flow.intake.notes],
            suggest(flow, search, wanted, sets) if is_dead_end and not skip_suggestions else [],
            self.digest,
        )
        if bills:
            selection.sets, selection.set_leads = bills, sets.lead(search)
        return selection

    def evaluate(
        self,
        duty: Duty,
        part_number: str | None = None,
        *,
        custom_part: Part | None = None,
        detail: Detail = "full",
        with_headroom: bool = False,
    ) -> Evaluation:
        """Judges one part, from the catalog or of your own sizes, or a set by its number."""
        arguments = self._arguments(detail)
        judged, flow = self._assess(duty, arguments, part_number, custom_part)
        result, whole = explain_choice(judged, detail)
        found, remarks = headroom(flow, judged) if with_headroom else ((), [])
        notes = arguments.notes + remarks + flow.intake.notes
        return Evaluation(result, notes, self.digest).having(set=whole, headroom=found)

    def screen(
        self,
        duty: Duty,
        part_number: str | None = None,
        *,
        custom_part: Part | None = None,
        materials: Iterable[str] = (),
        forms: Iterable[Form] = (),
        stock_only: bool = False,
        makers: Iterable[str] = (),
        rank_by: RankBy | None = None,
        detail: Detail = "problems",
    ) -> Screening:
        """One row of a batch: checks the part, or chooses the best, and says no more than that."""
        arguments = self._arguments(detail)
        if part_number or custom_part:
            best, flow = self._assess(duty, arguments, part_number, custom_part)
        else:
            wanted = arguments.filter(materials, forms, stock_only, makers)
            flow, search = self._search(duty, arguments, wanted, rank_by, best_only=True)
            sets = find_sets(flow, wanted, rank_by, None)
            if not (search.ranked or sets.ranked):
                reasons = [*search.reasons(), *sets.notes]
                return Screening("rejected", None, reasons, flow.intake.notes, self.digest)
            best = sets.ranked[0] if sets.lead(search) else search.ranked[:1]
        result, whole = explain_choice(best, detail, with_installation=detail == "full")
        steps = result.trail if detail == "problems" else problems_of(best)
        reasons = [step.message for step in sorted(steps, key=lambda step: -SEVERITY[step.outcome])]
        notes = arguments.notes + flow.intake.notes
        return Screening(result.verdict, result, reasons, notes, self.digest).having(set=whole)

    def narrow(
        self,
        duty: Duty,
        *,
        materials: Iterable[str] = (),
        forms: Iterable[Form] = (),
        stock_only: bool = False,
        makers: Iterable[str] = (),
    ) -> Narrowing:
        """Says what any part of a duty rules out, and what each further choice would leave."""
        arguments = self._arguments()
        wanted = arguments.filter(materials, forms, stock_only, makers)
        return narrow(duty, wanted, self._rulebook, arguments.problems)

    def size(
        self, duty: Duty, material: str, form: Form = "bush", *, detail: Detail = "full"
    ) -> Sizing:
        """Finds the least bush, thrust washer or pad that serves, to the next millimetre."""
        arguments = self._arguments(detail)
        material = arguments.material("material", material)
        offered = self._rulebook.catalog.materials[material].forms if material else SIZED_FORMS
        if form not in (sized := [each for each in SIZED_FORMS if each in offered]):
            arguments.complain(
                "form",
                f"{material or 'a part'} can be sized as: "
                f"{', '.join(sized) or 'nothing; use Select'}",
            )
        needed = "pad_width_mm" if form == "plate" else "shaft_diameter_mm"
        if getattr(duty, needed) is None:
            arguments.complain(f"duty.{needed}", f"is required to size a {form}")
        if duty.pad_length_mm is not None and form == "plate":
            arguments.notes.append("pad_length_mm is not used: it is what is being sized.")
            duty = replace(duty, pad_length_mm=None)
        sizing = size(self._flow(duty, arguments), material, form, detail)
        return sizing._replace(notes=[*sizing.notes, *arguments.notes])

    def find_substitutes(
        self,
        part_number: str,
        *,
        lead_free: bool = False,
        duty: Duty | None = None,
        makers: Iterable[str] = (),
        detail: Detail = "full",
        limit: int = MAX_RESULTS,
    ) -> Substitutes:
        """Finds the parts that fit the same shaft, housing bore and length."""
        self._check_text("part_number", part_number)
        original = self._rulebook.catalog.finder.original(part_number)
        arguments, flow = self._arguments(detail), None
        arguments.limit(limit)
        materials = arguments.materials_of("makers", makers)
        if duty is not None:
            if lead_free:
                duty = replace(duty, lead_free=True)
            arguments.pad(duty, original.seat)
            flow, lead_free = self._flow(duty, arguments), duty.lead_free
        arguments.raise_problems()
        return substitutes(original, materials, lead_free, flow, self._rulebook, detail, limit)

    def get_part(self, part_number: str) -> Part:
        """Looks up a part number, as people type it."""
        self._check_text("part_number", part_number)
        return self._rulebook.catalog.find(part_number)

    def identify(self, text: str) -> Identification:
        """Reads any maker's number, or a bare size, and finds the parts of that size."""
        self._check_text("text", text)
        return Identification(*self._rulebook.catalog.finder.identify(text), self.digest)

    def list_parts(
        self,
        *,
        materials: Iterable[str] = (),
        forms: Iterable[Form] = (),
        stock_only: bool = False,
        makers: Iterable[str] = (),
        shaft_diameter_mm: float | None = None,
        max_shaft_diameter_mm: float | None = None,
    ) -> list[Part]:
        """Stock numbers, then the sizes that are made to length, with "xx" for the length."""
        arguments, catalog = self._arguments(), self._rulebook.catalog
        wanted = arguments.filter(materials, forms, stock_only, makers)
        shafts = {
            "shaft_diameter_mm": shaft_diameter_mm,
            "max_shaft_diameter_mm": max_shaft_diameter_mm,
        }
        for name, value in shafts.items():
            if value is not None and (complaint := out_of_range(value, QUANTITIES[name])):
                arguments.complain(name, complaint)
        least, most = shaft_diameter_mm or 0, max_shaft_diameter_mm or shaft_diameter_mm
        if not arguments.problems and most and most < least:
            arguments.complain("max_shaft_diameter_mm", "must not be below shaft_diameter_mm")
        arguments.raise_problems()
        parts, sizes = (
            (catalog.parts_for(least, most), catalog.sizes_for(least, most))
            if most
            else (catalog.parts, catalog.sizes)
        )
        return [
            part
            for part in (*parts, *(each.listed for each in sizes))
            if wanted.allows(part, catalog)
        ]

    def list_materials(self) -> list[Material]:
        return list(self._rulebook.catalog.materials.values())

    def _arguments(self, detail: Detail = "full") -> Arguments:
        arguments = Arguments(self._rulebook.catalog)
        arguments.detail(detail)
        return arguments

    def _check_text(self, field: str, text: str) -> None:
        arguments = self._arguments()
        arguments.text(field, text)
        arguments.raise_problems()

    def _flow(self, duty: Duty, arguments: Arguments) -> Flow:
        return Flow(duty, self._rulebook, arguments.problems)

    def _search(
        self,
        duty: Duty,
        arguments: Arguments,
        wanted: Filter,
        rank_by: RankBy | None,
        best_only: bool = False,
    ) -> tuple[Flow, Search]:
        arguments.rank_by(rank_by)
        arguments.place(duty)
        flow = self._flow(duty, arguments)
        return flow, flow.search(wanted, rank_by, best_only)

    def _assess(
        self, duty: Duty, arguments: Arguments, part_number: str | None, custom_part: Part | None
    ) -> tuple[Judged, Flow]:
        if custom_part is None:
            arguments.text("part_number", part_number)
        elif part_number:
            arguments.complain("part_number", "give either this or custom_part, not both")
        else:
            custom_part = arguments.custom_part(custom_part)
        flow = self._flow(duty, arguments)
        if part_number and names_a_set(part_number, flow):
            return judge(flow, named_set(part_number, flow, arguments)), flow
        part = custom_part or arguments.part(part_number or "")
        arguments.pad(duty, part)
        arguments.raise_problems()
        return judge(flow, (part,)), flow
