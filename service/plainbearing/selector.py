"""The entry point of the library."""

import os
from collections.abc import Iterable
from functools import lru_cache

from plainbearing.advice.adviser import Adviser
from plainbearing.domain.errors import bad_file
from plainbearing.formats.packs import Pack, read_pack
from plainbearing.rulebook.rulebook import Rulebook

Folder = str | os.PathLike[str]

# A cluster's worker unpickles the same Selector for task after task.
_rulebook = lru_cache(maxsize=2)(Rulebook)


class Selector(Adviser):
    """Answers from the built-in rules and catalog, with any site packs laid over them in order.

    It reads the packs once and never changes, so threads can share it. It pickles with the content
    of its packs, so a worker on another machine gives the same answers.

    Bad input raises InvalidInputError, an unknown part NotFoundError, a bad pack BadFileError.
    """

    def __init__(self, packs: Iterable[Folder] | Folder = ()) -> None:
        folders = [packs] if isinstance(packs, str | os.PathLike) else packs
        super().__init__(_rulebook(tuple(map(read_pack, folders))))

    def __getstate__(self) -> tuple[tuple[Pack, ...], str]:
        return self._rulebook.site_packs, self.digest

    def __setstate__(self, state: tuple[tuple[Pack, ...], str]) -> None:
        super().__init__(_rulebook(state[0]))
        if self.digest != state[1]:
            raise bad_file(
                "plainbearing",
                "this Selector was pickled under other built-in rules; install the same release",
            )
