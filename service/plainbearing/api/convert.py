"""Between proto messages and the domain's types, whose fields have the same names.

The two differ in one way: the domain's word "rotating" is the enum value MOTION_ROTATING.
"""

from collections.abc import Callable
from typing import Any

from google.protobuf import json_format
from google.protobuf.message import Message

from plainbearing.api.encoding import encode, is_map, words_by_number
from plainbearing.domain.duty import Chemical, Duty, LoadCase
from plainbearing.domain.part import Limits, Part

_TYPES: dict[str, Callable[..., object]] = {
    "Duty": Duty,
    "LoadCase": LoadCase,
    "Part": Part,
    "Chemical": lambda name="", **fields: Chemical(name, **fields),
    "Limits": lambda **ends: Limits(ends.get("min"), ends.get("max")),
}


def word(message: Message, name: str) -> str:
    """An enum field as the bare word, or "" if it is unset."""
    number = getattr(message, name)
    return str(_read(number, message.DESCRIPTOR.fields_by_name[name])) if number else ""


def read_fields(message: Message) -> dict[str, Any]:
    """The fields that are set, as the domain takes them."""
    return {field.name: _read_all(value, field) for field, value in message.ListFields()}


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


def _map_value(field: Any) -> Any:
    return field.message_type.fields_by_name["value"]


def _read_all(value: Any, field: Any) -> Any:
    if not field.is_repeated:
        return _read(value, field)
    if is_map(field):
        return {key: _read(item, _map_value(field)) for key, item in value.items()}
    return [_read(item, field) for item in value]


def _read(value: Any, field: Any) -> Any:
    if field.enum_type:  # a number with no word is kept, for the checks to refuse
        return words_by_number(field.enum_type).get(value) or str(value)
    if field.message_type:
        return _TYPES.get(field.message_type.name, dict)(**read_fields(value))
    return value
