"""One process that answers calls. Its main thread only starts and stops the ports."""

import ctypes
import signal
import socket
import sys
import threading
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection

from plainbearing.server.admission.gate import Gate
from plainbearing.server.grpc.listener import start_grpc
from plainbearing.server.http import HttpListener
from plainbearing.server.logging import log_writer
from plainbearing.server.reloading.follower import STARTED, Follower
from plainbearing.server.reloading.packs import warm_up
from plainbearing.server.reloading.source import Update, WatchedSource
from plainbearing.server.settings import GRACE_S, Settings
from plainbearing.server.tracing import start_tracing

_POLL_S = 0.1
_HOUSEKEEPING_S = 0.25
_SWITCH_THREADS_S = 0.001
_M_ARENA_MAX = -8


class Worker:
    """Is made in the supervisor, and runs in each process that is forked from it."""

    def __init__(
        self,
        gate: Gate,
        settings: Settings,
        sources: Sequence[WatchedSource],
        grpc_address: str,
        http_socket: socket.socket | None,
    ) -> None:
        self._gate, self._settings, self._sources = gate, settings, sources
        self._grpc_address, self._http_socket = grpc_address, http_socket
        self._http: HttpListener | None = None
        self._stopping = threading.Event()

    def run(self, supervisor: Connection, missed: Iterable[Update]) -> None:
        """Answer calls until SIGTERM, or until the supervisor has gone.

        The gate is as it was when the service started, and `missed` is what has reloaded since.
        """
        _tune_process()
        threading.Thread(target=self._housekeeping, daemon=True).start()
        follower = Follower(self._sources, self._gate, supervisor, self._stopping)
        follower.start(missed)
        # No call has been taken yet, so until then SIGTERM may simply end the process.
        while not follower.has_caught_up:
            if self._stopping.wait(_POLL_S):
                return
        warm_up(self._gate.service.rulebook)
        self._gate.tracing = start_tracing()
        signal.signal(signal.SIGTERM, lambda *_: self._stopping.set())
        self._serve(follower)
        if self._gate.tracing:
            self._gate.tracing.flush()
        log_writer.flush()

    def _serve(self, follower: Follower) -> None:
        gate, settings = self._gate, self._settings
        server, health = start_grpc(gate, settings, self._grpc_address)
        if self._http_socket:
            self._http = HttpListener(gate, settings, self._http_socket)
        gate.report_rulebook()
        follower.report(STARTED)
        while not self._stopping.is_set():  # not wait(), whose lock the signal handler needs
            time.sleep(_POLL_S)

        gate.is_serving = False
        health.enter_graceful_shutdown()
        time.sleep(settings.drain_seconds)  # for load balancers to see that
        stopped, deadline = server.stop(GRACE_S), time.monotonic() + GRACE_S
        if self._http:
            self._http.stop()
        # A client that watches the health never hangs up, so wait only for calls that do work.
        while not stopped.wait(0.5) and not gate.is_idle and time.monotonic() < deadline:
            pass
        stopped.wait(0.5)
        server.stop(0).wait()

    def _housekeeping(self) -> None:
        """Drop idle clients, and send the heartbeat without which the supervisor replaces us."""
        gate = self._gate
        while True:
            if not (gate.scheduler.is_stuck or (self._http and self._http.is_stuck)):
                gate.metrics.heartbeat()
            gate.drop_idle(self._settings.idle_seconds)
            log_writer.flush()
            time.sleep(_HOUSEKEEPING_S)


def _tune_process() -> None:
    # A call changes threads a dozen times, and beside long work waits this long each time.
    sys.setswitchinterval(_SWITCH_THREADS_S)
    # Or glibc keeps what one thread has freed from the next, and each heavy call adds its own peak.
    with suppress(AttributeError):
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
