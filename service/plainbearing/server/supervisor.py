"""Starts the workers, replaces those that die or freeze, and hands them each reload.

This process has one thread and never makes a gRPC object, which is what makes forking safe.
"""

import gc
import multiprocessing
import os
import signal
import time
from functools import partial
from multiprocessing.connection import Connection, wait

from plainbearing.api.decisions import DecisionLog
from plainbearing.api.refusal import RefusalError
from plainbearing.catalog.makers import makers_pack
from plainbearing.domain.errors import BadFileError
from plainbearing.formats.packs import read_pack
from plainbearing.rulebook.archive import Archive
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.server.admission.gate import Gate
from plainbearing.server.auth import Tokens
from plainbearing.server.logging import configure_logging, log, log_writer
from plainbearing.server.metrics import Metrics
from plainbearing.server.ports import (
    address_of,
    allow_many_connections,
    listen_for_http,
    reserve_for_grpc,
)
from plainbearing.server.settings import GRACE_S, Settings
from plainbearing.server.watch import POLL_S, Watch
from plainbearing.server.worker import Update, work
from plainbearing.server.worker_handle import WorkerHandle

_STOP_SIGNALS = (signal.SIGTERM, signal.SIGINT)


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
        # A pipe can be read only once.
        token_file = settings.token_file
        self._token_file = token_file if token_file and token_file.is_file() else None
        self._watch = Watch(settings.packs, self._token_file)
        decisions = DecisionLog(settings.decision_log) if settings.decision_log else None
        if (tokens := Tokens(token_file)).problems:
            raise BadFileError(tokens.problems)
        self._archive = Archive(settings.archive) if settings.archive else None
        self._gate = Gate(
            self._read_packs(), tokens, metrics, settings.max_calls, settings.max_streams, decisions
        )
        self._gate.service.archive = self._archive
        allow_many_connections()
        self._grpc = reserve_for_grpc(settings.host, settings.port)
        self._http = (
            None
            if settings.http_port is None
            else listen_for_http(settings.host, settings.http_port)
        )
        self._workers: list[WorkerHandle] = []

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
                self._supervise()
                if self._alarm in wait(
                    [self._alarm, *(worker.process.sentinel for worker in self._workers)], POLL_S
                ):
                    os.read(self._alarm, 4096)
        finally:
            self._stop_workers()

    def _supervise(self) -> None:
        log_writer.flush()
        for worker in self._workers:
            if worker.is_frozen():
                log.error("worker frozen", pid=worker.process.pid)
                worker.process.kill()
                worker.process.join(1)
        for worker in [worker for worker in self._workers if not worker.process.is_alive()]:
            log.error("worker died", pid=worker.process.pid, exit_code=worker.process.exitcode)
            self._metrics.count("worker_restarts")
            self._metrics.vacate(worker.index)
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
        for index in set(range(self._settings.workers)) - {each.index for each in self._workers}:
            ours, theirs = multiprocessing.Pipe()
            process = multiprocessing.get_context("fork").Process(
                target=self._become_worker, args=(index, ours, theirs)
            )
            process.start()
            theirs.close()
            started.append(
                WorkerHandle(index, process, ours, partial(self._metrics.heartbeats, index))
            )
            self._workers.append(started[-1])
        return all([worker.is_done() for worker in started])  # noqa: C419 (each must be heard)

    def _become_worker(self, index: int, ours: Connection, theirs: Connection) -> None:
        self._metrics.use_counters_of(index)
        log_writer.forget_waiting()
        signal.set_wakeup_fd(-1)
        # With the supervisor's ends open here, no worker would see its pipe close if that died.
        for pipe in (ours, *(worker.pipe for worker in self._workers)):
            pipe.close()
        work(self._gate, self._settings, address_of(self._grpc), self._http, theirs)

    def _read_packs(self) -> Rulebook:
        packs, makers = list(map(read_pack, self._settings.packs)), self._settings.makers
        for warning in (each for pack in packs for each in pack.warnings()):
            log.warning("file not read", problem=warning)
        rulebook = Rulebook([*packs, makers_pack(makers)] if makers else packs)
        rulebook.load_rules()  # once, for every worker to inherit
        if self._archive:  # first, so that no answer names a rulebook that was not kept
            self._archive.keep(rulebook)
        return rulebook

    def _reload(self) -> None:
        gate, service = self._gate, self._gate.service
        self._watch.mark_loaded()
        if self._token_file:  # first, so that no slow or broken pack keeps a withdrawn token alive
            gate.tokens = Tokens(self._token_file)
            self._update_workers()
        errors = list(map(str, gate.tokens.problems))
        try:
            rulebook = self._read_packs()
        except Exception as error:  # whatever a pack does, the last good rules stay
            errors.append(str(error))
        else:
            if not self._watch.is_as_loaded():
                return  # it changed while it was being read, and is read again once it settles
            service.rulebook = rulebook
            gc.collect()
            self._update_workers()
        self._metrics.count("reloads", "failed" if errors else "ok")
        if errors:
            log.error("reload failed", digest=service.rulebook.digest, error="; ".join(errors))
        else:
            log.info("reloaded", digest=service.rulebook.digest)

    def _update_workers(self) -> None:
        update = Update(self._gate.service.rulebook.site_packs, self._gate.tokens)
        for worker in self._workers:
            worker.tell(update)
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
