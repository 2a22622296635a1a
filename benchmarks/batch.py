"""`plainbearing screen` as a whole command, its start-up included, and POST /v1/screen."""

import csv
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

import httpx
import psutil

from benchmarks.duties import COMMON_SHAFTS_MM, select_requests, varied
from benchmarks.measure import PLAINBEARING, in_turns, percentile, report, service
from plainbearing import Duty, Selector

ROWS, LOOPED, ROUNDS = 10_000, 1000, 3
SEED = 5


def speed() -> None:
    selector, requests = Selector(), select_requests(SEED, LOOPED, COMMON_SHAFTS_MM)
    duties = [Duty(**fields) for fields in islice(varied(SEED, COMMON_SHAFTS_MM), LOOPED)]
    with service() as running, screen_command(ROWS) as command:
        times = in_turns(
            range(ROUNDS),
            lambda _: [selector.select(duty).rulebook_digest for duty in duties],
            lambda _: [running.stub.Select(request).id for request in requests],
            lambda _: subprocess.check_output([*command, "1"]),
            lambda _: subprocess.check_output([*command, "2"]),
        )
    counts = (LOOPED, LOOPED, ROWS, ROWS)
    in_process, over_grpc, one, two = (
        count / percentile(own) for count, own in zip(counts, times, strict=True)
    )
    for label, other, least in (
        ("Two workers / Select loop, over gRPC", over_grpc, 0),
        ("Two workers / Select loop, in process", in_process, 0),
        ("Two workers / one", one, 1.7),
    ):
        report(label, f"{two:,.0f} / {other:,.0f} rows a second", two / other, least=least)


def over_http() -> None:
    duties = islice(varied(SEED, COMMON_SHAFTS_MM), LOOPED)
    rows = [{"duty": duty} for duty in duties]
    requests = select_requests(SEED, LOOPED, COMMON_SHAFTS_MM)
    with service("--http-port", "0") as running, httpx.Client(timeout=60) as client:

        def post(url: str, body: object) -> object:
            return client.post(url, json=body).raise_for_status().json()

        select, screen = (f"{running.url}/v1/{path}" for path in ("select", "screen"))
        times = in_turns(
            range(ROUNDS),
            lambda _: post(screen, {"rows": rows}),
            lambda _: [bool(post(select, row)) for row in rows],
            lambda _: [running.stub.Select(request).id for request in requests],
        )
    batch, *loops = (LOOPED / percentile(own) for own in times)
    for transport, loop in zip(("HTTP", "gRPC"), loops, strict=True):
        figures = f"{batch:,.0f} / {loop:,.0f} rows a second"
        report(f"One POST / Select loop, over {transport}", figures, batch / loop)


def memory() -> None:
    small, large = map(_peak_mb, (10_000, 100_000))
    report(
        "Peak memory, 100,000 / 10,000 rows",
        f"{large:.0f} MB / {small:.0f} MB",
        large / small,
        most=1.2,
    )


def _peak_mb(rows: int) -> float:
    """Of the command and its two workers together."""
    peak = 0
    with (
        screen_command(rows) as command,
        psutil.Popen([*command, "2"], stdout=subprocess.DEVNULL) as process,
    ):
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                peak = max(
                    peak, sum(each.memory_info().rss for each in (process, *process.children()))
                )
            time.sleep(0.1)
    assert process.returncode == 0, "screen failed"
    return peak / 1e6


@contextmanager
def screen_command(rows: int) -> Iterator[list[str]]:
    """All of it but the number of workers."""
    with TemporaryDirectory() as folder:
        sheet = Path(folder, "duties.csv")
        with sheet.open("w", newline="") as file:
            columns = {name: None for fields in islice(varied(SEED), 50) for name in fields}
            writer = csv.DictWriter(file, list(columns))
            writer.writeheader()
            writer.writerows(islice(varied(SEED, COMMON_SHAFTS_MM), rows))
        yield [*PLAINBEARING, "screen", str(sheet), "-o", f"{folder}/out.csv", "--workers"]
