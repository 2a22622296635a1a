"""Builds the catalog from packs. A later pack's entry takes the place of an earlier one's."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.lengths import Size
from plainbearing.catalog.listing import Listing
from plainbearing.catalog.makers import chosen_makers, unknown_maker
from plainbearing.catalog.number_checks import undefined_names
from plainbearing.catalog.number_schema import KindSpec
from plainbearing.catalog.prices import OFFER, PriceLists, is_price_row
from plainbearing.catalog.relations import relation_problems
from plainbearing.catalog.rows import LEFT_HAND_NUMBER, CatalogRow, CatalogTable, tables_in
from plainbearing.catalog.schema import CatalogFile, CatalogSettings, MaterialSpec
from plainbearing.catalog.size_headings import SizeHeadings
from plainbearing.compat.newer_materials import (
    newer_materials,
    newer_properties,
    without_newer_relations,
)
from plainbearing.compat.renaming import Renaming
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import (
    FORMS_ON_REQUEST,
    PART_QUANTITIES,
    SUPPLIES,
    Material,
    Part,
    Property,
    part_problems,
)
from plainbearing.domain.units import MM_PER_INCH
from plainbearing.domain.validation import number_problems
from plainbearing.formats.packs import Pack
from plainbearing.formats.schema import validated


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
    def __init__(self, packs: Sequence[Pack], renaming: Renaming, problems: list[Problem]) -> None:
        self._renaming = renaming
        self._problems = problems
        self._written_at: dict[str, str] = {}
        self._settings = self._read_settings(packs)
        # Those that are offered only on request come last, whatever their files are called.
        specs = sorted(
            self._settings.materials.items(),
            key=lambda item: set(item[1].forms) <= set(FORMS_ON_REQUEST),
        )
        self._materials = {name: self._material(name, spec) for name, spec in specs}
        self._material_ids = {key_of(name): name for name in self._materials}
        self._listings: dict[str, Listing] = {}
        self._sizes: dict[tuple[str, str], Size] = {}
        self._series: set[str] = set()
        self.price_rows: list[CatalogRow] = []
        self._notices: list[str] = []
        self._currencies: set[str] = set()

    def catalog(self) -> Catalog:
        order = self._settings.made_to_order
        washers = order.washers.materials if order.washers else []
        named = {*order.bushes, *order.special_bushes, *washers, *order.pads}
        for name in named - self._materials.keys():
            self._report("made_to_order", unknown("material", name, self._materials))
        for name, message in undefined_names(self._settings, self._series):
            self._report(name, message)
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
        yield from relation_problems(part, self._row_checks[part.material])

    def _read_settings(self, packs: Sequence[Pack]) -> CatalogSettings:
        merged: dict[str, Any] = {}
        builtin: dict[str, Any] = {}
        of_site: set[str] = set()  # the sections and materials that a site pack writes
        for pack in packs:
            for written in pack.documents("catalog/", self._problems):
                document = self._renaming.of(written, from_site=bool(pack.folder))
                file = validated(CatalogFile, document, self._problems)
                for section in file.model_fields_set if file else ():
                    value = getattr(file, section)
                    self._written_at[section] = document.where(section)
                    if pack.folder:
                        of_site |= {section, *(value if section == "materials" else ())}
                    if isinstance(value, dict):
                        self._written_at |= {name: document.where(section, name) for name in value}
                        value = merged.get(section, {}) | value
                    if value is not None:
                        merged[section] = value
            builtin = builtin or merged.copy()
        merged["site_materials"] = [name for name in merged.get("materials", ()) if name in of_site]
        merged["usual_materials"] = self._usual_materials(merged, of_site)
        merged["newer_materials"] = newer_materials(builtin.get("materials", ()), of_site)
        if not merged.keys() >= CatalogSettings.model_fields.keys() - {
            "better_shaft",
            "offer_lists",
            "size_headings",
            "days_in",
        }:
            raise BadFileError(
                self._problems or [Problem("catalog", "the built-in files are incomplete")]
            )
        for name in of_site & merged["materials"].keys():
            if ours := builtin["materials"].get(name):
                theirs = merged["materials"][name]
                properties = newer_properties(ours.properties) | theirs.properties
                # A pack that is older than these forms must not shut out their built-in rows.
                newer = [f for f in ours.forms if f in FORMS_ON_REQUEST and f not in theirs.forms]
                update = {"properties": properties, "forms": [*theirs.forms, *newer]}
                merged["materials"][name] = theirs.model_copy(update=update)
        settings = CatalogSettings.model_construct(**merged)
        self._row_checks = _row_checks(settings, builtin)
        return settings

    def _usual_materials(self, merged: dict[str, Any], of_site: set[str]) -> list[str]:
        """A site's own materials are among them, unless it names the makers itself."""
        makers = {name: spec.maker for name, spec in merged.get("materials", {}).items()}
        unknown_names, chosen = chosen_makers(merged.get("makers", ()), makers.values())
        for missing_name in unknown_names:
            self._report("makers", unknown_maker(missing_name, makers.values()))
        own = () if "makers" in of_site else of_site
        return [name for name, maker in makers.items() if maker in chosen or name in own]

    def _material(self, name: str, spec: MaterialSpec) -> Material:
        known, books = self._settings.properties, self._settings.handbooks
        if spec.book not in books:
            self._report(name, unknown("handbook", spec.book, books))
        for missing_name in spec.properties.keys() - known.keys():
            self._report(name, unknown("property", missing_name, known))
        handbook = books.get(spec.book, spec.book)
        words = spec.model_dump(include={"maker", "family", "book", "liner", "backing", "lead"})
        kinds = self._settings.kinds
        if spec.kind and spec.kind not in kinds:
            self._report(name, unknown("kind", spec.kind, kinds))
        words |= {
            "guide": spec.guide or spec.family,
            "material_kind": spec.kind or _kind_of(spec, kinds),
            "needs_lubricant": spec.needs_lubricant,
            "tolerates": tuple(spec.tolerates),
        }
        chart = {f"chart_{topic}": float(mark) for topic, mark in spec.chart.items()}
        return Material(
            id=name,
            maker=spec.maker,
            family=spec.family,
            description=spec.description,
            source=f"{handbook}, {spec.sections}",
            forms=spec.forms,
            properties=[
                Property(n, v, known[n].unit) for n, v in spec.properties.items() if n in known
            ],
            chart=spec.chart,
            facts={"material": name, "handbook": handbook, **words, **spec.properties, **chart},
        )

    def _report(self, entry: str, message: str) -> None:
        self._problems.append(Problem(self._written_at[entry], message))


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


def _row_checks(settings: CatalogSettings, builtin: dict[str, Any]) -> dict[str, CatalogSettings]:
    """Return what each material's rows are held to. Only newer ones meet the newer relations."""
    relations = without_newer_relations(settings.row_relations, builtin["row_relations"])
    older = settings.model_copy(update={"row_relations": relations})
    newer = settings.model_copy(update={name: builtin[name] for name in ("relations", "iso286")})
    return {
        name: newer if name in settings.newer_materials else older for name in settings.materials
    }


def _kind_of(material: MaterialSpec, kinds: Mapping[str, KindSpec]) -> str:
    """Return the first kind that has the material's liner, its backing and one of its forms."""
    for name, kind in kinds.items():
        has_backing = not kind.backings or material.backing in kind.backings
        if material.liner in kind.liners and has_backing and set(material.forms) & set(kind.forms):
            return name
    return "none"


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
