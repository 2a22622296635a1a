"""Writes the number of a set, such as "6030DU + 2 × WC60DU", and reads it back."""

import re
from collections.abc import Iterator

from plainbearing.advice.arguments import Arguments
from plainbearing.advice.sets.search import Judged, PartChoice
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import WASHERS, Part
from plainbearing.selection import Flow, quantity, takes_a_set

PLUS = " + "
_COUNTED = re.compile(r"([12]) ?[×*] ?(.+)|([12]) ?x (.+)", re.IGNORECASE)


def number_of(judged: Judged) -> str:
    """Return the number by which Evaluate takes a part or a set. A set's holds its quantities."""
    if len(judged) == 1:
        return judged[0].part.part_number
    numbers = []
    for member in judged:
        count, number = quantity(member.part.form, member.screened.intake), member.part.part_number
        numbers.append(f"{count} × {number}" if count > 1 else number)
    return PLUS.join(numbers)


def names_a_set(number: str, flow: Flow) -> bool:
    """Return whether a number is a set's. One part's number or description may hold a + too."""
    if "+" not in number:
        return False
    part = flow.rulebook.finder.part(number)
    return not part or (takes_a_set(flow.intake) and key_of(part.part_number) != key_of(number))


def named_set(number: str, flow: Flow, arguments: Arguments) -> PartChoice:
    """Return the bush and the washer that a set's number names.

    Raises InvalidInputError if they make no set for the duty, or if a quantity is wrong for it.
    """
    counts = dict(_counted(number, arguments)) if number.count("+") == 1 else {}
    arguments.raise_problems()
    parts = sorted(counts, key=lambda part: part.form != "bush")
    if len(parts) != 2 or parts[0].form != "bush" or parts[1].form not in WASHERS:
        arguments.report("part_number", "a set is one plain bush + one thrust washer")
    elif not takes_a_set(flow.intake):
        arguments.report(
            "part_number",
            "a set is for a duty with radial and axial load, on a shaft that does not slide",
        )
    arguments.raise_problems()
    for part, count in counts.items():
        needed = quantity(part.form, flow.intake)
        if count not in (None, needed):
            arguments.report(
                "part_number",
                f"names {count} of {part.part_number}, but bearing_count and load_type "
                f"call for {needed}",
            )
    arguments.raise_problems()
    return tuple(parts)


def _counted(number: str, arguments: Arguments) -> Iterator[tuple[Part, int | None]]:
    """Yield each part of a set's number, with its quantity if one is written."""
    for text in filter(None, map(str.strip, number.split("+"))):
        if found := _COUNTED.fullmatch(text):
            yield arguments.part(found[2] or found[4]), int(found[1] or found[3])
        else:
            yield arguments.part(text), None
