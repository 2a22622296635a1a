"""The HTTP port: uvicorn on a thread of its own, with the same TLS as the gRPC port.

It accepts the connections itself, since uvicorn neither times out nor caps those that send nothing.
"""

import asyncio
import asyncio.sslproto
import re
import socket
import threading
from contextlib import suppress
from functools import partial
from time import monotonic
from typing import Any

import uvicorn
from starlette.datastructures import Headers
from starlette.middleware.gzip import GZipMiddleware
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from uvicorn.protocols.http.h11_impl import H11Protocol

from plainbearing.server.admission.call import SMALL_BYTES, Call
from plainbearing.server.admission.capacity import Capacity
from plainbearing.server.admission.gate import Gate
from plainbearing.server.ports import most_connections
from plainbearing.server.settings import GRACE_S, MAX_MESSAGE_BYTES, Settings
from plainbearing.web.app import make_app
from plainbearing.web.gateway import Gateway

_SPARE_CONNECTIONS = 1000  # beyond one for each call and stream
_GZIP_LEVEL = 6  # the highest takes far longer, to save little
_GZIP_REFUSED = re.compile(r"gzip\s*;\s*q=0(\.0*)?\s*(,|$)", re.IGNORECASE)
_TICK_S = 0.25
_STUCK_AFTER_S = 10
_TLS_RECORD_BYTES = 17 << 10


class _Connection:
    def __init__(self, accepted: socket.socket) -> None:
        self._socket, self._loop = accepted, asyncio.get_running_loop()
        self.idle_since: float | None = monotonic()

    def hang_up(self) -> None:
        with suppress(RuntimeError):  # the loop has closed
            self._loop.call_soon_threadsafe(self._shut)

    def _shut(self) -> None:
        with suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)


class _Protocol(H11Protocol):
    def connection_lost(self, exc: Exception | None) -> None:
        self.app_state["capacity"].release(self.app_state["connection"])
        super().connection_lost(exc)


class HttpListener:
    """Serves a listening socket from the moment that it is made."""

    def __init__(self, gate: Gate, settings: Settings, listening: socket.socket) -> None:
        gateway = Gateway(gate, partial(Call, gate), MAX_MESSAGE_BYTES)
        app = make_app(gateway, settings.allowed_origins)
        config = uvicorn.Config(
            _compressed(_paced(app, gate.unsent)),
            log_config=None,
            access_log=False,
            server_header=False,
            proxy_headers=False,
            lifespan="off",
            ws="none",
            timeout_graceful_shutdown=GRACE_S,
        )
        config.load()
        # Or each TLS connection would take a quarter of a megabyte.
        asyncio.sslproto.SSLProtocol.max_size = _TLS_RECORD_BYTES
        self._server, self._tls = uvicorn.Server(config), settings.tls_context()
        self._listening, self._idle_s = listening, settings.idle_seconds
        self._capacity = Capacity(
            "connections", most_connections(gate.max_threads + _SPARE_CONNECTIONS), 0
        )
        self._ticked = monotonic()
        self._thread = threading.Thread(target=asyncio.run, args=(self._serve(),), daemon=True)
        self._thread.start()

    @property
    def is_stuck(self) -> bool:
        return monotonic() - self._ticked > _STUCK_AFTER_S

    def stop(self) -> None:
        self._server.should_exit = True
        self._thread.join()

    async def _serve(self) -> None:
        serving = asyncio.create_task(self._server.serve(sockets=[]))
        accepting = asyncio.create_task(self._accept())
        while not (self._server.should_exit or serving.done() or accepting.done()):
            self._ticked = monotonic()
            self._capacity.drop_idle(self._idle_s)
            await asyncio.sleep(_TICK_S)
        accepting.cancel()
        await asyncio.wait([accepting])
        self._listening.close()
        await serving

    async def _accept(self) -> None:
        loop, tasks = asyncio.get_running_loop(), set()
        self._listening.setblocking(False)
        while True:
            try:
                accepted, _ = await loop.sock_accept(self._listening)
            except OSError:  # out of descriptors, or the client has gone already
                await asyncio.sleep(0.05)
                continue
            connection = _Connection(accepted)
            if self._capacity.admit(connection):
                task = loop.create_task(self._hand_over(accepted, connection))
                tasks.add(task)  # asyncio keeps only a weak reference
                task.add_done_callback(tasks.discard)
            else:
                accepted.close()
            await asyncio.sleep(0)  # a flood of connections must not keep the loop to itself

    async def _hand_over(self, accepted: socket.socket, connection: _Connection) -> None:
        """Give a connection to uvicorn once its first byte arrives. Until then it costs no TLS."""
        loop, has_data = asyncio.get_running_loop(), asyncio.Event()
        loop.add_reader(accepted.fileno(), has_data.set)
        await has_data.wait()
        loop.remove_reader(accepted.fileno())
        try:
            if not accepted.recv(1, socket.MSG_PEEK):
                raise ConnectionAbortedError
            state: dict[str, Any] = {"connection": connection, "capacity": self._capacity}
            protocol = _Protocol(self._server.config, self._server.server_state, state)
            await loop.connect_accepted_socket(lambda: protocol, accepted, ssl=self._tls)
        except OSError:  # it has gone, or failed its TLS handshake
            self._capacity.release(connection)
            accepted.close()


def _compressed(app: ASGIApp) -> ASGIApp:
    """Return the app with gzip. Starlette alone would take `gzip;q=0`, a refusal, for a request."""
    with_gzip = GZipMiddleware(app, compresslevel=_GZIP_LEVEL)

    async def serve(scope: Scope, receive: Receive, send: Send) -> None:
        is_refused = _GZIP_REFUSED.search(Headers(scope=scope).get("accept-encoding", ""))
        await (app if is_refused else with_gzip)(scope, receive, send)

    return serve


def _paced(app: ASGIApp, unsent: Capacity) -> ASGIApp:
    """Return the app, sending no faster than the client reads and noting when that is idle."""

    async def serve(scope: Scope, receive: Receive, send: Send) -> None:
        connection: _Connection = scope["state"]["connection"]

        async def send_piece(message: Message) -> None:
            connection.idle_since = monotonic()
            await send(message)
            connection.idle_since = None

        async def send_in_pieces(message: Message) -> None:
            if len(body := message.get("body", b"")) <= SMALL_BYTES:
                return await send_piece(message)
            unsent.admit_regardless(connection, len(body))
            try:
                for start in range(0, len(body), SMALL_BYTES):
                    piece = body[start : start + SMALL_BYTES]
                    await send_piece({**message, "body": piece, "more_body": True})
                return await send_piece({**message, "body": b""})
            finally:
                unsent.release(connection)

        connection.idle_since = None
        try:
            await app(scope, receive, send_in_pieces)
        finally:
            connection.idle_since = monotonic()

    return serve
