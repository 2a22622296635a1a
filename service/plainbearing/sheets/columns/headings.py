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
_UNIT_SUFFIX = re.compile(r"_(mm|n|nm|rpm|deg|c|um|hrc|cp|h)$")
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
_LABEL = re.compile(r"(?<![a-z])r[az](?![a-z])", re.IGNORECASE)
# Near to a field in spelling, but in common use for something else.
_NO_MISSPELLING = ("machineid", "parts", "loadcase", "shaft", "stock", "spend")
# Sheets ran with columns like these before there were such fields, and must not stop now.
_NEWER_FIELDS = (
    *("makers", "bearing_count", "bearing_spacing_mm", "load_offset_mm", "tilting_moment_nm"),
    *("relubrication_interval_h", "min_radial_load_n", "shaft_roughness_rz_um"),
)
_MISSPELT_FROM = 82
_SHORTEST, _LONGEST = 4, 200


class Heading(NamedTuple):
    fields: tuple[str, ...]  # the first that a cell's value suits is meant
    unit: str | None = None  # as it was written
    is_own_name: bool = False  # it spells out the field, so no word had to be interpreted
    is_loose: bool = False  # it may be something else
    both_ways: bool = False  # it has a ±
    is_mapped: bool = False  # the user named its field
    words: Words = frozenset()

    @property
    def field(self) -> str:
        return self.fields[0]


def is_figure(field: str) -> bool:
    return field in QUANTITIES or field in ("angle", "concentration")


def letters_of(text: str) -> str:
    return "".join(_SHORT_FOR.get(word, word) for word in tokens_of(text)).replace("μ", "u")


@lru_cache(maxsize=4096)
def heading_of(text: str, glossary: Glossary) -> Heading | None:
    text = " ".join(text[:_LONGEST].split())
    bare, signs = BOTH_WAYS.subn("", text)
    heading = _by_name(bare) or _by_words(bare, glossary) or _with_a_remark(bare, glossary)
    if heading and heading.field == "shaft_roughness_um" and not_ra(text):
        return None
    return heading and heading._replace(both_ways=bool(signs))


def misspelt(text: str) -> str | None:
    """The field whose name this all but is."""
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
    """Its words, and its unit if it has one."""
    return next(readings(text), (text, ""))


def readings(text: str) -> Iterator[tuple[str, str]]:
    """The ways to part a heading into words and a unit. The surest comes first."""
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
        unit = text[gap.end() :]
        # After a word, "min" is likelier the least than minutes.
        for each in (f"/{unit}",) * ("/" in gap[0]) + (unit,) * (unit.lower().strip(".") != "min"):
            if gap.start() and is_unit(each.replace("_", " ")):
                yield text[: gap.start()], each.replace("_", " ")


def _by_name(text: str) -> Heading | None:
    """A field's own name, in any case and spacing, with its own unit or another."""
    if name := _EXACT.get(letters_of(text)):
        return Heading((name,), unit_of(name) if name in QUANTITIES else None, True)
    for stem, unit in readings(text):
        name = _STEMS.get(letters_of(stem), "")
        if name == "required_life_h":
            names = [name, "required_life_years", "required_cycles"]
            if fitting := [each for each in names if not unit or takes(each, unit)]:
                return Heading(tuple(fitting), unit or None, True)
        elif name and (not unit or takes(name, unit) or (name, unit) in _PLAIN_UNITS):
            return Heading((name,), unit or None, True)
    return None


def _by_words(text: str, glossary: Glossary) -> Heading | None:
    for stem, unit in readings(text):
        # An engineer's D is the outside diameter, and d the bore.
        words = frozenset(["big_d"]) if stem.strip() == "D" else glossary.words(stem)
        phrases = [each for each in glossary.phrases(words) if not unit or takes(each.field, unit)]
        if not phrases:
            continue
        best = [each for each in phrases if len(each.words) == len(phrases[0].words)]
        if not unit:
            named = (_UNITS_BY_NAME[word] for word in sorted(words & _UNITS_BY_NAME.keys()))
            unit = next((each for each in named if takes(best[0].field, each)), "")
            best = [each for each in best if not unit or takes(each.field, unit)]
        names = tuple(dict.fromkeys(each.field for each in best))
        return Heading(names, unit or None, False, best[0].is_loose and not unit, words=words)
    return None


def _with_a_remark(text: str, glossary: Glossary) -> Heading | None:
    """In brackets stands a hint such as "yes/no", or a unit that each cell then has to overrule."""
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
