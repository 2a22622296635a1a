"""A worker's side of a reload: it applies what the supervisor sends."""

import os
import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue

from plainbearing.server.admission.gate import Gate
from plainbearing.server.logging import log
from plainbearing.server.reloading.source import Update, WatchedSource

STARTED = "started"  # a worker reports this, as it reports the name of a source that it has applied


class Follower:
    """Has a thread for each source, so that new tokens never wait behind a slow pack."""

    def __init__(
        self,
        sources: Sequence[WatchedSource],
        gate: Gate,
        supervisor: Connection,
        stopping: threading.Event,
    ) -> None:
        """`stopping` is set if the supervisor goes, since nothing else would stop this process."""
        self._sources, self._gate = sources, gate
        self._supervisor, self._stopping = supervisor, stopping
        self._queues: dict[str, SimpleQueue[Update]] = {s.name: SimpleQueue() for s in sources}
        self._sending = threading.Lock()
        self._behind: set[str] = set()

    @property
    def has_caught_up(self) -> bool:
        """Whether the updates that it was started with are in force."""
        return not self._behind

    def start(self, missed: Iterable[Update]) -> None:
        """Apply the updates from before this worker was forked, and then each that arrives."""
        for update in missed:
            self._behind.add(update.source)
            self._queues[update.source].put(update)
        for source in self._sources:
            threading.Thread(target=self._apply_updates, args=(source,), daemon=True).start()
        threading.Thread(target=self._receive, daemon=True).start()

    def report(self, name: str, version: int = 0) -> None:
        """Tell the supervisor that a source's version is in force, or that we have STARTED."""
        with self._sending, suppress(OSError):
            self._supervisor.send((name, version))

    def _receive(self) -> None:
        with suppress(EOFError, OSError):
            while True:
                update: Update = self._supervisor.recv()
                self._queues[update.source].put(update)
        self._stopping.set()

    def _apply_updates(self, source: WatchedSource) -> None:
        queue = self._queues[source.name]
        while True:
            update = queue.get()
            if not queue.empty():
                continue  # a newer one is waiting
            try:
                source.apply(update.value, self._gate)
            except Exception:  # such as lack of memory; a new worker will try afresh
                log.exception("update failed", source=source.name)
                os._exit(1)
            self._behind.discard(source.name)
            self.report(source.name, update.version)
