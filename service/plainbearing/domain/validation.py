"""Finds every missing, absurd or contradictory value in a duty."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from numbers import Real

from plainbearing.domain.duty import (
    ANY_MOVEMENT,
    CHOICES,
    DEFAULTS,
    FLAGS,
    MOVEMENT_FIELDS,
    QUANTITIES,
    WORDS,
    Chemical,
    Duty,
    LoadCase,
    Quantity,
    Running,
    in_case,
    quantities,
)
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import figure, quoted, unknown
from plainbearing.domain.joint_validation import joint_problems

MAX_TEXT = 200
MAX_LIST = 50
_SHARES_SLACK = 0.1  # so that three cases of 33.33 % add up

_CASE_QUANTITIES = quantities(LoadCase)
_CHEMICAL_QUANTITIES = quantities(Chemical)


def shape_problems(duty: Duty) -> Iterator[Problem]:
    """Yield the values of the wrong type or length, which no further check could read."""
    for name in FLAGS:
        if getattr(duty, name) not in (True, False, None):
            yield Problem(name, "must be true or false")
    for name in (*WORDS, *CHOICES):
        yield from text_problems(name, getattr(duty, name))
    for name, kind in (
        ("grease_additives", str),
        ("chemicals", Chemical),
        ("load_cases", LoadCase),
    ):
        items = getattr(duty, name)
        if not isinstance(items, list | tuple) or not all(isinstance(i, kind) for i in items):
            yield Problem(name, f"must be a list of {kind.__name__}")
        elif len(items) > MAX_LIST:
            yield Problem(name, f"has {len(items)} entries; the limit is {MAX_LIST}")
        else:
            for index, item in enumerate(items):
                yield from text_problems(f"{name}[{index}]", getattr(item, "name", item))
                if getattr(item, "intermittent", None) not in (True, False, None):
                    yield Problem(f"{name}[{index}].intermittent", "must be true or false")
    if not isinstance(duty.overrides, Mapping) or len(duty.overrides) > MAX_LIST:
        yield Problem("overrides", f"must map at most {MAX_LIST} factor names to numbers")


def value_problems(duty: Duty) -> Iterator[Problem]:
    """Yield the values that are missing, out of range or in conflict with each other."""
    yield from number_problems(duty, QUANTITIES)
    yield from _choice_problems(duty)
    for index, chemical in enumerate(duty.chemicals):
        yield from under(f"chemicals[{index}]", number_problems(chemical, _CHEMICAL_QUANTITIES))
        if not (chemical.name or "").strip():
            yield Problem(f"chemicals[{index}].name", "is required")
    yield from _case_problems(duty) if duty.load_cases else _running_problems(duty)
    yield from _lubrication_problems(duty)
    yield from _pair_problems(duty)
    yield from joint_problems(duty)


def under(prefix: str, problems: Iterable[Problem]) -> Iterator[Problem]:
    """Return the problems with their fields under a prefix, as in duty.motion."""
    return (Problem(f"{prefix}.{where}", message) for where, message in problems)


def text_problems(name: str, text: object) -> Iterator[Problem]:
    """Yield a problem if a value is neither None nor a text within the limit."""
    if text is not None and not isinstance(text, str):
        yield Problem(name, "must be text")
    elif text and len(text) > MAX_TEXT:
        yield Problem(name, f"has {len(text)} characters; the limit is {MAX_TEXT}")


def number_problems(holder: object, wanted: Mapping[str, Quantity]) -> Iterator[Problem]:
    """Yield a problem for each field in `wanted` that is set and outside its range."""
    fields = vars(holder)
    for name in wanted:
        if fields[name] is not None and (reason := out_of_range(fields[name], wanted[name])):
            yield Problem(name, reason)


def out_of_range(value: object, quantity: Quantity) -> str | None:
    """Return what is wrong with a value for this quantity, or None if nothing is."""
    if isinstance(value, bool) or not isinstance(value, (float, Real)):
        return f"must be a number, not {quoted(value)}"
    unit, least, most, zero_allowed = quantity
    if (quantity.least <= value <= quantity.most) or (zero_allowed and value == 0):  # type: ignore[operator]
        return None
    wanted = f"from {least:g} to {figure(most)} {unit}".rstrip()
    return f"must be {'0 or ' if zero_allowed else ''}{wanted}, not {value!s:.30}"


def _above(a: object, b: object) -> bool:
    """False unless both are numbers: a value that is not one has its own problem already."""
    return isinstance(a, (float, int)) and isinstance(b, (float, int)) and a > b


def _choice_problems(holder: Running) -> Iterator[Problem]:
    for name, words in CHOICES.items():
        word = getattr(holder, name, None)
        if word is not None and word not in words:
            yield Problem(name, unknown("word", word, words))


def _running_problems(running: Running) -> Iterator[Problem]:
    load = running.radial_load_n or running.axial_load_n
    if not (load or running.tilting_moment_nm):
        yield Problem("radial_load_n", "a load above zero is required, here or in axial_load_n")
    elif not load:
        if running.peak_load_n:
            yield Problem("peak_load_n", "is the peak of radial_load_n, which is not given")
    elif _above(load, running.peak_load_n):
        yield Problem("peak_load_n", f"must be at least the load itself, {figure(load)} N")
    steady = running.load_type in (None, "steady")
    if steady and running.load_cycles_per_min:
        yield Problem(
            "load_cycles_per_min", "needs a load_type of fluctuating, alternating or rotating"
        )
    if _above(running.min_radial_load_n, running.radial_load_n or 0):
        yield Problem("min_radial_load_n", "must not be above radial_load_n, the top of the load")
    elif steady and _above(running.radial_load_n, running.min_radial_load_n):
        yield Problem("min_radial_load_n", "needs a load_type of fluctuating")
    if not steady and running.load_cycles_per_min == 0:
        yield Problem("load_cycles_per_min", "must be above zero for a load that changes")
    if running.motion is None:
        yield Problem("motion", f"is required: one of {', '.join(MOVEMENT_FIELDS)}")
    elif running.motion in CHOICES["motion"]:
        yield from _movement_problems(running, running.motion)


def _movement_problems(running: Running, motion: str) -> Iterator[Problem]:
    own = MOVEMENT_FIELDS[motion]
    for name in ANY_MOVEMENT:
        if name not in own and getattr(running, name):
            yield Problem(name, f"does not go with motion {motion}; leave it out")
        elif name in own and not name.endswith("_deg") and not getattr(running, name):
            yield Problem(name, f"a value above zero is required for motion {motion}")
    if motion != "oscillating":
        return
    if running.amplitude_deg is not None and running.swing_deg is not None:
        yield Problem("amplitude_deg", "give either this or swing_deg, not both")
        yield Problem("swing_deg", "give either this or amplitude_deg, not both")
    elif not (running.amplitude_deg or running.swing_deg):
        yield Problem(
            "amplitude_deg",
            "an angle above zero is required for motion oscillating: "
            "this (each side of centre) or swing_deg (end to end)",
        )


def _case_problems(duty: Duty) -> Iterator[Problem]:
    for index, case in enumerate(duty.load_cases):
        prefix = f"load_cases[{index}]"
        yield from under(prefix, number_problems(case, _CASE_QUANTITIES))
        yield from under(prefix, _choice_problems(case))
        yield from under(prefix, _running_problems(in_case(duty, case)))
        if case.share_percent is None:
            yield Problem(f"{prefix}.share_percent", "is required")
        if case.name and case.name in (other.name for other in duty.load_cases[:index]):
            yield Problem(f"{prefix}.name", f"{quoted(case.name)} names an earlier case too")
    shares = [c.share_percent for c in duty.load_cases if isinstance(c.share_percent, float | int)]
    if len(shares) == len(duty.load_cases) and abs(sum(shares) - 100) > _SHARES_SLACK + 1e-9:
        yield Problem("load_cases", f"the shares must add up to 100 %, not {sum(shares):g}")


def _lubrication_problems(duty: Duty) -> Iterator[Problem]:
    lubrication = duty.lubrication or "dry"
    if lubrication == "dry":
        for name in ("lubricant", "viscosity_cp"):
            if getattr(duty, name):
                yield Problem(name, "does not go with dry running; set lubrication")
    for name in ("grease_additives", "regreased", "relubrication_interval_h"):
        if duty.lubrication is None and getattr(duty, name):
            yield Problem(name, "needs lubrication: grease")
    if lubrication == "process_fluid" and not (duty.chemicals or duty.lubricant):
        yield Problem("chemicals", "must name the process fluid first, for lubrication in one")


def _pair_problems(duty: Duty) -> Iterator[Problem]:
    for name, needs in (
        ("max_shaft_diameter_mm", "shaft_diameter_mm"),
        ("pad_length_mm", "pad_width_mm"),
        ("hours_per_day", "days_per_year"),
        ("days_per_year", "hours_per_day"),
        ("required_life_years", "hours_per_day"),
        ("required_life_years", "days_per_year"),
    ):
        if getattr(duty, name) is not None and getattr(duty, needs) is None:
            yield Problem(needs, f"is required with {name}")
    if _above(duty.shaft_diameter_mm, duty.max_shaft_diameter_mm):
        yield Problem("max_shaft_diameter_mm", "must not be below shaft_diameter_mm")
    for name in ("max_outside_diameter_mm", "housing_outside_diameter_mm"):
        outside = getattr(duty, name)
        if _above(duty.shaft_diameter_mm, outside) or duty.shaft_diameter_mm == outside is not None:
            yield Problem(name, "must be above shaft_diameter_mm")
    if _above(duty.shaft_roughness_um, duty.shaft_roughness_rz_um):
        yield Problem("shaft_roughness_rz_um", "must not be below shaft_roughness_um, which is Ra")
    if duty.burnishing_mm and duty.boring_mm:
        yield Problem("boring_mm", "give either this or burnishing_mm, not both")
    runs: Sequence[Running] = [in_case(duty, case) for case in duty.load_cases] or [duty]
    for run in runs:
        temperature = DEFAULTS["temperature_c"] if run.temperature_c is None else run.temperature_c
        if _above(duty.min_temperature_c, temperature):
            yield Problem(
                "min_temperature_c", f"must not be above temperature_c, {temperature:g} °C"
            )
    if duty.required_cycles and all(run.motion == "static" for run in runs):
        yield Problem("required_cycles", "does not go with motion static; leave it out")
