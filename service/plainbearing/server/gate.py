"""What every call passes through on either port: the token, the limits, log and metrics."""

import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from queue import SimpleQueue
from typing import Any, TypeVar

from plainbearing.api.decisions import outcome_of
from plainbearing.api.refusal import RefusalError, refusal_of
from plainbearing.api.service import Service
from plainbearing.domain.errors import PlainbearingError
from plainbearing.server.logs import log
from plainbearing.server.metrics import Metrics
from plainbearing.server.tokens import Tokens

# More threads computing at once would only fight over the interpreter, and starve health checks.
_COMPUTING_AT_ONCE = 2
_TRACE_HEADERS = {"x-request-id": "request_id", "traceparent": "traceparent"}
_LONGEST_TRACE = 200

Headers = Mapping[str, Any]
Answer = TypeVar("Answer")


class Gate:
    def __init__(
        self, service: Service, tokens: Tokens, metrics: Metrics, max_calls: int, max_streams: int
    ) -> None:
        self.service = service
        self.tokens = tokens
        self.is_serving = True
        self.max_threads = max_calls + max_streams
        self._metrics = metrics
        self._limits = {"calls": max_calls, "streams": max_streams}
        self._in_flight = dict.fromkeys(self._limits, 0)
        self._counting = threading.Lock()
        self._turns: SimpleQueue[None] = SimpleQueue()  # a semaphore, but written in C
        for _ in range(_COMPUTING_AT_ONCE):
            self._turns.put(None)

    @property
    def is_idle(self) -> bool:
        return not any(self._in_flight.values())

    def exposition(self) -> bytes:
        return self._metrics.exposition()

    def authorize(self, headers: Headers) -> None:
        if not self.tokens.admits(headers.get("authorization")):
            raise RefusalError(
                "UNAUTHENTICATED", "send a valid token, as `authorization: Bearer TOKEN`"
            )

    def call(
        self, rpc: str, transport: str, headers: Headers, work: Callable[[Service], Answer]
    ) -> Answer:
        """Raises RefusalError, and nothing else."""
        # Written out, since each context manager would cost every call some microseconds.
        record, started, code = _record_of(headers), time.perf_counter(), "CANCELLED"
        try:
            self._enter("calls", headers)
            try:
                answer = self._compute(work)
            finally:
                self._leave("calls")
            self._note_decision(answer, record)
            code = "OK"
            return answer
        except Exception as error:
            refusal = _refusal(error, rpc, record)
            code = refusal.code
            raise refusal from None
        finally:
            self._report(rpc, transport, code, started, record)

    def stream(
        self, transport: str, headers: Headers, rows: Iterator[Callable[[Service], Any]]
    ) -> Iterator[Any]:
        """Takes a row only once the last answer is on its way, which is the back-pressure."""
        record, started, code = _record_of(headers), time.perf_counter(), "CANCELLED"
        try:
            with self.admitted("streams", headers):
                record |= {"rows": 0, "bad_rows": 0}
                for work in rows:
                    answer = self._compute(work)
                    record["rows"] += 1
                    record["bad_rows"] += answer.HasField("error")
                    self._note_decision(answer, {})
                    yield answer
            code = "OK"
        except Exception as error:
            refusal = _refusal(error, "Screen", record)
            code = refusal.code
            raise refusal from None
        finally:
            self._report("Screen", transport, code, started, record)

    @contextmanager
    def admitted(self, kind: str, headers: Headers) -> Iterator[None]:
        self._enter(kind, headers)
        try:
            yield
        finally:
            self._leave(kind)

    def _enter(self, kind: str, headers: Headers) -> None:
        self.authorize(headers)
        with self._counting:
            if self._in_flight[kind] >= self._limits[kind]:
                raise RefusalError(
                    "RESOURCE_EXHAUSTED",
                    f"{self._limits[kind]} {kind} are in flight, which is the limit; "
                    "try again shortly",
                )
            self._in_flight[kind] += 1

    def _leave(self, kind: str) -> None:
        with self._counting:
            self._in_flight[kind] -= 1

    def _compute(self, work: Callable[[Service], Answer]) -> Answer:
        self._turns.get()
        try:
            return work(self.service)
        finally:
            self._turns.put(None)

    def _report(
        self, rpc: str, transport: str, code: str, started: float, record: dict[str, Any]
    ) -> None:
        seconds = time.perf_counter() - started
        self._metrics.count_call(rpc, transport, code, seconds)
        line = {"rpc": rpc, "transport": transport, "code": code, "ms": round(seconds * 1e5) / 100}
        log.write("info", "call", line | record)

    def _note_decision(self, answer: Any, record: dict[str, Any]) -> None:
        if getattr(answer, "decision_id", ""):
            verdict, _ = outcome_of(answer)
            self._metrics.count("verdicts", verdict)
            record |= {
                "decision_id": answer.decision_id,
                "verdict": verdict,
                "digest": answer.rulebook_digest,
            }
            if request_id := getattr(answer, "id", ""):
                record["id"] = request_id


def _record_of(headers: Headers) -> dict[str, Any]:
    return {
        key: headers[name][:_LONGEST_TRACE]
        for name, key in _TRACE_HEADERS.items()
        if name in headers
    }


def _refusal(error: Exception, rpc: str, record: dict[str, Any]) -> RefusalError:
    if isinstance(error, PlainbearingError):
        return refusal_of(error)
    log.exception("fault", rpc=rpc, **record)
    return RefusalError("INTERNAL", "plainbearing failed on this request; its log has the details")
