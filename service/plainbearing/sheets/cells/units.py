"""Units as people write them. pint converts; this says which spellings a field takes."""

import math
import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any, NamedTuple

from plainbearing.domain.formatting import quoted


class Unit(NamedTuple):
    pint_name: str
    symbol: str


def _spellings(**by_pint_name: str) -> dict[str, Unit]:
    """Return the units by each of their spellings. Messages show a unit's first spelling."""
    return {
        spelling.lower(): Unit(name.replace("_per_", "/"), words.split()[0])
        for name, words in by_pint_name.items()
        for spelling in words.split()
    }


_LENGTH = _spellings(
    millimeter="mm millimeter millimeters millimetre millimetres",
    centimeter="cm",
    meter="m meter meters metre metres",
    micrometer="μm um μ mym micron microns micrometer micrometre micro-meter micro-metre",
    inch='in " inch inches zoll pouce pouces pulg pulgadas pol pollici',
    foot="ft foot feet",
    thou="thou mil mils",
    microinch='μin uin μinch uinch microinch microinches μ" microin μ-in μ-inch u-in u-inch '
    "micro-in micro-inch micro-inches",
)
_ANGLE = _spellings(
    degree="° deg degree degrees grad degré degrés grados graus gradi",
    radian="rad radians",
    milliradian="mrad",
    arcminute="arcmin '",
)
_MINUTE, _SECOND = "min minute minuto mn", "s sec second sek sekunde seconde segundo secondo"
_HOUR = "h hr hrs hour hours std stunde stunden heure heures hora horas ora ore"
_DAY = "days day d tag tage jour jours día días dia dias giorno giorni"
_WEEK = "weeks week wk wks woche wochen semaine semaines semana semanas settimana settimane"
_YEAR = (
    "years year yr yrs y a annum jahr jahre jahren an ans année années año años ano anos anno anni"
)
_CYCLES = "cycles cycle revolutions revs zyklen umdrehungen ciclos cicli"
_COUNTED = f"1 r u t tr rev rot giri osc oscillations strokes hübe {_CYCLES}"


def _per(counted: str, times: str) -> str:
    """Return every spelling of a count over a time, such as "rev/min"."""
    return " ".join(f"{thing}/{time}" for thing in (*counted.split(), "") for time in times.split())


def _torques(length: str) -> str:
    pairs = [pair for pound in ("lbf", "lb", "lbs") for pair in ((pound, length), (length, pound))]
    return " ".join(sign.join(pair) for pair in pairs for sign in ("·", "", "-", "*"))


# pint takes a revolution as 2π, so each rate is spelled out as a plain count.
_RATE = _spellings(
    count_per_minute=f"rpm min-1 min^-1 cpm upm {_per(_COUNTED, _MINUTE)} permin perminute",
    count_per_second=f"Hz hertz s-1 s^-1 rps {_per(_COUNTED, _SECOND)}",
    count_per_hour=f"{_per(_COUNTED, _HOUR)} h-1 perhour",
)
# By the unit of a field; the first entry is that unit. Left out is what is ambiguous: a ton, a day.
_UNITS: dict[str, dict[str, Unit]] = {
    "mm": _LENGTH,
    "µm": {"μm": _LENGTH["μm"]} | _LENGTH,
    "N": _spellings(
        newton="N newton newtons",
        kilonewton="kN kilonewton kilonewtons",
        decanewton="daN",
        force_pound="lbf lb lbs pound pounds",
        kip="kip kips",
        force_kilogram="kgf kg kp",
        force_metric_ton="tf tonne tonnes",
    ),
    "1/min": _RATE,
    "°": _ANGLE,
    "°C": _spellings(
        degC="°C c c° degc celsius degreesc gradc degreescelsius",
        degF="°F f degf fahrenheit degreesf",
        kelvin="K kelvin",
    ),
    "h": _spellings(hour=_HOUR, minute="min minutes", kilohour="kh khrs khours", week=_WEEK),
    "h/day": _spellings(hour=_per(_HOUR, _DAY)),
    "N·m": _spellings(
        **{
            "newton*meter": "N·m nm n*m n-m",
            "kilonewton*meter": "kN·m knm kn*m kn-m",
            "decanewton*meter": "daN·m danm",
            "newton*millimeter": "N·mm nmm n*mm n-mm",
            "force_kilogram*meter": "kgf·m kgfm kgf-m kpm",
            "force_pound*foot": _torques("ft"),
            "force_pound*inch": _torques("in"),
        }
    ),
    "cP": _spellings(
        centipoise="cP cps mpas mpa·s mpa*s centipoise",
        decapoise="Pa·s pas pa*s pa-s kg/ms kg/m·s kg/m-s kg/m/s kg/(m·s) kg/(ms) ns/m2 n·s/m2",
        poise="P poise",
    ),
    "MPa": _spellings(megapascal="MPa n/mm2 n/mm^2", psi="psi lbf/in2 lb/in2", ksi="ksi kpsi"),
    "m/s": _spellings(
        meter_per_second="m/s m/sec",
        foot_per_minute="ft/min fpm sfm sfpm",
        meter_per_minute="m/min",
        millimeter_per_second="mm/s",
        inch_per_second="in/s ips",
        foot_per_second="ft/s fps",
    ),
    # Only for a shaft's speed: the angular speed of a swing does not give its frequency.
    "rpm": _spellings(
        revolution_per_minute="rpm",
        radian_per_second="rad/s rad/sec rads-1",
        degree_per_second="°/s deg/s",
    ),
    "HRC": _spellings(count="HRC rc rockwellc"),
    "%": _spellings(count="% percent"),
    "cycles": _spellings(
        count=_CYCLES, kilocount="kcycles", megacount="million millions mio millioncycles miozyklen"
    ),
    "years": _spellings(year=_YEAR, month="months month monate mois meses mesi"),
    "days": _spellings(count=_DAY),
    "days/year": _spellings(count=_per(_DAY, _YEAR)),
}
_UNITS["N"]["MN"] = Unit("meganewton", "MN")  # in lower case it could be millinewtons
_SLOPES = {"%": 0.01, "percent": 0.01, "mm/mm": 1, "in/in": 1, "mm/m": 0.001}
_WHY_NOT = {
    "cst": "is a kinematic viscosity; multiply it by the density to get cP",
    "hb": "is a Brinell hardness; convert it to HRC",
    "hv": "is a Vickers hardness; convert it to HRC",
    "t": "could be a metric, a short or a long ton; use kN, or tonne",
}
_WHY_NOT |= {"ton": _WHY_NOT["t"], "tons": _WHY_NOT["t"], "mm2/s": _WHY_NOT["cst"]}


