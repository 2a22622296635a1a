"""A machine's decisions, as the decision log holds them."""

from collections.abc import Iterator
from typing import Any

from plainbearing.domain.order import MAX_QUANTITY
from plainbearing.v1.service_pb2 import ScreenRequest, ScreenResponse


def as_rows(request: Any, response: Any) -> Iterator[tuple[Any, Any, list[Any]]]:
    """Yield a Screen request, its answer and its BillLines for each joint that has a verdict.

    Each row checks the part that its joint got, so the log of a machine replays as a batch does.
    """
    for asked, joint in zip(request.joints, response.joints, strict=True):
        if joint.HasField("error"):
            continue
        row = ScreenRequest(
            id=joint.name,
            duty=asked.duty,
            part_number=joint.result.part.part_number,
            unread=asked.unread,
            order=request.order if request.HasField("order") else None,
        )
        if joint.count > 1:  # a machine's order counts machines, and a row's counts joints
            row.order.quantity = min(joint.count * (request.order.quantity or 1), MAX_QUANTITY)
        answer = ScreenResponse(
            id=joint.name,
            verdict=joint.verdict,
            result=joint.result if joint.HasField("result") else None,
            set=joint.set if joint.HasField("set") else None,
            rulebook_digest=response.rulebook_digest,
            decision_id=response.decision_id,
        )
        if not joint.HasField("result"):
            row.filter.CopyFrom(request.filter)
            for field, _ in asked.filter.ListFields():
                row.filter.ClearField(field.name)
            row.filter.MergeFrom(asked.filter)
        results = [member.result for member in joint.set.members] or [joint.result]
        numbers = {result.part.part_number for result in results}
        yield row, answer, [line for line in response.bill if line.part_number in numbers]
