"""A workbook's sheets as numbered rows of cells, read a row at a time."""

import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from plainbearing.domain.errors import BadFileError, bad_file
from plainbearing.domain.text import unknown
from plainbearing.sources.delimited import MAX_COLUMNS, check_row_size
from plainbearing.sources.numbers import unmistakable

MAX_UNPACKED_BYTES = 256 << 20
MAX_SHEET_ROWS = 1 << 20

_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)["']""")
# Of a number format: a colour or a width, quoted text, an escaped character, any other character.
_FORMAT_TOKEN = re.compile(r'\[[^\]]*\]|[_*].|"([^"]*)"|\\(.)|(General|.)')


class UncalculatedFormula(str):
    why = "is a formula with no saved result; open the workbook, recalculate and save it"


class FormattedNumber(NamedTuple):
    """A format can hold the unit: 0.005 may show as 0.5%, and 5 as 5 kN."""

    value: float
    shown: str

    def __str__(self) -> str:
        return self.shown


Cell = str | float | bool | FormattedNumber
Grid = Callable[[], Iterator[tuple[int, Sequence[Cell]]]]  # each call starts from the top


def workbook_grids(path: Path, sheet: str | None) -> dict[str, Grid]:
    """The visible sheets by name, or the one that is asked for."""
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
    except zipfile.BadZipFile as error:
        raise bad_file(
            str(path), "is not an XLSX workbook; save it as one, with no password"
        ) from error
    if unpacked > MAX_UNPACKED_BYTES:
        raise bad_file(
            str(path),
            f"unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB; save it as CSV",
        )
    with ExitStack() as stack:
        states = {
            each.title: each.sheet_state for each in _open(path, stack, values=True).worksheets
        }
    if sheet and sheet not in states:
        raise bad_file(str(path), unknown("sheet", sheet, states))
    names = [sheet] if sheet else [name for name, state in states.items() if state == "visible"]
    return {name: partial(_sheet_rows, path, name) for name in names}


def _open(path: Path, stack: ExitStack, values: bool) -> Any:
    from openpyxl import load_workbook

    file = stack.enter_context(path.open("rb"))
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions that it drops
            return stack.enter_context(
                closing(load_workbook(file, read_only=True, data_only=values))
            )
    except Exception as error:  # a damaged workbook fails in ways too many to list
        raise bad_file(str(path), f"is not a readable XLSX workbook ({error!s:.100})") from error


def _sheet_rows(path: Path, name: str) -> Iterator[tuple[int, list[Cell]]]:
    """Reads the values and the formulas side by side: a formula never calculated looks empty."""
    with ExitStack() as stack:
        sheets = [_open(path, stack, values)[name] for values in (True, False)]
        for sheet in sheets:
            sheet.reset_dimensions()  # some programs write a wrong extent
        try:
            merges = _merges_downward(sheets[0])
            spanning: dict[int, tuple[int, Cell]] = {}  # by column: the last line, and the value
            rows = zip(sheets[0].rows, sheets[1].values, strict=True)
            for line, (values, formulas) in enumerate(rows, 1):
                if line > MAX_SHEET_ROWS:
                    raise bad_file(f"{path}:{line}", f"lies past row {MAX_SHEET_ROWS:,}")
                if not values:  # a stray format can stand a million rows down
                    continue
                cells = list(map(_cell, values, formulas))
                check_row_size(list(map(str, cells)), f"{path}:{line}")
                if any(cell != "" for cell in cells):
                    cells += [""] * (max(spanning, default=0) + 1 - len(cells))
                    for column, (last, value) in spanning.items():
                        if line <= last:
                            cells[column] = value
                for column, last in merges.get(line, ()):
                    spanning[column] = last, cells[column] if column < len(cells) else ""
                yield line, cells[:MAX_COLUMNS]
        except BadFileError:
            raise
        except Exception as error:
            raise bad_file(str(path), f"has a damaged sheet ({error!s:.100})") from error


def _merges_downward(sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """By first line, the column and the last line of each cell that is shown across several rows.

    Only its first row holds the value. openpyxl tells of merges only if it loads the whole sheet.
    """
    from openpyxl.utils import column_index_from_string

    merges, tail = defaultdict(list), b""
    with sheet._get_source() as xml:
        while block := xml.read(1 << 20):
            for letters, first, last in _MERGE.findall(tail + block):
                column = column_index_from_string(letters.decode()) - 1
                if int(last) > int(first) and column < MAX_COLUMNS:
                    merges[int(first)].append((column, int(last)))
            tail = block[-100:]
    return merges


def _cell(cell: Any, formula: object) -> Cell:
    value = cell.value
    if value is None:
        # A formula whose saved result is empty text has the type "str".
        is_uncalculated = formula is not None and cell.data_type != "str"
        return UncalculatedFormula(getattr(formula, "text", formula)) if is_uncalculated else ""
    if isinstance(value, bool | str):
        return value
    if not isinstance(value, float | int):
        return str(value).removesuffix(" 00:00:00")  # a date
    before, scale, after = _dress(cell.number_format or "")
    if not (before or after):
        return float(value)
    shown = f"{before} {unmistakable(float(f'{value * scale:.12g}'))} {after}"
    return FormattedNumber(float(value), shown.strip())


@lru_cache(maxsize=256)
def _dress(number_format: str) -> tuple[str, float, str]:
    """The text that a format puts before a number, what it multiplies it by, and the text after."""
    before, digits, after, scale = "", "", "", 1.0
    for in_quotes, escaped, code in _FORMAT_TOKEN.findall(number_format):
        if code == ";":
            break
        if code == "%":
            scale *= 100
        if code == "General" or (code and code in "0#?.,/Ee+-@"):
            digits += code
        elif digits:
            after += in_quotes + escaped + code
        else:
            before += in_quotes + escaped + code
    thousands = len(digits) - len(digits.rstrip(","))  # 0.0,"kN" shows 5000 as 5.0kN
    return before.strip(), scale / 1000**thousands, after.strip()
