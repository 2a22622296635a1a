"""Builds the catalog from packs. A later pack's entry takes the place of an earlier one's."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.definitions import Definitions
from plainbearing.catalog.lengths import Size
from plainbearing.catalog.listing import Listing
from plainbearing.catalog.number_checks import undefined_names
from plainbearing.catalog.prices import OFFER, PriceLists, is_price_row
from plainbearing.catalog.relations import relation_problems
from plainbearing.catalog.rows import LEFT_HAND_NUMBER, CatalogRow, CatalogTable, tables_in
from plainbearing.catalog.schema import CatalogSettings
from plainbearing.catalog.size_headings import SizeHeadings
from plainbearing.compat.renaming import Renaming
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import (
    PART_QUANTITIES,
    SUPPLIES,
    Part,
    part_problems,
)
from plainbearing.domain.units import MM_PER_INCH
from plainbearing.domain.validation import number_problems
from plainbearing.formats.packs import Pack


def read_catalog(
    packs: Sequence[Pack], renaming: Renaming, check_builtin: bool, problems: list[Problem]
) -> tuple[Catalog, list[CatalogRow]]:
    """Return the catalog, and the rows of any price lists, whose numbers are yet to be looked up.

    An entry that is wrong is left out, and reported in `problems`. The figures of the built-in rows
    are checked only with `check_builtin`.
    """
    loader = _Loader(packs, renaming, problems)
    for pack in packs:
        loader.read_tables(pack, is_trusted=not (pack.folder or check_builtin))
    return loader.catalog(), loader.price_rows


class _Loader:
    """Collects the parts, the sizes and the prices that the packs' tables list."""

    def __init__(self, packs: Sequence[Pack], renaming: Renaming, problems: list[Problem]) -> None:
        self._renaming = renaming
        self._problems = problems
        self._definitions = Definitions(packs, renaming, problems)
        self._settings = self._definitions.settings
        self._materials = self._definitions.materials
        self._material_ids = {key_of(name): name for name in self._materials}
        self._listings: dict[str, Listing] = {}
        self._sizes: dict[tuple[str, str], Size] = {}
        self._series: set[str] = set()
        self.price_rows: list[CatalogRow] = []
        self._notices: list[str] = []
        self._currencies: set[str] = set()

    def catalog(self) -> Catalog:
        """Return what has been read, and report each name that is used but not defined."""
        order = self._settings.made_to_order
        washers = order.washers.materials if order.washers else []
        named = {*order.bushes, *order.special_bushes, *washers, *order.pads}
        for name in named - self._materials.keys():
            self._definitions.report("made_to_order", unknown("material", name, self._materials))
        for name, message in undefined_names(self._settings, self._series):
            self._definitions.report(name, message)
        currency = min(self._currencies) if len(self._currencies) == 1 else ""
        sizes = [*self._sizes.values()]
        return Catalog(
            self._settings, self._materials, self._listings, sizes, {}, currency, self._notices
        )

    def read_tables(self, pack: Pack, is_trusted: bool) -> None:
        """Add a pack's tables. The parts of a trusted pack are only listed, to be read later."""
        seen: dict[tuple[str, ...], str] = {}
        prices = PriceLists(self._settings.price_lists)
        sizes = SizeHeadings(self._settings.size_headings)
        renamed = {} if pack.folder else dict(self._renaming.words)
        for path, content in pack.tables().items():
            checkpoint()
            self._series.add(series := PurePosixPath(path).stem)
            try:
                tables = tables_in(content, pack.name_of(path), prices, sizes, not pack.folder)
            except BadFileError as error:
                self._problems.extend(error.problems)
                continue
            if is_trusted and "part_number" in tables[0].header:
                self._list_parts(tables[0], series, renamed)
                continue
            for row in (row for table in tables for row in table.rows(self._problems)):
                checkpoint()
                if row.values.get("material") in renamed:
                    row.values["material"] = renamed[row.values["material"]]
                for problem in self._add_row(row, series, seen, is_trusted):
                    self._problems.append(Problem(row.where, str(problem)))
        self._notices += _offer_columns_unread(prices, self._settings)
        if prices.currency:
            self._currencies.add(prices.currency)

    def _list_parts(self, table: CatalogTable, series: str, renamed: dict[str, str]) -> None:
        def read(cells: list[str], material: str, index: int) -> Part:
            return _parts_of(table.read(cells)[0], material, series)[index]

        for where, cells in table.body:
            row = dict(zip(table.header, cells, strict=False))
            material = renamed.get(row["material"], row["material"])
            if row["form"] not in (forms := self._materials[material].forms):  # a site restated it
                self._problems.append(
                    Problem(where, f"form: {material} comes as {', '.join(forms)}")
                )
            inches = round(float(row.get("inside_diameter_in") or 0) * MM_PER_INCH, 5)
            bore = float(row.get("inside_diameter_mm") or inches)
            numbers = filter(None, (row["part_number"], row.get(LEFT_HAND_NUMBER)))
            for index, number in enumerate(numbers):
                source = partial(read, cells, material, index)
                self._listings[key_of(number)] = Listing(
                    material, row["form"], bore, series, bool(row.get("corrections")), source
                )

    def _add_row(
        self, row: CatalogRow, series: str, seen: dict[tuple[str, ...], str], is_trusted: bool
    ) -> Iterable[Problem]:
        """Add a size, a part or a price. `seen` holds where the pack's earlier rows stand."""
        values = row.values
        if not (name := values.get("part_number") or values.get("size")):
            return [Problem("part_number", "is required")]
        if LEFT_HAND_NUMBER in values and values.get("form") != "rod_end":
            return [Problem(LEFT_HAND_NUMBER, "is only for a row of the form rod_end")]
        if "size" in values:
            kind: tuple[str, ...] = ("size", series)
        elif is_price_row(values):  # a price list and a stock list may each name the same part
            kind = ("price", *(column for column in OFFER if column in values))
        else:
            kind = ("part",)
        if (first := seen.setdefault((key_of(name), *kind), row.where)) != row.where:
            return [Problem("", f"{quoted(name)} is listed already, at {first}")]
        if "size" in values:
            return self._add_sizes(values, series, is_trusted)
        if kind == ("part",):
            return self._add_part(values, series)
        self.price_rows.append(row)
        return number_problems(Part(**values), PART_QUANTITIES)

    def _add_part(self, values: dict[str, Any], series: str) -> list[Problem]:
        written = values.get("material", "")
        material = self._material_ids.get(key_of(written))
        if material is None:
            return [Problem("material", unknown("material", written, self._materials))]
        parts = _parts_of(values, material, series)
        if problems := list(self._part_problems(parts[0])):
            return problems
        for part in parts:
            self._listings[key_of(part.part_number)] = Listing.of(part)
        return []

    def _add_sizes(
        self, values: dict[str, Any], series: str, is_trusted: bool
    ) -> Iterator[Problem]:
        lengths = self._settings.made_to_length.get(series)
        if lengths is None:
            yield Problem("size", f"needs an entry {quoted(series)} under made_to_length")
            return
        fields = {name: value for name, value in values.items() if name != "size"}
        for material, code in lengths.codes.items():
            if material not in self._materials:
                yield Problem("", unknown("material", material, self._materials))
                continue
            blank = replace(
                Part(**fields),
                material=material,
                form="bush",
                supply="made_to_length",
                series=series,
            )
            if not is_trusted:
                yield from self._part_problems(replace(blank, length_mm=lengths.longest_mm))
            number = lengths.order_code.replace("{code}", code).replace("{size}", values["size"])
            before, _, after = number.partition("{length}")
            self._sizes[before, after] = Size(
                blank,
                before,
                after,
                lengths.length_unit_mm,
                lengths.length_digits,
                lengths.ladder_step,
                lengths.longest_mm,
                lengths.tolerances,
            )

    def _part_problems(self, part: Part) -> Iterator[Problem]:
        if impossible := list(part_problems(part)):
            yield from impossible
            return
        if part.supply not in SUPPLIES:
            yield Problem("supply", unknown("word", part.supply, SUPPLIES))
        if part.form not in (forms := self._materials[part.material].forms):
            yield Problem("form", f"{part.material} comes as {', '.join(forms)}")
        yield from relation_problems(part, self._definitions.row_checks[part.material])


def _parts_of(values: dict[str, Any], material: str, series: str) -> list[Part]:
    """Return the part that a row lists, then its left-hand twin if the row names one."""
    fields: dict[str, Any] = {"supply": "stock", **values, "material": material}
    left_hand_number = fields.pop(LEFT_HAND_NUMBER, None)
    if "thread" in fields:
        fields.setdefault("hand", "right")
    part = Part(**fields, series=series)
    if not left_hand_number:
        return [part]
    return [part, replace(part, part_number=left_hand_number, hand="left")]


def _offer_columns_unread(prices: PriceLists, settings: CatalogSettings) -> list[str]:
    """Return a notice for each column of a pack's price lists that only a file of offers reads."""
    if not prices.unread:
        return []
    of_offers = PriceLists(settings.offer_lists)
    return [
        f"{where}: the column {quoted(heading)} is not read in a pack. To quote from it, give "
        "this file as --offers."
        for where, heading in prices.unread
        if of_offers.column_of(heading)
    ]
