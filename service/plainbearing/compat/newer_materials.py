"""Keeps a pack of format 1 and the materials built in since from refusing each other."""

from collections.abc import Collection, Iterable, Mapping
from typing import TypeVar

from plainbearing.compat.first_release import first_release

Relation = TypeVar("Relation")


def newer_materials(builtin: Iterable[str], of_site: Collection[str]) -> set[str]:
    """Return the built-in materials newer than format 1 that no site pack restates."""
    return set(builtin) - {*first_release().materials, *of_site}


def without_newer_relations(
    relations: Mapping[str, Relation], builtin: Mapping[str, Relation]
) -> dict[str, Relation]:
    """Return the row relations that a pack of format 1 was held to, and those that it defines."""
    return {
        name: relation
        for name, relation in relations.items()
        if name in first_release().row_relations or relation is not builtin.get(name)
    }


def newer_properties(builtin: Mapping[str, float]) -> dict[str, float]:
    """Return the properties that a pack which restates a material could not have known about."""
    return {name: value for name, value in builtin.items() if name not in first_release().names}
