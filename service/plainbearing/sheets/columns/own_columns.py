"""Finds the columns that have a field's name, but hold a site's own machines or parts."""

from collections import defaultdict
from collections.abc import Sequence

from plainbearing.domain.formatting import quoted
from plainbearing.formats.cells import Cell
from plainbearing.sheets.cells.values import as_text, is_blank
from plainbearing.sheets.columns.layout import Column, Layout
from plainbearing.sheets.columns.part_columns import VALUES_TRIED
from plainbearing.sheets.options import Options


class OwnColumns:
    """A column such as "Machine" or "Part no." is the user's own if no value in it is known."""

    def __init__(self, options: Options) -> None:
        self._options = options
        self._unknown: dict[str, set[str]] = defaultdict(set)  # the values tried, by heading
        self._known: set[str] = set()
        self._candidates: dict[Layout, list[Column]] = {}

    def survey(self, layout: Layout, cells: Sequence[Cell]) -> None:
        """Look up a row's values, in the columns that are still in doubt."""
        if layout not in self._candidates:
            self._candidates[layout] = list(filter(self._may_be_own, layout.read))
        for column in self._candidates[layout]:
            if column.name in self._known or is_blank(cells[column.index]):
                continue
            text, tried = as_text(cells[column.index]), self._unknown[column.name]
            if text in tried or len(tried) == VALUES_TRIED:
                continue
            tried.add(text)
            if self._is_known(column, text):
                self._known.add(column.name)

    def names(self) -> tuple[str, ...]:
        """Return the headings under which no value was known."""
        return tuple(name for name in self._unknown if name not in self._known)

    def notices(self) -> list[str]:
        """Return a sentence on each column that is carried because none of its values is known."""
        return [
            f"No value under {quoted(name)} is known, so that column is carried as your own."
            for name in self.names()
        ]

    def _may_be_own(self, column: Column) -> bool:
        if not column.heading.is_own_name or self._options.parts_list:
            return False
        if column.heading.field == "part_number":
            # Spelled exactly so, it is surely ours, and an unknown number is a mistake.
            return column.name != "part_number" and self._options.catalog_number is not None
        return column.heading.field == "machine"

    def _is_known(self, column: Column, text: str) -> bool:
        if column.heading.field == "machine":
            return self._options.glossary.word_for("machine", text) is not None
        return self._options.is_part(text)
