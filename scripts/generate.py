"""Generates the stubs and the OpenAPI document from protos/. With --check, only compares them."""

import json
import sys
import tempfile
from pathlib import Path

from google.protobuf.descriptor_pb2 import FileDescriptorSet
from grpc_tools import protoc

ROOT = Path(__file__).parent.parent
PACKAGE = Path("plainbearing/v1")


def compile_protos(into: Path) -> FileDescriptorSet:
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
    return FileDescriptorSet.FromString(descriptors.read_bytes())


def keep(name: str, fresh: bytes) -> None:
    committed = ROOT / "service" / PACKAGE / name
    if "--check" not in sys.argv:
        committed.write_bytes(fresh)
    elif not committed.exists() or committed.read_bytes() != fresh:
        sys.exit(f"{committed.relative_to(ROOT)} is out of date: run `make stubs`")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        files = compile_protos(Path(scratch))
        for stub in sorted((Path(scratch) / PACKAGE).iterdir()):
            keep(stub.name, stub.read_bytes())
    keep("__init__.py", b'"""Generated from protos/ by `make stubs`."""\n')
    import openapi  # asks the service, which must import the new stubs

    keep("openapi.json", json.dumps(openapi.document(files), indent=1).encode() + b"\n")


if __name__ == "__main__":
    main()
