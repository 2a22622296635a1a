"""Shares the processor so that no question holds up a shorter one.

Work starts in the quick lane. If it outstays a lane it moves on to the next or, where that is
taken, is dropped and begun again when its turn comes there. So work that waits holds no memory,
and only one long question is in memory at a time.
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
# Seats, and seconds of processor time. More seats would only fight over the interpreter.
_LANES = ((2, 0.04), (1, 0.3), (1, MAX_SECONDS))
# An ordinary call now and then pays for compiling rules, which is kept, so its next try is quick.
_QUICK_TRIES = 3
_LOOK_EVERY_S = 0.01
_LOOK_WHILE_WAITING_S = 0.2
_STUCK_AFTER_S = 60

Answer = TypeVar("Answer")
CallerCheck = Callable[[], None]  # raises PlainbearingError once the answer is no longer wanted


class _Interrupted(BaseException):
    """No Exception, so that no handler in the work takes it for a failure of its own."""


class _Lane:
    """First come, first served."""

    def __init__(self, slots: int, seconds: float) -> None:
        self.seconds = seconds
        self._free = slots
        self._queue: deque[threading.Event] = deque()
        self._lock = threading.Lock()

    def take_if_free(self) -> bool:
        with self._lock:
            is_free = self._free > 0
            self._free -= is_free
            return is_free

    def take(self, check_caller: CallerCheck) -> None:
        with self._lock:
            if self._free:
                self._free -= 1
                return
            self._queue.append(called := threading.Event())
        try:
            while not called.wait(_LOOK_WHILE_WAITING_S):
                check_caller()
        except PlainbearingError:
            with self._lock:
                if not called.is_set():
                    self._queue.remove(called)
                    raise
            self.leave()
            raise

    def leave(self) -> None:
        with self._lock:
            if self._queue:
                self._queue.popleft().set()
            else:
                self._free += 1


class _Attempt:
    """One try at a piece of work."""

    def __init__(
        self, lanes: list[_Lane], rank: int, unsent: Capacity, check_caller: CallerCheck
    ) -> None:
        self._lanes, self.rank, self._unsent, self._check_caller = lanes, rank, unsent, check_caller
        self._steps, self._first_look = 0, 0.0
        self.next_look = monotonic() + _LOOK_EVERY_S

    def spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MAX_STEPS:
            fix = "lower limit or detail, or give fewer load cases or chemicals"
            raise _too_large(f"the answer takes over {MAX_STEPS:,} steps", fix)
        if monotonic() < self.next_look:
            return
        try:
            self._check_caller()
        except PlainbearingError as error:
            raise _Interrupted from error
        self._first_look = self._first_look or thread_time()
        if thread_time() - self._first_look > self._lanes[self.rank].seconds:
            self._move_on()
        self.next_look = monotonic() + _LOOK_EVERY_S

    def _move_on(self) -> None:
        if self.rank + 1 == len(self._lanes):
            raise _too_large(f"the work takes over {MAX_SECONDS} s", "ask for less at a time")
        if not (self._unsent.free_up() and self._lanes[self.rank + 1].take_if_free()):
            raise _Interrupted
        self._lanes[self.rank].leave()
        self.rank += 1


class Scheduler:
    def __init__(self, unsent: Capacity) -> None:
        """Long work, whose answers are the large ones, waits while `unsent` is full of them."""
        self._unsent = unsent
        self._lanes = [_Lane(*each) for each in _LANES]
        self._running: set[_Attempt] = set()

    @property
    def is_stuck(self) -> bool:
        return any(
            monotonic() - running.next_look > _STUCK_AFTER_S for running in list(self._running)
        )

    def run(self, work: Callable[[], Answer], check_caller: CallerCheck) -> Answer:
        """`work` may be begun more than once."""
        rank = tries = 0
        while True:
            self._lanes[rank].take(check_caller)
            running = _Attempt(self._lanes, rank, self._unsent, check_caller)
            token = checkpoint_hook.set(running.spend)
            try:
                check_caller()
                while rank and not self._unsent.free_up():
                    sleep(_LOOK_WHILE_WAITING_S)
                    check_caller()
                self._running.add(running)
                return work()
            except _Interrupted as interrupted:
                if interrupted.__cause__:
                    raise interrupted.__cause__ from None
                tries += 1
                rank = 0 if running.rank == 0 and tries < _QUICK_TRIES else running.rank + 1
            finally:
                self._running.discard(running)
                checkpoint_hook.reset(token)
                self._lanes[running.rank].leave()


def _too_large(what: str, fix: str) -> TooLargeError:
    return TooLargeError([Problem("", f"{what}, which is the limit; {fix}")])
