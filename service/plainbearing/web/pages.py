"""The page for trying a duty, and the calculation sheet of one part."""

from collections.abc import Callable, Mapping
from functools import partial
from urllib.parse import urlencode

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from plainbearing.advice.adviser import Adviser
from plainbearing.api.convert import build
from plainbearing.api.listing import terms
from plainbearing.api.refusal import HTTP_STATUS, RefusalError
from plainbearing.api.service import Service
from plainbearing.domain.errors import Problem
from plainbearing.files.glossary import glossary_of
from plainbearing.v1.service_pb2 import EvaluateRequest, SelectRequest
from plainbearing.web import chart, form
from plainbearing.web.doorway import Doorway
from plainbearing.web.render import POLICY, calculation_sheet, render

_HEADERS = {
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

Values = Mapping[str, str]


async def trial(doorway: Doorway, request: Request) -> Response:
    return await _respond("Page", doorway, request, _trial)


async def sheet(doorway: Doorway, request: Request) -> Response:
    return await _respond("Sheet", doorway, request, _sheet)


async def _respond(
    name: str, doorway: Doorway, request: Request, page: Callable[[Values, Service], str]
) -> Response:
    values = dict(request.query_params)
    try:
        return HTMLResponse(
            await doorway.call(name, request, partial(page, values)), headers=_HEADERS
        )
    except RefusalError as refusal:
        status = HTTP_STATUS[refusal.code]
        if refusal.code in ("INVALID_ARGUMENT", "NOT_FOUND"):
            return HTMLResponse(
                _form_page(values, doorway.gate.service, refusal.problems), status, _HEADERS
            )
        headers = _HEADERS | _CHALLENGE if refusal.code == "UNAUTHENTICATED" else _HEADERS
        return HTMLResponse(render("refused.html", refusal=refusal), status, headers)


def _trial(values: Values, service: Service) -> str:
    if not values:
        return _form_page({"motion": "rotating"}, service)
    asked = form.read_form(values, glossary_of(service.rulebook))
    request = build(SelectRequest, asked)
    answer = service.call("Select", request)
    answer.notes.extend(asked.get("notes", ()))
    life_chart = chart.life_chart(
        Adviser(service.rulebook),
        asked["duty"],
        [result.part.part_number for result in answer.parts],
    )
    return _form_page(values, service, answer=answer, duty=request.duty, chart=life_chart)


def _sheet(values: Values, service: Service) -> str:
    asked = form.read_form(values, glossary_of(service.rulebook))
    answer = service.call("Evaluate", request := build(EvaluateRequest, asked))
    answer.notes.extend(asked.get("notes", ()))
    return calculation_sheet(request.duty, answer, back=f"./?{form.query_of(request.duty)}")


def _form_page(
    values: Values, service: Service, problems: tuple[Problem, ...] = (), **results: object
) -> str:
    words: dict[str, list[str]] = {}
    for term in terms(service.rulebook):
        words.setdefault(term.field, []).append(term.name)
    errors = form.errors_by_field(problems)
    more = [field.name for fields in form.MORE_SECTIONS.values() for field in fields]
    return render(
        "trial.html",
        form=form,
        frame=chart,
        values=values,
        errors=errors,
        words=words,
        shows_more=any(
            name in errors or (values.get(name) or "") not in ("", form.FIELDS[name].hint)
            for name in more
        ),
        examples={name: urlencode(example) for name, example in form.EXAMPLES.items()},
        **{"answer": None, **results},
    )
