"""Reads one CSV file or workbook of the catalog into typed rows."""

import io
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache, partial
from itertools import chain, starmap
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

from plainbearing.catalog.prices import PriceLists
from plainbearing.catalog.size_headings import SizeHeadings
from plainbearing.domain.errors import Problem, bad_file
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.domain.part import PART_FLAGS, PART_QUANTITIES, ROD_END_WORDS, Limits
from plainbearing.domain.units import MM_PER_INCH
from plainbearing.formats.cells import Cell, Formatted, Grid
from plainbearing.formats.delimited import delimited_rows, separator_of
from plainbearing.formats.numbers import (
    marks_shown,
    parse_number,
    parse_yes_or_no,
    settled_mark,
    unmistakable,
)
from plainbearing.formats.packs import WORKBOOK_SUFFIXES
from plainbearing.formats.schema import format_problem
from plainbearing.formats.text import decode
from plainbearing.formats.workbook import workbook_grids

LEFT_HAND_NUMBER = "left_hand_part_number"  # lists a second rod end, alike but for its hand
_KEYS = ("part_number", "size")
_TEXT = (
    *_KEYS,
    *("material", "form", "supply", "shaft_class", "housing_class", "doubt", "corrections"),
    *ROD_END_WORDS,
    LEFT_HAND_NUMBER,
)
_TOLERANCED = (
    *("wall", "length", "inside_diameter", "outside_diameter", "flange_diameter"),
    *("flange_thickness", "thickness", "shaft", "housing", "fitted_bore", "clearance"),
    *("dowel_hole", "dowel_circle", "recess_depth", "outer_width", "shaft_shoulder"),
    *("housing_shoulder", "inner_chamfer", "outer_chamfer", "shaft_fillet", "housing_fillet"),
)
_METRIC = [
    *PART_QUANTITIES,
    *(f"{name}_{end}_mm" for name in _TOLERANCED for end in Limits._fields),
]
_NUMERIC = {*_METRIC, *(name[:-2] + "in" for name in _METRIC if name.endswith("_mm"))}
_OF_A_NEW_PART = {"form", "inside_diameter_mm", "inside_diameter_in"}
_IGNORED = ("description", "note", "notes", "remark", "remarks", "comment", "comments")
_COLUMNS = dict.fromkeys((*_TEXT, *PART_FLAGS, *sorted(_NUMERIC), *_IGNORED))

Rows = Iterator[tuple[int, list[str]]]  # each with its line


class CatalogRow(NamedTuple):
    where: str
    values: dict[str, Any]  # by field of Part, in mm; an empty cell is left out


class _Column(NamedTuple):
    heading: str
    position: int
    field: str  # of Part, or the key in its `limits_mm`
    end: str  # "min" or "max" for one of the limits
    parse: Callable[[str], Any]  # raises ValueError with the reason


class CatalogTable:
    """One CSV file or one sheet of the catalog: a table of parts or sizes, or a price list."""

    def __init__(
        self,
        rows: Rows,
        name: str,
        prices: PriceLists,
        sizes: SizeHeadings,
        is_builtin: bool = False,
    ) -> None:
        """Raises BadFileError if it has no usable header."""
        self._prices, self._is_builtin = prices, is_builtin
        self.header, self._price_columns = _header(rows, name, prices, sizes)
        self.body = [
            (f"{name}:{line}", cells) for line, cells in rows if any(map(str.strip, cells))
        ]

    def rows(self, problems: list[Problem]) -> Iterator[CatalogRow]:
        """Yield the typed rows. A bad row goes to `problems`."""
        if self._price_columns:
            rows = self._prices.rows(self.header, self._price_columns, self.body, problems)
            yield from starmap(CatalogRow, rows)
            return
        for where, cells in self.body:
            values, errors = self.read(cells)
            problems.extend(Problem(where, error) for error in errors)
            if not errors:
                yield CatalogRow(where, values)

    def read(self, cells: list[str]) -> tuple[dict[str, Any], list[str]]:
        """Return the values of one row of parts or sizes, and what is wrong with it."""
        return _read_cells(cells, self.header, self._columns)

    @cached_property
    def _columns(self) -> list[_Column]:
        """By name, so that the order of the columns makes no difference to the digest."""
        mark = "." if self._is_builtin else _decimal_mark(self.header, [c for _, c in self.body])
        return [
            _column(heading, position, mark)
            for position, heading in sorted(enumerate(self.header), key=itemgetter(1))
            if heading not in _IGNORED
        ]


def tables_in(
    content: bytes, name: str, prices: PriceLists, sizes: SizeHeadings, is_builtin: bool = False
) -> list[CatalogTable]:
    """Return the table of a CSV file, or those of a workbook's visible sheets. Raises BadFileError.

    The encoding, the separator and the decimal mark of a built-in file need not be worked out.
    """
    if name.lower().endswith(WORKBOOK_SUFFIXES):
        grids = workbook_grids(Path(name), None, content)
        sheets = {f"{name}[{title}]": _as_text(grid) for title, grid in grids.items()}
        if not any(sheets.values()):
            raise bad_file(name, "is empty")
        return [
            CatalogTable(iter(rows), title, prices, sizes) for title, rows in sheets.items() if rows
        ]
    text = decode(content, name, "utf-8" if is_builtin else None)
    lines = partial(io.StringIO, text, newline="")
    is_heading = partial(_is_heading, prices, sizes)
    separator = "," if is_builtin else separator_of(lines(), name, is_heading)
    return [CatalogTable(delimited_rows(lines(), name, separator), name, prices, sizes, is_builtin)]


