"""Turns a typed figure into a field's value: in its unit, and at the safe end of a range."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.formatting import figure as shown
from plainbearing.domain.units import INCH_UNITS, amount, measure
from plainbearing.sheets.cells.figures import Figure, Figures, not_ra
from plainbearing.sheets.cells.units import converter, is_in_weeks, suits

# Not a field of a duty: it becomes speed_rpm once the shaft's diameter is known.
SURFACE_SPEED = "surface_speed_m_s"

# Where the trade uses more than one unit, a bare number under a bare name could be any of them.
_NEEDS_UNIT = ("mm", "µm", "N", "°C", "cP", "h", "N·m", "%", "MPa")
_ALSO_NEEDS_UNIT = ("misalignment_deg", "cycles_per_min", "load_cycles_per_min")
_UNITS = {
    "angle": "°",
    "concentration": "%",
    "hours_per_day": "h/day",
    "days_per_year": "days/year",
}
_ALSO_IN = {"h/day": "h", "days/year": "days"}
_LOW_IS_SAFE = (
    *("min_temperature_c", "shaft_hardness_hrc", "viscosity_cp", "min_radial_load_n"),
    *("max_length_mm", "max_outside_diameter_mm", "max_shaft_diameter_mm", "bearing_spacing_mm"),
    *("housing_outside_diameter_mm", "pad_length_mm", "pad_width_mm", "shaft_yield_mpa"),
)
_EITHER_WAY = ("amplitude_deg", "misalignment_deg", "load_offset_mm", "tilting_moment_nm")
_END_TO_END = ("swing_deg", "stroke_mm")
_LOADS = ("radial_load_n", "axial_load_n", "peak_load_n")
_ROUGHNESS = {"ra": "shaft_roughness_um", "rz": "shaft_roughness_rz_um"}
_GRADE = re.compile(r"N\s?([1-9]|1[0-2])")
_RA_OF_GRADES_UM = (0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25, 50)  # ISO 1302:1992
_SURELY_MICROMETRES = {"ra": 7, "rz": 30}  # a larger figure with no unit may be in microinches
_HALF_OR_WHOLE = (
    "could be amplitude_deg (each side of centre) or swing_deg (end to end); "
    "say which in the heading, or write ± before it"
)


class Value(NamedTuple):
    """What one cell says, which may be several fields, and how it was read if that is not plain."""

    fields: dict[str, Any]
    note: str = ""


def unit_of(field: str) -> str:
    """Return the unit in which a field is kept, or "" if it has none."""
    return _UNITS.get(field) or (QUANTITIES[field].unit if field in QUANTITIES else "")


def takes(field: str, written: str) -> bool:
    """Return whether a field may be given in this written unit."""
    return suits(written, unit_of(field), field == "misalignment_deg")


def in_field_unit(number: float, written: str, field: str) -> float:
    """Convert a number from its written unit to the field's. Raises ValueError."""
    unit = unit_of(field)
    if written == unit or (unit in _ALSO_IN and suits(written, _ALSO_IN[unit])):
        return number if written == unit else converter(written, _ALSO_IN[unit])(number)
    if field == "speed_rpm" and suits(written, "rpm") and not takes(field, written):
        return converter(written, "rpm")(number)
    if written:
        return converter(written, unit, field == "misalignment_deg")(number)
    if (unit in _NEEDS_UNIT or field in _ALSO_NEEDS_UNIT) and (number or unit == "°C"):
        raise ValueError(f"has no unit; write {number:g} {unit}, or name the unit in the heading")
    return number


def one_figure(value: object, unit: str, figures: Figures) -> float:
    """Read one value in `unit`, such as a part's size. Raises ValueError, for a range too."""
    found = _figure(value, unit, figures, lambda written: suits(written, unit), False)
    if found.sign or found.low != found.high:
        raise ValueError("is a range; give one value")
    return converter(found.unit, unit)(found.low) if found.unit else found.low


