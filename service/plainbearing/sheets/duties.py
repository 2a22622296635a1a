"""Reads one duty from the values under a layout, and keeps account of what it did not read."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from plainbearing.domain.duty import RUNNING_FIELDS, LoadCase
from plainbearing.domain.errors import BadFileError
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.formats.cells import Formatted, UncalculatedFormula
from plainbearing.formats.document import Location, read_document
from plainbearing.formats.numbers import settled_mark
from plainbearing.sheets.cells.figures import INCH_POINT, Figures
from plainbearing.sheets.cells.quantities import Value, takes
from plainbearing.sheets.cells.units import is_unit, tells_of_a_duty
from plainbearing.sheets.cells.values import as_text, is_blank, percent, read_value
from plainbearing.sheets.columns.headings import FIELDS, Heading
from plainbearing.sheets.columns.layout import Column, Layout
from plainbearing.sheets.columns.part_columns import PartColumns
from plainbearing.sheets.columns.unread import holds_a_duty, kind_of_column
from plainbearing.sheets.draft import DutyDraft
from plainbearing.sheets.options import Options

_PLAIN = re.compile(r"-?(?:\d{1,15}|0\.\d+|\d{1,15}\.(?:\d\d?|\d{4,}))", re.ASCII).fullmatch
_GUARDED = ("'-", "'+", "'=", "'@")  # the apostrophe keeps "-20 °C" text in a CSV file
_SHARE_KEYS = ("share", "share_percent", "sharePercent")
_REMEMBERED_VALUES = 4096


class DutyReader:
    """Of one file. It is shown each row with `survey`, and can then `settle` and `read`."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self.figures = Figures(options.decimal_mark, options.glossary)
        self.layout_of = lru_cache(256)(lambda names, own=(): Layout(names, options, own))
        self.has_doubtful_figures = False
        self._values: dict[tuple[Heading, str], Value] = {}
        self.part_columns = PartColumns(options.is_part)

    def survey(self, layout: Layout, cells: Sequence[object], by_hand: bool = False) -> None:
        """A program writes 0.5 whatever its user's habit, so a number counts only `by_hand`."""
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
                self._read_cell(column, cell, cells, trial := DutyDraft(), ())
                self.has_doubtful_figures |= bool(trial.problems or trial.unread)

    def settle(self, commas_part_cells: bool = False) -> None:
        """Only figures that were themselves read without doubt settle the decimal mark."""
        marks = self.figures.marks
        by_inches = INCH_POINT if commas_part_cells and marks == {INCH_POINT} else None
        self.figures.decimal_mark = (
            self.options.decimal_mark or settled_mark(marks - {INCH_POINT}) or by_inches
        )
        self._values.clear()

    def read(self, layout: Layout, cells: Sequence[object], at: Location = ()) -> DutyDraft:
        """`cells` has one for each of the layout's columns."""
        reading = DutyDraft()
        fields = reading.fields
        for column in layout.read:
            if (cell := cells[column.index]) == "":
                continue
            name = column.heading.fields[0]
            if column.plain and name not in fields and type(cell) is str and _PLAIN(cell):
                fields[name] = column.plain(float(cell))
            elif type(cell) is str and name not in fields and cell in column.words:
                fields[name] = column.words[cell]
            elif not is_blank(cell):
                self._read_cell(column, cell, cells, reading, at)
        for other in layout.carried:
            if is_blank(cell := cells[other.index]):
                continue
            if other.kind == "unit":
                served = [each for each in layout.read if each.unit_at == other.index]
                if any(_unit_in(cells, each) for each in served):
                    continue
                # Of a figure that has no other, whatever stands here may be the unit.
                is_telling = (tells_of_a_duty(str(cell)) and len(str(cell).strip()) > 1) or any(
                    not each.heading.unit and each.heading.field in fields for each in served
                )
            else:
                is_telling = holds_a_duty(other.kind, _shown(cell), self.options.glossary)
            reading.carried.append(other.name)
            if is_telling:
                reading.unread.append((other.name, _shown(cell), ""))
        reading.complete(layout, self.options.glossary)
        return reading

    def read_mapping(
        self, data: object, at: Location, allowed: Sequence[str] = FIELDS
    ) -> DutyDraft:
        """Of a duty file, in which every key has to be read."""
        if not isinstance(data, Mapping):
            why = "must hold names with their values, such as `radial_load_n: 5000`"
            return DutyDraft(problems=[(at, why)])
        layout = self.layout_of(tuple(data))
        reading = self.read(layout, list(data.values()), at)
        unknown_names = [
            each.name for each in layout.carried if each.kind != "unit"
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
        column: Column,
        cell: object,
        cells: Sequence[object],
        reading: DutyDraft,
        at: Location,
    ) -> None:
        heading, name, at = column.heading, column.name, (*at, column.name)
        if isinstance(cell, Formatted):
            cell = cell.shown if cell.shown and _is_as_shown(cell, column) else cell.value
        elif isinstance(cell, str) and cell.startswith(_GUARDED):
            cell = cell[1:]
        may_be_no_part = heading.field == "part_number" and not heading.is_own_name
        if may_be_no_part and not self.part_columns.names_the_part(column, str(cell), reading):
            return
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
            self._refuse(column, cell, str(error), reading, at)
            return
        if value.fields.keys() == {heading.field} and not value.note:
            column.remember(cell, value.fields[heading.field])
        reading.add(name, cell, value)

    def _value(self, heading: Heading, cell: object) -> Value:
        if not isinstance(cell, str):
            return read_value(heading, cell, self.figures)
        if (value := self._values.get((heading, cell))) is None:
            if len(self._values) > _REMEMBERED_VALUES:
                self._values.clear()
            value = self._values[heading, cell] = read_value(heading, cell, self.figures)
        return value

    def _refuse(
        self, column: Column, cell: object, why: str, reading: DutyDraft, at: Location
    ) -> None:
        if not column.heading.is_loose:
            reading.problems.append((at, f"{quoted(cell)} {why}"))
            return
        reading.carried.append(column.name)
        kind = kind_of_column(column.name, self.options.glossary)
        is_a_figure = not kind and re.match(r"\W*\d", str(cell))
        if is_a_figure or holds_a_duty(kind, cell, self.options.glossary):
            reading.unread.append((column.name, cell, why))

    def _cases(self, value: object, at: Location, whole: DutyDraft) -> list[LoadCase]:
        """In a cell, the cases are written as YAML or JSON."""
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
    """From the column of units. One that does not suit may be another's, if the heading has one."""
    if column.unit_at is None or not is_unit(unit := str(cells[column.unit_at]).strip("[]() ")):
        return None
    suits = any(takes(name, unit) for name in column.heading.fields)
    return unit if suits or not column.heading.unit else None


def _shown(cell: object) -> object:
    return str(cell) if isinstance(cell, Formatted) else cell


def _is_as_shown(cell: Formatted, column: Column) -> bool:
    return column.holds_figures or cell.is_code or not isinstance(cell.value, float)
