"""A limit on what clients may hold at once. When it is reached, idle clients are dropped."""

import threading
from time import monotonic
from typing import Protocol


class Holder(Protocol):
    """A call, a connection or an unsent answer."""

    idle_since: float | None  # when we began to wait for the client; None while it waits for us

    def hang_up(self) -> None: ...


class Capacity:
    """Counts calls, connections or bytes against a limit. Any thread may use it."""

    def __init__(self, what: str, limit: int, grace_s: float) -> None:
        """`what` names the things counted. A holder idle for `grace_s` may be dropped if full."""
        self.what, self.limit, self._grace_s = what, limit, grace_s
        self.used = 0
        self._sizes: dict[Holder, int] = {}
        self._lock = threading.Lock()

    def admit(self, holder: Holder, size: int = 1) -> bool:
        """Count a holder in. Return False if the limit is reached and nothing can be dropped."""
        while True:
            with self._lock:
                if self.used < self.limit:
                    self._add(holder, size)
                    return True
            if not self.free_up():
                return False

    def admit_regardless(self, holder: Holder, size: int) -> None:
        """Count what cannot be refused, such as an answer that has been worked out already."""
        with self._lock:
            self._add(holder, size)

    def release(self, holder: Holder) -> bool:
        """Stop counting a holder. Return whether it was counted."""
        with self._lock:
            size = self._sizes.pop(holder, 0)
            self.used -= size
            return size > 0

    def free_up(self) -> bool:
        """Drop holders, longest idle first, to get below the limit. Return whether that worked."""
        while self.used >= self.limit:
            idle = self._idle_for(self._grace_s)
            if not idle:
                return self.used < self.limit
            self._drop(min(idle, key=idle.__getitem__))
        return True

    def drop_idle(self, idle_s: float) -> None:
        """Drop every holder that has been idle for this many seconds."""
        for holder in self._idle_for(idle_s):
            self._drop(holder)

    def _add(self, holder: Holder, size: int) -> None:
        self._sizes[holder] = self._sizes.get(holder, 0) + size
        self.used += size

    def _idle_for(self, seconds: float) -> dict[Holder, float]:
        latest = monotonic() - seconds
        with self._lock:
            return {
                holder: since
                for holder in self._sizes
                if (since := holder.idle_since) is not None and since <= latest
            }

    def _drop(self, holder: Holder) -> None:
        if self.release(holder):
            holder.hang_up()
