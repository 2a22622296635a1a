"""What the user says about a file, and what its reader may ask of the rules."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from plainbearing.domain.errors import invalid
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.sheets.cells.figures import BOTH_WAYS
from plainbearing.sheets.columns.headings import FIELDS, Heading, heading_of, is_figure, readings
from plainbearing.sheets.glossary import BUILT_IN, Glossary

_ENDING = re.compile(r"\s*(?:\[([^\]]*)\]|\((\S*)\))$")


@dataclass(frozen=True, eq=False)
class Options:
    encoding: str | None = None
    sheet: str | None = None
    carry: Collection[str] = ()  # the user's own columns, however much they look like fields
    columns: Mapping[str, str] = field(default_factory=dict)  # by heading: its field
    decimal_mark: str | None = None
    glossary: Glossary = BUILT_IN
    is_part: Callable[[str], bool] = lambda number: False
    parts_list: bool = False  # a row needs no duty
    as_numbers: bool = False  # the plain figures of a text file go to the output as numbers

    def is_carried(self, name: str) -> bool:
        return not self._carried.isdisjoint(_keys(name))

    def mapping_of(self, name: str) -> str | None:
        """The entry of `columns` that names this one."""
        return next((self._mapped[key] for key in _keys(name) if key in self._mapped), None)

    def heading(self, name: str) -> Heading | None:
        if not self.columns or (entry := self.mapping_of(name)) is None:
            return heading_of(name, self.glossary) if name else None
        target = self.columns[entry]
        meant = heading_of(target, self.glossary)
        if meant is None or meant.field not in (*FIELDS, "concentration", "unit"):
            raise invalid("--column", f"{quoted(entry)} has an {unknown('field', target, FIELDS)}")
        unit = meant.unit
        if is_figure(meant.field) and not _ENDING.search(target):  # the column's own comes first
            ending = _ENDING.search(BOTH_WAYS.sub("", name))
            written = ending and (ending[1] or ending[2])
            unit = written or next((u for _, u in readings(name) if len(u) > 1), unit)
        both_ways = meant.both_ways or bool(BOTH_WAYS.search(name))
        return Heading(meant.fields, unit, both_ways=both_ways, is_mapped=True)

    @cached_property
    def _carried(self) -> set[str]:
        return {_keys(name)[0] for name in self.carry}

    @cached_property
    def _mapped(self) -> dict[str, str]:
        return {_keys(name)[0]: name for name in self.columns}


def _keys(name: str) -> tuple[str, str]:
    """A column may be named with or without its unit."""
    key = " ".join(name.casefold().split())
    return key, _ENDING.sub("", key) or key


DEFAULT = Options()
