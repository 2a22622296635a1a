"""Reads one value under its heading, whether it comes from a cell, from a form or from YAML."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from plainbearing.domain.duty import CHOICES, FLAGS, Chemical
from plainbearing.domain.formatting import nearest, unknown
from plainbearing.formats.numbers import parse_yes_or_no
from plainbearing.sheets.cells.figures import BOTH_WAYS, Figures
from plainbearing.sheets.cells.quantities import Value, one_figure, read_measure
from plainbearing.sheets.columns.headings import Heading, is_figure
from plainbearing.sheets.glossary import BUILT_IN, Glossary

_BLANKS = ("", "-", "–", "—", "n/a")
_SWING_WITH_A_SIGN = "reads as an amplitude, which is half of the swing; give it as amplitude_deg"
# Not the comma of "0,5 %", nor that of "sulfuric acid, 5%".
_LIST_SEPARATOR = re.compile(r"[;|\n]|(?:,(?!\d)|(?<!\d),)(?![\s\d.,]*%\s*(?:[;|,\n]|$))")
_RANGE_OF_STRENGTHS = re.compile(r"(?:[<>≤≥]=?|\d\s*%?\s*(?:[-–/]|to))\s*[\d.,]+\s*%")
_STRENGTH = re.compile(r"[(\[]?\s*(?<![\w.,])([-+]?[\d.,]*\d)\s*%\s*[)\]]?")


def is_blank(value: object) -> bool:
    """Return whether a cell is empty, or holds a dash or "n/a"."""
    return value is None or (isinstance(value, str) and value.strip().lower() in _BLANKS)


def as_text(value: object) -> str:
    """Return a value as text. A spreadsheet stores the steel 316 as the number 316.0."""
    if isinstance(value, dict | list):
        raise ValueError("must be one word or phrase")
    return f"{value:.15g}" if isinstance(value, float) else str(value).strip()


def as_choice(
    value: object, name: str, words: Sequence[str], glossary: Glossary | None = None
) -> str:
    """Return the one of `words` that the value of the field `name` means. Raises ValueError."""
    word = re.sub(r"[\s-]+", "_", as_text(value).lower()).removeprefix(f"{name}_")
    if word in words:
        return word
    if glossary and (meant := glossary.meaning(name, as_text(value))):
        return meant
    if near := nearest(word, list(words)):
        raise ValueError(f"is an unknown word; did you mean {' or '.join(map(repr, near))}?")
    raise ValueError(f"is an unknown word; use one of {', '.join(words)}")


def as_flag(value: object, glossary: Glossary = BUILT_IN) -> bool:
    """Return the meaning of a yes or a no, in any known language. Raises ValueError."""
    try:
        return parse_yes_or_no(as_text(value))
    except ValueError:
        if meant := glossary.meaning("flag", as_text(value)):
            return meant == "yes"
        raise


def read_value(heading: Heading, value: object, figures: Figures) -> Value:
    """Read a value as the first of the heading's fields that it suits. Raises ValueError."""
    measures = [field for field in heading.fields if is_figure(field)]
    errors = []
    for field in heading.fields:
        try:
            if field not in measures:
                return _words(field, value, heading, figures)
            if field == measures[0]:
                return _measure(measures, value, heading, figures)
        except ValueError as error:
            errors.append(error)
    if measures and isinstance(value, str) and figures.glossary.meaning("unset", value):
        return Value({}, "is read as not given")
    # Under a heading such as "Shock load", a figure was not meant as a yes or a no.
    meant_as_figure = heading.field in FLAGS and any(map(str.isdigit, str(value)))
    raise errors[-1] if meant_as_figure else errors[0]


def _measure(fields: list[str], value: object, heading: Heading, figures: Figures) -> Value:
    has_sign = heading.both_ways or (isinstance(value, str) and BOTH_WAYS.match(value.strip()))
    if has_sign and heading.is_own_name and heading.field == "swing_deg":
        raise ValueError(_SWING_WITH_A_SIGN)
    if heading.is_loose and not re.search(r"\d\s*[^\d\s.,]", str(value)):
        raise ValueError("has no unit")
    return read_measure(value, fields, heading.unit or "", heading.both_ways, figures)


