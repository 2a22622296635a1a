"""Puts what a text says of other fields into the duty, always to the safe side."""

from dataclasses import replace

from plainbearing.domain.duty import DEFAULTS, Duty
from plainbearing.domain.formatting import show
from plainbearing.domain.units import measure
from plainbearing.words.figures import StatedFigure


def with_figure(duty: Duty, stated: StatedFigure) -> tuple[Duty, str]:
    """Return the duty with what a text states of one of its fields, and a phrase for the note."""
    if stated.field == "temperature_c":
        low, high = stated.ends
        shown = measure(low, "°C")
        if high > low:
            shown += f" to {measure(high, '°C')}"
        return _with_temperatures(duty, low, high), f"a temperature of {shown}"
    given = getattr(duty, stated.field)
    if isinstance(stated.value, str):  # poor cooling, unless the duty's own is poorer
        value = stated.value if given in (None, DEFAULTS.get(stated.field)) else given
    else:
        value = safer_of(stated, None if given is False else given)
    shown = "set" if value is True else show(value)
    return replace(duty, **{stated.field: value}), f"{stated.field} {shown}"  # type: ignore[arg-type]


def safer_of(stated: StatedFigure, given: float | None) -> float:
    """Return the field's own value, unless it has none or the text states a worse one."""
    if given is None:
        return stated.value if isinstance(stated.value, bool) else float(stated.value)
    low, high = stated.ends
    if stated.safer is None or not isinstance(given, int | float) or low <= given <= high:
        return given
    return stated.safer(given, float(stated.value))


def _with_temperatures(duty: Duty, low: float, high: float) -> Duty:
    """Widen the duty's range of temperatures, in °C, to take in these. It never narrows."""
    own = [duty.temperature_c, *(case.temperature_c for case in duty.load_cases)]
    if any(not isinstance(value, int | float | None) for value in [*own, duty.min_temperature_c]):
        return duty  # validation reports it
    default = float(DEFAULTS["temperature_c"])
    running = default if duty.temperature_c is None else duty.temperature_c
    coldest = min(value for value in [*own, duty.min_temperature_c, low] if value is not None)
    if high > running:
        duty = replace(duty, temperature_c=high)
    cases = tuple(
        case
        if case.temperature_c is None or case.temperature_c >= high
        else replace(case, temperature_c=high)
        for case in duty.load_cases
    )
    if coldest < max(running, high):
        duty = replace(duty, min_temperature_c=min(coldest, max(running, high)))
    return replace(duty, load_cases=cases)
