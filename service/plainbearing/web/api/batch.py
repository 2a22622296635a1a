"""Screen as one POST: a batch of rows in, and their answers out as they come."""

import json
import time
from collections import deque
from functools import partial
from typing import Any, NamedTuple

from starlette.requests import Request
from starlette.types import ASGIApp, Receive, Scope, Send

from plainbearing.api.convert import to_json
from plainbearing.api.refusal import RefusalError
from plainbearing.api.routes import JSON_LINES, MAX_BATCH_BYTES, MAX_ROWS
from plainbearing.api.service import Service, refused_row
from plainbearing.domain.errors import PlainbearingError, invalid
from plainbearing.domain.validation import MAX_TEXT
from plainbearing.web.api.json_body import json_of, read_json, read_request
from plainbearing.web.api.unary import refusal_response
from plainbearing.web.gateway import AdmittedCall, Gateway, HttpRefusalError

_SEND_EVERY_S = 0.02
_MAX_VALUES = 1_200_000  # once parsed, a value can take 70 bytes, however short its text


class _Framing(NamedTuple):
    """What surrounds and separates the rows of a reply."""

    media_type: str
    opening: bytes
    between: bytes
    closing: bytes


_DOCUMENT = _Framing("application/json", b'{"rows": [', b",\n", b"]}\n")
_LINES = _Framing(JSON_LINES, b"", b"\n", b"\n")


async def answer(gateway: Gateway, request: Request) -> ASGIApp:
    """Return the response to POST /v1/screen, which streams its rows."""
    return partial(_respond, gateway, request)


async def _respond(
    gateway: Gateway, request: Request, scope: Scope, receive: Receive, send: Send
) -> None:
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    framing = _LINES if media_type in (JSON_LINES, "application/jsonl") else _DOCUMENT
    rows: deque[bytes] | None = None
    separator = b""

    async def send_body(body: bytes, more: bool = True) -> None:
        await send({"type": "http.response.body", "body": body, "more_body": more})

    try:
        async with gateway.open("stream", "Screen", request, MAX_BATCH_BYTES) as (call, body):
            call.record |= {"rows": 0, "bad_rows": 0}
            rows = await gateway.on_thread(call.run, lambda _: _split(body, framing))
            headers = [(b"content-type", framing.media_type.encode())]
            await send({"type": "http.response.start", "status": 200, "headers": headers})
            await send_body(framing.opening)
            while rows:
                answers = await gateway.on_thread(_answer_some, call, rows)
                call.wait_on_caller()
                await send_body(separator + framing.between.join(answers))
                separator = framing.between
    except RefusalError as refusal:
        if rows is None:
            return await refusal_response(refusal)(scope, receive, send)
        # The status has been sent, so each row that is left carries the refusal.
        while rows and refusal.code not in ("CANCELLED", "UNAVAILABLE"):
            await send_body(separator + _refused(rows.popleft(), refusal))
            separator = framing.between
    return await send_body(framing.closing if separator or framing.opening else b"", more=False)


def _split(body: bytes, framing: _Framing) -> deque[bytes]:
    """Return the JSON text of each row. Text takes a tenth of the memory of a parsed row."""
    if sum(map(body.count, (b",", b"{", b"[", b"\n"))) > _MAX_VALUES:
        message = f"the batch has far more values than {MAX_ROWS:,} rows need; split it"
        raise HttpRefusalError(413, "RESOURCE_EXHAUSTED", message)
    rows: list[Any]
    if framing is _LINES:
        rows = [line for line in body.splitlines() if line.strip()]
    else:
        batch = read_json(body)
        is_batch = isinstance(batch, dict) and list(batch) == ["rows"]
        if not (is_batch and isinstance(batch["rows"], list)):
            raise invalid("body", 'must be {"rows": [...]}, with a ScreenRequest for each row')
        rows = batch["rows"]
    if len(rows) > MAX_ROWS:
        message = f"the batch has {len(rows):,} rows; the limit is {MAX_ROWS:,}"
        raise HttpRefusalError(413, "RESOURCE_EXHAUSTED", message)
    return deque(rows if framing is _LINES else (json.dumps(row).encode() for row in rows))


def _answer_some(call: AdmittedCall, rows: deque[bytes]) -> list[bytes]:
    """Answer and remove the first few rows, since each change of thread costs part of a row."""
    answers: list[bytes] = []
    until = time.monotonic() + _SEND_EVERY_S
    while rows and (not answers or time.monotonic() < until):
        try:
            text, is_bad = call.run(partial(_answer_row, rows[0]))
        except RefusalError:
            if answers:
                break  # these go out first; the next try meets the same refusal
            raise
        except Exception as error:  # a fault in one row costs only that row
            text, is_bad = _refused(rows[0], call.refusal_of(error)), True
        rows.popleft()
        call.count_row(is_bad)
        answers.append(text)
    return answers


def _answer_row(row: bytes, service: Service) -> tuple[bytes, bool]:
    """Return a row's answer as JSON, and whether it is an error."""
    try:
        request = read_request("Screen", row, "row")
    except PlainbearingError as error:
        return _refused(row, error, service.rulebook.digest), True
    response = service.call("Screen", request)
    return json_of(response), response.HasField("error")


def _refused(row: bytes, error: PlainbearingError, digest: str = "") -> bytes:
    """Return a row's error as JSON, with the row's id if that can be read."""
    try:
        row_id = read_json(row)["id"]
    except (PlainbearingError, LookupError, TypeError):
        row_id = ""
    is_usable = isinstance(row_id, str) and len(row_id) <= MAX_TEXT
    return to_json(refused_row(row_id if is_usable else "", error, digest)).encode()