def _words(field: str, value: object, heading: Heading, figures: Figures) -> Value:
    glossary = figures.glossary
    if field in FLAGS:
        return Value({field: as_flag(value, glossary)})
    if field == "lubrication":
        return _lubrication(value, glossary)
    if field in CHOICES:
        return Value({field: as_choice(value, field, CHOICES[field], glossary)})
    if field in ("grease_additives", "makers"):
        return Value({field: [as_text(item) for item in _items(value)]})
    if field == "chemicals":
        return _surroundings(value, figures)
    if field == "overrides":
        return Value({field: _overrides(value, figures)})
    if field == "machine" and heading.is_loose and not glossary.is_term(field, as_text(value)):
        return Value({})  # the name of the user's machine, not a kind that has a design load
    if field == "lubricant" and heading.is_loose and _is_a_flag(value, glossary):
        raise ValueError("names no lubricant")
    return Value({field: as_text(value)})


def _is_a_flag(value: object, glossary: Glossary) -> bool:
    try:
        as_flag(value, glossary)
    except ValueError:
        return False
    return True


def _lubrication(value: object, glossary: Glossary) -> Value:
    """Read a kind of lubrication, or a lubricant that implies one, as "moly grease" does."""
    try:
        word = as_choice(value, "lubrication", CHOICES["lubrication"], glossary)
    except ValueError:
        if kind := glossary.word_for("lubrication", as_text(value)):
            return Value({"lubrication": kind, "lubricant": as_text(value)})
        raise
    return Value(
        {"lubrication": "grease", "regreased": True}
        if word == "regreased"
        else {"lubrication": word}
    )


def _surroundings(value: object, figures: Figures) -> Value:
    """Read a list of chemicals, which may also hold words such as "dusty" and "indoor"."""
    fields: dict[str, Any] = {"chemicals": []}
    for item in _items(value):
        meant = isinstance(item, str) and figures.glossary.meaning("chemicals", item)
        if meant and not figures.glossary.is_term("chemical", str(item)):
            fields |= {flag: True for flag in ("damp", "abrasive") if flag in meant}
        else:
            fields["chemicals"].append(_chemical(item, figures))
    flags = " and ".join(list(fields)[1:])
    return Value(fields, flags and f"is read as {flags}")


def percent(value: object, figures: Figures) -> float | None:
    """Return a percentage, or None for an empty cell. Raises ValueError."""
    return None if is_blank(value) else one_figure(value, "%", figures)


def _chemical(item: object, figures: Figures) -> Chemical:
    if isinstance(item, Mapping):
        for key in item.keys() - {"name", "concentration_percent", "concentrationPercent"}:
            raise ValueError(f"has an {unknown('field', key, ['name', 'concentration_percent'])}")
        strength = item.get("concentration_percent", item.get("concentrationPercent"))
        return Chemical(as_text(item.get("name") or ""), percent(strength, figures))
    text = as_text(item)
    if _RANGE_OF_STRENGTHS.search(text):
        raise ValueError("gives a range of strengths; list the chemical at each end of it")
    if len(strengths := _STRENGTH.findall(text)) > 1:
        raise ValueError(
            "gives two strengths for one chemical; separate chemicals with a semicolon"
        )
    name = " ".join(_STRENGTH.sub(" ", text).split()).strip(" :@-,")
    return Chemical(name, percent(strengths[0] if strengths else None, figures))


def _overrides(value: object, figures: Figures) -> dict[str, float]:
    if isinstance(value, Mapping):
        return {name: one_figure(number, "", figures) for name, number in value.items()}
    pairs = [re.split(r"\s*[=:]\s*", as_text(item)) for item in _items(value)]
    if any(len(pair) != 2 for pair in pairs) or len(dict(pairs)) < len(pairs):
        raise ValueError("must name each factor once, as in aB=0.8; b3=0.5")
    return {name: figures.number(number) for name, number in pairs}


def _items(value: object) -> list[object]:
    if isinstance(value, str):
        value = _LIST_SEPARATOR.split(value)
    items = value if isinstance(value, list) else [value]
    return [item for item in items if not is_blank(item) and str(item).strip().lower() != "none"]
