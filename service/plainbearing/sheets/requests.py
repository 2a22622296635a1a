"""Reads a duty file: a bare duty, or one under `duty` with the rest of a request beside it."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, get_args

from plainbearing.domain.answers import RankBy
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import InvalidInputError, Problem, bad_file
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.domain.part import (
    FORMS,
    HANDS,
    PART_FLAGS,
    PART_QUANTITIES,
    PART_WORDS,
    SHANKS,
    SUPPLIES,
    Limits,
    Part,
)
from plainbearing.formats.document import Location, content_of, dotted, read_document
from plainbearing.formats.schema import format_problem
from plainbearing.formats.text import encoding_of, is_guessed
from plainbearing.sheets.cells.figures import Figures
from plainbearing.sheets.cells.quantities import Value, one_figure
from plainbearing.sheets.cells.values import as_choice, as_flag, as_text
from plainbearing.sheets.columns.layout import IDENTIFIERS
from plainbearing.sheets.draft import DutyDraft
from plainbearing.sheets.duties import DutyReader
from plainbearing.sheets.glossary import BUILT_IN, Glossary
from plainbearing.sheets.options import DEFAULT, Options

# By the field names of a request message: `duty` is a Duty, and `custom_part` a Part. Under
# `notes`, if any value had to be interpreted, are the sentences that say how.
Request = dict[str, Any]

REQUEST_KEYS = (
    "format",
    "id",
    "part_number",
    "custom_part",
    "filter",
    "rank_by",
    "limit",
    "order",
    "duty",
)
_FILTER_KEYS = (
    *("materials", "forms", "stock_only", "makers", "shank", "thread", "hand"),
    *("part_numbers", "exclude_materials", "offered_only", "max_lead_time_days"),
)
_ORDER_KEYS = ("customer", "quantity", "currency")
_NO_ORDER = "must hold a customer, a quantity or a currency"


def read_duty_file(path: Path, options: Options = DEFAULT) -> Request:
    """Read a YAML or JSON file. Raises BadFileError, or InvalidInputError with each bad line."""
    content = content_of(path)
    encoding = encoding_of(content)
    document = read_document(content, str(path), encoding=encoding)
    if document.data is None:
        raise bad_file(str(path), "is empty")
    reader = _surveyed(document.data, options)
    if options.decimal_mark == "," or (not options.decimal_mark and "," in reader.figures.marks):
        document = read_document(content, str(path), point_may_group=True, encoding=encoding)

    def where(at: Location) -> str:
        return f"{document.where(*at)}: {dotted(at)}".rstrip(": ")

    if not is_guessed(encoding):
        return _read(document.data, reader, where)
    guess = f"is not Unicode, and was read as {encoding}; if its text looks wrong, save it as UTF-8"
    try:
        request = _read(document.data, reader, where)
    except InvalidInputError as error:
        raise InvalidInputError([*error.problems, Problem(str(path), guess)]) from error
    return request | {"notes": [*request.get("notes", ()), f"The file {guess}."]}


def read_request(data: object, usual_mark: str | None, glossary: Glossary = BUILT_IN) -> Request:
    """Read a request from a form or a rule test. Raises InvalidInputError.

    `usual_mark` is the decimal mark, unless the request's own figures show another.
    """
    reader = _surveyed(data, Options(glossary=glossary))
    if reader.figures.decimal_mark in (None, usual_mark):
        reader.figures.decimal_mark, reader.figures.mark_is_borrowed = usual_mark, False
    return _read(data, reader, dotted)


def _surveyed(data: object, options: Options) -> DutyReader:
    """Return a reader that has the decimal mark which one typed request shows."""
    reader = DutyReader(options)
    duty = data.get("duty", data) if isinstance(data, Mapping) else None
    if isinstance(duty, Mapping):
        reader.survey(reader.layout_of(tuple(duty)), list(duty.values()), by_hand=True)
    reader.settle()
    reader.figures.mark_is_borrowed = True
    return reader


def _read(data: object, reader: DutyReader, where: Callable[[Location], str]) -> Request:
    given, rest = split_request(data) if isinstance(data, Mapping) else ({}, data)
    if "format" in given and (reason := format_problem(given["format"])):
        raise InvalidInputError([Problem(where(("format",)), reason)])
    if "duty" in given:
        reading = reader.read_mapping(given["duty"], ("duty",))
        unknown_names = rest if isinstance(rest, dict) else ()
        for key in unknown_names:
            why = _NO_ORDER if key == "order" else unknown("key", key, REQUEST_KEYS)
            reading.problems.append(((key,), why))
    else:
        reading = reader.read_mapping(rest, ())
    request = request_of(reading, given, reader.figures)
    if reading.problems:
        raise InvalidInputError(Problem(where(at), message) for at, message in reading.problems)
    return request


def split_request(data: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Separate the keys of a request, which JSON may spell as in rankBy, from the others."""
    given: dict[str, Any] = {}
    rest = {}
    for key, value in data.items():
        name = _snake_case(key)
        is_ours = name in REQUEST_KEYS and (name != "order" or _is_an_order(value))
        if is_ours and name not in given:
            given[name] = value
        else:
            rest[key] = value
    return given, rest


