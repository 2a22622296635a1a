"""How figures and words are written in messages."""

import math
from collections.abc import Iterable

from rapidfuzz import fuzz, process, utils

from plainbearing.domain.band import Band
from plainbearing.domain.memo import memo

NOT_LIMITED = "not limited by wear"
_PAST_ANY_MACHINE_H = 1e6  # over a century, day and night
_REMEMBERED = 256  # a few answers' worth of figures


@memo(_REMEMBERED)
def figure(value: float | None) -> str:
    """Four significant digits, or up to six where they are exact, as in 39.975."""
    if value is None:
        return "unknown"
    size = abs(value)
    if not size >= 1.0:
        return f"{value:.4g}"
    if size >= 1e12:
        return "unlimited" if math.isinf(size) else f"{value:.3g}"
    if size >= 1e3:
        return f"{value:,.0f}"
    return f"{value:.6g}" if round(value * 1e4) / 1e4 == value else f"{value:.4g}"


def show(value: object) -> str:
    """Any fact, as a message shows it."""
    if isinstance(value, str):
        return value
    if isinstance(value, Band):
        return show_band(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (float, int)):
        return figure(value)
    if isinstance(value, tuple):
        return ", ".join(value) or "none"
    return "unknown"


def show_band(band: Band) -> str:
    low, high = band.low, band.high
    least = figure(low)
    if low == high or least == (most := figure(high)):
        return least
    return f"at least {least}" if 0 < low < high == math.inf else f"{least} to {most}"


def show_operand(value: object) -> str:
    """A fact inside a formula, where a band needs brackets."""
    text = show(value)
    return f"({text})" if isinstance(value, Band) and " " in text else text


@memo(_REMEMBERED)
def show_term(value: float | Band) -> str:
    """A figure inside an equation, where one below zero needs brackets too."""
    text = show_band(value) if isinstance(value, Band) else figure(value)
    return f"({text})" if " " in text or text[0] == "-" else text


def show_life(low_h: float, high_h: float) -> str:
    if low_h > _PAST_ANY_MACHINE_H:
        return NOT_LIMITED
    if high_h > _PAST_ANY_MACHINE_H:
        return f"at least {rough(low_h)} h"
    return f"{rough(low_h)} h" if low_h == high_h else f"{rough(low_h)} to {rough(high_h)} h"


@memo(_REMEMBERED)
def rough(value: float) -> str:
    """Three digits: no life formula is better than that."""
    return figure(float(f"{value:.3g}"))


def quoted(text: object, most: int = 60) -> str:
    """A user's text inside an error message: short, and with control characters spelled out."""
    text = str(text)
    return repr(text if len(text) <= most else text[:most] + "…")


def nearest(word: str, known: Iterable[str], most: int = 3) -> list[str]:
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
    """Says that a word is not known, and offers the likely mend."""
    choices = list(dict.fromkeys(known))
    message = f"unknown {what} {quoted(word)}"
    if near := nearest(str(word), choices):
        return f"{message}; did you mean {' or '.join(map(repr, near))}?"
    if not choices:
        return message
    return f"{message}; use one of {', '.join(choices[:12])}{', …' if len(choices) > 12 else ''}"
