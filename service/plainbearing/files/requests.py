"""Reads a duty file: a bare duty, or one under `duty` with the rest of a request beside it."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, get_args

from plainbearing.domain.answers import RankBy
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import InvalidInputError, Problem, bad_file
from plainbearing.domain.part import FORMS
from plainbearing.domain.text import unknown
from plainbearing.files.values import ValueReader, as_choice, as_text, marks_in
from plainbearing.sources.document import Location, dotted, read_document_file
from plainbearing.sources.numbers import parse_yes_or_no, settled_mark
from plainbearing.sources.schema import format_complaint

# By the field names of a request message: `duty` is a Duty, and `custom_part` a Part.
Request = dict[str, Any]

REQUEST_KEYS = ("format", "id", "part_number", "custom_part", "filter", "rank_by", "limit")


def read_duty_file(path: Path) -> Request:
    document = read_document_file(path)
    if document.data is None:
        raise bad_file(str(path), "is empty")
    return read_request(
        document.data,
        settled_mark(marks_in(document.data)),
        lambda at: f"{document.where(*at)}: {dotted(at)}".rstrip(": "),
    )


def read_request(
    data: object, decimal_mark: str | None, where: Callable[[Location], str] = dotted
) -> Request:
    reader = ValueReader(decimal_mark)
    given = reader.mapping(data, ())
    if "format" in given and (complaint := format_complaint(given["format"])):
        raise InvalidInputError([Problem(where(("format",)), complaint)])
    rest = {key: value for key, value in given.items() if key not in (*REQUEST_KEYS, "duty")}
    if "duty" in given:
        reader.problems += [((key,), unknown("key", key, REQUEST_KEYS)) for key in rest]
    request = request_of(
        reader.fields(given["duty"], ("duty",)) if "duty" in given else reader.fields(rest, ())
    )
    for key in REQUEST_KEYS[1:]:
        if (value := given.get(key)) is not None:
            request |= reader.attempt(
                key, value, (key,), lambda k=key, v=value: _value(reader, k, v)
            )
    if reader.problems:
        raise InvalidInputError(Problem(where(at), message) for at, message in reader.problems)
    return request


def request_of(values: dict[str, Any]) -> Request:
    """From the fields of one flat row."""
    own = {key: values.pop(key) for key in ("id", "part_number") if key in values}
    return own | {"duty": Duty(**values)}


def _value(reader: ValueReader, key: str, value: Any) -> object:
    match key:
        case "custom_part":
            return reader.part(value, (key,))
        case "rank_by":
            return as_choice(value, key, get_args(RankBy))
        case "filter":
            return _filter(reader.mapping(value, (key,)))
        case "limit" if not as_text(value).isdecimal() or len(as_text(value)) > 9:
            raise ValueError("is not a count")
        case "limit":
            return int(as_text(value))
    return as_text(value)


def _filter(given: Mapping[str, Any]) -> dict[str, object]:
    keys = ("materials", "forms", "stock_only")
    for key in given.keys() - set(keys):
        raise ValueError(f"has an {unknown('key', key, keys)}")
    materials, forms = (
        value if isinstance(value := given.get(key) or [], list) else [value] for key in keys[:2]
    )
    return {
        "materials": [as_text(material) for material in materials],
        "forms": [as_choice(form, "form", FORMS) for form in forms],
        "stock_only": parse_yes_or_no(as_text(given.get("stock_only", False))),
    }
