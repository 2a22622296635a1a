"""The form, with what is still possible or, once nothing is missing, with the ranking."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from plainbearing.advice.adviser import Adviser
from plainbearing.api import joints
from plainbearing.api.convert import build
from plainbearing.api.display import add_remarks
from plainbearing.api.listing import terms
from plainbearing.api.service import Service
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import Problem
from plainbearing.sheets.requests import Request
from plainbearing.v1.result_pb2 import Result
from plainbearing.v1.service_pb2 import NarrowRequest, SelectRequest
from plainbearing.web.pages import chart, form
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.choices import counts_of
from plainbearing.web.pages.drawing import drawing_of
from plainbearing.web.pages.frame import framed

_RANKED = 100
_TWINS_SHOWN = 6
_OPENING = {"motion": "rotating"}


class Group(NamedTuple):
    """The parts of one material, or the sets with a bush of it."""

    best: Any
    twins: list[Any]


def page(address: Address, service: Service) -> str:
    if not address.values:
        address = address.having(_OPENING)
    asked = address.read(service.rulebook)
    narrowing = service.call("Narrow", build(NarrowRequest, asked))
    add_remarks(narrowing, asked.get("notes", ()))
    return _form_page(
        address,
        service,
        narrowing=narrowing,
        counts=counts_of(narrowing, asked, service),
        drawing=drawing_of(asked["duty"]),
        is_blank=address.values.keys() == _OPENING.keys(),
        **({} if narrowing.missing else _ranking(address, asked, service)),
    )


def error_page(address: Address, service: Service, problems: tuple[Problem, ...]) -> str:
    return _form_page(address, service, errors=form.errors_by_field(problems))


def _ranking(address: Address, asked: Request, service: Service) -> dict[str, object]:
    request = build(SelectRequest, asked | {"limit": _RANKED, "detail": "problems"})
    answer = service.call("Select", request)
    add_remarks(answer, asked.get("notes", ()))
    adviser, duty = Adviser(service.rulebook), asked["duty"]
    parts, sets = list(_part_groups(answer, adviser, duty)), _set_groups(answer.sets)
    leading = sets + parts if answer.set_leads else parts + sets
    return {
        "answer": answer,
        "part_groups": parts,
        "set_groups": sets,
        "suggestions": [
            (each, address.suggested(request.duty, each, service.rulebook).link())
            for each in answer.suggestions
        ],
        "chart": chart.life_chart(adviser, duty, [joints.number_of(g.best) for g in leading]),
    }


def _part_groups(answer: Any, adviser: Adviser, duty: Duty) -> Iterable[Group]:
    """Only the best of a material gets its whole trail. It may lie beyond the parts ranked."""
    for material in answer.materials:
        if number := material.best_part_number:
            own = [each for each in answer.parts if each.part.material == material.material]
            yield Group(
                build(Result, adviser.evaluate(duty, number).result), own[1:][:_TWINS_SHOWN]
            )


def _set_groups(sets: Iterable[Any]) -> list[Group]:
    by_bush: dict[str, list[Any]] = {}
    for each in sets:
        by_bush.setdefault(each.members[0].result.part.material, []).append(each)
    return [Group(best, twins[:_TWINS_SHOWN]) for best, *twins in by_bush.values()]


def _form_page(address: Address, service: Service, **shown: object) -> str:
    words: dict[str, list[str]] = {}
    for term in terms(service.rulebook):
        words.setdefault(term.field, []).append(term.name)
    examples = {
        name: Address(values, address.makers).link() for name, values in form.EXAMPLES.items()
    }
    unless_shown: dict[str, object] = {
        "errors": {},
        "counts": {},
        "answer": None,
        "narrowing": None,
    }
    return framed(
        "trial.html", address, service, words=words, examples=examples, **unless_shown | shown
    )
