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

from plainbearing.domain.cancellation import allowance
from plainbearing.domain.errors import PlainbearingError, Problem, TooLargeError
from plainbearing.server.admission.capacity import Room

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
Look = Callable[[], None]  # raises PlainbearingError once the answer is no longer wanted


class _Interrupted(BaseException):
    """No Exception, so that no handler in the work takes it for a failure of its own."""


class _Lane:
    """First come, first served."""

    def __init__(self, seats: int, seconds: float) -> None:
        self.seconds = seconds
        self._free = seats
        self._queue: deque[threading.Event] = deque()
        self._lock = threading.Lock()

    def take_if_free(self) -> bool:
        with self._lock:
            is_free = self._free > 0
            self._free -= is_free
            return is_free

    def take(self, look: Look) -> None:
        with self._lock:
            if self._free:
                self._free -= 1
                return
            self._queue.append(called := threading.Event())
        try:
            while not called.wait(_LOOK_WHILE_WAITING_S):
                look()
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


class _Turn:
    """One try at a piece of work."""

    __slots__ = ("_first_look", "_lanes", "_look", "_steps", "_unsent", "next_look", "rank")

    def __init__(self, lanes: list[_Lane], rank: int, unsent: Room, look: Look) -> None:
        self._lanes, self.rank, self._unsent, self._look = lanes, rank, unsent, look
        self._steps, self._first_look = 0, 0.0
        self.next_look = monotonic() + _LOOK_EVERY_S

    def spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MAX_STEPS:
            mend = "lower limit or detail, or give fewer load cases or chemicals"
            raise _too_large(f"the answer takes over {MAX_STEPS:,} steps", mend)
        if monotonic() < self.next_look:
            return
        try:
            self._look()
        except PlainbearingError as error:
            raise _Interrupted from error
        self._first_look = self._first_look or thread_time()
        if thread_time() - self._first_look > self._lanes[self.rank].seconds:
            self._move_on()
        self.next_look = monotonic() + _LOOK_EVERY_S

    def _move_on(self) -> None:
        if self.rank + 1 == len(self._lanes):
            raise _too_large(f"the work takes over {MAX_SECONDS} s", "ask for less at a time")
        if not (self._unsent.make_room() and self._lanes[self.rank + 1].take_if_free()):
            raise _Interrupted
        self._lanes[self.rank].leave()
        self.rank += 1


class Turns:
    def __init__(self, unsent: Room) -> None:
        """Long work, whose answers are the large ones, waits while `unsent` is full of them."""
        self._unsent = unsent
        self._lanes = [_Lane(*each) for each in _LANES]
        self._running: set[_Turn] = set()

    @property
    def is_stuck(self) -> bool:
        return any(monotonic() - turn.next_look > _STUCK_AFTER_S for turn in list(self._running))

    def run(self, work: Callable[[], Answer], look: Look) -> Answer:
        """`work` may be begun more than once."""
        rank = tries = 0
        while True:
            self._lanes[rank].take(look)
            turn = _Turn(self._lanes, rank, self._unsent, look)
            token = allowance.set(turn.spend)
            try:
                look()
                while rank and not self._unsent.make_room():
                    sleep(_LOOK_WHILE_WAITING_S)
                    look()
                self._running.add(turn)
                return work()
            except _Interrupted as interrupted:
                if interrupted.__cause__:
                    raise interrupted.__cause__ from None
                tries += 1
                rank = 0 if turn.rank == 0 and tries < _QUICK_TRIES else turn.rank + 1
            finally:
                self._running.discard(turn)
                allowance.reset(token)
                self._lanes[turn.rank].leave()


def _too_large(what: str, mend: str) -> TooLargeError:
    return TooLargeError([Problem("", f"{what}, which is the limit; {mend}")])
