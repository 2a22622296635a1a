"""One duty as it is being read: its fields so far, and what became of each other value."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

from plainbearing.domain.duty import FLAGS
from plainbearing.domain.formatting import figure, quoted
from plainbearing.domain.units import amount, measure
from plainbearing.formats.document import Location
from plainbearing.sheets.cells.quantities import SURFACE_SPEED, Value
from plainbearing.sheets.columns.layout import Layout
from plainbearing.sheets.faults import Fault
from plainbearing.sheets.glossary import Glossary

_LOADS = ("radial_load_n", "peak_load_n")
_OTHER_MOVEMENT = ("motion", "amplitude_deg", "swing_deg", "stroke_mm", "cycles_per_min")
_SAME_SPEED_WITHIN = 0.05  # a surface speed beside a speed in rpm is usually rounded


@dataclass
class DutyDraft:
    fields: dict[str, Any] = field(default_factory=dict)
    problems: list[tuple[Location, str]] = field(default_factory=list)
    unread: list[tuple[str, object, str]] = field(default_factory=list)  # column, value and why
    carried: list[str] = field(default_factory=list)  # the columns whose value had no effect
    notes: list[str] = field(default_factory=list)
    faults: set[Fault] = field(default_factory=set)

    def add(self, column: str, cell: object, value: Value) -> None:
        """Add what one cell says. A field that already has another value makes the cell unread."""
        if value.note:
            self.notes.append(f"{column}: {quoted(cell)} {value.note}.")
        for name, item in value.fields.items():
            if self.fields.setdefault(name, item) != item and not self._merged(name, item):
                self.carried.append(column)
                self.unread.append((column, cell, f"gives another {name} than the duty has"))

    def complete(self, layout: Layout, glossary: Glossary) -> None:
        """Work out what takes two columns to say, once every cell has been added."""
        self._join_concentration(layout)
        self._imply_lubrication(glossary)
        self._convert_surface_speed(layout)
        self._doubt_load_per_bearing(layout)
        self._drop_half_a_schedule(layout)

    def imply_rotation(self) -> None:
        """Take a duty that has a speed in rpm, and no other movement, as rotating."""
        if self.fields.keys().isdisjoint(_OTHER_MOVEMENT) and self.fields.get("speed_rpm"):
            self.fields["motion"] = "rotating"
            self.notes.append("motion is read as rotating, from the speed in rpm.")

    def _join_concentration(self, layout: Layout) -> None:
        strength = self.fields.pop("concentration", None)
        if strength is None:
            return
        chemicals = self.fields.get("chemicals", ())
        if len(chemicals) == 1 and chemicals[0].concentration_percent in (None, strength):
            self.fields["chemicals"] = [replace(chemicals[0], concentration_percent=strength)]
        elif column := layout.column_of("concentration"):
            self.carried.append(column.name)
            self.unread.append((column.name, strength, "is the strength of no one chemical"))

    def _imply_lubrication(self, glossary: Glossary) -> None:
        fields = self.fields
        lubricant = fields.get("lubricant")
        if not lubricant:
            return
        kind = glossary.meaning("lubrication", lubricant)
        if kind in ("dry", "grease", "oil", "water") and fields.get("lubrication", kind) == kind:
            # A word such as "greased" says how the bearing runs, and names no lubricant.
            names_one = kind != "dry" and lubricant.lower() == kind
            fields.update(lubrication=kind, lubricant=lubricant if names_one else None)
        elif "lubrication" not in fields and (kind := glossary.word_for("lubrication", lubricant)):
            fields["lubrication"] = kind
            self.notes.append(f"lubrication is read as {kind}, from the lubricant.")

    def _convert_surface_speed(self, layout: Layout) -> None:
        fields = self.fields
        speed_m_s = fields.pop(SURFACE_SPEED, None)
        if speed_m_s is None:
            return
        column = layout.column_of("speed_rpm")
        name, speed = column.name if column else "speed_rpm", measure(speed_m_s, "m/s")
        shaft_mm = 0 if "max_shaft_diameter_mm" in fields else fields.get("shaft_diameter_mm", 0)
        if fields.get("motion") != "rotating" or shaft_mm <= 0:
            self.carried.append(name)
            why = "is a surface speed, which is read only with motion: rotating and one shaft size"
            self.unread.append((name, speed, why))
            return
        rpm = float(f"{speed_m_s * 60_000 / (math.pi * shaft_mm):.6g}")
        if math.isclose(fields.get("speed_rpm", rpm), rpm, rel_tol=_SAME_SPEED_WITHIN):
            rpm = fields.get("speed_rpm", rpm)
        note = f"is read as {figure(rpm)} rpm on a shaft of {measure(shaft_mm, 'mm')}"
        self.add(name, speed, Value({"speed_rpm": rpm}, note))

    def _doubt_load_per_bearing(self, layout: Layout) -> None:
        if self.fields.get("bearing_count") != 2:
            return
        for name in _LOADS:
            column = layout.column_of(name)
            if column and name in self.fields and "bearing" in column.heading.words:
                why = "may be one bearing's, but with two the load is the whole joint's"
                self.unread.append((column.name, self.fields[name], why))

    def _drop_half_a_schedule(self, layout: Layout) -> None:
        """Carry hours a day without days a year, or the reverse: it only turns hours into years."""
        given = [name for name in ("hours_per_day", "days_per_year") if name in self.fields]
        if len(given) != 1 or "required_life_years" in self.fields:
            return
        column = layout.column_of(given[0])
        if column and not column.heading.is_own_name:
            del self.fields[given[0]]
            self.carried.append(column.name)

    def _merged(self, name: str, item: Any) -> bool:
        """Merge a second value into a field, and return whether both values can hold."""
        fields = self.fields
        if name == "temperature_c":
            low, fields[name] = sorted((fields[name], item))
            fields["min_temperature_c"] = min(low, fields.get("min_temperature_c", low))
            ends = f"{amount(low, '°C')} to {measure(fields[name], '°C')}"
            self.notes.append(f"The temperatures are read as the range {ends}.")
        elif name == "min_temperature_c":
            fields[name] = min(fields[name], item)
        elif name in FLAGS:
            fields[name] = True
        elif name in ("chemicals", "grease_additives"):
            fields[name] = list(dict.fromkeys([*fields[name], *item]))
        else:
            return False
        return True
