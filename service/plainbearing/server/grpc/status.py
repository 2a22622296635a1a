"""A refusal as a gRPC status, small enough for any client's limit on metadata."""

import random
from collections.abc import Iterator
from typing import NoReturn
from urllib.parse import quote

import grpc
from google.rpc import error_details_pb2, status_pb2
from grpc_status import rpc_status

from plainbearing.api.refusal import BusyError, RefusalError
from plainbearing.domain.errors import Problem

_MAX_BYTES = 7000  # of the usual 8 KB
_UNESCAPED = "".join(map(chr, range(32, 127))).replace("%", "")


def abort(context: grpc.ServicerContext, refusal: RefusalError) -> NoReturn:
    """End a unary call. No message goes first, since a client that has had one does not retry."""
    context.abort(*set_status(context, refusal))


def set_status(context: grpc.ServicerContext, refusal: RefusalError) -> tuple[grpc.StatusCode, str]:
    """Set the status with which a call will end. Return its code and its message."""
    status = _status_of(refusal)
    context.set_trailing_metadata((*status.trailing_metadata, *_pushback(refusal)))
    context.set_code(status.code)
    context.set_details(status.details)
    return status.code, status.details


def _status_of(refusal: RefusalError) -> grpc.Status:
    for problems in _ever_shorter(list(refusal.problems)):
        brief = RefusalError(refusal.code, problems)
        status = status_pb2.Status(code=grpc.StatusCode[refusal.code].value[0], message=str(brief))
        if refusal.code == "INVALID_ARGUMENT" or brief.violations:
            status.details.add().Pack(
                error_details_pb2.BadRequest(field_violations=brief.violations)
            )
        # On the wire the message is percent-encoded, and the details are in base64.
        if len(quote(status.message, _UNESCAPED)) + status.ByteSize() * 4 / 3 <= _MAX_BYTES:
            break
    return rpc_status.to_status(status)


def _pushback(refusal: RefusalError) -> Iterator[tuple[str, str]]:
    """Yield the header that tells a client when to retry: after a random wait, or never."""
    if refusal.code == "RESOURCE_EXHAUSTED":
        wait_ms = random.randint(500, 1000) if isinstance(refusal, BusyError) else -1
        yield "grpc-retry-pushback-ms", str(wait_ms)


def _ever_shorter(problems: list[Problem]) -> Iterator[list[Problem]]:
    """Yield shorter and shorter versions. Descriptions are cut before any field is left out."""
    yield problems
    for most in (80, 40, 20, 0):
        cut = [
            Problem(where, message if len(message) <= most else message[:most] + "...")
            for where, message in problems
        ]
        yield cut
    for kept in range(min(len(cut), 64) - 4, -4, -4):
        yield [*cut[: max(kept, 0)], Problem("", f"and {len(cut) - max(kept, 0)} more")]
