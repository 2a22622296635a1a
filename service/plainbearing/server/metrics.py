"""Prometheus metrics, shared between the processes through files in one folder."""

import os
from collections import Counter as Tally
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Histogram,
    generate_latest,
    multiprocess,
    values,
)
from prometheus_client.metrics_core import GaugeMetricFamily, Metric

_BUCKETS_S = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5)


class Metrics:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = str(folder)
        values.ValueClass = values.MultiProcessValue()  # type: ignore[no-untyped-call]
        self.calls = Counter(
            "plainbearing_calls",
            "Calls; a stream counts once.",
            ["rpc", "transport", "code"],
            registry=None,
        )
        self.seconds = Histogram(
            "plainbearing_call_seconds",
            "The time to answer.",
            ["rpc"],
            buckets=_BUCKETS_S,
            registry=None,
        )
        self.verdicts = Counter(
            "plainbearing_verdicts",
            "Answers, by their leading verdict.",
            ["verdict"],
            registry=None,
        )
        self.reloads = Counter(
            "plainbearing_reloads", "Reloads of the packs.", ["result"], registry=None
        )
        self.restarts = Counter(
            "plainbearing_worker_restarts", "Workers that died and were replaced.", registry=None
        )
        for result in ("ok", "failed"):
            self.reloads.labels(result)

    def serving(self, digest: str) -> None:
        """A file and not a label, since a label would outlive its digest."""
        scratch = self._folder / f"{os.getpid()}.new"
        scratch.write_text(digest)
        scratch.replace(scratch.with_suffix(".digest"))

    def forget(self, pid: int | None) -> None:
        (self._folder / f"{pid}.digest").unlink(missing_ok=True)

    def collect(self) -> Iterator[Metric]:
        digests: Tally[str] = Tally()
        for path in self._folder.glob("*.digest"):
            with suppress(FileNotFoundError):
                digests[path.read_text()] += 1
        workers = GaugeMetricFamily(
            "plainbearing_rulebook_workers",
            "Workers, by the digest that they serve.",
            labels=["digest"],
        )
        for digest, count in digests.items():
            workers.add_metric([digest], count)
        yield workers
        yield from multiprocess.MultiProcessCollector(None, str(self._folder)).collect()  # type: ignore[no-untyped-call]

    def exposition(self) -> bytes:
        registry = CollectorRegistry()
        registry.register(self)
        return generate_latest(registry)
