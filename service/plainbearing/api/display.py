"""How answers read, for the terminal and the page alike."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from plainbearing.api.convert import read_fields, word
from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.formatting import NOT_LIMITED, figure, rough, show, show_life

_UNIT_SUFFIX = re.compile(r"_(mm|n|nm|rpm|deg|c|um|hrc|cp|h|years|kg)$")
_DEFAULT = re.compile(r"(\w+) is not given, so (?:([^,:]{1,40}) is used|.+ is used: ([\d.,]+))\.")


def label_of(field: str) -> str:
    """shaft_diameter_mm is "Shaft diameter"."""
    return _UNIT_SUFFIX.sub("", field).replace("_", " ").capitalize()


def kind_of(part: Any) -> str:
    supply = word(part, "supply")
    return (
        f"{part.material} {word(part, 'form')}{'' if supply == 'stock' else f', {supply}'}".replace(
            "_", " "
        )
    )


def sizes_of(part: Any) -> list[float]:
    """Bore, outside diameter and length; of a plate, its length, width and thickness."""
    names = (
        ("length", "width", "thickness")
        if word(part, "form") == "plate"
        else ("inside_diameter", "outside_diameter", "length")
    )
    return [size for name in names if (size := getattr(part, f"{name}_mm"))]


def life_of(holder: Any) -> str:
    """Of a result, a set, a material or a suggestion."""
    if not holder.HasField("life"):
        return "no wear" if _never_wears(holder) else "not rated"
    life = holder.life
    text = show_life(life.hours, life.hours_high)
    in_years = life.HasField("years") and text != NOT_LIMITED
    return f"{text} ({rough(life.years)} years)" if in_years else text


def split_defaults(notes: Iterable[str]) -> tuple[str, list[str]]:
    """The defaults that were used, in one line, and the other notes."""
    defaults, others = [], []
    for note in notes:
        if default := _default_in(note):
            defaults.append(default)
        else:
            others.append(note)
    return ", ".join(defaults), others


def folded(notes: Iterable[str]) -> list[str]:
    defaults, others = split_defaults(notes)
    return others + [f"Defaults used: {defaults}."] * bool(defaults)


@lru_cache(256)
def _default_in(note: str) -> str:
    if not (found := _DEFAULT.fullmatch(note)):
        return ""
    unit = QUANTITIES[found[1]].unit if found[1] in QUANTITIES else ""
    unit = "" if found[1].endswith("_per_min") else unit  # which its label says
    value = found[2] or found[3]
    return f"{label_of(found[1]).lower()} {value}{' ' * (unit != '°')}{unit}".rstrip()


def span(limits: Any, scale: float = 1, places: int | None = None) -> str:
    ends = {end: getattr(limits, end) * scale for end in ("min", "max") if limits.HasField(end)}
    texts = {
        end: figure(value) if places is None else f"{value:.{places}f}"
        for end, value in ends.items()
    }
    if len(texts) == 1:
        [(end, text)] = texts.items()
        return f"{'at least' if end == 'min' else 'at most'} {text}"
    return " to ".join(texts.values())


def drawing_rows(installation: Any, inch: bool = False) -> Iterator[tuple[str, str]]:
    """The figures of an installation, each with its label."""
    scale, places, unit = (1 / 25.4, 4, "in") if inch else (1, 3, "mm")
    for label, name, iso_class in (
        ("Shaft", "shaft_mm", installation.shaft_class),
        ("Housing bore", "housing_mm", installation.housing_class),
        ("Fitted bore", "fitted_bore_mm", ""),
        ("Clearance", "clearance_mm", ""),
        ("Recess depth", "recess_depth_mm", ""),
    ):
        if installation.HasField(name):
            yield (
                label,
                f"{span(getattr(installation, name), scale, places)} {unit}"
                + (f" ({iso_class})" if iso_class else ""),
            )
    for label, name in (
        ("Take off the shaft", "shaft_reduction_mm"),
        ("Take off the housing", "housing_reduction_mm"),
        ("Recess diameter", "recess_diameter_mm"),
    ):
        if length := getattr(installation, name):
            yield label, f"{length * scale:.{places}f} {unit}"
    for label, name, other_unit in (
        ("Finish, Ra", "roughness_um", "µm"),
        ("Hardness, at least", "min_hardness_hrc", "HRC"),
        ("Debris grooves", "debris_grooves", ""),
        ("Friction torque", "friction_torque_nm", "N·m"),
        ("Friction force", "friction_force_n", "N"),
        ("Housing compression", "housing_compression_mpa", "MPa"),
        ("Housing tension, times k", "housing_tension_mpa", "MPa"),
    ):
        if installation.HasField(name):
            value = getattr(installation, name)
            text = figure(value) if isinstance(value, float) else span(value)
            yield label, f"{text} {other_unit}".rstrip()


def duty_rows(duty: Any) -> Iterator[tuple[str, str]]:
    """The fields that were given, each with its label."""
    for name, value in read_fields(duty).items():
        if name == "load_cases":
            for number, case in enumerate(duty.load_cases, 1):
                own = (
                    f"{label.lower()} {text}" for label, text in duty_rows(case) if label != "Name"
                )
                yield case.name or f"Case {number}", ", ".join(own)
        else:
            unit = QUANTITIES[name].unit if name in QUANTITIES else ""
            yield label_of(name), f"{text_of(name, value)} {unit}".rstrip()


def text_of(name: str, value: Any) -> str:
    """A field's value as someone would type it, and as the readers take it."""
    if name == "chemicals":
        return "; ".join(
            c.name + ("" if c.concentration_percent is None else f" {c.concentration_percent:g}%")
            for c in value
        )
    if name == "overrides":
        return "; ".join(f"{factor}={number:.12g}" for factor, number in sorted(value.items()))
    if isinstance(value, float):
        return f"{value:.12g}"
    return "; ".join(value) if isinstance(value, list) else show(value)


def _never_wears(holder: Any) -> bool:
    if hasattr(holder, "members"):
        return all(_never_wears(member.result) for member in holder.members)
    steps = getattr(holder, "trail", ())
    at_rest = (
        hasattr(holder, "pv_mpa_m_s")
        and holder.HasField("sliding_speed_m_s")
        and not holder.sliding_speed_m_s
    )
    return at_rest or any(step.id == "lubrication.hydrodynamic" for step in steps)
