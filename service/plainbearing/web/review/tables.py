"""The tables of a machine's document, which the HTML and the workbook both show."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from plainbearing.api import display, joints
from plainbearing.api.convert import word
from plainbearing.domain.units import dimensions
from plainbearing.web.pages.labels import plain
from plainbearing.web.review.calculation import percent, steps_by_topic
from plainbearing.web.review.open_points import open_points
from plainbearing.web.review.section import length_unit, section_of

_OFFER_COLUMNS = ("SKU", "To order", "Unit price", "Total", "Currency", "Stock", "Lead time days")
_DRAWING_COLUMNS = (
    "Clearance",
    "Clearance, cold",
    "Clearance, hot",
    "Clearance, worn",
    "Finish, Ra",
    "Hardness, at least",
    "Shaft yield, at least",
    "Torque of the joint",
)


class Mark(NamedTuple):
    """A cell that holds a verdict or an outcome, with how much of its limit is used."""

    outcome: str
    usage: str = ""


Cell = str | int | float | Decimal | Mark | None


class ReviewTable(NamedTuple):
    """`kind` is its class in the HTML."""

    title: str
    kind: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    caption: str = ""


def overview(request: Any, answer: Any) -> list[ReviewTable]:
    """Return the tables for a SelectMachine request and its answer, in the document's order."""
    return [
        bill_table(answer),
        _joints_table(request, answer),
        _topics_table(answer),
        _drawing_table(answer),
        _open_table(answer),
    ]


def bill_table(answer: Any) -> ReviewTable:
    """Return the bill of materials. It has the columns of an offer only if some line has one."""
    headings = ["Part number", "Quantity", "Maker", "Kind", "Size", "Joints", "Verdict"]
    rows: list[list[Cell]] = [
        [
            line.part_number,
            line.quantity,
            line.maker,
            display.kind_of(line.part),
            dimensions(display.sizes_of(line.part)),
            ", ".join(line.joints),
            Mark(word(line, "verdict")),
        ]
        for line in answer.bill
    ]
    caption = "Quantities are for one machine. A part's verdict is the worst of its joints'."
    if any(line.HasField("offer") for line in answer.bill):
        headings += _OFFER_COLUMNS
        rows = [row + _offer_cells(line) for row, line in zip(rows, answer.bill, strict=True)]
    return ReviewTable("Bill of materials", "bill", headings, rows, caption)


def _offer_cells(line: Any) -> list[Cell]:
    offer = line.offer
    return [
        offer.sku,
        offer.quantity or None,
        *(Decimal(amount) if amount else None for amount in (offer.unit_price, offer.total)),
        offer.currency,
        int(offer.stock) if offer.HasField("stock") else None,
        offer.lead_time_days if offer.HasField("lead_time_days") else None,
    ]


def _members(answer: Any) -> Iterator[tuple[Any, Any]]:
    """Yield each joint with the Result of each of its parts."""
    for joint in answer.joints:
        if subject := joints.leader(joint):
            yield from ((joint, line.result) for line in joints.bill_of(subject))


def _joints_table(request: Any, answer: Any) -> ReviewTable:
    rows: list[list[Cell]] = []
    for asked, joint in zip(request.joints, answer.joints, strict=True):
        row: list[Cell] = [joint.name, asked.description, joint.count or None]
        verdict = Mark(word(joint, "verdict") or "error")
        if subject := joints.leader(joint):
            own_best = "" if joint.own_best == joints.number_of(subject) else joint.own_best
            row += [joints.title_of(subject), verdict, display.life_of(subject), own_best]
        else:
            row += ["none", verdict, "", ""]
        rows.append(row)
    headings = ["Joint", "Description", "Count", "Parts of each", "Verdict", "Life", "By itself"]
    caption = "By itself: what the joint would take if it shared no part."
    return ReviewTable("Joints", "joints", headings, rows, caption)


def _topics_table(answer: Any) -> ReviewTable:
    members = list(_members(answer))
    longest_first = sorted((result.checks for _, result in members), key=len, reverse=True)
    topics = list(dict.fromkeys(check.topic for checks in longest_first for check in checks))
    rows: list[list[Cell]] = []
    for joint, result in members:
        marks = {c.topic: Mark(word(c, "outcome"), percent(c)) for c in result.checks}
        rows.append([joint.name, result.part.part_number, *map(marks.get, topics)])
    headings = ["Joint", "Part", *map(display.label_of, topics)]
    caption = "A topic is blank where the duty does not raise it."
    return ReviewTable("Joints against topics", "topics", headings, rows, caption)


def _drawing_table(answer: Any) -> ReviewTable:
    headings = ["Joint", "Part", "Shaft", "Housing bore", *_DRAWING_COLUMNS]
    rows: list[list[Cell]] = []
    for joint, result in _members(answer):
        figures, section = dict(display.drawing_rows(result.installation)), section_of(result)
        seat = [figures.get("Shaft"), figures.get("Housing bore")]
        if section and not section.is_washer:
            seat = [section.shaft.text, section.housing.text]
        elif section and section.has_recess:
            seat = [None, f"recess {section.housing.text}"]
        others = map(figures.get, _DRAWING_COLUMNS)
        rows.append([joint.name, result.part.part_number, *seat, *others])
    filled = [index for index in range(len(headings)) if any(row[index] for row in rows)]
    return ReviewTable(
        "For the drawing",
        "limits",
        [headings[index] for index in filled],
        [[row[index] for index in filled] for row in rows],
        f"Diameters are in {length_unit()}, as they are to be machined: any allowance for heat "
        "is already taken off. A blank is a figure that is not known.",
    )


def _open_table(answer: Any) -> ReviewTable:
    rows: list[list[Cell]] = [
        [Mark(point.kind), ", ".join(point.joints), plain(point.text)]
        for point in open_points(answer)
    ]
    return ReviewTable("What is assumed or open", "open", ["Kind", "Joints", "Point"], rows)


def steps_table(answer: Any) -> ReviewTable:
    """Return every step of every joint, for the workbook."""
    rows: list[list[Cell]] = []
    for joint, result in _members(answer):
        groups = steps_by_topic(result) | {"On the drawing": result.installation.notes}
        for topic, steps in groups.items():
            place: list[Cell] = [joint.name, result.part.part_number, topic]
            for step in steps:
                found = Mark(word(step, "outcome"), percent(step))
                rows.append([*place, found, plain(step.message), word(step, "basis"), step.source])
    for joint in answer.joints:
        if not joint.HasField("result"):
            rows += ([joint.name, "", "", Mark("reject"), why, "", ""] for why in joint.reasons)
    headings = ["Joint", "Part", "Topic", "Outcome", "Step", "Basis", "Source"]
    return ReviewTable("Calculations", "steps", headings, rows)


def duties_table(request: Any, answer: Any) -> ReviewTable:
    """Return each joint's duty as it was read, for the workbook."""
    duties = [dict(display.duty_rows(joint.duty)) for joint in request.joints]
    labels = list(dict.fromkeys(label for duty in duties for label in duty))
    rows: list[list[Cell]] = [
        [joint.name, *map(duty.get, labels)]
        for joint, duty in zip(answer.joints, duties, strict=True)
    ]
    return ReviewTable("Duties", "duties", ["Joint", *labels], rows)
