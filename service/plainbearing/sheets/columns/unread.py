"""The safety net: whether a column that is not read holds part of a duty."""

import re
from collections.abc import Iterator, Mapping

from plainbearing.domain.flags import flag_advice
from plainbearing.domain.formatting import quoted
from plainbearing.sheets.cells.units import suits, tells_of_a_duty
from plainbearing.sheets.cells.values import as_text
from plainbearing.sheets.columns.headings import heading_of, readings
from plainbearing.sheets.glossary import Glossary

_MEASURE = re.compile(
    r"(?:[^\W\d]{2,6}\.?\s)?[≤≥<>~±]?\s*[-+−]?[\d.,]*\d(?:(?:[-–…/+\s]|\.\.|to)+[\d.,]*\d)?(\s*)(\D.{0,11})"
)
# An engineer's symbol for a force, temperature, moment or speed, such as Fz, Tu, Mb, v or pv.
_SYMBOL = re.compile(
    r"(?:[FTM][ _]?(?:[xyzabnqrtuwk]|ax|rad|res|amb|umg|eq|dyn|stat)|[FTMPQWVNω][ _]?\d?|vg)"
    r"(?:[ _]?(?:max|min))?",
    re.IGNORECASE,
)
_SHORT_FIGURE = re.compile(r"[-+−±≤≥<>~\s]*(?!0\d)\d[\d.,']{0,7}(?![\d\s/()-]{5})\D*.{0,8}")
_ENDS = ("min", "max", "from", "to")


def kind_of_column(name: str, glossary: Glossary) -> str:
    """Return what a column that is no field seems to hold, by its heading.

    That is "duty", "own" (as a price is), "text" (as notes are), "symbol" (as Fz is), or "".
    """
    # A lone letter is a unit only in brackets: "Line C" is no temperature.
    units = [
        unit
        for _, unit in readings(name)
        if len(unit) > 1 or (unit and (f"{unit}]" in name or f"{unit})" in name))
    ]
    if any(map(tells_of_a_duty, units)) or (len(name) > 1 and tells_of_a_duty(name.strip("[]() "))):
        return "duty"
    words = glossary.words(name[:200])
    if kind := glossary.kind_of_column(words):
        return kind
    is_measured = any(suits(unit, kind) for unit in units for kind in ("mm", "h", "years", "%"))
    is_plain_word = units == ["in"] and not re.search(r"[\[(]", name)
    if (is_measured and not is_plain_word) or (words and words <= {*_ENDS}):
        return "duty"
    return "symbol" if _SYMBOL.fullmatch(name.strip()) else ""


def holds_a_duty(kind: str, value: object, glossary: Glossary) -> bool:
    """Return whether a value in an unread column of this kind looks like part of a duty."""
    if kind in ("duty", "own"):
        return kind == "duty" and value not in ([], {})
    if kind == "symbol":  # under "Fax", a figure is a force and a telephone number is not
        return bool(_SHORT_FIGURE.fullmatch(str(value))) or holds_a_duty("", value, glossary)
    if kind == "unnamed":
        return bool(re.match(r"\W*\d", str(value))) or holds_a_duty("", value, glossary)
    if isinstance(value, Mapping | list):
        return any(_nested(value, glossary))
    if not isinstance(value, str) or len(value) > 40:
        return False
    if measure := _MEASURE.fullmatch(value.strip()):
        gap, unit = measure.groups()  # 12C is likelier a shelf than a temperature
        if (gap or unit[1:]) and (tells_of_a_duty(unit) or (not kind and suits(unit, "h"))):
            return True
    return not kind and (
        glossary.is_term("chemical", value)
        or glossary.meaning("chemicals", value) not in (None, "none")
        or glossary.meaning("load_type", value) == "alternating"
    )


def reason(name: str, value: object, why: str = "") -> str:
    """Return the sentence that says that a column was not read, and what to do."""
    text = str(value) if isinstance(value, dict | list) else as_text(value)
    return (
        f"The column {quoted(name)} was not read: {quoted(text)} "
        f"{why or 'looks like part of the duty'}"
        + flag_advice(". Name its field with --column or, if it is your own, pass --carry.")
    )


def _nested(value: Mapping[str, object] | list[object], glossary: Glossary) -> Iterator[bool]:
    if isinstance(value, list):
        return (holds_a_duty("text", item, glossary) for item in value)
    return (
        item is not None and holds_a_duty(_kind_of_key(key, glossary), item, glossary)
        for key, item in value.items()
    )


def _kind_of_key(key: str, glossary: Glossary) -> str:
    heading = heading_of(key, glossary)
    is_field = heading and not heading.is_loose and heading.field not in ("id", "unit", "machine")
    return "duty" if is_field else kind_of_column(key, glossary)
