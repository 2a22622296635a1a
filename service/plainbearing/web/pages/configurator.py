"""The form, and beside it what is still possible, the ranking, or the verdict on a kept part."""

from typing import Any, NamedTuple

from plainbearing.api import joints
from plainbearing.api.convert import build
from plainbearing.api.display import add_remarks
from plainbearing.api.listing import terms
from plainbearing.api.service import Service
from plainbearing.domain.errors import NotFoundError, Problem, invalid
from plainbearing.domain.remark import Remark
from plainbearing.sheets.requests import Request
from plainbearing.v1.service_pb2 import EvaluateRequest, FindSubstitutesRequest, NarrowRequest
from plainbearing.web.pages import labels, reading
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.chart import life_chart
from plainbearing.web.pages.choices import counts_of
from plainbearing.web.pages.drawing import drawing_of
from plainbearing.web.pages.examples import EXAMPLES
from plainbearing.web.pages.frame import framed
from plainbearing.web.pages.ranking import ranking_of

_OPENING = {"motion": "rotating"}


class BoxError(NamedTuple):
    box: str  # its id, or "" if the problem belongs to no box
    label: str
    message: str


def page(address: Address, service: Service) -> str:
    """Return the form with its answer. Raises InvalidInputError or NotFoundError."""
    if len(address.numbers) > 1:
        raise invalid("part_number", "is given twice")
    if "motion" not in address.values and not any(address.cases) and _is_only_a_seat(address):
        address = address.having(_OPENING)
    asked = reading.read(address, service.rulebook)
    to_narrow = _for_kept_part(address, asked, service)
    narrowing = service.call("Narrow", build(NarrowRequest, to_narrow))
    add_remarks(narrowing, asked["notes"])
    answer: dict[str, object] = {}
    if not narrowing.missing and address.numbers:
        answer = _verdict_on(address.numbers[0], asked, service)
    elif not narrowing.missing:
        answer = {"ranking": ranking_of(address, asked, service)}
    return _form_page(
        address,
        service,
        narrowing=narrowing,
        counts=counts_of(narrowing, to_narrow, service),
        drawing=drawing_of(asked["duty"]),
        is_blank=address.values.keys() <= _OPENING.keys()
        and not (address.cases or address.numbers),
        read_as={note.field: note.message for note in asked["notes"] if isinstance(note, Remark)},
        **answer,
    )


def error_page(address: Address, service: Service, problems: tuple[Problem, ...]) -> str:
    """Return the form as it was typed, with each problem beside its box."""
    errors = [
        BoxError(*reading.box_of(where, address), labels.plain(message))
        for where, message in problems
    ]
    return _form_page(address, service, errors=errors)


def _is_only_a_seat(address: Address) -> bool:
    """Return whether the form is new: empty, or with only the shaft of the part that it keeps."""
    return not address.values or (
        bool(address.numbers) and address.values.keys() <= {"shaft_diameter_mm"}
    )


def _for_kept_part(address: Address, asked: Request, service: Service) -> Request:
    """Return the request to narrow: that for one material and form, if a catalog part is kept."""
    part = service.rulebook.finder.part(address.numbers[0]) if address.numbers else None
    if part is None:
        return asked
    return asked | {"filter": {"materials": [part.material], "forms": [part.form]}}


def _verdict_on(number: str, asked: Request, service: Service) -> dict[str, Any]:
    """Judge the part that the form keeps or, if it is not in the catalog, its substitutes."""
    try:
        answer = service.call("Evaluate", build(EvaluateRequest, asked, part_number=number))
    except NotFoundError:
        makers = asked["filter"].get("makers")
        request = build(
            FindSubstitutesRequest, asked, part_number=number, makers=makers, detail="problems"
        )
        answer = service.call("FindSubstitutes", request)
        add_remarks(answer, asked["notes"])
        return {"substitutes": answer}
    add_remarks(answer, asked["notes"])
    chart = life_chart(service, asked, [joints.number_of(joints.leader(answer))])
    return {"evaluation": answer, "chart": chart}


def _form_page(address: Address, service: Service, **shown: object) -> str:
    words: dict[str, list[str]] = {}
    for term in terms(service.rulebook):
        if term.field != "overrides":  # a factor needs its figure, so a list of names is no help
            words.setdefault(term.field, []).append(term.name)
    unless_shown: dict[str, object] = {"errors": [], "counts": {}, "read_as": {}, "is_blank": False}
    unless_shown |= dict.fromkeys(("narrowing", "ranking", "evaluation", "substitutes"))
    return framed(
        "select.html", address, service, words=words, examples=EXAMPLES, **unless_shown | shown
    )
