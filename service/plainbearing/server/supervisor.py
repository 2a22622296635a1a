"""Starts the workers, replaces those that die, and hands them each reload.

This process has one thread and never makes a gRPC object, which is what makes forking safe.
"""

import gc
import multiprocessing
import os
import signal
import time
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any

from plainbearing.api.decisions import DecisionLog
from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import Service
from plainbearing.domain.errors import BadFileError
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.server.gate import Gate
from plainbearing.server.logs import configure_logging, log
from plainbearing.server.metrics import Metrics
from plainbearing.server.ports import address_of, listen_for_http, reserve_for_grpc
from plainbearing.server.settings import GRACE_S, Settings
from plainbearing.server.tokens import Tokens
from plainbearing.server.watch import POLL_S, Watch
from plainbearing.server.worker import Update, work
from plainbearing.sources.packs import read_pack

_PATIENCE_S = 120  # for a worker to start or to take an update
_STOP_SIGNALS = (signal.SIGTERM, signal.SIGINT)


@dataclass
class _Worker:
    seat: int
    process: BaseProcess
    pipe: Connection

    def is_done(self) -> bool:
        try:
            return self.pipe.poll(_PATIENCE_S) and self.pipe.recv() is None
        except (EOFError, OSError):
            return False


def serve(settings: Settings) -> None:
    """Returns once a stop is asked for and every worker has gone."""
    metrics = Metrics(settings.workers)
    configure_logging(on_lost=lambda: metrics.count("log_lines_lost", "service"))
    _Supervisor(settings, metrics).run()


class _Supervisor:
    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self._settings, self._metrics = settings, metrics
        self._signals: set[int] = set()
        self._alarm, ring = os.pipe()
        os.set_blocking(ring, False)
        signal.set_wakeup_fd(ring, warn_on_full_buffer=False)
        for number in (*_STOP_SIGNALS, signal.SIGHUP):
            signal.signal(number, lambda number, _: self._signals.add(number))
        self._watch = Watch(settings.packs)
        self._decisions = DecisionLog(settings.decision_log) if settings.decision_log else None
        service = Service(self._read_packs(), self._record if self._decisions else None)
        self._gate = Gate(
            service, Tokens(settings.token_file), metrics, settings.max_calls, settings.max_streams
        )
        self._grpc = reserve_for_grpc(settings.host, settings.port)
        self._http = (
            None
            if settings.http_port is None
            else listen_for_http(settings.host, settings.http_port)
        )
        self._workers: list[_Worker] = []

    def run(self) -> None:
        try:
            if not self._start_workers():
                raise RefusalError("UNAVAILABLE", "a worker could not start; the log says why")
            addresses = {
                "grpc": address_of(self._grpc),
                "http": self._http and address_of(self._http),
            }
            log.info(
                "serving",
                **addresses,
                digest=self._gate.service.rulebook.digest,
                workers=len(self._workers),
                pid=os.getpid(),
            )
            while not self._signals.intersection(_STOP_SIGNALS):
                self._tend()
                if self._alarm in wait(
                    [self._alarm, *(worker.process.sentinel for worker in self._workers)], POLL_S
                ):
                    os.read(self._alarm, 4096)
        finally:
            self._stop_workers()

    def _tend(self) -> None:
        log.flush()
        for worker in [worker for worker in self._workers if not worker.process.is_alive()]:
            log.error("worker died", pid=worker.process.pid, exit_code=worker.process.exitcode)
            self._metrics.count("worker_restarts")
            self._metrics.vacate(worker.seat)
            self._workers.remove(worker)
            worker.pipe.close()
        if not self._start_workers():
            time.sleep(1)  # rather than fork without pause
        if signal.SIGHUP in self._signals or self._watch.has_settled_anew():
            self._signals.discard(signal.SIGHUP)
            self._reload()

    def _start_workers(self) -> bool:
        """A new worker inherits the last good rules, whatever is on disk."""
        started = []
        for seat in set(range(self._settings.workers)) - {each.seat for each in self._workers}:
            ours, theirs = multiprocessing.Pipe()
            process = multiprocessing.get_context("fork").Process(
                target=self._become_worker, args=(seat, ours, theirs)
            )
            process.start()
            theirs.close()
            started.append(_Worker(seat, process, ours))
            self._workers.append(started[-1])
        return all([worker.is_done() for worker in started])  # noqa: C419 (each must be heard)

    def _become_worker(self, seat: int, ours: Connection, theirs: Connection) -> None:
        self._metrics.take_seat(seat)
        log.forget_waiting()
        signal.set_wakeup_fd(-1)
        # With the supervisor's ends open here, no worker would see its pipe close if that died.
        for pipe in (ours, *(worker.pipe for worker in self._workers)):
            pipe.close()
        work(self._gate, self._metrics, self._settings, address_of(self._grpc), self._http, theirs)

    def _read_packs(self) -> Rulebook:
        return Rulebook([read_pack(folder) for folder in self._settings.packs])

    def _reload(self) -> None:
        service = self._gate.service
        self._watch.mark_loaded()
        try:  # apart from the packs, so that a broken rule cannot keep a withdrawn token alive
            self._gate.tokens = Tokens(self._settings.token_file)
        except BadFileError as error:
            log.error("tokens not reloaded", error=str(error))
        result, details = "failed", {}
        try:
            rulebook = self._read_packs()
        except Exception as error:  # whatever a pack does, the last good rules stay
            details = {"error": str(error)}
        else:
            if not self._watch.is_as_loaded():
                return  # it changed while it was being read, and is read again once it settles
            result, service.rulebook = "ok", rulebook
        gc.collect()
        self._update_workers(Update(service.rulebook.site_packs, self._gate.tokens))
        self._metrics.count("reloads", result)
        report, event = (log.info, "reloaded") if result == "ok" else (log.error, "reload failed")
        report(event, digest=service.rulebook.digest, **details)

    def _update_workers(self, update: Update) -> None:
        for worker in self._workers:
            with suppress(OSError):
                worker.pipe.send(update)
        for worker in self._workers:
            if not worker.is_done():
                worker.process.kill()  # its replacement starts on the new rules

    def _stop_workers(self) -> None:
        log.info("stopping")
        if self._http:
            self._http.close()
        for worker in self._workers:
            worker.process.terminate()
        deadline = time.monotonic() + self._settings.drain_seconds + GRACE_S + 3
        for worker in self._workers:
            worker.process.join(max(0, deadline - time.monotonic()))
            worker.process.kill()
            worker.process.join()
        log.info("stopped")

    def _record(self, rpc: str, request: Any, response: Any) -> None:
        try:
            if self._decisions:
                self._decisions.record(rpc, request, response)
        except OSError as error:
            log.error("decision not logged", decision_id=response.decision_id, error=str(error))
