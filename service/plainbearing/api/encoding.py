"""Writes the domain's values in protobuf's wire format, by the descriptor of their message.

An answer has hundreds of steps, and most of them recur in the next. Bytes can be kept and joined,
which takes a third of the time that setting each field of a message does.
"""

import struct
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache, partial
from types import SimpleNamespace
from typing import Any

from google.protobuf.descriptor import Descriptor, EnumDescriptor, FieldDescriptor

from plainbearing.domain.allowance import checkpoint
from plainbearing.rulebook.code import Code

Encoder = Callable[[Any], bytes]

# In these messages, the other fields take few values, so they are encoded together and remembered.
_VARYING = {
    "Step": ("message", "value", "value_high", "limit", "usage"),
    "Life": ("hours", "cycles", "hours_high", "years"),
    "Installation": ("friction_torque_nm", "friction_force_n", "notes"),
    "MaterialResult": ("life", "steps"),
    "Choice": (),
}
_REMEMBERED = 512
_VARINT, _FIXED_64, _DELIMITED = 0, 1, 2


@cache
def words_of(enum: EnumDescriptor) -> dict[str, int]:
    prefix = enum.values[0].name.removesuffix("UNSPECIFIED")
    return {value.name.removeprefix(prefix).lower(): value.number for value in enum.values[1:]}


@cache
def words_by_number(enum: EnumDescriptor) -> dict[int, str]:
    return {number: word for word, number in words_of(enum).items()}


def is_map(field: FieldDescriptor) -> bool:
    return bool(field.message_type and field.message_type.GetOptions().map_entry)


def encode(value: object, descriptor: Any) -> bytes:
    """`value` is a dict or an object with the message's fields. None leaves a field unset."""
    return _encoders(descriptor, False)[type(value)](value)


class _Made(dict[Any, Any]):
    """Makes each value when it is first asked for."""

    def __init__(self, make: Callable[[Any], Any]) -> None:
        self._make = make

    def __missing__(self, key: Any) -> Any:
        return self.setdefault(key, self._make(key))


@cache
def _encoders(descriptor: Descriptor, with_length: bool) -> Mapping[type, Encoder]:
    return _Made(partial(_encoder, descriptor, with_length))


def _encoder(descriptor: Descriptor, with_length: bool, kind: type) -> Encoder:
    code = Code("holder")
    if descriptor.name == "Result":
        code.add(code.call(checkpoint))
    if is_kept := with_length and hasattr(kind, "_encoded"):
        code.add("if holder._encoded: return holder._encoded")
    values, pieces = _values(code, descriptor, kind), []
    if issubclass(kind, tuple) and (varying := _VARYING.get(descriptor.name)) is not None:
        recurring = [field for field in values if field.name not in varying]
        pieces.append(code.call(_remembering(recurring), *map(values.pop, recurring)))
    code.add(f"body = {_joined(code, values, *pieces)}")
    if with_length:
        code.add(f"body = {code.call(_varint, code.call(len, 'body'))} + body")
    if is_kept:  # but the steps of load cases never recur, and can be very many
        recurs = "not holder.load_case" if descriptor.name == "Step" else True
        code.add(f"if {recurs}: holder.__dict__['_encoded'] = body")
    code.add("return body")
    return code.function()


def _values(code: Code, descriptor: Descriptor, kind: type) -> dict[Any, str]:
    """What the code calls each field that the holder has."""
    if issubclass(kind, dict):
        return {f: code.local(f"holder.get({code.object(f.name)})") for f in descriptor.fields}
    if items := {name: code.name() for name in getattr(kind, "_fields", ())}:
        code.add(f"{', '.join(items.values())}, = holder[:]")  # a plain tuple unpacks quicker
    return {
        field: items.get(field.name) or code.local(f"holder.{field.name}")
        for field in descriptor.fields
        if kind is SimpleNamespace or _has(kind, field.name)
    }


def _remembering(fields: Sequence[Any]) -> Callable[..., bytes]:
    first, *others = names = [f"field{field.number}" for field in fields]
    code = Code(first)
    code.add(f"return {_joined(code, dict(zip(fields, names, strict=True)))}")
    return lru_cache(_REMEMBERED)(code.function(*others))


def _joined(code: Code, values: Mapping[Any, str], *first: str) -> str:
    pieces = [*first]
    for field, value in values.items():
        # A field with no presence of its own is left out at its default.
        is_set = f"{value} is not None" if field.has_presence else value
        pieces.append(f"{_whole_field(code, field, value)} if {is_set} else b''")
    return f"b''.join(({''.join(f'{each}, ' for each in pieces)}))"


def _has(kind: type, name: str) -> bool:
    return hasattr(kind, name) or name in getattr(kind, "__dataclass_fields__", ())


def _whole_field(code: Code, field: Any, value: str) -> str:
    if not field.is_repeated:
        return _one_value(code, field, value)
    if is_map(field):
        value = code.call(_entries, value)
    if not field.message_type:
        return f"b''.join([{_one_value(code, field, 'each')} for each in {value}])"
    tag = code.object(_tag(field, _DELIMITED))
    return f"{tag}.join([b'', *[{_message(code, field, 'each')} for each in {value}]])"


def _entries(mapping: Mapping[Any, Any]) -> list[SimpleNamespace]:
    return [SimpleNamespace(key=key, value=value) for key, value in mapping.items()]


def _one_value(code: Code, field: Any, value: str) -> str:
    """With its tag."""
    if field.message_type:
        return f"{code.object(_tag(field, _DELIMITED))} + ({_message(code, field, value)})"
    if field.type == field.TYPE_DOUBLE:
        tag = _tag(field, _FIXED_64)
        return f"{code.object(struct.Struct(f'<{len(tag)}sd').pack)}({code.object(tag)}, {value})"
    if field.type == field.TYPE_STRING:
        length = f"{code.object(_varint)}({code.object(len)}(text := {value}.encode()))"
        return f"{code.object(_tag(field, _DELIMITED))} + {length} + text"
    tag = _tag(field, _VARINT)
    if field.enum_type:
        words = {word: tag + _varint(number) for word, number in words_of(field.enum_type).items()}
        return f"{code.object(words)}[{value}]"
    return f"{code.object(tag)} + {code.object(_varint)}({value})"


def _message(code: Code, field: Any, value: str) -> str:
    """With its length."""
    encoder = f"{code.object(_encoders(field.message_type, True).__getitem__)}({value}.__class__)"
    shortcut = f"{value}._encoded or " if field.message_type.name == "Step" else ""
    return f"{shortcut}{encoder}({value})"


def _tag(field: Any, wire_type: int) -> bytes:
    return _varint(field.number << 3 | wire_type)


@lru_cache(2048)
def _varint(number: int) -> bytes:
    number, encoded = number % (1 << 64), bytearray()
    while number > 127:
        encoded.append(number & 127 | 128)
        number >>= 7
    return bytes([*encoded, number])
