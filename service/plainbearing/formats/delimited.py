"""Splits CSV and its relatives into rows, whatever the separator."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import islice, zip_longest

from plainbearing.domain.errors import bad_file
from plainbearing.formats.text import MAX_ROW_CHARACTERS, bounded_lines

MAX_CELL_CHARACTERS = 32_767  # what a spreadsheet cell holds
MAX_COLUMNS = 1000
HEADER_WITHIN_ROWS = 50
_SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[\r\n]*', re.IGNORECASE)


def delimited_rows(
    lines: Iterable[str], name: str, separator: str
) -> Iterator[tuple[int, list[str]]]:
    """Yield each row of the file `name` with its line number. Raises BadFileError."""
    feed = _Feed(bounded_lines(lines, name))
    reader = csv.reader(feed, delimiter=separator, strict=True, skipinitialspace=True)
    line, widths = 1, set[int]()
    while True:
        taken = feed.start_row()
        try:
            cells = next(reader, None)
        except csv.Error as error:
            if separator == "," or taken[0].count(separator) + 1 not in widths:
                raise bad_file(
                    f"{name}:{line}",
                    f"a quoted cell is not closed properly, or a cell is over "
                    f"{MAX_CELL_CHARACTERS:,} characters ({error})",
                ) from error
            cells = feed.first_unquoted(separator)
        if cells is None:
            return
        if '"' not in taken[0]:
            widths.add(len(cells))
        elif _quote_is_text(taken, separator, len(cells), widths - {0, 1}):
            cells = feed.first_unquoted(separator)
        if len(taken) > 1 or len(cells) > MAX_COLUMNS or len(taken[0]) > MAX_CELL_CHARACTERS:
            check_row_size(cells, f"{name}:{line}")
        yield line, [] if line == 1 and _DECLARED.fullmatch(taken[0]) else cells
        line += len(taken)


def separator_of(lines: Iterable[str], name: str, is_heading: Callable[[str], bool]) -> str:
    """Return the separator that the file declares, or else the one that gives most headings."""
    head = list(islice(bounded_lines(lines, name), HEADER_WITHIN_ROWS))
    if head and (declared := _DECLARED.fullmatch(head[0])):
        return declared[1]

    is_heading = cache(is_heading)

    def most_headings(separator: str) -> int:
        rows = [line.split(separator)[:MAX_COLUMNS] for line in head if separator in line]
        marks = [[is_heading(cell.strip('" \r\n')) for cell in row] for row in rows]
        return max(map(sum, [*marks, *zip_longest(*marks, fillvalue=False)]), default=0)

    return max(_SEPARATORS, key=most_headings)


class _Feed:
    """Lines for the CSV reader, which can be given back if it ran past the end of a row."""

    def __init__(self, lines: Iterator[str]) -> None:
        self._lines = lines
        self._again: list[str] = []
        self._taken: list[str] = []

    def __iter__(self) -> "_Feed":
        return self

    def __next__(self) -> str:
        line = self._again.pop() if self._again else next(self._lines)
        self._taken.append(line)
        return line

    def start_row(self) -> list[str]:
        """Return the list that will collect the lines of the next row."""
        self._taken.clear()
        return self._taken

    def first_unquoted(self, separator: str) -> list[str]:
        """Split the row's first line with its quotes as text, and give the other lines back."""
        self._again += reversed(self._taken[1:])
        del self._taken[1:]
        return self._taken[0].rstrip("\r\n").split(separator)


def _quote_is_text(taken: list[str], separator: str, cells: int, widths: set[int]) -> bool:
    """Return whether a quote is a ditto mark, which would swallow cells or rows.

    `widths` are the cell counts of the rows that had no quote.
    """
    first = taken[0].rstrip("\r\n").split(separator)
    if len(taken) > 1:
        return len(first) in widths and taken[-1].count(separator) + 1 == len(first)
    return '"' in first and cells < len(first) in widths and cells not in widths


def check_row_size(cells: list[str], where: str) -> None:
    """Raise BadFileError if a row or one of its cells is past the limits."""
    if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
        raise bad_file(where, f"has more than {MAX_COLUMNS:,} columns")
    if max(map(len, cells), default=0) > MAX_CELL_CHARACTERS:
        raise bad_file(where, f"has a cell of more than {MAX_CELL_CHARACTERS:,} characters")
    if sum(map(len, cells)) > MAX_ROW_CHARACTERS:
        raise bad_file(where, f"is over {MAX_ROW_CHARACTERS:,} characters long")
