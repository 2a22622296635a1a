"""Reads a file of duties, a row each: CSV, TSV, XLSX or JSON Lines.

A file is read twice, so that none has to fit in memory: first for its columns, its decimal mark and
anything that makes it unusable, then for its rows.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from plainbearing.domain.errors import BadFileError, InvalidInputError, Problem, bad_file
from plainbearing.domain.text import quoted
from plainbearing.files.grids import (
    Cell,
    Grid,
    UnreadableCell,
    delimited_grid,
    text_lines,
    workbook_grids,
)
from plainbearing.files.headings import Heading, heading_of, suspicion
from plainbearing.files.requests import REQUEST_KEYS, Request, read_request, request_of
from plainbearing.files.results import RESULT_COLUMNS
from plainbearing.files.values import ValueReader, as_text, holds_numbers, marks_in
from plainbearing.sources.delimited import HEADER_WITHIN_ROWS, MAX_COLUMNS, MAX_ROW_CHARACTERS
from plainbearing.sources.document import parse_json
from plainbearing.sources.encoding import encoding_of
from plainbearing.sources.numbers import marks_shown, settled_mark

_HEADINGS_IN_A_HEADER = 2
_OWN = ("id", "part_number")  # the result has these columns itself


class Row(NamedTuple):
    line: int
    id: str
    part_number: str  # as it was typed
    request: Request | None
    error: str
    cells: Sequence[object]  # one for each of the sheet's `columns`


class Sheet(Protocol):
    columns: list[str]  # all that goes through to the output
    carried: list[str]  # those of them that are no field
    notices: list[str]
    row_count: int

    def rows(self) -> Iterator[Row]: ...


def open_sheet(
    path: Path, encoding: str | None = None, sheet: str | None = None, carry: Collection[str] = ()
) -> Sheet:
    """`carry` names columns that are the user's own, however much they look like fields."""
    try:
        if path.exists() and not path.is_file():
            raise bad_file(str(path), "is not a file; it is read twice, so a pipe will not do")
        with path.open("rb") as file:
            start = file.read(4)
            file.seek(0)
            if start in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0") or path.suffix.lower() == ".xlsx":
                return _Table(str(path), workbook_grids(path, sheet), carry)
            found = encoding or encoding_of(file)
        first = next((line for line in text_lines(path, found) if line.strip()), "")
        is_json = path.suffix.lower() in (".jsonl", ".ndjson") or first.lstrip().startswith("{")
        opened: Sheet = (
            _Records(path, found, carry)
            if is_json
            else _Table(str(path), {"": delimited_grid(path, found)}, carry)
        )
    except OSError as error:
        raise bad_file(str(path), f"cannot be read: {error.strerror}") from error
    if not encoding and not found.startswith("utf"):
        opened.notices.append(
            f"The file is not Unicode, and was read as {found}; if its text looks wrong, name its --encoding."
        )
    return opened


class _Table:
    def __init__(self, name: str, grids: dict[str, Grid], carry: Collection[str]) -> None:
        headers = {sheet: found for sheet, grid in grids.items() if (found := _header(grid))}
        if not headers:
            raise bad_file(
                name,
                f"has no header in its first {HEADER_WITHIN_ROWS} rows: a row that names fields, such as radial_load_n and motion",
            )
        if len(headers) > 1:
            raise bad_file(
                name,
                f"has duties on several sheets; choose one with --sheet: {', '.join(map(quoted, headers))}",
            )
        [(sheet, (self._header_line, header))] = headers.items()
        self._grid, self._is_text = grids[sheet], not sheet
        self._named_width = len(header)
        self.notices = [f"Only the sheet {quoted(sheet)} has duties, and was read."] * (
            len(grids) > 1
        )
        self._headings = _headings(header, carry, f"{name}:{self._header_line}")
        marks: set[str] = set()
        self.row_count, width = 0, max(index + 1 for index, text in enumerate(header) if text)
        numeric = [index for index, heading in self._headings.items() if holds_numbers(heading)]
        for _, cells in self._body():
            self.row_count += 1
            width = max(width, len(cells))
            marks |= marks_shown(
                cell for index in numeric if isinstance(cell := _at(cells, index), str)
            )
        self._mark = settled_mark(marks)
        self._names = [str(_at(header, index)) or f"column {index + 1}" for index in range(width)]
        self._kept = [index for index in range(width) if self._field(index) not in _OWN]
        self.columns = [self._names[index] for index in self._kept]
        self.carried = [self._names[index] for index in self._kept if index not in self._headings]

    def rows(self) -> Iterator[Row]:
        for number, (line, cells) in enumerate(self._body(), 1):
            reader = ValueReader(self._mark)
            values: dict[str, Any] = {}
            for index, heading in self._headings.items():
                cell = _at(cells, index)
                if isinstance(cell, UnreadableCell):
                    reader.problems.append(((self._names[index],), f"{quoted(cell)} {cell.why}"))
                else:
                    reader.read_into(values, heading, _unguarded(cell), (self._names[index],))
            errors = [f"{at[0]}: {message}" for at, message in reader.problems]
            if self._is_text and len(cells) > self._named_width:
                errors.insert(
                    0, "it has more cells than the header, so a separator may stand inside a value"
                )
            row_id, part_number = values.get("id") or str(number), values.get("part_number", "")
            request = None if errors else request_of(values)
            yield Row(
                line,
                row_id,
                part_number,
                request,
                "; ".join(errors),
                [_at(cells, index) for index in self._kept],
            )

    def _field(self, index: int) -> str | None:
        return self._headings[index].field if index in self._headings else None

    def _body(self) -> Iterator[tuple[int, list[Cell]]]:
        for line, cells in self._grid():
            while cells and isinstance(cells[-1], str) and not cells[-1].strip():
                cells.pop()
            if cells and line > self._header_line:
                yield line, cells


