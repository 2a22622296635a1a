"""Takes a typed figure apart: 5 kN, 1 1/4", ±20°, ≤0.5 µm, Rc 58-62, 40 h7, -20..+80, 20,0-."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from plainbearing.formats.numbers import NUMBER, is_ambiguous, marks_shown, parse_number
from plainbearing.sheets.cells.units import is_in_pounds, is_inch, is_unit, suits
from plainbearing.sheets.glossary import Glossary

BOTH_WAYS = re.compile(r"(?:±|\+/?[-−–])\s*")
INCH_POINT = "inch"  # stands for the point of an inch size, which is decimal in any country

_PLAIN = str.maketrans("−–—\u2010\u2011\u2012\uff0b\uff5e≦≧⩽⩾", "------+~≤≥≤≥")
_PLAIN |= {wide: wide - 0xFEE0 for wide in range(0xFF0C, 0xFF1A)}  # full-width digits and marks
_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_POWER = re.compile(r"(?:(?<=\d)\s*[x×*·]\s*|^)10(?:\^(\d\d?)|([⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}))")
_LABEL = re.compile(r"(?<![a-z])(ra|rz|hrc|rc|rockwell c)(?![a-z])\s*[=:]?|^[Øø⌀∅]", re.IGNORECASE)
_OTHER_ROUGHNESS = re.compile(r"(?<![a-z])(rt|rq|rms|rmax)(?![a-z])", re.IGNORECASE)
_FRACTION = re.compile(r"(?:(\d{1,4})[\s-]+)?(\d{1,2})\s*[/⁄]\s*(\d{1,2})(?![\d.,])", re.ASCII)
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}(?:[\sT]\d\d?:\d\d.*)?")
_IN_BRACKETS = re.compile(r"\([\d.,\s]+\)")
_INCH_DIVISIONS = (2, 4, 8, 16, 32, 64)
_FIT = re.compile(r"(?<![a-z])(?:js|[a-hjkmnprsu])(?:[4-9]|1[0-3])\b\)?", re.IGNORECASE)
_DEVIATION = r"\d*[.,]?\d+"
_TOLERANCE = re.compile(
    rf"\(?\s*(?:0\s*/?\s*)?(?:±|\+/?-|[-+])\s*({_DEVIATION})(?:\s*/?\s*[-+]?({_DEVIATION}))?\s*\)?"
)
_WIDEST_TOLERANCE = 0.02  # of the size; any more is a range


class Figure(NamedTuple):
    """A typed figure or range, before its unit is converted."""

    low: float
    high: float
    unit: str = ""  # as it was written
    sign: str = ""  # ≤, ≥, ± or ~
    label: str = ""  # ra, rz or hrc
    has_tolerance: bool = False


def not_ra(text: str) -> str | None:
    """Return why a roughness cannot be used if it is given as Rt, Rq or the like, or else None."""
    found = _OTHER_ROUGHNESS.search(text)
    if not found:
        return None
    return f"gives {found[1]}, but the handbooks rate by Ra or Rz, and no fixed ratio converts it"


class Figures:
    """Reads the figures of one file, and keeps the decimal marks that they show."""

    def __init__(self, decimal_mark: str | None, glossary: Glossary) -> None:
        self.decimal_mark, self.glossary = decimal_mark, glossary
        self._stated_mark = decimal_mark  # `decimal_mark` may later be inferred from the file
        self.marks: set[str] = set()
        # In one typed duty, another field is weak evidence of the mark, so the user is told.
        self.mark_is_borrowed = False
        self._assumptions: list[str] = []

    def number(self, text: str, unit: str = "") -> float:
        """Return a number that is written in this unit. Raises ValueError with the reason."""
        if "." in text and is_inch(unit):  # 1.250 in is how they are written; no shaft is 1250 in
            self.marks.add(INCH_POINT)
            return parse_number(text, ".")
        if is_ambiguous(text):
            return self._ambiguous_number(text, unit)
        number = parse_number(text, None)
        self.marks |= marks_shown([text])
        return number

    def take_assumptions(self) -> list[str]:
        """Return how each doubtful number was read since the last call, for the user's notes."""
        assumptions, self._assumptions = self._assumptions, []
        return assumptions

    def _ambiguous_number(self, text: str, unit: str) -> float:
        """Read a number such as 5.000 or 5,000, if its unit or the file settles it."""
        mark = self.decimal_mark
        if self._stated_mark:
            return parse_number(text, self._stated_mark)
        if is_in_pounds(unit):
            # Pounds go with a decimal point. Among decimal commas, either reading may be meant.
            number = parse_number(text, None if mark == "," else ".")
            if "." in text:
                self._assumptions.append(f"is read as {number:g}, as pounds have a decimal point")
            return number
        if mark == INCH_POINT:
            # Beside inch sizes 2,000 is thousands, but whoever writes 1.5" may mean 5000 by 5.000.
            mark = "." if "," in text else None
        if not (mark and self.mark_is_borrowed):
            return parse_number(text, mark)
        if mark in text and _is_counted_whole(unit):
            mark = None
        number = parse_number(text, mark)
        name = "point" if mark == "." else "comma"
        self._assumptions.append(f"is read as {number:g}, as another field has a decimal {name}")
        return number

    def read(
        self, text: str, named_unit: str, is_suitable: Callable[[str], bool], is_size: bool
    ) -> Figure:
        """Take a typed figure apart. Raises ValueError with the reason.

        `named_unit` is the column's unit, if it has one, and `is_suitable` tells the units that the
        field takes. With `is_size`, a tolerance or a fit class may follow the figure.
        """
        text, sign = _plain(text), ""
        if _DATE.fullmatch(text):
            raise ValueError(
                "is a date; a spreadsheet makes one of a range such as 10-12, so type it as text"
            )
        if _IN_BRACKETS.match(text):
            raise ValueError("is in brackets, which may or may not mean a minus; write it plainly")
        first = NUMBER.match(text)
        rest = text[first.end() :].strip() if first else ""
        if not first or (rest and not is_suitable(rest)):
            text, sign = self._without_words(text)
        labels = [label.lower() for label in _LABEL.findall(text) if label]
        label = "" if not labels else labels[0] if labels[0] in ("ra", "rz") else "hrc"
        if len(set(labels)) > 1:
            raise ValueError("is not one number")
        text = _LABEL.sub(" ", text).strip(" ,")
        if labels and not sign:  # as in Ra ≤ 0.4
            text, sign = self._without_words(text)
        if both_ways := BOTH_WAYS.match(text):
            text, sign = text[both_ways.end() :], "±"
        fits = 0
        if is_size:
            text, fits = _FIT.subn("", text)
        figure = self._ends(text.strip(" (/"), named_unit, is_size)
        if sign == "±" and figure.low != figure.high:
            raise ValueError("is not one number")
        return figure._replace(
            sign=sign, label=label, has_tolerance=figure.has_tolerance or fits > 0
        )

    def _without_words(self, text: str) -> tuple[str, str]:
        """Return the text without a word such as "max.", and the sign that the word stands for."""
        for sign, pattern in _beside_a_figure(self.glossary).items():
            if (rest := pattern.sub("", text, count=1).strip()) != text:
                return rest, sign
        return text, ""

    def _ends(self, text: str, named_unit: str, is_size: bool) -> Figure:
        """Read one number, a size with its tolerance, or the two ends of a range."""
        first, rest = _split(text)
        if (
            (rest == "-" or rest.startswith("- "))
            and first[0].isdigit()
            and _is_bare(rest[1:].strip())
        ):
            first, rest = f"-{first}", rest[1:].strip()  # as SAP writes it
        if _is_bare(rest):
            value = self._value(first, rest or named_unit)
            return Figure(value, value, rest)
        if is_size and (tolerance := _TOLERANCE.search(rest)):
            unit = _TOLERANCE.sub("", rest, count=1).strip()
            value = self._value(first, unit or named_unit)
            widest = max(float(limit.replace(",", ".")) for limit in tolerance.groups() if limit)
            if _is_bare(unit) and widest <= _WIDEST_TOLERANCE * value:
                return Figure(value, value, unit, has_tolerance=True)
        rest = re.sub("^/", "÷", rest) if first.startswith("-") else rest
        if not (pair := _between(self.glossary).fullmatch(rest)):
            if re.search(r"\d", rest) and not re.fullmatch(r"(1/)?\D+-?[12]?", rest):
                raise ValueError("is not one number")
            value = self._value(first, named_unit)
            return Figure(value, value, rest)  # for the unit to be refused by name
        second, unit = _split(pair["second"])
        if not _is_bare(unit) or pair["unit"] not in ("", unit or pair["unit"], unit[:1]):
            raise ValueError("is not one number")
        unit = unit or pair["unit"]
        a, b = (self._value(end, unit or named_unit) for end in (first, second))
        if pair["spread"]:
            return Figure(a if pair["spread"] == "+" else a - b, a + b, unit)
        if a > b and pair["dash"] and second[0].isdigit():
            raise ValueError("is not one number, nor a range from low to high")
        return Figure(min(a, b), max(a, b), unit)

    def _value(self, text: str, unit: str) -> float:
        if not (fraction := _FRACTION.fullmatch(text)):
            return self.number(text, unit)
        whole, above, below = (int(digits or 0) for digits in fraction.groups())
        # Anything else is likelier a pair of values, as in 20/80 °C, or 1 1/4 with its space lost.
        if not (is_inch(unit) and above < below in _INCH_DIVISIONS):
            raise ValueError('is neither one number nor a fraction of an inch, such as 1 1/4"')
        return whole + above / below


