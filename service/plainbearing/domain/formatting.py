"""Formats figures and users' words for messages."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache

from rapidfuzz import fuzz, process, utils

from plainbearing.domain.band import Band

NOT_LIMITED = "not limited by wear"
_PAST_ANY_MACHINE_H = 1e6  # over a century, day and night
_MOST_WORDS_LISTED = 12


@lru_cache(1024)
def figure(value: float | None) -> str:
    """Format a number to four significant digits, or up to six where those are exact.

    >>> figure(4.16667), figure(39.975), figure(12345.6)
    ('4.167', '39.975', '12,346')
    """
    if value is None:
        return "unknown"
    size = abs(value)
    if not size >= 1.0:
        return f"{value + 0.0:.4g}"  # adding zero turns -0.0 into 0.0
    if size >= 1e12:
        return "unlimited" if math.isinf(size) else f"{value:.3g}"
    if size >= 1e3:
        return f"{value:,.0f}"
    return f"{value:.6g}" if round(value * 1e4) / 1e4 == value else f"{value:.4g}"


def show(value: object) -> str:
    """Format the value of any fact: a word, a flag, a number, a band or a list of words."""
    if isinstance(value, str):
        return value
    if isinstance(value, Band):
        return _show_band(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (float, int)):
        return figure(value)
    if isinstance(value, tuple):
        return ", ".join(value) or "none"
    return "unknown"


def _show_band(band: Band) -> str:
    low, high = figure(band.low), figure(band.high)
    if low == high:
        return low
    if band.low > 0 and band.high == math.inf:
        return f"at least {low}"
    return f"{low} to {high}"


def show_operand(value: object) -> str:
    """Format a fact inside a sum that a rule's message spells out. A band gets brackets."""
    text = show(value)
    return f"({text})" if isinstance(value, Band) and " " in text else text


def show_term(value: float | Band) -> str:
    """Format a figure inside an equation. A band or a negative number gets brackets."""
    text = show(value)
    return f"({text})" if " " in text or text[0] == "-" else text


def show_life(low_h: float, high_h: float) -> str:
    """Format a life in hours, from the two ends of its band."""
    if low_h > _PAST_ANY_MACHINE_H:
        return NOT_LIMITED
    if high_h > _PAST_ANY_MACHINE_H:
        return f"at least {rough(low_h)} h"
    return f"{rough(low_h)} h" if low_h == high_h else f"{rough(low_h)} to {rough(high_h)} h"


def rough(value: float) -> str:
    """Format a number to three digits: no life formula is better than that."""
    return figure(float(f"{value:.3g}"))


def counted(count: int, noun: str) -> str:
    """Format a count with its noun, as in "1 rule" and "1,200 rules"."""
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def and_list(items: Sequence[str]) -> str:
    """Join words as a sentence does: "a, b and c"."""
    return f"{', '.join(items[:-1])} and {items[-1]}" if len(items) > 1 else "".join(items)


def quoted(text: object, most: int = 60) -> str:
    """Quote a user's text for a message: cut to `most` characters, with control codes escaped."""
    text = str(text)
    return repr(text if len(text) <= most else text[:most] + "…")


def nearest(word: str, known: Iterable[str], most: int = 3) -> list[str]:
    """Return up to `most` known words that are spelled like `word`, the closest first."""
    choices = sorted(set(known))
    for scorer, cutoff in ((fuzz.ratio, 65), (fuzz.WRatio, 75)):
        found = process.extract(
            word[:100],
            choices,
            scorer=scorer,
            processor=utils.default_process,
            limit=most,
            score_cutoff=cutoff,
        )
        if found:
            return [match for match, _, _ in found]
    return []


def unknown(what: str, word: object, known: Iterable[str]) -> str:
    """Return the message for a word that is not known, with the likely correction.

    >>> unknown("form", "bsh", ["bush", "plate"])
    "unknown form 'bsh'; did you mean 'bush'?"
    """
    choices = list(dict.fromkeys(known))
    message = f"unknown {what} {quoted(word)}"
    if near := nearest(str(word), choices):
        return f"{message}; did you mean {' or '.join(map(repr, near))}?"
    if not choices:
        return message
    more = ", …" if len(choices) > _MOST_WORDS_LISTED else ""
    return f"{message}; use one of {', '.join(choices[:_MOST_WORDS_LISTED])}{more}"
