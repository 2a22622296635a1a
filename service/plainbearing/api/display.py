"""How answers read, for the terminal and the page alike."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from plainbearing.api.convert import read_fields, word
from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.formatting import NOT_LIMITED, figure, rough, show, show_life
from plainbearing.domain.remark import DEFAULT_USED, Remark
from plainbearing.domain.units import MM_PER_INCH, amount, is_converted, measure, unit_shown

_UNIT_SUFFIX = re.compile(r"_(mm|mpa|n|nm|rpm|deg|c|um|hrc|cp|h|years|kg)$")


def label_of(field: str) -> str:
    """Return a field's name for people: shaft_diameter_mm is "Shaft diameter"."""
    return _UNIT_SUFFIX.sub("", field).replace("_", " ").capitalize()


def kind_of(part: Any) -> str:
    """Describe a Part message, as in "DU bush" or "GAR-MAX bush, made to length"."""
    said = [f"{part.material} {word(part, 'form')}"]
    if part.shank:
        hand = "left-hand" if part.hand == "left" else ""
        said.append(" ".join(filter(None, (part.shank, part.thread, hand))))
    if (supply := word(part, "supply")) != "stock":
        said.append(supply)
    return ", ".join(said).replace("_", " ")


def sizes_of(part: Any) -> list[float]:
    """Return bore, outside diameter and length in mm; for a plate, length, width and thickness."""
    names = (
        ("length", "width", "thickness")
        if word(part, "form") == "plate"
        else ("inside_diameter", "outside_diameter", "length")
    )
    return [size for name in names if (size := getattr(part, f"{name}_mm"))]


def life_of(holder: Any) -> str:
    """Format the life of a result, a set, a material or a suggestion."""
    if not holder.HasField("life"):
        return "no wear" if _never_wears(holder) else "not rated"
    life = holder.life
    text = show_life(life.hours, life.hours_high)
    in_years = life.HasField("years") and text != NOT_LIMITED
    return f"{text} ({rough(life.years)} years)" if in_years else text


def remarks_of(holder: Any) -> list[Any]:
    """Return the notes of a response as remarks. An earlier release's server sends no ids."""
    return list(holder.remarks) or [Remark("", note) for note in holder.notes]


def add_remarks(answer: Any, notes: Iterable[str]) -> None:
    """Add a client's own notes, on how it read the duty, to a response."""
    for note in notes:
        if len(answer.remarks) == len(answer.notes):
            answer.remarks.add(id="file-read-as", message=note)
        answer.notes.append(note)


def split_defaults(remarks: Iterable[Any]) -> tuple[str, list[str]]:
    """Return the defaults that were used, in one line, and the messages of the other remarks."""
    defaults, others = [], []
    for remark in remarks:
        if remark.id == DEFAULT_USED:
            defaults.append(f"{label_of(remark.field).lower()} {remark.value}")
        else:
            others.append(remark.message)
    return ", ".join(defaults), others


def folded(remarks: Iterable[Any]) -> list[str]:
    """Return the messages of the remarks, with all the defaults as one."""
    defaults, others = split_defaults(remarks)
    return [*others, f"Defaults used: {defaults}."] if defaults else others


def span(limits: Any, show_end: Callable[[float], str] = figure) -> str:
    """Format a Limits message, of which one end may be unset."""
    ends = {end: show_end(getattr(limits, end)) for end in ("min", "max") if limits.HasField(end)}
    if len(ends) == 1:
        [(end, text)] = ends.items()
        return f"{'at least' if end == 'min' else 'at most'} {text}"
    return " to ".join(ends.values())


def drawn(length_mm: float) -> str:
    """Format a length to the places that a drawing has, without its unit."""
    return f"{length_mm / MM_PER_INCH:.4f}" if is_converted("mm") else f"{length_mm:.3f}"


def drawing_rows(installation: Any) -> Iterator[tuple[str, str]]:
    """Yield the figures of an installation, each with its label, in the units shown."""
    unit = unit_shown("mm")
    for label, name, iso_class in (
        ("Shaft", "shaft_mm", installation.shaft_class),
        ("Housing bore", "housing_mm", installation.housing_class),
        ("Fitted bore", "fitted_bore_mm", ""),
        ("Clearance", "clearance_mm", ""),
        ("Clearance, cold", "cold_clearance_mm", ""),
        ("Clearance, hot", "hot_clearance_mm", ""),
        ("Clearance, worn", "worn_clearance_mm", ""),
        ("Recess depth", "recess_depth_mm", ""),
    ):
        if installation.HasField(name):
            yield (
                label,
                f"{span(getattr(installation, name), drawn)} {unit}"
                + (f" ({iso_class})" if iso_class else ""),
            )
    for label, name in (
        ("Take off the shaft", "shaft_reduction_mm"),
        ("Take off the housing", "housing_reduction_mm"),
        ("Recess diameter", "recess_diameter_mm"),
    ):
        if length := getattr(installation, name):
            yield label, f"{drawn(length)} {unit}"
    for label, name, other_unit in (
        ("Finish, Ra", "roughness_um", "µm"),
        ("Hardness, at least", "min_hardness_hrc", "HRC"),
        ("Shaft yield, at least", "min_shaft_yield_mpa", "MPa"),
        ("Debris grooves", "debris_grooves", ""),
        ("Friction torque", "friction_torque_nm", "N·m"),
        ("Torque of the joint", "joint_torque_nm", "N·m"),
        ("Friction force", "friction_force_n", "N"),
        ("Housing compression", "housing_compression_mpa", "MPa"),
        ("Housing tension, times k", "housing_tension_mpa", "MPa"),
    ):
        if installation.HasField(name):
            value = getattr(installation, name)
            show_figure = partial(amount, unit=other_unit)
            text = show_figure(value) if isinstance(value, float) else span(value, show_figure)
            yield label, f"{text} {unit_shown(other_unit)}".rstrip()


def duty_rows(duty: Any) -> Iterator[tuple[str, str]]:
    """Yield the label and the value of each field that a Duty message sets."""
    for name, value in read_fields(duty).items():
        if name == "load_cases":
            for number, case in enumerate(duty.load_cases, 1):
                own = (
                    f"{label.lower()} {text}" for label, text in duty_rows(case) if label != "Name"
                )
                yield case.name or f"Case {number}", ", ".join(own)
        else:
            unit = QUANTITIES[name].unit if name in QUANTITIES else ""
            if is_converted(unit):
                yield label_of(name), measure(value, unit)
            else:
                yield label_of(name), f"{text_of(name, value)} {unit}".rstrip()


def text_of(name: str, value: Any) -> str:
    """Format a field's value as someone would type it, so that it can be read back."""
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
