"""What every workbook that we write has in common."""

from typing import Any

COLOURS = {"suitable": "#C6EFCE", "caution": "#FFEB9C", "review": "#DDEBF7", "rejected": "#FFC7CE"}


def write_text(sheet: Any, line: int, column: int, text: str, style: Any = None) -> None:
    """Write a cell of an XlsxWriter sheet as text, never as a formula, a link or markup."""
    if text.startswith("<r>"):  # the library would take it for its own markup
        styles = [style] if style else []
        sheet.write_rich_string(line, column, text[0], text[1], text[2:], *styles)
    else:
        sheet.write_string(line, column, text, style)
