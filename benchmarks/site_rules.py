"""The memory that a site's rules add to a worker and its supervisor."""

import json
import random
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.duties import COMMON_SHAFTS_MM, select_requests
from benchmarks.measure import report, service
from plainbearing.rulebook.rulebook import MAX_RULES

CALLS = 200
POD_LIMIT_MB = 512 * 1.048576  # deploy/kubernetes/deployment.yaml
# Each with the highest threshold to draw. Between them they reach the duty, the part and the life.
FIGURES = {
    "temperature_c": 120,
    "radial_load_n": 20_000,
    "specific_load_mpa": 60,
    "sliding_speed_m_s": 0.3,
    "length_mm": 80,
    "low(life_h)": 5000,
}


def run() -> None:
    without, with_400 = _serving_mb(0), _serving_mb(400)
    added = with_400 - without
    report("400 rules add / 100 MB", f"{with_400:.0f} − {without:.0f} MB", added / 100, most=1)
    at_limit = _serving_mb(MAX_RULES)
    report(f"{MAX_RULES:,} rules / the pod's limit", f"{at_limit:.0f} MB", at_limit / POD_LIMIT_MB)


def _serving_mb(count: int) -> float:
    """Return the memory of both processes after varied calls. A shared page counts once."""
    with TemporaryDirectory() as pack:
        file = Path(pack, "rules/site.yaml")
        file.parent.mkdir()
        file.write_text(json.dumps({"format": 1, "rules": _rules(count)}))
        with service("--pack", pack) as running:
            for request in select_requests(9, CALLS, COMMON_SHAFTS_MM):
                request.filter.makers.append("all")
                running.stub.Select(request)
            processes = (running.supervisor, *running.supervisor.children())
            return sum(process.memory_full_info().pss for process in processes) / 1e6


def _rules(count: int) -> list[dict[str, str]]:
    """Return rules with two thresholds each, of which a few in a hundred fire for a part."""
    pick, rules = random.Random(1), []
    for index in range(count):
        high, low = pick.sample(sorted(FIGURES), 2)
        above, below = FIGURES[high] * pick.uniform(0.5, 1), FIGURES[low] * pick.uniform(0.01, 0.2)
        rules.append(
            {
                "id": f"site.rule-{index}",
                "when": f"{high} > {above:.4g} and {low} < {below:.4g}",
                "verdict": "caution",
                "say": "This is outside our usual practice.",
                "source": "Benchmark",
            }
        )
    return rules
