"""One process that answers calls. Its main thread only listens to the supervisor."""

import ctypes
import gc
import signal
import socket
import sys
import threading
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import NamedTuple

from plainbearing.advice.adviser import Adviser
from plainbearing.domain.duty import Duty
from plainbearing.formats.packs import Pack
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.server.admission.gate import Gate
from plainbearing.server.auth import Tokens
from plainbearing.server.grpc.listener import start_grpc
from plainbearing.server.http import HttpListener
from plainbearing.server.logging import log_writer
from plainbearing.server.settings import GRACE_S, Settings

_POLL_S = 0.1
_HOUSEKEEPING_S = 0.25
_SWITCH_THREADS_S = 0.001
_M_ARENA_MAX = -8


class Update(NamedTuple):
    """What the supervisor has read and checked. Workers never read the packs themselves."""

    packs: tuple[Pack, ...]
    tokens: Tokens


def work(
    gate: Gate,
    settings: Settings,
    grpc_address: str,
    http: socket.socket | None,
    supervisor: Connection,
) -> None:
    _tune()
    stopping = threading.Event()
    signal.signal(signal.SIGTERM, lambda *_: stopping.set())
    for ignored in (signal.SIGINT, signal.SIGHUP):  # a terminal sends these to the supervisor too
        signal.signal(ignored, signal.SIG_IGN)
    _warmed(gate.service.rulebook)
    server, health = start_grpc(gate, settings, grpc_address)
    http_listener = HttpListener(gate, settings, http) if http else None
    threading.Thread(
        target=_housekeeping, args=(gate, http_listener, settings), daemon=True
    ).start()
    packs = gate.service.rulebook.site_packs
    try:
        while not stopping.is_set():
            gate.metrics.serving(gate.service.rulebook.digest)
            supervisor.send(None)  # "done": first with starting, then with each update
            while not (stopping.is_set() or supervisor.poll(_POLL_S)):
                pass
            if not stopping.is_set():
                update: Update = supervisor.recv()
                gate.tokens = update.tokens
                if update.packs != packs:
                    _reload(gate, packs := update.packs)
    except (EOFError, OSError):  # the supervisor has gone, so nobody else will stop this process
        pass
    gate.is_serving = False
    health.enter_graceful_shutdown()
    time.sleep(settings.drain_seconds)  # for load balancers to see that
    stopped, deadline = server.stop(GRACE_S), time.monotonic() + GRACE_S
    if http_listener:
        http_listener.stop()
    # A client that watches the health never hangs up, so wait only for calls that do work.
    while not stopped.wait(0.5) and not gate.is_idle and time.monotonic() < deadline:
        pass
    stopped.wait(0.5)
    server.stop(0).wait()
    log_writer.flush()


def _tune() -> None:
    # A call changes threads a dozen times, and beside long work waits this long each time.
    sys.setswitchinterval(_SWITCH_THREADS_S)
    # Or glibc keeps what one thread has freed from the next, and each heavy call adds its own peak.
    with suppress(AttributeError):
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


def _reload(gate: Gate, packs: tuple[Pack, ...]) -> None:
    """Rulebooks have cycles. A call in flight can keep an old one past the collection after it."""
    gc.collect()
    gate.service.rulebook = _warmed(Rulebook(packs))
    gc.collect()


def _warmed(rulebook: Rulebook) -> Rulebook:
    """Rules compile on first use, which would make the first caller's ordinary call a heavy one."""
    duty = Duty(shaft_diameter_mm=40, radial_load_n=5000, motion="rotating", speed_rpm=10)
    with suppress(Exception):  # a fault is for a real call to report
        Adviser(rulebook).select(duty, skip_suggestions=True)
    return rulebook


def _housekeeping(gate: Gate, http_listener: HttpListener | None, settings: Settings) -> None:
    """The supervisor replaces a worker whose beats stop."""
    while True:
        if not (gate.scheduler.is_stuck or (http_listener and http_listener.is_stuck)):
            gate.metrics.heartbeat()
        gate.sweep(settings.idle_seconds)
        log_writer.flush()
        time.sleep(_HOUSEKEEPING_S)
