"""Admits each gRPC call, runs it and sends its answer or its status.

Every method is served as if its client streamed, which looks the same on the wire. Otherwise gRPC
would wait for the request on one of our threads, for ever, before the token has been seen.
"""

import threading
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, TypeVar

import grpc

from plainbearing.api.convert import to_bytes
from plainbearing.api.limits import parse_request
from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import Service, refused_row
from plainbearing.domain.errors import InvalidInputError, invalid
from plainbearing.server.admission.call import SMALL_BYTES, Call, ended
from plainbearing.server.admission.gate import Gate
from plainbearing.server.grpc.status import abort, set_status

# A client gives up a little before the deadline that it sent, which was rounded up.
_DEADLINE_SLACK_S = 0.1

Context = grpc.ServicerContext
Handler = TypeVar("Handler")
Send = Callable[[Any], None]


def sends_for_itself(handler: Handler) -> Handler:
    """Mark a handler so that gRPC passes it a `send` function. `send(None)` ends the call."""
    handler.experimental_non_blocking = True  # type: ignore[attr-defined]
    return handler


class Servicer:
    """Has a method for each RPC, from the bytes of its requests to those of its answers."""

    def __init__(self, gate: Gate) -> None:
        self._gate = gate

    @sends_for_itself
    def Screen(self, rows: Iterator[bytes], context: Context, send: Send) -> None:
        streaming(self._gate, "Screen", _screen)(rows, context, send)

    def Select(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("Select", requests, context)

    def SelectMachine(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("SelectMachine", requests, context)

    def Evaluate(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("Evaluate", requests, context)

    def Narrow(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("Narrow", requests, context)

    def Size(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("Size", requests, context)

    def FindSubstitutes(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("FindSubstitutes", requests, context)

    def GetPart(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("GetPart", requests, context)

    def Identify(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("Identify", requests, context)

    def ListParts(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("ListParts", requests, context)

    def ListMaterials(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("ListMaterials", requests, context)

    def ListRules(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("ListRules", requests, context)

    def ListTerms(self, requests: Iterator[bytes], context: Context) -> bytes:
        return self._unary("ListTerms", requests, context)

    def _unary(self, rpc: str, requests: Iterator[bytes], context: Context) -> bytes:
        try:
            with open_call(self._gate, "call", rpc, context) as call:
                data = only_request(call, requests)
                call.hold(len(data))
                answer = call.run(partial(_answer, rpc, data))
        except RefusalError as refusal:
            abort(context, refusal)
        if len(answer) > SMALL_BYTES:
            _Unsent(self._gate, context, len(answer))
        return answer


class _Unsent:
    """Counts a large answer against the limit until its client has read it."""

    def __init__(self, gate: Gate, context: Context, size: int) -> None:
        self.idle_since: float | None = time.monotonic()
        self._context = context
        gate.unsent.admit_regardless(self, size)
        if not context.add_callback(partial(gate.unsent.release, self)):  # type: ignore[arg-type]
            gate.unsent.release(self)

    def hang_up(self) -> None:
        self._context.cancel()


class _Stream:
    """The sending side of a stream. Another thread can end it while its own waits for input."""

    def __init__(self, context: Context, send: Send) -> None:
        self._context, self._send = context, send
        self._sending, self._ending = threading.Lock(), threading.Lock()

    def send(self, message: Any) -> None:
        with self._sending:
            self._send(message)

    def hang_up(self) -> None:
        if self._sending.locked():  # a status would wait behind what the client is not reading
            self._context.cancel()
        else:
            self.end(ended("UNAVAILABLE"))

    def end(self, refusal: RefusalError | None = None) -> None:
        if not self._ending.acquire(blocking=False):
            return
        if refusal:
            set_status(self._context, refusal)
        self._send(None)


def open_call(
    gate: Gate, kind: str, rpc: str, context: Context, hang_up: Callable[[], None] | None = None
) -> Call:
    """Return the Call for a gRPC context. The arguments are those of Call."""
    headers = dict(context.invocation_metadata())
    return Call(
        gate, kind, rpc, "grpc", headers, partial(_ending, context), hang_up or context.cancel
    )


def only_request(call: Call, requests: Iterator[Any]) -> Any:
    """Wait for the one request of a unary call, and return it."""
    request = _next_request(call, requests)
    if request is None:
        raise invalid("request", "is missing")
    return request


def streaming(
    gate: Gate, rpc: str, answer: Callable[[Call, Iterator[Any]], Iterator[Any]]
) -> Callable[[Iterator[Any], Context, Send], None]:
    """Return a stream's handler, given a function from its requests to its answers.

    It reads a request only once the last answer is sent, so a slow reader slows its own stream.
    """

    def handle(requests: Iterator[Any], context: Context, send: Send) -> None:
        stream = _Stream(context, send)
        try:
            with open_call(gate, "stream", rpc, context, stream.hang_up) as call:
                for message in answer(call, iter(partial(_next_request, call, requests), None)):
                    call.wait_on_caller()
                    stream.send(message)
        except RefusalError as refusal:
            stream.end(refusal)
        else:
            stream.end()

    return sends_for_itself(handle)


def _next_request(call: Call, requests: Iterator[Any]) -> Any:
    call.wait_on_caller()
    try:
        if (request := next(requests, None)) is None:
            next(requests, None)  # a broken stream looks like a clean end until we ask again
    except grpc.RpcError:
        request = None
    call.idle_since = None
    call.check_caller()
    return request


def _ending(context: Context) -> str:
    """Return the status with which the caller has gone, or "" if it is still there."""
    if context.is_active():
        return ""
    return "DEADLINE_EXCEEDED" if context.time_remaining() < _DEADLINE_SLACK_S else "CANCELLED"


def _answer(rpc: str, data: bytes, service: Service) -> bytes:
    return to_bytes(service.call(rpc, parse_request(rpc, data)))


def _screen(call: Call, rows: Iterator[bytes]) -> Iterator[bytes]:
    call.record |= {"rows": 0, "bad_rows": 0}
    for row in rows:
        call.hold(len(row))
        answer = call.run(partial(_answer_row, row))
        call.count_row(answer.HasField("error"))
        yield to_bytes(answer)


def _answer_row(row: bytes, service: Service) -> Any:
    try:
        request = parse_request("Screen", row)
    except InvalidInputError as error:
        return refused_row("", error)
    return service.Screen(request)
