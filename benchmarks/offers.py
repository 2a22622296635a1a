"""A large file of offers: the time to load it, its memory, and Select with it and without."""

import csv
import gc
import random
import time
import tracemalloc
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.duties import varied
from benchmarks.measure import in_turns, percentile, report
from plainbearing.api.convert import build
from plainbearing.api.service import Service
from plainbearing.offers.load import load_offers
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.v1.service_pb2 import SelectRequest

ROWS, FEWER_ROWS = 200_000, 50_000
WARM_UP, CALLS = 50, 300
_HEADER = ("Part number", "SKU", "Customer", "Min qty", "Price", "Currency", "Stock", "Lead time")


def run() -> None:
    rulebook = Rulebook()
    with TemporaryDirectory() as folder:
        small, large = (_write(Path(folder), rulebook, rows) for rows in (FEWER_ROWS, ROWS))
        small_s, large_s = (_seconds(path, rulebook) for path in (small, large))
        small_mb, large_mb = (_megabytes(path, rulebook) for path in (small, large))
        offers = load_offers(large, rulebook)
    sizes = f"{ROWS:,} / {FEWER_ROWS:,} rows"
    report(f"Load, {sizes}", f"{large_s:.1f} s / {small_s:.1f} s", large_s / small_s, most=5)
    figures = f"{large_mb:.0f} MB / {small_mb:.0f} MB"
    report(f"Memory, {sizes}", figures, large_mb / small_mb, most=5)

    with_offers, without = Service(rulebook, offers=offers), Service(rulebook)
    order = {"customer": "C1", "quantity": 50}
    requests = [
        build(SelectRequest, {"duty": fields, "order": order})
        for fields in islice(varied(4), WARM_UP + CALLS)
    ]
    for request in requests[:WARM_UP]:
        with_offers.Select(request)
    quoted, plain = map(
        percentile, in_turns(requests[WARM_UP:], with_offers.Select, without.Select)
    )
    figures = f"{quoted * 1e3:.2f} ms / {plain * 1e3:.2f} ms"
    report("Select, with offers / without", figures, quoted / plain, most=1.1)


def _seconds(path: Path, rulebook: Rulebook) -> float:
    started = time.process_time()
    load_offers(path, rulebook)
    return time.process_time() - started


def _megabytes(path: Path, rulebook: Rulebook) -> float:
    """What stays in memory once the file is loaded."""
    tracemalloc.start()
    offers = load_offers(path, rulebook)
    gc.collect()
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert offers.rows_used
    return held / 1e6


def _write(folder: Path, rulebook: Rulebook, rows: int) -> Path:
    path = folder / f"{rows}.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([_HEADER, *islice(_rows(rulebook), rows)])
    return path


def _rows(rulebook: Rulebook) -> Iterator[tuple[object, ...]]:
    """Yield three breaks for each part and customer. A quarter of the rows are other goods."""
    pick, goods = random.Random(1), count(1)
    for customer in count():
        name = f"C{customer}" if customer else ""
        for index, part in enumerate(rulebook.catalog.parts):
            price, stock = pick.uniform(1, 200), pick.randrange(2000)
            for least, share in ((1, 1), (10, 0.9), (100, 0.75)):
                terms = least, f"{price * share:.2f}", "EUR", stock, pick.choice((2, 5, 21))
                yield part.part_number, f"{name}-{index:06}", name, *terms
            item = next(goods)
            yield f"Hex bolt M{item % 20 + 4} ISO 4017-{item}", f"9-{item}", "", 1, 0.2, "EUR", 9, 1