def _is_counted_whole(unit: str) -> bool:
    """Return whether thousandths of this unit are so unusual that 5.000 is likelier thousands."""
    return unit.lower() in ("n", "newton", "newtons", "dan", "kg", "kgf") or any(
        suits(unit, kind) for kind in ("h", "cycles", "1/min")
    )


def _is_bare(rest: str) -> bool:
    """Return whether what follows a number is a unit or nothing."""
    return not rest or is_unit(rest)


def _split(text: str) -> tuple[str, str]:
    """Return the leading number and the rest of the text. Raises ValueError."""
    if not (first := _FRACTION.match(text) or NUMBER.match(text)):
        raise ValueError("is not a number")
    return first[0], text[first.end() :].strip()


def _plain(text: str) -> str:
    """Return the text with typographic signs, fractions and powers of ten in plain form."""
    text = re.sub(
        "[¼½¾⅛⅜⅝⅞]", lambda sign: f" {unicodedata.normalize('NFKC', sign[0])}", text[:200]
    )
    text = re.sub(r"\.{2,}|…", " ÷ ", text.translate(_PLAIN).strip())
    text = re.sub(r"(^|÷\s*)([-+])\s+(?=\d)", r"\1\2", text)
    return _POWER.sub(_as_exponent, text)


def _as_exponent(power: re.Match[str]) -> str:
    """Write "x10^6" as "e6", and a leading "10^6" as "1e6"."""
    exponent = power[1] or power[2].translate(_SUPERSCRIPT)
    return f"e{exponent}" if power.start() else f"1e{exponent}"


