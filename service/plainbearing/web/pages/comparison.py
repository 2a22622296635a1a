"""Two or three parts or sets, side by side, for one duty."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from plainbearing.api import display, joints
from plainbearing.api.convert import build
from plainbearing.api.service import Service
from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.errors import Problem, invalid
from plainbearing.domain.remark import Remark
from plainbearing.domain.units import amount, measure
from plainbearing.v1.service_pb2 import EvaluateRequest
from plainbearing.web.pages import labels, offers, reading
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.chart import life_chart
from plainbearing.web.pages.frame import framed

_FIGURES = (
    ("Specific load", "specific_load_mpa", "MPa"),
    ("Sliding speed", "sliding_speed_m_s", "m/s"),
    ("Load × speed (pv)", "pv_mpa_m_s", "MPa·m/s"),
)


def page(address: Address, service: Service) -> str:
    """Return the comparison of the parts that are ticked, or else named, in the address."""
    address = _with_ticks(address)
    if len(address.ticked) not in (2, 3):
        raise invalid("", f"Choose two or three parts to compare, not {len(address.ticked)}.")
    asked = reading.read(address, service.rulebook)
    answers = [
        service.call(
            "Evaluate", build(EvaluateRequest, asked, part_number=number, with_headroom=True)
        )
        for number in address.ticked
    ]
    subjects = [joints.leader(answer) for answer in answers]
    numbers = [joints.number_of(subject) for subject in subjects]
    columns = [dict(_figures(subject)) for subject in subjects]
    row_labels = dict.fromkeys(label for column in columns for label in column)
    notes = [Remark("read-as", note) for note in asked["notes"]] + _remarks(numbers, answers)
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
        subjects=subjects,
        headroom=[
            [_headroom_line(margin, address) for margin in answer.headroom] for answer in answers
        ],
        rows={label: [column.get(label, "") for column in columns] for label in row_labels},
        notes=list(dict.fromkeys(notes)),
        chart=life_chart(service, asked, numbers, with_equals=True),
    )


def error_page(address: Address, service: Service, problems: tuple[Problem, ...]) -> str:
    return framed("compare.html", _with_ticks(address), service, problems=problems)


def _with_ticks(address: Address) -> Address:
    """Return the address with its parts as ticks, so that going back to the ranking keeps them."""
    return replace(address, ticked=address.ticked or address.numbers, numbers=())


def _remarks(numbers: Sequence[str], answers: Sequence[Any]) -> list[Remark]:
    """Return the answers' remarks. One that not all of them share names its part."""
    remarks = []
    for number, answer in zip(numbers, answers, strict=True):
        for remark in answer.remarks:
            if all(remark in other.remarks for other in answers):
                remarks.append(Remark(remark.id, remark.message, remark.field, remark.value))
            else:
                remarks.append(Remark("of-one-part", f"{number}: {remark.message}"))
    return remarks


def _figures(subject: Any) -> Iterator[tuple[str, str]]:
    """Yield labels and texts. A set's bush shares a single part's rows; its washer has its own."""
    yield from offers.rows(subject)
    for line, suffix in zip(joints.bill_of(subject), ("", ", washer"), strict=False):
        for label, name, unit in _FIGURES:
            if line.result.HasField(name):
                yield label + suffix, measure(getattr(line.result, name), unit)
        for label, text in display.drawing_rows(line.result.installation):
            yield label + suffix, text


def _headroom_line(headroom: Any, address: Address) -> str:
    field = headroom.field.rpartition(".")[2]
    _, label = reading.box_of(headroom.field, address)
    return f"{label} up to {amount(headroom.most, QUANTITIES[field].unit)} {labels.unit(field)}"
