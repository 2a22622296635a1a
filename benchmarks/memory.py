"""The memory of a worker, over many calls and over many reloads."""

import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.duties import COMMON_SHAFTS_MM, select_requests
from benchmarks.measure import Running, report, service
from plainbearing.v1.service_pb2 import EvaluateRequest

CALLS, ROUNDS = 100_000, 10
RELOADS = 200
RULE = """format: 1
rules:
  - {{id: site.heat, require: temperature_c <= {}, verdict: caution, say: Hot., source: Benchmark}}
"""


def over_calls() -> None:
    """One call in four is a Select; the rest evaluate its leading parts."""
    sizes = []
    with service() as running:
        for seed in range(ROUNDS):
            for request in select_requests(seed, CALLS // ROUNDS // 4, COMMON_SHAFTS_MM):
                numbers = [result.part.part_number for result in running.stub.Select(request).parts]
                for number in [*numbers, "4030DU", "4040DU", "4050DU"][:3]:
                    running.stub.Evaluate(EvaluateRequest(duty=request.duty, part_number=number))
            sizes.append(running.worker_mb())
    report("Largest / 200 MB", f"{max(sizes):.0f} MB", max(sizes) / 200, most=1)
    report(
        "After 100,000 / 20,000 calls",
        f"{sizes[-1]:.0f} MB / {sizes[1]:.0f} MB",
        sizes[-1] / sizes[1],
        most=1.05,
    )


def over_reloads() -> None:
    sizes, done = [], threading.Event()
    with TemporaryDirectory() as pack:
        rule = Path(pack, "rules/site.yaml")
        rule.parent.mkdir()
        rule.write_text(RULE.format(100))
        with service("--pack", pack) as running, ThreadPoolExecutor(1) as pool:
            load = pool.submit(_call_until, running, done)
            try:
                for reload in range(1, RELOADS + 1):
                    rule.write_text(RULE.format(100 + reload))
                    running.supervisor.send_signal(signal.SIGHUP)
                    while running.log.read_text().count('"reloaded"') < reload:
                        time.sleep(0.05)
                    sizes.append(running.worker_mb())
            finally:
                done.set()
            calls, digests = load.result()  # raises if a call failed
    print(f"  {RELOADS} reloads; {calls:,} calls under {digests} digests, none lost")
    report("Largest / 200 MB", f"{max(sizes):.0f} MB", max(sizes) / 200, most=1)
    early, late = max(sizes[25:50]), max(sizes[-25:])
    report(
        "Peak, last 25 / second 25 reloads",
        f"{late:.0f} MB / {early:.0f} MB",
        late / early,
        most=1.05,
    )


def _call_until(running: Running, done: threading.Event) -> tuple[int, int]:
    digests = []
    for request in cycle(select_requests(6, 500)):
        digests.append(running.stub.Select(request).rulebook_digest)
        if done.wait(0.01):
            break
    return len(digests), len(set(digests))
