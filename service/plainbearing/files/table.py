"""Reads duties from a grid of cells under a header: a CSV file, or a sheet of a workbook."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple

from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.errors import BadFileError, Problem, bad_file
from plainbearing.domain.text import quoted
from plainbearing.files.headings import Heading, heading_of, suspicion
from plainbearing.files.requests import request_of
from plainbearing.files.results import RESULT_COLUMNS
from plainbearing.files.rows import IDENTIFIERS, Row
from plainbearing.files.units import is_unit
from plainbearing.files.values import ValueReader, as_text, holds_numbers, is_blank
from plainbearing.sources.delimited import HEADER_WITHIN_ROWS, MAX_COLUMNS
from plainbearing.sources.numbers import marks_shown, settled_mark
from plainbearing.sources.workbook import Cell, FormattedNumber, Grid, UncalculatedFormula

_HEADINGS_IN_A_HEADER = 2


class _Header(NamedTuple):
    line: int  # its last
    names: list[str]


class Table:
    def __init__(self, name: str, grids: Mapping[str, Grid], own: Collection[str]) -> None:
        """`grids` is by the name of the sheet, which for a text file is empty."""
        sheet, self._header = _sheet_of_duties(name, grids)
        self._grid, self._is_text = grids[sheet], not sheet
        self.notices = [f"Only the sheet {quoted(sheet)} has duties, and was read."] * (
            len(grids) > 1
        )
        names = self._header.names
        self._headings = _headings(names, own, f"{name}:{self._header.line}")
        numeric = [index for index, heading in self._headings.items() if holds_numbers(heading)]
        marks: set[str] = set()
        self.row_count, width, fewest_cells = 0, _filled_width(names), MAX_COLUMNS
        for _, cells in self._body():
            self.row_count += 1
            width, fewest_cells = max(width, _filled_width(cells)), min(fewest_cells, len(cells))
            marks |= marks_shown(
                cell for index in numeric if isinstance(cell := _at(cells, index), str)
            )
        self._mark = settled_mark(marks)
        self._most_cells = max(len(names), fewest_cells)  # some programs end rows with a separator
        self._names = [str(_at(names, index)) or f"column {index + 1}" for index in range(width)]
        taken = {index for index, each in self._headings.items() if each.field in IDENTIFIERS}
        self._kept = [index for index in range(width) if index not in taken]
        self.columns = [self._names[index] for index in self._kept]
        self.carried = [self._names[index] for index in self._kept if index not in self._headings]

    def rows(self) -> Iterator[Row]:
        for number, (line, cells) in enumerate(self._body(), 1):
            values, errors = self._read(cells)
            row_id, part_number = values.get("id") or str(number), values.get("part_number", "")
            request = None if errors else request_of(values)
            kept = [self._value(cells, index) for index in self._kept]
            yield Row(line, row_id, part_number, request, "; ".join(errors), kept)

    def _read(self, cells: Sequence[Cell]) -> tuple[dict[str, Any], list[str]]:
        reader = ValueReader(self._mark)
        values: dict[str, Any] = {}
        for index, heading in self._headings.items():
            value, at = self._value(cells, index), (self._names[index],)
            if isinstance(value, UncalculatedFormula):
                reader.problems.append((at, f"{quoted(value)} {value.why}"))
            elif value != "":
                reader.read_into(values, heading, _unguarded(value), at)
        errors = [f"{at[0]}: {message}" for at, message in reader.problems]
        if self._is_text and (
            len(cells) > self._most_cells or _filled_width(cells) > len(self._header.names)
        ):
            errors = ["it has more cells than the header, so a separator may stand inside a value"]
        return values, errors

    def _value(self, cells: Sequence[Cell], index: int) -> object:
        if isinstance(cell := _at(cells, index), FormattedNumber):
            return cell.shown if holds_numbers(self._headings.get(index)) else cell.value
        return cell

    def _body(self) -> Iterator[tuple[int, Sequence[Cell]]]:
        for line, cells in self._grid():
            if line > self._header.line and _filled_width(cells):
                yield line, cells


def _sheet_of_duties(name: str, grids: Mapping[str, Grid]) -> tuple[str, _Header]:
    headers = {sheet: found for sheet, grid in grids.items() if (found := _header(grid))}
    if not headers:
        raise bad_file(
            name,
            f"has no header in its first {HEADER_WITHIN_ROWS} rows: "
            "a row that names fields, such as radial_load_n and motion",
        )
    if len(headers) > 1:
        sheets = ", ".join(map(quoted, headers))
        raise bad_file(name, f"has duties on several sheets; choose one with --sheet: {sheets}")
    return headers.popitem()


def _header(grid: Grid) -> _Header | None:
    """Of the rows near the top, the one that names the most fields. What is above it is a title."""
    rows = [
        _Header(line, [as_text(cell) for cell in cells])
        for line, cells in islice(grid(), HEADER_WITHIN_ROWS)
    ]
    counts = [sum(heading_of(text) is not None for text in row.names) for row in rows]
    if max(counts, default=0) < _HEADINGS_IN_A_HEADER:
        return None
    header, *below = rows[counts.index(max(counts)) :]
    return _with_units(header, below[0]) if below else header


def _with_units(header: _Header, below: _Header) -> _Header:
    """The units may have a row of their own, in which no field has a value."""
    names, has_units = list(header.names), False
    for index, (name, cell) in enumerate(zip(header.names, below.names, strict=False)):
        unit, heading = cell.strip("[]() "), heading_of(name)
        if not heading or is_blank(unit) or cell == name:  # the last, if the two rows are merged
            continue
        if not (heading.field in QUANTITIES and is_unit(unit.lstrip("±"))):
            return header
        names[index], has_units = name if heading.unit == unit else f"{name} [{unit}]", True
    return _Header(below.line, names) if has_units else header


def _headings(names: list[str], own: Collection[str], where: str) -> dict[int, Heading]:
    if "rulebook_digest" in names:  # an earlier output, in which our columns are no typing errors
        ours = (name for name in names if name in RESULT_COLUMNS or name.startswith("input_"))
        own = {*own, *map(str.casefold, ours)} - {*IDENTIFIERS}
    headings: dict[int, Heading] = {}
    problems = []
    for index, name in enumerate(names):
        if name.casefold() in own:
            continue
        if (heading := heading_of(name)) is None:
            doubt = suspicion(name)
        elif any(other.field == heading.field for other in headings.values()):
            doubt = f"gives {heading.field} a second time"
        else:
            headings[index], doubt = heading, None
        if doubt:
            mend = f"Rename it or, if it is your own, pass --carry {quoted(name)}"
            problems.append(Problem(where, f"the column {quoted(name)} {doubt}. {mend}"))
    if problems:
        raise BadFileError(problems)
    return headings


def _at(cells: Sequence[Cell], index: int) -> Cell:
    return cells[index] if index < len(cells) else ""


def _filled_width(cells: Sequence[Cell]) -> int:
    return next((end for end in range(len(cells), 0, -1) if str(cells[end - 1]).strip()), 0)


def _unguarded(value: object) -> object:
    """Without the apostrophe that keeps "-20 °C" text in a CSV file."""
    is_guarded = isinstance(value, str) and value.startswith(("'-", "'+", "'=", "'@"))
    return str(value)[1:] if is_guarded else value