def read_measure(
    value: object, fields: Sequence[str], named_unit: str, both_ways: bool, figures: Figures
) -> Value:
    """Read a figure as the first of `fields` that its unit suits. Raises ValueError.

    `named_unit` is the heading's unit, and `both_ways` says that the heading has a ±.
    """
    field = fields[0]
    if field in _ROUGHNESS.values() and isinstance(value, str):
        if reason := not_ra(value):
            raise ValueError(reason)
        if grade := _GRADE.fullmatch(value.strip()):
            ra = _RA_OF_GRADES_UM[int(grade[1]) - 1]
            return Value({_ROUGHNESS["ra"]: ra}, f"is read as Ra {ra:g} µm")
    is_size = unit_of(field) == "mm" and field not in ("stroke_mm", "load_offset_mm")
    found = _figure(
        value, named_unit, figures, lambda unit: any(takes(name, unit) for name in fields), is_size
    )
    # A bare ° leaves it to the column to say which degrees.
    written = (
        named_unit if found.unit == "°" and unit_of(field) == "°C" else found.unit or named_unit
    )
    field = next((name for name in fields if written and takes(name, written)), field)
    if field == "speed_rpm" and suits(written, "m/s") and found.sign in ("", "≤", "~"):
        return Value({SURFACE_SPEED: converter(written, "m/s")(found.high)})
    if found.label in _ROUGHNESS and field in _ROUGHNESS.values():
        field = _ROUGHNESS[found.label]
        written = written or ("µm" if found.high < _SURELY_MICROMETRES[found.label] else "")
    elif found.label and (found.label, field) != ("hrc", "shaft_hardness_hrc"):
        raise ValueError(f"has the unit {found.label!r}, which does not suit it")
    low, high = (in_field_unit(end, written, field) for end in found[:2])
    if both_ways or found.sign == "±":
        return _both_ways(field, max(high, -low))
    if low != high:
        return _range(field, low, high)
    single = _single(field, high, found)
    if is_in_weeks(written):
        return single._replace(note=f"is read as {_text(field, high)}, running day and night")
    return single


def _figure(value: object, named_unit: str, figures: Figures, suit: Any, is_size: bool) -> Figure:
    if isinstance(value, str):
        return figures.read(value, named_unit, suit, is_size)
    if isinstance(value, float | int) and not isinstance(value, bool) and abs(value) < 1e300:
        return Figure(float(value), float(value))
    raise ValueError("is not a number")


def _single(field: str, value: float, found: Figure) -> Value:
    """Return one value. Raises ValueError if a ≤ or ≥ leaves its worse end open."""
    if field == "angle":
        raise ValueError(_HALF_OR_WHOLE)
    is_a_demand = field.startswith(("required_", "max_"))
    open_end = "≤" if field in _LOW_IS_SAFE else "≥"
    if (found.sign == open_end and not is_a_demand) or (
        found.sign in ("≤", "≥") and field == "shaft_diameter_mm"
    ):
        raise ValueError(
            f"leaves the {'lowest' if found.sign == '≤' else 'highest'} value open; give it"
        )
    if found.has_tolerance:
        return Value(
            {field: value}, f"is read as {_text(field, value)}; its tolerance is not checked"
        )
    return Value({field: value}, f"is read as {_text(field, value)}" if found.sign else "")


def _both_ways(field: str, value: float) -> Value:
    """Return what ±value means for this field."""
    if field in _EITHER_WAY:
        return Value({field: value})
    if field == "angle":
        return Value({"amplitude_deg": value})
    if field in _END_TO_END:
        return Value({field: 2 * value}, f"is read as {_text(field, 2 * value)} from end to end")
    if field in _LOADS:
        note = f"is read as an alternating load of {_text(field, value)}"
        return Value({field: value, "load_type": "alternating"}, note)
    raise ValueError("has a ±, which this field cannot take; give one value")


def _range(field: str, low: float, high: float) -> Value:
    """Return both ends of a range where the duty has fields for both, or else its safe end."""
    ends = f"{amount(low, unit_of(field))} to {_text(field, high)}"
    if field == "temperature_c":
        return Value({"min_temperature_c": low, field: high}, f"is read as the range {ends}")
    if field == "shaft_diameter_mm":
        note = f"is read as any shaft from {ends}"
        return Value({field: low, "max_shaft_diameter_mm": high}, note)
    if field == "bearing_count":
        raise ValueError("is a range; give one value")
    if low < 0 < high and field in (*_END_TO_END, "angle"):
        field = "swing_deg" if field == "angle" else field
        return Value({field: high - low}, f"is read as {_text(field, high - low)} from end to end")
    if field == "angle":
        raise ValueError(_HALF_OR_WHOLE)
    if low < 0 and field in _LOADS:
        return _both_ways(field, max(high, -low))
    value = low if field in _LOW_IS_SAFE else max(high, -low)
    return Value({field: value}, f"is read at its safe end, {_text(field, value)}")


def _text(field: str, value: float) -> str:
    unit = unit_of(field)
    return measure(value, unit) if unit in INCH_UNITS else f"{shown(value)} {unit}".rstrip()
