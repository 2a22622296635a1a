"""Writes the domain's values in protobuf's wire format, by the descriptor of their message.

An answer has hundreds of steps, and most of them recur in the next. Bytes can be kept and joined,
which takes a third of the time that setting each field of a message does.
"""

import struct
from collections.abc import Callable, Mapping
from functools import cache, lru_cache, partial
from types import SimpleNamespace
from typing import Any

from google.protobuf.descriptor import Descriptor, EnumDescriptor, FieldDescriptor

from plainbearing.domain.allowance import checkpoint
from plainbearing.rulebook.code import Code

Encoder = Callable[[Any], bytes]

_RECURRING = ("Step", "Part", "Limits", "Choice")
_RECURRING_TEXTS = ("source", "unit", "material", "materials", "limited_by", "governing_step")
_REMEMBERED = 1024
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


def encode(value: object, descriptor: Descriptor) -> bytes:
    """`value` is a dict or an object with the message's fields. None leaves a field unset."""
    return _encoders(descriptor)[type(value)](value)


class _Made(dict[Any, Any]):
    """Makes each value when it is first asked for."""

    def __init__(self, make: Callable[[Any], Any]) -> None:
        self._make = make

    def __missing__(self, key: Any) -> Any:
        return self.setdefault(key, self._make(key))


@cache
def _encoders(descriptor: Descriptor) -> Mapping[type, Encoder]:
    return _Made(partial(_encoder, descriptor))


def _encoder(descriptor: Descriptor, kind: type) -> Encoder:
    code, pieces = Code("holder"), []
    for field in descriptor.fields:
        if issubclass(kind, dict):
            value = code.local(f"holder.get({code.object(field.name)})")
        elif kind is SimpleNamespace or _has(kind, field.name):
            value = code.local(f"holder.{field.name}")
        else:
            continue
        # A field with no presence of its own is left out at its default.
        is_set = f"{value} is not None" if field.has_presence else value
        pieces.append(f"{_whole_field(code, field, value)} if {is_set} else b'',")
    code.add(f"return b''.join(({' '.join(pieces)}))")
    return code.function()


def _has(kind: type, name: str) -> bool:
    return hasattr(kind, name) or name in getattr(kind, "__dataclass_fields__", ())


def _whole_field(code: Code, field: Any, value: str) -> str:
    write = code.object(_writer(field))
    if is_map(field):
        return f"b''.join({code.object(map)}({write}, {code.object(_entries)}({value})))"
    if field.is_repeated:
        return f"b''.join({code.object(map)}({write}, {value}))"
    return f"{write}({value})"


def _entries(mapping: Mapping[Any, Any]) -> list[SimpleNamespace]:
    return [SimpleNamespace(key=key, value=value) for key, value in mapping.items()]


def _writer(field: Any) -> Encoder:
    """Of one value of a field, with its tag."""
    if field.message_type:
        return _delimited(field)
    if field.type == field.TYPE_DOUBLE:
        tag = _tag(field, _FIXED_64)
        return partial(struct.Struct(f"<{len(tag)}sd").pack, tag)
    if field.type == field.TYPE_STRING:
        heads = _Heads(field)

        def text(value: str) -> bytes:
            return heads[len(encoded := value.encode())] + encoded

        return lru_cache(_REMEMBERED)(text) if field.name in _RECURRING_TEXTS else text
    tag = _tag(field, _VARINT)
    if field.enum_type:
        return {word: tag + _varint(n) for word, n in words_of(field.enum_type).items()}.__getitem__
    return lambda number: tag + _varint(number)


def _delimited(field: Any) -> Encoder:
    heads, encoders = _Heads(field), _encoders(descriptor := field.message_type)

    def delimited(value: Any) -> bytes:
        body = encoders[type(value)](value)
        return heads[len(body)] + body

    def at_checkpoint(value: Any) -> bytes:
        checkpoint()
        return delimited(value)

    if descriptor.name == "Result":
        return at_checkpoint
    return lru_cache(_REMEMBERED)(delimited) if descriptor.name in _RECURRING else delimited


class _Heads(dict[int, bytes]):
    """What goes before a field's bytes, by their length."""

    def __init__(self, field: Any) -> None:
        self._tag = _tag(field, _DELIMITED)

    def __missing__(self, length: int) -> bytes:
        head = self._tag + _varint(length)
        return self.setdefault(length, head) if length < _REMEMBERED else head


def _tag(field: Any, wire_type: int) -> bytes:
    return _varint(field.number << 3 | wire_type)


def _varint(number: int) -> bytes:
    number, encoded = number % (1 << 64), bytearray()
    while number > 127:
        encoded.append(number & 127 | 128)
        number >>= 7
    return bytes([*encoded, number])
