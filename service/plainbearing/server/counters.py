"""Counts that processes share through memory, where no full or cleaned disk can reach them."""

import mmap

Key = tuple[str, ...]

_MOST_KEYS = 4096
_KEYS_BYTES = 64 * _MOST_KEYS
_NOTE_BYTES = 256


class SharedCounters:
    """One process writes it, under a lock of its own, and any may read. Make it before forking."""

    def __init__(self) -> None:
        self._values = memoryview(mmap.mmap(-1, 8 * _MOST_KEYS)).cast("d")
        self._keys = mmap.mmap(-1, _KEYS_BYTES)  # a line each, in the order of the values
        self._note = mmap.mmap(-1, _NOTE_BYTES)
        self._indexes: dict[Key, int] = {}

    def add(self, key: Key, amount: float = 1) -> None:
        """Add to a counter, which is made when it is first used."""
        index = self._indexes.get(key)
        if index is None:
            index = self._indexes[key] = self._index_of(key)
        self._values[index] += amount

    def read(self) -> dict[Key, float]:
        return dict(zip(self._listed(), self._values, strict=False))

    @property
    def note(self) -> str:
        """A short text that is kept beside the counts."""
        return self._note[:].rstrip(b"\0").decode()

    @note.setter
    def note(self, text: str) -> None:
        self._note[:] = text.encode().ljust(_NOTE_BYTES, b"\0")

    def _listed(self) -> list[Key]:
        lines = self._keys[: self._keys.find(b"\0", 0)].decode().split("\n")[:-1]
        return [tuple(line.split("\t")) for line in lines]

    def _index_of(self, key: Key) -> int:
        """Find a key or add it. A worker continues the counts of the one that it replaces."""
        listed = self._listed()
        if key in listed:
            return listed.index(key)
        line, end = ("\t".join(key) + "\n").encode(), self._keys.find(b"\0", 0)
        self._keys[end : end + len(line)] = line
        return len(listed)