@lru_cache(maxsize=4)
def _beside_a_figure(glossary: Glossary) -> dict[str, re.Pattern[str]]:
    """Return, for each sign, the pattern of the words that stand for it."""

    def before_or_after(meaning: str, signs: str, after: str = "") -> re.Pattern[str]:
        words = rf"(?:{glossary.pattern(meaning)})(?![^\W\d])\.?"
        return re.compile(rf"^(?:{signs}|{words}):?|[\s,(]+{words}\)?${after}", re.IGNORECASE)

    return {
        "≤": before_or_after("at_most", "<=?|≤"),
        "≥": before_or_after("at_least", ">=?|≥", r"|(?<=\d)\+(?=\s*[^\d\s.,/-]|$)"),
        "~": before_or_after("about", "[~≈]"),
        "": re.compile(rf"^(?:{glossary.pattern('from')})\s(?=.*\d\D+\d)", re.IGNORECASE),
    }


@lru_cache(maxsize=4)
def _between(glossary: Glossary) -> re.Pattern[str]:
    """Return the pattern of what follows a range's first figure.

    A slash separates the ends only if they have signs.
    """
    return re.compile(
        r"(?P<unit>\D*?)\s*(?:(?P<spread>±|\+/?-|\+)|(?P<dash>-)|[÷~]|/(?=\s*\+)"
        rf"|(?<![^\W\d])(?:{glossary.pattern('to')})\s)\s*(?P<second>[-+]?[.,]?\d.*)",
        re.IGNORECASE,
    )
