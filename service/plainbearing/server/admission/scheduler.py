"""Shares the processor so that no question holds up a shorter one.

There are three queues: for short, medium and long work. All work starts as short. When it has used
its queue's time, it goes on in the next if that has a free slot. If not, it is abandoned, waits in
that queue and starts again. So waiting work holds no memory, and only one long question is in
memory at a time.
"""

import threading
from collections import deque
from collections.abc import Callable
from time import monotonic, sleep, thread_time
from typing import TypeVar

from plainbearing.domain.cancellation import checkpoint_hook
from plainbearing.domain.errors import PlainbearingError, Problem, TooLargeError
from plainbearing.server.admission.capacity import Capacity

MAX_SECONDS = 20
MAX_STEPS = 100_000
# Each queue's slots, and its seconds of processor time. More slots would only compete for the GIL.
_QUEUES = ((2, 0.04), (1, 0.3), (1, MAX_SECONDS))
# An ordinary call now and then pays for compiling rules, which is kept, so its next try is quick.
_SHORT_TRIES = 3
_CHECK_EVERY_S = 0.01
_CHECK_WHILE_WAITING_S = 0.2
_STUCK_AFTER_S = 60

Answer = TypeVar("Answer")
CallerCheck = Callable[[], None]  # raises PlainbearingError once the answer is no longer wanted


class _Interrupted(BaseException):
    """Abandons work. It is not an Exception, so that the work's own handlers let it pass."""


class _Queue:
    """A few slots, which are given out in the order that they are asked for."""

    def __init__(self, slots: int, seconds: float) -> None:
        self.seconds = seconds
        self._free = slots
        self._waiting: deque[threading.Event] = deque()
        self._lock = threading.Lock()

    def try_acquire(self) -> bool:
        with self._lock:
            if not self._free:
                return False
            self._free -= 1
            return True

    def acquire(self, check_caller: CallerCheck) -> None:
        """Wait for a slot. Raises PlainbearingError if the caller goes meanwhile."""
        with self._lock:
            if self._free:
                self._free -= 1
                return
            may_start = threading.Event()
            self._waiting.append(may_start)
        try:
            while not may_start.wait(_CHECK_WHILE_WAITING_S):
                check_caller()
        except PlainbearingError:
            with self._lock:
                if not may_start.is_set():
                    self._waiting.remove(may_start)
                    raise
            self.release()
            raise

    def release(self) -> None:
        with self._lock:
            if self._waiting:
                self._waiting.popleft().set()
            else:
                self._free += 1


class _Attempt:
    """One try at a piece of work."""

    def __init__(
        self, queues: list[_Queue], level: int, unsent: Capacity, check_caller: CallerCheck
    ) -> None:
        self._queues, self.level, self._unsent, self._check_caller = (
            queues,
            level,
            unsent,
            check_caller,
        )
        self._steps, self._cpu_at_start = 0, 0.0
        self.next_check = monotonic() + _CHECK_EVERY_S

    def spend(self, steps: int) -> None:
        """Count steps of the answer, and check the limits. The work calls this as it goes."""
        self._steps += steps
        if self._steps > MAX_STEPS:
            fix = "lower limit or detail, or give fewer load cases or chemicals"
            raise _too_large(f"the answer takes over {MAX_STEPS:,} steps", fix)
        if monotonic() < self.next_check:
            return
        try:
            self._check_caller()
        except PlainbearingError as error:
            raise _Interrupted from error
        self._cpu_at_start = self._cpu_at_start or thread_time()
        if thread_time() - self._cpu_at_start > self._queues[self.level].seconds:
            self._move_to_next_queue()
        self.next_check = monotonic() + _CHECK_EVERY_S

    def _move_to_next_queue(self) -> None:
        if self.level + 1 == len(self._queues):
            raise _too_large(f"the work takes over {MAX_SECONDS} s", "ask for less at a time")
        if not (self._unsent.free_up() and self._queues[self.level + 1].try_acquire()):
            raise _Interrupted
        self._queues[self.level].release()
        self.level += 1


class Scheduler:
    def __init__(self, unsent: Capacity) -> None:
        """Long work has large answers, so it waits while `unsent` is full of unread ones."""
        self._unsent = unsent
        self._queues = [_Queue(slots, seconds) for slots, seconds in _QUEUES]
        self._running: set[_Attempt] = set()

    @property
    def is_stuck(self) -> bool:
        """Whether some work has run for a minute without checking its limits."""
        return any(
            monotonic() - attempt.next_check > _STUCK_AFTER_S for attempt in list(self._running)
        )

    def run(self, work: Callable[[], Answer], check_caller: CallerCheck) -> Answer:
        """Run `work` on this thread and return its result. It may be started more than once.

        Raises TooLargeError past the limits on steps and time, or what `check_caller` raises.
        """
        level = tries = 0
        while True:
            self._queues[level].acquire(check_caller)
            attempt = _Attempt(self._queues, level, self._unsent, check_caller)
            token = checkpoint_hook.set(attempt.spend)
            try:
                check_caller()
                while level > 0 and not self._unsent.free_up():
                    sleep(_CHECK_WHILE_WAITING_S)
                    check_caller()
                self._running.add(attempt)
                return work()
            except _Interrupted as interrupted:
                if interrupted.__cause__:
                    raise interrupted.__cause__ from None
                tries += 1
                level = 0 if attempt.level == 0 and tries < _SHORT_TRIES else attempt.level + 1
            finally:
                self._running.discard(attempt)
                checkpoint_hook.reset(token)
                self._queues[attempt.level].release()


def _too_large(what: str, fix: str) -> TooLargeError:
    return TooLargeError([Problem("", f"{what}, which is the limit; {fix}")])
