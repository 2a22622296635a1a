"""Turns a joint's loads into those in its pin, and those of the worse of two bearings on it."""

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
    """A beam on two simple supports, with a point load and a moment at one place on it."""

    spacing_mm: float
    offset_mm: float  # from the midpoint, towards the worse bearing
    moment_nm: float  # in the sense that adds to that bearing's load

    def reactions(self, load_n: float) -> tuple[float, float]:
        """Return the forces in N at the worse bearing and the other: negative if it holds down."""
        couple = (load_n * self.offset_mm + _MM_PER_M * self.moment_nm) / self.spacing_mm
        return load_n / 2 + couple, load_n / 2 - couple

    @property
    def overhang_mm(self) -> float:
        """How far the load lies outside the worse bearing; negative between the two."""
        return self.offset_mm - self.spacing_mm / 2

    def greatest_moment(self, load_n: float) -> float:
        """Return the greatest bending moment along the pin, in N·mm."""
        if self.overhang_mm >= 0:
            return load_n * self.overhang_mm + _MM_PER_M * self.moment_nm
        worse, other = self.reactions(load_n)
        near, far = -self.overhang_mm, self.spacing_mm + self.overhang_mm
        return max(worse * near, abs(other) * far)

    def greatest_shear(self, load_n: float) -> float:
        """Return the greatest shear force along the pin, in N."""
        worse, other = self.reactions(load_n)
        return max(load_n, abs(other)) if self.overhang_mm > 0 else worse

    def greatest_bend(self, load_n: float) -> float:
        """Return E I times the greater of the pin's slopes at its two bearings, in N·mm²."""
        span = self.spacing_mm
        if self.overhang_mm >= 0:
            return self.greatest_moment(load_n) * span / 3
        near, far = -self.overhang_mm, span + self.overhang_mm
        moment = _MM_PER_M * self.moment_nm
        at_worse = load_n * near * far * (span + far) + moment * (3 * far**2 - span**2)
        at_other = load_n * near * far * (span + near) + moment * (span**2 - 3 * near**2)
        return max(abs(at_worse), abs(at_other)) / (6 * span)

    def working(self, load_n: float, sign: str) -> str:
        """Return the formula of a reaction with its figures; `sign` says which bearing's."""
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


def pin_loads(facts: dict[str, Any]) -> dict[str, float | None]:
    """Return the facts on what the pin carries. `facts` must still hold the whole joint's loads.

    Strength is judged at the peak load, and the slope at the running load.
    """
    running = facts["radial_load_n"]
    peak = (facts["peak_load_n"] or running) if running else 0.0  # else the peak is the thrust's
    if not facts["bearing_spacing_mm"]:
        return {
            "pin_load_n": peak,
            "pin_shear_n": peak / 2,
            "pin_moment_nm": 0.0,
            "pin_bend_n_mm2": None,
            "other_radial_load_n": None,
        }
    pin = _pin_of(facts)
    return {
        "pin_load_n": pin.reactions(peak)[0],
        "pin_shear_n": pin.greatest_shear(peak),
        "pin_moment_nm": pin.greatest_moment(peak) / _MM_PER_M,
        "pin_bend_n_mm2": pin.greatest_bend(running),
        "other_radial_load_n": abs(pin.reactions(running)[1]),
    }


def _pin_of(facts: dict[str, Any]) -> Pin:
    offset, moment = abs(facts["load_offset_mm"] or 0.0), facts["tilting_moment_nm"] or 0.0
    return Pin(facts["bearing_spacing_mm"], offset, moment)


def share_loads(facts: dict[str, Any]) -> list[Step]:
    """Put the worse bearing's loads in place of the joint's, and return the steps that show how.

    Thrust is not shared.
    """
    pin, load = _pin_of(facts), facts["radial_load_n"]
    if not (load or pin.moment_nm):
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
