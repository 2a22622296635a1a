"""What the calls on both ports share: the service, the tokens, the limits and the logs."""

from collections.abc import Mapping
from typing import Any

from plainbearing.api.decisions import DecisionLog
from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import Service
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.server.admission.capacity import Capacity
from plainbearing.server.admission.decided import on_decision
from plainbearing.server.admission.scheduler import Scheduler
from plainbearing.server.auth import Tokens
from plainbearing.server.metrics import Metrics
from plainbearing.server.token_file import TokenHolder
from plainbearing.server.tracing import Tracing

_REQUEST_BYTES, _ANSWER_BYTES = 24 << 20, 32 << 20
_MAX_CHECKS = 32
_GRACE_S = 5  # for which a client may be idle before another can take its place

Headers = Mapping[str, Any]


class Gate:
    """One worker's state. Every call is checked against it: see call.py."""

    def __init__(
        self,
        rulebook: Rulebook,
        tokens: Tokens,
        metrics: Metrics,
        max_calls: int,
        max_streams: int,
        decisions: DecisionLog | None = None,
    ) -> None:
        self.service = Service(rulebook, on_decision)
        self.tokens, self.metrics, self.decisions = tokens, metrics, decisions
        self.is_serving = True
        self.tracing: Tracing | None = None  # each worker starts its own
        self.max_threads = max_calls + max_streams
        self.capacities = {
            "call": Capacity("calls", max_calls, _GRACE_S),
            "stream": Capacity("streams", max_streams, _GRACE_S),
            "check": Capacity("health checks", _MAX_CHECKS, 1),
        }
        self.large_requests = Capacity("bytes of large requests", _REQUEST_BYTES, _GRACE_S)
        self.unsent = Capacity("bytes of answers", _ANSWER_BYTES, _GRACE_S)
        self.scheduler = Scheduler(self.unsent)

    @property
    def is_idle(self) -> bool:
        return not any(capacity.used for capacity in (*self.capacities.values(), self.unsent))

    def exposition(self) -> bytes:
        return self.metrics.exposition()

    def authorize(self, headers: Headers) -> TokenHolder:
        """Return who holds the caller's token. Raises RefusalError."""
        if (holder := self.tokens.holder_of(headers.get("authorization"))) is None:
            raise RefusalError(
                "UNAUTHENTICATED", "send a valid token, as `authorization: Bearer TOKEN`"
            )
        return holder

    def report_rulebook(self) -> None:
        """Show in the metrics which rulebook this worker serves."""
        self.metrics.set_digest(self.service.rulebook.digest)

    def drop_idle(self, idle_s: float) -> None:
        """End each call whose client has kept it waiting for this many seconds."""
        for capacity in (*self.capacities.values(), self.unsent):
            capacity.drop_idle(idle_s)
