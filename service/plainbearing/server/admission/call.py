"""One call on its way through the gate."""

from collections.abc import Callable
from time import monotonic, perf_counter
from typing import Any, Self, TypeVar

from plainbearing.api.decisions import outcome_of
from plainbearing.api.refusal import BusyError, RefusalError, refusal_of
from plainbearing.api.service import Service
from plainbearing.domain.errors import PlainbearingError
from plainbearing.server.admission.capacity import Capacity
from plainbearing.server.admission.decided import collecting_decisions
from plainbearing.server.admission.gate import Gate, Headers
from plainbearing.server.auth import Tokens
from plainbearing.server.logging import log

SMALL_BYTES = 128 << 10  # a message below this is bounded well enough by the count of calls
_TRACE_HEADERS = (("x-request-id", "request_id"), ("traceparent", "traceparent"))
_LONGEST_TRACE = 200
_ENDINGS = {
    "CANCELLED": "the caller has gone",
    "DEADLINE_EXCEEDED": "the deadline has passed",
    "UNAVAILABLE": "the caller was silent for too long; call again",
}

Answer = TypeVar("Answer")


class Call:
    """One call or stream, as a context manager out of which only RefusalError comes."""

    def __init__(
        self,
        gate: Gate,
        kind: str,
        rpc: str,
        transport: str,
        headers: Headers,
        ending: Callable[[], str],
        hang_up: Callable[[], object],
    ) -> None:
        """Describe the call. It is admitted when the block is entered.

        Args:
            kind: "call", "stream" or "check"; each has a limit of its own.
            rpc: its name in the log and the metrics. With "", it is neither logged nor counted.
            ending: returns the status with which the caller has gone, or "" while it is there.
            hang_up: ends the call from our side.
        """
        self._gate, self._capacity, self._headers = gate, gate.capacities[kind], headers
        self._ending, self._hang_up = ending, hang_up
        self._is_open_to_all, self._is_stream = kind == "check", kind == "stream"
        self._tokens: Tokens | None = None  # those that it was last checked against
        self._is_large = self._was_hung_up = False
        self.silent_since: float | None = None
        self.record: dict[str, Any] = {"rpc": rpc, "transport": transport}
        for header, key in _TRACE_HEADERS:
            if header in headers:
                self.record[key] = headers[header][:_LONGEST_TRACE]

    def __enter__(self) -> Self:
        self._started = perf_counter()
        try:
            self.check_caller()
            if not self._capacity.admit(self):
                raise _busy(self._capacity)
        except RefusalError as refusal:
            self._report(refusal.code)
            raise
        return self

    def __exit__(self, _type: object, error: BaseException | None, _trace: object) -> None:
        self._capacity.leave(self)
        if self._is_large:
            self._gate.large_requests.leave(self)
        if error is None:
            self._report("OK")
        elif isinstance(error, Exception):
            refusal = self.refusal_of(error)
            self._report(refusal.code)
            raise refusal from None
        else:
            self._report("CANCELLED")

    def check_caller(self) -> None:
        """Raises if the caller has gone, or its token has."""
        if code := "UNAVAILABLE" if self._was_hung_up else self._ending():
            raise ended(code)
        if (tokens := self._gate.tokens) is not self._tokens and not self._is_open_to_all:
            if name := self._gate.authorize(self._headers):
                self.record["caller"] = name
            self._tokens = tokens

    def wait_on_caller(self) -> None:
        """From here until the next work, time runs against the caller."""
        self.silent_since = monotonic()

    def hold(self, request_bytes: int) -> None:
        if request_bytes > SMALL_BYTES:
            self._is_large = True
            self._gate.large_requests.leave(self)  # a stream holds one row at a time
            if not self._gate.large_requests.admit(self, request_bytes):
                raise _busy(self._gate.large_requests)

    def hang_up(self) -> None:
        self._was_hung_up = True
        self._hang_up()

    def run(self, work: Callable[[Service], Answer]) -> Answer:
        """`work` may be dropped and begun again, so it must have no side effect."""
        self.silent_since = None
        with collecting_decisions() as decided:

            def attempt() -> Answer:
                decided.clear()
                return work(self._gate.service)

            answer = self._gate.scheduler.run(attempt, self.check_caller)
        self.check_caller()
        for decision in decided:
            self._note(*decision)
        return answer

    def count_row(self, is_bad: bool) -> None:
        self.record["rows"] += 1
        self.record["bad_rows"] += is_bad

    def refusal_of(self, error: Exception) -> RefusalError:
        if isinstance(error, PlainbearingError):
            return refusal_of(error)
        log.exception("fault", **self.record)
        return RefusalError(
            "INTERNAL", "plainbearing failed on this request; its log has the details"
        )

    def _note(self, rpc: str, request: Any, response: Any) -> None:
        gate, record = self._gate, self.record
        verdict, _ = outcome_of(response)
        gate.metrics.count("verdicts", verdict)
        if not self._is_stream:
            record["decision_id"], record["verdict"] = response.decision_id, verdict
            record["digest"] = response.rulebook_digest
            if own_id := getattr(response, "id", ""):
                record["id"] = own_id
        if gate.decisions:
            asker = {key: record[key] for key in ("caller", "request_id") if key in record}
            try:
                gate.decisions.record(rpc, request, response, **asker)
            except OSError as error:
                gate.metrics.count("log_lines_lost", "decisions")
                log.error("decision not logged", decision_id=response.decision_id, error=str(error))

    def _report(self, code: str) -> None:
        record, seconds = self.record, perf_counter() - self._started
        if record["rpc"]:
            self._gate.metrics.count_call(record["rpc"], record["transport"], code, seconds)
            record["code"], record["ms"] = code, round(seconds * 1e5) / 100
            log.info("call", **record)


def ended(code: str) -> RefusalError:
    return RefusalError(code, _ENDINGS[code])


def _busy(capacity: Capacity) -> BusyError:
    return BusyError(
        "RESOURCE_EXHAUSTED",
        f"{capacity.limit:,} {capacity.what} are in flight, which is the limit; try again shortly",
    )
