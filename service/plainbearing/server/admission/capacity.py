"""A cap on what clients may hold at once, in which the silent make way for those who ask."""

import threading
from time import monotonic
from typing import Protocol


class Guest(Protocol):
    silent_since: float | None  # None while it is we who keep the client waiting

    def hang_up(self) -> None: ...


class Room:
    def __init__(self, what: str, capacity: int, grace_s: float) -> None:
        """In a full room, a guest that has been silent for `grace_s` loses its place."""
        self.what, self.capacity, self._grace_s = what, capacity, grace_s
        self.taken = 0
        self._sizes: dict[Guest, int] = {}
        self._lock = threading.Lock()

    def admit(self, guest: Guest, size: int = 1) -> bool:
        while True:
            with self._lock:
                if self.taken < self.capacity:
                    self._add(guest, size)
                    return True
            if not self.make_room():
                return False

    def squeeze_in(self, guest: Guest, size: int) -> None:
        """For what exists already, and cannot be refused."""
        with self._lock:
            self._add(guest, size)

    def leave(self, guest: Guest) -> bool:
        with self._lock:
            size = self._sizes.pop(guest, 0)
            self.taken -= size
            return size > 0

    def make_room(self) -> bool:
        while self.taken >= self.capacity:
            if not (silent := self._silent_for(self._grace_s)):
                return self.taken < self.capacity
            self._turn_out(min(silent, key=silent.__getitem__))
        return True

    def sweep(self, idle_s: float) -> None:
        for guest in self._silent_for(idle_s):
            self._turn_out(guest)

    def _add(self, guest: Guest, size: int) -> None:
        self._sizes[guest] = self._sizes.get(guest, 0) + size
        self.taken += size

    def _silent_for(self, seconds: float) -> dict[Guest, float]:
        latest = monotonic() - seconds
        with self._lock:
            return {
                guest: since
                for guest in self._sizes
                if (since := guest.silent_since) is not None and since <= latest
            }

    def _turn_out(self, guest: Guest) -> None:
        if self.leave(guest):
            guest.hang_up()
