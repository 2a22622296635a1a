"""A Select with sets against the same duty with its radial load alone, which has none."""

from itertools import islice

from benchmarks.duties import varied
from benchmarks.measure import in_turns, percentile, report
from plainbearing.api.convert import build
from plainbearing.api.service import Service
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.v1.service_pb2 import SelectRequest

WARM_UP, CALLS = 50, 300


def run() -> None:
    service = Service(Rulebook())
    # The heavier thrust is past most stock washers, so that one is sized to order.
    for label, thrust in (("stock washers", 0.3), ("heavy thrust", 4)):
        requests = [
            [
                build(
                    SelectRequest,
                    {"duty": fields | {"axial_load_n": share * fields["radial_load_n"]}},
                )
                for share in (0, thrust)
            ]
            for fields in islice(varied(4), WARM_UP + CALLS)
        ]
        requests = [pair for pair in requests if service.call("Select", pair[1]).set_leads]
        without, with_sets = map(
            percentile,
            in_turns(
                requests[WARM_UP:],
                lambda pair: service.Select(pair[0]).SerializeToString(),
                lambda pair: service.Select(pair[1]).SerializeToString(),
            ),
        )
        report(
            f"With sets / without, {label}",
            f"{with_sets * 1e3:.2f} ms / {without * 1e3:.2f} ms",
            with_sets / without,
        )
