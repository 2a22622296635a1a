"""A CSV file or a workbook as numbered rows of cells, read a row at a time."""

import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path
from typing import Any

from plainbearing.domain.errors import BadFileError, bad_file
from plainbearing.domain.text import unknown
from plainbearing.files.headings import heading_of
from plainbearing.files.units import is_unit
from plainbearing.sources.delimited import (
    MAX_COLUMNS,
    MAX_ROW_CHARACTERS,
    check_row_size,
    delimited_rows,
)

MAX_UNPACKED_BYTES = 256 << 20
MAX_SHEET_ROWS = 1 << 20

Cell = str | float | bool
Grid = Callable[[], Iterator[tuple[int, list[Cell]]]]  # each call starts from the top


class UnreadableCell(str):
    """The text of a cell that has no value to go by."""

    why = "is a formula with no saved result; open the workbook, recalculate and save it"


def text_lines(path: Path, encoding: str) -> Iterator[str]:
    """No line is read past the limit, however long it is."""
    try:
        with path.open(encoding=encoding, newline="") as file:
            for index, line in enumerate(iter(partial(file.readline, MAX_ROW_CHARACTERS + 1), "")):
                yield line if index else line.removeprefix("\ufeff")
    except (UnicodeError, LookupError) as error:
        raise bad_file(
            str(path), f"is not readable as {encoding} text; name its --encoding"
        ) from error


def delimited_grid(path: Path, encoding: str) -> Grid:
    return lambda: delimited_rows(
        text_lines(path, encoding), str(path), lambda cell: bool(heading_of(cell))
    )  # type: ignore[return-value]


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
            f"unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB, which is the limit; save it as CSV",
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
            for line, (values, formulas) in enumerate(
                zip(sheets[0].rows, sheets[1].values, strict=True), 1
            ):
                if line > MAX_SHEET_ROWS:
                    raise bad_file(f"{path}:{line}", f"lies past row {MAX_SHEET_ROWS:,}")
                cells = [
                    _cell(cell, formula) for cell, formula in zip(values, formulas, strict=True)
                ]
                check_row_size(list(map(str, cells)), f"{path}:{line}")
                yield line, cells[:MAX_COLUMNS]
        except BadFileError:
            raise
        except Exception as error:
            raise bad_file(str(path), f"has a damaged sheet ({error!s:.100})") from error


def _cell(cell: Any, formula: object) -> Cell:
    value = cell.value
    if value is None:
        # A formula whose saved result is empty text has the type "str".
        return UnreadableCell(formula) if formula is not None and cell.data_type != "str" else ""
    if isinstance(value, bool | str):
        return value
    if not isinstance(value, float | int):
        return str(value).removesuffix(" 00:00:00")  # a date
    return _as_shown(float(value), cell.number_format or "")


def _as_shown(number: float, number_format: str) -> Cell:
    """A format can hold the unit: 0.005 may show as 0.5%, and 5 as 5 kN."""
    shown = number_format.partition(";")[0]
    literal = "".join(map("".join, re.findall(r'"([^"]*)"|\\(.)', shown))).strip()
    if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
        number, literal = float(f"{number * 100:.12g}"), "%"
    if not (literal and is_unit(literal)):
        return number
    text = f"{number:.12g}"
    # One more zero, so that 1.125 cannot be taken for a grouped thousand.
    return f"{text}{'0' * bool(re.fullmatch(r'-?[0-9]+[.][0-9]{3}', text))} {literal}"
