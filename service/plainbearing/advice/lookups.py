"""The questions that the catalog answers alone, with no duty."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from plainbearing.advice.arguments import Arguments
from plainbearing.advice.filters import FilterFields, read_filter
from plainbearing.domain.answers import (
    Detail,
)
from plainbearing.domain.identification import Identification
from plainbearing.domain.order import Offer, Order
from plainbearing.domain.part import Form, Material, Part
from plainbearing.domain.units import Units
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import own_sizes

if TYPE_CHECKING:
    from plainbearing.offers.book import Offers


class Lookups:
    """Looks up the parts and the materials of one rulebook. `Adviser` describes the arguments."""

    def __init__(self, rulebook: Rulebook, offers: "Offers | None" = None) -> None:
        self._rulebook, self._offers = rulebook, offers

    @property
    def digest(self) -> str:
        """The fingerprint of the rules and the catalog. Equal digests give equal answers."""
        return self._rulebook.digest

    def get_part(self, part_number: str, *, order: Order | None = None) -> Part:
        """Look up a SKU, or a part number as people type it. Raises NotFoundError, with hints.

        >>> selector.get_part("4030 du").outside_diameter_mm
        44.0
        """
        return self._check_text("part_number", part_number, order).part(part_number)

    def get_offer(self, part_number: str, *, order: Order | None = None) -> Offer | None:
        """Return a part's offer for an order of one piece to a joint, or None if it has none.

        >>> selector.get_offer("4030DU", order=Order(quantity=50)) is None
        True
        """
        arguments = self._check_text("part_number", part_number, order)
        return arguments.quoter.offer(arguments.part(part_number))

    def identify(self, text: str, *, order: Order | None = None) -> Identification:
        """Read any maker's number, or a bare size, and find the parts of that size.

        >>> selector.identify("PAP 2020 P10").readings[0].sizes
        (20.0, 23.0, 20.0)
        """
        arguments = self._check_text("text", text, order)
        found = self._rulebook.finder.identify(arguments.number(text), self.digest)
        return found._replace(notes=[*arguments.notes, *found.notes]) if arguments.notes else found

    def list_parts(
        self,
        *,
        materials: Iterable[str] = (),
        forms: Iterable[Form] = (),
        stock_only: bool = False,
        makers: Iterable[str] = (),
        part_numbers: Iterable[str] = (),
        exclude_materials: Iterable[str] = (),
        offered_only: bool = False,
        max_lead_time_days: float | None = None,
        shank: str = "",
        thread: str = "",
        hand: str = "",
        shaft_diameter_mm: float | None = None,
        max_shaft_diameter_mm: float | None = None,
        order: Order | None = None,
    ) -> list[Part]:
        """Return the stock parts, then the sizes that are made to length, with "xx" for the length.

        >>> parts = selector.list_parts(materials=["DU"], forms=["bush"], shaft_diameter_mm=40)
        >>> [part.part_number for part in parts][:2]
        ['4020DU', '4030DU']
        """
        arguments, catalog = self._arguments(order=order), self._rulebook.catalog
        given = FilterFields(
            materials,
            forms,
            stock_only,
            makers,
            part_numbers,
            exclude_materials,
            offered_only,
            max_lead_time_days,
            shank,
            thread,
            hand,
        )
        wanted = read_filter(arguments, given)
        shafts = arguments.shaft_range(shaft_diameter_mm, max_shaft_diameter_mm)
        arguments.raise_problems()
        parts = catalog.parts_for(*shafts) if shafts else catalog.parts
        sizes = catalog.sizes_for(*shafts) if shafts else catalog.sizes
        listed = [*parts, *(size.listed for size in sizes)]
        if wanted.picks_parts:
            listed += own_sizes(wanted, shafts, catalog)
        return [part for part in listed if wanted.allows(part, catalog)]

    def list_materials(self) -> list[Material]:
        """Return every maker's materials, with their limits.

        >>> selector.list_materials()[0].id
        'DU'
        """
        return list(self._rulebook.catalog.materials.values())

    def _arguments(
        self, detail: Detail = "full", units: Units = "metric", order: Order | None = None
    ) -> Arguments:
        return Arguments(self._rulebook, self._offers, detail, units, order)

    def _check_text(self, field: str, text: str, order: Order | None = None) -> Arguments:
        arguments = self._arguments(order=order)
        arguments.text(field, text)
        arguments.raise_problems()
        return arguments
