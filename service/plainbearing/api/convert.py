"""Between proto messages and the domain's types, whose fields have the same names.

The two differ in one way: the domain's word "rotating" is the enum value MOTION_ROTATING.
"""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from google.protobuf import json_format
from google.protobuf.message import Message

from plainbearing.api.encoding import encode, is_map, words_by_number
from plainbearing.domain.duty import Chemical, LoadCase, duty_of
from plainbearing.domain.part import Limits, Part

Reader = Callable[[Any], Any]

_TYPES: dict[str, Callable[..., object]] = {
    "Duty": duty_of,
    "LoadCase": LoadCase,
    "Part": Part,
    "Chemical": lambda name="", **fields: Chemical(name, **fields),
    "Limits": lambda **ends: Limits(ends.get("min"), ends.get("max")),
}


def word(message: Message, name: str) -> str:
    """An enum field as the bare word, or "" if it is unset."""
    number = getattr(message, name)
    return _word(message.DESCRIPTOR.fields_by_name[name].enum_type, number) if number else ""


def read_fields(message: Message) -> dict[str, Any]:
    """The fields that are set, as the domain takes them."""
    fields = {}
    for field, value in message.ListFields():
        name, read = _name_and_reader(field)
        fields[name] = read(value)
    return fields


def build(message_type: Any, value: object, **more: object) -> Any:
    """`value` is a dict or an object with the message's fields. None leaves a field unset."""
    descriptor = message_type.DESCRIPTOR
    return message_type.FromString(encode(value, descriptor) + encode(more, descriptor))


def to_json(message: Message, indent: int | None = None) -> str:
    return json_format.MessageToJson(
        message,
        preserving_proto_field_name=True,
        always_print_fields_with_no_presence=True,
        indent=indent,
        ensure_ascii=False,
    )


@cache
def _name_and_reader(field: Any) -> tuple[str, Reader]:
    if is_map(field):
        read = _reader(field.message_type.fields_by_name["value"])
        return field.name, lambda entries: {key: read(item) for key, item in entries.items()}
    read = _reader(field)
    return field.name, (lambda items: [*map(read, items)]) if field.is_repeated else read


def _reader(field: Any) -> Reader:
    if field.message_type:
        kind = _TYPES.get(field.message_type.name, dict)
        return lambda message: kind(**read_fields(message))
    return partial(_word, field.enum_type) if field.enum_type else lambda value: value


def _word(enum: Any, number: int) -> str:
    """A number with no word is kept, for the checks to refuse."""
    return words_by_number(enum).get(number) or str(number)
