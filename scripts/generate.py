"""Generates the stubs and the OpenAPI document from protos/. With --check, only compares them."""

import json
import sys
import tempfile
from pathlib import Path

from google.protobuf.descriptor_pb2 import (
    DescriptorProto,
    FieldDescriptorProto,
    FileDescriptorProto,
    FileDescriptorSet,
)
from grpc_tools import protoc

from plainbearing.api.refusal import HTTP_STATUS
from plainbearing.api.routes import path_of

ROOT = Path(__file__).parent.parent
PACKAGE = Path("plainbearing/v1")
SCALARS = {
    FieldDescriptorProto.TYPE_DOUBLE: {"type": "number"},
    FieldDescriptorProto.TYPE_INT32: {"type": "integer"},
    FieldDescriptorProto.TYPE_BOOL: {"type": "boolean"},
    FieldDescriptorProto.TYPE_STRING: {"type": "string"},
}
# The numbers by which a comment's path names the parts of a descriptor.
MESSAGES, ENUMS, SERVICES, MEMBERS = 4, 5, 6, 2

Json = dict[str, object]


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


def paths_of(file: FileDescriptorProto) -> Json:
    def body(description: str, type_name: str) -> Json:
        return {
            "description": description,
            "content": {"application/json": {"schema": reference(type_name)}},
        }

    refusals = {str(status): body(code, "Error") for code, status in HTTP_STATUS.items()}
    refusals["413"] = body("RESOURCE_EXHAUSTED: the body is too large", "Error")
    return {
        path_of(method.name): {
            "post": {
                "operationId": method.name,
                "summary": comments_of(file)[SERVICES, index, MEMBERS, number],
                "requestBody": body("The request", method.input_type) | {"required": True},
                "responses": {"200": body("The answer", method.output_type), **refusals},
            }
        }
        for index, service in enumerate(file.service)
        for number, method in enumerate(service.method)
        if not method.client_streaming
    }


def openapi(files: FileDescriptorSet) -> Json:
    return {
        "openapi": "3.1.0",
        "info": {"title": "plainbearing", "version": "v1"},
        "security": [{"bearer": []}, {}],
        "paths": {path: item for file in files.file for path, item in paths_of(file).items()},
        "components": {
            "securitySchemes": {"bearer": {"type": "http", "scheme": "bearer"}},
            "schemas": {
                name: schema for file in files.file for name, schema in schemas_of(file).items()
            },
        },
    }


def generate(into: Path) -> None:
    descriptors = into / "descriptors"
    protos = sorted(str(path) for path in (ROOT / "protos" / PACKAGE).glob("*.proto"))
    outputs = [f"--python_out={into}", f"--pyi_out={into}", f"--descriptor_set_out={descriptors}"]
    common = ["protoc", f"-I{ROOT / 'protos'}"]
    if protoc.main([*common, *outputs, "--include_source_info", *protos]) or protoc.main(
        [
            *common,
            f"--grpc_python_out={into}",
            *(path for path in protos if path.endswith("service.proto")),
        ]
    ):
        sys.exit("protoc failed")
    document = openapi(FileDescriptorSet.FromString(descriptors.read_bytes()))
    (into / PACKAGE / "openapi.json").write_text(json.dumps(document, indent=1) + "\n")
    (into / PACKAGE / "__init__.py").write_text('"""Generated from protos/ by `make stubs`."""\n')


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        generate(Path(scratch))
        for fresh in sorted((Path(scratch) / PACKAGE).iterdir()):
            committed = ROOT / "service" / PACKAGE / fresh.name
            if "--check" not in sys.argv:
                committed.write_bytes(fresh.read_bytes())
            elif not committed.exists() or committed.read_bytes() != fresh.read_bytes():
                sys.exit(f"{committed.relative_to(ROOT)} is out of date: run `make stubs`")


if __name__ == "__main__":
    main()
