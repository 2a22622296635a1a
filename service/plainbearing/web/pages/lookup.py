"""What any maker's number means, and what could take its place."""

from typing import Any, NamedTuple

from plainbearing.api.convert import build, word
from plainbearing.api.display import add_remarks
from plainbearing.api.service import Service
from plainbearing.domain.errors import InvalidInputError, NotFoundError, Problem, invalid
from plainbearing.domain.part import form_name
from plainbearing.domain.remark import Remark
from plainbearing.sheets.requests import Request
from plainbearing.v1.service_pb2 import FindSubstitutesRequest, IdentifyRequest
from plainbearing.web.pages import reading
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.box_text import written
from plainbearing.web.pages.form import is_ticked
from plainbearing.web.pages.frame import framed

_NO_DUTY = {"motion", "lead_free"}  # a form that is still blank has a motion


class Meaning(NamedTuple):
    """One thing that the text can mean."""

    reading: Any  # the Reading message
    text: str  # one that means this alone; empty if a size is missing
    form_link: str  # to the form that keeps it


def page(address: Address, service: Service) -> str:
    """Return the search box, with what its text means and, if that is one part, its substitutes."""
    if not address.numbers:
        return error_page(address, service, ())
    if len(address.numbers) > 1:
        raise invalid("part_number", "is given twice")
    search, typed = reading.search_of(address), address.numbers[0]
    found = service.call("Identify", build(IdentifyRequest, search, text=typed))
    remarks, substitutes, is_judged = list(found.remarks), None, False
    if len(found.readings) == 1:
        try:
            substitutes, is_judged = _substitutes(address, search, service, remarks)
        except NotFoundError as error:  # the text does not give all three sizes
            remarks += [Remark("not-found", problem.message) for problem in error.problems]
    meanings = []
    for one in found.readings:
        text = _text_for(one, typed if len(found.readings) == 1 else "", service)
        meanings.append(Meaning(one, text, _on_its_shaft(address, one).link("", text)))
    return framed(
        "lookup.html",
        address,
        service,
        problems=(),
        found=found,
        meanings=meanings,
        remarks=remarks,
        substitutes=substitutes,
        is_judged=is_judged,
    )


def error_page(address: Address, service: Service, problems: tuple[Problem, ...]) -> str:
    return framed("lookup.html", address, service, problems=problems, found=None)


def _text_for(one: Any, typed: str, service: Service) -> str:
    """Return a text of which Identify gives this reading alone, or "" if it lacks a size."""
    if one.HasField("part"):
        return str(one.part.part_number)
    sizes = _sizes(one)
    if not all(sizes):
        return ""
    if typed:
        return typed
    size = f"{form_name(word(one, 'form'))} {'x'.join(f'{size:g}' for size in sizes)} mm"
    # The more of its own number a text keeps, the more is known of its kind.
    for text in (one.designation, f"{one.maker} {one.designation}", f"{size} {one.kind}"):
        readings = service.call("Identify", IdentifyRequest(text=text.strip())).readings
        if [_sizes(other) for other in readings] == [sizes]:
            return str(text.strip())
    return size


def _sizes(one: Any) -> tuple[float, float, float]:
    return one.inside_diameter_mm, one.outside_diameter_mm, one.length_mm


def _on_its_shaft(address: Address, one: Any) -> Address:
    """Return the address with the reading's bore as the shaft, if it has a bore."""
    if not one.inside_diameter_mm:
        return address
    shaft = written("shaft_diameter_mm", one.inside_diameter_mm, address.units)
    return address.having({"shaft_diameter_mm": shaft, "max_shaft_diameter_mm": ""})


def _substitutes(
    address: Address, search: Request, service: Service, remarks: list[Any]
) -> tuple[Any, bool]:
    """Return the substitutes, and whether they are judged: they are, if the duty is whole."""
    wanted = search | {
        "part_number": address.numbers[0],
        "lead_free": is_ticked(address.values.get("lead_free", "")),
        "makers": list(address.makers),
        "detail": "problems",
    }
    if address.values.keys() - _NO_DUTY or any(address.cases):
        try:
            asked = reading.read(address, service.rulebook)
            request = build(FindSubstitutesRequest, wanted, duty=asked["duty"])
            answer = service.call("FindSubstitutes", request)
        except InvalidInputError as error:
            faults = (
                f"{reading.box_of(where, address)[1]}: {why}" for where, why in error.problems
            )
            remarks.append(Remark("duty-not-used", f"Your duty is not used. {'; '.join(faults)}."))
        else:
            add_remarks(answer, asked["notes"])
            return answer, True
    return service.call("FindSubstitutes", build(FindSubstitutesRequest, wanted)), False
