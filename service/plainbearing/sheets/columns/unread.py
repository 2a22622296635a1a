"""The safety net: whether a column that is not read holds part of a duty."""

import re
from collections.abc import Iterator, Mapping

from plainbearing.domain.formatting import quoted
from plainbearing.sheets.cells.units import suits, tells_of_a_duty
from plainbearing.sheets.cells.values import as_text
from plainbearing.sheets.columns.headings import heading_of, readings
from plainbearing.sheets.glossary import Glossary

_MEASURE = re.compile(
    r"(?:[^\W\d]{2,6}\.?\s)?[≤≥<>~±]?\s*[-+−]?[\d.,]*\d(?:(?:[-–…/+\s]|\.\.|to)+[\d.,]*\d)?(\s*)(\D.{0,11})"
)
_ENDS = ("min", "max", "from", "to")


def kind_of_column(name: str, glossary: Glossary) -> str:
    """ "duty" by its unit or its words; "own" as a price is; "text" as notes are; else ""."""
    # A lone letter is a unit only in brackets: "Line C" is no temperature.
    units = [u for _, u in readings(name) if u and (f"{u}]" in name or f"{u})" in name or u[1:])]
    if any(map(tells_of_a_duty, (*units, *[name.strip("[]() ")] * (len(name) > 1)))):
        return "duty"
    words = glossary.words(name[:200])
    if kind := glossary.kind_of_column(words):
        return kind
    is_measured = any(suits(unit, kind) for unit in units for kind in ("mm", "h", "years", "%"))
    is_plain_word = units == ["in"] and not re.search(r"[\[(]", name)
    return "duty" if (is_measured and not is_plain_word) or (words <= {*_ENDS} and words) else ""


def holds_a_duty(kind: str, value: object, glossary: Glossary) -> bool:
    """Of a value in a column of this kind."""
    if kind in ("duty", "own"):
        return kind == "duty" and value not in ([], {})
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
    text = str(value) if isinstance(value, dict | list) else as_text(value)
    return (
        f"The column {quoted(name)} was not read: {quoted(text)} "
        f"{why or 'looks like part of the duty'}. Name its field with --column or, "
        "if it is your own, pass --carry."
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
