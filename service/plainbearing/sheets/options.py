"""What the user says about a file, and what its reader may ask of the rules."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from plainbearing.domain.errors import invalid
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.sheets.cells.figures import BOTH_WAYS
from plainbearing.sheets.cells.units import is_unit
from plainbearing.sheets.columns.headings import FIELDS, Heading, heading_of, is_figure, readings
from plainbearing.sheets.glossary import BUILT_IN, Glossary

_ENDING = re.compile(r"\s*(?:\[([^\]]*)\]|\((\S*)\))$")


@dataclass(frozen=True, eq=False)
class Options:
    """How one file is to be read."""

    encoding: str | None = None
    sheet: str | None = None
    carry: Collection[str] = ()  # the user's own columns, however much they look like fields
    columns: Mapping[str, str] = field(default_factory=dict)  # by heading: its field
    decimal_mark: str | None = None
    glossary: Glossary = BUILT_IN
    is_part: Callable[[str], bool] = lambda number: False
    parts_list: bool = False  # a row needs no duty
    as_numbers: bool = False  # the plain figures of a text file go to the output as numbers
    catalog_number: Callable[[str], str | None] | None = None  # a typed number, as it is listed

    def is_carried(self, name: str) -> bool:
        """Return whether the user said that this column is their own."""
        return not self._carried.isdisjoint(_keys(name))

    def mapping_of(self, name: str) -> str | None:
        """Return the entry of `columns` that names this column, or None."""
        key, key_without_unit = _keys(name)
        return (
            self._mapped.get(key) or self._mapped.get(key_without_unit) or self._unit_added.get(key)
        )

    def heading(self, name: str) -> Heading | None:
        """Return what a heading means, by the user's mapping or else by its words."""
        if not self.columns or (entry := self.mapping_of(name)) is None:
            return heading_of(name, self.glossary) if name else None
        target = self.columns[entry]
        meant = heading_of(target, self.glossary)
        if meant is None or meant.field not in (*FIELDS, "concentration", "unit"):
            raise invalid("--column", f"{quoted(entry)} has an {unknown('field', target, FIELDS)}")
        unit, unit_is_assumed = meant.unit, False
        if is_figure(meant.field) and not _ENDING.search(target):
            written = _unit_written(name) or _unit_written(entry)
            unit, unit_is_assumed = written or unit, bool(unit and not written)
        both_ways = meant.both_ways or bool(BOTH_WAYS.search(name))
        return Heading(
            meant.fields, unit, both_ways=both_ways, is_mapped=True, unit_is_assumed=unit_is_assumed
        )

    @cached_property
    def _unit_added(self) -> dict[str, str]:
        """The entries such as "Q [kN]", by the heading without that unit."""
        return {_keys(name)[1]: name for name in self.columns if is_unit(_unit_written(name))}

    @cached_property
    def _carried(self) -> set[str]:
        return {_keys(name)[0] for name in self.carry}

    @cached_property
    def _mapped(self) -> dict[str, str]:
        return {_keys(name)[0]: name for name in self.columns}


def _unit_written(name: str) -> str:
    """Return what a heading has in closing brackets, or else the unit that it ends in, or ""."""
    if ending := _ENDING.search(BOTH_WAYS.sub("", name)):
        return ending[1] or ending[2] or ""
    return next((unit for _, unit in readings(name) if len(unit) > 1), "")


def _keys(name: str) -> tuple[str, str]:
    """Return a column's name for look-up, with its unit and without."""
    key = " ".join(name.casefold().split())
    return key, _ENDING.sub("", key) or key


DEFAULT = Options()
