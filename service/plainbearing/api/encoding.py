"""Writes the domain's values in protobuf's wire format, by the descriptor of their message.

An answer has hundreds of steps, and most of them recur in the next. Bytes can be kept and joined,
which takes a third of the time that setting each field of a message does.
"""

import struct
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from types import SimpleNamespace
from typing import Any

from google.protobuf.descriptor import Descriptor, EnumDescriptor, FieldDescriptor

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.memo import memo
from plainbearing.domain.part import Part
from plainbearing.rulebook.compile.code import Code, tuple_of

Encoder = Callable[[Any], bytes]

# In these messages, the other fields take few values, so they are encoded together and remembered.
_VARYING = {
    "Step": ("message", "value", "value_high", "limit", "usage"),
    "Life": ("hours", "cycles", "hours_high", "years"),
    "Installation": ("friction_torque_nm", "friction_force_n", "notes"),
    "MaterialResult": ("life", "steps"),
    "Choice": (),
}
# These keep their bytes, on a condition. The steps of load cases never recur, and can be very many.
_KEPT_IN_LISTS = {"Step": "not holder.load_case", "Member": "True"}
_REMEMBERED, _REMEMBERED_NUMBERS = 512, 2048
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
    return _encoders(descriptor, False)(type(value))(value)


@cache
def _encoders(descriptor: Descriptor, with_length: bool) -> Callable[[type], Encoder]:
    """One for each type of holder."""
    return memo(_REMEMBERED)(partial(_encoder, descriptor, with_length))


def _encoder(descriptor: Descriptor, with_length: bool, kind: type) -> Encoder:
    code = Code("holder")
    if descriptor.name == "Result":
        code.add(code.call(checkpoint))
    if is_a_part := kind is Part and not with_length:
        code.add("if holder._encoded: return holder._encoded")
    values, pieces = _values(code, descriptor, kind), []
    if issubclass(kind, tuple) and (varying := _VARYING.get(descriptor.name)) is not None:
        recurring = [field for field in values if field.name not in varying]
        pieces.append(code.call(_remembering(recurring), tuple_of(map(values.pop, recurring))))
    body = _joined(code, values, *pieces)
    code.add(f"body = {_with_length(code, b'', body) if with_length else body}")
    if is_a_part:
        code.add("holder.__dict__['_encoded'] = body")
    elif with_length and descriptor.name in _KEPT_IN_LISTS:
        code.add(f"if {_KEPT_IN_LISTS[descriptor.name]}: holder._encoded = body")
    code.add("return body")
    return code.function()


def _values(code: Code, descriptor: Descriptor, kind: type) -> dict[Any, str]:
    """What the code calls each field that the holder has."""
    if issubclass(kind, dict):
        return {f: code.local(f"holder.get({code.object(f.name)})") for f in descriptor.fields}
    if items := {name: code.name() for name in getattr(kind, "_fields", ())}:
        code.add(f"{tuple_of(items.values())} = holder[:]")  # a plain tuple unpacks quicker
    return {
        field: items.get(field.name) or code.local(f"holder.{field.name}")
        for field in descriptor.fields
        if kind is SimpleNamespace or _has(kind, field.name)
    }


def _remembering(fields: Sequence[Any]) -> Encoder:
    code = Code("values")
    values = {field: code.name() for field in fields}
    code.add(f"{tuple_of(values.values())} = values")
    code.add(f"return {_joined(code, values)}")
    return memo(_REMEMBERED)(code.function())


def _joined(code: Code, values: Mapping[Any, str], *first: str) -> str:
    pieces = [*first]
    for field, value in values.items():
        # A field with no presence of its own is left out at its default.
        is_set = f"{value} is not None" if field.has_presence else value
        write = _repeated if field.is_repeated else _one_value
        pieces.append(f"{write(code, field, value)} if {is_set} else b''")
    return f"b''.join({tuple_of(pieces)})"


def _has(kind: type, name: str) -> bool:
    return hasattr(kind, name) or name in getattr(kind, "__dataclass_fields__", ())


def _repeated(code: Code, field: Any, values: str) -> str:
    items = code.call(_entries, values) if is_map(field) else values
    if not field.message_type:
        return f"b''.join([{_one_value(code, field, 'each')} for each in {items}])"
    item = _message(code, field, "each", with_length=True)
    if field.message_type.name in _KEPT_IN_LISTS:
        item = f"each._encoded or {item}"
    return f"{code.object(_tag(field, _DELIMITED))}.join([b'', *[{item} for each in {items}]])"


def _entries(mapping: Mapping[Any, Any]) -> list[SimpleNamespace]:
    return [SimpleNamespace(key=key, value=value) for key, value in mapping.items()]


def _one_value(code: Code, field: Any, value: str) -> str:
    """With its tag."""
    if field.message_type:
        body = _message(code, field, value, with_length=False)
        return _with_length(code, _tag(field, _DELIMITED), body)
    if field.type == field.TYPE_STRING:
        return _with_length(code, _tag(field, _DELIMITED), f"{value}.encode()")
    if field.type == field.TYPE_DOUBLE:
        tag = _tag(field, _FIXED_64)
        return f"{code.object(struct.Struct(f'<{len(tag)}sd').pack)}({code.object(tag)}, {value})"
    tag = _tag(field, _VARINT)
    if field.enum_type:
        words = {word: tag + _varint(number) for word, number in words_of(field.enum_type).items()}
        return f"{code.object(words)}[{value}]"
    return f"{code.object(_varint_after(tag))}({value})"


def _message(code: Code, field: Any, holder: str, with_length: bool) -> str:
    encoders = code.object(_encoders(field.message_type, with_length))
    return f"{encoders}({code.object(type)}({holder}))({holder})"


def _with_length(code: Code, tag: bytes, content: str) -> str:
    return f"{code.object(_varint_after(tag))}({code.object(len)}(data := {content})) + data"


def _tag(field: Any, wire_type: int) -> bytes:
    return _varint(field.number << 3 | wire_type)


@cache
def _varint_after(tag: bytes) -> Callable[[int], bytes]:
    return memo(_REMEMBERED_NUMBERS)(lambda number: tag + _varint(number))


def _varint(number: int) -> bytes:
    number, encoded = number % (1 << 64), bytearray()
    while number > 127:
        encoded.append(number & 127 | 128)
        number >>= 7
    return bytes([*encoded, number])
