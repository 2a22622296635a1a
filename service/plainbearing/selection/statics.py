"""Turns a joint's loads into those of the bearing that is judged: the worse of two on a pin."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from plainbearing.domain.formatting import figure
from plainbearing.domain.result import Step
from plainbearing.domain.units import is_converted, measure

_SOURCE = "The statics of a stiff pin on two supports"
_MM_PER_M = 1000
# The other levels of the radial load, which act at the same offset and with the same moment.
_LEVELS = {"peak_load_n": "peak", "min_radial_load_n": "least"}
_LOADS = ("radial_load_n", "axial_load_n", "tilting_moment_nm", *_LEVELS)


class Pin(NamedTuple):
    spacing_mm: float
    offset_mm: float  # from the midpoint, towards the worse bearing
    moment_nm: float  # in the sense that adds to that bearing's load

    def reactions(self, load_n: float) -> tuple[float, float]:
        """At the worse bearing, and at the other: below zero where that one holds the pin down."""
        couple = (load_n * self.offset_mm + _MM_PER_M * self.moment_nm) / self.spacing_mm
        return load_n / 2 + couple, load_n / 2 - couple

    def working(self, load_n: float, sign: str) -> str:
        load, offset, moment, spacing = map(
            figure, (load_n, self.offset_mm, self.moment_nm, self.spacing_mm)
        )
        return (
            f"F / 2 {sign} (F × a + {_MM_PER_M} × M) / s = "
            f"{load} / 2 {sign} ({load} × {offset} + {_MM_PER_M} × {moment}) / {spacing}"
        )


def apply_service_factor(facts: dict[str, Any]) -> list[Step]:
    """Multiply every load by the duty's service factor. Return the step that says so, if any."""
    factor = facts["service_factor"] = facts["service_factor"] or 1.0
    if factor == 1:
        return []
    for name in _LOADS:
        if facts[name]:
            facts[name] *= factor
    message = f"Every load is multiplied by the service factor, {figure(factor)}."
    return [Step("formula.service-factor", "info", message, "The duty", "caller", factor)]


def share_loads(facts: dict[str, Any]) -> list[Step]:
    """Puts the worse bearing's loads in place of the joint's. Thrust is not shared."""
    offset, moment = abs(facts["load_offset_mm"] or 0.0), facts["tilting_moment_nm"] or 0.0
    pin, load = Pin(facts["bearing_spacing_mm"], offset, moment), facts["radial_load_n"]
    if not (load or moment):
        return []
    steps = list(_steps(pin, load))
    facts["radial_load_n"] = worse = pin.reactions(load)[0]
    for name, level in _LEVELS.items():
        if load and (given := facts[name]) is not None:
            facts[name] = pin.reactions(given)[0]
            lead = f"At the {level} load, the worse bearing: R1 = {pin.working(given, '+')}"
            steps.append(_step(f"{level}-reaction", lead, facts[name]))
    if not load:  # the moment alone loads the bearings, so a peak is that of the thrust
        facts["min_radial_load_n"] = None
        if peak := facts["peak_load_n"]:
            facts["peak_axial_load_n"], facts["peak_load_n"] = peak, worse
            facts["shock"] = facts["shock"] or peak > facts["axial_load_n"]
    facts["axial_ratio"] = round(facts["axial_load_n"] / worse, 12)
    return steps


def _steps(pin: Pin, load: float) -> Iterator[Step]:
    worse, other = pin.reactions(load)
    yield _step("reaction", f"The worse bearing: R1 = {pin.working(load, '+')}", worse)
    remark = f", which is {measure(-other, 'N')} the other way" if other < 0 else ""
    step = _step("other-reaction", f"The other: R2 = {pin.working(load, '−')}", other, remark)
    yield step._replace(value=abs(other))


def _step(name: str, lead: str, force: float, remark: str = "") -> Step:
    in_pounds = f" ({measure(force, 'N')})" if is_converted("N") else ""
    message = f"{lead} = {figure(force)} N{in_pounds}{remark}."
    return Step(f"formula.{name}", "info", message, _SOURCE, value=force, unit="N")