def read_rows(
    content: bytes,
    name: str,
    problems: list[Problem],
    prices: PriceLists,
    sizes: SizeHeadings | None = None,
) -> Iterator[CatalogRow]:
    """Yield the rows of a site's table. A bad row goes to `problems`; a bad file raises."""
    tables = tables_in(content, name, prices, sizes or SizeHeadings({}))
    return chain.from_iterable(table.rows(problems) for table in tables)


def _as_text(grid: Grid) -> list[tuple[int, list[str]]]:
    """Return a sheet's filled rows as a CSV file would hold them, all equally wide."""
    rows = [(line, list(map(_cell_text, cells))) for line, cells in grid()]
    width = max((len(cells) for _, cells in rows), default=0)
    return [(line, cells + [""] * (width - len(cells))) for line, cells in rows if any(cells)]


def _cell_text(cell: Cell) -> str:
    value = cell.value if isinstance(cell, Formatted) and cell.shown is None else cell
    return unmistakable(value) if isinstance(value, float) else str(value)


def _read_cells(
    cells: list[str], header: list[str], columns: list[_Column]
) -> tuple[dict[str, Any], list[str]]:
    values: dict[str, Any] = {}
    errors = []
    if len(cells) < len(header):
        if header[-1]:
            errors.append(f"has {len(cells)} cells for {len(header)} columns")
        cells = cells + [""] * (len(header) - len(cells))
    beyond = [_column("", position, None) for position in range(len(header), len(cells))]
    for heading, position, field, end, parse in beyond + columns:
        if not (cell := cells[position].strip()):
            continue
        try:
            value = parse(cell)
        except ValueError as error:
            errors.append(f"{heading or f'column {position + 1}'}: {quoted(cell)} {error}")
            continue
        if end:
            limits = values.setdefault("limits_mm", {})
            least, most = limits.get(field, (None, None))
            limits[field] = Limits(value, most) if end == "min" else Limits(least, value)
        else:
            values[field] = value
    return values, errors


def _column(heading: str, position: int, decimal_mark: str | None) -> _Column:
    field, end = re.sub("_in$", "_mm", heading), ""
    parse: Callable[[str], Any]
    if not heading:
        parse = _refuse_stray_cell
    elif heading in _TEXT:
        parse = _snake_case if heading in ("form", "supply", "shank", "hand") else str
    elif heading in PART_FLAGS:
        parse = parse_yes_or_no
    else:
        parse = partial(_number, decimal_mark, field != heading)
        if field not in PART_QUANTITIES:
            field, end, _ = field.rsplit("_", 2)
    return _Column(heading, position, field, end, parse)


@lru_cache(4096)  # a size table repeats its figures many times
def _number(decimal_mark: str | None, is_inch: bool, cell: str) -> float:
    """Return a figure, with inches as mm. In inches, a point is always the decimal mark."""
    if not is_inch:
        return parse_number(cell, decimal_mark)
    return round(parse_number(cell, "." if "." in cell else decimal_mark) * MM_PER_INCH, 5)


def _refuse_stray_cell(_cell: str) -> None:
    raise ValueError("stands under no heading")


def _snake_case(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", text.lower()).strip("_")


def _own_name(cell: str, sizes: SizeHeadings) -> str:
    """Return the catalog's name for a heading, which may be a maker's."""
    name = _snake_case(cell)
    return name if name in _COLUMNS else sizes.column_of(cell) or name


def _is_heading(prices: PriceLists, sizes: SizeHeadings, cell: str) -> bool:
    is_known = _own_name(cell, sizes) in _COLUMNS or prices.column_of(cell)
    return cell[:1].isalpha() and bool(is_known)


def _decimal_mark(header: list[str], rows: Sequence[list[str]]) -> str | None:
    figures = (
        cell
        for cells in rows
        for heading, cell in zip(header, cells, strict=False)
        if heading in _NUMERIC
    )
    return settled_mark(marks_shown(figures))


def _header(
    rows: Rows, name: str, prices: PriceLists, sizes: SizeHeadings
) -> tuple[list[str], dict[str, int] | None]:
    """Return the header and, for a price list, the place of each column that is read.

    Rows above the header are a title, which may name the format.
    """
    for line, cells in rows:
        header = [_snake_case(cell) for cell in cells]
        declared = re.fullmatch(r"#?\s*format:\s*(\S+)", "".join(cells).strip())
        if declared and (reason := format_problem(declared[1])):
            raise bad_file(f"{name}:{line}", reason)
        if _OF_A_NEW_PART.isdisjoint(header) and (places := prices.header(cells, f"{name}:{line}")):
            return cells, places
        if "form" in header or not set(header).isdisjoint(_KEYS):
            header = [_own_name(cell, sizes) for cell in cells]
        if not set(header) & set(_KEYS):
            continue
        in_mm = [re.sub("_in$", "_mm", column) for column in header]
        for column, metric in zip(header, in_mm, strict=True):
            if column and column not in _COLUMNS:
                raise bad_file(f"{name}:{line}", unknown("column", column, _COLUMNS))
            if column and in_mm.count(metric) > 1:
                raise bad_file(f"{name}:{line}", f"has the column {column} twice")
        return header, None
    raise bad_file(name, "has no header row with a part_number column")