def request_of(reading: DutyDraft, given: Mapping[str, Any], figures: Figures) -> Request:
    """Return the request for a duty and its `given` keys, whose faults go to `reading`."""
    fields = reading.fields
    request = {key: fields.pop(key) for key in IDENTIFIERS if key in fields}
    for key, value in given.items():
        if key == "custom_part" and isinstance(value, Mapping):
            request[key] = _part(value, reading, figures)
        elif value is not None and key not in ("format", "duty"):
            try:
                request[key] = _value(key, value, figures.glossary) or request.get(key)
            except ValueError as error:
                reading.problems.append(((key,), f"{quoted(value)} {error}"))
    if makers := fields.pop("makers", None):
        request["filter"] = request.get("filter", {}) | {"makers": makers}
    request["duty"] = Duty(**fields)
    return request | {"notes": reading.notes} if reading.notes else request


def _snake_case(key: str) -> str:
    return key if key.islower() else re.sub(r"(?<=[a-z])[A-Z]", lambda c: f"_{c[0].lower()}", key)


def _value(key: str, value: Any, glossary: Glossary) -> object:
    match key:
        case "custom_part" | "filter" if not isinstance(value, Mapping):
            raise ValueError("must hold names with their values")
        case "order":
            return _order(value)
        case "rank_by":
            return as_choice(value, key, get_args(RankBy))
        case "filter":
            return _filter({_snake_case(name): item for name, item in value.items()}, glossary)
        case "limit" if not as_text(value).isdecimal() or len(as_text(value)) > 9:
            raise ValueError("is not a count")
        case "limit":
            return int(as_text(value))
    return as_text(value)


def _filter(given: Mapping[str, Any], glossary: Glossary) -> dict[str, object]:
    for key in given.keys() - set(_FILTER_KEYS):
        raise ValueError(f"has an {unknown('key', key, _FILTER_KEYS)}")

    def listed(key: str) -> list[object]:
        value = given.get(key) or []
        return value if isinstance(value, list) else [value]

    wanted: dict[str, object] = {
        "materials": [as_text(material) for material in listed("materials")],
        "forms": [as_choice(form, "form", FORMS) for form in listed("forms")],
        "stock_only": as_flag(given.get("stock_only", False), glossary),
    }
    if given.get("makers"):
        wanted["makers"] = [as_text(maker) for maker in listed("makers")]
    if given.get("thread"):
        wanted["thread"] = as_text(given["thread"])
    for key, words in (("shank", SHANKS), ("hand", HANDS)):
        if given.get(key):
            wanted[key] = as_choice(given[key], key, words)
    for key in ("part_numbers", "exclude_materials"):
        if items := listed(key):
            wanted[key] = [as_text(item) for item in items]
    if as_flag(given.get("offered_only", False), glossary):
        wanted["offered_only"] = True
    if (days := given.get("max_lead_time_days")) is not None:
        wanted["max_lead_time_days"] = _count("max_lead_time_days", days)
    return wanted


def _is_an_order(value: object) -> bool:
    """Return whether the value under `order` holds a customer, a quantity or a currency.

    A record may have an `order` of its own, such as a purchase order's number.
    """
    return isinstance(value, Mapping) and not value.keys().isdisjoint(_ORDER_KEYS)


def _order(given: Mapping[str, Any]) -> dict[str, object]:
    for key in given.keys() - set(_ORDER_KEYS):
        raise ValueError(f"has an {unknown('key', key, _ORDER_KEYS)}")
    return {
        key: _count(key, value) if key == "quantity" else as_text(value)
        for key, value in given.items()
        if value is not None
    }


def _count(key: str, value: object) -> int:
    text = as_text(value)
    if not text.isdecimal() or len(text) > 9:
        raise ValueError(f"has a {key} that is not a whole number")
    return int(text)


def _part(data: Mapping[str, Any], reading: DutyDraft, figures: Figures) -> Part:
    values: dict[str, Any] = {}
    for key, value in data.items():
        try:
            figures.take_assumptions()  # any that a refused value left behind
            values[_snake_case(key)] = _part_value(_snake_case(key), value, figures)
            for assumption in figures.take_assumptions():
                reading.add(key, value, Value({}, assumption))
        except ValueError as error:
            reading.problems.append((("custom_part", key), f"{quoted(value)} {error}"))
    return Part(**values)


def _limits(ends: object, figures: Figures) -> Limits:
    if not isinstance(ends, Mapping) or ends.keys() - set(Limits._fields):
        raise ValueError("must give a min and a max for each size")
    return Limits(
        *(one_figure(ends[end], "mm", figures) if end in ends else None for end in Limits._fields)
    )


def _part_value(name: str, value: object, figures: Figures) -> object:
    if name in PART_QUANTITIES:
        return one_figure(value, PART_QUANTITIES[name].unit, figures)
    if name in ("form", "supply"):
        return as_choice(value, name, FORMS if name == "form" else SUPPLIES)
    if name == "limits_mm" and isinstance(value, Mapping):
        return {size: _limits(ends, figures) for size, ends in value.items()}
    if name in PART_FLAGS:
        return as_flag(value, figures.glossary)
    if name in ("material", "corrections", *PART_WORDS):
        return as_text(value)
    known = ["material", *PART_WORDS[:2], *PART_QUANTITIES]
    raise ValueError(f"belongs to an {unknown('field', name, known)}")
