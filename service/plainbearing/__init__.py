"""Chooses plain bearings for a duty, and shows its working.

    duty = Duty(shaft_diameter_mm=40, radial_load_n=5000, motion="rotating", speed_rpm=50)
    best = Selector().select(duty).parts[0]

These names are the library. So is `plainbearing.v1`, which is generated from the protos. The other
modules may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from plainbearing.domain.duty import Chemical, Duty, LoadCase
from plainbearing.domain.errors import (
    BadFileError,
    InvalidInputError,
    NotFoundError,
    PlainbearingError,
    TooLargeError,
)
from plainbearing.domain.machine import Joint
from plainbearing.domain.order import Order
from plainbearing.domain.part import Part

if TYPE_CHECKING:
    from plainbearing.api.client import connect
    from plainbearing.loadlog.reduction import reduce_log
    from plainbearing.selector import Selector

__all__ = [
    "BadFileError",
    "Chemical",
    "Duty",
    "InvalidInputError",
    "Joint",
    "LoadCase",
    "NotFoundError",
    "Order",
    "Part",
    "PlainbearingError",
    "Selector",
    "TooLargeError",
    "connect",
    "reduce_log",
]

# Imported on first use, so that a program waits only for what it needs.
_LAZY = {
    "Selector": "plainbearing.selector",
    "connect": "plainbearing.api.client",
    "reduce_log": "plainbearing.loadlog.reduction",
}

if not TYPE_CHECKING:  # or a type checker would accept any name

    def __getattr__(name: str) -> object:
        if name not in _LAZY:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_LAZY[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *_LAZY})
