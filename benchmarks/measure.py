"""Timing side by side, and a service to time."""

import json
import subprocess
import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import grpc
import psutil

from plainbearing.v1.service_pb2_grpc import SelectionServiceStub

PLAINBEARING = [sys.executable, "-m", "plainbearing"]


def in_turns(inputs: Iterable[Any], *contenders: Callable[[Any], object]) -> list[list[float]]:
    """Each contender's times, sorted. They take turns, so that noise falls on all alike."""
    times: list[list[float]] = [[] for _ in contenders]
    turns = deque(zip(times, contenders, strict=True))
    for each in inputs:
        turns.rotate()  # or the last would always find the caches warm
        for own, contender in turns:
            started = time.perf_counter()
            contender(each)
            own.append(time.perf_counter() - started)
    return [sorted(own) for own in times]


def percentile(times: list[float], percent: int = 50) -> float:
    return times[len(times) * percent // 100]


def report(label: str, figures: str, ratio: float, least: float = 0, most: float = 0) -> None:
    target = f"at least {least}" if least else f"at most {most}"
    is_met = ratio >= least if least else ratio <= most
    verdict = f"({target}: {'met' if is_met else 'MISSED'})" if least or most else ""
    print(f"  {label:<38} {figures:<36} {ratio:6.2f} {verdict}", flush=True)


class Running(NamedTuple):
    stub: Any
    supervisor: psutil.Process
    log: Path

    @property
    def url(self) -> str:
        return "http://" + json.loads(self.log.read_text().partition("\n")[0])["http"]

    def worker_mb(self) -> float:
        return self.supervisor.children()[0].memory_info().rss / 1e6


@contextmanager
def service(*arguments: str, env: dict[str, str] | None = None) -> Iterator[Running]:
    with TemporaryDirectory() as folder, (log := Path(folder, "log")).open("w") as file:
        process = subprocess.Popen(
            [*PLAINBEARING, "serve", "--port", "0", *arguments], stderr=file, env=env
        )
        try:
            while "serving" not in (text := log.read_text()):
                if process.poll() is not None:
                    sys.exit(text)
                time.sleep(0.1)
            with grpc.insecure_channel(json.loads(text.splitlines()[0])["grpc"]) as channel:
                yield Running(SelectionServiceStub(channel), psutil.Process(process.pid), log)
        finally:
            process.terminate()
            process.wait()
