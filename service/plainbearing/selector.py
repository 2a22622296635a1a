"""The entry point of the library."""

import os
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from plainbearing.advice.adviser import Adviser
from plainbearing.domain.errors import Problem, bad_file
from plainbearing.formats.packs import Pack, read_pack
from plainbearing.rulebook.rulebook import Rulebook

Folder = str | os.PathLike[str]
_State = tuple[tuple[Pack, ...], str, Any]  # the packs, the digest and the offers

# A cluster's worker unpickles the same Selector for task after task.
_rulebook = lru_cache(maxsize=2)(Rulebook)


class Selector(Adviser):
    """Answers from the built-in rules and catalog, with any site packs laid over them in order.

    `offers` is a sheet of SKUs, prices, stock and lead times, as docs/offers.md describes.

    It reads its files once and never changes, so threads can share it. It pickles with their
    content, so a worker on another machine gives the same answers.

    Bad input raises InvalidInputError, an unknown part NotFoundError, a bad pack BadFileError.
    """

    def __init__(self, packs: Iterable[Folder] | Folder = (), offers: Folder | None = None) -> None:
        folders = [packs] if isinstance(packs, str | os.PathLike) else packs
        super().__init__(_rulebook(tuple(map(read_pack, folders))))
        if offers is not None:
            from plainbearing.offers.load import load_offers

            self._offers = load_offers(offers, self._rulebook)

    @property
    def unused_offers(self) -> list[Problem]:
        """The rows of the file of offers that were left out, each with its place and the reason."""
        return [*self._offers.faulty, *self._offers.unmatched] if self._offers else []

    def __getstate__(self) -> _State:
        return self._rulebook.site_packs, self.digest, self._offers

    def __setstate__(self, state: _State) -> None:
        super().__init__(_rulebook(state[0]), *state[2:])
        if self.digest != state[1]:
            raise bad_file(
                "plainbearing",
                "this Selector was pickled under other built-in rules; install the same release",
            )
