"""One reading of one source, which the supervisor starts and then polls."""

import signal
from collections.abc import Callable
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

from plainbearing.batch.orphans import exit_with_parent
from plainbearing.server.reloading.source import MAX_LOAD_S, Contents, WatchedSource

# Runs a function in a child process. The function gets one end of a pipe, and we get the other.
Fork = Callable[[Callable[[Connection], None]], tuple[BaseProcess, Connection]]


class ReadJob:
    """Reads a quick source at once, and a slow one in a child process that can be killed."""

    def __init__(self, source: WatchedSource, fork: Fork) -> None:
        self.source = source
        self.pipe: Connection | None = None  # ready to read once the child has finished
        self._contents: Contents | None = None
        if not source.is_slow:
            self._contents = _read(source)
            return
        try:
            self._process, self.pipe = fork(self._read_in_child)
        except OSError as error:
            message = f"no process could be started to read the {source.name}: {error.strerror}"
            self._contents = Contents(errors=[message], try_again=True)

    def result(self) -> Contents | None:
        """Return what was read, or None while the child is still at work."""
        if self.pipe and self.pipe.poll():
            try:
                self._contents = self.pipe.recv()
            except (EOFError, OSError):
                self._process.join(1)
                self._contents = self._failure()
            self.cancel()
        return self._contents

    def cancel(self) -> None:
        """End the child process, if there still is one."""
        if self.pipe:
            self._process.kill()
            self._process.join(1)
            self.pipe.close()
            self.pipe = None

    def _read_in_child(self, supervisor: Connection) -> None:
        signal.alarm(MAX_LOAD_S)  # with no handler, this ends the process
        exit_with_parent()
        supervisor.send(_read(self.source))

    def _failure(self) -> Contents:
        name, exit_code = self.source.name, self._process.exitcode
        if exit_code == -signal.SIGALRM:
            return Contents(errors=[f"the {name} take over {MAX_LOAD_S} s to load"])
        error = f"the process that read the {name} ended with {exit_code}; is memory short?"
        return Contents(errors=[error], try_again=True)


def _read(source: WatchedSource) -> Contents:
    try:
        return source.read()
    except Exception as error:  # whatever a file does, the last good one stays
        return Contents(errors=[str(error) or repr(error)])
