"""Gives each column of a header, or key of a mapping, its field or its place among the rest."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from plainbearing.domain.duty import QUANTITIES
from plainbearing.sheets.cells.quantities import takes, unit_of
from plainbearing.sheets.cells.units import converter, is_inch
from plainbearing.sheets.columns.headings import Heading, is_figure, misspelt, split_heading
from plainbearing.sheets.columns.unread import kind_of_column
from plainbearing.sheets.options import Options

IDENTIFIERS = ("id", "part_number")  # the output has these columns itself
_REMEMBERED_WORDS = 256
_WITH_FIGURES = ("load_cases", "chemicals", "overrides")


@dataclass
class Column:
    index: int
    name: str
    heading: Heading
    unit_at: int | None = None  # the column that holds each row's unit
    words: dict[str, object] = field(default_factory=dict)  # what its usual cells come to

    def remember(self, cell: object, value: object) -> None:
        is_a_word = self.heading.field not in IDENTIFIERS and not self.holds_figures
        if is_a_word and type(cell) is str and len(self.words) < _REMEMBERED_WORDS:
            self.words[cell] = value

    @cached_property
    def holds_figures(self) -> bool:
        """Only these can settle a file's decimal mark: the steel 1.4404 says nothing about it."""
        return any(is_figure(name) or name in _WITH_FIGURES for name in self.heading.fields)

    @cached_property
    def plain(self) -> Callable[[float], float] | None:
        """Converts a bare number, where the heading leaves nothing else to decide."""
        name, unit = self.heading.field, self.heading.unit or ""
        if name not in QUANTITIES or self.heading.both_ways or self.unit_at is not None:
            return None
        if unit == unit_of(name):
            return float
        is_slope = name == "misalignment_deg"
        return converter(unit, unit_of(name), is_slope) if takes(name, unit) else None

    @cached_property
    def may_name_parts(self) -> bool:
        return self.heading.is_loose and self.heading.field == "part_number"

    @cached_property
    def is_in_inches(self) -> bool:
        return is_inch(self.heading.unit or "")


@dataclass
class Carried:
    index: int
    name: str
    kind: str  # see kind_of_column


class Layout:
    def __init__(self, names: Sequence[str], options: Options, own: Collection[str] = ()) -> None:
        """`own` names further columns that are not to be read."""
        self.names, self._options = names, options
        self.read: list[Column] = []  # the surest first
        self.carried: list[Carried] = []
        self.stops: list[tuple[str, str]] = []  # a column that is surely a slip, and why
        for index, name in enumerate(names):
            if name in own or options.is_carried(name):
                self.carried.append(Carried(index, name, "own"))
            elif heading := options.heading(name):
                self.read.append(Column(index, name, heading))
            else:
                self._carry(index, name)
        self.read.sort(key=_sureness)
        self._share_fields()
        self._join_units()
        self._by_field = {each.heading.field: each for each in reversed(self.read)}

    def column_of(self, name: str) -> Column | None:
        return self._by_field.get(name)

    def is_identifier(self, column: Column) -> bool:
        """Its value goes to the output's own column, and so need not be carried too."""
        return column.heading.is_own_name and column.heading.field in IDENTIFIERS

    def _carry(self, index: int, name: str) -> None:
        glossary = self._options.glossary
        kind = kind_of_column(name, glossary)
        if name == unnamed(index) and any(
            c.index == index - 1 and c.holds_figures for c in self.read
        ):
            kind = "unnamed"  # perhaps the other half of a heading that spans two columns
        if (
            kind not in ("own", "text")
            and not glossary.knows(split_heading(name)[0])
            and (meant := misspelt(name))
        ):
            self.stops.append((name, f"is not a field, but looks like {meant}"))
        self.carried.append(Carried(index, name, kind))

    def _share_fields(self) -> None:
        """A heading that fits several fields gets one that no surer column has."""
        taken: set[str] = set()
        by_name: set[str] = set()
        for column in list(self.read):
            heading = column.heading
            if heading.is_own_name and heading.field in by_name:
                self.stops.append((column.name, f"gives {heading.field} a second time"))
            if heading.words == {"big_d"} and "shaft_diameter_mm" not in self._fields():
                self.read.remove(column)
                self.carried.append(Carried(column.index, column.name, "duty"))
                continue
            # Beside an axial load, "Max load" is its peak and no radial load.
            is_axial = "axial_load_n" in taken and "radial" not in heading.words
            busy = taken | {"radial_load_n"} if is_axial else taken
            if free := tuple(name for name in heading.fields if name not in busy):
                column.heading = heading._replace(fields=free)
            taken.add(column.heading.field)
            by_name.update(heading.fields[:1] * heading.is_own_name)

    def _fields(self) -> set[str]:
        return {column.heading.field for column in self.read}

    def _join_units(self) -> None:
        """A column of units serves the one that it names, or else those just before it."""
        figures = {each.index: each for each in self.read if is_figure(each.heading.fields[-1])}
        for column in [each for each in self.read if each.heading.field == "unit"]:
            self.read.remove(column)
            served, index = list[Column](), column.index - 1
            while (each := figures.get(index)) and not (served and _differs(each, served[0])):
                served.append(each)
                index -= 1
            self._serve(served, Carried(column.index, column.name, "unit"))
        for other in list(self.carried):
            words = self._options.glossary.words(other.name) if other.kind != "own" else frozenset()
            if "unit" in words and other.kind != "unit":
                named = self._options.heading(" ".join(sorted(words - {"unit"})))
                served = [
                    each
                    for each in figures.values()
                    if named and each.heading.field in named.fields
                ]
                if served:
                    self.carried.remove(other)
                    self._serve(served, Carried(other.index, other.name, "unit"))

    def _serve(self, served: list[Column], units: Carried) -> None:
        for each in served:
            each.unit_at = units.index
        self.carried.append(units)


def unnamed(index: int) -> str:
    return f"column {index + 1}"


def _differs(column: Column, served: Column) -> bool:
    return bool(column.heading.unit) or unit_of(column.heading.field) != unit_of(
        served.heading.field
    )


def _sureness(column: Column) -> tuple[bool, bool, bool, int]:
    heading = column.heading
    return not heading.is_mapped, not heading.is_own_name, heading.is_loose, len(heading.fields)
