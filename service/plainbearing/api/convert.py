"""Converts between proto messages and the domain's types, whose fields have the same names.

The two differ in one way: the domain's word "rotating" is the enum value MOTION_ROTATING.
"""

import json
from collections.abc import Callable, Mapping
from functools import cache, lru_cache, partial
from typing import Any

from google.protobuf.descriptor import Descriptor, EnumDescriptor, FieldDescriptor
from google.protobuf.json_format import MessageToDict
from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.duty import Chemical, Duty, LoadCase
from plainbearing.domain.order import Order, money_text
from plainbearing.domain.part import Limits, Part

Converter = Callable[[Any], Any]

# The domain's type for each message that a request can hold. Any other becomes a dict.
_DOMAIN_TYPES: dict[str, Callable[..., object]] = {
    "Duty": Duty,
    "LoadCase": LoadCase,
    "Part": Part,
    "Order": Order,
    "Chemical": lambda name="", **fields: Chemical(name, **fields),
    "Limits": lambda **ends: Limits(ends.get("min"), ends.get("max")),
}
_MONEY = ("plainbearing.v1.Offer.unit_price", "plainbearing.v1.Offer.total")
# Most of an answer is made of these, and most of them recur in the next answer.
_CACHED_MESSAGES = {"Step": 1024, "Part": 256}


def build(message_type: Any, value: object, **more: object) -> Any:
    """Return a message filled from a dict or an object that has its fields, and from `more`.

    A field that is missing or None is left unset. Names that the message lacks are ignored.
    """
    fields = _fields_from(message_type.DESCRIPTOR, value)
    if more:
        fields |= _fields_from(message_type.DESCRIPTOR, more)
    return message_type(**fields)


def read_fields(message: Message) -> dict[str, Any]:
    """Return the fields of a message that are set, as the domain's types."""
    return {field.name: _reader(field)(value) for field, value in message.ListFields()}


def word(message: Message, name: str) -> str:
    """Return an enum field as its bare word, such as "rotating", or "" if it is unset."""
    number = getattr(message, name)
    return _word(message.DESCRIPTOR.fields_by_name[name].enum_type, number) if number else ""


def to_dict(message: Message, with_defaults: bool = False) -> dict[str, Any]:
    """Return a message as JSON data. Maps are sorted, as protobuf's order differs at each start."""
    data = MessageToDict(
        message,
        preserving_proto_field_name=True,
        always_print_fields_with_no_presence=with_defaults,
    )
    _sort_maps(data, message.DESCRIPTOR)
    return data


def to_json(message: Message, indent: int | None = None) -> str:
    return json.dumps(to_dict(message, with_defaults=True), indent=indent, ensure_ascii=False)


def to_bytes(message: Message) -> bytes:
    """Serialize a message. Equal messages give equal bytes, in any process."""
    return message.SerializeToString(deterministic=True)


@cache
def words_of(enum: EnumDescriptor) -> dict[str, int]:
    """Return the number of each of an enum's words."""
    prefix = enum.values[0].name.removesuffix("UNSPECIFIED")
    return {value.name.removeprefix(prefix).lower(): value.number for value in enum.values[1:]}


@cache
def words_by_number(enum: EnumDescriptor) -> dict[int, str]:
    return {number: word for word, number in words_of(enum).items()}


@cache
def is_map(field: FieldDescriptor) -> bool:
    return bool(field.message_type and field.message_type.GetOptions().map_entry)


def _fields_from(descriptor: Descriptor, holder: Any) -> dict[str, Any]:
    """Return the keyword arguments from which protobuf makes a message."""
    if descriptor.name == "Result":
        checkpoint()
    is_dict, fields = isinstance(holder, dict), {}
    for name, write in _writers(descriptor):
        value = holder.get(name) if is_dict else getattr(holder, name, None)
        if value is not None:
            fields[name] = write(value) if write else value
    return fields


@cache
def _writers(descriptor: Descriptor) -> list[tuple[str, Converter | None]]:
    """Return each field's name and converter. None is for a value that protobuf takes as it is."""
    return [(field.name, _writer(field)) for field in descriptor.fields]


def _writer(field: Any) -> Converter | None:
    if is_map(field):
        write_value = _writer(field.message_type.fields_by_name["value"])
        return partial(_map_values, write_value) if write_value else dict
    if field.message_type:
        write = _message_writer(field.message_type)
    elif field.enum_type:
        write = words_of(field.enum_type).__getitem__
    elif field.full_name in _MONEY:
        write = money_text
    else:
        return None
    return partial(_list_items, write) if field.is_repeated else write


@cache
def _message_writer(descriptor: Descriptor) -> Converter:
    if size := _CACHED_MESSAGES.get(descriptor.name):
        return lru_cache(size)(partial(build, GetMessageClass(descriptor)))
    return partial(_fields_from, descriptor)


@cache
def _reader(field: Any) -> Converter:
    if is_map(field):
        return partial(_map_values, _reader(field.message_type.fields_by_name["value"]))
    read: Converter
    if field.message_type:
        read = partial(_read_message, _DOMAIN_TYPES.get(field.message_type.name, dict))
    elif field.enum_type:
        read = partial(_word, field.enum_type)
    else:
        return list if field.is_repeated else lambda value: value
    return partial(_list_items, read) if field.is_repeated else read


def _read_message(kind: Callable[..., object], message: Message) -> object:
    return kind(**read_fields(message))


def _list_items(convert: Converter, items: Any) -> list[Any]:
    return list(map(convert, items))


def _map_values(convert: Converter, entries: Mapping[str, Any]) -> dict[str, Any]:
    return {key: convert(entries[key]) for key in sorted(entries)}


def _word(enum: Any, number: int) -> str:
    """Return an enum value's word. A number with no word is kept, for the checks to refuse."""
    return words_by_number(enum).get(number) or str(number)


def _sort_maps(data: dict[str, Any], descriptor: Any) -> None:
    for name, value in data.items():
        field = descriptor.fields_by_name[name] if isinstance(value, dict | list) else None
        if field and is_map(field):
            data[name] = dict(sorted(value.items()))
        elif field and field.message_type:
            for item in value if field.is_repeated else [value]:
                _sort_maps(item, field.message_type)
