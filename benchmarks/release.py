"""This tree against the release, on the same varied duties."""

import json
import os
import resource
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.batch import ROUNDS, screen_command
from benchmarks.duties import COMMON_SHAFTS_MM, select_requests, varied
from benchmarks.measure import PLAINBEARING, in_turns, percentile, report, service

RELEASE = "b521a6d"
ROOT = Path(__file__).parent.parent
WARM_UP, CALLS, BLOCK = 300, 1500, 50
ROWS = 10_000
NUMBERS = ("PAP 2020 P10", "GE30ES-2RS", "20x23x20", "PCM 404430 E", "4030DU", "16DU16", "GE 50 DO")

Environment = dict[str, str]


def start_up() -> None:
    """Compare the CPU time of whole `select` and `identify` commands."""
    with _released() as released, TemporaryDirectory() as folder:
        files = []
        for index, duty in enumerate(islice(varied(8, COMMON_SHAFTS_MM), len(NUMBERS))):
            files.append(Path(folder, f"{index}.json"))
            files[-1].write_text(json.dumps(duty))
        for command, arguments in (("select", files), ("identify", NUMBERS)):
            ours = theirs = 0.0
            for argument in arguments:
                ours += _cpu_seconds([command, str(argument)], dict(os.environ))
                theirs += _cpu_seconds([command, str(argument)], released)
            figures = f"{ours / len(arguments):.2f} s / {theirs / len(arguments):.2f} s"
            report(f"`{command}`, now / release", figures, ours / theirs, most=0.6)


def select() -> None:
    """Compare the median Select over gRPC."""
    requests = select_requests(7, WARM_UP + CALLS, COMMON_SHAFTS_MM)
    with _released() as released, service() as today, service(env=released) as before:
        calls = today.stub.Select, before.stub.Select
        for request in requests[:WARM_UP]:
            for call in calls:
                call(request)
        times: tuple[list[float], ...] = [], []
        for start in range(WARM_UP, len(requests), BLOCK):  # in blocks, as callers keep one busy
            for own, call in zip(times, calls, strict=True):
                own += in_turns(requests[start : start + BLOCK], call)[0]
    ours, theirs = (percentile(sorted(own)) for own in times)
    figures = f"{ours * 1e3:.2f} ms / {theirs * 1e3:.2f} ms"
    report("Select over gRPC, now / release", figures, ours / theirs, most=1.5)


def screen() -> None:
    """Compare the time of a whole `screen` command with two workers."""
    with _released() as released, screen_command(ROWS) as command:
        times = in_turns(
            range(ROUNDS),
            lambda _: subprocess.check_output([*command, "2"]),
            lambda _: subprocess.check_output([*command, "2"], env=released),
        )
    ours, theirs = map(percentile, times)
    report("`screen`, now / release", f"{ours:.1f} s / {theirs:.1f} s", ours / theirs, most=1.5)


@contextmanager
def _released() -> Iterator[Environment]:
    """Yield an environment in which this Python runs the release, with its rules and catalog."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        sys.exit(f"This benchmark needs a git clone that holds commit {RELEASE}.")
    with TemporaryDirectory() as folder:
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        for tree in (folder, ROOT):  # as after any install
            subprocess.run(
                [sys.executable, "-m", "compileall", "-q", f"{tree}/service"], check=True
            )
        yield os.environ | {"PYTHONPATH": f"{folder}/service"}


def _cpu_seconds(arguments: list[str], environment: Environment) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.check_output([*PLAINBEARING, *arguments], env=environment)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
