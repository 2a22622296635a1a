"""The form, laid out like the makers' application data sheet. Its values live in the address."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from plainbearing.api.display import label_of, text_of
from plainbearing.domain.duty import (
    ANY_MOVEMENT,
    CHOICES,
    DEFAULTS,
    FLAGS,
    MOVEMENT_FIELDS,
    QUANTITIES,
)
from plainbearing.domain.errors import Problem
from plainbearing.sheets.cells.values import as_flag
from plainbearing.sheets.glossary import BUILT_IN, Glossary
from plainbearing.sheets.requests import Request, read_request

_LABELS = {
    "amplitude_deg": "Amplitude, each side",
    "swing_deg": "or swing, end to end",
    "cycles_per_min": "Cycles",
    "load_cycles_per_min": "Load cycles",
    "shaft_roughness_um": "Finish, Ra",
    "shaft_roughness_rz_um": "or Rz",
    "min_radial_load_n": "Least radial load",
    "relubrication_interval_h": "Regreased every",
    "shaft_hardness_hrc": "Hardness",
    "shaft_material": "Material",
    "max_shaft_diameter_mm": "Largest shaft to try",
    "required_life_years": "Required years",
    "required_cycles": "Required cycles",
    "housing_outside_diameter_mm": "Eye around a spherical",
    "lead_free": "Lead-free",
    "hours_per_day": "Hours a day",
    "days_per_year": "Days a year",
    "bearing_count": "Bearings on the pin",
    "bearing_spacing_mm": "Spacing, centres",
    "load_offset_mm": "Offset from middle",
    "max_length_mm": "Greatest length",
    "max_outside_diameter_mm": "Greatest outside",
    "min_temperature_c": "Coldest",
}
_HINTS = {
    "bearing_count": "1",
    "chemicals": "sulfuric acid 5%; sea water",
    "grease_additives": "moly; EP",
    "overrides": "aB=0.8; b3=0.5",
    "load_cases": "[{share: 80}, {share: 20, radial_load: 9 kN}]",
}
_UNITS = {
    "speed_rpm": "rpm",
    "required_cycles": "",
    "hours_per_day": "",
    "days_per_year": "",
    "required_life_years": "",
}
_COULD_BE_THOUSANDS = re.compile(r"\d(\.\d\d0|,\d{3})(?!\d)")


class Field(NamedTuple):
    name: str
    label: str
    unit: str
    hint: str
    choices: tuple[str, ...]
    is_flag: bool
    motions: tuple[str, ...]  # those that it matters for; empty for all


def _field(name: str) -> Field:
    motions = tuple(motion for motion, own in MOVEMENT_FIELDS.items() if name in own)
    if name in ("pad_length_mm", "pad_width_mm"):
        motions = ("linear", "static")
    elif name in ("intermittent", "required_cycles"):
        motions = ("rotating", "oscillating", "linear")
    choices = ("1", "2") if name == "bearing_count" else CHOICES.get(name, ())
    unit = _UNITS.get(name, QUANTITIES[name].unit if name in QUANTITIES else "")
    hint = _HINTS.get(name) or (text_of(name, DEFAULTS[name]) if name in DEFAULTS else "")
    return Field(
        name,
        _LABELS.get(name) or label_of(name),
        unit,
        hint,
        choices,
        name in FLAGS,
        motions,
    )


def _sections(**names: str) -> dict[str, list[Field]]:
    return {
        title.replace("_", " "): [_field(name) for name in each.split()]
        for title, each in names.items()
    }


MOTION = _field("motion")
SECTIONS = _sections(
    Movement=" ".join([*ANY_MOVEMENT, "intermittent"]),
    Size_and_load=(
        "shaft_diameter_mm max_length_mm pad_length_mm pad_width_mm radial_load_n axial_load_n "
        "load_type required_life_h"
    ),
    Mating_surface="shaft_material shaft_hardness_hrc shaft_roughness_um shaft_roughness_rz_um",
    Environment="temperature_c lubrication chemicals damp abrasive",
)
MORE_SECTIONS = _sections(
    Two_bearings="bearing_count bearing_spacing_mm load_offset_mm tilting_moment_nm",
    Changing_load="min_radial_load_n peak_load_n load_cycles_per_min machine shock load_cases",
    Lubricant="lubricant viscosity_cp grease_additives relubrication_interval_h regreased",
    Space_and_housing=(
        "max_outside_diameter_mm max_shaft_diameter_mm housing_material housing_cooling "
        "misalignment_deg housing_outside_diameter_mm"
    ),
    Life_in_cycles_or_years="required_cycles required_life_years hours_per_day days_per_year",
    Other="min_temperature_c overrides burnishing_mm boring_mm lead_free food_contact "
    "shaft_yield_mpa service_factor",
)
FIELDS = {
    field.name: field
    for fields in (*SECTIONS.values(), *MORE_SECTIONS.values(), [MOTION])
    for field in fields
}

EXAMPLES = {
    "An excavator pivot": {
        "motion": "oscillating",
        "swing_deg": "60",
        "cycles_per_min": "4",
        "shaft_diameter_mm": "60",
        "radial_load_n": "120 kN",
        "load_type": "alternating",
        "machine": "excavator",
        "shaft_material": "hard chrome",
        "shaft_hardness_hrc": "55",
        "abrasive": "yes",
        "required_life_h": "8000",
    },
    "A pump in sea water": {
        "motion": "rotating",
        "speed_rpm": "720",
        "shaft_diameter_mm": "25",
        "radial_load_n": "400",
        "shaft_material": "316",
        "temperature_c": "15",
        "lubrication": "water",
        "chemicals": "sea water",
        "required_life_h": "3000",
    },
    "A slewing post": {
        "motion": "oscillating",
        "swing_deg": "90",
        "cycles_per_min": "1",
        "shaft_diameter_mm": "60",
        "radial_load_n": "10 kN",
        "axial_load_n": "12 kN",
        "bearing_count": "2",
        "bearing_spacing_mm": "200",
        "load_offset_mm": "300",
        "required_life_h": "3000",
    },
    "A conveyor": {
        "motion": "rotating",
        "speed_rpm": "40",
        "shaft_diameter_mm": "1 in",
        "radial_load_n": "450 lbf",
        "load_type": "rotating",
        "temperature_c": "100 °F",
        "required_life_h": "3500",
    },
}


def read_form(values: Mapping[str, str], glossary: Glossary = BUILT_IN) -> Request:
    """Return the request that a form holds. Raises InvalidInputError.

    A box that is hidden for the chosen movement is sent all the same, and is left out here.
    """
    motion = values.get("motion")
    hidden = []
    if motion in MOTION.choices and "load_cases" not in values:
        hidden = [
            name
            for name in values
            if name in FIELDS and FIELDS[name].motions and motion not in FIELDS[name].motions
        ]
    shown = {name: text for name, text in values.items() if name not in hidden}
    # The page writes decimals with a point, so only what looks like thousands is in doubt.
    in_doubt = any(_COULD_BE_THOUSANDS.search(text) for text in shown.values())
    request = read_request({"duty": shown}, None if in_doubt else ".", glossary)
    if hidden:
        names = ", ".join(label_of(name).lower() for name in hidden)
        request["notes"] = [*request.get("notes", ()), f"Not used, as it is {motion}: {names}."]
    return request


def other_fields(values: Mapping[str, str]) -> list[Field]:
    """Return a box for each other name in the address, so that the next answer keeps it."""
    return [Field(name, name, "", "", (), False, ()) for name in values if name not in FIELDS]


def is_ticked(text: str) -> bool:
    """Return whether a box is ticked. Unreadable text stays ticked, beside its error."""
    try:
        return bool(text) and as_flag(text)
    except ValueError:
        return True


def errors_by_field(problems: tuple[Problem, ...]) -> dict[str, list[str]]:
    """Return the messages by field. Those that belong to no field are under ""."""
    errors: dict[str, list[str]] = {}
    for where, message in problems:
        path = where.removeprefix("duty.")
        name = re.split(r"[.\[]", path)[0]
        plain = re.sub(r"\b[a-z]+(_[a-z]+)+\b", lambda found: label_of(found[0]).lower(), message)
        errors.setdefault(name if name in FIELDS else "", []).append(
            plain if name == path and name in FIELDS else str(Problem(path, message))
        )
    return errors
