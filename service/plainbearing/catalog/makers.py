"""Makers, as a request or a site names them."""

import json
from collections.abc import Collection, Iterable, Sequence

from plainbearing.domain.formatting import unknown
from plainbearing.formats.packs import Pack

ALL = "all"


def chosen_makers(names: Iterable[str], known: Collection[str]) -> tuple[list[str], set[str]]:
    """The names that mean no maker, and the makers that the others mean."""
    meanings = {ALL: set(known)} | {maker.casefold(): {maker} for maker in known}
    found = {name: meanings.get(str(name).strip().casefold()) for name in names}
    return [name for name in found if not found[name]], set().union(*filter(None, found.values()))


def unknown_maker(name: str, known: Iterable[str]) -> str:
    return unknown("maker", name, [*known, ALL])


def makers_pack(names: Sequence[str]) -> Pack:
    """A flag's choice as a pack, so that the digest and the archive hold it too."""
    content = json.dumps({"format": 1, "makers": names}).encode()
    return Pack("--makers", {"catalog/makers.yaml": content})
