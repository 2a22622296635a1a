"""`plainbearing screen` as a whole command, its start-up included."""

import csv
import os
import subprocess
import time
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.duties import COMMON_SHAFTS_MM, select_requests, varied
from benchmarks.measure import PLAINBEARING, in_turns, report, service
from plainbearing import Duty, Selector

ROWS, LOOPED = 30_000, 2000
SEED = 5


def speed() -> None:
    selector = Selector()
    duties = [Duty(**fields) for fields in islice(varied(SEED, COMMON_SHAFTS_MM), LOOPED)]
    in_process = LOOPED / sum(in_turns(duties, selector.select)[0])
    with service() as running:
        requests = select_requests(SEED, LOOPED, COMMON_SHAFTS_MM)
        over_grpc = LOOPED / sum(in_turns(requests, running.stub.Select)[0])
    one, two = (ROWS / _screen(ROWS, workers)[0] for workers in (1, 2))
    for label, ours, other, least in (
        ("Two workers / Select loop, over gRPC", two, over_grpc, 3),
        ("Two workers / Select loop, in process", two, in_process, 3),
        ("Two workers / one", two, one, 1.7),
    ):
        report(label, f"{ours:,.0f} / {other:,.0f} rows a second", ours / other, least=least)


def memory() -> None:
    small, large = (_screen(rows, 2)[1] for rows in (10_000, 100_000))
    report(
        "Peak memory, 100,000 / 10,000 rows",
        f"{large:.0f} MB / {small:.0f} MB",
        large / small,
        most=1.2,
    )


def _screen(rows: int, workers: int) -> tuple[float, float]:
    """The seconds that it takes, and the peak memory of its largest process in MB."""
    with TemporaryDirectory() as folder:
        sheet = Path(folder, "duties.csv")
        with sheet.open("w", newline="") as file:
            columns = {name: None for fields in islice(varied(SEED), 50) for name in fields}
            writer = csv.DictWriter(file, list(columns))
            writer.writeheader()
            writer.writerows(islice(varied(SEED, COMMON_SHAFTS_MM), rows))
        command = [
            *PLAINBEARING,
            "screen",
            sheet,
            "-o",
            Path(folder, "out.csv"),
            "--workers",
            str(workers),
        ]
        started = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
        assert status == 0, "screen failed"
        return time.perf_counter() - started, usage.ru_maxrss / 1e3
