"""A unary RPC as POST, in proto JSON."""

import asyncio
from collections.abc import Iterator
from itertools import islice
from typing import Any

from google.protobuf import json_format
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from plainbearing.api.convert import to_json, words_of
from plainbearing.api.refusal import HTTP_STATUS, RefusalError
from plainbearing.api.service import REQUESTS, Service, error_message
from plainbearing.domain.errors import InvalidInputError, Problem, invalid
from plainbearing.domain.text import quoted, unknown
from plainbearing.sources.document import parse_json
from plainbearing.web.doorway import Doorway

_BODY_WITHIN_S = 30
_MOST_PROBLEMS = 100


async def answer(rpc: str, doorway: Doorway, max_bytes: int, request: Request) -> Response:
    body = bytearray()
    try:
        async with asyncio.timeout(_BODY_WITHIN_S):
            async for piece in request.stream():
                body += piece
                if len(body) > max_bytes:
                    break
    except (TimeoutError, ClientDisconnect):
        return refusal_response(RefusalError("INVALID_ARGUMENT", "the body did not arrive"), 408)

    def work(service: Service) -> Any:
        if len(body) > max_bytes:
            raise RefusalError(
                "RESOURCE_EXHAUSTED", f"the body is over {max_bytes:,} bytes, which is the limit"
            )
        return service.call(rpc, _message(rpc, bytes(body)))

    try:
        response = await doorway.call(rpc, request, work)
    except RefusalError as refusal:
        return refusal_response(
            refusal, 413 if len(body) > max_bytes and refusal.code == "RESOURCE_EXHAUSTED" else None
        )
    return Response(await asyncio.to_thread(to_json, response), media_type="application/json")


def refusal_response(refusal: RefusalError, status: int | None = None) -> Response:
    status = status or HTTP_STATUS[refusal.code]
    headers = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": "1"}}.get(status)
    return Response(to_json(error_message(refusal)), status, headers, "application/json")


def _message(rpc: str, body: bytes) -> Any:
    try:
        data = parse_json(body.strip() or b"{}")
    except ValueError as error:
        raise invalid("body", f"is not valid JSON: {error}") from error
    message = REQUESTS[rpc]()
    if problems := list(islice(_tidy(data, message.DESCRIPTOR, ""), _MOST_PROBLEMS)):
        raise InvalidInputError(problems)
    try:
        return json_format.ParseDict(data, message)
    except (json_format.ParseError, OverflowError) as error:
        raise invalid("body", str(error)[:300]) from error


def _tidy(data: Any, descriptor: Any, path: str) -> Iterator[Problem]:
    """Names every bad key and type, where protobuf stops at one. Lets an enum be a bare word."""
    if not isinstance(data, dict):
        yield Problem(path or "body", "must be a JSON object")
        return
    for key, value in data.items():
        where = f"{path}.{key[:60]}".lstrip(".")
        field = descriptor.fields_by_name.get(key) or descriptor.fields_by_camelcase_name.get(key)
        if field is None:
            yield Problem(where, unknown("field", key, descriptor.fields_by_name))
        elif value is None or (field.message_type and field.message_type.GetOptions().map_entry):
            continue
        elif not field.is_repeated:
            yield from _tidy_value(data, key, field, where)
        elif isinstance(value, list):
            for index in range(len(value)):
                yield from _tidy_value(value, index, field, f"{where}[{index}]")
        else:
            yield Problem(where, "must be a list")


def _tidy_value(holder: Any, key: str | int, field: Any, where: str) -> Iterator[Problem]:
    value = holder[key]
    if field.message_type:
        yield from _tidy(value, field.message_type, where)
    elif field.enum_type and type(value) is not int:
        words, names = words_of(field.enum_type), field.enum_type.values_by_name
        if isinstance(value, str) and (value in words or value in names):
            holder[key] = words.get(value, value)
        else:
            yield Problem(where, unknown("word", value, words))
    elif field.type == field.TYPE_DOUBLE and not _is_number(value):
        yield Problem(where, f"must be a number, not {quoted(value)}")
    elif field.type == field.TYPE_BOOL and not isinstance(value, bool):
        yield Problem(where, "must be true or false")
    elif field.type == field.TYPE_STRING and not isinstance(value, str):
        yield Problem(where, "must be text, in quotes")


def _is_number(value: Any) -> bool:
    try:
        float(value)
    except (TypeError, ValueError, OverflowError):
        return False
    return not isinstance(value, bool)
