"""Notices when the packs or the token file change on disk.

It looks at the files twice a second rather than asking the kernel for events: that follows a
ConfigMap's swapped links and works on network mounts, with no thread in a process that forks.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path

from plainbearing.domain.errors import BadFileError
from plainbearing.formats.packs import pack_paths

POLL_S = 0.5


class Watch:
    def __init__(self, folders: Sequence[Path], token_file: Path | None) -> None:
        self._folders, self._token_file = folders, token_file
        self._loaded = self._last_seen = self._state()

    def has_settled_anew(self) -> bool:
        """True once a change has stood still for a whole poll, so that no copy is read midway."""
        earlier, self._last_seen = self._last_seen, self._state()
        return earlier == self._last_seen != self._loaded

    def mark_loaded(self) -> None:
        self._loaded = self._last_seen = self._state()

    def is_as_loaded(self) -> bool:
        return self._state() == self._loaded

    def _state(self) -> object:
        """Apart, so that a pack that cannot be read hides no change to the tokens."""
        packs = (path for folder in self._folders for path in pack_paths(folder))
        return _state_of(packs), _state_of(filter(None, [self._token_file]))


def _state_of(paths: Iterable[Path]) -> object:
    try:
        stats = [(path, path.stat()) for path in paths]
    except (OSError, BadFileError) as error:
        return str(error)
    return [
        (path, stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns)
        for path, stat in stats
    ]
