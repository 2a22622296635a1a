"""What the checks demand of a request, as JSON Schema.

Ranges are read from the checks' own tables. What is required is found by leaving it out of a
request to the service, so a new RPC or field needs no word here.
"""

from collections.abc import Iterator
from typing import Any

from google.protobuf.descriptor import Descriptor
from google.protobuf.json_format import ParseDict

from plainbearing import Chemical, Duty, LoadCase, Part, PlainbearingError
from plainbearing.advice.arguments import MAX_RESULTS
from plainbearing.api.convert import is_map
from plainbearing.api.service import REQUESTS, UNARY_RPCS, Service
from plainbearing.domain.duty import MOVEMENT_FIELDS, QUANTITIES, Quantity, quantities
from plainbearing.domain.machine import MAX_JOINTS
from plainbearing.domain.validation import MAX_LIST, MAX_TEXT, value_problems
from plainbearing.rulebook.rulebook import Rulebook

Json = dict[str, Any]

TURNING = {"radial_load_n": 5000, "motion": "MOTION_ROTATING", "speed_rpm": 50}
EXAMPLES = {
    "duty": {"shaft_diameter_mm": 40, **TURNING, "required_life_h": 900},
    "part_number": "4030DU",
    "material": "DU",
    "text": "DU bush 40x44x30",
}
EXAMPLES["joints"] = [{"name": "idler", "count": 2, "duty": EXAMPLES["duty"]}]
RANGES = {kind.__name__: quantities(kind) for kind in (Duty, LoadCase, Chemical, Part)}
COUNTS = {
    "joints": {"maxItems": MAX_JOINTS},
    "limit": {"minimum": 0, "maximum": MAX_RESULTS},
    "page_size": {"minimum": 0},
}

service = Service(Rulebook())


def problems_of(rpc: str, request: Json) -> dict[str, str]:
    try:
        response = service.call(rpc, ParseDict(request, REQUESTS[rpc]()))
    except PlainbearingError as error:
        return dict(error.problems)
    violations = [] if rpc in UNARY_RPCS else response.error.field_violations
    return {each.field: each.description for each in violations}


def example_of(rpc: str) -> Json:
    """One that the service answers."""
    fields = REQUESTS[rpc].DESCRIPTOR.fields_by_name
    example = {name: value for name, value in EXAMPLES.items() if name in fields}
    if problems := problems_of(rpc, example):
        raise ValueError(f"the example of {rpc} is refused: {problems}")
    return example or {name: 10 for name in COUNTS if name in fields}


def add_to(schemas: Json) -> None:
    asked = {each.name for kind in REQUESTS.values() for each in messages_in(kind.DESCRIPTOR)}
    for name in asked & schemas.keys():
        for field, schema in schemas[name]["properties"].items():
            if quantity := RANGES.get(name, QUANTITIES).get(field):
                schema |= range_of(quantity, schema["type"])
            elif name != "Part":  # which the catalog fills too, with longer texts
                schema |= COUNTS.get(field) or lengths_of(schema)
    duty = schemas["Duty"]
    duty["examples"] = [EXAMPLES["duty"]]
    partial = duty | {"description": "Any part of a Duty, even none."}
    for rpc in REQUESTS:
        add_required(rpc, schemas, partial)
    duty |= whole_duty()


def messages_in(message: Descriptor) -> Iterator[Descriptor]:
    yield message
    for field in message.fields:
        if field.message_type:
            yield from messages_in(field.message_type)


def range_of(quantity: Quantity, json_type: str) -> Json:
    if not quantity.zero_allowed:
        return {"minimum": quantity.least, "maximum": quantity.most}
    between = {"type": json_type, "exclusiveMinimum": 0, "exclusiveMaximum": quantity.least}
    return {"minimum": 0, "maximum": quantity.most, "not": between}


def lengths_of(schema: Json) -> Json:
    return {
        "string": {"maxLength": MAX_TEXT},
        "array": {"maxItems": MAX_LIST},
        "object": {"maxProperties": MAX_LIST},
    }.get(schema.get("type", ""), {})


def add_required(rpc: str, schemas: Json, partial_duty: Json) -> None:
    message, example = REQUESTS[rpc].DESCRIPTOR, example_of(rpc)
    schema = schemas[message.name]
    schema["examples"] = [example]
    for name in example:
        if problems_of(rpc, {key: value for key, value in example.items() if key != name}):
            if choice := message.fields_by_name[name].containing_oneof:
                schema |= any_of(*(field.name for field in choice.fields))
            else:
                schema.setdefault("required", []).append(name)
    for path, message_type, hollow in hollow_messages(message):
        for where, problem in problems_of(rpc, example | hollow).items():
            owner, _, name = where.rpartition(".")
            if owner == path and problem == "is required":
                inner = schemas[message_type.name]
                inner["required"] = sorted({*inner.get("required", []), name})
    if "duty" not in example:
        return
    if not problems_of(rpc, example | {"duty": {}}):
        schemas["PartialDuty"] = partial_duty
        schema["properties"]["duty"]["$ref"] = "#/components/schemas/PartialDuty"
    elif problems_of(rpc, example | {"duty": TURNING}):
        schema["properties"]["duty"] |= any_of("shaft_diameter_mm", "pad_width_mm")


def hollow_messages(message: Descriptor) -> Iterator[tuple[str, Descriptor, Json]]:
    """Each message within a request: its path, its type, and the fields that send it empty."""
    for field in message.fields:
        if not field.message_type or is_map(field):
            continue
        name, rivals = field.name, field.containing_oneof.fields if field.containing_oneof else []
        unset = {rival.name: None for rival in rivals}
        if field.is_repeated:
            yield f"{name}[0]", field.message_type, {name: [{}]}
            continue
        yield name, field.message_type, unset | {name: {}}
        for path, inner, hollow in hollow_messages(field.message_type):
            yield f"{name}.{path}", inner, unset | {name: hollow}


def whole_duty() -> Json:
    """With load cases, the load and the movement may stand in those instead."""
    movements = [
        {
            "if": {"properties": {"motion": {"enum": [f"MOTION_{motion.upper()}", motion]}}},
            "then": {"required": [name for name in names if not name.endswith("_deg")]}
            | any_of(*(name for name in names if name.endswith("_deg"))),
        }
        for motion, names in MOVEMENT_FIELDS.items()
        if names
    ]
    alone = {
        name: list(value_problems(Duty(**{name: quantity.most})))
        for name, quantity in QUANTITIES.items()
    }
    loads = [name for name, problems in alone.items() if "radial_load_n" not in dict(problems)]
    companions = {
        name: [where for where, problem in problems if problem == f"is required with {name}"]
        for name, problems in alone.items()
    }
    return {
        "if": {"required": ["load_cases"], "properties": {"load_cases": {"minItems": 1}}},
        "else": {
            "required": ["motion"],
            **any_of(*loads),
            "allOf": movements,
        },
        "dependentRequired": {name: needs for name, needs in companions.items() if needs},
    }


def any_of(*names: str) -> Json:
    return {"anyOf": [{"required": [name]} for name in names]} if names else {}
