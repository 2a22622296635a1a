"""Two or three parts or sets, side by side, for one duty."""

from collections.abc import Iterator
from typing import Any

from plainbearing.advice.adviser import Adviser
from plainbearing.api import display, joints
from plainbearing.api.convert import build
from plainbearing.api.service import Service
from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.errors import Problem, invalid
from plainbearing.domain.formatting import figure
from plainbearing.domain.remark import Remark
from plainbearing.v1.service_pb2 import EvaluateRequest
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.chart import life_chart
from plainbearing.web.pages.frame import framed

_FIGURES = (
    ("Specific load", "specific_load_mpa", "MPa"),
    ("Sliding speed", "sliding_speed_m_s", "m/s"),
    ("pv", "pv_mpa_m_s", "MPa·m/s"),
)


def page(address: Address, service: Service) -> str:
    if len(address.numbers) not in (2, 3):
        raise invalid("", f"Choose two or three parts to compare, not {len(address.numbers)}.")
    asked = address.read(service.rulebook)
    requests = [
        build(EvaluateRequest, asked, part_number=number, with_headroom=True)
        for number in address.numbers
    ]
    answers = [service.call("Evaluate", request) for request in requests]
    subjects = [joints.leader(answer) for answer in answers]
    columns = [dict(_figures(subject)) for subject in subjects]
    labels = dict.fromkeys(label for column in columns for label in column)
    numbers = [joints.number_of(subject) for subject in subjects]
    notes = [Remark("file-read-as", note) for note in asked.get("notes", ())]
    for number, answer in zip(numbers, answers, strict=True):
        for remark in answer.remarks:
            is_shared = all(remark in other.remarks for other in answers)
            if is_shared:
                notes.append(Remark(remark.id, remark.message, remark.field, remark.value))
            else:
                notes.append(Remark("of-one-part", f"{number}: {remark.message}"))
    materials = service.rulebook.catalog.materials
    lines = [line for subject in subjects for line in joints.bill_of(subject)]
    if len({materials[line.result.part.material].maker for line in lines}) > 1:
        message = "Each life is by its own maker's method, so they are not like for like."
        notes.insert(0, Remark("methods-differ", message))
    return framed(
        "compare.html",
        address,
        service,
        problems=(),
        headroom_line=_headroom_line,
        duty=requests[0].duty,
        answers=answers,
        subjects=subjects,
        rows={label: [column.get(label, "") for column in columns] for label in labels},
        notes=list(dict.fromkeys(notes)),
        chart=life_chart(Adviser(service.rulebook), asked["duty"], numbers, with_twins=True),
    )


def error_page(address: Address, service: Service, problems: tuple[Problem, ...]) -> str:
    return framed("compare.html", address, service, problems=problems)


def _figures(subject: Any) -> Iterator[tuple[str, str]]:
    """A set's bush stands in the rows of a single part, and its washer in rows of its own."""
    lines = joints.bill_of(subject)
    if price := joints.price_of(subject) if joints.is_set(subject) else lines[0].price:
        yield "Price", price
    for line, of in zip(lines, ("", ", washer"), strict=False):
        for label, name, unit in _FIGURES:
            if line.result.HasField(name):
                yield label + of, f"{figure(getattr(line.result, name))} {unit}"
        for label, text in display.drawing_rows(line.result.installation):
            yield label + of, text


def _headroom_line(headroom: Any) -> str:
    case, _, name = headroom.field.rpartition(".")
    label = f"{display.label_of(case)} {display.label_of(name).lower()}".strip().capitalize()
    return f"{label} to {figure(headroom.most)} {QUANTITIES[name].unit}"
