"""Narrow, and a Select among all makers, each against an ordinary Select."""

import random

from benchmarks.duties import select_requests
from benchmarks.measure import in_turns, percentile, report, service
from plainbearing.v1.service_pb2 import NarrowRequest, SelectRequest

WARM_UP, CALLS = 400, 600


def narrow() -> None:
    """Each form is filled to some point, as it is at a keystroke."""
    pick, pairs = random.Random(1), []
    for whole in select_requests(1, WARM_UP + CALLS):
        half = NarrowRequest(duty=whole.duty)
        names = [field.name for field, _ in whole.duty.ListFields()]
        for name in pick.sample(names, pick.randint(0, len(names))):
            half.duty.ClearField(name)
        pairs.append((whole, half))
    _against_select("Narrow", "Narrow", pairs)


def makers() -> None:
    pairs = [
        (usual, SelectRequest(duty=usual.duty, filter={"makers": ["all"]}))
        for usual in select_requests(1, WARM_UP + CALLS)
    ]
    _against_select("All makers", "Select", pairs)


def _against_select(label: str, rpc: str, pairs: list[tuple[object, object]]) -> None:
    with service() as running:
        calls = (
            lambda pair: running.stub.Select(pair[0]),
            lambda pair: getattr(running.stub, rpc)(pair[1]),
        )
        in_turns(pairs[:WARM_UP], *calls)
        usual, own = in_turns(pairs[WARM_UP:], *calls)
    for name, percent in (("median", 50), ("95th percentile", 95)):
        ours, theirs = percentile(own, percent), percentile(usual, percent)
        figures = f"{ours * 1e3:.2f} ms / {theirs * 1e3:.2f} ms"
        report(f"{label} / Select, {name}", figures, ours / theirs)
