"""Writes a machine's document as a workbook, with a sheet for each table."""

from collections.abc import Sequence
from decimal import Decimal
from io import BytesIO
from typing import Any

import xlsxwriter

from plainbearing.sheets.xlsx_cells import COLOURS, write_text
from plainbearing.web.review.tables import Cell, Mark, ReviewTable

_FILLS = COLOURS | {
    "pass": COLOURS["suitable"],
    "reject": COLOURS["rejected"],
    "error": COLOURS["rejected"],
}
_NARROWEST, _WIDEST = 10, 80  # characters
_A4 = 9


def workbook_of(tables: Sequence[ReviewTable]) -> bytes:
    """Return an XLSX file. Text is always written as text, never as a formula or a link."""
    content = BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        plain = {"text_wrap": True, "valign": "top"}
        styles = {name: book.add_format(plain | {"bg_color": c}) for name, c in _FILLS.items()}
        styles["plain"] = book.add_format(plain)
        styles["money"] = book.add_format(plain | {"num_format": "#,##0.00####"})
        styles["heading"] = book.add_format(plain | {"bold": True, "bottom": 1})
        for table in tables:
            _fill(book.add_worksheet(table.title), table, styles)
    return content.getvalue()


def _fill(sheet: Any, table: ReviewTable, styles: dict[str, Any]) -> None:
    for column, heading in enumerate(table.headings):
        longest = max(len(_text(row[column])) for row in (table.headings, *table.rows))
        sheet.set_column(column, column, min(max(longest + 2, _NARROWEST), _WIDEST))
        write_text(sheet, 0, column, heading, styles["heading"])
    for line, row in enumerate(table.rows, 1):
        for column, cell in enumerate(row):
            if isinstance(cell, int | float | Decimal):
                style = styles["money" if isinstance(cell, Decimal) else "plain"]
                sheet.write_number(line, column, cell, style)
            elif cell:
                name = cell.outcome if isinstance(cell, Mark) else "plain"
                write_text(sheet, line, column, _text(cell), styles.get(name, styles["plain"]))
    if table.caption:
        sheet.write_string(len(table.rows) + 2, 0, table.caption)
    sheet.freeze_panes(1, 0)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    sheet.set_footer("&L&A&RPage &P of &N")


def _text(cell: Cell) -> str:
    if isinstance(cell, Mark):
        return f"{cell.outcome} {cell.usage}".rstrip()
    return "" if cell is None else str(cell)
