"""Recognises a field in a heading or a key, such as "Design life [h]", by its words and unit."""

import re
from collections.abc import Iterator
from dataclasses import fields
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from plainbearing.domain.duty import CHOICES, FLAGS, QUANTITIES, Duty
from plainbearing.sheets.cells.figures import BOTH_WAYS, not_ra
from plainbearing.sheets.cells.quantities import takes, unit_of
from plainbearing.sheets.cells.units import is_unit
from plainbearing.sheets.glossary import Glossary, Words, tokens_of

FIELDS = ("id", "part_number", "makers", *(field.name for field in fields(Duty)))
_UNIT_SUFFIX = re.compile(r"_(mm|n|nm|rpm|deg|c|um|hrc|cp|h|mpa)$")
_EXACT = {name.replace("_", ""): name for name in FIELDS}
_STEMS = {_UNIT_SUFFIX.sub("", name).replace("_", ""): name for name in FIELDS}
_STEMS |= dict.fromkeys(("part", "pn", "partno", "partnr", "part#"), "part_number")
_SHORT_FOR = {"dia": "diameter", "temp": "temperature", "req": "required", "minute": "min"}
_SHORT_FOR |= {"minimum": "min", "force": "load"}
_UNITS_BY_NAME = {"hours": "h", "years": "years", "cycles": "cycles", "rpm": "rpm", "cpm": "cpm"}
_PLAIN_UNITS = (("hours_per_day", "h"), ("days_per_year", "days"))
_BRACKETS = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_BEFORE_A_UNIT = re.compile(
    r"\s+(?:in|en|em)\s+|(?!(?<=\b[pP])/[nN]$)[\s_,/]+|(?=[°º%\"])|(?<=[a-z])(?=[A-Z])"
)
_SIGN_AS_UNIT = re.compile(r"""\w\s*[\[(]?[%°"][\])]?$(?<![nN]°)""")
# A size's deviations or its fit class, as in "Bore +.1/+.05 mm" and "Shaft dia h7 [mm]".
_TOLERANCE = re.compile(
    r"(?:\b0\s*/\s*)?(?:±|\+/-|[-+−])\s*0?[.,]\d+(?:\s*/?\s*[-+−]?0?[.,]\d+|\s*/\s*[-+−]?0\b)?"
    r"|\b(?:js|[e-hkmprsE-H])(?:[5-9]|1[0-3])\b"
)
_LABEL = re.compile(r"(?<![a-z])r[az](?![a-z])", re.IGNORECASE)
# Near to a field in spelling, but in common use for something else.
_NO_MISSPELLING = ("machineid", "parts", "loadcase", "shaft", "stock", "spend")
# A sheet written for an earlier release may have its own columns with names near to these.
_NEWER_FIELDS = (
    *("makers", "bearing_count", "bearing_spacing_mm", "load_offset_mm", "tilting_moment_nm"),
    *("relubrication_interval_h", "min_radial_load_n", "shaft_roughness_rz_um"),
    *("food_contact", "shaft_yield_mpa", "service_factor"),
)
_MISSPELT_FROM = 82
_SHORTEST, _LONGEST = 4, 200


class Heading(NamedTuple):
    """What a heading says of its column."""

    fields: tuple[str, ...]  # the first that a cell's value suits is meant
    unit: str | None = None  # as it was written
    is_own_name: bool = False  # it spells out the field, so no word had to be interpreted
    is_loose: bool = False  # it may be something else
    both_ways: bool = False  # it has a ±
    is_mapped: bool = False  # the user named its field
    words: Words = frozenset()
    unit_is_assumed: bool = False  # it was mapped to a field, and nobody named a unit

    @property
    def field(self) -> str:
        return self.fields[0]


def is_figure(field: str) -> bool:
    """Return whether a field holds a number."""
    return field in QUANTITIES or field in ("angle", "concentration")


def letters_of(text: str) -> str:
    """Return a heading's letters and digits alone, with short forms spelled out."""
    return "".join(_SHORT_FOR.get(word, word) for word in tokens_of(text)).replace("μ", "u")


@lru_cache(maxsize=4096)
def heading_of(text: str, glossary: Glossary) -> Heading | None:
    """Return what a heading or a key means, or None if it names no field."""
    text = " ".join(text[:_LONGEST].split())
    if _TOLERANCE.search(text):
        size = heading_of(_TOLERANCE.sub(" ", text), glossary)
        if size and unit_of(size.field) == "mm":
            return size
    bare, signs = BOTH_WAYS.subn("", text)
    heading = _by_name(bare) or _by_words(bare, glossary) or _with_a_remark(bare, glossary)
    if heading and heading.field == "shaft_roughness_um" and not_ra(text):
        return None
    return heading and heading._replace(both_ways=bool(signs))


