"""An ordinary Select, and a worker's memory, beside four of the heaviest legal requests."""

import re
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import httpx

from benchmarks.duties import select_requests
from benchmarks.measure import report, service

HEAVY_CALLERS = 4


def _duty(cases: int, **fields: Any) -> dict[str, Any]:
    load_cases = [{"share_percent": 100 / cases, "speed_rpm": 1 + n / 10} for n in range(cases)]
    return {"radial_load_n": 5000, "motion": "rotating", "load_cases": load_cases, **fields}


_CHEMICALS = [{"name": "sea water", "concentration_percent": 1 + n} for n in range(28)]
HEAVIEST = {
    "Every shaft": (
        "select",
        {"duty": _duty(5, shaft_diameter_mm=1, max_shaft_diameter_mm=2000), "limit": 1000},
    ),
    "Most cases": (
        "select",
        {"duty": _duty(50, shaft_diameter_mm=36, max_shaft_diameter_mm=45), "limit": 1000},
    ),
    "Most chemicals": (
        "select",
        {"duty": _duty(50, shaft_diameter_mm=40, chemicals=_CHEMICALS), "limit": 1000},
    ),
    "Size": (
        "size",
        {
            "duty": _duty(50, shaft_diameter_mm=200, required_life_h=1e8, misalignment_deg=1),
            "material": "DU",
        },
    ),
}


def run() -> None:
    for name, (path, body) in HEAVIEST.items():
        slowest_s, peak_mb = _beside(path, body)
        report(f"{name}: slowest Select / 1 s", f"{slowest_s * 1e3:.0f} ms", slowest_s, most=1)
        report(f"{name}: worker / 300 MB", f"{peak_mb:.0f} MB", peak_mb / 300, most=1)


def _beside(path: str, body: dict[str, Any]) -> tuple[float, float]:
    """Over HTTP, which costs the most, with the answers read but not parsed."""
    with service("--http-port", "0") as running, ThreadPoolExecutor(HEAVY_CALLERS) as pool:
        url, times = f"{running.url}/v1/{path}", []
        heavy = [pool.submit(httpx.post, url, json=body, timeout=300) for _ in range(HEAVY_CALLERS)]
        for request in select_requests(7, 10_000):
            started = time.perf_counter()
            running.stub.Select(request)
            times.append(time.perf_counter() - started)
            if all(call.done() for call in heavy):
                break
            time.sleep(0.05)
        for call in heavy:
            assert call.result().is_success, call.result().text
        status = Path(f"/proc/{running.supervisor.children()[0].pid}/status").read_text()
    return max(times), int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) * 1024 / 1e6
