"""Prometheus metrics, summed over the supervisor and its workers."""

import threading
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate

from prometheus_client import generate_latest
from prometheus_client.metrics_core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)

from plainbearing.server.counters import Key, SharedCounters

_BUCKETS_S = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 5.0)
_BOUNDS = (*map(str, _BUCKETS_S), "+Inf")
_COUNTERS = {
    "calls": ("Calls; a stream counts once.", ["rpc", "transport", "code"]),
    "verdicts": ("Answers, by their leading verdict.", ["verdict"]),
    "reloads": ("Reloads of the packs, the offers and the tokens.", ["result"]),
    "worker_restarts": ("Workers that died or froze, and were replaced.", []),
    "log_lines_lost": ("Lines that could not be written.", ["log"]),
}
_SHOWN_FROM_ZERO = [
    ("reloads", "ok"),
    ("reloads", "failed"),
    ("worker_restarts",),
    ("log_lines_lost", "service"),
    ("log_lines_lost", "decisions"),
]


class Metrics:
    """Has a set of counters for each worker, numbered from 0, and one for the supervisor."""

    def __init__(self, workers: int) -> None:
        self._counters = [SharedCounters() for _ in range(workers + 1)]
        self._own = self._counters[-1]  # the supervisor's
        self._counting = threading.Lock()
        for key in _SHOWN_FROM_ZERO:
            self._own.add(key, 0)

    def use_counters_of(self, index: int) -> None:
        """Count as the worker with this number from now on."""
        self._own = self._counters[index]

    def count(self, *name_and_labels: str) -> None:
        """Add one to a counter, such as `count("reloads", "ok")`."""
        with self._counting:
            self._own.add(name_and_labels)

    def count_call(self, rpc: str, transport: str, code: str, seconds: float) -> None:
        """Count a finished call by its RPC, transport and status code, and record its time."""
        add = self._own.add
        with self._counting:
            add(("calls", rpc, transport, code))
            add(("bucket", rpc, _BOUNDS[bisect_left(_BUCKETS_S, seconds)]))
            add(("seconds", rpc), seconds)

    def set_digest(self, digest: str) -> None:
        """Record the rulebook that this worker serves. As a counter, an old one would linger."""
        self._own.note = digest

    def heartbeat(self) -> None:
        self.count("beats")

    def heartbeats(self, index: int) -> float:
        return self._counters[index].read().get(("beats",), 0)

    def forget_digest_of(self, index: int) -> None:
        self._counters[index].note = ""

    def collect(self) -> Iterator[Metric]:
        """Yield each metric, summed over the processes. prometheus_client calls this."""
        totals: dict[str, dict[Key, float]] = defaultdict(lambda: defaultdict(float))
        for counters in self._counters:
            for key, value in counters.read().items():
                totals[key[0]][key[1:]] += value
        for name, (about, labels) in _COUNTERS.items():
            counter = CounterMetricFamily(f"plainbearing_{name}", about, labels=labels)
            for values, total in totals[name].items():
                counter.add_metric(values, total)
            yield counter
        times = HistogramMetricFamily(
            "plainbearing_call_seconds", "The time to answer.", labels=["rpc"]
        )
        for (rpc,), seconds in totals["seconds"].items():
            counts = accumulate(totals["bucket"][rpc, bound] for bound in _BOUNDS)
            times.add_metric([rpc], list(zip(_BOUNDS, counts, strict=True)), seconds)
        yield times
        workers = GaugeMetricFamily(
            "plainbearing_rulebook_workers",
            "Workers, by the digest that they serve.",
            labels=["digest"],
        )
        for digest, count in Counter(
            filter(None, (counters.note for counters in self._counters))
        ).items():
            workers.add_metric([digest], count)
        yield workers

    def exposition(self) -> bytes:
        """Return the body of /metrics."""
        return generate_latest(self)
