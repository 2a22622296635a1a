"""`plainbearing reduce` on a million rows, against a quarter as many."""

import math
import os
import random
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measure import PLAINBEARING, report

FEW, SOME, MANY = 1000, 250_000, 1_000_000
SAMPLES_A_SECOND = 100


def run() -> None:
    """The shortest log gives the cost of starting, which is taken off the others."""
    (base_s, base_mb), (some_s, some_mb), (many_s, many_mb) = map(_cost, (FEW, SOME, MANY))
    for label, unit, some, many in (
        ("Time", "s", some_s - base_s, many_s - base_s),
        ("Memory", "MB", some_mb - base_mb, many_mb - base_mb),
    ):
        figures = f"{many:.1f} {unit} / {some:.1f} {unit}"
        report(f"{label}, 4 times the rows", figures, many / some, most=5)


def _cost(rows: int) -> tuple[float, float]:
    """Return the CPU seconds and the most MB that a log of this many rows takes."""
    chance = random.Random(1)
    with TemporaryDirectory() as folder:
        log = Path(folder, "log.csv")
        with log.open("w") as file:
            file.write("Time [s],Force [kN],Angle [deg]\n")
            for row in range(rows):
                t = row / SAMPLES_A_SECOND
                force = 8 + 5 * math.sin(t / 1.3) + chance.gauss(0, 0.05)
                angle = (25 + 15 * math.sin(t / 40)) * math.sin(t) + chance.gauss(0, 0.05)
                file.write(f"{t:.2f},{force:.3f},{angle:.3f}\n")
        command = [*PLAINBEARING, "reduce", str(log), "-o", str(Path(folder, "duty.yaml"))]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise subprocess.CalledProcessError(status, command)
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000
