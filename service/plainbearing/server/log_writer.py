"""Writes lines to standard error, so that no call ever waits for the log or fails with it."""

import os
import select
import threading
from collections import deque
from collections.abc import Callable

STDERR = 2
_MOST_WAITING = 2000  # lines, for a reader that has fallen behind


class LogWriter:
    """The logger that structlog hands its finished lines to."""

    def __init__(self) -> None:
        self.on_lost: Callable[[], None] = lambda: None
        self._waiting: deque[bytes] = deque()
        self._writing = threading.Lock()
        self._is_midline = self._is_torn = False
        self._writable = select.poll()
        self._writable.register(STDERR, select.POLLOUT)

    def msg(self, line: str) -> None:
        """Queue a line and write what can be written. If too many are waiting, it is lost."""
        if len(self._waiting) < _MOST_WAITING:
            self._waiting.append(f"{line}\n".encode())
        else:
            self.on_lost()
        self.flush()

    info = warning = error = msg

    def flush(self) -> None:
        """Write what standard error will take now. The rest waits for the next flush."""
        while self._waiting and self._writing.acquire(blocking=False):
            try:
                if not (self._waiting and self._writable.poll(0) and self._write_some()):
                    return
            finally:
                self._writing.release()

    def forget_waiting(self) -> None:
        """Drop the queue in a new process, since its parent will write those lines."""
        self._waiting.clear()

    def _write_some(self) -> bool:
        """Write part of the first line. Return False if standard error would block."""
        line = self._waiting[0]
        try:
            if self._is_torn:  # end the broken line, or it would spoil this one too
                os.write(STDERR, b"\n")
                self._is_torn = False
            written = os.write(STDERR, line[: select.PIPE_BUF])  # more could block
        except BlockingIOError:
            return False
        except OSError:
            self._is_torn |= self._is_midline
            self.on_lost()
            written = len(line)
        self._is_midline = written < len(line)
        if self._is_midline:
            self._waiting[0] = line[written:]
        else:
            self._waiting.popleft()
        return True
