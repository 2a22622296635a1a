"""Recognises a field in a column heading or a key, such as "Radial load [kN]"."""

import re
import unicodedata
from dataclasses import fields
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from plainbearing.domain.duty import CHOICES, FLAGS, QUANTITIES, Duty
from plainbearing.files.quantities import BOTH_WAYS, SWING_WITH_A_SIGN, not_ra, without_label
from plainbearing.files.units import is_unit

FIELDS = ("id", "part_number", *(field.name for field in fields(Duty)))
_SAME_WORD = {
    "dia": "diameter",
    "diam": "diameter",
    "ø": "diameter",
    "temp": "temperature",
    "force": "load",
    "minimum": "min",
    "maximum": "max",
    "req": "required",
    "reqd": "required",
    "no": "number",
    "nr": "number",
    "od": "outsidediameter",
    "minute": "min",
    "#": "number",
    "mat": "material",
    "matl": "material",
}
_OTHER_NAMES = {
    "part_number": ("part", "pn"),
    "shaft_diameter_mm": ("bore", "bore diameter"),
    "radial_load_n": ("radial", "fr", "radial load fr"),
    "axial_load_n": ("axial", "fa", "axial load fa", "thrust", "thrust load"),
    "motion": ("movement",),
    "speed_rpm": ("rpm", "rotational speed", "shaft speed"),
    "cycles_per_min": ("frequency",),
    "swing_deg": ("swing angle",),
    "stroke_mm": ("stroke length",),
    "temperature_c": (
        "ambient",
        "ambient temperature",
        "operating temperature",
        "max temperature",
        "temperature max",
    ),
    "min_temperature_c": ("temperature min",),
    "shaft_roughness_um": (
        "roughness",
        "ra",
        "roughness ra",
        "shaft ra",
        "shaft roughness ra",
        "shaft finish",
        "surface finish",
    ),
    "shaft_hardness_hrc": ("hardness",),
    "chemicals": ("chemical",),
    "required_life_h": ("life required",),
    "lead_free": ("rohs",),
}
# These carry their unit with them, as the fields' own names do.
_NAMES_WITH_A_UNIT = {
    "cycles/min": "cycles_per_min",
    "cpm": "cycles_per_min",
    "hours/day": "hours_per_day",
    "days/year": "days_per_year",
    "required life cycles": "required_cycles",
}
# Each could be one of several fields, or the user's own figure.
_TOO_VAGUE = {
    "load": "radial_load_n or axial_load_n",
    "angle": "amplitude_deg (each side of centre) or swing_deg (end to end)",
    "oscillationangle": "amplitude_deg (each side of centre) or swing_deg (end to end)",
    "life": "required_life_h",
    "servicelife": "required_life_h",
    "diameter": "shaft_diameter_mm",
    "maxload": "peak_load_n",
    "lube": "lubrication or lubricant",
    "concentration": "chemicals, and write each as in 'sulfuric acid 5%'",
}
# A row is answered without these, so a heading that only contains one must not pass unnoticed.
_TELLING = (
    "radialload",
    "axialload",
    "peakload",
    "temperature",
    "misalignment",
    "roughness",
    "requiredlife",
)
# Near to a field in spelling, but in common use for something else.
_USERS_OWN = ("machineid", "parts", "loadcase", "shaft", "stock", "spend")
_UNIT_SUFFIX = re.compile(r"_(mm|n|rpm|deg|c|um|hrc|cp|h)$")
_BRACKETS = re.compile(r"(.*?)[\[(]([^\])]*)[\])]\s*[*:]?\s*")
_LAST_WORD = re.compile(r"(.*?)(?:\s+in\s+|\s*[,/]\s*|[\s_]+|(?=[°%\"]))((?:deg )?[^\s_,]+)\s*")
_MISSPELT_FROM = 82
_SHORTEST, _LONGEST = 4, 200


class Heading(NamedTuple):
    field: str
    unit: str | None  # as it was written


def _letters(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold().replace("μ", "u")
    words = re.findall(r"[^\W_]+|#", text)
    return "".join(_SAME_WORD.get(word, word) for word in words)


_EXACT = {_letters(name): name for name in FIELDS}
_EXACT |= {_letters(other): name for other, name in _NAMES_WITH_A_UNIT.items()}
_STEMS = {_letters(_UNIT_SUFFIX.sub("", name)): name for name in FIELDS}
_STEMS |= {_letters(other): name for name, others in _OTHER_NAMES.items() for other in others}


@lru_cache(maxsize=4096)
def heading_of(text: str) -> Heading | None:
    text = " ".join(text[:_LONGEST].split())
    heading = _recognised(text)
    return None if heading and _contradiction(text, heading.field) else heading


@lru_cache(maxsize=4096)
def suspicion(text: str) -> str | None:
    """Why a heading that is no field's was probably meant as one."""
    text = " ".join(text[:_LONGEST].split())
    if heading := _recognised(text):
        return _contradiction(text, heading.field)
    if re.search(r"^r[ztq]\b|rough|finish|shaft|surface", text, re.IGNORECASE) and not_ra(text):
        return not_ra(text)
    stems = [_letters(stem) for stem, _ in _readings(text)]
    for stem in stems:
        if stem in _TOO_VAGUE:
            return f"could mean more than one thing; if it is a field, call it {_TOO_VAGUE[stem]}"
    name = next(filter(None, map(_resembled, reversed(stems))), None)
    return f"is not a field, but looks like {name}" if name else None


def _recognised(text: str) -> Heading | None:
    if name := _EXACT.get(_letters(text)):
        return Heading(name, QUANTITIES[name].unit if name in QUANTITIES else None)
    for stem, unit in _readings(text):
        name = _STEMS.get(_letters(stem), "")
        if name in QUANTITIES:
            return Heading(name, without_label(unit.lstrip("± "), QUANTITIES[name].unit) or None)
        if name and (not unit or name in (*FLAGS, *CHOICES, "chemicals")):
            return Heading(name, None)  # what is in brackets is a hint, such as "yes/no"
    return None


def _contradiction(text: str, field: str) -> str | None:
    """A heading can name a field and yet hold something else, as "Swing [±°]" does."""
    if field == "shaft_roughness_um":
        return not_ra(text)
    return SWING_WITH_A_SIGN if field == "swing_deg" and BOTH_WAYS.search(text) else None


def _resembled(stem: str) -> str | None:
    if len(stem) < _SHORTEST or stem in _USERS_OWN:
        return None
    known = _STEMS | _EXACT
    for name, score, _ in process.extract(stem, list(known), scorer=fuzz.ratio):
        one_slip = OSA.distance(stem, name) == 1 and len(name) > _SHORTEST
        if one_slip or (score >= _MISSPELT_FROM and stem[0] == name[0]):
            return known[name]
    return next((known[name] for name in _TELLING if name in stem), None)


def _readings(text: str) -> list[tuple[str, str]]:
    """The ways to part a heading into a name and a unit."""
    if bracketed := _BRACKETS.fullmatch(text):
        return [(bracketed[1], bracketed[2].strip(" -"))]
    last = _LAST_WORD.fullmatch(text)
    if not (last and is_unit(last[2])):
        return [(text, "")]
    # "Temp min" is a name in full, while the letters of "Misalignment %" leave out its unit.
    return [(text, "")] * bool(_letters(last[2])) + [(last[1], last[2])]
