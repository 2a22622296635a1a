"""Decides what a workbook's cell means when its number format changes how it looks."""

from datetime import timedelta

from plainbearing.domain.formatting import quoted
from plainbearing.formats.cells import Formatted, parse_format
from plainbearing.sheets.cells.figures import not_ra
from plainbearing.sheets.cells.units import is_unit

_MULTIPLES = ("k", "K", "M", "m", "mio", "Mio", "Tsd", "T")  # after a scaled number, not a unit
_LABELS = (
    "",
    "±",
    "+/",
    "ø",
    "⌀",
    "∅",
    "≤",
    "≥",
    "<",
    ">",
    "ra",
    "rz",
    "hrc",
    "rc",
    "max.",
    "min.",
)


def figure_in(cell: Formatted) -> tuple[object, str]:
    """Return what to read for a formatted cell under a figure's heading, and a note or "".

    A unit or a label that the format shows is part of the value. Any other format leaves the
    stored number alone.
    """
    if isinstance(cell.value, timedelta):
        return f"{cell.value / timedelta(hours=1):.4f} h", ""
    if not isinstance(cell.value, float):
        return str(cell), ""
    before, scale, after = parse_format(cell.format)
    if cell.is_code or (not before and not after and scale == 1):
        return cell.value, ""
    if not_ra(str(cell)):
        return str(cell), ""  # to be refused, as it would be if it were typed
    is_a_multiple = scale < 1 and after in _MULTIPLES
    shows_a_unit = is_unit(after) and not is_a_multiple
    is_labelled = before.lower().rstrip(" =:") in _LABELS
    if is_labelled and (shows_a_unit or (not after and scale == 1)):
        return str(cell), ""
    if shows_a_unit:
        return str(cell).removeprefix(before).strip(), ""
    if is_unit(before) and not after:  # as in "kN 5"
        return f"{str(cell).removeprefix(before).strip()} {before}", ""
    return cell.value, f"is read as it is stored, without its number format {quoted(cell.format)}"
