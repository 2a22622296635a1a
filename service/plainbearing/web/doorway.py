"""What the HTTP routes need of the server that runs them."""

import asyncio
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Protocol, TypeVar

from starlette.requests import Request

from plainbearing.api.service import Service

_SPARE_THREADS = 8  # for refusing the calls that are past the limits

Answer = TypeVar("Answer")


class Gate(Protocol):
    service: Service
    is_serving: bool
    max_threads: int

    def authorize(self, headers: Mapping[str, Any]) -> None: ...

    def call(
        self,
        rpc: str,
        transport: str,
        headers: Mapping[str, Any],
        work: Callable[[Service], Answer],
    ) -> Answer: ...

    def exposition(self) -> bytes: ...


class Doorway:
    """Takes calls through the gate on threads, so that the event loop is always free for health."""

    def __init__(self, gate: Gate) -> None:
        self.gate = gate
        self._threads = ThreadPoolExecutor(gate.max_threads + _SPARE_THREADS)

    async def call(self, rpc: str, request: Request, work: Callable[[Service], Answer]) -> Answer:
        return await asyncio.wrap_future(
            self._threads.submit(self.gate.call, rpc, "http", request.headers, work)
        )
