"""How sets and pairs read, for the terminal, the page, the sheet and the log alike."""

from typing import Any, NamedTuple

from plainbearing.api.display import kind_of
from plainbearing.domain.units import measure

_REACTIONS = {
    "formula.reaction": "Worse bearing",
    "formula.other-reaction": "Other bearing",
    "formula.peak-reaction": "Worse, at the peak",
    "formula.least-reaction": "Worse, at the least",
}


class ShownBillLine(NamedTuple):
    """One line of a bill of materials."""

    quantity: int
    result: Any
    kind: str  # as in "DU bush, for the radial load"
    price: str  # of the whole line; empty if it is not known


def leader(answer: Any) -> Any:
    """Return the set or the result that an answer comes to, or None if nothing fits."""
    if hasattr(answer, "parts"):
        if getattr(answer, "set_leads", False):
            return answer.sets[0]
        return answer.parts[0] if answer.parts else None
    if hasattr(answer, "set") and answer.HasField("set"):
        return answer.set
    return answer.result if answer.HasField("result") else None


def is_set(subject: Any) -> bool:
    """Return whether a message is a PartSet rather than a Result."""
    return hasattr(subject, "members")


def number_of(subject: Any) -> str:
    """Return the number of a set or a result, as Evaluate takes it."""
    return str(subject.part_number if is_set(subject) else subject.part.part_number)


def title_of(subject: Any) -> str:
    """Return the number, with the quantity in front where that is more than one."""
    is_pair = not is_set(subject) and subject.quantity > 1
    return f"{subject.quantity} × {number_of(subject)}" if is_pair else number_of(subject)


def bill_of(subject: Any) -> list[ShownBillLine]:
    """Return the bill of materials of a set or a result."""
    if not is_set(subject):
        return [_line(subject, "")]
    return [_line(member.result, f", for the {member.role} load") for member in subject.members]


def price_of(holder: Any, quantity: int = 1) -> str:
    """Format the price of a set or a part, times `quantity`. Empty if it has none."""
    return f"{quantity * holder.price:,.2f}" if holder.HasField("price") else ""


def reactions_of(subject: Any) -> list[list[str]]:
    """Return a table of the loads on two bearings: headings, then a row for each load case.

    It is empty for a single bearing.
    """
    steps = [step for step in bill_of(subject)[0].result.trail if step.id in _REACTIONS]
    forces = {(step.load_case, step.id): measure(step.value, "N") for step in steps}
    shown = [name for name in _REACTIONS if any(step.id == name for step in steps)]
    # A step that is the same in every case names none.
    cases = dict.fromkeys(step.load_case for step in steps if step.load_case) or [""]
    rows = [
        [case or "All", *(forces.get((case, name)) or forces.get(("", name), "") for name in shown)]
        for case in cases
    ]
    return [["Load case", *(_REACTIONS[name] for name in shown)], *rows] if steps else []


def _line(result: Any, purpose: str) -> ShownBillLine:
    quantity = result.quantity or 1  # a server of the first release sends none
    return ShownBillLine(
        quantity, result, kind_of(result.part) + purpose, price_of(result.part, quantity)
    )
