"""What every call passes through on either port: the token, the limits, log and metrics."""

import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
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
        self._computing = threading.Semaphore(_COMPUTING_AT_ONCE)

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
        with (
            self._recorded(rpc, transport, headers) as record,
            self.admitted("calls", headers),
            self._computing,
        ):
            answer = work(self.service)
            self._note_decision(answer, record)
            return answer

    def stream(
        self, transport: str, headers: Headers, rows: Iterator[Callable[[Service], Any]]
    ) -> Iterator[Any]:
        """Takes a row only once the last answer is on its way, which is the back-pressure."""
        with (
            self._recorded("Screen", transport, headers) as record,
            self.admitted("streams", headers),
        ):
            record |= {"rows": 0, "bad_rows": 0}
            for work in rows:
                with self._computing:
                    answer = work(self.service)
                record["rows"] += 1
                record["bad_rows"] += answer.HasField("error")
                self._note_decision(answer, {})
                yield answer

    @contextmanager
    def admitted(self, kind: str, headers: Headers) -> Iterator[None]:
        self.authorize(headers)
        with self._counting:
            if self._in_flight[kind] >= self._limits[kind]:
                raise RefusalError(
                    "RESOURCE_EXHAUSTED",
                    f"{self._limits[kind]} {kind} are in flight, which is the limit; "
                    "try again shortly",
                )
            self._in_flight[kind] += 1
        try:
            yield
        finally:
            with self._counting:
                self._in_flight[kind] -= 1

    @contextmanager
    def _recorded(self, rpc: str, transport: str, headers: Headers) -> Iterator[dict[str, Any]]:
        record: dict[str, Any] = {
            key: headers[name][:_LONGEST_TRACE]
            for name, key in _TRACE_HEADERS.items()
            if name in headers
        }
        started, code = time.perf_counter(), "CANCELLED"
        try:
            yield record
            code = "OK"
        except PlainbearingError as error:
            refusal = refusal_of(error)
            code = refusal.code
            raise refusal from None
        except Exception as error:
            code = "INTERNAL"
            log.exception("fault", rpc=rpc, **record)
            raise RefusalError(
                code, "plainbearing failed on this request; its log has the details"
            ) from error
        finally:
            seconds = time.perf_counter() - started
            self._metrics.calls.labels(rpc, transport, code).inc()
            self._metrics.seconds.labels(rpc).observe(seconds)
            log.info(
                "call",
                rpc=rpc,
                transport=transport,
                code=code,
                ms=round(seconds * 1000, 2),
                **record,
            )

    def _note_decision(self, answer: Any, record: dict[str, Any]) -> None:
        if getattr(answer, "decision_id", ""):
            verdict, _ = outcome_of(answer)
            self._metrics.verdicts.labels(verdict).inc()
            record |= {
                "decision_id": answer.decision_id,
                "verdict": verdict,
                "digest": answer.rulebook_digest,
            }
            if request_id := getattr(answer, "id", ""):
                record["id"] = request_id
