"""Loads the file of offers, at the start and at each reload."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from plainbearing.domain.errors import BadFileError
from plainbearing.formats.packs import Pack, pack_paths, read_pack
from plainbearing.offers.book import Offers
from plainbearing.offers.load import load_offers
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.server.admission.gate import Gate
from plainbearing.server.reloading.source import Contents, LogLine, WatchedSource

_NOTICES_LOGGED = 10


class OfferSource(WatchedSource):
    name = "offers"
    is_slow = True

    def __init__(self, path: Path, pack_folders: Sequence[Path]) -> None:
        self._path, self._pack_folders = path, pack_folders
        self._first_rulebook: Rulebook

    def paths(self) -> list[Path]:
        """Return the files to watch: the offers, and the catalogs, whose parts a row may match."""
        of_packs: list[Path] = []
        with suppress(OSError, BadFileError):  # a broken pack must not hide a change of offers
            of_packs = [path for folder in self._pack_folders for path in pack_paths(folder)]
        return [self._path, *(path for path in of_packs if "catalog" in path.parts)]

    def load_first(self, rulebook: Rulebook, warnings: list[LogLine]) -> Offers:
        """Return the offers with which the service starts. Raises BadFileError."""
        self._first_rulebook = rulebook
        return self._load(rulebook, warnings)

    def read(self) -> Contents:
        warnings: list[LogLine] = []
        return Contents(self._load(self._rulebook_on_disk(), warnings), warnings=warnings)

    def apply(self, value: Offers, gate: Gate) -> None:
        gate.service.offers = value

    def _load(self, rulebook: Rulebook, warnings: list[LogLine]) -> Offers:
        offers = load_offers(self._path, rulebook)
        warnings += [("offers notice", {"notice": n}) for n in offers.notices[:_NOTICES_LOGGED]]
        if left_out := offers.faulty or offers.unmatched:
            counts = {
                "used": str(offers.rows_used),
                "unmatched": str(len(offers.unmatched)),
                "faulty": str(len(offers.faulty)),
            }
            warnings.append(("offer rows left out", counts | {"first": str(left_out[0])}))
        return replace(offers, unmatched=[], faulty=[], notices=[])  # no worker needs the lists

    def _rulebook_on_disk(self) -> Rulebook:
        """Return a rulebook with today's catalog or, if a pack is broken, the first one."""
        first = self._first_rulebook
        with suppress(BadFileError):
            packs = [read_pack(folder) for folder in self._pack_folders]
            if _catalogs(packs) != _catalogs(first.site_packs[: len(packs)]):
                return Rulebook(packs)
        return first


def _catalogs(packs: Sequence[Pack]) -> list[Pack]:
    return [pack.only("catalog/") for pack in packs]
