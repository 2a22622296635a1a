"""Reads one typed value, such as 5 kN, 1 1/4" or ±20°, into its field's unit."""

import re
import unicodedata

from plainbearing.files.units import converter
from plainbearing.sources.numbers import NUMBER, parse_number

# Where the trade uses more than one unit, a bare number under a bare name could be either.
_NEEDS_UNIT = ("mm", "µm", "N", "°C")
_BOTH_WAYS = re.compile(r"(±|\+/-|\+-|\+/−)\s*")
_LABEL = re.compile(r"(?:[Øø⌀∅]|ra\b|ra(?=[\d.])|hrc)\s*[=:]?\s*|\s+ra$", re.IGNORECASE)
_OTHER_ROUGHNESS = re.compile(r"(?<![a-z])(rz|rt|rq|rms|rmax)(?![a-z])", re.IGNORECASE)
_FRACTION = re.compile(r"(?:(\d{1,4})[\s-]+)?(\d{1,3})\s*[/⁄]\s*([1-9]\d{0,2})(?!\d)", re.ASCII)


def not_ra(text: str) -> str | None:
    found = _OTHER_ROUGHNESS.search(text)
    return (
        f"gives {found[1]}, but the handbooks rate by Ra, and no fixed ratio converts it"
        if found
        else None
    )


def read_quantity(
    value: object, field: str, unit: str, named_unit: str | None, decimal_mark: str | None
) -> float:
    """`named_unit` is that of the column or key, if it names one. Raises ValueError with why."""
    if isinstance(value, str):
        number, written = _split(value, field, named_unit, decimal_mark)
    elif isinstance(value, float | int) and not isinstance(value, bool) and abs(value) < 1e300:
        number, written = float(value), ""
    else:
        raise ValueError("is not a number")
    is_slope = field == "misalignment_deg"
    if written := written or named_unit or "":
        return number if written == unit else converter(written, unit, is_slope)(number)
    if (unit in _NEEDS_UNIT or is_slope) and (number or unit == "°C"):
        raise ValueError(f"has no unit; write {number:g} {unit}, or name the unit as in {field}")
    return number


def _split(
    text: str, field: str, named_unit: str | None, decimal_mark: str | None
) -> tuple[float, str]:
    if complaint := field == "shaft_roughness_um" and not_ra(text):
        raise ValueError(complaint)
    text = "".join(
        f" {unicodedata.normalize('NFKC', c)}" if c in "¼½¾⅛⅜⅝⅞" else c for c in text
    ).strip()
    if both_ways := _BOTH_WAYS.match(text):
        if field == "swing_deg":
            raise ValueError(
                "reads as an amplitude, which is half of the swing; give it as amplitude_deg"
            )
        if field not in ("amplitude_deg", "misalignment_deg"):
            raise ValueError("is a range; give one value")
        text = text[both_ways.end() :]
    if field != "shaft_hardness_hrc" or not text[:1].isdigit():
        text = _LABEL.sub("", text, count=1).strip()
    if fraction := _FRACTION.match(text):
        written = text[fraction.end() :].strip()
        if not written and named_unit in (None, "mm"):
            raise ValueError('is a fraction with no unit; if it is in inches, add "')
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), written
    if not (number := NUMBER.match(text)):
        raise ValueError("is not a number")
    written = text[number.end() :].strip()
    if re.match(r"([-–/x.,]|to\b)?\s*\d", written) and not written.startswith("1/"):
        raise ValueError("is not one number")
    return parse_number(number[0], decimal_mark), written
