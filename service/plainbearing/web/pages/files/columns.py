"""The columns of a file that were not read, and what the user says that each one holds."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from plainbearing.domain.errors import PlainbearingError, invalid
from plainbearing.domain.formatting import quoted
from plainbearing.formats.delimited import HEADER_WITHIN_ROWS
from plainbearing.formats.tables import open_grids
from plainbearing.sheets.cells.quantities import takes
from plainbearing.sheets.cells.values import as_text, is_blank
from plainbearing.sheets.columns.unread import holds_a_duty, kind_of_column
from plainbearing.sheets.glossary import BUILT_IN
from plainbearing.sheets.table.header import is_a_figure
from plainbearing.web.pages import form, labels
from plainbearing.web.pages.box_names import INCH_NAMES
from plainbearing.web.pages.files.posted import Posted

OWN, JOINT_NAME, JOINT_COUNT = "own", "joint_name", "joint_count"
MOST_SHOWN = 40
_EXAMPLES_SHOWN = 3

# What a column of a sheet can be mapped to, by the headings of the list.
SHEET_FIELDS = {
    "The row": {"id": "Name of the row", "part_number": "Part number", "makers": "Makers"},
    **{
        title: {field.name: labels.label(field.name) for field in fields}
        for title, fields in (form.SECTIONS | form.FOLDED_SECTIONS).items()
    },
    "A machine's sheet": {JOINT_NAME: "Name of the joint", JOINT_COUNT: "Number of joints"},
}
SHEET_FIELDS["Movement"] = {"motion": "Kind of movement"} | SHEET_FIELDS["Movement"]
UNITS = {
    "Length": ("mm", "cm", "m", "in", "µm", "µin"),
    "Force": ("N", "kN", "daN", "kgf", "tonne", "lbf", "kip"),
    "Speed": ("rpm", "cycles/min", "Hz"),
    "Angle": ("°", "rad"),
    "Temperature": ("°C", "°F", "K"),
    "Time": ("h", "min", "s", "ms", "years", "cycles"),
    "Other": ("N·m", "kN·m", "lbf·in", "lbf·ft", "MPa", "psi", "ksi", "cP", "HRC"),
}


class Column(NamedTuple):
    """A column, and the user's choice for it. With no `field`, they have made none."""

    heading: str
    field: str = ""
    unit: str = ""  # empty for the one that the heading or the cells name
    examples: tuple[str, ...] = ()

    @property
    def looks_like_a_duty(self) -> bool:
        """Whether its rows are held at review for as long as it is not read."""
        kind = kind_of_column(self.heading, BUILT_IN)
        return any(holds_a_duty(kind, example, BUILT_IN) for example in self.examples)


class Glance(NamedTuple):
    """What a file that could not be read seems to hold."""

    worksheets: list[str]
    columns: list[Column]


def chosen_columns(posted: Posted) -> list[Column]:
    """Return the choices that a form makes. Those made for one file do not bind another."""
    if not posted.is_new:
        numbered = ((f"heading.{n}", f"field.{n}", f"unit.{n}") for n in range(MOST_SHOWN))
        columns = (
            Column(posted.text(heading), posted.text(field), posted.text(unit))
            for heading, field, unit in numbered
        )
        return [column for column in columns if column.heading and column.field]
    return []


def sheet_mapping(column: Column) -> str:
    """Return a choice as `reading_options` takes it. Raises InvalidInputError for a wrong unit."""
    if not column.unit:
        return f"{column.heading}={column.field}"
    if not takes(column.field, column.unit):
        why = f"{labels.in_sentence(column.field)} cannot be given in {column.unit}"
        raise invalid(f"The column {quoted(column.heading)}", why)
    # A heading that names a unit leaves the field's own out of its name.
    has_own_unit = column.field in INCH_NAMES or column.field.endswith(
        ("_rpm", "_deg", "_h", "_cp", "_hrc")
    )
    stem = column.field.rpartition("_")[0] if has_own_unit else column.field
    return f"{column.heading}={stem} [{column.unit}]"


def columns_under(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> list[Column]:
    """Return a column for each heading, with its first few different values."""
    examples: list[dict[str, None]] = [{} for _ in headings]
    for row in rows:
        for seen, cell in zip(examples, row, strict=False):
            if len(seen) < _EXAMPLES_SHOWN and not is_blank(cell):
                seen[f"{cell:g}" if isinstance(cell, float) else str(cell)[:40]] = None
    return [
        Column(heading, examples=tuple(seen))
        for heading, seen in zip(headings, examples, strict=True)
        if heading
    ]


def to_ask_about(
    columns: Iterable[Column], chosen: Iterable[Column], read: Callable[[str], bool]
) -> list[Column]:
    """Return the columns that the user chose for, and then those that were not `read`."""
    choices = {column.heading: column for column in chosen}
    unread = {}
    for column in columns:
        if column.heading in choices:
            choices[column.heading] = choices[column.heading]._replace(examples=column.examples)
        elif not read(column.heading):
            unread[column.heading] = column
    telling_first = sorted(unread.values(), key=lambda column: not column.looks_like_a_duty)
    return [*choices.values(), *telling_first][:MOST_SHOWN]


def glance_at(path: Path, posted: Posted) -> Glance:
    """Return a file's worksheets, and the columns under the row that has the most words."""
    try:
        encoding = posted.text("encoding") or None
        grids = open_grids(path, lambda text: not is_a_figure(text), encoding).by_sheet
        grid = grids.get(posted.text("sheet")) or next(iter(grids.values()))
        rows = [cells for _, cells in islice(grid(), HEADER_WITHIN_ROWS)]
    except (PlainbearingError, StopIteration):
        return Glance([], [])
    words = [sum(not is_blank(cell) and not is_a_figure(cell) for cell in row) for row in rows]
    if not words:
        return Glance(list(grids), [])
    header = words.index(max(words))
    headings = [as_text(cell) for cell in rows[header]]
    return Glance(list(grids), columns_under(headings, rows[header + 1 :]))
