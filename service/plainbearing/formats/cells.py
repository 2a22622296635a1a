"""What a cell of a table can hold, whatever the file's format."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from plainbearing.formats.numbers import unmistakable

# The pieces of a number format: a colour or width, quoted text, an escaped character, or a code.
_FORMAT_TOKEN = re.compile(r'\[[^\]]*\]|[_*].|"([^"]*)"|\\(.)|(General|.)', re.IGNORECASE)
_DIGIT_CODES = frozenset("0123456789#?.,/Ee+-@")
_SIGNS = "+-−() "  # a format's own way to show the sign, which the stored number has already
_PADDED = re.compile(r"0[0\\ -]*0")


class UncalculatedFormula(str):
    """The text of a formula that was saved without a result."""

    why = "is a formula with no saved result; open the workbook, recalculate and save it"


class NumberFormat(NamedTuple):
    """What a number format adds: `0.0,"kN"` scales by 0.001 and puts "kN" after the number."""

    before: str
    scale: float
    after: str


class Formatted(NamedTuple):
    """A number or a date. A format can hold the unit: 0.005 may show as 0.5%, and 5 as 5 kN."""

    value: float | date | time | timedelta
    format: str
    shown: str | None = None  # where the bare number would say something else

    def __str__(self) -> str:
        return self.shown or f"{self.value:.15g}"

    @property
    def is_code(self) -> bool:
        """Whether the format pads with zeros, as in 00042, which makes the number a code."""
        return bool(_PADDED.fullmatch(self.format))


Cell = str | float | bool | Formatted
Line = tuple[int, Sequence[Cell]]
Grid = Callable[[], Iterator[Line]]  # each call starts from the top
Merges = Mapping[int, Sequence[tuple[int, int]]]  # by first line: each column, and its last line


def number_cell(value: float, number_format: str) -> Cell:
    """Return the cell for a stored number and its spreadsheet format."""
    if number_format.lower() in ("", "general", "@"):
        return float(value)
    before, scale, after = parse_format(number_format)
    shown = None
    if _PADDED.fullmatch(number_format) and value == int(value) >= 0:
        places = number_format.replace("\\", "")
        count = places.count("0")
        digits = str(int(value)).zfill(count)
        shown = digits[:-count] + places.replace("0", "{}").format(*digits[-count:])
    elif before or after:
        shown = f"{before} {unmistakable(float(f'{value * scale:.12g}'))} {after}".strip()
    return Formatted(float(value), number_format, shown)


def date_cell(value: date | time | timedelta, number_format: str) -> Formatted:
    """Return the cell for a date, a time or a duration. As text it is in ISO form."""
    return Formatted(value, number_format, str(value).removesuffix(" 00:00:00"))


def with_merges(lines: Iterable[tuple[int, list[Cell]]], merges: Merges) -> Iterator[Line]:
    """Yield the lines, with the value of a merged cell copied to every row that it spans."""
    spanning: dict[int, tuple[int, Cell]] = {}  # by column: the last line, and the value
    for line, cells in lines:
        if spanning and any(cell != "" for cell in cells):
            cells += [""] * (max(spanning) + 1 - len(cells))
            for column, (last, value) in spanning.items():
                if line <= last:
                    cells[column] = value
        for column, last in merges.get(line, ()):
            spanning[column] = last, cells[column] if column < len(cells) else ""
        yield line, cells


@lru_cache(maxsize=256)
def parse_format(number_format: str) -> NumberFormat:
    """Return the text and the scale of a number format's first section."""
    before, digits, after, scale = "", "", "", 1.0
    for in_quotes, escaped, code in _FORMAT_TOKEN.findall(number_format):
        if code == ";":
            break
        if code == "%":
            scale *= 100
        if code.lower() == "general" or code in _DIGIT_CODES:
            digits += code
        elif digits:
            after += in_quotes + escaped + code
        else:
            before += in_quotes + escaped + code
    thousands = len(digits) - len(digits.rstrip(","))  # 0.0,"kN" shows 5000 as 5.0kN
    return NumberFormat(before.strip(_SIGNS), scale / 1000**thousands, after.strip(_SIGNS))
