"""The pages that an address asks for, and how each is sent or refused."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from plainbearing.api.convert import build
from plainbearing.api.display import add_remarks
from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import Service
from plainbearing.domain.errors import Problem, invalid
from plainbearing.domain.units import sentences_in
from plainbearing.v1.service_pb2 import EvaluateRequest
from plainbearing.web.api.unary import status_of
from plainbearing.web.gateway import Gateway
from plainbearing.web.pages import comparison, configurator, lookup, reading
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.render import POLICY, calculation_sheet, render

HEADERS = {
    "Content-Security-Policy": f"{POLICY}; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",  # the address holds the duty
    "Cache-Control": "no-store",
}
# The answer to a file. The browser may keep it, or Back would have to send the file again.
POSTED_HEADERS = HEADERS | {"Cache-Control": "private, no-cache"}
_CHALLENGE = {
    "WWW-Authenticate": (
        'Basic realm="plainbearing: any user name, and a token as the password", charset="UTF-8"'
    )
}
_CAN_BE_CORRECTED = (400, 403, 404, 413)


class Page(NamedTuple):
    name: str  # in the logs and the metrics
    answer: Callable[[Address, Service], str]
    with_errors: Callable[[Address, Service, tuple[Problem, ...]], str]


def _sheet(address: Address, service: Service) -> str:
    if len(address.numbers) > 1:
        raise invalid("part_number", "is given twice")
    asked = reading.read(address, service.rulebook)
    request = build(EvaluateRequest, asked, part_number="".join(address.numbers) or None)
    answer = service.call("Evaluate", request)
    add_remarks(answer, asked["notes"])
    return calculation_sheet(
        request.duty, answer, back=address.link(), duty_rows=address.typed_rows()
    )


def _live(address: Address, service: Service) -> str:
    """Return the page for a form that is still being typed.

    What is half typed is no decision, so it stays out of the log.
    """
    return configurator.page(address, service.unlogged())


PAGES = {
    "/": Page("Page", configurator.page, configurator.error_page),
    "/live": Page("LivePage", _live, configurator.error_page),
    "/sheet": Page("Sheet", _sheet, configurator.error_page),
    "/compare": Page("ComparePage", comparison.page, comparison.error_page),
    "/part": Page("PartPage", lookup.page, lookup.error_page),
}


async def respond(path: str, gateway: Gateway, request: Request) -> Response:
    """Answer a GET of one of the PAGES."""
    page, query = PAGES[path], request.query_params

    def answer(service: Service) -> Response:
        address = Address.of(query.multi_items())
        if action := query.get("do"):
            # A button changed the form. Its new state gets an address that is safe to reload.
            place = "#load_cases" if "case" in action else ""
            return RedirectResponse(address.own_link(path[1:]) + place, 303, HEADERS)
        with sentences_in(address.units):
            return HTMLResponse(page.answer(address, service), headers=HEADERS)

    def with_errors(problems: tuple[Problem, ...]) -> str:
        address = Address.of(query.multi_items())
        with sentences_in(address.units):
            return page.with_errors(address, gateway.gate.service, problems)

    try:
        return await gateway.call(page.name, request, answer)
    except RefusalError as refusal:
        return refused(refusal, request, with_errors)


def refused(
    refusal: RefusalError, request: Request, with_errors: Callable[[tuple[Problem, ...]], str]
) -> Response:
    """Return the form with what is wrong or, if the user can correct nothing, the ways on."""
    status = status_of(refusal)
    headers = POSTED_HEADERS if request.method == "POST" else HEADERS
    if status in _CAN_BE_CORRECTED:
        return HTMLResponse(with_errors(refusal.problems), status, headers)
    if refusal.code == "UNAUTHENTICATED":
        headers = HEADERS | _CHALLENGE
    page = partial(render, "refused.html", root="./", query=request.url.query)
    return HTMLResponse(page(code=refusal.code, message=str(refusal)), status, headers)


def no_such_page(request: Request) -> Response:
    """Return the page for a browser that asks for a path which is none of ours."""
    root = "../" * (request.scope["path"].count("/") - 1) or "./"
    html = render("refused.html", root=root, query="", code="NOT_FOUND", message="")
    return HTMLResponse(html, 404, HEADERS)
