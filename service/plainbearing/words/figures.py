"""Reads the figures in a text, such as "58-62 HRC" or "0.0005 in", and what they say of a duty."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from plainbearing.domain.formatting import quoted
from plainbearing.words.schema import TermSpec

_FIGURE = r"(?:\d{1,3}(?:[.,]\d{1,5})?|(?<![\w.])\.\d{1,5})"
FIGURE_OR_RANGE = rf"{_FIGURE}(?: ?(?:-|\.\.\.?|to|bis|à|a|/|~|±|\+/?-|\+) ?{_FIGURE})?"


class NotUnderstoodError(Exception):
    """A text cannot be read. The message says why."""


class StatedFigure(NamedTuple):
    """What a text says of another field."""

    field: str
    value: float | str  # the safe end
    ends: tuple[float, float] = (0, 0)
    safer: Callable[[float, float], float] | None = None  # None if implied, as by "concentrated"


def ends_of(spec: TermSpec, text: str, figure: str) -> tuple[float, float]:
    """Return the ends of "58-62", "60 ± 2" or "58+4", in the unit of the term's field.

    `text` is the whole term and `figure` the part that `#` matched, if it has one. The ends are
    out of order if the text's are.
    """
    figure = figure or text
    numbers = [float(number.replace(",", ".")) for number in re.findall(_FIGURE, figure)]
    if not numbers:
        raise NotUnderstoodError(f"{quoted(text)} has no figure")
    low = high = -numbers[0] if text.startswith("-") else numbers[0]
    if len(numbers) > 1:
        if re.search(r"±|\+/?-", figure):
            low, high = low - numbers[1], high + numbers[1]
        else:
            high = high + numbers[1] if "+" in figure else numbers[1]
    unit = text.partition(figure)[2].strip(" °").casefold()
    factor = next((factor for name, factor in spec.units.items() if unit.startswith(name)), 1)
    return round((low + spec.plus) * factor, 6), round((high + spec.plus) * factor, 6)


def stated_figures(
    terms: Iterable[tuple[TermSpec, str, str]], molar_mass: float
) -> tuple[StatedFigure, ...]:
    """Return one figure for each field. One that is stated outranks one that a word implies.

    Each term is its spec, its text and its figure. `molar_mass` is in g/mol, or 0 if unknown.
    """
    figures = [
        _as_percent(stated, molar_mass) if stated.field == "moles_per_litre" else stated
        for term in terms
        for stated in _given(*term)
    ]
    by_field: dict[str, StatedFigure] = {}
    for stated in sorted(figures, key=lambda stated: bool(stated.safer)):
        earlier = by_field.get(stated.field)
        if earlier and earlier.safer and earlier != stated:
            raise NotUnderstoodError(f"it gives {stated.field} twice")
        by_field[stated.field] = stated
    return tuple(by_field.values())


def _given(spec: TermSpec, text: str, figure: str) -> Iterator[StatedFigure]:
    for field, value in spec.gives.items():
        if value not in ("least", "most"):
            yield StatedFigure(field, value, (0, 0) if isinstance(value, str) else (value, value))
            continue
        low, high = ends_of(spec, text, figure)
        if low > high or (low < 0 and field != "temperature_c"):
            raise NotUnderstoodError(f"{quoted(text)} is not a rising range")
        if spec.scale:
            low, high = _next_down(spec.scale, low), _next_down(spec.scale, high)
        safer = min if value == "least" else max
        yield StatedFigure(field, safer(low, high), (low, high), safer)


def _next_down(scale: dict[float, float], figure: float) -> float:
    return max((value for step, value in scale.items() if step <= figure), default=0.0)


def _as_percent(molarity: StatedFigure, molar_mass: float) -> StatedFigure:
    """Take a litre as 1 kg. Solutions are denser, so this errs toward the stronger."""
    if not molar_mass:
        raise NotUnderstoodError("give its concentration in %")
    low, high = (min(100.0, round(end * molar_mass / 10, 2)) for end in molarity.ends)
    return StatedFigure("concentration_percent", high, (low, high), max)
