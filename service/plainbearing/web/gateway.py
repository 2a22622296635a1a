"""Takes HTTP calls through the server's gate, on threads, so that the event loop stays free."""

import asyncio
from collections.abc import AsyncIterator, Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, asynccontextmanager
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

    def open(
        self,
        kind: str,
        rpc: str,
        transport: str,
        headers: Mapping[str, Any],
        ending: Callable[[], str],
        hang_up: Callable[[], object],
    ) -> AbstractContextManager[AdmittedCall]: ...

    def exposition(self) -> bytes: ...


class HttpRefusalError(RefusalError):
    """A refusal for which HTTP has a status of its own."""

    def __init__(self, status: int, code: str, message: str) -> None:
        super().__init__(code, message)
        self.status = status


class Gateway:
    """Work may be dropped and begun again, so it must have no side effect. Raises RefusalError."""

    def __init__(self, gate: CallGate, max_bytes: int, idle_s: float) -> None:
        self.gate, self.max_bytes, self._idle_s = gate, max_bytes, idle_s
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

        hang_up = request.state.connection.hang_up
        with self.gate.open(kind, rpc, "http", request.headers, ending, hang_up) as call:
            body = await self._body(call, request)
            leaving = asyncio.ensure_future(request.receive())  # all that can follow is the end
            try:
                yield call, body
            finally:
                leaving.cancel()

    async def on_thread(self, function: Callable[..., Answer], *arguments: Any) -> Answer:
        return await asyncio.wrap_future(self._threads.submit(function, *arguments))

    async def _body(self, call: AdmittedCall, request: Request) -> bytes:
        body = bytearray()
        call.wait_on_caller()
        try:
            async with asyncio.timeout(self._idle_s):
                async for piece in request.stream():
                    body += piece
                    if len(body) > self.max_bytes:
                        message = f"the body is over {self.max_bytes:,} bytes, which is the limit"
                        raise HttpRefusalError(413, "RESOURCE_EXHAUSTED", message)
                    call.hold(len(body))
        except TimeoutError as error:
            raise HttpRefusalError(408, "INVALID_ARGUMENT", "the body did not arrive") from error
        except ClientDisconnect as error:
            call.check_caller()
            raise RefusalError("CANCELLED", "the caller has gone") from error
        return bytes(body)
