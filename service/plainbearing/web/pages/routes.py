"""The pages that an address asks for, and how each is sent or refused."""

from collections.abc import Callable
from functools import partial

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from plainbearing.api.convert import build
from plainbearing.api.display import add_remarks
from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import Service
from plainbearing.domain.errors import Problem, invalid
from plainbearing.v1.service_pb2 import EvaluateRequest
from plainbearing.web.api.unary import status_of
from plainbearing.web.gateway import Gateway
from plainbearing.web.pages import comparison, configurator, lookup
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.render import POLICY, calculation_sheet, render

HEADERS = {
    "Content-Security-Policy": f"{POLICY}; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",  # the address holds the duty
    "Cache-Control": "no-store",
}
_CHALLENGE = {
    "WWW-Authenticate": (
        'Basic realm="plainbearing: any user name, and a token as the password", charset="UTF-8"'
    )
}

Page = Callable[[Address, Service], str]
ErrorPage = Callable[[Address, Service, tuple[Problem, ...]], str]  # its form, with what is wrong


def _sheet(address: Address, service: Service) -> str:
    if address.numbers[1:]:
        raise invalid("part_number", "is given twice")
    asked = address.read(service.rulebook)
    request = build(EvaluateRequest, asked, part_number="".join(address.numbers) or None)
    answer = service.call("Evaluate", request)
    add_remarks(answer, asked.get("notes", ()))
    return calculation_sheet(request.duty, answer, back=address.link())


def _live(address: Address, service: Service) -> str:
    """What is half typed is no decision, so it stays out of the log."""
    return configurator.page(address, Service(service.rulebook))


# By path: the name in the logs and metrics, the page, and the page for a request that is wrong.
PAGES: dict[str, tuple[str, Page, ErrorPage]] = {
    "/": ("Page", configurator.page, configurator.error_page),
    "/live": ("LivePage", _live, configurator.error_page),
    "/sheet": ("Sheet", _sheet, configurator.error_page),
    "/compare": ("ComparePage", comparison.page, comparison.error_page),
    "/part": ("PartPage", lookup.page, lookup.error_page),
}


async def respond(path: str, gateway: Gateway, request: Request) -> Response:
    name, page, error_page = PAGES[path]
    address = Address.of(request.query_params.multi_items())
    try:
        html = await gateway.call(name, request, partial(page, address))
    except RefusalError as refusal:
        return refused(refusal, partial(error_page, address, gateway.gate.service))
    return HTMLResponse(html, headers=HEADERS)


def refused(refusal: RefusalError, error_page: Callable[[tuple[Problem, ...]], str]) -> Response:
    status = status_of(refusal)
    if status in (400, 404, 413):
        return HTMLResponse(error_page(refusal.problems), status, HEADERS)
    headers = HEADERS | _CHALLENGE if refusal.code == "UNAUTHENTICATED" else HEADERS
    return HTMLResponse(render("refused.html", refusal=refusal), status, headers)
