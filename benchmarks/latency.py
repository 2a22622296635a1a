"""Select over gRPC against an empty call, and the cost of suggestions."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import grpc

from benchmarks.duties import select_requests, varied
from benchmarks.measure import in_turns, percentile, report, service
from plainbearing import Duty, Selector

WARM_UP, CALLS, BLOCK = 500, 2000, 50


def run() -> None:
    command = [sys.executable, "-m", "benchmarks.latency"]
    with service() as running, subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as bare:
        try:
            empty_call = grpc.insecure_channel(bare.stdout.readline().strip()).unary_unary(
                "/bare/Empty"
            )
            requests = select_requests(1, WARM_UP + CALLS)
            for request in requests[:WARM_UP]:
                empty_call(b"")
                assert len(running.stub.Select(request).parts) == 10
            empty, select = [], []
            # In blocks, since an empty call right after a long one is slow and would flatter us.
            for start in range(WARM_UP, len(requests), BLOCK):
                empty += in_turns([b""] * BLOCK, empty_call)[0]
                select += in_turns(requests[start : start + BLOCK], running.stub.Select)[0]
        finally:
            bare.terminate()
    for label, percent in (("median", 50), ("99th percentile", 99)):
        ours, theirs = percentile(sorted(select), percent), percentile(sorted(empty), percent)
        report(
            f"Select / empty call, {label}",
            f"{ours * 1e3:.2f} ms / {theirs * 1e3:.2f} ms",
            ours / theirs,
        )
    _suggestions()


def _suggestions() -> None:
    selector = Selector()
    hopeless = {
        "required_life_h": 1e7,
        "misalignment_deg": 0.05,
        "lubrication": "grease",
        "max_length_mm": 30,
    }
    duties = varied(2)
    contenders = (
        lambda fields: selector.select(Duty(**fields)),
        lambda fields: selector.select(
            Duty(**fields | hopeless | {"radial_load_n": 40 * fields["radial_load_n"]})
        ),
    )
    in_turns(islice(duties, 300), *contenders)  # rules compile as they are first used
    ordinary, dead_end = in_turns(islice(duties, 300), *contenders)
    ours, usual = percentile(dead_end, 95), percentile(ordinary)
    report(
        "Dead end (95th) / ordinary Select",
        f"{ours * 1e3:.1f} ms / {usual * 1e3:.1f} ms",
        ours / usual,
    )


def _serve_empty_calls() -> None:
    server = grpc.server(ThreadPoolExecutor(4))
    handlers = {"Empty": grpc.unary_unary_rpc_method_handler(lambda request, context: b"")}
    server.add_generic_rpc_handlers([grpc.method_handlers_generic_handler("bare", handlers)])
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    print(f"127.0.0.1:{port}", flush=True)
    server.wait_for_termination()


if __name__ == "__main__":
    _serve_empty_calls()
