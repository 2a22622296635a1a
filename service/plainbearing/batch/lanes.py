"""Answers a batch in chunks of rows: in this thread, in worker processes, or on servers."""

import itertools
import math
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

from plainbearing.api.refusal import RefusalError
from plainbearing.api.remote import CUT_OFF, Credentials, Remote
from plainbearing.api.service import Caller, Service
from plainbearing.batch.orphans import exit_with_parent
from plainbearing.v1.service_pb2 import ScreenRequest, ScreenResponse

Chunk = list[Any]
# Answers each row of a chunk in turn. Rows and answers must pickle, to reach another process.
Job = Callable[[Caller, Chunk], Iterable[Any]]

Row = TypeVar("Row")

ROWS_IN_A_CHUNK = 64
_CHUNKS_AHEAD = 3  # for each lane: enough to keep it busy, and all that is ever in memory
_WORTH_ANOTHER_TRY = ("UNAVAILABLE", "RESOURCE_EXHAUSTED", "DEADLINE_EXCEEDED", *CUT_OFF)
_PAUSES_S = (0, 0.1, 0.2, 0.5, 1, 2, 3, 3)  # between tries that get no answer at all
_STREAMS_PER_SERVER = 4

_work: tuple[Job, Service]  # of this worker process


class Lanes(NamedTuple):
    """A way to submit chunks, and how many can be worked on at once."""

    submit: Callable[[Chunk], Future[Chunk]]
    width: int


class AnyReplica:
    """Asks the replicas in turn until one answers."""

    def __init__(self, addresses: Sequence[str], credentials: Credentials) -> None:
        self._remotes = deque(Remote(address, credentials) for address in addresses)

    def call(self, rpc: str, request: Any) -> Any:
        """Return the first answer to a request, or raise the last refusal."""
        pauses = iter(pause for pause in _PAUSES_S[:3] for _ in self._remotes)
        while True:
            try:
                return self._remotes[0].call(rpc, request)
            except RefusalError as refusal:
                pause = next(pauses, None)
                if refusal.code not in _WORTH_ANOTHER_TRY or pause is None:
                    raise
            self._remotes.rotate()
            time.sleep(pause)


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def screen_rows(caller: Caller, chunk: Chunk) -> Iterator[bytes]:
    """Answer serialized ScreenRequests. Bytes are the cheapest way to reach another process."""
    requests = [ScreenRequest.FromString(row) for row in chunk]
    if isinstance(caller, Remote):
        return map(ScreenResponse.SerializeToString, caller.screen(requests))
    return (caller.call("Screen", request).SerializeToString() for request in requests)


def in_order(asked: Iterable[tuple[Row, object]], lanes: Lanes) -> Iterator[tuple[Row, Any]]:
    """Yield each row with its answer, in input order. A row with no question gets None."""
    remaining = iter(asked)
    pending: deque[tuple[list[tuple[Row, object]], Future[Chunk]]] = deque()
    while (chunk := list(itertools.islice(remaining, ROWS_IN_A_CHUNK))) or pending:
        if chunk:
            questions = [question for _, question in chunk if question is not None]
            pending.append((chunk, lanes.submit(questions)))
        if not chunk or len(pending) >= _CHUNKS_AHEAD * lanes.width:
            rows, future = pending.popleft()
            answers = iter(future.result())
            for row, question in rows:
                yield row, None if question is None else next(answers)


def own_lane(caller: Caller, job: Job = screen_rows) -> Lanes:
    """Return one lane that runs the job in this thread."""
    return Lanes(lambda chunk: _finished(list(job(caller, chunk))), 1)


@contextmanager
def local_lanes(service: Service, workers: int, job: Job = screen_rows) -> Iterator[Lanes]:
    """Run the job in `workers` processes, or in this thread if there is only one."""
    if workers == 1:
        yield own_lane(service, job)
        return
    # Python 3.14 no longer forks by default, and each worker would compile the rules again.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    pool = ProcessPoolExecutor(workers, context, _start_worker, (job, service))
    try:
        yield Lanes(lambda chunk: pool.submit(_answer_in_worker, chunk), workers)
    except BrokenProcessPool as error:
        raise RefusalError(
            "UNAVAILABLE", "a worker process died, so nothing was written"
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def remote_lanes(
    addresses: Sequence[str], credentials: Credentials, streams: int | None, job: Job = screen_rows
) -> Iterator[Lanes]:
    """Run the job against servers, with `streams` chunks in flight across all of them."""
    width = max(streams or _STREAMS_PER_SERVER * len(addresses), 1)
    remotes = [
        Remote(address, credentials)
        for _ in range(math.ceil(width / len(addresses)))
        for address in addresses
    ]
    turns, stopping = itertools.count(), threading.Event()
    with ThreadPoolExecutor(width) as pool:
        try:
            yield Lanes(
                lambda chunk: pool.submit(
                    _answer_remotely, job, remotes, next(turns), chunk, stopping
                ),
                width,
            )
        finally:
            stopping.set()
            for remote in remotes:
                remote.close()


def _finished(answers: Chunk) -> Future[Chunk]:
    future: Future[Chunk] = Future()
    future.set_result(answers)
    return future


def _start_worker(job: Job, service: Service) -> None:
    global _work
    _work = job, service
    for interrupt in (signal.SIGINT, signal.SIGHUP):  # the parent decides what these mean
        signal.signal(interrupt, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    exit_with_parent()


def _answer_in_worker(chunk: Chunk) -> Chunk:
    job, service = _work
    return list(job(service, chunk))


def _answer_remotely(
    job: Job, remotes: Sequence[Remote], turn: int, chunk: Chunk, stopping: threading.Event
) -> Chunk:
    """Answer a chunk on a server. If the connection is lost, send the rest to the next one."""
    answers: list[Any] = []
    failures = 0
    while len(answers) < len(chunk) and not stopping.wait(
        _PAUSES_S[failures // len(remotes)] / len(remotes)
    ):
        answered = len(answers)
        try:
            for answer in job(remotes[turn % len(remotes)], chunk[answered:]):
                answers.append(answer)
            refusal = RefusalError("UNAVAILABLE", "the server ended a stream early")
        except RefusalError as error:
            refusal = error
        failures = 0 if len(answers) > answered else failures + 1
        if refusal.code not in _WORTH_ANOTHER_TRY or failures == len(_PAUSES_S) * len(remotes):
            raise refusal
        turn += 1
    return answers
