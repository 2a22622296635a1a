"""An OpenDocument spreadsheet.

The libraries for it drop what a cell shows, and so would take 0.5% for 0.005 and #DIV/0! for empty.
"""

import re
from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from plainbearing.formats.cells import (
    Cell,
    Line,
    UncalculatedFormula,
    date_cell,
    number_cell,
    with_merges,
)
from plainbearing.formats.delimited import MAX_COLUMNS

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style")
)
_SHOWN = re.compile(r"([^\d]*?)[-−]?\s*(\d(?:[\d.,\s'/]|E[-+])*(?<=\d))(.*)", re.DOTALL)


class _Row(NamedTuple):
    line: int
    repeats: int
    cells: list[Cell]


class Ods:
    def __init__(self, archive: ZipFile) -> None:
        self.is_visible: dict[str, bool] = {}
        self._sheets: dict[str, tuple[list[_Row], dict[int, list[tuple[int, int]]]]] = {}
        hidden_styles, rows, line = set(), list[_Row](), 1
        merges: dict[int, list[tuple[int, int]]] = {}
        for _, element in iterparse(archive.open("content.xml")):
            if element.tag == f"{_TABLE}table-row":
                repeats = _count(element, "rows-repeated")
                if cells := _cells(element, line, merges):
                    rows.append(_Row(line, repeats, cells))
                line += repeats
                element.clear()
            elif element.tag == f"{_TABLE}table":
                name = element.get(f"{_TABLE}name", "")
                self.is_visible[name] = element.get(f"{_TABLE}style-name") not in hidden_styles
                self._sheets[name] = rows, merges
                rows, merges, line = [], {}, 1
            elif element.find(f"{_STYLE}table-properties[@{_TABLE}display='false']") is not None:
                hidden_styles.add(element.get(f"{_STYLE}name"))

    def lines(self, sheet: str) -> Iterator[Line]:
        rows, merges = self._sheets[sheet]
        each = ((row.line + n, list(row.cells)) for row in rows for n in range(row.repeats))
        return with_merges(each, merges)


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _cells(row: Element, line: int, merges: dict[int, list[tuple[int, int]]]) -> list[Cell]:
    cells: list[Cell] = []
    column = 0
    for element in row:
        if (spanned := _count(element, "rows-spanned")) > 1 and column < MAX_COLUMNS:
            merges.setdefault(line, []).append((column, line + spanned - 1))
        repeats = _count(element, "columns-repeated")
        if (cell := _cell(element)) != "":  # one past the limit is enough to refuse the row
            cells += [""] * (min(column, MAX_COLUMNS) - len(cells))
            cells += [cell] * min(repeats, MAX_COLUMNS + 1 - len(cells))
        column += repeats
    return cells


def _cell(element: Element) -> Cell:
    text = "\n".join(map(_text, element.findall(f"{_TEXT}p")))
    kind = element.get(f"{_OFFICE}value-type")
    if kind in ("float", "percentage", "currency"):
        return number_cell(float(element.attrib[f"{_OFFICE}value"]), _format(kind, text))
    if kind == "date":
        return date_cell(
            datetime.fromisoformat(element.attrib[f"{_OFFICE}date-value"]), "yyyy-mm-dd"
        )
    if kind == "boolean":
        return element.get(f"{_OFFICE}boolean-value") == "true"
    if (
        (formula := element.get(f"{_TABLE}formula"))
        and not kind
        and not element.findall(f"{_TEXT}p")
    ):
        return UncalculatedFormula(formula.removeprefix("of:"))
    return text


def _format(kind: str, shown: str) -> str:
    """The number format that would show a number so, as far as it bears on the meaning."""
    if kind == "percentage":
        return "0.0#%"
    if not (parts := _SHOWN.fullmatch(shown)):
        return ""
    before, digits, after = parts.groups()
    if before or after:
        dress = ("".join(f"\\{sign}" for sign in text) for text in (before, after))
        return ("#,##0.00" if kind == "currency" else "General").join(dress)
    return "0" * len(digits) if re.fullmatch(r"0\d+", digits) else ""


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)
