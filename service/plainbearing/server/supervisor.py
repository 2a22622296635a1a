"""Starts the workers, replaces those that die or freeze, and hands them each reload.

This process has one thread and never makes a gRPC object, which is what makes forking safe. Once
it is serving it does no slow work, so that it always sees a signal or a dead worker.
"""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable
from functools import partial
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from time import monotonic
from typing import TYPE_CHECKING

from plainbearing.api.decisions import DecisionLog
from plainbearing.api.refusal import RefusalError
from plainbearing.domain.errors import BadFileError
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
from plainbearing.server.reloading.packs import PackSource
from plainbearing.server.reloading.reloader import Reload, Reloader
from plainbearing.server.reloading.source import LogLine, Update, WatchedSource
from plainbearing.server.reloading.tokens import TokenSource
from plainbearing.server.reloading.watch import POLL_S
from plainbearing.server.settings import GRACE_S, Settings
from plainbearing.server.worker import Worker
from plainbearing.server.worker_handle import WorkerHandle

if TYPE_CHECKING:
    from plainbearing.server.reloading.offers import OfferSource

_STOP_SIGNALS = (signal.SIGTERM, signal.SIGINT)
_RESTART_PAUSE_S = 1  # after a worker that died while it was starting


def serve(settings: Settings) -> None:
    """Run the service. Return once a stop has been asked for and every worker has gone."""
    metrics = Metrics(settings.workers)
    configure_logging(on_lost=lambda: metrics.count("log_lines_lost", "service"))
    _Supervisor(settings, metrics).run()


