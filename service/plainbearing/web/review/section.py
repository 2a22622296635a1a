"""The figures on the dimensioned section of a seat. The template section.html draws it."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from plainbearing.api.convert import word
from plainbearing.api.display import drawn, span
from plainbearing.domain.units import amount, is_converted, measure, unit_shown

_DRAWN_FORMS = ("bush", "flanged_bush", "spherical", "thrust_washer")


class SectionSize(NamedTuple):
    """A dimension: its nominal size with any class, and under that its limits, the upper first."""

    nominal: str
    limits: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        """All of it on one line, the lower limit first."""
        ends = " to ".join(reversed(self.limits))
        return f"{self.nominal}: {ends}" if ends else self.nominal


class SeatSection(NamedTuple):
    """The texts of a section, in the units shown. What is not known is None, or empty."""

    form: str
    shaft: SectionSize  # of a washer: its bore
    housing: SectionSize  # of a washer: its recess or, if it has none, its outside diameter
    width: str  # of the seat; of a washer: its thickness
    flange: str
    recess_depth: str
    has_recess: bool
    finish: str
    hardness: str
    notes: list[str]

    @property
    def is_washer(self) -> bool:
        return self.form == "thrust_washer"


def section_of(result: Any) -> SeatSection | None:
    """Return the section for a Result message, or None for a form that is not drawn."""
    part, drawing, form = result.part, result.installation, word(result.part, "form")
    if form not in _DRAWN_FORMS or not (result.HasField("installation") and part.length_mm):
        return None
    if form == "thrust_washer":
        shaft = SectionSize(_diameter(part.inside_diameter_mm))
        housing = SectionSize(_diameter(drawing.recess_diameter_mm or part.outside_diameter_mm))
    else:
        shaft = _size(part.inside_diameter_mm, drawing, "shaft")
        housing = _size(part.outside_diameter_mm, drawing, "housing")
    flange = ""
    if form == "flanged_bush" and part.flange_diameter_mm:
        flange = f"{_diameter(part.flange_diameter_mm)} × {amount(part.flange_thickness_mm, 'mm')}"
    finish = span(drawing.roughness_um, lambda end: amount(end, "µm"))
    return SeatSection(
        form=form,
        shaft=shaft,
        housing=housing,
        width=amount(part.outer_width_mm or part.length_mm, "mm"),
        flange=flange,
        recess_depth=span(drawing.recess_depth_mm, drawn),
        has_recess=bool(drawing.recess_diameter_mm),
        finish=f"Ra {finish} {unit_shown('µm')}" if finish else "",
        hardness=f"at least {drawing.min_hardness_hrc:g} HRC" if drawing.min_hardness_hrc else "",
        notes=list(_notes(drawing, form, shaft, housing)),
    )


def length_unit() -> str:
    """Return the unit of length that is shown, as a sentence names it."""
    return "inches" if is_converted("mm") else "mm"


def _diameter(size_mm: float) -> str:
    return f"Ø{amount(size_mm, 'mm')}" if size_mm else "not known"


def _size(nominal_mm: float, drawing: Any, name: str) -> SectionSize:
    """Return the shaft or the housing bore as it is to be machined, less its reduction."""
    limits, iso_class = getattr(drawing, f"{name}_mm"), getattr(drawing, f"{name}_class")
    reduction = getattr(drawing, f"{name}_reduction_mm")
    nominal = _diameter(nominal_mm)
    if not (limits.HasField("min") and limits.HasField("max")):
        less = f"less {drawn(reduction)}" if reduction else ""
        return SectionSize(" ".join(filter(None, (nominal, iso_class, less))))
    ends = drawn(limits.max - reduction), drawn(limits.min - reduction)
    # Reduced limits are no longer those of the class.
    return SectionSize(f"{nominal} {iso_class}" if iso_class and not reduction else nominal, ends)


def _notes(drawing: Any, form: str, shaft: SectionSize, housing: SectionSize) -> Iterator[str]:
    yield f"Sizes in {length_unit()}. Not to scale."
    if form == "thrust_washer":
        return
    for name, size in (("shaft", shaft), ("housing", housing)):
        reduction = getattr(drawing, f"{name}_reduction_mm")
        if not size.limits:
            yield f"The {name}'s limits are not known: ask the maker."
        elif reduction:
            yield f"{measure(reduction, 'mm')} is already taken off the {name} in this section."
