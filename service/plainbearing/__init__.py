"""Chooses plain bearings for a duty, and shows its working.

    duty = Duty(shaft_diameter_mm=40, radial_load_n=5000, motion="rotating", speed_rpm=50)
    best = Selector().select(duty).parts[0]

These names are the library. The modules below them may change in any release.
"""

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
]
