"""Splits CSV and its relatives into rows, whatever the separator."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from plainbearing.domain.errors import bad_file
from plainbearing.sources.text import MAX_ROW_CHARACTERS, bounded_lines

MAX_CELL_CHARACTERS = 32_767  # what a spreadsheet cell holds
MAX_COLUMNS = 1000
HEADER_WITHIN_ROWS = 50
_SEPARATORS = ",;\t|"


def delimited_rows(
    lines: Iterable[str], name: str, is_heading: Callable[[str], bool]
) -> Iterator[tuple[int, list[str]]]:
    """Each row with its line number. The separator is the one that yields the most headings."""
    remaining = bounded_lines(lines, name)
    head = list(islice(remaining, HEADER_WITHIN_ROWS))
    if head and (declared := re.fullmatch(r'"?sep=(.)"?[\r\n]*', head[0], re.IGNORECASE)):
        separator, head[0] = declared[1], "\n"
    else:
        separator = max(_SEPARATORS, key=lambda s: _most_headings(head, s, is_heading))
    reader = csv.reader(
        chain(head, remaining), delimiter=separator, strict=True, skipinitialspace=True
    )
    line = 1
    try:
        for cells in reader:
            check_row_size(cells, f"{name}:{line}")
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise bad_file(
            f"{name}:{line}",
            f"a quoted cell is not closed properly, or a cell is over "
            f"{MAX_CELL_CHARACTERS:,} characters ({error})",
        ) from error


def check_row_size(cells: list[str], where: str) -> None:
    if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
        raise bad_file(where, f"has more than {MAX_COLUMNS:,} columns")
    if max(map(len, cells), default=0) > MAX_CELL_CHARACTERS:
        raise bad_file(where, f"has a cell of more than {MAX_CELL_CHARACTERS:,} characters")
    if sum(map(len, cells)) > MAX_ROW_CHARACTERS:
        raise bad_file(where, f"is over {MAX_ROW_CHARACTERS:,} characters long")


def _most_headings(lines: list[str], separator: str, is_heading: Callable[[str], bool]) -> int:
    rows = (line.split(separator)[:MAX_COLUMNS] for line in lines)
    return max((sum(is_heading(cell.strip('" \r\n')) for cell in row) for row in rows), default=0)
