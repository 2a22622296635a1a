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
BARE_ID = frozenset(["id"])  # the words of a heading that may be a bore or the row's id
_REMEMBERED_WORDS = 256
_WITH_FIGURES = ("load_cases", "chemicals", "overrides")


@dataclass
class Column:
    """A column that is read as a field."""

    index: int
    name: str
    heading: Heading
    unit_at: int | None = None  # the column that holds each row's unit
    words: dict[str, object] = field(default_factory=dict)  # what its usual cells come to

    def remember(self, cell: object, value: object) -> None:
        """Keep what a cell of words came to, so that the next row need not read it again."""
        is_a_word = self.heading.field not in IDENTIFIERS and not self.holds_figures
        if is_a_word and type(cell) is str and len(self.words) < _REMEMBERED_WORDS:
            self.words[cell] = value

    @cached_property
    def holds_figures(self) -> bool:
        """Whether its cells may settle a file's decimal mark, which the steel 1.4404 may not."""
        return any(is_figure(name) or name in _WITH_FIGURES for name in self.heading.fields)

    @cached_property
    def plain(self) -> Callable[[float], float] | None:
        """The conversion of a bare number, or None if the heading leaves something to decide."""
        name, unit = self.heading.field, self.heading.unit or ""
        if name not in QUANTITIES or self.heading.both_ways or self.unit_at is not None:
            return None
        if unit == unit_of(name):
            return float
        is_slope = name == "misalignment_deg"
        return converter(unit, unit_of(name), is_slope) if takes(name, unit) else None

    @cached_property
    def may_name_parts(self) -> bool:
        """Whether its heading, such as "Designation", may or may not mean a part number."""
        return self.heading.is_loose and self.heading.field == "part_number"

    @cached_property
    def is_in_inches(self) -> bool:
        return is_inch(self.heading.unit or "")


@dataclass
class Carried:
    """A column that goes to the output without being read."""

    index: int
    name: str
    kind: str  # see kind_of_column


class Layout:
    """The meaning of each column under one header."""

    def __init__(self, names: Sequence[str], options: Options, own: Collection[str] = ()) -> None:
        """`own` names further columns that are not to be read."""
        self.names, self._options = names, options
        self.is_earlier_output = "rulebook_digest" in own or "verdict" in own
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
        self._find_inside_diameter()
        self.read.sort(key=_sureness)
        self._share_fields()
        self._join_units()
        self._by_field = {column.heading.field: column for column in reversed(self.read)}
        self.unit_assumed = [column for column in self.read if column.heading.unit_is_assumed]

    def column_of(self, name: str) -> Column | None:
        """Return the surest column that gives this field, or None."""
        return self._by_field.get(name)

    def is_identifier(self, column: Column) -> bool:
        """Return whether the output has its own column for this one, which need not be carried."""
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

    def _find_inside_diameter(self) -> None:
        """Read "ID" beside "OD" as the bore, and not the row's id, unless a shaft is given."""
        outside = [column for column in self.read if "outside" in column.heading.words]
        if not outside or "shaft_diameter_mm" in self._fields():
            return
        # In lower case it is our own name for the row's id, unless "od" is written so too.
        spellings = ("ID", "Id", "id") if outside[0].name == "od" else ("ID", "Id")
        for column in self.read:
            if column.heading.field == "id" and column.name.replace(".", "") in spellings:
                column.heading = Heading(("shaft_diameter_mm",), is_loose=True, words=BARE_ID)

    def _share_fields(self) -> None:
        """Give each heading that fits several fields one that no surer column has."""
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
            if heading.is_own_name:
                by_name.add(heading.field)

    def _fields(self) -> set[str]:
        return {column.heading.field for column in self.read}

    def _join_units(self) -> None:
        """Attach each column of units to the figures that it names, or else to those before it."""
        figures = {
            column.index: column for column in self.read if is_figure(column.heading.fields[-1])
        }
        for units in [column for column in self.read if column.heading.field == "unit"]:
            self.read.remove(units)
            served: list[Column] = []
            for index in reversed(range(units.index)):
                if index not in figures or (served and _differs(figures[index], served[0])):
                    break
                served.append(figures[index])
            self._serve(served, Carried(units.index, units.name, "unit"))
        for other in list(self.carried):
            if other.kind in ("own", "unit"):
                continue
            words = self._options.glossary.words(other.name)
            if "unit" not in words:
                continue
            named = self._options.heading(" ".join(sorted(words - {"unit"})))
            fields = named.fields if named else ()
            if served := [column for column in figures.values() if column.heading.field in fields]:
                self.carried.remove(other)
                self._serve(served, Carried(other.index, other.name, "unit"))

    def _serve(self, served: list[Column], units: Carried) -> None:
        for column in served:
            column.unit_at = units.index
        self.carried.append(units)


def unnamed(index: int) -> str:
    """Return the name for a column that has no heading."""
    return f"column {index + 1}"


def _differs(column: Column, served: Column) -> bool:
    return bool(column.heading.unit) or unit_of(column.heading.field) != unit_of(
        served.heading.field
    )


def _sureness(column: Column) -> tuple[bool, bool, bool, int]:
    heading = column.heading
    return not heading.is_mapped, not heading.is_own_name, heading.is_loose, len(heading.fields)
