"""What a file of duties is, whatever its format."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

from plainbearing.domain.errors import Problem, invalid
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.formats.document import dotted
from plainbearing.sheets.columns.layout import IDENTIFIERS, Layout
from plainbearing.sheets.columns.unread import reason
from plainbearing.sheets.draft import DutyDraft
from plainbearing.sheets.duties import DutyReader
from plainbearing.sheets.faults import FAULTS_COLUMN, Fault, recorded_faults
from plainbearing.sheets.requests import Request, request_of
from plainbearing.sheets.results import CLOSING_COLUMNS, RESULT_COLUMNS

TOO_LONG = "it has more cells than the header, so a separator may stand inside a value"
TOO_SHORT = "The row may be cut off or shifted"


class Row(NamedTuple):
    """One row of a file: its request, or the problems that keep it from having one."""

    line: int
    id: str
    part_number: str  # as it was typed
    request: Request | None
    problems: Sequence[Problem]
    cells: Sequence[object]  # one for each of the sheet's `columns`
    unread: Sequence[str] = ()  # why its duty may be only partly read, so that it must not pass
    carried: Sequence[str] = ()  # the columns whose values had no effect
    axis: str = "line"  # in a sheet that is turned on its side, "column"
    faults: Sequence[Fault] = ()  # those that the output must record

    @property
    def place(self) -> str:
        return f"{self.axis} {self.line}"

    @property
    def error(self) -> str:
        """Its problems as one message, or "" if it has none."""
        return "; ".join(map(str, self.problems))


class Sheet(Protocol):
    """An open file of duties or parts."""

    columns: list[str]  # all that goes through to the output
    carried: list[str]  # those of them that are no field
    notices: list[str]
    row_count: int

    def rows(self) -> Iterator[Row]: ...


def row_of(
    line: int,
    default_id: str,
    reading: DutyDraft,
    given: Mapping[str, object],
    reader: DutyReader,
    cells: Sequence[object],
) -> Row:
    """Return the row for a duty that was read, and the request's `given` keys."""
    request = request_of(reading, given, reader.figures)
    problems = [Problem(dotted(at), why) for at, why in reading.problems]
    unread = [reason(*entry) for entry in reading.unread]
    row_id, part_number = request.get("id") or default_id, request.get("part_number") or ""
    return Row(
        line,
        row_id,
        part_number,
        None if problems else request,
        problems,
        cells,
        unread,
        reading.carried,
        faults=sorted(reading.faults),
    )


def our_columns(names: Sequence[str]) -> tuple[str, ...]:
    """Return the headings that we wrote, if these are the headings of an earlier output."""
    if "rulebook_digest" not in names and not {"verdict", "life_h"} <= {*names}:
        return ()
    ours = {*RESULT_COLUMNS, *(CLOSING_COLUMNS if "not_read" in names else ())}
    return tuple(
        name
        for name in names
        if name not in IDENTIFIERS
        and name.replace("input_", "").removeprefix("result_").casefold() in ours
    )


def reader_for(earlier: Mapping[str, object], reader: DutyReader) -> DutyReader:
    """Return the reader for a row of an earlier output, given its cells by heading.

    The numbers that we wrote there must not settle the decimal mark of a figure that was in doubt.
    """
    return reader.unsettled if Fault.AMBIGUOUS_NUMBER in recorded_faults(earlier) else reader


def kept_from_before(row: Row, earlier: Mapping[str, object]) -> Row:
    """Return a row of an earlier output, with the faults that its lined-up cells would hide."""
    faults = recorded_faults(earlier)
    if Fault.EXTRA_CELLS in faults:
        cell = FAULTS_COLUMN if FAULTS_COLUMN in earlier else "error"
        return row._replace(
            request=None,
            problems=[Problem("", f"{TOO_LONG}; fix it, and empty its {cell} cell")],
            faults=[Fault.EXTRA_CELLS],
        )
    if Fault.MISSING_CELLS in faults:
        cell = FAULTS_COLUMN if FAULTS_COLUMN in earlier else "reasons"
        why = f"{TOO_SHORT}: it had too few cells. Complete it, and empty its {cell} cell."
        return row._replace(unread=[why, *row.unread], faults=[*row.faults, Fault.MISSING_CELLS])
    return row


def output_name(name: str, ours: Sequence[str]) -> str:
    """Return a column's name in the output, where an earlier result makes way for the new one."""
    return (
        f"input_{name}"
        if name in ours and name.removeprefix("result_") in CLOSING_COLUMNS
        else name
    )


def account_of(layouts: Iterable[Layout], reader: DutyReader) -> tuple[list[str], list[str]]:
    """Return the columns that are not read, and a notice of how the others were understood.

    Raises InvalidInputError if a --column names no column.
    """
    carried: dict[str, None] = {}
    understood, names = {}, dict[str, None]()
    for layout in layouts:
        names |= dict.fromkeys(layout.names)
        read = {
            column.index: column for column in layout.read if reader.part_columns.is_read(column)
        }
        units = {column.unit_at for column in read.values()}
        for index, name in enumerate(layout.names):
            if index not in read and index not in units:
                carried[name] = None
            elif index in read and not read[index].heading.is_own_name:
                heading = read[index].heading
                unit = f" in {heading.unit}" if heading.unit_is_assumed else ""
                understood[name] = f"{quoted(name)} as {heading.field}{unit}"
    options = reader.options
    for entry in options.columns.keys() - set(map(options.mapping_of, names)):
        raise invalid("--column", unknown("column", entry, names))
    notices = [f"Headings understood: {', '.join(understood.values())}"] if understood else []
    return list(carried), notices
