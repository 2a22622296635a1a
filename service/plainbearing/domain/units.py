"""The units in which sentences show their figures. All calculation is metric."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal, NamedTuple

from plainbearing.domain.band import Band
from plainbearing.domain.formatting import figure, show

Units = Literal["metric", "inch"]

MM_PER_INCH = 25.4
_N_PER_LBF = 4.4482216152605
_PSI_PER_MPA = MM_PER_INCH**2 / _N_PER_LBF
_FT_MIN_PER_M_S = 60 / 0.3048


class InchUnit(NamedTuple):
    """An inch unit, as `metric figure × scale + offset`, and the significant digits to show."""

    symbol: str
    scale: float
    digits: int
    offset: float = 0.0


INCH_UNITS = {
    "mm": InchUnit("in", 1 / MM_PER_INCH, 4),
    "µm": InchUnit("µin", 1000 / MM_PER_INCH, 2),
    "N": InchUnit("lbf", 1 / _N_PER_LBF, 3),
    "N·m": InchUnit("lbf·in", 1000 / MM_PER_INCH / _N_PER_LBF, 3),
    "MPa": InchUnit("psi", _PSI_PER_MPA, 3),
    "°C": InchUnit("°F", 1.8, 4, offset=32),
    "K": InchUnit("°F", 1.8, 3),  # a difference of temperature
    "m/s": InchUnit("ft/min", _FT_MIN_PER_M_S, 3),
    "mm/s": InchUnit("in/s", 1 / MM_PER_INCH, 3),
    "MPa·m/s": InchUnit("psi·ft/min", _PSI_PER_MPA * _FT_MIN_PER_M_S, 3),
}

_shown: ContextVar[Units] = ContextVar("shown_units", default="metric")


def shown_units() -> Units:
    """Return the units of the answer that is being written."""
    return _shown.get()


@contextmanager
def sentences_in(units: Units) -> Iterator[None]:
    """Write every sentence inside the block in these units."""
    token = _shown.set(units)
    try:
        yield
    finally:
        _shown.reset(token)


def is_converted(unit: str) -> bool:
    """Return whether a figure in this metric unit is now shown in another unit."""
    return unit in INCH_UNITS and _shown.get() == "inch"


def unit_shown(unit: str) -> str:
    """Return the symbol that is shown in place of a metric unit."""
    return INCH_UNITS[unit].symbol if is_converted(unit) else unit


def amount(value: float | Band | None, unit: str) -> str:
    """Format a metric figure or band in the units shown, without the unit's symbol."""
    if value is None or not is_converted(unit):
        return show(value)
    if isinstance(value, Band):
        return show(Band(_in_inch_unit(value.low, unit), _in_inch_unit(value.high, unit)))
    return figure(_in_inch_unit(value, unit))


def measure(value: float | Band | None, unit: str) -> str:
    """Format a metric figure or band with its unit, in the units shown.

    >>> measure(5000, "N")
    '5,000 N'
    >>> with sentences_in("inch"):
    ...     measure(5000, "N"), measure(80, "°C"), measure(31.75, "mm")
    ('1,120 lbf', '176 °F', '1.25 in')
    """
    gap = "" if unit in ("", "°") else " "
    return f"{amount(value, unit)}{gap}{unit_shown(unit)}"


def dimensions(sizes_mm: Iterable[float | None]) -> str:
    """Format the sizes of a part, as in "40 × 44 × 30 mm"."""
    return f"{' × '.join(amount(size, 'mm') for size in sizes_mm)} {unit_shown('mm')}"


def _in_inch_unit(value: float, unit: str) -> float:
    """Convert and round. A figure that was typed in that unit comes back as it was typed."""
    _, scale, digits, offset = INCH_UNITS[unit]
    converted = value * scale + offset
    as_typed = float(f"{converted:.6g}")
    if abs(converted - as_typed) <= 1e-9 * abs(converted):
        return as_typed
    return round(converted, 0) if unit == "°C" else float(f"{converted:.{digits}g}")
