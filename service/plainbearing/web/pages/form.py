"""The form, laid out like the makers' application data sheet. Its values live in the address."""

from collections.abc import Iterable
from typing import NamedTuple

from plainbearing.domain.duty import (
    ANY_MOVEMENT,
    CHOICES,
    DEFAULTS,
    FLAGS,
    MOVEMENT_FIELDS,
    QUANTITIES,
    RUNNING_FIELDS,
)
from plainbearing.domain.part import FORMS, HANDS, SHANKS
from plainbearing.domain.units import amount, shown_units
from plainbearing.sheets.cells.values import as_flag
from plainbearing.web.pages import labels
from plainbearing.web.pages.box_text import written

_MOVING = ("rotating", "oscillating", "linear")
_ONLY_FOR = {
    "pad_length_mm": ("linear", "static"),
    "pad_width_mm": ("linear", "static"),
    "intermittent": _MOVING,
    "required_cycles": _MOVING,
}
_CHOICES = CHOICES | {"bearing_count": ("1", "2"), "forms": FORMS, "shank": SHANKS, "hand": HANDS}
_PLACEHOLDERS = {
    "bearing_count": "1",
    "service_factor": "1",
    "quantity": "1",
    "chemicals": "e.g. sulfuric acid 5%; sea water",
    "grease_additives": "e.g. moly; EP",
    "overrides": "e.g. aB=0.8",
    "forms": "bush, washer, pad or spherical",
    "shank": "any",
    "hand": "right",
}


class Field(NamedTuple):
    """One box of the form."""

    name: str
    choices: tuple[str, ...] = ()
    is_flag: bool = False
    motions: tuple[str, ...] = ()  # those that it matters for; empty for all

    @property
    def help(self) -> str:
        return labels.FIELDS[self.name].help if self.name in labels.FIELDS else ""

    @property
    def placeholder(self) -> str:
        """An example, or the default in the units shown."""
        default = DEFAULTS.get(self.name, _PLACEHOLDERS.get(self.name, ""))
        if isinstance(default, str):
            return default
        return amount(default, QUANTITIES[self.name].unit)

    def is_hidden_for(self, motion: str | None) -> bool:
        """Return whether this box is out of sight, and so not used, under a movement."""
        return bool(self.motions) and motion in CHOICES["motion"] and motion not in self.motions


def _field(name: str) -> Field:
    motions = tuple(motion for motion, own in MOVEMENT_FIELDS.items() if name in own)
    is_flag = name in FLAGS or name == "offered_only"
    return Field(name, _CHOICES.get(name, ()), is_flag, _ONLY_FOR.get(name, motions))


def _fields(names: str) -> list[Field]:
    return [_field(name) for name in names.split()]


MOTION = _field("motion")
SECTIONS = {
    "Movement": _fields(" ".join([*ANY_MOVEMENT, "intermittent"])),
    "Size and load": _fields(
        "shaft_diameter_mm max_length_mm pad_length_mm pad_width_mm radial_load_n axial_load_n "
        "load_type required_life_h"
    ),
    "Mating surface": _fields(
        "shaft_material shaft_hardness_hrc shaft_roughness_um shaft_roughness_rz_um"
    ),
    "Environment": _fields("temperature_c lubrication chemicals damp abrasive"),
}
FOLDED_SECTIONS = {
    "Two bearings": _fields("bearing_count bearing_spacing_mm load_offset_mm tilting_moment_nm"),
    "Changing load": _fields(
        "min_radial_load_n peak_load_n load_cycles_per_min machine service_factor shock"
    ),
    "Lubricant": _fields(
        "lubricant viscosity_cp grease_additives relubrication_interval_h regreased"
    ),
    "Space and housing": _fields(
        "max_outside_diameter_mm max_shaft_diameter_mm housing_material housing_cooling "
        "misalignment_deg housing_outside_diameter_mm"
    ),
    "Life in cycles or years": _fields(
        "required_cycles required_life_years hours_per_day days_per_year"
    ),
    "Lead, food and more": _fields(
        "lead_free food_contact min_temperature_c shaft_yield_mpa burnishing_mm boring_mm overrides"
    ),
}
# Every field of a duty but its load cases, which are rows of CASE_FIELDS.
FIELDS = {
    field.name: field
    for fields in (*SECTIONS.values(), *FOLDED_SECTIONS.values(), [MOTION])
    for field in fields
}

USUAL_CASE_FIELDS = _fields(
    f"name share_percent radial_load_n axial_load_n {' '.join(ANY_MOVEMENT)} temperature_c"
)
FOLDED_CASE_FIELDS = [
    *(_field(name) for name in RUNNING_FIELDS if _field(name) not in USUAL_CASE_FIELDS),
    Field("intermittent", ("yes", "no")),  # left empty, it is as the duty's
]
CASE_FIELDS = {field.name: field for field in USUAL_CASE_FIELDS + FOLDED_CASE_FIELDS}

# What is asked beside the duty.
KIND = _field("forms")
ROD_END_FIELDS = _fields("shank thread hand")
ORDER_FIELDS = _fields("quantity max_lead_time_days customer currency offered_only")
OPTIONS = ("rank_by", *(field.name for field in (KIND, *ROD_END_FIELDS, *ORDER_FIELDS)))


def unknown_fields(boxes: Iterable[str]) -> list[Field]:
    """Return a box for each other name in the address, so that it can be kept or cleared."""
    return [Field(name) for name in boxes if name not in FIELDS]


def suggested_text(field: Field, word: str) -> str:
    """Return an entry of the list under a box: a word, or a bore in mm."""
    if field.name != "shaft_diameter_mm":
        return labels.choice(word)
    return written(field.name, float(word), "inch") if shown_units() == "inch" else word


def is_ticked(text: str) -> bool:
    """Return whether a box is ticked. Unreadable text stays ticked, beside its error."""
    try:
        return bool(text) and as_flag(text)
    except ValueError:
        return True
