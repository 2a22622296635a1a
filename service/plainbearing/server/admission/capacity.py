"""A cap on what clients may hold at once, in which the silent make way for those who ask."""

import threading
from time import monotonic
from typing import Protocol


class Holder(Protocol):
    silent_since: float | None  # None while it is we who keep the client waiting

    def hang_up(self) -> None: ...


class Capacity:
    def __init__(self, what: str, limit: int, grace_s: float) -> None:
        """In a full room, a guest that has been silent for `grace_s` loses its place."""
        self.what, self.limit, self._grace_s = what, limit, grace_s
        self.taken = 0
        self._sizes: dict[Holder, int] = {}
        self._lock = threading.Lock()

    def admit(self, holder: Holder, size: int = 1) -> bool:
        while True:
            with self._lock:
                if self.taken < self.limit:
                    self._add(holder, size)
                    return True
            if not self.free_up():
                return False

    def admit_regardless(self, holder: Holder, size: int) -> None:
        """For what exists already, and cannot be refused."""
        with self._lock:
            self._add(holder, size)

    def leave(self, holder: Holder) -> bool:
        with self._lock:
            size = self._sizes.pop(holder, 0)
            self.taken -= size
            return size > 0

    def free_up(self) -> bool:
        while self.taken >= self.limit:
            if not (silent := self._silent_for(self._grace_s)):
                return self.taken < self.limit
            self._evict(min(silent, key=silent.__getitem__))
        return True

    def sweep(self, idle_s: float) -> None:
        for holder in self._silent_for(idle_s):
            self._evict(holder)

    def _add(self, holder: Holder, size: int) -> None:
        self._sizes[holder] = self._sizes.get(holder, 0) + size
        self.taken += size

    def _silent_for(self, seconds: float) -> dict[Holder, float]:
        latest = monotonic() - seconds
        with self._lock:
            return {
                holder: since
                for holder in self._sizes
                if (since := holder.silent_since) is not None and since <= latest
            }

    def _evict(self, holder: Holder) -> None:
        if self.leave(holder):
            holder.hang_up()
