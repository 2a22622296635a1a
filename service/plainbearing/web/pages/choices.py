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

# The fields whose other choices stay in sight once one is made, and what goes with each.
_ALWAYS_OFFERED: dict[str, dict[str, Any]] = {
    "motion": dict.fromkeys(("motion", *ANY_MOVEMENT)),
    "lubrication": {"lubrication": None},
}


def counts_of(narrowing: Any, asked: Request, service: Service) -> dict[str, dict[str, int]]:
    """By field and value. Narrow speaks only of unset fields, so it is asked again without each."""
    choices = list(narrowing.choices)
    for field, unset in _ALWAYS_OFFERED.items():
        if getattr(asked["duty"], field):
            request = build(NarrowRequest, asked | {"duty": replace(asked["duty"], **unset)})
            with suppress(InvalidInputError):  # the rest cannot stand without it: nothing is greyed
                choices += [c for c in service.call("Narrow", request).choices if c.field == field]
    counts: dict[str, dict[str, int]] = {}
    for choice in choices:
        counts.setdefault(choice.field, {})[choice.value] = len(choice.materials)
    return counts
