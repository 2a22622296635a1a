"""Sends a sheet's rows down the lanes, and gives their answers back in order."""

from collections.abc import Iterable, Iterator
from typing import Any

from plainbearing.api.convert import build, words_by_number
from plainbearing.api.display import remarks_of, sizes_of, split_defaults
from plainbearing.api.unread import hold_back
from plainbearing.batch.lanes import Lanes, in_order
from plainbearing.sheets.opening import Row
from plainbearing.v1.result_pb2 import Verdict
from plainbearing.v1.service_pb2 import Error, ScreenRequest, ScreenResponse

_VERDICTS = words_by_number(Verdict.DESCRIPTOR)
_UNREAD_SENT = 20
_MAX_REQUEST_BYTES = 1 << 19  # well within a server's limit, past which a whole stream would fail


def screened(
    rows: Iterable[Row], lanes: Lanes, defaults: dict[str, Any]
) -> Iterator[tuple[Row, ScreenResponse]]:
    """`defaults` holds request fields, such as a filter, for the rows that do not set them."""
    for row, answered in in_order((_prepared(row, defaults) for row in rows), lanes):
        if row.error:
            yield row, ScreenResponse(error=Error(code="INVALID_ARGUMENT", message=row.error))
        else:
            answer = ScreenResponse.FromString(answered)
            hold_back(answer, row.unread)  # for a server that does not know of them
            yield row, answer


def output_row(row: Row, answer: ScreenResponse) -> list[object]:
    """In the order of RESULT_COLUMNS, the user's own cells and CLOSING_COLUMNS."""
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
        " + ".join([_size_of(each.result.part) for each in answer.set.members]) or _size_of(part),
        result.quantity or None,
        defaults,
        " | ".join([*(row.request or {}).get("notes", ()), *notes]),
        ", ".join(row.carried),
    ]


def error_of(row: Row, answer: ScreenResponse) -> str:
    if not answer.HasField("error"):
        return ""
    return " | ".join((f"{row.place}: {answer.error.message.replace('duty.', '')}", *row.unread))


def _size_of(part: Any) -> str:
    sizes = " x ".join(f"{size:.6g}" for size in sizes_of(part))
    return sizes and f"{sizes} mm"


def rounded_hours(hours: float) -> float:
    """To a tenth of an hour, or to four digits if that is finer."""
    return round(hours, max(1, 4 - len(str(int(hours)))))


def _prepared(row: Row, defaults: dict[str, Any]) -> tuple[Row, bytes | None]:
    if row.request is None:
        return row, None
    asked = defaults | row.request | {"detail": "none", "unread": row.unread[:_UNREAD_SENT] or None}
    if "filter" in row.request and "filter" in defaults:
        asked["filter"] = defaults["filter"] | row.request["filter"]
    request = build(ScreenRequest, asked).SerializeToString()
    return (
        (row._replace(error="its values are too long"), None)
        if len(request) > _MAX_REQUEST_BYTES
        else (row, request)
    )
