"""This tree against the release, on the same varied duties."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.batch import ROUNDS, ROWS, screen_command
from benchmarks.duties import select_requests
from benchmarks.measure import in_turns, percentile, report, service

RELEASE = "2a03235"
ROOT = Path(__file__).parent.parent
WARM_UP, CALLS, BLOCK = 300, 1500, 50


def run() -> None:
    if subprocess.run(["git", "cat-file", "-e", RELEASE], cwd=ROOT, capture_output=True).returncode:
        print(f"  NOT MEASURED: it needs a git clone that holds commit {RELEASE}")
        return
    with _released() as env:
        _select(env)
        _screen(env)


@contextmanager
def _released() -> Iterator[dict[str, str]]:
    """An environment in which this Python runs the release, with its own rules and catalog."""
    with TemporaryDirectory() as folder:
        files = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=files, check=True)
        yield os.environ | {"PYTHONPATH": f"{folder}/service"}


def _select(released: dict[str, str]) -> None:
    requests = select_requests(7, WARM_UP + CALLS)
    with service() as today, service(env=released) as before:
        calls = today.stub.Select, before.stub.Select
        for request in requests[:WARM_UP]:
            for call in calls:
                assert sum(bool(part.trail) for part in call(request).parts) == 10
        times: tuple[list[float], ...] = [], []
        for start in range(WARM_UP, len(requests), BLOCK):  # in blocks, as callers keep one busy
            for own, call in zip(times, calls, strict=True):
                own += in_turns(requests[start : start + BLOCK], call)[0]
    ours, theirs = (percentile(sorted(own)) for own in times)
    figures = f"{theirs * 1e3:.2f} ms / {ours * 1e3:.2f} ms"
    report("Select over gRPC, release / now", figures, theirs / ours, least=2)


def _screen(released: dict[str, str]) -> None:
    with screen_command(ROWS) as command:
        times = in_turns(
            range(ROUNDS),
            lambda _: subprocess.check_output([*command, "2"]),
            lambda _: subprocess.check_output([*command, "2"], env=released),
        )
    ours, theirs = (ROWS / percentile(own) for own in times)
    figures = f"{ours:,.0f} / {theirs:,.0f} rows a second"
    report("screen, now / release", figures, ours / theirs, least=2)
