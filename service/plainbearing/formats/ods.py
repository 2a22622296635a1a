"""An OpenDocument spreadsheet.

The libraries for it drop what a cell shows, and so would take 0.5% for 0.005 and #DIV/0! for empty.
"""

import math
import re
from collections.abc import Collection, Iterator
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

_TABLE, _OFFICE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style", "datastyle")
)
_SHOWN = re.compile(r"([^\d]*?)[-−]?\s*([.,]?\d(?:[\d.,\s'’/]|E[-+])*(?<=\d))(.*)", re.DOTALL)
# Such as #N/A, #¡REF! or Err:502. Some programs store the number 0 for these.
_ERROR = re.compile(r"#[^#\d\s].*|(?:Err|Fehler):\s?\d{3}")

Scales = Collection[tuple[float, str]]  # each style that divides: by what, and the text it adds


class _Row(NamedTuple):
    line: int
    repeats: int
    cells: list[Cell]


class Ods:
    """The sheets of an ODS file, which is parsed once when it is opened."""

    def __init__(self, archive: ZipFile) -> None:
        self.is_visible: dict[str, bool] = {}
        self._sheets: dict[str, tuple[list[_Row], dict[int, list[tuple[int, int]]]]] = {}
        hidden_styles, rows, line = set(), list[_Row](), 1
        merges: dict[int, list[tuple[int, int]]] = {}
        scales: set[tuple[float, str]] = set()
        if "styles.xml" in archive.namelist():
            for _, element in iterparse(archive.open("styles.xml")):
                scales.update(_scales_of(element))
        for _, element in iterparse(archive.open("content.xml")):
            if element.tag == f"{_NUMBER}number-style":
                scales.update(_scales_of(element))
            elif element.tag == f"{_TABLE}table-row":
                repeats = _count(element, "rows-repeated")
                if cells := _cells(element, line, merges, scales):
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
        """Yield the numbered rows of a sheet."""
        rows, merges = self._sheets[sheet]
        repeated = ((row.line + n, list(row.cells)) for row in rows for n in range(row.repeats))
        return with_merges(repeated, merges)


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _cells(
    row: Element, line: int, merges: dict[int, list[tuple[int, int]]], scales: Scales
) -> list[Cell]:
    """Return the cells of a row, and add those that span further rows to `merges`."""
    cells: list[Cell] = []
    column = 0
    for element in row:
        if (spanned := _count(element, "rows-spanned")) > 1 and column < MAX_COLUMNS:
            merges.setdefault(line, []).append((column, line + spanned - 1))
        repeats = _count(element, "columns-repeated")
        if (cell := _cell(element, scales)) != "":  # one past the limit is enough to refuse the row
            cells += [""] * (min(column, MAX_COLUMNS) - len(cells))
            cells += [cell] * min(repeats, MAX_COLUMNS + 1 - len(cells))
        column += repeats
    return cells


def _cell(element: Element, scales: Scales) -> Cell:
    paragraphs = element.findall(f"{_TEXT}p")
    text = "\n".join(map(_text, paragraphs))
    kind = element.get(f"{_OFFICE}value-type")
    if _ERROR.fullmatch(text):
        return text
    if kind in ("float", "percentage", "currency"):
        value = float(element.attrib[f"{_OFFICE}value"])
        return number_cell(value, _format(kind, text, value, scales))
    if kind == "date":
        moment = datetime.fromisoformat(element.attrib[f"{_OFFICE}date-value"])
        return date_cell(moment.replace(tzinfo=None), "yyyy-mm-dd")  # XLSX has no time zones
    if kind == "boolean":
        return element.get(f"{_OFFICE}boolean-value") == "true"
    formula = element.get(f"{_TABLE}formula")
    if formula and not kind and not paragraphs:
        return UncalculatedFormula(formula.removeprefix("of:"))
    return text or element.get(f"{_OFFICE}string-value", "")


def _format(kind: str, shown: str, value: float, scales: Scales) -> str:
    """Return an XLSX number format that gives `value` the meaning that it is `shown` with."""
    if kind == "percentage":
        return "0.0#%"
    if value < 0 and shown.startswith("("):
        shown = shown.strip("()")
    parts = _SHOWN.fullmatch(shown)
    if not parts:
        return ""
    before, digits, after = parts.groups()
    code = "#,##0.00" if kind == "currency" else "General"
    for factor, added in scales:
        if added == (before + after).strip() and _rounds_to(abs(value) / factor, digits):
            code = "0.0##" + "," * round(math.log(factor, 1000))
    if before or after or code.endswith(","):
        return _escaped(before) + code + _escaped(after)
    return "0" * len(digits) if re.fullmatch(r"0\d+", digits) else ""


def _scales_of(style: Element) -> Iterator[tuple[float, str]]:
    """Yield the display factor of a number style, if it has one, with the style's text."""
    for number in style.findall(f"{_NUMBER}number"):
        factor = float(number.get(f"{_NUMBER}display-factor", 1))
        if factor > 1:
            yield factor, "".join(style.itertext()).strip()


def _rounds_to(value: float, digits: str) -> bool:
    """Return whether the value, rounded, has these digits, whatever marks stand among them."""
    shown = re.sub(r"\D", "", digits).lstrip("0") or "0"
    return any(abs(value * 10**places - float(shown)) <= 0.501 for places in range(len(digits)))


def _escaped(text: str) -> str:
    return "".join(f"\\{character}" for character in text)


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