def misspelt(text: str) -> str | None:
    """Return the field whose name this heading seems to misspell, or None."""
    known = {key: name for key, name in (_STEMS | _EXACT).items() if name not in _NEWER_FIELDS}
    stem = letters_of(split_heading(text[:_LONGEST])[0])
    if len(stem) < _SHORTEST or stem in _NO_MISSPELLING or stem in known:
        return None
    says_more = any(name in stem for name in known if len(name) > _SHORTEST)
    for name, score, _ in process.extract(stem, list(known), scorer=fuzz.ratio):
        one_slip = OSA.distance(stem, name) == 1 and len(name) > _SHORTEST
        if one_slip or (score >= _MISSPELT_FROM and stem[0] == name[0] and not says_more):
            return known[name]
    return None


def split_heading(text: str) -> tuple[str, str]:
    """Return a heading's words, and its unit or ""."""
    return next(readings(text), (text, ""))


def readings(text: str) -> Iterator[tuple[str, str]]:
    """Yield the ways to split a heading into words and a unit, the surest first."""
    text = BOTH_WAYS.sub("", text).rstrip("*:? ")
    for bracket in reversed(list(_BRACKETS.finditer(text))):
        around = f"{text[: bracket.start()]} {text[bracket.end() :]}"
        inside = bracket[1].strip(" -")
        unlabelled = _LABEL.sub("", inside).strip(" ,")
        if is_unit(unlabelled):
            yield " ".join([around, *_LABEL.findall(inside)]), unlabelled
        else:
            yield from ((f"{around} {words}", unit) for words, unit in _ending_in_a_unit(inside))
    yield from _ending_in_a_unit(text)
    if not _SIGN_AS_UNIT.search(text):  # which its words would leave out
        yield text, ""


def _ending_in_a_unit(text: str) -> Iterator[tuple[str, str]]:
    for gap in _BEFORE_A_UNIT.finditer(text):
        if not gap.start():
            continue
        ending = text[gap.end() :].replace("_", " ")
        units = [f"/{ending}"] if "/" in gap[0] else []
        if ending.lower().strip(".") != "min":  # after a word, likelier "minimum" than minutes
            units.append(ending)
        yield from ((text[: gap.start()], unit) for unit in units if is_unit(unit))


def _by_name(text: str) -> Heading | None:
    """Recognise a field's own name, in any case and spacing, with its own unit or another."""
    if name := _EXACT.get(letters_of(text)):
        return Heading((name,), unit_of(name) if name in QUANTITIES else None, True)
    for stem, unit in readings(text):
        name = _STEMS.get(letters_of(stem), "")
        if name == "required_life_h":
            names = [name, "required_life_years", "required_cycles"]
            if fitting := [life for life in names if not unit or takes(life, unit)]:
                return Heading(tuple(fitting), unit or None, True)
        elif name and (not unit or takes(name, unit) or (name, unit) in _PLAIN_UNITS):
            return Heading((name,), unit or None, True)
    return None


def _by_words(text: str, glossary: Glossary) -> Heading | None:
    """Recognise a heading by the glossary's words, every one of which must be known."""
    for stem, unit in readings(text):
        # An engineer's D is the outside diameter, and d the bore.
        words = frozenset(["big_d"]) if stem.strip() == "D" else glossary.words(stem)
        phrases = glossary.phrases(words)
        phrases = [phrase for phrase in phrases if not unit or takes(phrase.field, unit)]
        if not phrases:
            continue
        best = [phrase for phrase in phrases if len(phrase.words) == len(phrases[0].words)]
        if not unit:
            named = (_UNITS_BY_NAME[word] for word in sorted(words & _UNITS_BY_NAME.keys()))
            unit = next((name for name in named if takes(best[0].field, name)), "")
            best = [phrase for phrase in best if not unit or takes(phrase.field, unit)]
        names = tuple(dict.fromkeys(phrase.field for phrase in best))
        return Heading(names, unit or None, False, best[0].is_loose and not unit, words=words)
    return None


def _with_a_remark(text: str, glossary: Glossary) -> Heading | None:
    """Recognise a heading that has something else in brackets.

    That is a hint such as "yes/no", or an unsuitable unit, which each cell must then overrule.
    """
    stem, remark = _BRACKETS.sub(" ", text), " ".join(_BRACKETS.findall(text)).strip(" -")
    if stem == text or not (heading := _by_name(stem) or _by_words(stem, glossary)):
        return None
    if not remark:
        return heading
    if heading.is_loose:
        return None
    if is_figure(heading.field):
        return heading._replace(unit=remark, is_loose=not heading.is_own_name)
    is_hint = heading.is_own_name or not is_unit(remark)
    return heading if is_hint and heading.field in (*FLAGS, *CHOICES, "chemicals") else None
