"""A sketch of the joint: what to draw, and where along the pin. Only the offset is to scale."""

from typing import NamedTuple

from plainbearing.domain.duty import Duty, Running, in_case
from plainbearing.domain.formatting import figure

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
        place = "A pad" if self.is_pad else "Two bearings" if self.bearings[1:] else "One bearing"
        figures = {
            "": self.size,
            "spacing": self.spacing,
            "radial load": self.radial,
            "offset": self.offset,
            "axial load": self.axial,
            "moment": self.moment,
            self.motion: self.pace,
        }
        return ", ".join([place, *(f"{k} {text}".strip() for k, text in figures.items() if text)])


def drawing_of(duty: Duty) -> Drawing:
    """A mixed duty is drawn in its case of the highest load."""
    runs = [in_case(duty, case) for case in duty.load_cases] or [duty]
    run = max(runs, key=lambda each: (each.radial_load_n or 0, each.axial_load_n or 0))
    spacing, offset = duty.bearing_spacing_mm, run.load_offset_mm or 0
    is_pair = bool(duty.bearing_count == 2 or spacing)
    is_pad = bool(duty.pad_length_mm or duty.pad_width_mm) and not duty.shaft_diameter_mm
    # An overhung load is kept in the picture by drawing the bearings closer together.
    ratio = 2 * offset / spacing if spacing else 0
    half = max(min(_HALF_SPACING, _REACH / max(abs(ratio), 1)), _NARROWEST) if is_pair else 0
    sizes = (duty.pad_length_mm, duty.pad_width_mm) if is_pad else (duty.shaft_diameter_mm,)
    return Drawing(
        is_pad,
        [round(_MIDDLE + side * half, 1) for side in ((-1, 1) if is_pair else (0,))],
        min(_WIDEST, round(half * 1.1)) if is_pair else _WIDEST * 1.5,
        round(_MIDDLE + max(-_REACH, min(_REACH, ratio * half)), 1),
        run.motion or "",
        _pace(run),
        f"{'Ø ' * (not is_pad)}{' × '.join(map(figure, sizes))} mm" if all(sizes) else "",
        _measure(spacing, "mm"),
        _measure(abs(offset), "mm"),
        _measure(run.radial_load_n, "N"),
        _measure(run.axial_load_n, "N"),
        _measure(run.tilting_moment_nm, "N·m"),
        run.load_type == "alternating",
    )


def _measure(value: float | None, unit: str) -> str:
    if value and value >= 1000 and unit.startswith("N"):
        value, unit = value / 1000, f"k{unit}"
    return f"{figure(value)} {unit}" if value else ""


def _pace(run: Running) -> str:
    amplitude = run.amplitude_deg or (run.swing_deg or 0) / 2
    figures = (
        _measure(run.speed_rpm, "rpm"),
        f"±{figure(amplitude)}°" if amplitude else "",
        _measure(run.stroke_mm, "mm"),
        f"{figure(run.cycles_per_min)}/min" if run.cycles_per_min else "",
    )
    return ", ".join(filter(None, figures))
