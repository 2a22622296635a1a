"""Builds the catalog from packs. A later pack's entry takes the place of an earlier one's."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import PurePosixPath
from typing import Any

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.lengths import Size
from plainbearing.catalog.makers import chosen_makers, unknown_maker
from plainbearing.catalog.number_checks import stray_names
from plainbearing.catalog.prices import OFFER, PriceLists
from plainbearing.catalog.relations import relation_problems
from plainbearing.catalog.rows import CatalogRow, read_rows
from plainbearing.catalog.schema import CatalogFile, CatalogSettings, MaterialSpec
from plainbearing.compat.newer_materials import newer_materials, row_checks, with_newer_properties
from plainbearing.compat.renaming import Renaming
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.errors import BadFileError, NotFoundError, Problem
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import (
    PART_QUANTITIES,
    SUPPLIES,
    Material,
    Part,
    Property,
    part_problems,
)
from plainbearing.domain.validation import number_problems
from plainbearing.formats.digest import Digest
from plainbearing.formats.packs import CSV_SUFFIXES, Pack
from plainbearing.formats.schema import validated

_HINTS_GIVEN = 20  # each takes a search of the whole catalog


def load_catalog(
    packs: Sequence[Pack], renaming: Renaming, digest: Digest, problems: list[Problem]
) -> Catalog:
    """What is wrong goes into `problems`, and is left out."""
    catalog, own_digest, found = _load(
        tuple(own for pack in packs if (own := pack.only("catalog/")).files), renaming
    )
    digest.add(own_digest)
    problems.extend(found)
    return catalog


@lru_cache(maxsize=1)  # most reloads change rules alone
def _load(packs: tuple[Pack, ...], renaming: Renaming) -> tuple[Catalog, str, list[Problem]]:
    digest = Digest()
    problems: list[Problem] = []
    loader = _Loader(packs, renaming, digest, problems)
    for pack in packs:
        loader.read_tables(pack)
    return loader.catalog(), str(digest), problems


class _Loader:
    def __init__(
        self, packs: Sequence[Pack], renaming: Renaming, digest: Digest, problems: list[Problem]
    ) -> None:
        self._renaming = renaming
        self._digest = digest
        self._problems = problems
        self._written_at: dict[str, str] = {}
        self._settings = self._read_settings(packs)
        self._materials = {
            name: self._material(name, spec) for name, spec in self._settings.materials.items()
        }
        self._material_ids = {key_of(name): name for name in self._materials}
        self._parts: dict[str, Part] = {}
        self._sizes: dict[tuple[str, str], Size] = {}
        self._offers: dict[str, dict[str, Any]] = {}
        self._series: set[str] = set()
        self._offer_rows: list[CatalogRow] = []

    def catalog(self) -> Catalog:
        order = self._settings.made_to_order
        washers = order.washers.materials if order.washers else []
        named = {*order.bushes, *order.special_bushes, *washers, *order.pads}
        for name in named - self._materials.keys():
            self._complain("made_to_order", unknown("material", name, self._materials))
        for name, complaint in stray_names(self._settings, self._series):
            self._complain(name, complaint)
        parts, sizes = list(self._parts.values()), list(self._sizes.values())
        listed = Catalog(self._settings, self._materials, parts, sizes, {})
        for where, values in self._offer_rows:
            if part := listed.finder.part(number := values["part_number"]):
                offer = self._offers.setdefault(key_of(part.part_number), {})
                offer.update({name: values[name] for name in OFFER if name in values})
            else:
                self._problems.append(Problem(where, self._not_found(listed, number)))
        return (
            Catalog(self._settings, self._materials, parts, sizes, self._offers)
            if self._offers
            else listed
        )

    def _not_found(self, catalog: Catalog, number: str) -> str:
        try:
            if len(self._problems) < _HINTS_GIVEN:
                catalog.find(number)
        except NotFoundError as error:
            return str(error)
        return f"part_number: {quoted(number)} is not in the catalog"

    def read_tables(self, pack: Pack) -> None:
        seen: dict[tuple[str, ...], str] = {}
        prices = PriceLists(self._settings.price_lists)
        renamed = dict(self._renaming.words)
        for path, content in pack.files.items():
            if not path.lower().endswith(CSV_SUFFIXES):
                continue
            self._series.add(series := PurePosixPath(path).stem)
            try:
                for row in read_rows(content, pack.name_of(path), self._problems, prices):
                    checkpoint()
                    self._digest.add([series, row.values])
                    if not pack.folder and row.values.get("material") in renamed:
                        row.values["material"] = renamed[row.values["material"]]
                    found = self._read_row(row, series, seen)
                    self._problems.extend(Problem(row.where, str(problem)) for problem in found)
            except BadFileError as error:
                self._problems.extend(error.problems)

    def _read_row(
        self, row: CatalogRow, series: str, seen: dict[tuple[str, ...], str]
    ) -> Iterable[Problem]:
        values = row.values
        if not (name := values.get("part_number") or values.get("size")):
            return [Problem("part_number", "is required")]
        kind = (
            series
            if "size" in values
            else "offer"
            if values.keys() <= {"part_number", *OFFER}
            else "part"
        )
        # A price list and a stock list may each name the same part.
        identity = (kind, key_of(name), *(n for n in OFFER if kind == "offer" and n in values))
        if (first := seen.setdefault(identity, row.where)) != row.where:
            return [Problem("", f"{quoted(name)} is listed already, at {first}")]
        if "size" in values:
            return self._add_sizes(values, series)
        if kind == "part":
            return self._add_part(values, series)
        self._offer_rows.append(row)
        return number_problems(Part(**values), PART_QUANTITIES)

    def _add_part(self, values: dict[str, Any], series: str) -> list[Problem]:
        material = self._material_ids.get(key_of(values.get("material", "")))
        if material is None:
            return [
                Problem(
                    "material", unknown("material", values.get("material", ""), self._materials)
                )
            ]
        settled = {"supply": values.get("supply", "stock"), "material": material, "series": series}
        part = Part(**values | settled)
        if problems := list(self._part_problems(part)):
            return problems
        self._parts[key_of(part.part_number)] = part
        return []

    def _add_sizes(self, values: dict[str, Any], series: str) -> Iterator[Problem]:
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
                self._digest.add(written.data)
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
        merged["newer_materials"] = newer_materials(builtin, of_site)
        if not merged.keys() >= CatalogSettings.model_fields.keys() - {"better_shaft"}:
            raise BadFileError(
                self._problems or [Problem("catalog", "the built-in files are incomplete")]
            )
        for name in of_site & merged["materials"].keys():
            ours = builtin["materials"].get(name)
            merged["materials"][name] = with_newer_properties(merged["materials"][name], ours)
        settings = CatalogSettings.model_construct(**merged)
        self._row_checks = row_checks(settings, builtin)
        return settings

    def _usual_materials(self, merged: dict[str, Any], of_site: set[str]) -> list[str]:
        """A site's own materials are among them, unless it names the makers itself."""
        makers = {name: spec.maker for name, spec in merged.get("materials", {}).items()}
        strays, chosen = chosen_makers(merged.get("makers", ()), makers.values())
        for stray in strays:
            self._complain("makers", unknown_maker(stray, makers.values()))
        own = () if "makers" in of_site else of_site
        return [name for name, maker in makers.items() if maker in chosen or name in own]

    def _material(self, name: str, spec: MaterialSpec) -> Material:
        known, books = self._settings.properties, self._settings.handbooks
        if spec.book not in books:
            self._complain(name, unknown("handbook", spec.book, books))
        for stray in spec.properties.keys() - known.keys():
            self._complain(name, unknown("property", stray, known))
        handbook = books.get(spec.book, spec.book)
        words = spec.model_dump(include={"maker", "family", "book", "liner", "backing", "lead"})
        words["guide"] = spec.guide or spec.family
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

    def _complain(self, entry: str, message: str) -> None:
        self._problems.append(Problem(self._written_at[entry], message))
