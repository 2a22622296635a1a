"""Notices when files change on disk.

It looks at the files twice a second rather than asking the kernel for events: that follows a
ConfigMap's swapped links and works on network mounts, with no thread in a process that forks.
"""

from collections.abc import Callable, Iterable
from pathlib import Path

from plainbearing.domain.errors import BadFileError

POLL_S = 0.5


class Watch:
    """Compares files with how they were when they were last read."""

    def __init__(self, paths: Callable[[], Iterable[Path]]) -> None:
        """`paths` lists the files. It is called each time, since files come and go."""
        self._paths = paths
        self.mark_read()

    def mark_read(self) -> None:
        """Note the state of the files, just before they are read."""
        self._when_read = self._last_seen = self._state()

    def has_changed(self) -> bool:
        return self._state() != self._when_read

    def has_changed_and_settled(self) -> bool:
        """Return True once a change has lasted from one look to the next, so a copy is complete."""
        earlier, self._last_seen = self._last_seen, self._state()
        return earlier == self._last_seen != self._when_read

    def _state(self) -> object:
        try:
            stats = [(path, path.stat()) for path in self._paths()]
        except (OSError, BadFileError) as error:
            return str(error)
        return [
            (path, stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns)
            for path, stat in stats
        ]
