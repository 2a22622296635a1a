"""Between proto messages and the JSON of HTTP bodies."""

import json
from collections.abc import Iterator
from io import BytesIO
from itertools import islice
from typing import Any

from google.protobuf import json_format

from plainbearing.api.convert import is_map, to_json, words_of
from plainbearing.api.limits import overlong
from plainbearing.api.service import REQUESTS
from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.errors import InvalidInputError, Problem, invalid
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.formats.document import parse_json

_MOST_PROBLEMS = 100
_WRITTEN_WHOLE_BYTES = 128 << 10


def read_json(text: bytes, name: str = "body") -> Any:
    """Parse a body; an empty one is {}. Raises InvalidInputError, with `name` as the field."""
    try:
        return parse_json(text.strip() or b"{}")
    except ValueError as error:
        raise invalid(name, f"is not valid JSON: {error}") from error


def read_request(rpc: str, text: bytes, name: str = "body") -> Any:
    """Return an RPC's request from its JSON. Raises InvalidInputError with each bad field."""
    data, message = read_json(text, name), REQUESTS[rpc]()
    if problems := list(islice(_check_message(data, message.DESCRIPTOR, ""), _MOST_PROBLEMS)):
        raise InvalidInputError(Problem(where or name, what) for where, what in problems)
    try:
        return json_format.ParseDict(data, message)
    except (json_format.ParseError, OverflowError) as error:
        raise invalid(name, str(error)[:300]) from error


def json_of(message: Any) -> bytes:
    """Return a message as JSON.

    A large one is written an entry at a time, since converting it whole takes ten times its size.
    """
    if message.ByteSize() <= _WRITTEN_WHOLE_BYTES:
        return to_json(message).encode()
    fields = {field.name: value for field, value in message.ListFields()}
    lists = {
        field.name: fields.pop(field.name)
        for field, _ in message.ListFields()
        if field.is_repeated and field.message_type and not is_map(field)
    }
    text = BytesIO()
    for name, value in (json.loads(to_json(type(message)(**fields))) | lists).items():
        text.write(b", " if text.tell() else b"{")
        text.write(f'"{name}": '.encode())
        if name not in lists:
            text.write(json.dumps(value, ensure_ascii=False).encode())
            continue
        for index, entry in enumerate(value):
            checkpoint()
            text.write((b", " if index else b"[") + to_json(entry).encode())
        text.write(b"]")
    text.write(b"}")
    return text.getvalue()


def _check_message(data: Any, descriptor: Any, path: str) -> Iterator[Problem]:
    """Yield every bad key and type, where protobuf would stop at the first.

    Also replace each bare word for an enum, such as "rotating", with its number.
    """
    if not isinstance(data, dict):
        yield Problem(path, "must be a JSON object")
        return
    checkpoint()
    for key, value in data.items():
        where = f"{path}.{key[:60]}".lstrip(".")
        field = descriptor.fields_by_name.get(key) or descriptor.fields_by_camelcase_name.get(key)
        if field is None:
            yield Problem(where, unknown("field", key, descriptor.fields_by_name))
        elif value is None:
            continue
        elif isinstance(value, list | dict) and (problem := overlong(where, len(value))):
            yield problem
        elif is_map(field):
            entry = field.message_type.fields_by_name["value"]
            for name in value if isinstance(value, dict) else ():
                yield from _check_value(value, name, entry, f"{where}.{name[:60]}")
        elif not field.is_repeated:
            yield from _check_value(data, key, field, where)
        elif isinstance(value, list):
            for index in range(len(value)):
                yield from _check_value(value, index, field, f"{where}[{index}]")
        else:
            yield Problem(where, "must be a list")


def _check_value(holder: Any, key: str | int, field: Any, where: str) -> Iterator[Problem]:
    value = holder[key]
    if field.message_type:
        yield from _check_message(value, field.message_type, where)
    elif field.enum_type and type(value) is not int:
        words, names = words_of(field.enum_type), field.enum_type.values_by_name
        if isinstance(value, str) and (value in words or value in names):
            holder[key] = words.get(value, value)
        else:
            yield Problem(where, unknown("word", value, words))
    elif field.type in (field.TYPE_DOUBLE, field.TYPE_INT32) and not _is_number(value):
        yield Problem(where, f"must be a number, not {quoted(value)}")
    elif field.type == field.TYPE_BOOL and not isinstance(value, bool):
        yield Problem(where, "must be true or false")
    elif field.type == field.TYPE_STRING and not isinstance(value, str):
        yield Problem(where, "must be text, in quotes")


def _is_number(value: Any) -> bool:
    try:
        float(value)
    except (TypeError, ValueError, OverflowError):
        return False
    return not isinstance(value, bool)
