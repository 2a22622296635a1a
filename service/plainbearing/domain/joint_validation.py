"""Two bearings on one pin: which of a duty's fields contradict each other, or are missing."""

from collections.abc import Iterator

from plainbearing.domain.duty import Duty, Running
from plainbearing.domain.errors import Problem

_TWO = "set bearing_count to 2 and give bearing_spacing_mm"
_NOT_ON_ONE = {
    "tilting_moment_nm": (
        "one plain bearing cannot carry a moment: a bush would bear on its edges and a "
        f"spherical bushing would tilt; {_TWO}"
    ),
    "load_offset_mm": (
        f"a load beside a single bearing is a moment on it, which it cannot carry; {_TWO}"
    ),
}


def joint_problems(duty: Duty) -> Iterator[Problem]:
    """Yield what is wrong with the count of bearings, their spacing and any moment."""
    count, spacing = duty.bearing_count, duty.bearing_spacing_mm
    if count == 2:
        if spacing is None:
            yield Problem("bearing_spacing_mm", "is required with a bearing_count of 2")
        if duty.pad_length_mm is not None or duty.pad_width_mm is not None:
            yield Problem("bearing_count", "is for bearings on a pin, not for pad_length_mm")
    elif isinstance(count, float) and 1 < count < 2:
        yield Problem("bearing_count", "must be 1 or 2")
    elif count in (None, 1):
        if spacing is not None:
            yield Problem("bearing_count", "must be 2 where bearing_spacing_mm is given")
            yield Problem("bearing_spacing_mm", "does not go with one bearing; see bearing_count")
        yield from _moments("", duty)
        for index, case in enumerate(duty.load_cases):
            yield from _moments(f"load_cases[{index}].", case)


def _moments(prefix: str, running: Running) -> Iterator[Problem]:
    for name, reason in _NOT_ON_ONE.items():
        if getattr(running, name):
            yield Problem(prefix + name, reason)
