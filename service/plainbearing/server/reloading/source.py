"""What a kind of file must provide in order to be reloaded."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from plainbearing.server.admission.gate import Gate

MAX_LOAD_S = 600  # to read a slow source, and again for a worker to apply it

LogLine = tuple[str, dict[str, str]]  # an event and its fields


class Contents(NamedTuple):
    """What came of reading a source. It is pickled, to go from one process to another."""

    value: Any = None  # for `Source.apply`; with None, the last good value stays
    errors: Sequence[str] = ()  # with any, the reload counts as failed
    warnings: Sequence[LogLine] = ()
    try_again: bool = False  # the error may pass with no change to the files


class Update(NamedTuple):
    """A source's value, on its way to the workers."""

    source: str
    version: int
    value: Any


class WatchedSource(ABC):
    """Files that the service reads again when they change."""

    name: str  # as the log shows it
    is_slow: bool  # if so, `read` runs in a process of its own

    @abstractmethod
    def paths(self) -> Iterable[Path]:
        """Return the files to watch."""

    @abstractmethod
    def read(self) -> Contents:
        """Read and check the files, once for all the workers. An exception fails the reload."""

    @abstractmethod
    def apply(self, value: Any, gate: Gate) -> None:
        """Put a value that was read into force, in a worker. Calls go on meanwhile."""
