"""What a file of duties is, whatever its format."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

from plainbearing.domain.errors import invalid
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.formats.document import dotted
from plainbearing.sheets.columns.layout import IDENTIFIERS, Layout
from plainbearing.sheets.columns.unread import reason
from plainbearing.sheets.draft import DutyDraft
from plainbearing.sheets.duties import DutyReader
from plainbearing.sheets.requests import Request, request_of
from plainbearing.sheets.results import CLOSING_COLUMNS, RESULT_COLUMNS

TOO_LONG = "it has more cells than the header, so a separator may stand inside a value"
TOO_SHORT = "The row may be cut off or shifted"
_HOW_TO_FIX = "; mend it, and empty its error cell"


class Row(NamedTuple):
    line: int
    id: str
    part_number: str  # as it was typed
    request: Request | None
    error: str
    cells: Sequence[object]  # one for each of the sheet's `columns`
    unread: Sequence[str] = ()  # why its duty may be only partly read, so that it must not pass
    carried: Sequence[str] = ()  # the columns whose values had no effect
    axis: str = "line"  # in a sheet that is turned on its side, "column"

    @property
    def place(self) -> str:
        return f"{self.axis} {self.line}"


class Sheet(Protocol):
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
    request = request_of(reading, given, reader.figures)
    error = "; ".join(f"{dotted(at)}: {why}" if at else why for at, why in reading.problems)
    unread = [reason(*each) for each in reading.unread]
    row_id, part_number = request.get("id") or default_id, request.get("part_number") or ""
    return Row(
        line, row_id, part_number, None if error else request, error, cells, unread, reading.carried
    )


def our_columns(names: Sequence[str]) -> tuple[str, ...]:
    """Of an earlier output: its results, and the results before those."""
    if "rulebook_digest" not in names and not {"verdict", "life_h"} <= {*names}:
        return ()
    ours = {*RESULT_COLUMNS, *(CLOSING_COLUMNS if CLOSING_COLUMNS[-1] in names else ())}
    return tuple(
        name
        for name in names
        if name not in IDENTIFIERS
        and name.replace("input_", "").removeprefix("result_").casefold() in ours
    )


def kept_from_before(row: Row, earlier: Mapping[str, object]) -> Row:
    """An earlier output has its cells lined up and its numbers rewritten, which hides faults."""
    error, reasons = str(earlier.get("error") or ""), str(earlier.get("reasons") or "")
    is_still_ambiguous = any(f"{quoted(cell)} could be" in error for cell in row.cells if error)
    if TOO_LONG in error or (is_still_ambiguous and not row.error):
        found = error.partition(": ")[2].partition(" | ")[0].removesuffix(_HOW_TO_FIX)
        return row._replace(request=None, error=found + _HOW_TO_FIX)
    short = [each for each in reasons.split(" | ") if each.startswith(TOO_SHORT)]
    return row._replace(unread=[*short, *row.unread]) if short else row


def output_name(name: str, ours: Sequence[str]) -> str:
    """An earlier result makes way for the new one."""
    return (
        f"input_{name}"
        if name in ours and name.removeprefix("result_") in CLOSING_COLUMNS
        else name
    )


def account_of(layouts: Iterable[Layout], reader: DutyReader) -> tuple[list[str], list[str]]:
    """The columns that are not read, and a notice of how the others were understood."""
    carried: dict[str, None] = {}
    understood, names = {}, dict[str, None]()
    for layout in layouts:
        names |= dict.fromkeys(layout.names)
        read = {each.index: each for each in layout.read if reader.part_columns.is_read(each)}
        units = {each.unit_at for each in read.values()}
        for index, name in enumerate(layout.names):
            if index not in read and index not in units:
                carried[name] = None
            elif index in read and not read[index].heading.is_own_name:
                understood[name] = f"{quoted(name)} as {read[index].heading.field}"
    options = reader.options
    for entry in options.columns.keys() - set(map(options.mapping_of, names)):
        raise invalid("--column", unknown("column", entry, names))
    return list(carried), [f"Headings understood: {', '.join(understood.values())}"] * bool(
        understood
    )
