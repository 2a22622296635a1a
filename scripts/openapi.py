"""The OpenAPI document: shapes and words from the protos, constraints from the checks."""

from typing import Any

import constraints
from google.protobuf.descriptor_pb2 import (
    DescriptorProto,
    FieldDescriptorProto,
    FileDescriptorProto,
    FileDescriptorSet,
    MethodDescriptorProto,
)

from plainbearing.api.refusal import HTTP_STATUS
from plainbearing.api.routes import JSON_LINES, MAX_ROWS, path_of

REFUSALS = {str(status): code for code, status in HTTP_STATUS.items() if code != "CANCELLED"} | {
    "408": "INVALID_ARGUMENT: the body did not arrive",
    "413": "RESOURCE_EXHAUSTED: the body is too large",
    "429": "RESOURCE_EXHAUSTED: busy if there is a Retry-After, and otherwise too much was asked",
}
SCALARS = {
    FieldDescriptorProto.TYPE_DOUBLE: {"type": "number"},
    FieldDescriptorProto.TYPE_INT32: {"type": "integer"},
    FieldDescriptorProto.TYPE_BOOL: {"type": "boolean"},
    FieldDescriptorProto.TYPE_STRING: {"type": "string"},
}
# The numbers by which a comment's path names the parts of a descriptor.
MESSAGES, ENUMS, SERVICES, MEMBERS = 4, 5, 6, 2

Json = dict[str, Any]


def reference(type_name: str) -> Json:
    return {"$ref": f"#/components/schemas/{type_name.rsplit('.', 1)[-1]}"}


def field_schema(field: FieldDescriptorProto, owner: DescriptorProto) -> Json:
    for entry in owner.nested_type:
        if field.type_name.endswith(f".{entry.name}"):
            return {"type": "object", "additionalProperties": field_schema(entry.field[1], entry)}
    schema = reference(field.type_name) if field.type_name else dict(SCALARS[field.type])
    return {"type": "array", "items": schema} if field.label == field.LABEL_REPEATED else schema


def comments_of(file: FileDescriptorProto) -> dict[tuple[int, ...], str]:
    return {
        tuple(place.path): " ".join(place.leading_comments.split())
        for place in file.source_code_info.location
    }


def schemas_of(file: FileDescriptorProto) -> Json:
    comments = comments_of(file)
    schemas: Json = {}
    for index, message in enumerate(file.message_type):
        properties = {
            field.name: field_schema(field, message)
            | {"description": comments[MESSAGES, index, MEMBERS, number]}
            for number, field in enumerate(message.field)
        }
        schemas[message.name] = {
            "type": "object",
            "description": comments[MESSAGES, index],
            "properties": properties,
        }
    for index, enum in enumerate(file.enum_type):
        values = [
            f"{value.name}: {comments[ENUMS, index, MEMBERS, number]}"
            for number, value in enumerate(enum.value)
        ]
        description = " ".join([comments[ENUMS, index], *values[1:]])
        schemas[enum.name] = {
            "type": "string",
            "description": description,
            "enum": [value.name for value in enum.value],
        }
    return schemas


def batch_schema(row_type: str, description: str) -> Json:
    rows = {"type": "array", "items": reference(row_type), "maxItems": MAX_ROWS}
    return {
        "type": "object",
        "description": description,
        "required": ["rows"],
        "properties": {"rows": rows},
    }


def content(type_name: str, example: Json | None = None) -> Json:
    described = {"schema": reference(type_name)}
    return {"application/json": described | {"example": example} if example else described}


def operation(method: MethodDescriptorProto, summary: str, schemas: Json) -> Json:
    example = constraints.example_of(method.name)
    asked, answered = content(method.input_type, example), content(method.output_type)
    if method.client_streaming:
        request, response = f"{method.name}BatchRequest", f"{method.name}BatchResponse"
        schemas[request] = batch_schema(method.input_type, "A batch of rows.")
        schemas[response] = batch_schema(method.output_type, "An answer for each row, in order.")
        lines = {JSON_LINES: {"schema": {"type": "string", "description": "A row on each line."}}}
        asked, answered = content(request, {"rows": [example]}) | lines, content(response) | lines
    refusals = {
        status: {"description": description, "content": content("Error")}
        for status, description in sorted(REFUSALS.items())
    }
    return {
        "operationId": method.name,
        "summary": summary,
        "requestBody": {"description": "The request", "content": asked, "required": True},
        "responses": {"200": {"description": "The answer", "content": answered}, **refusals},
    }


def document(files: FileDescriptorSet) -> Json:
    schemas = {name: schema for file in files.file for name, schema in schemas_of(file).items()}
    constraints.add_to(schemas)
    paths = {
        path_of(method.name): {
            "post": operation(method, comments_of(file)[SERVICES, index, MEMBERS, number], schemas)
        }
        for file in files.file
        for index, service in enumerate(file.service)
        for number, method in enumerate(service.method)
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "plainbearing", "version": "v1"},
        "security": [{"bearer": []}, {}],
        "paths": paths,
        "components": {
            "securitySchemes": {"bearer": {"type": "http", "scheme": "bearer"}},
            "schemas": schemas,
        },
    }
