"""`plainbearing substitutes` on a parts list, against `screen` on as many duties."""

import csv
import random
import subprocess
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.batch import SEED, screen_command
from benchmarks.duties import COMMON_SHAFTS_MM, varied
from benchmarks.measure import PLAINBEARING, in_turns, percentile, report
from plainbearing import Selector

ROWS, ROUNDS, WORKERS = 10_000, 3, "2"
_BUSHES = (
    "Bush PAP {bore:02g}{length:02g} P10",
    "GGB DU {bore:02g}{length:02g}",
    "SKF PCM {bore:02g}{outside:02g}{length:02g} E",
    "Bushing {bore:g}x{outside:g}x{length:g} PTFE",
)


def speed() -> None:
    with screen_command(ROWS) as screen, TemporaryDirectory() as folder:
        commands = [
            screen,
            _command(Path(folder, "bare.csv"), _rows(with_duties=False)),
            _command(Path(folder, "duties.csv"), _rows(with_duties=True)),
        ]
        times = in_turns(
            range(ROUNDS),
            *(
                lambda _, own=own: subprocess.run([*own, WORKERS], capture_output=True, check=True)
                for own in commands
            ),
        )
    screened, *converted = map(percentile, times)
    for label, seconds in zip(("with no duties", "with duties"), converted, strict=True):
        figures = f"{seconds:.1f} s / {screened:.1f} s"
        report(f"A list {label} / screen", figures, seconds / screened, most=1)


def _rows(with_duties: bool) -> Iterator[dict[str, object]]:
    """No two descriptions are the same. With no duties, every third row is a screw."""
    chance, selector = random.Random(SEED), Selector()
    bushes = {
        shaft: selector.list_parts(materials=["DU"], forms=["bush"], shaft_diameter_mm=shaft)
        for shaft in COMMON_SHAFTS_MM
    }
    for row, duty in enumerate(islice(varied(SEED, COMMON_SHAFTS_MM), ROWS)):
        part = chance.choice(bushes[duty["shaft_diameter_mm"]])
        text = chance.choice(_BUSHES).format(
            bore=part.inside_diameter_mm, outside=part.outside_diameter_mm, length=part.length_mm
        )
        if not with_duties and row % 3 == 0:
            text = f"Hex screw M{chance.choice((6, 8, 10, 12))}x{chance.randrange(10, 120, 5)}"
        yield {"Description": f"{text}, drawing {70_000 + row}", "Qty": 2} | (
            duty if with_duties else {}
        )


def _command(path: Path, rows: Iterable[dict[str, object]]) -> list[str]:
    rows = list(rows)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list({name: None for row in rows for name in row}))
        writer.writeheader()
        writer.writerows(rows)
    return [*PLAINBEARING, "substitutes", str(path), "-o", f"{path}.out.csv", "--workers"]
