"""The address that a suggestion leads to."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from plainbearing.api.convert import build, read_fields
from plainbearing.domain.errors import InvalidInputError
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.web.pages.address import Address, Boxes
from plainbearing.web.pages.box_text import written
from plainbearing.web.pages.makers import makers_of
from plainbearing.web.pages.reading import read


def address_after(suggestion: Any, duty: Any, address: Address, rulebook: Rulebook) -> Address:
    """Return the address with a Suggestion taken. What it does not change stays as it was typed.

    `duty` is the Duty message that the address holds.
    """
    makers = makers_of(address, rulebook.catalog).searched
    if suggestion.field == "filter.makers":
        return address.by_makers([*makers, suggestion.value])
    if suggestion.field == "filter.forms":  # its part may be another maker's
        if part := rulebook.finder.part(suggestion.part_number):
            makers.append(rulebook.catalog.materials[part.material].maker)
        return address.choosing(forms=suggestion.value).by_makers(dict.fromkeys(makers))
    wanted = suggestion.duty

    def edited(boxes: Boxes, before: Any, after: Any) -> Boxes:
        old, new = _texts(before, address), _texts(after, address)
        changed = {name: new.get(name, "") for name in old | new if old.get(name) != new.get(name)}
        return {name: text for name, text in {**boxes, **changed}.items() if text}

    rows = zip(filter(None, address.cases), duty.load_cases, wanted.load_cases, strict=False)
    typed = replace(
        address,
        values=edited(address.values, duty, wanted),
        cases=tuple(edited(*row) for row in rows),
    )
    # One box may have filled two fields, as a range of temperatures does. Then all is rewritten.
    with suppress(InvalidInputError):
        if build(type(duty), read(typed, rulebook)["duty"]) == wanted:
            return typed
    cases = tuple(_texts(case, address) for case in wanted.load_cases)
    return replace(address, values=_texts(wanted, address), cases=cases)


def _texts(message: Any, address: Address) -> dict[str, str]:
    """Return the boxes that give a Duty or a LoadCase message, without any load cases."""
    fields = read_fields(message)
    fields.pop("load_cases", None)
    return {name: written(name, value, address.units) for name, value in fields.items()}
