"""How many materials each choice of the form would leave."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from plainbearing.api.convert import build
from plainbearing.api.service import Service
from plainbearing.domain.duty import ANY_MOVEMENT
from plainbearing.domain.errors import InvalidInputError
from plainbearing.sheets.requests import Request
from plainbearing.v1.service_pb2 import NarrowRequest

# The fields whose other choices stay in sight once one is made, and what is cleared with each.
_ALWAYS_OFFERED: dict[str, dict[str, Any]] = {
    "motion": dict.fromkeys(("motion", *ANY_MOVEMENT)),
    "lubrication": {"lubrication": None},
}


def counts_of(narrowing: Any, asked: Request, service: Service) -> dict[str, dict[str, int]]:
    """Return the number of materials that are left, by field and then by value.

    `narrowing` is Narrow's answer to `asked`. It speaks only of the fields that are unset, so
    Narrow is asked again without each field whose other choices stay in sight.
    """
    choices = list(narrowing.choices)
    for field, cleared in _ALWAYS_OFFERED.items():
        if not getattr(asked["duty"], field):
            continue
        request = build(NarrowRequest, asked | {"duty": replace(asked["duty"], **cleared)})
        with suppress(InvalidInputError):  # the rest cannot stand without it: nothing is greyed
            others = service.call("Narrow", request).choices
            choices += [choice for choice in others if choice.field == field]
    counts: dict[str, dict[str, int]] = {}
    for choice in choices:
        counts.setdefault(choice.field, {})[choice.value] = len(choice.materials)
    return counts
