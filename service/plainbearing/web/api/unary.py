"""A unary RPC as POST, in proto JSON."""

from starlette.requests import Request
from starlette.responses import Response

from plainbearing.api.convert import to_json
from plainbearing.api.refusal import HTTP_STATUS, BusyError, RefusalError
from plainbearing.api.service import Service, error_message
from plainbearing.web.api.json_body import json_of, read_request
from plainbearing.web.gateway import Gateway, HttpRefusalError


async def answer(rpc: str, gateway: Gateway, request: Request) -> Response:
    """Return the response to a POST for this RPC, or its refusal."""

    def work(body: bytes, service: Service) -> bytes:
        return json_of(service.call(rpc, read_request(rpc, body)))

    try:
        return Response(await gateway.post(rpc, request, work), media_type="application/json")
    except RefusalError as refusal:
        return refusal_response(refusal)


def status_of(refusal: RefusalError) -> int:
    """Return the HTTP status of a refusal."""
    return refusal.status if isinstance(refusal, HttpRefusalError) else HTTP_STATUS[refusal.code]


def refusal_response(refusal: RefusalError) -> Response:
    """Return a refusal as JSON, with its status and headers."""
    response = Response(
        to_json(error_message(refusal)), status_of(refusal), media_type="application/json"
    )
    if isinstance(refusal, BusyError):
        response.headers["Retry-After"] = "1"
    elif refusal.code == "UNAUTHENTICATED":
        response.headers["WWW-Authenticate"] = "Bearer"
    return response
