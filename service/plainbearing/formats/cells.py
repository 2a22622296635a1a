"""What a cell of a table can hold, whatever the file's format."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from plainbearing.formats.numbers import unmistakable

# Of a number format: a colour or a width, quoted text, an escaped character, any other character.
_FORMAT_TOKEN = re.compile(r'\[[^\]]*\]|[_*].|"([^"]*)"|\\(.)|(General|.)')
_PADDED = re.compile(r"0[0\\ -]*0")


class UncalculatedFormula(str):
    why = "is a formula with no saved result; open the workbook, recalculate and save it"


class Formatted(NamedTuple):
    """A number or a date. A format can hold the unit: 0.005 may show as 0.5%, and 5 as 5 kN."""

    value: float | date | time | timedelta
    format: str
    shown: str | None = None  # where the bare number would say something else

    def __str__(self) -> str:
        return self.shown or f"{self.value:.15g}"

    @property
    def is_code(self) -> bool:
        """As is 00042, whose zeros belong to it."""
        return bool(_PADDED.fullmatch(self.format))


Cell = str | float | bool | Formatted
Line = tuple[int, Sequence[Cell]]
Grid = Callable[[], Iterator[Line]]  # each call starts from the top
Merges = Mapping[int, Sequence[tuple[int, int]]]  # by first line: each column, and its last line


def number_cell(value: float, number_format: str) -> Cell:
    if number_format in ("", "General", "@"):
        return float(value)
    before, scale, after = _dress(number_format)
    shown = None
    if _PADDED.fullmatch(number_format) and value == int(value) >= 0:
        places = number_format.replace("\\", "")
        digits = str(int(value)).zfill(count := places.count("0"))
        shown = digits[:-count] + places.replace("0", "{}").format(*digits[-count:])
    elif before or after:
        shown = f"{before} {unmistakable(float(f'{value * scale:.12g}'))} {after}".strip()
    return Formatted(float(value), number_format, shown)


def date_cell(value: date | time | timedelta, number_format: str) -> Formatted:
    return Formatted(value, number_format, str(value).removesuffix(" 00:00:00"))


def with_merges(lines: Iterable[tuple[int, list[Cell]]], merges: Merges) -> Iterator[Line]:
    """A cell that is shown across several rows holds for each, though only the first stores it."""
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
