"""One duty as it is being read: its fields so far, and what became of each other value."""

from dataclasses import dataclass, field, replace
from typing import Any

from plainbearing.domain.duty import FLAGS
from plainbearing.domain.formatting import quoted
from plainbearing.formats.document import Location
from plainbearing.rulebook.load.builtin_words import lubrication_for
from plainbearing.sheets.cells.quantities import Value
from plainbearing.sheets.columns.layout import Layout
from plainbearing.sheets.glossary import Glossary

_LOADS = ("radial_load_n", "peak_load_n")


@dataclass
class DutyDraft:
    fields: dict[str, Any] = field(default_factory=dict)
    problems: list[tuple[Location, str]] = field(default_factory=list)
    unread: list[tuple[str, object, str]] = field(default_factory=list)  # column, value and why
    carried: list[str] = field(default_factory=list)  # the columns whose value had no effect
    notes: list[str] = field(default_factory=list)

    def add(self, column: str, cell: object, value: Value) -> None:
        if value.note:
            self.notes.append(f"{column}: {quoted(cell)} {value.note}.")
        for name, item in value.fields.items():
            if self.fields.setdefault(name, item) != item and not self._merged(name, item):
                self.carried.append(column)
                self.unread.append((column, cell, f"gives another {name} than the duty has"))

    def complete(self, layout: Layout, glossary: Glossary) -> None:
        """What takes two columns to say."""
        fields = self.fields
        if (strength := fields.pop("concentration", None)) is not None:
            chemicals = fields.get("chemicals", ())
            if len(chemicals) == 1 and chemicals[0].concentration_percent in (None, strength):
                fields["chemicals"] = [replace(chemicals[0], concentration_percent=strength)]
            elif column := layout.column_of("concentration"):
                self.carried.append(column.name)
                self.unread.append((column.name, strength, "is the strength of no one chemical"))
        if lubricant := fields.get("lubricant"):
            kind = glossary.meaning("lubrication", lubricant)
            if (
                kind in ("dry", "grease", "oil", "water")
                and fields.setdefault("lubrication", kind) == kind
            ):
                fields["lubricant"] = lubricant if lubricant.lower() == kind != "dry" else None
            elif "lubrication" not in fields and (kind := lubrication_for(lubricant)):
                fields["lubrication"] = kind
                self.notes.append(f"lubrication is read as {kind}, from the lubricant.")
        for name in _LOADS if fields.get("bearing_count") == 2 else ():
            column = layout.column_of(name)
            if column and name in fields and "bearing" in column.heading.words:
                why = "may be one bearing's, but with two the load is the whole joint's"
                self.unread.append((column.name, fields[name], why))
        # Either alone only fails to turn a life into years.
        if "required_life_years" not in fields and ("hours_per_day" in fields) != (
            "days_per_year" in fields
        ):
            name = "hours_per_day" if "hours_per_day" in fields else "days_per_year"
            if (column := layout.column_of(name)) and not column.heading.is_own_name:
                del fields[name]
                self.carried.append(column.name)

    def _merged(self, name: str, item: Any) -> bool:
        """Whether two columns that give one field can both hold."""
        fields = self.fields
        if name == "temperature_c":
            low, fields[name] = sorted((fields[name], item))
            fields["min_temperature_c"] = min(low, fields.get("min_temperature_c", low))
            self.notes.append(
                f"The temperatures are read as the range {low:g} to {fields[name]:g} °C."
            )
        elif name == "min_temperature_c":
            fields[name] = min(fields[name], item)
        elif name in FLAGS:
            fields[name] = True
        elif name in ("chemicals", "grease_additives"):
            fields[name] = list(dict.fromkeys([*fields[name], *item]))
        else:
            return False
        return True
