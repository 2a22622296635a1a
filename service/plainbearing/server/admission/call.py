"""One call: its token, its share of the limits, its work and its line in the log."""

from collections.abc import Callable, Sequence
from copy import copy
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
    """One call or stream, as a context manager that turns any error into RefusalError."""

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
        self._is_health_check, self._is_stream = kind == "check", kind == "stream"
        self._tokens: Tokens | None = None  # those that it was last checked against
        self._customer = ""  # to whom its token is bound
        self._is_large = self._was_hung_up = False
        self._pinned: Service | None = None
        self.idle_since: float | None = None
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
        self._capacity.release(self)
        if self._is_large:
            self._gate.large_requests.release(self)
        if error is None:
            self._report("OK")
        elif isinstance(error, Exception):
            refusal = self.refusal_of(error)
            self._report(refusal.code)
            raise refusal from None
        else:
            self._report("CANCELLED")

    def check_caller(self) -> None:
        """Raise RefusalError if the caller has gone, or its token is not valid."""
        code = "UNAVAILABLE" if self._was_hung_up else self._ending()
        if code:
            raise ended(code)
        tokens = self._gate.tokens
        if tokens is not self._tokens and not self._is_health_check:
            name, customer = self._gate.authorize(self._headers)
            if self._tokens is not None and customer != self._customer:
                # Work that is under way was for the customer that the token had before.
                raise RefusalError(
                    "UNAUTHENTICATED", "the token's customer has changed; call again"
                )
            self._customer = customer
            if name:
                self.record["caller"] = name
            self._tokens = tokens

    def wait_on_caller(self) -> None:
        """Count the caller as idle from now until the next work starts."""
        self.idle_since = monotonic()

    def hold(self, request_bytes: int) -> None:
        """Count a large request against the limit on memory. Raises BusyError if that is full."""
        if request_bytes > SMALL_BYTES:
            self._is_large = True
            self._gate.large_requests.release(self)  # a stream holds one row at a time
            if not self._gate.large_requests.admit(self, request_bytes):
                raise _busy(self._gate.large_requests)

    def pin_rulebook(self) -> None:
        """Answer the rest of this call by the rulebook now in force, whatever is reloaded."""
        self._pinned = copy(self._gate.service)

    def hang_up(self) -> None:
        """End the call from our side, because its client has been idle."""
        self._was_hung_up = True
        self._hang_up()

    def run(self, work: Callable[[Service], Answer]) -> Answer:
        """Run `work` when the scheduler allows, log its decisions and return its result.

        It may be abandoned and started again, so it must have no side effect.
        """
        self.idle_since = None
        with collecting_decisions() as decided:

            def attempt() -> Answer:
                decided.clear()
                return work((self._pinned or self._gate.service).bound_to(self._customer))

            answer = self._gate.scheduler.run(attempt, self.check_caller)
        self.check_caller()
        for decision in decided:
            self._record_decision(*decision)
        return answer

    def count_row(self, is_bad: bool) -> None:
        self.record["rows"] += 1
        if is_bad:
            self.record["bad_rows"] += 1

    def refusal_of(self, error: Exception) -> RefusalError:
        """Return what the caller is told of an error. A fault of ours goes only to the log."""
        if isinstance(error, PlainbearingError):
            return refusal_of(error)
        log.exception("fault", **self.record)
        return RefusalError(
            "INTERNAL", "plainbearing failed on this request; its log has the details"
        )

    def _record_decision(self, rpc: str, request: Any, response: Any, bill: Sequence[Any]) -> None:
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
                gate.decisions.record(rpc, request, response, bill, **asker)
            except OSError as error:
                gate.metrics.count("log_lines_lost", "decisions")
                log.error("decision not logged", decision_id=response.decision_id, error=str(error))

    def _report(self, code: str) -> None:
        record, seconds = self.record, perf_counter() - self._started
        if record["rpc"]:
            self._gate.metrics.count_call(record["rpc"], record["transport"], code, seconds)
            record["code"], record["ms"] = code, round(seconds * 1e5) / 100
            log.info("call", **record)
            if self._gate.tracing:
                self._gate.tracing.record(record, self._headers, seconds)


def ended(code: str) -> RefusalError:
    """Return the refusal for a call that was cut short with this status."""
    return RefusalError(code, _ENDINGS[code])


def _busy(capacity: Capacity) -> BusyError:
    return BusyError(
        "RESOURCE_EXHAUSTED",
        f"{capacity.limit:,} {capacity.what} are in flight, which is the limit; try again shortly",
    )
