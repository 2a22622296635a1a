"""A worker, as the supervisor sees it."""

import socket
import struct
from collections.abc import Callable, Mapping
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from time import monotonic

from plainbearing.server.reloading.follower import STARTED
from plainbearing.server.reloading.source import MAX_LOAD_S, Update

FROZEN_AFTER_S = 10
_LONGEST_GAP_S = 1  # between two looks; after a longer one, the whole machine may have been paused


class WorkerHandle:
    """Sends updates to one worker, and keeps track of its replies and its heartbeat."""

    def __init__(
        self,
        index: int,
        process: BaseProcess,
        pipe: Connection,
        heartbeats: Callable[[], float],
        inherited: Mapping[str, Update],
    ) -> None:
        """`heartbeats` returns its count of beats. It was forked with the updates `inherited`."""
        self.index, self.process, self.pipe = index, process, pipe
        self._heartbeats, self._last_count = heartbeats, heartbeats()
        self._last_look, self._silent_s = monotonic(), 0.0
        self._sent = {name: update.version for name, update in inherited.items()}
        self._applied: dict[str, int] = {}
        self._awaited_since = {STARTED: monotonic()}
        # A large update fills the pipe, which a frozen worker never empties.
        with socket.fromfd(pipe.fileno(), socket.AF_UNIX, socket.SOCK_STREAM) as same:
            timeout = struct.pack("ll", FROZEN_AFTER_S // 2, 0)
            same.setsockopt(socket.SOL_SOCKET, socket.SO_SNDTIMEO, timeout)

    @property
    def has_started(self) -> bool:
        return STARTED in self._applied

    def has_applied(self, update: Update) -> bool:
        return self._applied.get(update.source, 0) >= update.version

    def is_frozen(self) -> bool:
        """Return whether its heartbeat has stopped, or it is taking too long to load something."""
        now, count = monotonic(), self._heartbeats()
        if count == self._last_count:
            self._silent_s += min(now - self._last_look, _LONGEST_GAP_S)
        else:
            self._silent_s = 0
        self._last_look, self._last_count = now, count
        is_overdue = any(now - since > MAX_LOAD_S for since in self._awaited_since.values())
        return self._silent_s > FROZEN_AFTER_S or is_overdue

    def exchange(self, latest: Mapping[str, Update]) -> None:
        """Send the updates that it lacks and take its replies. Kill it if its pipe has failed."""
        try:
            for name, update in latest.items():
                if self._sent.get(name) != update.version:
                    self.pipe.send(update)
                    self._sent[name], self._awaited_since[name] = update.version, monotonic()
            while self.pipe.poll():
                name, version = self.pipe.recv()
                self._applied[name] = version
                if version == self._sent.get(name, 0):
                    self._awaited_since.pop(name, None)
        except (EOFError, OSError):
            self.kill()

    def kill(self) -> None:
        self.process.kill()
        self.process.join(1)