# Units that no field takes, but that show a column to be part of a duty; and those that do not.
_OTHER_TELLING = ("bar", "kpa", "pa", "hrb", "hbw")
_NEVER_TELLING = (
    *("kg", "lb", "lbs", "pound", "pounds", "t", "ton", "tons", "tonne", "tonnes", "p", "'"),
    *("ips", "fps"),
)
_POUNDS = re.compile(r"lb|pound|kip|[pk]si")
_PER = re.compile(r"(?:^|\s)(?:per|pro|je|par|por|al|all'|a)\s+(?=\w)", re.IGNORECASE)


def suits(written: str, unit: str, is_slope: bool = False) -> bool:
    """Return whether a written unit converts to `unit`. With `is_slope`, so do % and mm/m."""
    spelling, units = _spelling(written), _UNITS.get(unit, {})
    return spelling in units or spelling.lower() in units or (is_slope and spelling in _SLOPES)


def tells_of_a_duty(written: str) -> bool:
    """Return whether a unit marks a value as part of a duty, as kN and °C do.

    A length or a time may belong to anything, and a kilogram may be a mass.
    """
    spelling = _spelling(written).lower()
    kinds = ("N", "1/min", "rpm", "°", "°C", "cP", "MPa", "m/s", "HRC", "N·m", "h/day", "cycles")
    return spelling not in _NEVER_TELLING and (
        spelling in (*_OTHER_TELLING, *_WHY_NOT) or any(suits(written, kind) for kind in kinds)
    )


@lru_cache(maxsize=1024)
def is_unit(text: str) -> bool:
    """Return whether the text is a unit that we know, even one that no field takes."""
    spelling = _spelling(text).lower()
    return (
        spelling in _SLOPES
        or spelling in (*_WHY_NOT, *_OTHER_TELLING, "mn")
        or any(spelling in units for units in _UNITS.values())
    )


@lru_cache(maxsize=1024)
def converter(written: str, unit: str, is_slope: bool = False) -> Callable[[float], float]:
    """Return the function that converts from a written unit to `unit`. Raises ValueError."""
    spelling, units = _spelling(written), _UNITS.get(unit, {})
    if is_slope and spelling.lower() in _SLOPES:
        return lambda slope: math.degrees(math.atan(slope * _SLOPES[spelling.lower()]))
    if found := units.get(spelling) or units.get(spelling.lower()):
        return _linear(found, next(iter(units.values())))
    symbols = ", ".join(dict.fromkeys(known.symbol for known in units.values())) or "no unit"
    raise ValueError(
        _WHY_NOT.get(spelling.lower())
        or f"has the unit {quoted(written)}, which does not suit it; use {symbols}"
    )


def is_inch(written: str) -> bool:
    return _LENGTH.get(_spelling(written).lower()) == _LENGTH["in"]


def is_in_pounds(written: str) -> bool:
    """Return whether a unit is built on the pound, as lbf, kip, psi and lbf·ft are."""
    return bool(_POUNDS.search(written.lower()))


def is_in_weeks(written: str) -> bool:
    return _spelling(written).lower() in _WEEK.split()


@lru_cache(maxsize=1024)
def _spelling(text: str) -> str:
    """Return a unit with look-alike signs unified, and without spaces and points."""
    for mark, plain in (
        ("º", "°"),
        ("˚", "°"),
        ("″", '"'),
        ("”", '"'),
        ("“", '"'),
        ("''", '"'),
        ("′", "'"),
    ):
        text = text.replace(mark, plain)
    # A capital mu is what upper-casing makes of the micro sign.
    text = (
        unicodedata.normalize("NFKC", _PER.sub("/", text))
        .replace("–", "-")
        .replace("\u2010", "-")
        .replace("−", "-")
        .replace("\u039c", "μ")
        .replace("⋅", "·")
    )
    return re.sub(r"[\s.]", "", text)


@cache
def _linear(source: Unit, target: Unit) -> Callable[[float], float]:
    """Return a conversion. pint is asked once a pair, as it costs forty times plain arithmetic."""
    if source == target:
        return float
    zero, thousand = (
        _registry().Quantity(x, source.pint_name).to(target.pint_name).magnitude
        for x in (0.0, 1000.0)
    )
    # Rounded, so that 1 1/4 in is 31.75 mm to the last digit, as in a clean file.
    return lambda value: float(f"{round(zero + value * (thousand - zero) / 1000, 11):.12g}")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
