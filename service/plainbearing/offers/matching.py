"""Matches the part numbers of a long export, most of which may be of other goods."""

import re

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import Part
from plainbearing.rulebook.rulebook import Rulebook

_DIGITS_COMPARED = 3  # of a number that has no letters


class PartMatcher:
    """Reading a text in full takes long, so quick tests first set most other goods aside."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._catalog, self._finder = rulebook.catalog, rulebook.finder
        self._telltale = _telltale(rulebook.catalog)

    def part(self, text: str) -> Part | None:
        """Return the one part whose own number the text holds, perhaps among words, or None."""
        return self._finder.part_in_list(text) if self._telltale.search(key_of(text)) else None

    def listed(self, text: str) -> Part | None:
        """Return the listed part whose number is the whole text, or None."""
        return self._finder.listed(text) if key_of(text) in self._catalog.by_key else None


def _telltale(catalog: Catalog) -> re.Pattern[str]:
    """Return a pattern for a run of letters from one of the catalog's numbers, beside a digit."""
    cut = (f"{size.before}0{size.after}" for size in catalog.sizes)
    made_up = map(key_of, ("washer", *catalog.materials, *cut))
    runs, bare_numbers = set(), set()
    for key in (*catalog.by_key, *made_up):
        letters = re.findall(r"[^\d.]+", key)
        runs.update([run for run in letters if len(run) > 1] or letters)
        if not letters:
            bare_numbers.add(re.escape(key[:_DIGITS_COMPARED]))
    any_run = "|".join(map(re.escape, sorted(runs)))
    return re.compile("|".join([rf"[\d.](?:{any_run})|(?:{any_run})[\d.]", *bare_numbers]))