class _Supervisor:
    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self._settings, self._metrics = settings, metrics
        self._signals: set[int] = set()
        signal.signal(signal.SIGHUP, self._note_signal)
        for number in _STOP_SIGNALS:  # the first load may be slow, and there is nothing to drain
            signal.signal(number, lambda *_: sys.exit(0))

        packs = PackSource(settings)
        sources: list[WatchedSource] = [packs]
        if settings.token_file and settings.token_file.is_file():  # a pipe can be read only once
            sources.insert(0, TokenSource(settings.token_file))
        offers = _offer_source(settings)
        sources += [offers] if offers else []
        self._reloader = Reloader(sources, self._fork)
        gate = _first_load(settings, packs, offers, metrics)
        self._first_digest = gate.service.rulebook.digest

        allow_many_connections()
        self._grpc = reserve_for_grpc(settings.host, settings.port)
        self._http = None
        if settings.http_port is not None:
            self._http = listen_for_http(settings.host, settings.http_port)
        self._worker = Worker(gate, settings, sources, address_of(self._grpc), self._http)
        self._workers: list[WorkerHandle] = []
        self._no_start_before = self._next_look_at_files = 0.0

    def run(self) -> None:
        self._wakeup, wakeup_writer = os.pipe()
        os.set_blocking(wakeup_writer, False)
        signal.set_wakeup_fd(wakeup_writer, warn_on_full_buffer=False)
        for number in _STOP_SIGNALS:
            signal.signal(number, self._note_signal)
        try:
            self._start_serving()
            while not self._is_stopping:
                self._kill_frozen_workers()
                self._advance_reloads()
                self._replace_dead_workers()
                self._wait_for_news()
        finally:
            self._reloader.cancel()
            self._stop_workers()

    @property
    def _is_stopping(self) -> bool:
        return not self._signals.isdisjoint(_STOP_SIGNALS)

    @property
    def _digest(self) -> str:
        update = self._reloader.latest.get(PackSource.name)
        return update.value.digest if update else self._first_digest

    def _note_signal(self, number: int, _frame: object) -> None:
        self._signals.add(number)

    def _start_serving(self) -> None:
        """Start the workers, and wait until each answers. Raises RefusalError if one cannot."""
        self._start_workers()
        while not all(worker.has_started for worker in self._workers):
            self._wait_for_news()
            if self._is_stopping:
                return
            self._advance_reloads()
            if any(w.is_frozen() or not w.process.is_alive() for w in self._workers):
                raise RefusalError("UNAVAILABLE", "a worker could not start; the log says why")
        log.info(
            "serving",
            grpc=address_of(self._grpc),
            http=self._http and address_of(self._http),
            digest=self._digest,
            workers=len(self._workers),
            pid=os.getpid(),
        )

    def _wait_for_news(self) -> None:
        """Sleep until a signal, a message from a child or a child's end, or for one poll."""
        log_writer.flush()
        pipes = [*self._reloader.pipes, *(worker.pipe for worker in self._workers)]
        exits = [worker.process.sentinel for worker in self._workers]
        if self._wakeup in wait([self._wakeup, *pipes, *exits], POLL_S):
            os.read(self._wakeup, 4096)

    def _kill_frozen_workers(self) -> None:
        for worker in self._workers:
            if worker.is_frozen():
                log.error("worker frozen", pid=worker.process.pid)
                worker.kill()

    def _replace_dead_workers(self) -> None:
        for worker in list(self._workers):
            if worker.process.is_alive():
                continue
            log.error("worker died", pid=worker.process.pid, exit_code=worker.process.exitcode)
            self._metrics.count("worker_restarts")
            self._metrics.forget_digest_of(worker.index)
            self._workers.remove(worker)
            worker.pipe.close()
            if not worker.has_started:
                self._no_start_before = monotonic() + _RESTART_PAUSE_S
        if monotonic() >= self._no_start_before:
            self._start_workers()

    def _start_workers(self) -> None:
        """Fork those that are missing. Each gets the last good files, whatever is on disk."""
        running = {worker.index for worker in self._workers}
        for index in set(range(self._settings.workers)) - running:
            process, pipe = self._fork(partial(self._run_worker, index))
            heartbeats = partial(self._metrics.heartbeats, index)
            self._workers.append(
                WorkerHandle(index, process, pipe, heartbeats, self._reloader.latest)
            )

    def _run_worker(self, index: int, supervisor: Connection) -> None:
        self._metrics.use_counters_of(index)
        self._worker.run(supervisor, self._reloader.latest.values())

    def _fork(self, run: Callable[[Connection], None]) -> tuple[BaseProcess, Connection]:
        """Call `run` in a child process with one end of a pipe. Return the child and our end."""
        ours, theirs = multiprocessing.Pipe()

        def in_child() -> None:
            log_writer.forget_waiting()
            signal.set_wakeup_fd(-1)
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
            for number in (signal.SIGINT, signal.SIGHUP):  # a terminal sends these to us all
                signal.signal(number, signal.SIG_IGN)
            # With the supervisor's ends open here, no worker would see its pipe close if it died.
            for pipe in (ours, *self._reloader.pipes, *(worker.pipe for worker in self._workers)):
                pipe.close()
            run(theirs)

        process = multiprocessing.get_context("fork").Process(target=in_child)
        process.start()
        theirs.close()
        return process, ours

    def _advance_reloads(self) -> None:
        is_asked_for = signal.SIGHUP in self._signals
        # News wakes us early, and a change must last a whole poll before it counts as settled.
        if is_asked_for or monotonic() >= self._next_look_at_files:
            self._signals.discard(signal.SIGHUP)
            self._next_look_at_files = monotonic() + POLL_S
            self._reloader.start_due(everything=is_asked_for)
        self._reloader.collect()
        for worker in self._workers:
            worker.exchange(self._reloader.latest)
        for reload in self._reloader.pop_finished(self._is_applied):
            self._report(reload)

    def _is_applied(self, update: Update) -> bool:
        """Return whether every living worker has applied an update.

        A dead worker is not waited for: its replacement answers nothing until it catches up.
        """
        return all(w.has_applied(update) for w in self._workers if w.process.is_alive())

    def _report(self, reload: Reload) -> None:
        self._metrics.count("reloads", "failed" if reload.errors else "ok")
        fields = {"digest": self._digest, "files": reload.sources}
        if reload.errors:
            log.error("reload failed", **fields, error="; ".join(reload.errors))
        else:
            log.info("reloaded", **fields)

    def _stop_workers(self) -> None:
        log.info("stopping")
        if self._http:
            self._http.close()
        for worker in self._workers:
            worker.process.terminate()
        deadline = monotonic() + self._settings.drain_seconds + GRACE_S + 3
        for worker in self._workers:
            worker.process.join(max(0, deadline - monotonic()))
            worker.process.kill()
            worker.process.join()
        log.info("stopped")


def _offer_source(settings: Settings) -> "OfferSource | None":
    if settings.offers is None:
        return None
    from plainbearing.server.reloading.offers import OfferSource

    return OfferSource(settings.offers, settings.packs)


def _first_load(
    settings: Settings, packs: PackSource, offers: "OfferSource | None", metrics: Metrics
) -> Gate:
    """Read every file, for all the workers to inherit. Raises BadFileError if one is bad."""
    decisions = DecisionLog(settings.decision_log) if settings.decision_log else None
    tokens = Tokens(settings.token_file)
    if tokens.problems:
        raise BadFileError(tokens.problems)
    warnings: list[LogLine] = []
    try:
        rulebook = packs.load(warnings)
        first_offers = offers.load_first(rulebook, warnings) if offers else None
    finally:
        for event, fields in warnings:
            log.warning(event, **fields)
    packs.keep(rulebook)
    gate = Gate(rulebook, tokens, metrics, settings.max_calls, settings.max_streams, decisions)
    gate.service.archive, gate.service.offers = packs.archive, first_offers
    return gate
