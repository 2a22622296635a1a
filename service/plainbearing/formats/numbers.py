"""Numbers as people write them, with either decimal mark and any grouping of thousands."""

import re
from collections.abc import Iterable
from functools import lru_cache

_GAP = " \u00a0\u202f\u2009'’"
NUMBER = re.compile(
    rf"[-+−–]?(?:\d{{1,3}}(?:[{_GAP}]\d{{3}}(?!\d))+|\d+|(?=[.,]\d))(?:[.,]\d+)*\.?(?:[eE][-+]?\d+)?",
    re.A,
)
_SIMPLE = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_PLAIN = str.maketrans("−–", "--", _GAP)
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}


class AmbiguousNumberError(ValueError):
    """A number such as 5.000, which is five or five thousand."""


def parse_number(text: str, decimal_mark: str | None) -> float:
    """Return the number that the text holds. Raises ValueError with the reason if it is none.

    `decimal_mark` is the file's, if it is known. It is used only where the number is ambiguous.
    """
    if decimal_mark == "." and _SIMPLE.fullmatch(text):  # as nearly all of a catalog's are
        return float(text)
    text = text.strip()
    if not NUMBER.fullmatch(text):
        raise ValueError("is not a number")
    if decimal_mark is None and is_ambiguous(text):
        plain = text.translate(_PLAIN)
        small, large = float(plain.replace(",", ".")), re.sub("[.,]", "", plain)
        raise AmbiguousNumberError(
            f"could be {small:g} or {large}, and no other figure settles it; "
            f"write {large} or {unmistakable(small)}"
        )
    mark = _mark_shown(text) or decimal_mark or "."
    text = text.translate(_PLAIN)
    if not _is_well_formed(text, mark):
        raise ValueError("is not a number")
    return float(text.replace(_OTHER[mark], "").replace(mark, "."))


def is_ambiguous(number: str) -> bool:
    """Return whether a number's one mark could be decimal or could group thousands."""
    return ("." in number or "," in number) and _mark_shown(number) is None


def unmistakable(number: float) -> str:
    """Format a number so that it cannot be taken for thousands: 1.125 gets one more zero."""
    text = f"{number:.15g}"
    return f"{text}0" if _GROUPED["."].fullmatch(text) else text


def marks_shown(cells: Iterable[str]) -> set[str]:
    """Return the decimal marks that the numbers in these cells show beyond doubt.

    Neither the date 1.2.2025 nor 1,2-dichloroethane shows one.
    """
    return {
        mark
        for cell in set(cells)
        if "." in cell or "," in cell
        for found in NUMBER.finditer(cell)
        if (mark := _mark_shown(found[0].removesuffix(".")))
        and _is_well_formed(found[0].translate(_PLAIN), mark)
        and not cell.startswith("-", found.end())
    }


def settled_mark(marks: set[str]) -> str | None:
    """Return a file's decimal mark, or None if it shows neither mark or both."""
    return min(marks) if len(marks) == 1 else None


def _is_well_formed(number: str, mark: str) -> bool:
    whole, _, fraction = number.partition(mark)
    grouping = _OTHER[mark]
    is_grouped_well = grouping not in whole or _GROUPED[grouping].fullmatch(whole)
    return bool(is_grouped_well) and not {*fraction} & {*".,"}


@lru_cache(4096)
def _mark_shown(number: str) -> str | None:
    """Return the decimal mark that one number shows: "0,4" shows one, and "5,000" does not."""
    signs = [character for character in number if character in ".,"]
    if not signs:
        return None
    if len(signs) > 1:
        return _OTHER[signs[0]] if len(set(signs)) == 1 else signs[-1]
    return None if _GROUPED[signs[0]].fullmatch(re.sub("[−–]", "-", number)) else signs[0]


def parse_yes_or_no(text: str) -> bool:
    """Return the meaning of a word such as "yes", "x" or "nein". Raises ValueError."""
    word = text.strip().casefold()
    if word in ("yes", "y", "true", "1", "1.0", "x", "✓", "on", "ja", "wahr", "oui", "vrai"):
        return True
    if word in ("no", "n", "false", "0", "0.0", "off", "nein", "falsch", "non", "faux"):
        return False
    raise ValueError("is neither yes nor no")
