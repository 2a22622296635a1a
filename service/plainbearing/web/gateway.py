"""Takes HTTP calls through the server's gate, on threads, so that the event loop stays free."""

import asyncio
from collections.abc import AsyncIterator, Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, asynccontextmanager, suppress
from typing import Any, Protocol, TypeVar

from starlette.requests import ClientDisconnect, Request

from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import Service

Answer = TypeVar("Answer")


class AdmittedCall(Protocol):
    record: dict[str, Any]

    def check_caller(self) -> None: ...

    def wait_on_caller(self) -> None: ...

    def hold(self, request_bytes: int) -> None: ...

    def run(self, work: Callable[[Service], Answer]) -> Answer: ...

    def count_row(self, is_bad: bool) -> None: ...

    def refusal_of(self, error: Exception) -> RefusalError: ...


class CallGate(Protocol):
    service: Service
    is_serving: bool
    max_threads: int

    def authorize(self, headers: Mapping[str, Any]) -> str: ...

    def exposition(self) -> bytes: ...


# Takes the arguments of the server's Call that follow the gate.
OpenCall = Callable[..., AbstractContextManager[AdmittedCall]]


class HttpRefusalError(RefusalError):
    """A refusal for which HTTP has a status of its own."""

    def __init__(self, status: int, code: str, message: str) -> None:
        super().__init__(code, message)
        self.status = status


class Gateway:
    """Work may be dropped and begun again, so it must have no side effect. Raises RefusalError."""

    def __init__(self, gate: CallGate, open_call: OpenCall, max_bytes: int) -> None:
        self._open_call = open_call
        self.gate, self.max_bytes = gate, max_bytes
        self._threads = ThreadPoolExecutor(gate.max_threads)

    async def call(self, rpc: str, request: Request, work: Callable[[Service], Answer]) -> Answer:
        return await self.post(rpc, request, lambda _, service: work(service))

    async def post(
        self, rpc: str, request: Request, work: Callable[[bytes, Service], Answer]
    ) -> Answer:
        async with self.open("call", rpc, request) as (call, body):
            return await self.on_thread(call.run, lambda service: work(body, service))

    @asynccontextmanager
    async def open(
        self, kind: str, rpc: str, request: Request
    ) -> AsyncIterator[tuple[AdmittedCall, bytes]]:
        """A "call", or a "stream" whose rows each go through `call.run`, with its body."""
        leaving: asyncio.Future[Any] | None = None

        def ending() -> str:
            return "CANCELLED" if leaving and leaving.done() else ""

        loop, interrupted = asyncio.get_running_loop(), asyncio.Event()

        def interrupt() -> None:
            interrupted.set()
            if leaving:  # the body is in, so there is no wait for it to end with an answer
                request.state.connection.hang_up()

        def hang_up() -> None:
            with suppress(RuntimeError):  # the loop has closed
                loop.call_soon_threadsafe(interrupt)

        with self._open_call(kind, rpc, "http", request.headers, ending, hang_up) as call:
            body = await self._body_unless(interrupted, call, request)
            leaving = asyncio.ensure_future(request.receive())  # all that can follow is the end
            try:
                yield call, body
            finally:
                leaving.cancel()

    async def on_thread(self, function: Callable[..., Answer], *arguments: Any) -> Answer:
        return await asyncio.wrap_future(self._threads.submit(function, *arguments))

    async def _body_unless(
        self, interrupted: asyncio.Event, call: AdmittedCall, request: Request
    ) -> bytes:
        """Return the request's body. The gate times a silent caller, and sets `interrupted`."""
        call.wait_on_caller()
        body = asyncio.ensure_future(self._body(call, request))
        too_late = asyncio.ensure_future(interrupted.wait())
        try:
            await asyncio.wait([body, too_late], return_when=asyncio.FIRST_COMPLETED)
            if not body.done():
                raise HttpRefusalError(408, "INVALID_ARGUMENT", "the body did not arrive")
            return body.result()
        finally:
            body.cancel()
            too_late.cancel()

    async def _body(self, call: AdmittedCall, request: Request) -> bytes:
        body = bytearray()
        try:
            async for piece in request.stream():
                body += piece
                if len(body) > self.max_bytes:
                    message = f"the body is over {self.max_bytes:,} bytes, which is the limit"
                    raise HttpRefusalError(413, "RESOURCE_EXHAUSTED", message)
                call.hold(len(body))
        except ClientDisconnect as error:
            call.check_caller()
            raise RefusalError("CANCELLED", "the caller has gone") from error
        return bytes(body)
