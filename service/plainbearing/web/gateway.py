"""Admits HTTP calls and runs their work on threads, so that the event loop stays free."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, asynccontextmanager, suppress
from typing import Any, Protocol, TypeVar

from starlette.requests import ClientDisconnect, Request

from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import Service

Answer = TypeVar("Answer")


class AdmittedCall(Protocol):
    """The server's Call, which this package may not import. Its methods are described there."""

    record: dict[str, Any]

    def check_caller(self) -> None: ...

    def wait_on_caller(self) -> None: ...

    def hold(self, request_bytes: int) -> None: ...

    def pin_rulebook(self) -> None: ...

    def run(self, work: Callable[[Service], Answer]) -> Answer: ...

    def count_row(self, is_bad: bool) -> None: ...

    def refusal_of(self, error: Exception) -> RefusalError: ...


class CallGate(Protocol):
    """What the routes need of the server's Gate."""

    service: Service
    is_serving: bool
    max_threads: int

    def authorize(self, headers: Mapping[str, Any]) -> object: ...

    def exposition(self) -> bytes: ...


# Takes the arguments of the server's Call that follow the gate.
OpenCall = Callable[..., AbstractContextManager[AdmittedCall]]


class HttpRefusalError(RefusalError):
    """A refusal for which HTTP has a status of its own."""

    def __init__(self, status: int, code: str, message: str) -> None:
        super().__init__(code, message)
        self.status = status


class Gateway:
    """Runs a route's work within the server's limits. Its methods raise RefusalError.

    Work may be abandoned and started again, so it must have no side effect.
    """

    def __init__(self, gate: CallGate, open_call: OpenCall, max_bytes: int) -> None:
        self._open_call = open_call
        self.gate, self.max_bytes = gate, max_bytes
        self._threads = ThreadPoolExecutor(gate.max_threads)

    async def call(self, rpc: str, request: Request, work: Callable[[Service], Answer]) -> Answer:
        """Run work that needs no body, and return its result. `rpc` names it in the log."""
        return await self.post(rpc, request, lambda _, service: work(service))

    async def post(
        self, rpc: str, request: Request, work: Callable[[bytes, Service], Answer]
    ) -> Answer:
        """Read the body, run `work` on it, and return its result."""
        async with self.open("call", rpc, request) as (call, body):
            return await self.on_thread(call.run, lambda service: work(body, service))

    @asynccontextmanager
    async def open(
        self, kind: str, rpc: str, request: Request, max_bytes: int | None = None
    ) -> AsyncIterator[tuple[AdmittedCall, bytes]]:
        """Admit a request, and yield the call with its whole body.

        `kind` is "call", or "stream" for a batch. Each row of a batch goes through `call.run`, and
        one rulebook answers them all. `max_bytes` replaces the usual limit on the body.
        """
        disconnect: asyncio.Future[Any] | None = None

        def ending() -> str:
            return "CANCELLED" if disconnect and disconnect.done() else ""

        loop, interrupted = asyncio.get_running_loop(), asyncio.Event()

        def interrupt() -> None:
            interrupted.set()
            if disconnect:  # the body has arrived, so it is too late to answer with 408
                request.state.connection.hang_up()

        def hang_up() -> None:
            with suppress(RuntimeError):  # the loop has closed
                loop.call_soon_threadsafe(interrupt)

        with self._open_call(kind, rpc, "http", request.headers, ending, hang_up) as call:
            reading = _read_body(call, request, max_bytes or self.max_bytes)
            call.wait_on_caller()
            body = await _unless_interrupted(reading, interrupted)
            if kind == "stream":
                call.pin_rulebook()
            disconnect = asyncio.ensure_future(request.receive())  # the only message left
            try:
                yield call, body
            finally:
                disconnect.cancel()

    async def on_thread(self, function: Callable[..., Answer], *arguments: Any) -> Answer:
        return await asyncio.wrap_future(self._threads.submit(function, *arguments))


async def _unless_interrupted(reading: Awaitable[bytes], interrupted: asyncio.Event) -> bytes:
    """Return the body, or raise HttpRefusalError if the client is first dropped as idle."""
    body = asyncio.ensure_future(reading)
    too_late = asyncio.ensure_future(interrupted.wait())
    try:
        await asyncio.wait([body, too_late], return_when=asyncio.FIRST_COMPLETED)
        if not body.done():
            raise HttpRefusalError(408, "INVALID_ARGUMENT", "the body did not arrive")
        return body.result()
    finally:
        body.cancel()
        too_late.cancel()


async def _read_body(call: AdmittedCall, request: Request, max_bytes: int) -> bytes:
    body = bytearray()
    try:
        async for piece in request.stream():
            body += piece
            if len(body) > max_bytes:
                message = f"the body is over {max_bytes:,} bytes, which is the limit"
                raise HttpRefusalError(413, "RESOURCE_EXHAUSTED", message)
            call.hold(len(body))
    except ClientDisconnect as error:
        call.check_caller()
        raise RefusalError("CANCELLED", "the caller has gone") from error
    return bytes(body)
