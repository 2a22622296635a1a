"""Reads one duty from the values under a layout, and keeps account of what it did not read."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from plainbearing.domain.duty import RUNNING_FIELDS, LoadCase
from plainbearing.domain.errors import BadFileError
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.formats.cells import Formatted, UncalculatedFormula
from plainbearing.formats.document import Location, read_document
from plainbearing.formats.numbers import AmbiguousNumberError, settled_mark
from plainbearing.sheets.cells.figures import INCH_POINT, Figures
from plainbearing.sheets.cells.formatted import figure_in
from plainbearing.sheets.cells.quantities import Value, takes
from plainbearing.sheets.cells.units import is_unit, tells_of_a_duty
from plainbearing.sheets.cells.values import as_text, is_blank, percent, read_value
from plainbearing.sheets.columns.headings import FIELDS, Heading
from plainbearing.sheets.columns.layout import BARE_ID, Column, Layout
from plainbearing.sheets.columns.part_columns import PartColumns
from plainbearing.sheets.columns.unread import holds_a_duty, kind_of_column
from plainbearing.sheets.draft import DutyDraft
from plainbearing.sheets.faults import Fault
from plainbearing.sheets.options import Options

_PLAIN = re.compile(r"-?(?:\d{1,15}|0\.\d+|\d{1,15}\.(?:\d\d?|\d{4,}))", re.ASCII).fullmatch
_GUARDED = ("'-", "'+", "'=", "'@")  # the apostrophe keeps "-20 °C" text in a CSV file
_SHARE_KEYS = ("share", "share_percent", "sharePercent")
_SIZE_WITH_UNIT = re.compile(r"""[Øø⌀]?\s*[\d.,/\s]*\d\s*(?:mm|in|inch|["”″])""", re.IGNORECASE)
_BEGINS_LIKE_A_PART = re.compile(r"[A-Za-z]+\s?\d").match
_BORE = Heading(("shaft_diameter_mm",))
_COUNTS_CYCLES = re.compile(r"cpm|hz|hertz|osc|stroke|hübe|c[yi]cl|zykl", re.IGNORECASE)
_FIGURE_OR_ERROR = re.compile(r"\W*\d|#")  # a spreadsheet's errors begin with #
_REMEMBERED_VALUES = 4096


class DutyReader:
    """Reads the duties of one file: `survey` each row, then `settle`, then `read` each row."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self.figures = Figures(options.decimal_mark, options.glossary)
        self.layout_of = lru_cache(256)(lambda names, own=(): Layout(names, options, own))
        self.has_doubtful_figures = False
        self._values: dict[tuple[Heading, str], Value] = {}
        self.part_columns = PartColumns(options)

    @cached_property
    def unsettled(self) -> "DutyReader":
        """A reader of the same file that has no decimal mark, unless the user stated one."""
        reader = DutyReader(self.options)
        reader.part_columns = self.part_columns
        return reader

    def survey(self, layout: Layout, cells: Sequence[object], by_hand: bool = False) -> None:
        """Note the decimal marks and the known parts that a row shows.

        A program stores 0.5 whatever its user's habit, so a stored number counts only `by_hand`.
        """
        for column in layout.read:
            cell = cells[column.index]
            if not column.holds_figures:
                if column.may_name_parts:
                    self.part_columns.survey(column, str(cell).strip())
                continue
            if by_hand and isinstance(cell, float) and not cell.is_integer():
                cell = str(cell)
            if (
                isinstance(cell, str)
                and ("." in cell or "," in cell)
                and column.plain
                and _PLAIN(cell)
            ):
                self.figures.marks.add(INCH_POINT if column.is_in_inches else ".")
            elif isinstance(cell, list | dict) or (
                isinstance(cell, str) and ("." in cell or "," in cell)
            ):
                trial = DutyDraft()
                self._read_cell(layout, column, cell, cells, trial, ())
                self.has_doubtful_figures |= bool(trial.problems or trial.unread)

    def settle(self, is_comma_separated: bool = False) -> None:
        """Fix the file's decimal mark, from the figures that were themselves beyond doubt."""
        marks = self.figures.marks
        by_inches = INCH_POINT if is_comma_separated and marks == {INCH_POINT} else None
        self.figures.decimal_mark = (
            self.options.decimal_mark or settled_mark(marks - {INCH_POINT}) or by_inches
        )
        self._values.clear()

    def read(self, layout: Layout, cells: Sequence[object], at: Location = ()) -> DutyDraft:
        """Read one row, which has a cell for each of the layout's columns."""
        reading = DutyDraft()
        fields = reading.fields
        for column in layout.read:
            cell = cells[column.index]
            if cell == "":
                continue
            name = column.heading.fields[0]
            if column.plain and name not in fields and type(cell) is str and _PLAIN(cell):
                fields[name] = column.plain(float(cell))
            elif type(cell) is str and name not in fields and cell in column.words:
                fields[name] = column.words[cell]
            elif not is_blank(cell):
                self._read_cell(layout, column, cell, cells, reading, at)
        for column in layout.unit_assumed:
            is_bare = re.fullmatch(r"[-+\d.,\s]*\d", str(cells[column.index]).strip())
            if is_bare and not _unit_in(cells, column):
                reading.notes.append(
                    f"{column.name} names no unit, and is read in {column.heading.unit}."
                )
        self._account_for_carried(layout, cells, reading)
        reading.complete(layout, self.options.glossary)
        is_a_case = bool(at) and isinstance(at[-1], int)  # which takes its motion from the duty
        if "motion" not in fields and not is_a_case and _gives_rpm(layout, cells):
            reading.imply_rotation()
        return reading

    def _account_for_carried(
        self, layout: Layout, cells: Sequence[object], reading: DutyDraft
    ) -> None:
        """Record the carried cells of a row, and as unread those that look like part of a duty."""
        for other in layout.carried:
            cell = cells[other.index]
            if is_blank(cell):
                continue
            if other.kind == "unit":
                served = [column for column in layout.read if column.unit_at == other.index]
                if any(_unit_in(cells, column) for column in served):
                    continue
                # If a figure has no other unit, whatever stands here may be it.
                is_telling = (tells_of_a_duty(str(cell)) and len(str(cell).strip()) > 1) or any(
                    not column.heading.unit and column.heading.field in reading.fields
                    for column in served
                )
            else:
                is_telling = holds_a_duty(other.kind, _shown(cell), self.options.glossary)
                if is_telling and other.kind != "duty" and _BEGINS_LIKE_A_PART(str(cell)):
                    is_telling = not self.options.is_part(str(cell))  # GE 20 C is no temperature
            reading.carried.append(other.name)
            if is_telling:
                reading.unread.append((other.name, _shown(cell), ""))

    def read_mapping(
        self, data: object, at: Location, allowed: Sequence[str] = FIELDS
    ) -> DutyDraft:
        """Read the duty of a duty file. Every key must be one of the `allowed` fields."""
        if not isinstance(data, Mapping):
            why = "must hold names with their values, such as `radial_load_n: 5000`"
            return DutyDraft(problems=[(at, why)])
        layout = self.layout_of(tuple(data))
        reading = self.read(layout, list(data.values()), at)
        unknown_names = [
            other.name for other in layout.carried if other.kind != "unit"
        ] + reading.carried
        why_not = {name: unknown("field", name, allowed) for name in unknown_names}
        why_not |= {name: f"{quoted(value)} {why}" for name, value, why in reading.unread if why}
        why_not |= dict(layout.stops)
        reading.problems += [((*at, name), why) for name, why in why_not.items()]
        for name in [name for name in reading.fields if name not in allowed]:
            del reading.fields[name]
            reading.problems.append(((*at, name), "cannot stand here; give it for the whole duty"))
        return reading

    def _read_cell(
        self,
        layout: Layout,
        column: Column,
        cell: object,
        cells: Sequence[object],
        reading: DutyDraft,
        at: Location,
    ) -> None:
        heading, name, at = column.heading, column.name, (*at, column.name)
        if isinstance(cell, Formatted) and column.holds_figures:
            cell, note = figure_in(cell)
            reading.add(name, cell, Value({}, note))
        elif isinstance(cell, Formatted):
            cell = str(cell) if cell.is_code or not isinstance(cell.value, float) else cell.value
        elif isinstance(cell, str) and cell.startswith(_GUARDED):
            cell = cell[1:]
        may_be_no_part = heading.field == "part_number" and not heading.is_own_name
        if may_be_no_part and not self.part_columns.names_the_part(
            layout, column, str(cell), reading
        ):
            return
        if heading.field == "id" and heading.is_own_name and _SIZE_WITH_UNIT.fullmatch(str(cell)):
            reading.fields.setdefault("id", cell)
            heading = _BORE  # "ID: 35 mm" is an inside diameter, whatever stands beside it
        marks = set(self.figures.marks)
        try:
            if isinstance(cell, UncalculatedFormula):
                raise ValueError(cell.why)
            if unit := _unit_in(cells, column):
                if heading.unit not in (None, unit) and not heading.is_own_name:
                    reading.notes.append(f"{name} is read in {unit}, as the row says.")
                heading = heading._replace(unit=unit, is_loose=False)
            if heading.field == "load_cases":
                value = Value({"load_cases": self._cases(cell, at, reading)})
            else:
                value = self._value(heading, cell)
        except ValueError as error:
            self.figures.marks = marks
            if isinstance(error, AmbiguousNumberError):
                reading.faults.add(Fault.AMBIGUOUS_NUMBER)
            self._refuse(column, cell, str(error), reading, at)
            return
        if value.fields.keys() == {heading.field} and not value.note:
            column.remember(cell, value.fields[heading.field])
        reading.add(name, cell, value)

    def _value(self, heading: Heading, cell: object) -> Value:
        if not isinstance(cell, str):
            return read_value(heading, cell, self.figures)
        if (heading, cell) not in self._values:
            if len(self._values) > _REMEMBERED_VALUES:
                self._values.clear()
            self.figures.take_assumptions()  # any that a refused cell left behind
            value = read_value(heading, cell, self.figures)
            notes = filter(None, [*self.figures.take_assumptions(), value.note])
            self._values[heading, cell] = value._replace(note=", and ".join(notes))
        return self._values[heading, cell]

    def _refuse(
        self, column: Column, cell: object, why: str, reading: DutyDraft, at: Location
    ) -> None:
        """Record a cell that cannot be read. It is an error only if its heading is certain."""
        if not column.heading.is_loose:
            reading.problems.append((at, f"{quoted(cell)} {why}"))
            return
        reading.carried.append(column.name)
        kind = kind_of_column(column.name, self.options.glossary)
        may_be_id = column.heading.words == BARE_ID
        is_a_figure = (may_be_id or kind in ("", "symbol")) and _FIGURE_OR_ERROR.match(str(cell))
        if may_be_id and not is_a_figure:
            reading.fields.setdefault("id", str(cell))
        if is_a_figure or holds_a_duty(kind, cell, self.options.glossary):
            reading.unread.append((column.name, cell, why))

    def _cases(self, value: object, at: Location, whole: DutyDraft) -> list[LoadCase]:
        """Read the load cases, which in a cell are written as YAML or JSON."""
        try:
            if isinstance(value, str):
                value = read_document(value.encode(), "", self.figures.decimal_mark == ",").data
        except BadFileError as error:
            raise ValueError(error.problems[0].message) from error
        if not isinstance(value, list):
            raise ValueError("must be a list of cases, as in [{share: 30, radial_load: 5 kN}, ...]")
        cases = []
        for index, data in enumerate(value):
            own: dict[str, Any] = {}
            data = dict(data) if isinstance(data, Mapping) else data
            for key in data.keys() & {"name", *_SHARE_KEYS} if isinstance(data, dict) else ():
                item = data.pop(key)
                try:
                    own |= (
                        {key: as_text(item)}
                        if key == "name"
                        else {"share_percent": percent(item, self.figures)}
                    )
                except ValueError as error:
                    whole.problems.append(((*at, index, key), f"{quoted(item)} {error}"))
            case = self.read_mapping(data, (*at, index), (*RUNNING_FIELDS, "intermittent"))
            whole.problems += case.problems
            whole.notes += case.notes
            cases.append(LoadCase(**own, **case.fields))
        return cases


def _unit_in(cells: Sequence[object], column: Column) -> str | None:
    """Return a figure's unit from the row's column of units, or None.

    If the heading has a unit, an unsuitable one in that column is taken to be another figure's.
    """
    if column.unit_at is None or not is_unit(unit := str(cells[column.unit_at]).strip("[]() ")):
        return None
    suits = any(takes(name, unit) for name in column.heading.fields)
    return unit if suits or not column.heading.unit else None


def _shown(cell: object) -> object:
    return str(cell) if isinstance(cell, Formatted) else cell


def _gives_rpm(layout: Layout, cells: Sequence[object]) -> bool:
    """Return whether a row's speed has a unit, and not one of cycles, strokes or hertz."""
    column = layout.column_of("speed_rpm")
    if not column:
        return False
    written = f"{column.heading.unit or ''} {_unit_in(cells, column) or ''} {cells[column.index]}"
    return any(map(str.isalpha, written)) and not _COUNTS_CYCLES.search(written)
