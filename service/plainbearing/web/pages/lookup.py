"""What any maker's number means, and what could take its place."""

from collections import Counter
from typing import Any

from plainbearing.api.convert import build
from plainbearing.api.display import add_remarks
from plainbearing.api.service import Service
from plainbearing.domain.errors import InvalidInputError, NotFoundError, Problem, invalid
from plainbearing.domain.remark import Remark
from plainbearing.v1.service_pb2 import FindSubstitutesRequest, IdentifyRequest
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.form import is_ticked
from plainbearing.web.pages.frame import framed

_NO_DUTY = {"motion", "lead_free"}  # a form that is still blank has a motion


def page(address: Address, service: Service) -> str:
    if not address.numbers:
        return error_page(address, service, ())
    if address.numbers[1:]:
        raise invalid("part_number", "is given twice")
    found = service.call("Identify", IdentifyRequest(text=address.numbers[0]))
    shown: dict[str, Any] = {"substitutes": None, "duty": None, "remarks": list(found.remarks)}
    if len(found.readings) == 1:
        try:
            shown |= _substitutes(address, service, shown["remarks"])
        except NotFoundError as error:  # the text does not give all three sizes
            shown["remarks"] += [Remark("not-found", problem.message) for problem in error.problems]
    offered = shown["substitutes"].parts if shown["substitutes"] else ()
    said = Counter(text for each in offered for text in {step.message: 0 for step in each.trail})
    of_all = [text for text, count in said.items() if count == len(offered) > 1]
    return framed("lookup.html", address, service, problems=(), found=found, of_all=of_all, **shown)


def error_page(address: Address, service: Service, problems: tuple[Problem, ...]) -> str:
    return framed("lookup.html", address, service, problems=problems, found=None)


def _substitutes(address: Address, service: Service, remarks: list[Any]) -> dict[str, Any]:
    """Judged for the address's duty, if that is whole."""
    plain = {
        "part_number": address.numbers[0],
        "lead_free": is_ticked(address.values.get("lead_free", "")),
        "makers": list(address.makers),
        "detail": "problems",
    }
    if address.values.keys() - _NO_DUTY:
        try:
            asked = address.read(service.rulebook)
            request = build(FindSubstitutesRequest, plain, duty=asked["duty"])
            answer = service.call("FindSubstitutes", request)
        except InvalidInputError as error:
            message = f"Your duty is not used: {str(error).replace('duty.', '')}"
            remarks.append(Remark("duty-not-used", message))
        else:
            add_remarks(answer, asked.get("notes", ()))
            return {"substitutes": answer, "duty": request.duty}
    return {"substitutes": service.call("FindSubstitutes", build(FindSubstitutesRequest, plain))}
