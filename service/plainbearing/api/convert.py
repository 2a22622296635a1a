"""Between proto messages and the domain's types, whose fields have the same names.

The two differ in one way: the domain's word "rotating" is the enum value MOTION_ROTATING.
"""

from collections.abc import Callable, Mapping
from functools import cache, lru_cache, partial
from typing import Any

from google.protobuf import json_format
from google.protobuf.descriptor import Descriptor, EnumDescriptor, FieldDescriptor
from google.protobuf.message import Message

from plainbearing.domain.duty import Chemical, Duty, LoadCase
from plainbearing.domain.part import Limits, Part
from plainbearing.domain.result import Step
from plainbearing.v1 import catalog_pb2, result_pb2

_REMEMBERED_PARTS = 4096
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


def write_fields(value: Any, descriptor: Descriptor) -> dict[str, Any]:
    """The arguments from which a message of this type can be built. None leaves a field unset."""
    if isinstance(value, tuple):
        fields = dict(zip(value._fields, value, strict=False))  # type: ignore[attr-defined]
    else:
        given = value if isinstance(value, dict) else vars(value)
        fields = {name: given[name] for name in descriptor.fields_by_name if name in given}
    for name, write in _writers(descriptor):
        if (item := fields.get(name)) is not None:
            fields[name] = write(item)
    return fields


def build(message_type: Any, value: object, **more: object) -> Any:
    return message_type(**write_fields(value, message_type.DESCRIPTOR), **more)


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
def _writers(descriptor: Descriptor) -> list[tuple[str, Callable[[Any], Any]]]:
    """For the fields that need more than copying."""
    return [(field.name, write) for field in descriptor.fields if (write := _writer_of_all(field))]


def _writer_of_all(field: Any) -> Callable[[Any], Any] | None:
    if _is_map(field):
        write_value = _writer(_map_value(field)) or (lambda item: item)

        def write_map(items: Mapping[str, Any]) -> dict[str, Any]:
            return {key: write_value(item) for key, item in items.items()}

        return write_map
    write = _writer(field)
    return (lambda items: list(map(write, items))) if write and field.is_repeated else write


def _writer(field: Any) -> Callable[[Any], Any] | None:
    if field.enum_type:
        return words_of(field.enum_type).__getitem__
    if descriptor := field.message_type:
        return _DIRECT.get(descriptor.name) or partial(write_fields, descriptor=descriptor)
    return None


_OUTCOMES, _BASES = (words_of(enum.DESCRIPTOR) for enum in (result_pb2.Outcome, result_pb2.Basis))


def _step_fields(step: Step) -> dict[str, Any]:
    id, outcome, message, source, basis, value, value_high, limit, unit, usage, load_case = step
    fields: dict[str, Any] = {
        "id": id,
        "outcome": _OUTCOMES[outcome],
        "message": message,
        "source": source,
        "basis": _BASES[basis],
    }
    if value is not None:
        fields["value"], fields["value_high"], fields["unit"] = value, value_high, unit
    if limit is not None:
        fields["limit"], fields["usage"], fields["unit"] = limit, usage, unit
    if load_case:
        fields["load_case"] = load_case
    return fields


# These make up most of an answer, so they skip the walk over their descriptors.
_DIRECT: dict[str, Callable[[Any], Any]] = {
    "Step": _step_fields,
    "Limits": lambda limits: {"min": limits.min, "max": limits.max},
    "Part": lru_cache(_REMEMBERED_PARTS)(partial(build, catalog_pb2.Part)),
}
