"""A sketch of the joint: what to draw, and where along the pin. Only the offset is to scale."""

from typing import NamedTuple

from plainbearing.domain.duty import Duty, Running, in_case
from plainbearing.domain.formatting import figure
from plainbearing.domain.units import dimensions, is_converted, measure

_MIDDLE, _HALF_SPACING, _REACH = 160, 58, 108
_WIDEST, _NARROWEST = 46, 22


class Drawing(NamedTuple):
    """A text is empty where the duty does not give its figure."""

    is_pad: bool
    bearings: list[float]  # the x of each one's centre
    width: float  # of a bearing
    load_x: float
    motion: str
    pace: str
    size: str
    spacing: str
    offset: str
    radial: str
    axial: str
    moment: str
    reverses: bool

    @property
    def in_words(self) -> str:
        """The sketch, for a reader who cannot see it."""
        if self.is_pad:
            place = "A pad"
        else:
            place = "Two bearings" if len(self.bearings) > 1 else "One bearing"
        figures = {
            "": self.size,
            "spacing": self.spacing,
            "radial load": self.radial,
            "offset": self.offset,
            "axial load": self.axial,
            "moment": self.moment,
            self.motion: self.pace,
        }
        said = [f"{name} {text}".strip() for name, text in figures.items() if text]
        return ", ".join([place, *said])


def drawing_of(duty: Duty) -> Drawing:
    """Return the sketch of a duty. A mixed duty is drawn in its case of the highest load."""
    runs = [in_case(duty, case) for case in duty.load_cases] or [duty]
    run = max(runs, key=lambda run: (run.radial_load_n or 0, run.axial_load_n or 0))
    spacing, offset = duty.bearing_spacing_mm, run.load_offset_mm or 0
    is_pad = bool(duty.pad_length_mm or duty.pad_width_mm) and not duty.shaft_diameter_mm
    bearings, width, load_x = [float(_MIDDLE)], _WIDEST * 1.5, float(_MIDDLE)
    if duty.bearing_count == 2 or spacing:
        # An overhung load is kept in the picture by drawing the bearings closer together.
        overhang = 2 * offset / spacing if spacing else 0
        half = max(min(_HALF_SPACING, _REACH / max(abs(overhang), 1)), _NARROWEST)
        bearings = [round(_MIDDLE - half, 1), round(_MIDDLE + half, 1)]
        width = min(_WIDEST, round(half * 1.1))
        load_x = round(_MIDDLE + max(-_REACH, min(_REACH, overhang * half)), 1)
    return Drawing(
        is_pad,
        bearings,
        width,
        load_x,
        motion=run.motion or "",
        pace=_pace(run),
        size=_size(duty, is_pad),
        spacing=_measure(spacing, "mm"),
        offset=_measure(abs(offset), "mm"),
        radial=_measure(run.radial_load_n, "N"),
        axial=_measure(run.axial_load_n, "N"),
        moment=_measure(run.tilting_moment_nm, "N·m"),
        reverses=run.load_type == "alternating",
    )


def _size(duty: Duty, is_pad: bool) -> str:
    if is_pad:
        sizes = (duty.pad_length_mm, duty.pad_width_mm)
        return dimensions(sizes) if all(sizes) else ""
    return f"Ø {measure(duty.shaft_diameter_mm, 'mm')}" if duty.shaft_diameter_mm else ""


def _measure(value: float | None, unit: str) -> str:
    """Format a figure in the units shown, with large loads in kN. Empty if it is not given."""
    if not value:
        return ""
    if value >= 1000 and unit.startswith("N") and not is_converted(unit):
        return f"{figure(value / 1000)} k{unit}"
    return measure(value, unit)


def _pace(run: Running) -> str:
    figures = (
        _measure(run.speed_rpm, "rpm"),
        f"±{figure(run.amplitude_deg)}°" if run.amplitude_deg else "",
        f"{figure(run.swing_deg)}° swing" if run.swing_deg else "",
        _measure(run.stroke_mm, "mm"),
        _measure(run.cycles_per_min, "per min"),
    )
    return ", ".join(filter(None, figures))
