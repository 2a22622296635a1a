"""A picture of a part, to scale: its face on the left, and a section on the right."""

from typing import Any, NamedTuple

from plainbearing.api.convert import word
from plainbearing.domain.part import WASHERS
from plainbearing.domain.units import amount

_FACE_X, _SECTION_X, _MIDDLE_Y = 72, 214, 74
_TALLEST, _LONGEST = 128, 104
_THINNEST = 4  # a wall is never drawn thinner, so that it can be seen
_SHANK_PER_BORE = {"male": 1.0, "female": 1.5, "weld_on": 1.6}  # only for the look of it


class Shape(NamedTuple):
    style: str  # its class in page.css
    path: str  # SVG


class Text(NamedTuple):
    x: float
    y: float
    anchor: str
    text: str


class Picture(NamedTuple):
    shapes: list[Shape]
    texts: list[Text]


def picture_of(part: Any) -> Picture:
    """Return the picture of a Part message, with its sizes in the units shown."""
    if word(part, "form") == "plate":
        return _plate(part)
    bore_mm, length_mm = part.inside_diameter_mm, part.length_mm or part.inside_diameter_mm / 20
    outside_mm = part.outside_diameter_mm or bore_mm * 1.1
    widest_mm = max(outside_mm, part.flange_diameter_mm)
    reach_mm = max(part.centre_to_end_mm, outside_mm) if part.shank else widest_mm / 2
    scale = min(_TALLEST / (widest_mm / 2 + reach_mm), _LONGEST / length_mm)
    y = _MIDDLE_Y - (reach_mm - widest_mm / 2) * scale / 2
    outer = outside_mm * scale / 2
    inner = min(bore_mm * scale / 2, outer - _THINNEST)
    half = max(length_mm * scale, _THINNEST) / 2
    if part.sphere_diameter_mm:
        shapes = _shank(part, scale, y, reach_mm) + _sphere(part, scale, y, inner, outer, half)
    else:
        shapes = _ring(part, scale, y, inner, outer, half)
    right = _SECTION_X + half
    dimension_lines = (
        f"M{_FACE_X - inner:.1f} {y:.1f}h{2 * inner:.1f}"
        f"M{right + 3:.1f} {y - outer:.1f}h10m-4 0v{2 * outer:.1f}m4 0h-10"
        f"M{_SECTION_X - half:.1f} 142v10m0 -4h{2 * half:.1f}m0 4v-10"
    )
    shapes.append(Shape("thin", dimension_lines))
    shapes.append(Shape("thin centre", f"M{_SECTION_X - half - 8:.1f} {y:.1f}H{right + 5:.1f}"))
    thread = f", {part.thread}" if part.thread else ""
    texts = [Text(_FACE_X, 164, "middle", f"bore Ø {_size(bore_mm)}{thread}")]
    if part.outside_diameter_mm:
        texts.append(Text(round(right + 13), round(y + 4), "start", f"Ø {_size(outside_mm)}"))
    if part.length_mm:
        texts.append(Text(_SECTION_X, 164, "middle", _size(length_mm)))
    return Picture(shapes, texts)


def _ring(
    part: Any, scale: float, y: float, inner: float, outer: float, half: float
) -> list[Shape]:
    """Return the shapes of a bush or a washer, with any flange.

    `scale` is the picture's units per mm. The lengths after it are in the picture's units.
    """
    left, is_washer = _SECTION_X - half, word(part, "form") in WASHERS
    shapes = []
    if flange := part.flange_diameter_mm * scale / 2:
        thickness = max(part.flange_thickness_mm * scale, _THINNEST)
        shapes.append(Shape("metal", _circle(y, flange)))
        shapes.append(Shape("metal", _box(left, y - flange, thickness, 2 * flange)))
    lined = inner if is_washer else inner + min(3, (outer - inner) / 2)
    shapes += [
        Shape("liner" if is_washer else "metal", _circle(y, outer)),
        Shape("liner", _circle(y, lined)),
        Shape("hole", _circle(y, inner)),
        Shape("liner" if is_washer else "metal", _box(left, y - outer, 2 * half, 2 * outer)),
        Shape("liner", _box(left, y - lined, 2 * half, 2 * lined)),
        Shape("bore", _box(left, y - inner, 2 * half, 2 * inner)),
    ]
    return shapes


def _sphere(
    part: Any, scale: float, y: float, inner: float, outer: float, half: float
) -> list[Shape]:
    """Return the shapes of a spherical bearing or a rod end's eye. Arguments as for `_ring`."""
    radius = min(part.sphere_diameter_mm * scale / 2, outer - 2)
    ring_half = part.outer_width_mm * scale / 2 or half * 0.75
    shoulder = max(max(radius**2 - half**2, 0) ** 0.5, inner + 1)
    arc = f"a{radius:.1f} {radius:.1f} 0 0 1"
    ball = (
        f"M{_SECTION_X - half:.1f} {y - shoulder:.1f}{arc} {2 * half:.1f} 0"
        f"v{2 * shoulder:.1f}{arc} {-2 * half:.1f} 0z"
    )
    return [
        Shape("metal", _circle(y, outer)),
        Shape("liner", _circle(y, radius)),
        Shape("hole", _circle(y, inner)),
        Shape("metal", _box(_SECTION_X - ring_half, y - outer, 2 * ring_half, 2 * outer)),
        Shape("liner", ball),
        Shape("bore", _box(_SECTION_X - half, y - inner, 2 * half, 2 * inner)),
    ]


def _shank(part: Any, scale: float, y: float, reach_mm: float) -> list[Shape]:
    if not part.shank:
        return []
    width = part.inside_diameter_mm * scale * _SHANK_PER_BORE.get(part.shank, 1)
    reach = reach_mm * scale
    shapes = []
    neck = part.outside_diameter_mm * scale * 0.4  # hidden behind the eye
    for x in (_FACE_X, _SECTION_X):
        shapes.append(Shape("metal", _box(x - width / 2, y + neck, width, reach - neck)))
        if part.thread:
            threaded = width if part.shank == "male" else width * 0.6
            turns = range(round(y + reach * 0.55), round(y + reach), 4)
            lines = (f"M{x - threaded / 2:.1f} {turn}l{threaded:.1f} -2" for turn in turns)
            shapes.append(Shape("thin", "".join(lines)))
    return shapes


def _plate(part: Any) -> Picture:
    """Return the picture of a plate or a strip, with its sizes.

    A strip is far longer than it is wide, so it is not to scale.
    """
    shapes = [
        Shape("liner", "M30 100L90 44H290L230 100z"),
        Shape("metal", "M30 100H230v10H30zM230 100L290 44v10L230 110z"),
    ]
    texts = [
        Text(130, 128, "middle", _size(part.length_mm)),
        Text(268, 98, "start", _size(part.width_mm)),
    ]
    if part.thickness_mm:
        texts.append(Text(130, 164, "middle", f"{_size(part.thickness_mm)} thick"))
    return Picture(shapes, texts)


def _size(size_mm: float) -> str:
    return amount(size_mm, "mm")


def _circle(y: float, radius: float) -> str:
    half = f"a{radius:.1f} {radius:.1f} 0 1 0"
    return f"M{_FACE_X - radius:.1f} {y:.1f}{half} {2 * radius:.1f} 0{half} {-2 * radius:.1f} 0z"


def _box(left: float, top: float, width: float, height: float) -> str:
    return f"M{left:.1f} {top:.1f}h{width:.1f}v{height:.1f}h{-width:.1f}z"
