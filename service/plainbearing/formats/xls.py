"""An Excel 97 to 2003 workbook. xlrd gives the number formats and the error cells too."""

import io
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import xlrd

from plainbearing.formats.cells import Cell, Line, date_cell, number_cell, with_merges


class Xls:
    """The sheets of an XLS file."""

    def __init__(self, content: bytes) -> None:
        self._book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.is_visible = {sheet.name: not sheet.visibility for sheet in self._book.sheets()}

    def lines(self, sheet: str) -> Iterator[Line]:
        """Yield the numbered rows of a sheet."""
        table, merges = self._book.sheet_by_name(sheet), defaultdict(list)
        for first, last, column, _ in table.merged_cells:
            merges[first + 1].append((column, last))
        rows = (list(map(self._cell, row)) for row in table.get_rows())
        return with_merges(enumerate(rows, 1), merges)

    def _cell(self, cell: Any) -> Cell:
        match cell.ctype:
            case xlrd.XL_CELL_NUMBER:
                return number_cell(cell.value, self._format(cell))
            case xlrd.XL_CELL_DATE:
                moment = xlrd.xldate_as_datetime(cell.value, self._book.datemode)
                return date_cell(moment, self._format(cell))
            case xlrd.XL_CELL_BOOLEAN:
                return bool(cell.value)
            case xlrd.XL_CELL_ERROR:
                return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        return str(cell.value)

    def _format(self, cell: Any) -> str:
        found = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
        return found.format_str or "" if found else ""