class _Records:
    """JSON Lines: flat rows, or requests with a `duty`, such as the lines of a decision log."""

    def __init__(self, path: Path, encoding: str, carry: Collection[str]) -> None:
        self._path, self._encoding, self._carry = path, encoding, carry
        self.notices: list[str] = []
        self.row_count = 0
        keys: dict[str, None] = {}
        marks: set[str] = set()
        for line, record, _ in self._records():
            self.row_count += 1
            keys |= dict.fromkeys(record)
            marks |= marks_in(record)
            if len(keys) > MAX_COLUMNS:
                raise bad_file(f"{path}:{line}", f"brings the keys to more than {MAX_COLUMNS:,}")
        self._mark = settled_mark(marks)
        self.columns = [
            key for key in keys if getattr(heading_of(key), "field", key) not in (*_OWN, "format")
        ]
        self.carried = [key for key in self.columns if not self._is_read(key)]

    def rows(self) -> Iterator[Row]:
        for number, (line, record, error) in enumerate(self._records(), 1):
            request = None
            is_answer = "rulebook_digest" in record
            read = {
                key: value
                for key, value in record.items()
                if self._is_read(key)
                or (key not in self._carry and not is_answer and suspicion(key))
            }
            try:
                request = None if error else read_request(read, self._mark)
            except InvalidInputError as refusal:
                error = str(refusal)
            own = {name: str((request or {}).get(name) or record.get(name) or "") for name in _OWN}
            row_id = own["id"] or str(record.get("decision_id") or number)
            yield Row(
                line,
                row_id,
                own["part_number"],
                request,
                error,
                [record.get(key) for key in self.columns],
            )

    def _is_read(self, key: str) -> bool:
        return key not in self._carry and (
            key in (*REQUEST_KEYS, "duty") or heading_of(key) is not None
        )

    def _records(self) -> Iterator[tuple[int, dict[str, Any], str]]:
        for line, text in enumerate(text_lines(self._path, self._encoding), 1):
            if len(text) > MAX_ROW_CHARACTERS:
                raise bad_file(
                    f"{self._path}:{line}", f"is over {MAX_ROW_CHARACTERS:,} characters long"
                )
            if text.strip():
                yield line, *_record(text)


def _record(text: str) -> tuple[dict[str, Any], str]:
    try:
        record = parse_json(text)
    except ValueError as error:
        return {}, f"it is not valid JSON: {error}"
    return (record, "") if isinstance(record, dict) else ({}, "it is not a JSON object")


def _header(grid: Grid) -> tuple[int, list[str]] | None:
    """Of the rows near the top, the one that names the most fields. What is above it is a title."""
    rows = [
        (line, [as_text(cell) for cell in cells])
        for line, cells in islice(grid(), HEADER_WITHIN_ROWS)
    ]
    counts = [sum(heading_of(text) is not None for text in cells) for _, cells in rows]
    return (
        rows[counts.index(max(counts))] if max(counts, default=0) >= _HEADINGS_IN_A_HEADER else None
    )


def _headings(header: list[str], carry: Collection[str], where: str) -> dict[int, Heading]:
    own = {
        *carry,
        *(RESULT_COLUMNS[2:] if RESULT_COLUMNS[-1] in header else ()),
    }  # of an earlier run
    headings: dict[int, Heading] = {}
    problems = []
    for index, text in enumerate(header):
        if not text or text in own or text.startswith("input_"):
            continue
        if (heading := heading_of(text)) is None:
            if doubt := suspicion(text):
                problems.append(
                    f"the column {quoted(text)} {doubt}. Rename it or, if it is your own, pass --carry {quoted(text)}"
                )
        elif any(other.field == heading.field for other in headings.values()):
            problems.append(
                f"the column {quoted(text)} gives {heading.field} a second time. Remove one, or --carry it"
            )
        else:
            headings[index] = heading
    if problems:
        raise BadFileError(Problem(where, problem) for problem in problems)
    return headings


def _at(cells: Sequence[Cell], index: int) -> Cell:
    return cells[index] if index < len(cells) else ""


def _unguarded(cell: Cell) -> Cell:
    """Without the apostrophe that keeps "-20 °C" text in a CSV file."""
    return cell[1:] if isinstance(cell, str) and cell.startswith(("'-", "'+", "'=", "'@")) else cell
