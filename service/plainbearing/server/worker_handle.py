"""A worker, as the supervisor sees it."""

import socket
import struct
from collections.abc import Callable
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from time import monotonic

FROZEN_AFTER_S = 10
_PATIENCE_S = 120  # for a worker that is not frozen to start or to take an update
_POLL_S = 0.5


class WorkerHandle:
    def __init__(
        self, index: int, process: BaseProcess, pipe: Connection, heartbeats: Callable[[], float]
    ) -> None:
        self.index, self.process, self.pipe = index, process, pipe
        self._beats, self._last_beat = heartbeats, heartbeats()
        self._looked, self._still_s = monotonic(), 0.0
        # A large update fills the pipe, which a frozen worker never empties.
        with socket.fromfd(pipe.fileno(), socket.AF_UNIX, socket.SOCK_STREAM) as same:
            timeout = struct.pack("ll", FROZEN_AFTER_S // 2, 0)
            same.setsockopt(socket.SOL_SOCKET, socket.SO_SNDTIMEO, timeout)

    def is_frozen(self) -> bool:
        """Counts only the time that we watched, since the whole machine may have been paused."""
        looked, self._looked = self._looked, monotonic()
        last_beat, self._last_beat = self._last_beat, self._beats()
        watched_s = min(self._looked - looked, 2 * _POLL_S)
        self._still_s = self._still_s + watched_s if last_beat == self._last_beat else 0
        return self._still_s > FROZEN_AFTER_S

    def tell(self, update: object) -> None:
        try:
            self.pipe.send(update)
        except OSError:
            self.process.kill()

    def is_done(self) -> bool:
        deadline = monotonic() + _PATIENCE_S
        try:
            while not self.pipe.poll(_POLL_S):
                if self.is_frozen() or monotonic() > deadline:
                    return False
            return self.pipe.recv() is None
        except (EOFError, OSError):
            return False
