"""Makers, as a request or a site names them."""

import json
from collections.abc import Collection, Iterable, Sequence

from plainbearing.domain.formatting import unknown
from plainbearing.formats.packs import Pack

ALL = "all"


def chosen_makers(names: Iterable[str], known: Collection[str]) -> tuple[list[str], set[str]]:
    """Return the names that match no maker, and the makers that the other names match."""
    meanings = {ALL: set(known)} | {maker.casefold(): {maker} for maker in known}
    found = {name: meanings.get(str(name).strip().casefold()) for name in names}
    return [name for name in found if not found[name]], set().union(*filter(None, found.values()))


def unknown_maker(name: str, known: Iterable[str]) -> str:
    return unknown("maker", name, [*known, ALL])


def makers_pack(names: Sequence[str]) -> Pack:
    """Return the --makers choice as a pack, so that the digest and the archive include it."""
    content = json.dumps({"format": 1, "makers": names}).encode()
    return Pack("--makers", {"catalog/makers.yaml": content})
