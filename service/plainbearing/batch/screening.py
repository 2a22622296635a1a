"""Sends a sheet's rows down the lanes, and gives their answers back in order."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from plainbearing.api.convert import build, words_by_number
from plainbearing.api.display import remarks_of, sizes_of, split_defaults
from plainbearing.api.unread import MAX_UNREAD_SENT, hold_back
from plainbearing.batch.lanes import Lanes, in_order
from plainbearing.batch.orders import offer_cells, order_of
from plainbearing.domain.errors import Problem
from plainbearing.domain.units import amount, is_converted, unit_shown
from plainbearing.sheets.opening import Row
from plainbearing.v1.result_pb2 import Verdict
from plainbearing.v1.service_pb2 import Error, ScreenRequest, ScreenResponse

_VERDICTS = words_by_number(Verdict.DESCRIPTOR)
_DUTY_PREFIX = re.compile(r"\Aduty\.(?=[a-z])")  # of a field's path, such as duty.speed_rpm
_MAX_REQUEST_BYTES = 1 << 19  # well within a server's limit, past which a whole stream would fail


def screened(
    rows: Iterable[Row], lanes: Lanes, defaults: dict[str, Any]
) -> Iterator[tuple[Row, ScreenResponse]]:
    """Yield each row with its answer, in order.

    `defaults` holds request fields, such as a filter, for the rows that do not set them.
    The message of an answer's error names each field as a column.
    """
    for row, answered in in_order((_prepared(row, defaults) for row in rows), lanes):
        if row.problems:
            error = Error(code="INVALID_ARGUMENT", message=by_column(row.problems))
            yield row, ScreenResponse(error=error)
        else:
            answer = ScreenResponse.FromString(answered)
            hold_back(answer, row.unread)  # for a server that does not know of them
            if violations := answer.error.field_violations:
                answer.error.message = by_column(
                    Problem(violation.field, violation.description) for violation in violations
                )
            yield row, answer


def by_column(problems: Iterable[Problem]) -> str:
    """Return a row's problems as one message. In a sheet, a field of the duty is a column.

    >>> by_column([Problem("duty.motion", "is required"), Problem("limit", "is not a count")])
    'motion: is required; limit: is not a count'
    """
    return "; ".join(
        str(Problem(_DUTY_PREFIX.sub("", path), message)) for path, message in problems
    )


def output_row(row: Row, answer: ScreenResponse) -> list[object]:
    """Return a row's cells: RESULT_COLUMNS, the user's own, and CLOSING_COLUMNS."""
    result = answer.result
    part = result.part
    defaults, notes = split_defaults(remarks_of(answer))
    return [
        row.id,
        _VERDICTS.get(answer.verdict, ""),
        part.part_number or row.part_number,
        part.material,
        rounded_hours(result.life.hours) if result.HasField("life") else None,
        " | ".join(answer.reasons),
        error_of(row, answer),
        answer.rulebook_digest,
        *row.cells,
        result.summary or (f"Rejected: {answer.reasons[0]}" if answer.reasons else ""),
        " + ".join([_size_of(member.result.part) for member in answer.set.members])
        or _size_of(part),
        result.quantity or None,
        defaults,
        " | ".join([*(row.request or {}).get("notes", ()), *notes]),
        ", ".join(row.carried),
        ", ".join(row.faults),
        *offer_cells(result),
    ]


def error_of(row: Row, answer: ScreenResponse) -> str:
    """Return a row's error, with its place in the file, or "" if it has none."""
    if not answer.HasField("error"):
        return ""
    return " | ".join((f"{row.place}: {answer.error.message}", *row.unread))


def _size_of(part: Any) -> str:
    sizes = [amount(size, "mm") if is_converted("mm") else f"{size:.6g}" for size in sizes_of(part)]
    return f"{' x '.join(sizes)} {unit_shown('mm')}" if sizes else ""


def rounded_hours(hours: float) -> float:
    """Round a life to a tenth of an hour, or to four digits if that is finer."""
    return round(hours, max(1, 4 - len(str(int(hours)))))


def _prepared(row: Row, defaults: dict[str, Any]) -> tuple[Row, bytes | None]:
    """Return the row and its serialized request, or None for a row that has an error."""
    if row.request is None:
        return row, None
    asked = (
        defaults | row.request | {"detail": "none", "unread": row.unread[:MAX_UNREAD_SENT] or None}
    )
    if "filter" in row.request and "filter" in defaults:
        asked["filter"] = defaults["filter"] | row.request["filter"]
    asked["order"] = order_of(row.request, defaults)
    request = build(ScreenRequest, asked).SerializeToString()
    if len(request) > _MAX_REQUEST_BYTES:
        return row._replace(problems=[Problem("", "its values are too long")]), None
    return row, request
