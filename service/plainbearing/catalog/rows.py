"""Reads one CSV file of the catalog into typed rows."""

import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import starmap, zip_longest
from typing import Any, NamedTuple

from plainbearing.catalog.prices import PriceLists
from plainbearing.catalog.relations import MM_PER_INCH
from plainbearing.domain.errors import Problem, bad_file
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.domain.part import PART_FLAGS, PART_QUANTITIES, Limits
from plainbearing.formats.delimited import delimited_rows, separator_of
from plainbearing.formats.numbers import marks_shown, parse_number, parse_yes_or_no, settled_mark
from plainbearing.formats.schema import format_complaint
from plainbearing.formats.text import decode

_KEYS = ("part_number", "size")
_TEXT = (
    *_KEYS,
    "material",
    "form",
    "supply",
    "shaft_class",
    "housing_class",
    "doubt",
    "corrections",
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
_PASSED_OVER = ("description", "note", "notes", "remark", "remarks", "comment", "comments")
_COLUMNS = dict.fromkeys((*_TEXT, *PART_FLAGS, *sorted(_NUMERIC), *_PASSED_OVER))


class CatalogRow(NamedTuple):
    where: str
    values: dict[str, Any]  # by field of Part, in mm; an empty cell is left out


def read_rows(
    content: bytes, name: str, problems: list[Problem], prices: PriceLists
) -> Iterator[CatalogRow]:
    lines = partial(io.StringIO, decode(content, name), newline="")
    separator = separator_of(
        lines(),
        name,
        lambda cell: (
            cell[:1].isalpha() and bool(_column(cell) in _COLUMNS or prices.column_of(cell))
        ),
    )
    rows = delimited_rows(lines(), name, separator)
    header, places = _header(rows, name, prices)
    body = [(f"{name}:{line}", cells) for line, cells in rows if any(map(str.strip, cells))]
    if places:
        yield from starmap(CatalogRow, prices.rows(header, places, body, problems))
        return
    marks = marks_shown(
        cell
        for _, cells in body
        for column, cell in zip(header, cells, strict=False)
        if column in _NUMERIC
    )
    mark = settled_mark(marks)
    for where, cells in body:
        values: dict[str, Any] = {}
        complaints = []
        if len(cells) < len(header) and header[-1]:
            complaints.append(f"has {len(cells)} cells for {len(header)} columns")
        # By name, so that the order of the columns makes no difference to the digest.
        named = zip_longest(header, map(str.strip, cells), fillvalue="")
        for index, (column, cell) in sorted(enumerate(named), key=lambda each: each[1][0]):
            try:
                if cell and column not in _PASSED_OVER:
                    _store(values, column, cell, mark)
            except ValueError as error:
                complaints.append(f"{column or f'column {index + 1}'}: {quoted(cell)} {error}")
        problems.extend(Problem(where, complaint) for complaint in complaints)
        if not complaints:
            yield CatalogRow(where, values)


def _column(heading: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", heading.lower()).strip("_")


def _header(
    rows: Iterator[tuple[int, list[str]]], name: str, prices: PriceLists
) -> tuple[list[str], dict[str, int] | None]:
    """With the places of its columns, if it is a price list's. A title may name the format."""
    for line, cells in rows:
        header = [_column(cell) for cell in cells]
        declared = re.fullmatch(r"#?\s*format:\s*(\S+)", "".join(cells).strip())
        if declared and (complaint := format_complaint(declared[1])):
            raise bad_file(f"{name}:{line}", complaint)
        if _OF_A_NEW_PART.isdisjoint(header) and (places := prices.header(cells, f"{name}:{line}")):
            return cells, places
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


def _store(values: dict[str, Any], column: str, cell: str, decimal_mark: str | None) -> None:
    if not column:
        raise ValueError("stands under no heading")
    if column in _TEXT:
        values[column] = _column(cell) if column in ("form", "supply") else cell
    elif column in PART_FLAGS:
        values[column] = parse_yes_or_no(cell)
    else:
        is_inch = column.endswith("_in")
        number = parse_number(cell, "." if is_inch and "." in cell else decimal_mark)
        if is_inch:
            column, number = column[:-2] + "mm", round(number * MM_PER_INCH, 5)
        if column in PART_QUANTITIES:
            values[column] = number
        else:
            name, end, _ = column.rsplit("_", 2)
            limits = values.setdefault("limits_mm", {})
            least, most = limits.get(name, (None, None))
            limits[name] = Limits(number, most) if end == "min" else Limits(least, number)
