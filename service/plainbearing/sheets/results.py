"""Writes a table of results as CSV, TSV, XLSX or JSON Lines."""

import csv
import json
import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from pathlib import Path

from plainbearing.domain.errors import bad_file
from plainbearing.formats.cells import Formatted
from plainbearing.formats.delimited import MAX_CELL_CHARACTERS
from plainbearing.formats.numbers import unmistakable
from plainbearing.sheets.atomic import whole_or_nothing
from plainbearing.sheets.faults import FAULTS_COLUMN
from plainbearing.sheets.xlsx_cells import COLOURS, write_text

RESULT_COLUMNS = (
    "id",
    "verdict",
    "part_number",
    "material",
    "life_h",
    "reasons",
    "error",
    "rulebook_digest",
)
OFFER_COLUMNS = tuple(
    f"offer_{name}"
    for name in ("sku", "quantity", "unit_price", "total", "currency", "stock", "lead_time_days")
)
# After the user's columns, whose places a program may rely on.
CLOSING_COLUMNS = (
    "summary",
    "size",
    "quantity_per_joint",
    "defaults_used",
    "read_as",
    "not_read",
    FAULTS_COLUMN,
    *OFFER_COLUMNS,
)
_NEEDS_ATTENTION = "#FFF2E0"  # the whole of a row with an error, a rejection or a review
_WIDTHS = {"part_number": 18, "reasons": 70, "error": 40, "summary": 70}
_NEGATIVE_NUMBER = re.compile(r"-\d+([.,]\d+)?")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_LIKE_A_FORMULA = re.compile(r"\s*[-=+@]|[\t\r]").match

Rows = Iterable[Sequence[object]]
Writer = Callable[[Path, list[str], Rows], None]


def writer_for(
    path: Path, leading: Sequence[str] = RESULT_COLUMNS, closing: Sequence[str] = ()
) -> Callable[[Sequence[str], Rows], None]:
    """Return a function that writes the output, given the user's columns and the rows.

    A row holds the `leading` columns, the user's, and then the `closing` ones. Raises BadFileError
    if the path's ending is not a known format.
    """
    if (write := _WRITERS.get(path.suffix.lower())) is None:
        raise bad_file(str(path), f"must end in one of {', '.join(_WRITERS)}")

    def write_whole(columns: Sequence[str], rows: Rows) -> None:
        with whole_or_nothing(path) as scratch:
            write(scratch, _header(leading, columns, closing), rows)

    return write_whole


def _header(leading: Sequence[str], columns: Sequence[str], closing: Sequence[str]) -> list[str]:
    """Return the output's headings. A column whose name is taken gets a prefix."""
    header = list(leading)
    taken = set(header)
    for prefix, names in (("input_", columns), ("result_", closing)):
        for name in names:
            while name.casefold() in taken:
                name = prefix + name
            header.append(name)
            taken.add(name.casefold())
    return header


def _bare(value: object) -> object:
    """Return a cell for a file without formats, keeping a unit or zeros that its format adds."""
    if not isinstance(value, Formatted):
        return value
    return value.value if value.shown is None else value.shown


def _text(value: object) -> str:
    """Return a cell as text, with control characters spelled out: a terminal would obey them."""
    if isinstance(value := _bare(value), float):
        return unmistakable(value)
    if not isinstance(value, str):
        value = "" if value is None else json.dumps(value, ensure_ascii=False)
    if value.isprintable():
        return value
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], value)


def _guarded(value: object) -> str:
    """Return a cell as text, after an apostrophe if a spreadsheet would run it as a formula."""
    if type(value) is str and (not value or (value[0].isalnum() and value.isprintable())):
        return value
    text = _text(value)
    is_risky = _LIKE_A_FORMULA(text) and not isinstance(_bare(value), float | int)
    return f"'{text}" if is_risky and not _NEGATIVE_NUMBER.fullmatch(text) else text


def _delimited(path: Path, header: list[str], rows: Rows, separator: str) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, delimiter=separator)
        writer.writerow(map(_guarded, header))
        writer.writerows(map(_guarded, row) for row in rows)


def _json_lines(path: Path, header: list[str], rows: Rows) -> None:
    with path.open("w", encoding="utf-8") as file:
        for row in rows:
            # In ASCII, since some readers take a raw U+2028 for the end of a line.
            file.write(json.dumps(dict(zip(header, map(_bare, row), strict=True))) + "\n")


def _workbook(path: Path, header: list[str], rows: Rows) -> None:
    import xlsxwriter

    book = xlsxwriter.Workbook(
        path, {"constant_memory": True, "tmpdir": str(path.parent), "use_zip64": True}
    )
    sheet = book.add_worksheet("Results")
    fills = {verdict: book.add_format({"bg_color": colour}) for verdict, colour in COLOURS.items()}
    heading, error_text = (
        book.add_format({"bold": True, "bottom": 1}),
        book.add_format({"font_color": "#9C0006", "bg_color": COLOURS["rejected"]}),
    )
    attention = book.add_format({"bg_color": _NEEDS_ATTENTION})
    sheet.freeze_panes(1, 0)
    for column, name in enumerate(header):
        sheet.set_column(column, column, _WIDTHS.get(name, min(max(len(name) + 4, 12), 30)))
        sheet.write_string(0, column, _text(name), heading)
    line, verdict_at, error_at = 0, header.index("verdict"), header.index("error")

    @cache
    def number_style(code: str, stands_out: bool) -> object:
        fill = {"bg_color": _NEEDS_ATTENTION} if stands_out else {}
        return book.add_format({"num_format": code} | fill)

    for line, row in enumerate(rows, 1):
        if line >= sheet.xls_rowmax:
            raise bad_file(path.name, f"cannot hold more than {line - 1:,} rows; write CSV instead")
        styles = {verdict_at: fills.get(str(row[verdict_at])), error_at: error_text}
        stands_out = bool(row[error_at]) or row[verdict_at] in ("review", "rejected")
        if stands_out:
            sheet.set_row(line, None, attention)
        for column, value in enumerate(row):
            if isinstance(value, Formatted):
                sheet.write(line, column, value.value, number_style(value.format, stands_out))
            elif isinstance(value, bool) or (isinstance(value, float | int) and abs(value) < 1e15):
                sheet.write(line, column, value)
            elif len(text := _text(value)) > MAX_CELL_CHARACTERS:
                raise bad_file(
                    path.name,
                    f"cannot hold the {len(text):,} characters of {header[column]} "
                    f"in row {line}; write CSV instead",
                )
            elif text:
                write_text(sheet, line, column, text, styles.get(column))
    sheet.autofilter(0, 0, line, len(header) - 1)
    try:
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from error  # the OSError behind it


_WRITERS: dict[str, Writer] = {
    ".csv": partial(_delimited, separator=","),
    ".tsv": partial(_delimited, separator="\t"),
    ".xlsx": _workbook,
    ".jsonl": _json_lines,
    ".ndjson": _json_lines,
}
