"""The reader's word for each field, choice and symbol. Every page takes its words from here."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.remark import DEFAULT_USED
from plainbearing.domain.units import unit_shown
from plainbearing.web.pages.box_names import INCH_NAMES


class Label(NamedTuple):
    name: str
    help: str = ""  # short enough to stand under its box


FIELDS = {
    "motion": Label("Movement"),
    "speed_rpm": Label("Speed", "0 if it is at rest"),
    "amplitude_deg": Label("Amplitude, each side", "Give this or the swing"),
    "swing_deg": Label("Swing, end to end", "Twice the amplitude"),
    "stroke_mm": Label("Stroke", "From end to end"),
    "cycles_per_min": Label("Cycles", "There and back is one"),
    "intermittent": Label("Intermittent", "Runs under 2 min, then rests for longer"),
    "shaft_diameter_mm": Label("Shaft diameter", "One size, or a range"),
    "max_length_mm": Label("Greatest length", "The room along the shaft"),
    "pad_length_mm": Label("Pad length", "Of a flat pad, along its travel"),
    "pad_width_mm": Label("Pad width", "In place of a shaft"),
    "radial_load_n": Label("Radial load", "Across the shaft or pad"),
    "axial_load_n": Label("Axial load", "Along the shaft"),
    "load_type": Label("Load type", "As the bearing sees it"),
    "required_life_h": Label("Required life", "Hours in movement"),
    "shaft_material": Label("Shaft material", "A name, a grade or a coating"),
    "shaft_hardness_hrc": Label("Shaft hardness", "At its surface"),
    "shaft_roughness_um": Label("Shaft finish Ra", "Give this or Rz"),
    "shaft_roughness_rz_um": Label("Shaft finish Rz", "If the drawing gives Rz"),
    "shaft_yield_mpa": Label("Shaft yield strength", "To check the pin in bending"),
    "temperature_c": Label("Temperature", "The highest, or a range"),
    "min_temperature_c": Label("Lowest temperature", "In storage too"),
    "lubrication": Label("Lubrication", "What the bearing runs in"),
    "chemicals": Label("Chemicals", "All that reaches the bearing, with its strength"),
    "damp": Label("Damp", "Rain, spray or condensation"),
    "abrasive": Label("Abrasive dirt", "Sand, dust or soil"),
    "bearing_count": Label("Bearings on the pin", "Two share the loads above"),
    "bearing_spacing_mm": Label("Bearing spacing", "From centre to centre"),
    "load_offset_mm": Label("Load offset", "From midway between them"),
    "tilting_moment_nm": Label("Tilting moment", "Carried by the two together"),
    "min_radial_load_n": Label("Least radial load", "The low of a fluctuating load"),
    "peak_load_n": Label("Peak load", "The highest it ever gets"),
    "load_cycles_per_min": Label("Load cycles", "How often the load repeats"),
    "machine": Label("Machine", "Brings in its design load"),
    "shock": Label("Shock", "The load comes with blows"),
    "service_factor": Label("Service factor", "Multiplies every load"),
    "lubricant": Label("Lubricant", "Such as ISO VG 46"),
    "viscosity_cp": Label("Viscosity", "At the running temperature"),
    "grease_additives": Label("Grease additives", "Some harm a liner"),
    "relubrication_interval_h": Label("Regreasing interval", "Running hours between fills"),
    "regreased": Label("Regreased", "It gets fresh grease regularly"),
    "max_outside_diameter_mm": Label("Greatest outside diameter", "With any flange"),
    "max_shaft_diameter_mm": Label("Largest shaft to try", "If the shaft may grow"),
    "housing_material": Label("Housing material", "A name or a grade"),
    "housing_cooling": Label("Housing cooling", "Poor if it is thin or insulated"),
    "misalignment_deg": Label("Misalignment", "The shaft's tilt in the housing"),
    "housing_outside_diameter_mm": Label("Housing diameter", "Outside the eye, for its stress"),
    "required_cycles": Label("Required cycles", "Revolutions or full swings"),
    "required_life_years": Label("Required years", "Needs the hours and days"),
    "hours_per_day": Label("Hours a day", "In movement"),
    "days_per_year": Label("Days a year", "In use"),
    "lead_free": Label("Lead-free", "Leaves out parts with lead"),
    "food_contact": Label("Food contact", "Or drinking water"),
    "burnishing_mm": Label("Burnishing", "The tool's excess over the bore"),
    "boring_mm": Label("Boring", "The depth of cut in the bore"),
    "overrides": Label("Your own factors", "Read off the maker's graphs"),
    # A load case
    "load_cases": Label("Load cases"),
    "name": Label("Name"),
    "share_percent": Label("Share of the time"),
    # What to search, and for whom
    "forms": Label("Kind of bearing", "Rod ends are searched only when you choose them"),
    "shank": Label("Shank", "Male has an outside thread"),
    "thread": Label("Thread", "Such as M12 or M10x1.25"),
    "hand": Label("Hand of the thread", "Right, unless you say"),
    "makers": Label("Makers"),
    "quantity": Label("Joints to order", "For price breaks and stock"),
    "customer": Label("Customer", "For their own prices"),
    "currency": Label("Currency", "Such as EUR"),
    "max_lead_time_days": Label("Longest lead time", "From order to delivery"),
    "offered_only": Label("Only what is on offer", "By whichever maker"),
    "rank_by": Label("Order of the ranking"),
    "part_number": Label("Part number"),
}

# The words of the service and of the rules that an engineer would not write so.
WORDS = {
    "water_and_dry": "water and dry by turns",
    "process_fluid": "process fluid",
    "non_metallic": "non-metallic",
    "flanged_bush": "flanged bush",
    "thrust_washer": "thrust washer",
    "flanged_washer": "flanged washer",
    "rod_end": "rod end",
    "angular_contact": "angular-contact bearing",
    "spherical_thrust": "spherical thrust bearing",
    "weld_on": "weld-on",
    "best_fit": "best fit",
    "longest_life": "longest life",
    "lowest_price": "lowest price",
    "mating_surface": "mating surface",
    "mos2": "MoS2",
    "p_lim =": "a load limit of",
    "p_lim": "load limit",
    "1/min": "per min",
}
_ALONE = {"spherical": "spherical bearing", "plate": "slide pad", "ep": "EP", "ptfe": "PTFE"}

VERDICTS = {
    "suitable": "Within every limit that was checked.",
    "caution": "Passes, with something to heed.",
    "review": "Something is not known: an engineer or the maker has to decide.",
    "rejected": "Fails a limit, or the maker forbids it.",
}
ORDERS = {
    "best_fit": "the best fit: stock before made to order, and the smallest first",
    "longest_life": "the longest life",
    "lowest_price": "the lowest price for your order",
}
BASES = {
    "printed": "as the maker prints it",
    "rebuilt": "worked back from the maker's examples",
    "assumed": "our own assumption, as the maker is silent",
    "caller": "a figure that you gave",
}

_UNITS = {
    "speed_rpm": "rpm",
    "share_percent": "%",
    "max_lead_time_days": "days",
    **dict.fromkeys(("required_cycles", "required_life_years", "hours_per_day"), ""),
    "days_per_year": "",
}
_FIELD_OF = {name: name for name in FIELDS if "_" in name} | {
    inch_name: name for name, inch_name in INCH_NAMES.items()
}
_KNOWN_NAME = re.compile(
    rf"(?<![\w/'])(?:duty\.)?({'|'.join(map(re.escape, [*_FIELD_OF, *WORDS]))})(?!\w)"
)
_TABLE_IN_AN_EQUATION = re.compile(r"(?<= )[a-z]+_\w+(?=\()")


def label(field: str) -> str:
    """Return a field's label. A name that is no field comes back as it is."""
    return FIELDS[field].name if field in FIELDS else field


