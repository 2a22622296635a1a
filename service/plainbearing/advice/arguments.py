"""Checks a request's arguments other than its duty, and collects the problems for one error."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any, get_args

from plainbearing.catalog.makers import chosen_makers, unknown_maker
from plainbearing.domain.answers import Detail, RankBy
from plainbearing.domain.duty import QUANTITIES, Duty
from plainbearing.domain.errors import InvalidInputError, Problem
from plainbearing.domain.formatting import and_list, quoted, unknown
from plainbearing.domain.order import Order, order_problems
from plainbearing.domain.part import (
    FORMS,
    HANDS,
    PART_FLAGS,
    PART_QUANTITIES,
    SHANKS,
    USUAL_FORMS,
    Part,
    part_problems,
    thread_key,
)
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import Result
from plainbearing.domain.units import Units
from plainbearing.domain.validation import MAX_LIST, out_of_range, text_problems, under
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Filter, Flow, Quoter

if TYPE_CHECKING:
    from plainbearing.offers.book import Offers

MAX_RESULTS = 1000


class Arguments:
    """Each method checks one argument. What is wrong waits in `problems` for `raise_problems`."""

    def __init__(
        self,
        rulebook: Rulebook,
        offers: "Offers | None" = None,
        detail: Detail = "full",
        units: Units = "metric",
        order: Order | None = None,
    ) -> None:
        self.rulebook, self.detail, self.units = rulebook, detail, units
        self._catalog, self._finder = rulebook.catalog, rulebook.finder
        self.problems: list[Problem] = []
        self.notes: list[Remark] = []
        self.quoter = Quoter(self._catalog, offers)
        self._order(order)
        self._among("detail", detail, get_args(Detail))
        self._among("units", units, get_args(Units))

    def report(self, field: str, message: str) -> None:
        self.problems.append(Problem(field, message))

    def raise_problems(self) -> None:
        if self.problems:
            raise InvalidInputError(self.problems)

    def flow(self, duty: Duty) -> Flow:
        """Return a duty's flow. Raises InvalidInputError for the duty and the arguments at once."""
        return Flow(duty, self.rulebook, self.problems)

    def unpriced(self, results: Iterable[Result]) -> list[Remark]:
        """Return a note for each result that the site offers, but not at a price for this order."""
        return self.quoter.remarks([result.part for result in results])

    def _order(self, order: Order | None) -> None:
        """Check the order, and quote for it from here on."""
        if order is None:
            return
        if not isinstance(order, Order):
            self.report("order", "must be an Order")
        elif problems := list(under("order", order_problems(order))):
            self.problems += problems
        else:
            customer, currency = (order.customer or "").strip(), (order.currency or "").strip()
            self.quoter.order = replace(order, customer=customer, currency=currency.upper())

    def rank_by(self, rank_by: RankBy | None) -> None:
        """Check that the results can be ranked in this way."""
        if rank_by == "lowest_price":
            self._prices_compare()
        elif rank_by is not None:
            self._among("rank_by", rank_by, get_args(RankBy))

    def limit(self, limit: int) -> None:
        if not isinstance(limit, int) or not 1 <= limit <= MAX_RESULTS:
            self.report("limit", f"must be from 1 to {MAX_RESULTS:,}, not {limit}")

    def material(self, field: str, name: str) -> str:
        """Return the id of a material, however its name is spelled, or "" if there is none."""
        if (material := self._catalog.material_id(name)) is None:
            self.report(field, self._catalog.unknown_material(name) if name else "is required")
        return material or ""

    def filter(
        self,
        materials: Iterable[str],
        forms: Iterable[str],
        stock_only: bool,
        makers: Iterable[str],
        shank: str = "",
        thread: str = "",
        hand: str = "",
    ) -> Filter:
        """Return what may be offered. A material that is named is found, whoever makes it."""
        names, forms = self.listed("filter", materials), self.listed("filter", forms)
        chosen = {self.material(f"filter.materials[{i}]", name) for i, name in enumerate(names)}
        for index, form in enumerate(forms):
            self._among(f"filter.forms[{index}]", form, FORMS)
        of_makers = self.materials_of("filter.makers", makers)
        wanted = [material for material in self._catalog.materials if material in chosen]
        if shank or thread or hand:
            forms = forms or ["rod_end"]
            self._rod_end(forms, shank, thread, hand)
        allowed = tuple(forms or USUAL_FORMS)
        return Filter(
            tuple(wanted or self._without_unasked(of_makers, allowed)),
            allowed,
            bool(stock_only),
            is_by_maker=not chosen,
            shank=shank or "",
            thread=thread_key(str(thread or "")),
            hand=hand or "right",
        )

    def _without_unasked(self, materials: list[str], forms: Collection[str]) -> list[str]:
        """Leave out the materials that come only in forms that are offered on request.

        If those are all that there is, they stay, so that the answer says why none is offered.
        """
        shown = {*USUAL_FORMS, *forms}
        known = self._catalog.materials
        return [name for name in materials if shown.intersection(known[name].forms)] or materials

    def _rod_end(self, forms: Collection[str], shank: str, thread: str, hand: str) -> None:
        """Check the fields of a filter that choose among rod ends."""
        if "rod_end" not in forms:
            self.report("filter.forms", "must include rod_end with a shank, a thread or a hand")
        if shank:
            self._among("filter.shank", shank, SHANKS)
        if hand:
            self._among("filter.hand", hand, HANDS)
        if problems := list(text_problems("filter.thread", thread)):
            self.problems += problems
        elif thread and thread_key(thread) not in map(thread_key, self._catalog.threads):
            self.report("filter.thread", _unlisted_thread(thread, self._catalog.threads))

    def materials_of(self, field: str, makers: Iterable[str]) -> list[str]:
        """Return the materials of the makers named or, with none, of the site's usual makers."""
        catalog = self._catalog
        if not (names := self.listed(field, makers)):
            return catalog.settings.usual_materials
        unknown_names, chosen = chosen_makers(names, catalog.makers)
        for name in unknown_names:
            self.report(f"{field}[{names.index(name)}]", unknown_maker(name, catalog.makers))
        return [name for name, material in catalog.materials.items() if material.maker in chosen]

    def shaft_range(self, least: float | None, most: float | None) -> tuple[float, float] | None:
        """Return the range of shafts to list parts for, in mm, or None for all of them."""
        for name, value in (("shaft_diameter_mm", least), ("max_shaft_diameter_mm", most)):
            if value is not None and (error := out_of_range(value, QUANTITIES[name])):
                self.report(name, error)
        least, most = least or 0, most or least
        if not self.problems and most and most < least:
            self.report("max_shaft_diameter_mm", "must not be below shaft_diameter_mm")
        return (least, most) if most else None

    def place(self, duty: Duty) -> None:
        """Check that the duty says where the part goes, which a search needs to know."""
        if duty.pad_width_mm is not None and duty.pad_length_mm is None:
            self.report("duty.pad_length_mm", "is required with pad_width_mm")
        elif duty.shaft_diameter_mm is None and duty.pad_length_mm is None:
            self.report(
                "duty.shaft_diameter_mm",
                "is required; for a slide pad, give pad_length_mm and pad_width_mm instead",
            )

    def text(self, field: str, text: str | None) -> None:
        """Check a text that is required."""
        self.problems += text_problems(field, text)
        if not text or (isinstance(text, str) and not text.strip()):
            self.report(field, "is required")

    def part(self, number: str) -> Part:
        """Return the part that a number names, and note how it was read. Raises NotFoundError."""
        part, notes = self._finder.find(self.number(number))
        self.notes += notes
        return part

    def number(self, text: str) -> str:
        """Return the part number that a SKU stands for, with a note, or else the text itself."""
        number = self.quoter.part_number_of(text)
        if number and number != text:
            self.notes.append(Remark("sku", f"{quoted(text)} is the SKU of {number}."))
        return number or text

    def pad(self, duty: Duty, part: Part) -> None:
        """Check that a stock plate comes with the size of the pad to cut from it."""
        if part.form == "plate" and part.supply == "stock" and duty.pad_length_mm is None:
            self.report(
                "duty.pad_length_mm",
                f"is required with pad_width_mm: the pad to cut from {part.part_number}",
            )

    def custom_part(self, part: Part) -> Part:
        """Return a caller's own part, with a number and its material's id, as made to order."""
        material = self.material("custom_part.material", part.material)
        self.problems += text_problems("custom_part.part_number", part.part_number)
        for name in ("doubt", "thread", "dimension_series"):
            self.problems += text_problems(f"custom_part.{name}", getattr(part, name))
        lacks_flange_thickness = part.form == "flanged_bush" and part.flange_thickness_mm is None
        if lacks_flange_thickness and not any(part_problems(replace(part, form="bush"))):
            part = replace(part, flange_thickness_mm=part.facts["wall_mm"])
            message = "flange_thickness_mm is not given, so the wall's thickness is used."
            self.notes.append(Remark("flange-as-wall", message))
        problems = [*part_problems(part), *self._material_problems(part, material)]
        self.problems += under("custom_part", problems)
        fields: dict[str, Any] = {name: bool(getattr(part, name)) for name in PART_FLAGS}
        for name in () if problems else PART_QUANTITIES:
            if (value := getattr(part, name)) is not None:
                fields[name] = float(value) + 0.0  # never an int or -0.0: steps are cached by value
        number = part.part_number or f"custom {material}"
        return replace(
            part, part_number=number, material=material, supply="made_to_order", **fields
        )

    def _material_problems(self, part: Part, material: str) -> Iterator[Problem]:
        if not material or part.form not in FORMS:
            return
        known = self._catalog.materials[material]
        if part.form not in known.forms:
            yield Problem("form", f"{material} comes as {', '.join(known.forms)}")
        elif known.family == "fiber" and part.outside_diameter_mm is None and part.form == "bush":
            reason = "is required for a fiber bush, whose wall sets its ratings"
            yield Problem("outside_diameter_mm", reason)
        elif part.form == "flanged_bush" and part.flange_diameter_mm is None:
            yield Problem("flange_diameter_mm", "is required for a flanged bush")

    def _prices_compare(self) -> None:
        """Check that there are prices to rank by, all in one currency."""
        quoter = self.quoter
        if not (quoter.offers or self._catalog.has_prices):
            self.report("rank_by", "lowest_price needs a site pack with prices, or offers")
        elif len(quoter.currencies) > 1:
            names = and_list(sorted(quoter.currencies))
            self.report("order.currency", f"is required for lowest_price: prices are in {names}")
        elif not quoter.currencies:
            which = f" in {quoter.order.currency}" if quoter.order.currency else ""
            self.report("rank_by", f"lowest_price needs prices, and this order has none{which}")

    def _among(self, field: str, word: object, words: Collection[str]) -> None:
        if word not in words:
            self.report(field, unknown("word", word, words))

    def listed(self, field: str, given: Iterable[str], most: int = MAX_LIST) -> list[str]:
        """Return a list of at most `most` entries. One text counts as a list of one."""
        items = [given] if isinstance(given, str) else list(given)
        if len(items) > most:
            self.report(field, f"has a list of more than {most} entries, which is the limit")
        return items[:most]


def _unlisted_thread(thread: str, listed: Collection[str]) -> str:
    """Return why a thread is refused, with the listed ones of its diameter if there are any."""
    diameter = thread_key(thread).partition("X")[0]
    alike = [other for other in listed if thread_key(other).partition("X")[0] == diameter]
    if not alike:
        return unknown("thread", thread, listed)
    return (
        f"no rod end has the thread {quoted(thread)}; in that diameter there is {', '.join(alike)} "
        "(a coarse thread is written without its pitch, and a left-hand one with hand: left)"
    )
