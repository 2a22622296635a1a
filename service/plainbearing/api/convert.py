"""Between proto messages and the domain's types, whose fields have the same names.

The two differ in one way: the domain's word "rotating" is the enum value MOTION_ROTATING.
"""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from google.protobuf import json_format
from google.protobuf.descriptor import Descriptor, EnumDescriptor, FieldDescriptor
from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass

from plainbearing.domain.duty import Chemical, Duty, LoadCase
from plainbearing.domain.part import Limits, Part

Writer = Callable[[Any, Any], object]  # puts a value into one field of a message

# These make up most of an answer and recur in the next, so each is encoded once.
_RECURRING = ("Step", "Part")
_REMEMBERED = 2048
_TYPES: dict[str, Callable[..., object]] = {
    "Duty": Duty,
    "LoadCase": LoadCase,
    "Part": Part,
    "Chemical": lambda name="", **fields: Chemical(name, **fields),
    "Limits": lambda **ends: Limits(ends.get("min"), ends.get("max")),
}


@cache
def words_of(enum: EnumDescriptor) -> dict[str, int]:
    prefix = enum.values[0].name.removesuffix("UNSPECIFIED")
    return {value.name.removeprefix(prefix).lower(): value.number for value in enum.values[1:]}


def word(message: Message, name: str) -> str:
    """An enum field as the bare word, or "" if it is unset."""
    number = getattr(message, name)
    return str(_read(number, message.DESCRIPTOR.fields_by_name[name])) if number else ""


def read_fields(message: Message) -> dict[str, Any]:
    """The fields that are set, as the domain takes them."""
    return {field.name: _read_all(value, field) for field, value in message.ListFields()}


def build(message_type: Any, value: object, **more: object) -> Any:
    """`value` is a dict or an object with the message's fields. None leaves a field unset."""
    message = message_type(**more)
    _filler(message_type.DESCRIPTOR)(message, value)
    return message


def to_json(message: Message, indent: int | None = None) -> str:
    return json_format.MessageToJson(
        message,
        preserving_proto_field_name=True,
        always_print_fields_with_no_presence=True,
        indent=indent,
        ensure_ascii=False,
    )


def _is_map(field: FieldDescriptor) -> bool:
    return bool(field.message_type and field.message_type.GetOptions().map_entry)


def _map_value(field: Any) -> Any:
    return field.message_type.fields_by_name["value"]


def _read_all(value: Any, field: Any) -> Any:
    if not field.is_repeated:
        return _read(value, field)
    if _is_map(field):
        return {key: _read(item, _map_value(field)) for key, item in value.items()}
    return [_read(item, field) for item in value]


def _read(value: Any, field: Any) -> Any:
    if field.enum_type:  # a number with no word is kept, for the checks to refuse
        return next(
            (word for word, number in words_of(field.enum_type).items() if number == value),
            str(value),
        )
    if field.message_type:
        return _TYPES.get(field.message_type.name, dict)(**read_fields(value))
    return value


@cache
def _filler(descriptor: Descriptor) -> Writer:
    writers = [(field.name, _writer(field)) for field in descriptor.fields]

    def fill(message: Any, value: Any) -> None:
        read = dict.get if isinstance(value, dict) else getattr
        for name, write in writers:
            if (item := read(value, name, None)) is not None:
                write(message, item) if write else setattr(message, name, item)

    return fill


def _writer(field: Any) -> Writer | None:
    """None for a value that is simply assigned."""
    name = field.name
    if _is_map(field):
        return _map_writer(name, _map_value(field).message_type)
    if field.message_type:
        return _message_writer(field)
    if not field.enum_type:
        return (lambda to, items: getattr(to, name).extend(items)) if field.is_repeated else None
    numbers = words_of(field.enum_type)
    if field.is_repeated:
        return lambda to, words: getattr(to, name).extend([numbers[each] for each in words])
    return lambda to, word: setattr(to, name, numbers[word])


def _map_writer(name: str, of_messages: Descriptor | None) -> Writer:
    def write(to: Any, items: Any) -> None:
        for key, item in items.items():
            _filler(of_messages)(getattr(to, name)[key], item)

    return write if of_messages else lambda to, items: getattr(to, name).update(items)


def _message_writer(field: Any) -> Writer:
    name, fill = field.name, _filler(field.message_type)

    def write_one(to: Any, item: Any) -> None:
        (inner := getattr(to, name)).SetInParent()
        fill(inner, item)

    def write_all(to: Any, items: Any) -> None:
        add = getattr(to, name).add
        for item in items:
            fill(add(), item)

    write = write_all if field.is_repeated else write_one
    if field.message_type.name not in _RECURRING:
        return write
    holder = GetMessageClass(field.containing_type)

    @lru_cache(_REMEMBERED)
    def encoded(item: Any) -> bytes:
        write(alone := holder(), [item] if field.is_repeated else item)
        return alone.SerializeToString()

    if field.is_repeated:
        return lambda to, items: items and to.MergeFromString(b"".join(map(encoded, items)))
    return lambda to, item: to.MergeFromString(encoded(item))
