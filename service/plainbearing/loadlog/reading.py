"""Reads a log into one array of numbers for each channel, in seconds, newtons, degrees and mm."""

import math
from array import array
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime, time, timedelta
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.errors import bad_file
from plainbearing.domain.flags import flag_advice
from plainbearing.domain.formatting import and_list, quoted
from plainbearing.domain.remark import Remark
from plainbearing.formats.cells import Cell, Formatted, Grid, Line, UncalculatedFormula
from plainbearing.formats.delimited import HEADER_WITHIN_ROWS
from plainbearing.formats.numbers import marks_shown, parse_number, settled_mark
from plainbearing.formats.tables import open_grids
from plainbearing.loadlog.columns import LogColumn, is_a_unit, is_heading, layout_of

MAX_ROWS = 5_000_000
_ROWS_SURVEYED = 2000  # for the decimal mark
_LARGEST = 1e19  # past any reading, and past a clock in nanoseconds


class Log(NamedTuple):
    name: str
    lines: Sequence[int]  # of each sample, in the file
    channels: dict[str, Sequence[float]]
    notes: list[Remark]


def read_log(
    path: Path,
    chosen: Mapping[str, str],
    decimal_mark: str | None,
    encoding: str | None,
    sheet: str | None,
) -> Log:
    """Read a CSV file or a workbook. Raises BadFileError at the first cell that is no number.

    `chosen` maps headings to channels, where the user named any.
    """
    name = str(path)

    def is_known(text: str) -> bool:
        return text.strip() in chosen or is_heading(text)

    grids = open_grids(path, is_known, encoding, sheet)
    headers = {title: _header_line(grid, chosen) for title, grid in grids.by_sheet.items()}
    titles = [title for title, line in headers.items() if line]
    if not titles:
        raise bad_file(name, "has no row of headings such as 'Time [s], Force [kN], Angle [deg]'")
    if len(titles) > 1:
        sheets = and_list([quoted(title) for title in titles])
        advice = flag_advice("; choose one with --sheet")
        raise bad_file(name, f"has logs on the sheets {sheets}{advice}")
    header_line = headers[titles[0]]
    rows = (row for row in grids.by_sheet[titles[0]]() if row[0] >= header_line)
    headings = _texts(next(rows)[1])
    head = [row for row in islice(rows, _ROWS_SURVEYED) if any(_texts(row[1]))]
    units = _units_in(head[0][1]) if head else []
    if units:
        del head[0]
    layout = layout_of(headings, units, chosen, f"{name}:{header_line}")
    mark = decimal_mark or _decimal_mark(head, layout.columns, grids.separator)
    lines, channels = _samples(chain(head, rows), layout.columns, len(headings), mark, name)

    read = [f"{quoted(column.heading)} as {channel}" for channel, column in layout.columns.items()]
    notes = [Remark("log-read", f"{len(lines):,} rows were read: {and_list(read)}.")]
    notes += [Remark("log-encoding", notice) for notice in grids.notices]
    if layout.unread:
        unread = and_list([quoted(heading) for heading in layout.unread])
        notes.append(Remark("log-unread", f"Columns that were not read: {unread}."))
    return Log(name, lines, channels, notes)


def _texts(cells: Sequence[Cell]) -> list[str]:
    return [str(cell).strip() for cell in cells]


def _header_line(grid: Grid, chosen: Mapping[str, str]) -> int:
    """Return the line near the top that has the most headings, or 0 if none has two."""
    counts = {
        line: sum(text in chosen or is_heading(text) for text in _texts(cells))
        for line, cells in islice(grid(), HEADER_WITHIN_ROWS)
    }
    best = max(counts, key=counts.__getitem__, default=0)
    return best if counts.get(best, 0) >= 2 else 0


def _units_in(cells: Sequence[Cell]) -> list[str]:
    """Return the units of a row that holds units, or an empty list for any other row."""
    units = [text.strip("[]() ") for text in _texts(cells)]
    has_figures = any(unit[:1].isdigit() and not is_a_unit(unit) for unit in units)
    return units if any(map(is_a_unit, units)) and not has_figures else []


def _decimal_mark(rows: list[Line], columns: Mapping[str, LogColumn], separator: str) -> str | None:
    indexes = {column.position for column in columns.values()}
    marks = marks_shown(
        cell
        for _, cells in rows
        for index, cell in enumerate(cells)
        if index in indexes and isinstance(cell, str)
    )
    return "." if separator == "," and not marks else settled_mark(marks)


def _samples(
    rows: Iterator[Line], columns: Mapping[str, LogColumn], width: int, mark: str | None, name: str
) -> tuple[Sequence[int], dict[str, Sequence[float]]]:
    """Return the line of each sample, and the values of each channel."""
    lines = array("q")
    channels = {channel: array("d") for channel in columns}
    readers = [(column, channels[key], key == "time") for key, column in columns.items()]
    for line, cells in rows:
        if not any(str(cell).strip() for cell in cells):
            continue
        if len(cells) > width and any(_texts(cells[width:])):
            raise bad_file(f"{name}:{line}", f"has more cells than the {width} headings")
        for column, values, is_time in readers:
            cell = cells[column.position] if column.position < len(cells) else ""
            try:
                values.append(_seconds(cell, column, mark) if is_time else _in(cell, column, mark))
            except ValueError as error:
                raise bad_file(
                    f"{name}:{line}", f"{quoted(cell)} under {quoted(column.heading)} {error}"
                ) from error
        lines.append(line)
        if len(lines) % 10_000 == 1:
            checkpoint()
            if len(lines) > MAX_ROWS:
                raise bad_file(name, f"has more than {MAX_ROWS:,} rows; reduce a part of it")
    if len(lines) < 2:
        raise bad_file(name, "needs at least two rows of figures")
    return lines, dict(channels)


def _in(cell: Cell, column: LogColumn, mark: str | None) -> float:
    """Return a cell's number in our unit. Raises ValueError with the reason if it has none."""
    if column.scale is None:
        example = quoted(f"{column.heading}=time [s]")
        raise ValueError(
            "is neither a clock time nor an ISO date and time, and the heading has no unit such "
            "as [s]" + flag_advice(f"; add one, or use --column {example}")
        )
    if isinstance(cell, UncalculatedFormula):
        raise ValueError(cell.why)
    if cell == "":
        raise ValueError("is empty; fill it in, or delete the row")
    number = cell if isinstance(cell, float) else parse_number(str(cell), mark)
    if not math.fabs(number) < _LARGEST:
        raise ValueError("is too large")
    return number * column.scale + column.offset


def _seconds(cell: Cell, column: LogColumn, mark: str | None) -> float:
    """Return a time in seconds, from a number, a clock time or a date and time."""
    value: object = cell.value if isinstance(cell, Formatted) else cell
    if isinstance(value, str) and ":" in value:
        text = value.strip()
        with suppress(ValueError):
            if text.index(":") > 2:
                value = datetime.fromisoformat(text)
            elif text.count(":") == 2:  # 12:30 could be minutes or hours
                value = time.fromisoformat(text.zfill(len(text) + 2 - text.index(":")))
    if isinstance(value, datetime):
        return value.replace(tzinfo=value.tzinfo or UTC).timestamp()
    if isinstance(value, time):
        return 3600 * value.hour + 60 * value.minute + value.second + value.microsecond / 1e6
    if isinstance(value, timedelta):
        return value.total_seconds()
    return _in(cell, column, mark)
