"""The routes of the HTTP port."""

from collections.abc import Callable
from functools import partial
from importlib.resources import files

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from plainbearing.api.refusal import RefusalError
from plainbearing.api.routes import path_of
from plainbearing.api.service import UNARY_RPCS
from plainbearing.web import json_api, pages
from plainbearing.web.doorway import Doorway, Gate

_OPENAPI = files("plainbearing.v1").joinpath("openapi.json").read_bytes()


def make_app(gate: Gate, max_bytes: int) -> Starlette:
    doorway = Doorway(gate)

    async def health(_: Request) -> Response:
        return JSONResponse(
            {"status": "SERVING" if gate.is_serving else "NOT_SERVING"},
            200 if gate.is_serving else 503,
        )

    def guarded(content: Callable[[], bytes], media_type: str) -> Callable[[Request], Response]:
        def respond(request: Request) -> Response:
            try:
                gate.authorize(request.headers)
            except RefusalError as refusal:
                return json_api.refusal_response(refusal)
            return Response(content(), media_type=media_type)

        return respond

    def no_route(request: Request, error: Exception) -> Response:
        status = error.status_code if isinstance(error, HTTPException) else 404
        message = (
            f"there is no {request.method} here; "
            f"the RPCs are POST {', '.join(map(path_of, UNARY_RPCS))}"
        )
        return json_api.refusal_response(RefusalError("NOT_FOUND", message), status)

    routes = [
        Route(path_of(rpc), partial(json_api.answer, rpc, doorway, max_bytes), methods=["POST"])
        for rpc in UNARY_RPCS
    ]
    routes += [
        Route("/healthz", health),
        Route("/metrics", guarded(gate.exposition, "text/plain; version=0.0.4")),
        Route("/openapi.json", guarded(lambda: _OPENAPI, "application/json")),
        Route("/", partial(pages.trial, doorway)),
        Route("/sheet", partial(pages.sheet, doorway)),
    ]
    return Starlette(routes=routes, exception_handlers={HTTPException: no_route})
