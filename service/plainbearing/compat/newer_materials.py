"""Keeps a pack of format 1 and the materials built in since from refusing each other."""

from collections.abc import Collection, Mapping
from typing import Any

from plainbearing.catalog.schema import CatalogSettings, MaterialSpec
from plainbearing.compat.first_release import first_release

Sections = Mapping[str, Any]  # of the built-in catalog, before any pack


def newer_materials(builtin: Sections, of_site: Collection[str]) -> set[str]:
    return {*builtin.get("materials", ())} - {*first_release().materials, *of_site}


def row_checks(settings: CatalogSettings, builtin: Sections) -> dict[str, CatalogSettings]:
    """What the rows of each material are held to. Only newer ones meet the newer relations."""
    relations = {
        name: relation
        for name, relation in settings.row_relations.items()
        if name in first_release().row_relations
        or relation is not builtin["row_relations"].get(name)
    }
    older = settings.model_copy(update={"row_relations": relations})
    newer = settings.model_copy(update={name: builtin[name] for name in ("relations", "iso286")})
    return {
        name: newer if name in settings.newer_materials else older for name in settings.materials
    }


def with_newer_properties(spec: MaterialSpec, builtin: MaterialSpec | None) -> MaterialSpec:
    """A pack that restates a material cannot have given what newer rules read."""
    inherited = {
        name: value
        for name, value in (builtin.properties if builtin else {}).items()
        if name not in first_release().names
    }
    return spec.model_copy(update={"properties": inherited | spec.properties})
