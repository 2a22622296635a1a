"""One JSON object a line, on standard error. No call fails or waits for the log's sake."""

import json
import logging
import os
import select
import sys
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable
from functools import lru_cache
from typing import Any

_STDERR = 2
_MOST_WAITING = 2000  # lines, for a reader that has fallen behind
_encode = json.JSONEncoder(default=repr).encode


class Log:
    def __init__(self) -> None:
        self.on_lost: Callable[[], None] = lambda: None
        self._waiting: deque[bytes] = deque()
        self._writing = threading.Lock()
        self._is_midline = self._is_torn = False
        self._capacity = select.poll()
        self._capacity.register(_STDERR, select.POLLOUT)

    def info(self, event: str, **fields: Any) -> None:
        self.write("info", event, fields)

    def error(self, event: str, **fields: Any) -> None:
        self.write("error", event, fields)

    def exception(self, event: str, **fields: Any) -> None:
        self.error(event, **fields, exception=traceback.format_exc().rstrip())

    def write(self, level: str, event: str, fields: dict[str, Any]) -> None:
        second, micros = divmod(time.time_ns() // 1000, 1_000_000)
        fields["event"], fields["level"] = event, level
        fields["timestamp"] = f"{_date_and_time(second)}.{micros:06}Z"
        if len(self._waiting) < _MOST_WAITING:
            self._waiting.append(f"{_encode(fields)}\n".encode())
        else:
            self.on_lost()
        self.flush()

    def flush(self) -> None:
        """Writes what standard error will take now. The rest waits for the next flush."""
        while self._waiting and self._writing.acquire(blocking=False):
            try:
                if not (self._waiting and self._capacity.poll(0) and self._write_some()):
                    return
            finally:
                self._writing.release()

    def forget_waiting(self) -> None:
        """For a new process, whose parent will write these."""
        self._waiting.clear()

    def _write_some(self) -> bool:
        line = self._waiting[0]
        try:
            if self._is_torn:  # or the stump would spoil this line too
                os.write(_STDERR, b"\n")
                self._is_torn = False
            written = os.write(_STDERR, line[: select.PIPE_BUF])  # more could block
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


class _Forward(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        trace = "".join(traceback.format_exception(*record.exc_info)) if record.exc_info else ""
        fields = {"exception": trace.rstrip()} if trace else {}
        log.write(record.levelname.lower(), record.getMessage(), fields)


log = Log()


def configure_logging(on_lost: Callable[[], None]) -> None:
    log.on_lost = on_lost
    if sys.stderr is None:  # it is closed, and a socket that took its number would get the lines
        os.dup2(os.open(os.devnull, os.O_RDONLY), _STDERR)
    # uvicorn and gRPC log through the standard library.
    logging.basicConfig(handlers=[_Forward()], level=logging.WARNING)


@lru_cache(maxsize=1)
def _date_and_time(second: int) -> str:
    return time.strftime("%Y-%m-%dT%H:%M:%S", time.gmtime(second))
