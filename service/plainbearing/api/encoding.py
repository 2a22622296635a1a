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
_REMEMBERED = 1024
_VARINT, _FIXED_64, _DELIMITED = 0, 1, 2


@cache
def words_of(enum: EnumDescriptor) -> dict[str, int]:
    prefix = enum.values[0].name.removesuffix("UNSPECIFIED")
    return {value.name.removeprefix(prefix).lower(): value.number for value in enum.values[1:]}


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
    code = Code("holder")
    code.add("pieces = []")
    for field in descriptor.fields:
        if issubclass(kind, dict):
            read = f"holder.get({code.object(field.name)})"
        elif kind is SimpleNamespace or _has(kind, field.name):
            read = f"holder.{field.name}"
        else:
            continue
        value = code.local(read)
        # A field with no presence of its own is left out at its default.
        with code.block(f"if {value} is not None" if field.has_presence else f"if {value}"):
            code.add(_writing(code, field, value))
    code.add(f"return {code.call(b''.join, 'pieces')}")
    return code.function()


def _has(kind: type, name: str) -> bool:
    return hasattr(kind, name) or name in getattr(kind, "__dataclass_fields__", ())


def _writing(code: Code, field: Any, value: str) -> str:
    if is_map(field):
        entry = code.call(SimpleNamespace, "key=key", "value=item")
        piece = code.call(_delimited(field), entry)
        return f"for key, item in {value}.items(): pieces.append({piece})"
    if not field.is_repeated:
        return f"pieces.append({_piece(code, field, value)})"
    if field.message_type:
        return f"pieces += {code.call(map, code.object(_delimited(field)), value)}"
    return f"for item in {value}: pieces.append({_piece(code, field, 'item')})"


def _piece(code: Code, field: Any, value: str) -> str:
    if field.type == field.TYPE_DOUBLE:
        tag = _tag(field, _FIXED_64)
        return code.call(struct.Struct(f"<{len(tag)}sd").pack, code.object(tag), value)
    if field.enum_type:
        words = words_of(field.enum_type).items()
        encoded = {word: _tag(field, _VARINT) + _varint(number) for word, number in words}
        return f"{code.object(encoded)}[{value}]"
    if field.message_type:
        return code.call(_delimited(field), value)
    if field.type == field.TYPE_STRING:
        text = code.local(f"{value}.encode()") if value != "item" else "item.encode()"
        return f"{code.object(_Heads(field))}[{code.call(len, text)}] + {text}"
    return f"{code.object(_tag(field, _VARINT))} + {code.call(_varint, value)}"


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
        super().__init__({length: self.__missing__(length) for length in range(256)})

    def __missing__(self, length: int) -> bytes:
        return self._tag + _varint(length)


def _tag(field: Any, wire_type: int) -> bytes:
    return _varint(field.number << 3 | wire_type)


def _varint(number: int) -> bytes:
    number, encoded = number % (1 << 64), bytearray()
    while number > 127:
        encoded.append(number & 127 | 128)
        number >>= 7
    return bytes([*encoded, number])
