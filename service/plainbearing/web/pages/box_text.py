"""The text in a box: how to keep its meaning under another unit, and how to write a value in it."""

from typing import Any

from plainbearing.api.display import text_of
from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.units import INCH_UNITS, Units, amount, sentences_in
from plainbearing.sheets.cells.figures import Figures
from plainbearing.sheets.cells.values import read_value
from plainbearing.sheets.columns.headings import Heading
from plainbearing.sheets.glossary import BUILT_IN
from plainbearing.web.pages.box_names import INCH_NAMES


def box_unit(field: str, units: Units) -> str:
    """Return the unit of a bare number in the box of a field that has an inch name."""
    unit = QUANTITIES[field].unit
    return INCH_UNITS[unit].symbol if units == "inch" else unit


def moved(field: str, text: str, typed_in: Units, shown_in: Units) -> str:
    """Return a box's text for other units. The figure stays as typed, and says its unit.

    >>> moved("shaft_diameter_mm", "40", "metric", "inch")
    '40 mm'
    >>> moved("radial_load_n", "450 lbf", "metric", "inch")
    '450'
    """
    if typed_in == shown_in or field not in INCH_NAMES:
        return text
    meant = _meaning(field, text, typed_in)
    if meant is None:
        return text
    bare = text.removesuffix(box_unit(field, shown_in)).rstrip()
    for candidate in (bare, text, f"{text} {box_unit(field, typed_in)}"):
        if _meaning(field, candidate, shown_in) == meant:
            return candidate
    return " to ".join(
        f"{value:.12g} {QUANTITIES[field].unit}"
        for value in sorted(value for value in meant.values() if isinstance(value, float))
    )


def written(field: str, value: Any, units: Units) -> str:
    """Return the shortest text that gives exactly this value in a box of these units.

    >>> written("radial_load_n", 15568.7756534, "metric")
    '3,500 lbf'
    """
    exact = text_of(field, value)
    if field not in INCH_NAMES:
        return exact
    with sentences_in("inch"):
        in_inches = amount(value, QUANTITIES[field].unit)
    candidates = [moved(field, exact, "metric", units)]
    if _meaning(field, in_inches, "inch") == {field: value}:
        candidates.append(moved(field, in_inches, "inch", units))
    return min(candidates, key=len)


def with_unit(field: str, text: str, unit: str, units: Units) -> str:
    """Return a box's text to be read away from its label: with `unit`, unless it names its own."""
    if field in INCH_NAMES:
        needs_unit = _meaning(field, text, "metric") != _meaning(field, text, "inch")
    else:
        needs_unit = text[-1].isdigit()
    if not (unit and needs_unit):
        return text
    return f"{text}{unit}" if unit == "°" else f"{text} {unit}"


def _meaning(field: str, text: str, units: Units) -> dict[str, Any] | None:
    """Return the fields that a text sets, or None if it cannot be read."""
    heading = Heading((field,), box_unit(field, units), is_own_name=True)
    try:
        return read_value(heading, text, Figures(".", BUILT_IN)).fields
    except ValueError:
        return None
