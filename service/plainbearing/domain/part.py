"""Parts and their materials. catalog.proto says what each field means."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, get_args

from plainbearing.domain.duty import quantities, quantity, size_mm
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import unknown
from plainbearing.domain.validation import number_problems

Form = Literal[
    "bush",
    "flanged_bush",
    "thrust_washer",
    "flanged_washer",
    "plate",
    "spherical",
    "rod_end",
    "angular_contact",
    "spherical_thrust",
]
Supply = Literal["stock", "made_to_length", "made_to_order"]
FORMS: tuple[Form, ...] = get_args(Form)
# Offered only where a filter names them, so that a program written before them meets none.
FORMS_ON_REQUEST: tuple[Form, ...] = ("rod_end", "angular_contact", "spherical_thrust")
USUAL_FORMS = tuple(form for form in FORMS if form not in FORMS_ON_REQUEST)
SHANKS = ("male", "female", "weld_on")
HANDS = ("right", "left")
SUPPLIES: tuple[Supply, ...] = get_args(Supply)
WASHERS = ("thrust_washer", "flanged_washer")


class Limits(NamedTuple):
    """The least and the greatest value of a figure. An end that is not known is None."""

    min: float | None
    max: float | None


@dataclass(frozen=True, kw_only=True)
class Part:
    """A bearing. A custom part needs its material, its form and the sizes that the form has."""

    part_number: str = ""
    material: str = ""
    form: Form | None = None
    inside_diameter_mm: float | None = size_mm()
    outside_diameter_mm: float | None = size_mm()
    length_mm: float | None = size_mm()
    flange_diameter_mm: float | None = size_mm()
    flange_thickness_mm: float | None = size_mm()
    width_mm: float | None = size_mm()
    thickness_mm: float | None = size_mm()
    total_width_mm: float | None = size_mm()
    outer_width_mm: float | None = size_mm()
    sphere_diameter_mm: float | None = size_mm()
    dynamic_capacity_n: float | None = quantity("N", 1, 1e10)
    static_capacity_n: float | None = quantity("N", 1, 1e10)
    axial_dynamic_capacity_n: float | None = quantity("N", 1, 1e10)
    axial_static_capacity_n: float | None = quantity("N", 1, 1e10)
    tilt_deg: float | None = quantity("°", 0, 90)
    tilt_at_most_deg: float | None = quantity("°", 0, 90)
    mass_kg: float | None = quantity("kg", 0, 1e5)
    sealed: bool = False
    oil_holes: bool = False
    supply: Supply = "made_to_order"
    series: str = ""
    shaft_class: str = ""
    housing_class: str = ""
    limits_mm: Mapping[str, Limits] = field(default_factory=dict, hash=False)
    corrections: str = ""
    doubt: str = ""
    price: float | None = quantity("", 0, 1e12)
    stock: float | None = quantity("", 0, 1e12)
    shank: str = ""
    thread: str = ""
    hand: str = ""
    dimension_series: str = ""
    centre_to_end_mm: float | None = size_mm()
    housing_capacity_n: float | None = quantity("N", 1, 1e10)
    housing_load_factor: float | None = quantity("", 1, 100)
    housing_axial_share: float | None = quantity("", 0.001, 1)

    @property
    def envelope_diameter_mm(self) -> float | None:
        return self.flange_diameter_mm if self.form == "flanged_bush" else self.outside_diameter_mm

    @cached_property
    def bulk(self) -> float:
        """The box around it, in mm³."""
        sizes = [self.envelope_diameter_mm, self.envelope_diameter_mm, self.length_mm]
        if self.form == "plate":
            sizes = [self.length_mm, self.width_mm, self.thickness_mm]
        return math.prod([size or math.inf for size in sizes])

    @cached_property
    def facts(self) -> dict[str, Any]:
        """What rules may know about the part, by the names in PART_FACTS and LIMIT_FACTS."""
        bore, outside, length = self.inside_diameter_mm, self.outside_diameter_mm, self.length_mm
        return {name: getattr(self, name, None) or None for name in PART_FACTS} | {
            **{name: getattr(self, name) for name in (*PART_FLAGS, "price", "stock", "tilt_deg")},
            "has_fit_limits": "shaft" in self.limits_mm,
            **self._limit_facts(),
            # Rounded, so that a size converted from inches does not miss a limit by a last digit.
            "wall_mm": round((outside - bore) / 2, 6) if bore and outside else None,
            "length_ratio": round(length / bore, 6) if bore and length else None,
            "rebuilt_figures": self._figures_marked("rebuilt"),
            "assumed_figures": self._figures_marked("assumed"),
        }

    def _limit_facts(self) -> dict[str, float | None]:
        """Return the printed limits that rules may read, by the names in LIMIT_FACTS."""
        ends = (end for name in _FIT_LIMITS for end in self.limits_mm.get(name, (None, None)))
        return dict(zip(LIMIT_FACTS, ends, strict=True))

    def _figures_marked(self, basis: str) -> tuple[str, ...]:
        """Return the columns that `corrections` gives a basis, as in "A, B: rebuilt as ..."."""
        notes = (note.partition(":") for note in self.corrections.split(";"))
        marked = (names for names, _, how in notes if how.strip().startswith(basis))
        return tuple(name.strip() for names in marked for name in names.split(","))


PART_QUANTITIES = quantities(Part)
ROD_END_WORDS = ("shank", "thread", "hand", "dimension_series")
PART_WORDS = (
    *("part_number", "form", "supply", "series", "shaft_class", "housing_class", "doubt"),
    *ROD_END_WORDS,
)
PART_FLAGS = ("sealed", "oil_holes")
_WORKED_OUT = ("has_fit_limits", "wall_mm", "length_ratio", "envelope_diameter_mm")
_FIT_LIMITS = ("shaft", "fitted_bore", "clearance")
LIMIT_FACTS = tuple(f"{name}_{end}_mm" for name in _FIT_LIMITS for end in Limits._fields)
_UNPRINTED = ("rebuilt_figures", "assumed_figures")
PART_FACTS = (*PART_QUANTITIES, *PART_WORDS, *PART_FLAGS, *_WORKED_OUT, *_UNPRINTED)

_RING = ("inside_diameter_mm", "outside_diameter_mm")
_RADIAL_SPHERE = (*_RING, "sphere_diameter_mm", "dynamic_capacity_n", "static_capacity_n")
_SIZES_NEEDED: dict[str, tuple[str, ...]] = {
    "bush": ("inside_diameter_mm", "length_mm"),
    "flanged_bush": ("inside_diameter_mm", "length_mm", "flange_thickness_mm"),
    "thrust_washer": _RING,
    "flanged_washer": (*_RING, "flange_diameter_mm"),
    "plate": ("length_mm", "width_mm"),
    "spherical": _RADIAL_SPHERE,
    "rod_end": _RADIAL_SPHERE,
    "angular_contact": _RADIAL_SPHERE,
    "spherical_thrust": (
        *_RING,
        *("sphere_diameter_mm", "axial_dynamic_capacity_n", "axial_static_capacity_n"),
    ),
}
_FORM_NAMES = {
    "spherical": "spherical bearing",
    "angular_contact": "angular-contact bearing",
    "spherical_thrust": "spherical thrust bearing",
}


def form_name(form: str | None) -> str:
    """Return a form as a noun, such as "rod end" or "angular-contact bearing"."""
    return _FORM_NAMES.get(str(form), str(form).replace("_", " "))


def thread_key(thread: str) -> str:
    """Return a thread in one spelling, so that two can be compared.

    >>> thread_key("m 20 × 1,50")
    'M20X1.5'
    """
    key = "".join(thread.upper().split()).translate(str.maketrans("×*,", "XX."))
    return key.rstrip("0").rstrip(".") if "." in key else key


def part_problems(part: Part) -> Iterator[Problem]:
    """Yield the sizes that are missing, or that no real part could have."""
    absurd = list(number_problems(part, PART_QUANTITIES))
    yield from absurd
    if part.form not in FORMS:
        yield Problem("form", unknown("form", part.form, FORMS) if part.form else "is required")
        return
    for name in _SIZES_NEEDED[part.form]:
        if getattr(part, name) is None:
            yield Problem(name, f"is required for a {part.form.replace('_', ' ')}")
    for name, words in (("shank", SHANKS), ("hand", HANDS)):
        if (word := getattr(part, name)) and word not in words:
            yield Problem(name, unknown("word", word, words))
    ordered = [
        ("inside_diameter_mm", "outside_diameter_mm"),
        ("inside_diameter_mm", "flange_diameter_mm"),
        ("flange_thickness_mm", "length_mm"),
    ]
    if part.form == "flanged_washer":
        ordered.append(("flange_diameter_mm", "outside_diameter_mm"))
    elif part.form == "flanged_bush":
        ordered.append(("outside_diameter_mm", "flange_diameter_mm"))
    for smaller, larger in () if absurd else ordered:
        small, large = getattr(part, smaller), getattr(part, larger)
        if small and large and small >= large:
            yield Problem(larger, f"must be above {smaller}")


class Property(NamedTuple):
    """One figure from a material's data sheet."""

    name: str
    value: float
    unit: str


@dataclass(frozen=True, kw_only=True)
class Material:
    """A bearing material, with what its maker prints about it. `facts` is what rules read."""

    id: str
    maker: str
    family: str
    description: str
    source: str
    forms: Sequence[Form]
    properties: Sequence[Property]
    chart: Mapping[str, int]
    facts: Mapping[str, object]
