"""Runs the benchmarks that are named, or all of them."""

import os
import platform
import sys

from benchmarks import (
    batch,
    choices,
    heavy,
    latency,
    load_log,
    machine,
    matching,
    memory,
    offers,
    parts_list,
    release,
    scale,
    sets,
    site_rules,
)

BENCHMARKS = {
    "latency": latency.run,
    "start-up": release.start_up,
    "select": release.select,
    "screen": release.screen,
    "site-rules": site_rules.run,
    "sets": sets.run,
    "offers": offers.run,
    "machine": machine.run,
    "narrow": choices.narrow,
    "makers": choices.makers,
    "matching": matching.run,
    "scale": scale.run,
    "batch": batch.speed,
    "parts-list": parts_list.speed,
    "load-log": load_log.run,
    "batch-http": batch.over_http,
    "heavy": heavy.run,
    "batch-memory": batch.memory,
    "memory": memory.over_calls,
    "reloads": memory.over_reloads,
}

if unknown_names := set(sys.argv[1:]) - BENCHMARKS.keys():
    sys.exit(f"unknown benchmark {', '.join(unknown_names)}; use {', '.join(BENCHMARKS)}")
print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
for name in sys.argv[1:] or BENCHMARKS:
    print(f"\n{name}", flush=True)
    BENCHMARKS[name]()
