"""Checks the parts of a request other than its duty, gathering the problems for one error."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import get_args

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.makers import chosen_makers, unknown_maker
from plainbearing.domain.answers import Detail, RankBy
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import InvalidInputError, Problem
from plainbearing.domain.formatting import unknown
from plainbearing.domain.part import FORMS, PART_QUANTITIES, Part, part_problems
from plainbearing.domain.validation import MAX_LIST, text_problems, under
from plainbearing.selection import Filter

MAX_RESULTS = 1000
_DETAILS = get_args(Detail)


class Arguments:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self.problems: list[Problem] = []
        self.notes: list[str] = []

    def complain(self, field: str, message: str) -> None:
        self.problems.append(Problem(field, message))

    def raise_problems(self) -> None:
        if self.problems:
            raise InvalidInputError(self.problems)

    def among(self, field: str, word: object, words: Collection[str]) -> None:
        if word not in words:
            self.complain(field, unknown("word", word, words))

    def detail(self, detail: Detail) -> None:
        self.among("detail", detail, _DETAILS)

    def rank_by(self, rank_by: RankBy | None) -> None:
        if rank_by == "lowest_price" and not self._catalog.has_prices:
            self.complain("rank_by", "lowest_price needs a site pack with prices")
        elif rank_by is not None:
            self.among("rank_by", rank_by, get_args(RankBy))

    def limit(self, limit: int) -> None:
        if not isinstance(limit, int) or not 1 <= limit <= MAX_RESULTS:
            self.complain("limit", f"must be from 1 to {MAX_RESULTS:,}, not {limit}")

    def material(self, field: str, name: str) -> str:
        if (material := self._catalog.material_id(name)) is None:
            self.complain(field, self._catalog.unknown_material(name) if name else "is required")
        return material or ""

    def filter(
        self,
        materials: Iterable[str],
        forms: Iterable[str],
        stock_only: bool,
        makers: Iterable[str],
    ) -> Filter:
        """A material that is named is found, whoever makes it."""
        names, forms = self._listed("filter", materials), self._listed("filter", forms)
        chosen = {self.material(f"filter.materials[{i}]", name) for i, name in enumerate(names)}
        for index, form in enumerate(forms):
            self.among(f"filter.forms[{index}]", form, FORMS)
        of_makers = self.materials_of("filter.makers", makers)
        wanted = [each for each in self._catalog.materials if each in chosen] or of_makers
        return Filter(wanted, forms or FORMS, stock_only, is_by_maker=not chosen)

    def materials_of(self, field: str, makers: Iterable[str]) -> list[str]:
        """Those of the makers named or, with none, of the site's choice."""
        catalog = self._catalog
        if not (names := self._listed(field, makers)):
            return catalog.settings.usual_materials
        strays, chosen = chosen_makers(names, catalog.makers)
        for stray in strays:
            self.complain(f"{field}[{names.index(stray)}]", unknown_maker(stray, catalog.makers))
        return [name for name, material in catalog.materials.items() if material.maker in chosen]

    def _listed(self, field: str, given: Iterable[str]) -> list[str]:
        items = [given] if isinstance(given, str) else list(given)
        if len(items) > MAX_LIST:
            self.complain(field, f"has a list of more than {MAX_LIST} entries, which is the limit")
        return items[:MAX_LIST]

    def place(self, duty: Duty) -> None:
        """A search needs to know where the part goes."""
        if duty.pad_width_mm is not None and duty.pad_length_mm is None:
            self.complain("duty.pad_length_mm", "is required with pad_width_mm")
        elif duty.shaft_diameter_mm is None and duty.pad_length_mm is None:
            self.complain(
                "duty.shaft_diameter_mm",
                "is required; for a slide pad, give pad_length_mm and pad_width_mm instead",
            )

    def text(self, field: str, text: str | None) -> None:
        self.problems += text_problems(field, text)
        if not text or (isinstance(text, str) and not text.strip()):
            self.complain(field, "is required")

    def part(self, number: str) -> Part:
        part, notes = self._catalog.finder.find(number)
        self.notes += notes
        return part

    def pad(self, duty: Duty, part: Part) -> None:
        if part.form == "plate" and part.supply == "stock" and duty.pad_length_mm is None:
            self.complain(
                "duty.pad_length_mm",
                f"is required with pad_width_mm: the pad to cut from {part.part_number}",
            )

    def custom_part(self, part: Part) -> Part:
        material = self.material("custom_part.material", part.material)
        self.problems += text_problems("custom_part.part_number", part.part_number)
        self.problems += text_problems("custom_part.doubt", part.doubt)
        if (
            part.form == "flanged_bush"
            and part.flange_thickness_mm is None
            and not any(part_problems(replace(part, form="bush")))
        ):
            part = replace(part, flange_thickness_mm=part.facts["wall_mm"])  # type: ignore[arg-type]
            self.notes.append("flange_thickness_mm is not given, so the wall's thickness is used.")
        problems = list(part_problems(part))
        if material and part.form in FORMS:
            known = self._catalog.materials[material]
            if part.form not in known.forms:
                problems.append(Problem("form", f"{material} comes as {', '.join(known.forms)}"))
            elif (
                known.family == "fiber" and part.outside_diameter_mm is None and part.form == "bush"
            ):
                problems.append(
                    Problem(
                        "outside_diameter_mm",
                        "is required for a fiber bush, whose wall sets its ratings",
                    )
                )
            elif part.form == "flanged_bush" and part.flange_diameter_mm is None:
                problems.append(Problem("flange_diameter_mm", "is required for a flanged bush"))
        self.problems += under("custom_part", problems)
        sizes = (
            {}
            if problems
            else {n: float(v) for n in PART_QUANTITIES if (v := getattr(part, n)) is not None}
        )
        number = part.part_number or f"custom {material}"
        return replace(part, part_number=number, material=material, supply="made_to_order", **sizes)  # type: ignore[arg-type]
