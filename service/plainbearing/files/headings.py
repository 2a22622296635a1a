"""Recognises a field in a column heading or a key, such as "Radial load [kN]"."""

import re
import unicodedata
from dataclasses import fields
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz, process

from plainbearing.domain.duty import QUANTITIES, Duty
from plainbearing.files.quantities import not_ra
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
}
_OTHER_NAMES = {
    "part_number": ("part", "pn"),
    "shaft_diameter_mm": ("bore", "bore diameter"),
    "axial_load_n": ("thrust load",),
    "motion": ("movement",),
    "speed_rpm": ("rpm", "rotational speed", "shaft speed"),
    "cycles_per_min": ("frequency", "cycles/min", "cpm"),
    "swing_deg": ("swing angle",),
    "stroke_mm": ("stroke length",),
    "temperature_c": ("ambient temperature", "operating temperature", "max temperature"),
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
# Each could be one of several fields, or the user's own figure.
_TOO_VAGUE = {
    "load": "radial_load_n or axial_load_n",
    "angle": "amplitude_deg (each side of centre) or swing_deg (end to end)",
    "oscillationangle": "amplitude_deg (each side of centre) or swing_deg (end to end)",
    "life": "required_life_h",
    "servicelife": "required_life_h",
    "diameter": "shaft_diameter_mm",
}
_UNIT_SUFFIX = re.compile(r"_(mm|n|rpm|deg|c|um|hrc|cp|h)$")
_BRACKETS = re.compile(r"(.*?)[\[(]([^\])]*)[\])]\s*[*:]?\s*")
_LAST_WORD = re.compile(r"(.*?)(?:\s+in\s+|\s*[,/]\s*|[\s_]+)([^\s_,]+)\s*")
_MISSPELT_FROM = 82
_LONGEST = 200


class Heading(NamedTuple):
    field: str
    unit: str | None  # as it was written


def _letters(text: str) -> str:
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold().replace("μ", "u"))
    return "".join(_SAME_WORD.get(word, word) for word in words)


_EXACT = {_letters(name): name for name in FIELDS}
_STEMS = {_letters(_UNIT_SUFFIX.sub("", name)): name for name in FIELDS}
_STEMS |= {_letters(other): name for name, others in _OTHER_NAMES.items() for other in others}


@lru_cache(maxsize=4096)
def heading_of(text: str) -> Heading | None:
    text = " ".join(text[:_LONGEST].split())
    if name := _EXACT.get(_letters(text)):
        return Heading(name, QUANTITIES[name].unit if name in QUANTITIES else None)
    for stem, unit in _readings(text):
        if name := _STEMS.get(_letters(stem)):
            if name in QUANTITIES and not (unit and not_ra(unit)):
                return Heading(name, unit)
            if not unit or unit.lower() in ("yes/no", "y/n"):
                return Heading(name, None)
    return None


@lru_cache(maxsize=4096)
def suspicion(text: str) -> str | None:
    """Why a heading that is no field's was probably meant as one."""
    text = " ".join(text[:_LONGEST].split())
    stems = [_letters(stem) for stem, _ in _readings(text)]
    if (complaint := not_ra(text)) and re.search(
        r"^r[ztq]\b|rough|finish|shaft|surface", text, re.IGNORECASE
    ):
        return complaint
    for stem in stems:
        if stem in _TOO_VAGUE:
            return f"could mean more than one thing; if it is a field, call it {_TOO_VAGUE[stem]}"
    known = _STEMS | _EXACT
    matches = [
        process.extractOne(stem, list(known), scorer=fuzz.ratio, score_cutoff=_MISSPELT_FROM)
        for stem in stems
        if len(stem) > 4
    ]
    best = max(filter(None, matches), key=lambda match: match[1], default=None)
    return f"is not a field, but looks like {known[best[0]]}" if best else None


def _readings(text: str) -> list[tuple[str, str | None]]:
    """The ways to part a heading into a name and a unit."""
    if bracketed := _BRACKETS.fullmatch(text):
        return [(bracketed[1], bracketed[2].strip(" -") or None)]
    last = _LAST_WORD.fullmatch(text)
    return [(text, None), *([(last[1], last[2])] if last and is_unit(last[2]) else [])]
