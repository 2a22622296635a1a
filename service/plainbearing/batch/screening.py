"""Sends a sheet's rows down the lanes, and gives their answers back in order."""

from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future
from itertools import islice

from plainbearing.api.convert import build, word
from plainbearing.batch.lanes import Chunk, Lanes
from plainbearing.files.sheets import Row
from plainbearing.v1.service_pb2 import Error, ScreenRequest, ScreenResponse

ROWS_IN_A_CHUNK = 64
_CHUNKS_AHEAD = 3  # for each lane: enough to keep it busy, and all that is ever in memory
_MAX_REQUEST_BYTES = 1 << 19  # well within a server's limit, past which a whole stream would fail


def screened(
    rows: Iterable[Row], lanes: Lanes, defaults: dict[str, object]
) -> Iterator[tuple[Row, ScreenResponse]]:
    """`defaults` holds request fields, such as a filter, for the rows that do not set them."""
    remaining = (_prepared(row, defaults) for row in rows)
    pending: deque[tuple[list[Row], Future[Chunk]]] = deque()
    while chunk := list(islice(remaining, ROWS_IN_A_CHUNK)):
        pending.append(
            (
                [row for row, _ in chunk],
                lanes.submit([request for row, request in chunk if not row.error]),
            )
        )
        if len(pending) >= _CHUNKS_AHEAD * lanes.width:
            yield from _paired(*pending.popleft())
    while pending:
        yield from _paired(*pending.popleft())


def output_row(row: Row, answer: ScreenResponse) -> list[object]:
    """In the order of RESULT_COLUMNS, and then the user's own cells."""
    result = answer.result
    return [
        row.id,
        word(answer, "verdict"),
        result.part.part_number or row.part_number,
        result.part.material,
        _rounded(result.life.hours) if result.HasField("life") else None,
        " | ".join(answer.reasons),
        error_of(row, answer),
        answer.rulebook_digest,
        *row.cells,
    ]


def error_of(row: Row, answer: ScreenResponse) -> str:
    message = answer.error.message.replace("duty.", "")
    return f"line {row.line}: {message}" if message else ""


def _rounded(hours: float) -> float:
    """To a tenth of an hour, or to four digits if that is finer."""
    return round(hours, max(1, 4 - len(str(int(hours)))))


def _prepared(row: Row, defaults: dict[str, object]) -> tuple[Row, bytes]:
    if row.request is None:
        return row, b""
    request = build(ScreenRequest, defaults | row.request | {"detail": "none"}).SerializeToString()
    return (
        (row._replace(error="its values are too long"), b"")
        if len(request) > _MAX_REQUEST_BYTES
        else (row, request)
    )


def _paired(rows: list[Row], future: Future[Chunk]) -> Iterator[tuple[Row, ScreenResponse]]:
    answers = iter(future.result())
    for row in rows:
        if row.error:
            yield row, ScreenResponse(error=Error(code="INVALID_ARGUMENT", message=row.error))
        else:
            yield row, ScreenResponse.FromString(next(answers))
