"""Reads the makers' usual headings, such as d1, d2 and b1, as the catalog's own columns."""

import re
from collections.abc import Mapping, Sequence

from plainbearing.catalog.prices import word_key

_WITH_UNIT = re.compile(r"[Øø⌀]?\s*(.+?)[\s_]*(?:[\[(]\s*(mm|in|inch)\s*[\])]|[\s_](mm|in|inch))?")
_LONGEST_SYMBOL = 3


class SizeHeadings:
    """The catalog's `size_headings`."""

    def __init__(self, words: Mapping[str, Sequence[str]]) -> None:
        self._columns = {_key(word): column for column, own in words.items() for word in own}

    def column_of(self, heading: str) -> str | None:
        """Return the column that a heading stands for, or None.

        >>> headings = SizeHeadings({"inside_diameter_mm": ["d"], "outside_diameter_mm": ["D"]})
        >>> headings.column_of("d"), headings.column_of("ØD (in)"), headings.column_of("d [cm]")
        ('inside_diameter_mm', 'outside_diameter_in', None)
        """
        found = _WITH_UNIT.fullmatch(heading.strip())
        if not found or not (column := self._columns.get(_key(found[1]))):
            return None
        is_inch = (found[2] or found[3] or "mm") != "mm"
        return re.sub("_mm$", "_in", column) if is_inch else column


def _key(word: str) -> str:
    return word if len(word) <= _LONGEST_SYMBOL else word_key(word)
