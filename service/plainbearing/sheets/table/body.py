"""Walks the rows below a header: follows further headers, and passes over what is no duty."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import dropwhile, islice
from typing import NamedTuple

from plainbearing.domain.duty import ANY_MOVEMENT, CHOICES
from plainbearing.formats.cells import Cell
from plainbearing.sheets.cells.units import is_unit
from plainbearing.sheets.cells.values import as_text, is_blank
from plainbearing.sheets.columns.layout import Layout, unnamed
from plainbearing.sheets.duties import DutyReader
from plainbearing.sheets.table.header import (
    RULED_LINE,
    Header,
    fields_in,
    is_a_figure,
    names_in_a_list,
    with_row_below,
)
from plainbearing.sheets.table.rows import our_columns

_NEVER_SUMMED = ("shaft_diameter_mm", *ANY_MOVEMENT)
_ID = re.compile(r"[^;,|\t]{1,24}")  # not a footnote, nor a row with another separator


class Section(NamedTuple):
    """The rows under one header."""

    line: int
    typed: tuple[str, ...]  # the header's cells
    layout: Layout
    figures: list[int]  # the columns in which a duty has figures
    ours: tuple[str, ...]  # the results among them, if this is an earlier output


class Body:
    """The rows below a header. Each pass over it starts from the top."""

    def __init__(self, header: Header, reader: DutyReader) -> None:
        self._header, self._reader, self._options = header, reader, reader.options
        self.width = 0  # once it is known that values stand beyond the last heading
        self.own_columns: tuple[str, ...] = ()  # once it is known that no value in them is ours
        self.skipped: dict[str, list[int]] = defaultdict(list)
        self.sections: dict[tuple[str, ...], Section] = {}

    def __iter__(self) -> Iterator[tuple[int, Section, Sequence[Cell], int]]:
        """Yield each row's line, its section, a cell for each column, and how many cells it had."""
        self.skipped.clear()
        header, has_rows = self._header, False
        names = above_last = header.names  # a later row of units takes the place of the last
        section = self.section(header.line, names)
        lines = dropwhile(lambda line: line[0] != header.line, header.grid())
        for line, cells in islice(lines, 1, None):
            count = len(cells)
            if count < len(section.layout.names):
                cells = [*cells, *[""] * (len(section.layout.names) - count)]
            if not any(is_a_figure(cells[index]) for index in section.figures):
                if not filled_width(texts := list(map(as_text, cells))):
                    continue
                above = above_last if has_rows else names
                is_a_header = self._is_a_header(texts, section)
                joined = with_row_below(above, texts[:count], self._options)
                if joined and not (is_a_header and has_rows):
                    names, above_last, has_rows = joined, above, False
                    section = self.section(section.line, names)
                    continue
                if is_a_header:
                    names, above_last, has_rows = texts[:count], texts[:count], False
                    section = self.section(line, names)
                    self.skipped["Read as a further header"].append(line)
                    continue
            if why := self._why_skipped(cells, section.layout):
                self.skipped[why].append(line)
                continue
            if not has_rows:
                self.sections.setdefault(section.typed, section)
                has_rows = True
            yield line, section, cells, count
        self.sections = self.sections or {section.typed: section}

    def section(self, line: int, typed: Sequence[str]) -> Section:
        """Return the section under the header that stands on this line."""
        cells = [*typed, *[""] * self.width][: max(filled_width(typed), self.width)]
        names = tuple(name or unnamed(index) for index, name in enumerate(cells))
        ours = our_columns(names)
        layout = self._reader.layout_of(names, ours + self.own_columns)
        figures = [c.index for c in layout.read if c.holds_figures and not c.heading.is_loose]
        return Section(line, tuple(typed), layout, figures or list(range(len(names))), ours)

    def _is_a_header(self, texts: list[str], section: Section) -> bool:
        if self._options.parts_list:
            if tuple(texts[: len(section.typed)]) == section.typed:
                return True
            repeats_a_heading = any(text and text in section.typed for text in texts)
            has_digits = re.search(r"\d", "".join(texts))
            return (
                repeats_a_heading and not has_digits and names_in_a_list(texts, self._options) > 2
            )
        count = fields_in([text for text in texts if not is_unit(text)], self._options)
        return count > 1 and 2 * count > sum(map(bool, texts)) - len(section.layout.carried)

    def _why_skipped(self, cells: Sequence[Cell], layout: Layout) -> str | None:
        """Return why a row is no duty, or None if it is one."""
        motion, glossary = layout.column_of("motion"), self._options.glossary
        movement = str(cells[motion.index]) if motion else ""
        if movement in CHOICES["motion"] or (movement and glossary.meaning("motion", movement)):
            return None
        if RULED_LINE.fullmatch("".join(map(str, cells))):
            return "Skipped as a ruled line"
        filled = {
            index: str(cell).strip() for index, cell in enumerate(cells) if not is_blank(cell)
        }
        if self._options.parts_list or not filled:
            return None
        first, label = next(iter(filled.items()))
        part, identifier = layout.column_of("part_number"), layout.column_of("id")
        # SAP marks a total with stars.
        is_total = not label.strip("*") or bool(glossary.meaning("total", label))
        if not is_total and glossary.meaning("total", re.split(r"[\s:]", label)[0]):
            # "Total loss pump" has a shaft or a speed, and "Total line 2" has neither.
            columns = filter(None, map(layout.column_of, _NEVER_SUMMED))
            is_total = not any(column.index in filled for column in columns)
        named = {movement.strip(), filled.get(part.index, "") if part else ""}
        if is_total and all(text == label or is_blank(text) for text in named):
            return "Skipped as a total"
        # A template's row with nothing but its id, or the head of a printed list's next page.
        is_an_id = identifier and first == identifier.index and _ID.fullmatch(label)
        if len(filled) == 1 and (is_an_id or layout.names[first] == unnamed(0)):
            return "Skipped as nothing but a label"
        return None


def filled_width(cells: Sequence[Cell]) -> int:
    """Return the number of cells up to the last one that is not empty."""
    return next((end for end in range(len(cells), 0, -1) if str(cells[end - 1]).strip()), 0)
