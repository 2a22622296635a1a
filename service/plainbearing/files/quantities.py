"""Reads one typed value, such as 5 kN, 1 1/4" or ±20°, into its field's unit."""

import re
import unicodedata

from plainbearing.files.units import converter, is_inch
from plainbearing.sources.numbers import NUMBER, parse_number

# Where the trade uses more than one unit, a bare number under a bare name could be any of them.
_NEEDS_UNIT = ("mm", "µm", "N", "°C", "cP")
_ALSO_NEEDS_UNIT = ("misalignment_deg", "cycles_per_min", "required_life_h")
SWING_WITH_A_SIGN = "reads as an amplitude, which is half of the swing; give it as amplitude_deg"
BOTH_WAYS = re.compile(r"(±|\+/-|\+-|\+/−)\s*")
_LABELS = {
    "mm": re.compile(r"^[Øø⌀∅]"),
    "µm": re.compile(r"^ra(?![a-z])\s*[=:]?|(?<![a-z])ra$", re.IGNORECASE),
    "HRC": re.compile(r"^hrc\s*[=:]?", re.IGNORECASE),
}
_OTHER_ROUGHNESS = re.compile(r"(?<![a-z])(rz|rt|rq|rms|rmax)(?![a-z])", re.IGNORECASE)
_FRACTION = re.compile(r"(?:(\d{1,4})[\s-]+)?(\d{1,2})\s*[/⁄]\s*(\d{1,2})(?!\d)", re.ASCII)
_INCH_DIVISIONS = (2, 4, 8, 16, 32, 64)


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
        number, written = _split(_bare(value, field, unit), named_unit, decimal_mark)
    elif isinstance(value, float | int) and not isinstance(value, bool) and abs(value) < 1e300:
        number, written = float(value), ""
    else:
        raise ValueError("is not a number")
    if written == "°" and unit == "°C":
        written = ""  # the column may say which degrees
    if written := written or named_unit or "":
        is_slope = field == "misalignment_deg"
        return number if written == unit else converter(written, unit, is_slope)(number)
    if (unit in _NEEDS_UNIT or field in _ALSO_NEEDS_UNIT) and (number or unit == "°C"):
        raise ValueError(f"has no unit; write {number:g} {unit}, or name the unit as in {field}")
    return number


def without_label(text: str, unit: str) -> str:
    """Takes off the Ø, Ra or HRC that a drawing puts beside a figure."""
    return _LABELS[unit].sub("", text).strip(" ,") if unit in _LABELS else text


def _bare(text: str, field: str, unit: str) -> str:
    if complaint := unit == "µm" and not_ra(text):
        raise ValueError(complaint)
    text = re.sub("[¼½¾⅛⅜⅝⅞]", lambda sign: f" {unicodedata.normalize('NFKC', sign[0])}", text)
    if BOTH_WAYS.search(text := text.strip()):
        if field == "swing_deg":
            raise ValueError(SWING_WITH_A_SIGN)
        if field not in ("amplitude_deg", "misalignment_deg") or not BOTH_WAYS.match(text):
            raise ValueError("is a range; give one value")
    return without_label(BOTH_WAYS.sub("", text, count=1), unit)


def _split(text: str, named_unit: str | None, decimal_mark: str | None) -> tuple[float, str]:
    if fraction := _FRACTION.match(text):
        whole, above, below = (int(digits or 0) for digits in fraction.groups())
        written = text[fraction.end() :].strip()
        # Anything else is likelier a pair of values, as in 20/80 °C, or 1 1/4 with its space lost.
        if not (is_inch(written or named_unit or "") and above < below in _INCH_DIVISIONS):
            raise ValueError('is neither one number nor a fraction of an inch, such as 1 1/4"')
        return whole + above / below, written
    if not (number := NUMBER.match(text)):
        raise ValueError("is not a number")
    written = text[number.end() :].strip()
    if re.match(r"([-–/x.,:]+|to\b)?\s*-?\d", written) and not written.startswith("1/"):
        raise ValueError("is not one number")
    if "." in number[0] and is_inch(written or named_unit or ""):
        decimal_mark = "."  # 1.250 in is how inch sizes are written, and no shaft is 1250 in
    return parse_number(number[0], decimal_mark), written
