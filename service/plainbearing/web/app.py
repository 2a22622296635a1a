"""The routes of the HTTP port."""

from collections.abc import Callable, Sequence
from functools import partial
from importlib.resources import files

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from plainbearing.api.refusal import RefusalError
from plainbearing.api.routes import path_of
from plainbearing.api.service import REQUESTS, UNARY_RPCS
from plainbearing.web.api import batch, unary
from plainbearing.web.gateway import Gateway, HttpRefusalError
from plainbearing.web.pages import routes as pages
from plainbearing.web.pages.files import load_log, upload

_OPENAPI = files("plainbearing.v1").joinpath("openapi.json").read_bytes()


def make_app(gateway: Gateway, cors_origins: Sequence[str]) -> Starlette:
    """Return the application that serves the JSON routes, the pages, health and metrics."""
    gate = gateway.gate

    async def health(_: Request) -> Response:
        return JSONResponse(
            {"status": "SERVING" if gate.is_serving else "NOT_SERVING"},
            200 if gate.is_serving else 503,
        )

    def with_token(content: Callable[[], bytes], media_type: str) -> Callable[[Request], Response]:
        def respond(request: Request) -> Response:
            try:
                gate.authorize(request.headers)
            except RefusalError as refusal:
                return unary.refusal_response(refusal)
            return Response(content(), media_type=media_type)

        return respond

    routes = [
        Route(path_of(rpc), partial(unary.answer, rpc, gateway), methods=["POST"])
        for rpc in UNARY_RPCS
    ]
    routes += [
        Route(path_of("Screen"), partial(batch.answer, gateway), methods=["POST"]),
        Route("/healthz", health),
        Route("/metrics", with_token(gate.exposition, "text/plain; version=0.0.4")),
        Route("/openapi.json", with_token(lambda: _OPENAPI, "application/json")),
        *(Route(path, partial(pages.respond, path, gateway)) for path in pages.PAGES),
        Route("/upload", partial(upload.respond, gateway), methods=["GET", "POST"]),
        Route("/log", partial(load_log.respond, gateway), methods=["GET", "POST"]),
    ]
    app = Starlette(routes=routes, exception_handlers={404: _no_route, 405: _wrong_method})
    app.router.redirect_slashes = False
    if cors_origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=cors_origins,
            allow_methods=["GET", "POST"],
            allow_headers=["Authorization", "X-Request-ID", "traceparent", "tracestate"],
            expose_headers=["Retry-After"],
        )
    return app


async def _no_route(request: Request, _: Exception) -> Response:
    path = request.scope["path"]
    if (bare := path.rstrip("/")) in (route.path for route in request.app.routes):
        # Relative, since only a proxy in front knows the scheme, the host and any prefix.
        location = "../" * (len(path) - len(bare)) + bare.rpartition("/")[2]
        query = request.scope["query_string"].decode("latin-1")
        return RedirectResponse(f"{location}?{query}" if query else location)
    if "text/html" in request.headers.get("accept", ""):
        return pages.no_such_page(request)
    message = (
        f"there is no {request.method} here; the RPCs are POST {', '.join(map(path_of, REQUESTS))}"
    )
    return unary.refusal_response(RefusalError("NOT_FOUND", message))


async def _wrong_method(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException) and error.headers
    allowed = error.headers["Allow"]
    refusal = HttpRefusalError(
        405, "UNIMPLEMENTED", f"there is no {request.method} here; use {allowed}"
    )
    response = unary.refusal_response(refusal)
    response.headers["Allow"] = allowed
    return response