def in_sentence(field: str) -> str:
    """Return a field's label as it stands inside a sentence."""
    name = label(field)
    return name[:1].lower() + name[1:]


def unit(field: str) -> str:
    """Return the unit that a bare number in this field's box has, in the units shown."""
    if field in _UNITS or field not in QUANTITIES:
        return _UNITS.get(field, "")
    return choice(unit_shown(QUANTITIES[field].unit))


def choice(word: str) -> str:
    """Return one of the service's words, such as a form or a lubrication, for the reader."""
    return WORDS.get(word) or _ALONE.get(word, word)


def plain(message: object) -> str:
    """Return a message of the service with each known field name and symbol as its label.

    It looks for identifiers only (of fields, choices, symbols and tables), never for a sentence's
    wording, so any message can be reworded freely.

    >>> plain("peak_load_n is the peak of radial_load_n, against p_lim")
    'Peak load is the peak of radial load, against load limit'
    """

    def replacement(found: re.Match[str]) -> str:
        name = found[1]
        if name in WORDS:
            return WORDS[name]
        return in_sentence(_FIELD_OF[name]) if found.start() else label(_FIELD_OF[name])

    return _TABLE_IN_AN_EQUATION.sub("table", _KNOWN_NAME.sub(replacement, str(message)))


def split_defaults(remarks: Iterable[Any]) -> tuple[str, list[str]]:
    """Return the defaults that were used, in one line, and the messages of the other remarks."""
    defaults, others = [], []
    for remark in remarks:
        if remark.id == DEFAULT_USED:
            is_bare = remark.value.replace(",", "").replace(".", "").isdigit()
            value = f"{remark.value} {unit(remark.field)}" if is_bare else plain(remark.value)
            defaults.append(f"{in_sentence(remark.field)} {value}".rstrip())
        else:
            others.append(plain(remark.message))
    return ", ".join(defaults), others
