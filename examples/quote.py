"""Quotes one line of an order, as a CPQ system would.

    plainbearing serve --offers examples/offers.csv
    python examples/quote.py 127.0.0.1:50051

Set PLAINBEARING_TOKEN if the service asks for one.
"""

import os
import sys

import grpc

import plainbearing
from plainbearing.v1 import duty_pb2, result_pb2, service_pb2

PASSES = (result_pb2.VERDICT_SUITABLE, result_pb2.VERDICT_CAUTION)

request = service_pb2.SelectRequest(
    duty=duty_pb2.Duty(
        shaft_diameter_mm=40,
        radial_load_n=5000,
        motion=duty_pb2.MOTION_ROTATING,
        speed_rpm=50,
        required_life_h=900,
    ),
    order={"quantity": 250, "currency": "EUR"},
    filter={"offered_only": True, "stock_only": True},
    rank_by=service_pb2.RANK_BY_LOWEST_PRICE,
    limit=1,
)

address = sys.argv[1] if len(sys.argv) > 1 else "127.0.0.1:50051"
with plainbearing.connect(address, token=os.environ.get("PLAINBEARING_TOKEN")) as stub:
    try:
        answer = stub.Select(request)
    except grpc.RpcError as error:
        sys.exit(f"{error.code().name}: {error.details()}")

if not answer.parts or answer.parts[0].verdict not in PASSES:
    sys.exit("No part on offer passes. Send this line to an engineer.")

best = answer.parts[0]
offer = best.offer  # its money is text, ready for decimal.Decimal
print(f"{offer.quantity} x {best.part.part_number}, SKU {offer.sku}")
print(f"{offer.unit_price} each, {offer.total} {offer.currency}, in {offer.lead_time_days} days")
print(best.summary)
print("Assumed:", ", ".join(remark.field for remark in answer.remarks if remark.id == "default"))
# Kept with the quote, these two let it be found in the decision log and replayed.
print(f"Decision {answer.decision_id}, rulebook {answer.rulebook_digest}")
