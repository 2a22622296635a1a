"""An XLSX workbook, read a row at a time."""

import io
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial
from itertools import repeat
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from plainbearing.formats.cells import (
    Cell,
    Line,
    Merges,
    UncalculatedFormula,
    date_cell,
    number_cell,
    with_merges,
)
from plainbearing.formats.delimited import MAX_COLUMNS

_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)["']""")
_FORMULA = re.compile(rb"[<:]f[\s>/]")
# How XLSX escapes a control character, such as the carriage return of a line break.
_ESCAPED_RETURN = re.compile(r"_x000D_\n?")
_ESCAPED_CONTROL = re.compile(r"_x00[01][0-9A-F]_")
_TO_BE_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")


class Xlsx:
    """The sheets of an XLSX file."""

    def __init__(self, content: bytes, archive: ZipFile) -> None:
        # It warns of each style and extension that it drops, as late as when the rows are read.
        warnings.filterwarnings("ignore", module="openpyxl")
        self._values = _load(content, values=True)
        self._formulas = cache(partial(_load, content, values=False))
        self._survey = cache(_survey)
        self.is_visible = {name: s.sheet_state == "visible" for name, s in self._values.items()}
        # A program that cannot calculate saves 0 for each formula, and asks for this.
        self._zero_is_no_result = any(
            _TO_BE_CALCULATED.search(archive.read(name))
            for name in archive.namelist()
            if name.endswith("/workbook.xml")
        )

    def lines(self, sheet: str) -> Iterator[Line]:
        """Yield the numbered rows of a sheet.

        Values and formulas are read side by side, since an uncalculated formula looks empty.
        """
        merges, has_formulas = self._survey(self._values[sheet])
        formulas = self._formulas()[sheet].values if has_formulas else repeat(repeat(None))
        rows = map(partial(map, self._cell), self._values[sheet].rows, formulas)
        return with_merges(enumerate(map(list, rows), 1), merges)

    def _cell(self, cell: Any, written: object) -> Cell:
        value = cell.value
        if value is None:
            is_unsaved = cell.data_type != "str"  # the type of a result that is empty text
        else:
            is_unsaved = self._zero_is_no_result and value == 0
        if is_unsaved and written not in (None, value):
            return UncalculatedFormula(getattr(written, "text", written))
        if isinstance(value, str) and "_x00" in value:
            return _ESCAPED_CONTROL.sub(" ", _ESCAPED_RETURN.sub("\n", value))
        if value is None or isinstance(value, bool | str):
            return "" if value is None else value
        if isinstance(value, float | int):
            return number_cell(value, cell.number_format or "")
        return date_cell(value, cell.number_format)


def _load(content: bytes, values: bool) -> dict[str, Any]:
    sheets: Any = load_workbook(io.BytesIO(content), True, data_only=values).worksheets
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs write a wrong extent
    return {sheet.title: sheet for sheet in sheets}


def _survey(sheet: Any) -> tuple[Merges, bool]:
    """Return a sheet's merged cells, and whether it has a formula.

    The XML is searched directly, because openpyxl tells these only by loading the whole sheet.
    """
    merges, has_formulas, tail = defaultdict(list), False, b""
    with sheet._get_source() as xml:
        while block := xml.read(1 << 20):
            has_formulas = has_formulas or bool(_FORMULA.search(tail + block))
            for letters, first, last in _MERGE.findall(tail + block):
                column = column_index_from_string(letters.decode()) - 1
                if int(last) > int(first) and column < MAX_COLUMNS:
                    merges[int(first)].append((column, int(last)))
            tail = block[-100:]
    return merges, has_formulas
