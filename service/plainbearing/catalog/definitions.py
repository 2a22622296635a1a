"""Reads the YAML files under catalog/: the materials, and the settings that all rows share."""

from collections.abc import Mapping, Sequence
from typing import Any

from plainbearing.catalog.makers import chosen_makers, unknown_maker
from plainbearing.catalog.number_schema import KindSpec
from plainbearing.catalog.schema import CatalogFile, CatalogSettings, MaterialSpec
from plainbearing.compat.newer_materials import (
    newer_materials,
    newer_properties,
    without_newer_relations,
)
from plainbearing.compat.renaming import Renaming
from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.domain.formatting import unknown
from plainbearing.domain.part import (
    FORMS_ON_REQUEST,
    Material,
    Property,
)
from plainbearing.formats.packs import Pack
from plainbearing.formats.schema import validated

# An archived rulebook may be older than these.
_OPTIONAL_SECTIONS = {
    "better_shaft",
    "largest_suggested_change",
    "offer_lists",
    "size_headings",
    "days_in",
}


class Definitions:
    """What the packs define. An entry that is wrong is reported in `problems`."""

    def __init__(self, packs: Sequence[Pack], renaming: Renaming, problems: list[Problem]) -> None:
        self._renaming = renaming
        self._problems = problems
        self._written_at: dict[str, str] = {}
        self.row_checks: dict[str, CatalogSettings] = {}  # what each material's rows are held to
        self.settings = self._merge(packs)
        # Those that are offered only on request come last, whatever their files are called.
        specs = sorted(
            self.settings.materials.items(),
            key=lambda item: set(item[1].forms) <= set(FORMS_ON_REQUEST),
        )
        self.materials = {name: self._material(name, spec) for name, spec in specs}

    def _merge(self, packs: Sequence[Pack]) -> CatalogSettings:
        """Return the packs' files laid over each other. Raises BadFileError if one is missing."""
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
        if not merged.keys() >= CatalogSettings.model_fields.keys() - _OPTIONAL_SECTIONS:
            raise BadFileError(
                self._problems or [Problem("catalog", "the built-in files are incomplete")]
            )
        for name in of_site & merged["materials"].keys():
            if ours := builtin["materials"].get(name):
                theirs = merged["materials"][name]
                properties = newer_properties(ours.properties) | theirs.properties
                # A pack that is older than these forms must not shut out their built-in rows.
                newer = [
                    form
                    for form in ours.forms
                    if form in FORMS_ON_REQUEST and form not in theirs.forms
                ]
                update = {"properties": properties, "forms": [*theirs.forms, *newer]}
                merged["materials"][name] = theirs.model_copy(update=update)
        settings = CatalogSettings.model_construct(**merged)
        self.row_checks = _row_checks(settings, builtin)
        return settings

    def _usual_materials(self, merged: dict[str, Any], of_site: set[str]) -> list[str]:
        """Return the materials that are offered where a request names no maker.

        A site's own materials are among them, unless it names the makers itself.
        """
        makers = {name: spec.maker for name, spec in merged.get("materials", {}).items()}
        unknown_names, chosen = chosen_makers(merged.get("makers", ()), makers.values())
        for missing_name in unknown_names:
            self.report("makers", unknown_maker(missing_name, makers.values()))
        own = () if "makers" in of_site else of_site
        return [name for name, maker in makers.items() if maker in chosen or name in own]

    def _material(self, name: str, spec: MaterialSpec) -> Material:
        known, books = self.settings.properties, self.settings.handbooks
        if spec.book not in books:
            self.report(name, unknown("handbook", spec.book, books))
        for missing_name in spec.properties.keys() - known.keys():
            self.report(name, unknown("property", missing_name, known))
        handbook = books.get(spec.book, spec.book)
        words = spec.model_dump(include={"maker", "family", "book", "liner", "backing", "lead"})
        kinds = self.settings.kinds
        if spec.kind and spec.kind not in kinds:
            self.report(name, unknown("kind", spec.kind, kinds))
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
                Property(key, value, known[key].unit)
                for key, value in spec.properties.items()
                if key in known
            ],
            chart=spec.chart,
            facts={"material": name, "handbook": handbook, **words, **spec.properties, **chart},
        )

    def report(self, entry: str, message: str) -> None:
        """Report a problem at the place where a section, or an entry of one, was last written."""
        self._problems.append(Problem(self._written_at[entry], message))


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
