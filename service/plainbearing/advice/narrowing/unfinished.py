"""Makes any part of a duty fit to run, and keeps account of what was not said."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from plainbearing.domain.duty import (
    ANY_MOVEMENT,
    MOVEMENT_FIELDS,
    QUANTITIES,
    Chemical,
    Duty,
    LoadCase,
    Running,
    in_case,
)
from plainbearing.domain.validation import number_problems, shape_problems, value_problems

WORD_FIELDS = ("motion", "lubrication", "shaft_material", "housing_material")
FAR_APART_MM = 100_000.0

# These only let the flow run. No verdict is taken from a rule that they reach.
_STAND_INS: dict[str, Any] = {
    **dict.fromkeys(ANY_MOVEMENT, 1.0),
    **dict.fromkeys(("pad_width_mm", "hours_per_day", "days_per_year"), 1.0),
    "radial_load_n": 1e-6,
    "shaft_diameter_mm": 0.01,
    "chemicals": [Chemical("the process fluid")],
    "bearing_count": 2,
    "bearing_spacing_mm": FAR_APART_MM,
}
# A field that cannot stand before one of these is given is set aside until then.
_WAITS_FOR = {
    "peak_load_n": ("radial_load_n",),
    "min_radial_load_n": ("radial_load_n", "load_type"),
    "load_cycles_per_min": ("load_type",),
    "min_temperature_c": ("temperature_c",),
    **dict.fromkeys(("lubricant", "viscosity_cp", "grease_additives"), ("lubrication",)),
    **dict.fromkeys(("regreased", "relubrication_interval_h"), ("lubrication",)),
    **dict.fromkeys(("bearing_spacing_mm", "load_offset_mm"), ("bearing_count",)),
    "tilting_moment_nm": ("bearing_count",),
}
_LOADS = ("radial_load_n", "peak_load_n", "peak_axial_load_n", "min_radial_load_n", "axial_ratio")
_PACE = (*ANY_MOVEMENT, "cycle_rate_per_min", "mean_speed_rpm", "load_cycles_per_min")
_LIQUID = ("lubricant", "lubricant_kind")
# The facts that follow from each field whose value could lift a rejection. Any other field can only
# make a duty harder, so what is rejected without it stays rejected.
_REACH = {
    "radial_load_n": _LOADS,
    **dict.fromkeys(("bearing_count", "bearing_spacing_mm"), _LOADS),
    "motion": ("motion", *_PACE, "required_hours"),
    **dict.fromkeys(ANY_MOVEMENT, (*_PACE, "required_hours")),
    **dict.fromkeys(("hours_per_day", "days_per_year"), ("required_hours",)),
    "load_type": ("load_type",),
    "temperature_c": ("temperature_c",),
    "shaft_material": ("shaft_material", "shaft_kind"),
    "shaft_roughness_um": ("shaft_roughness_um", "shaft_ra_um", "shaft_rz_um"),
    "housing_material": ("housing_material", "housing_kind"),
    "lubrication": ("lubrication", *_LIQUID),
    "chemicals": _LIQUID,
    "share_percent": ("time_share", "required_hours", "life_h"),
}
# Most duties never give these, so they count as open only until the rest of the form is filled.
_EXTRAS = (
    *("intermittent", "regreased", "relubrication_interval_h", "viscosity_cp"),
    *("shaft_hardness_hrc", "min_radial_load_n", "load_cycles_per_min"),
)
_MOST_ROUNDS = 4  # a motion needs a speed, and so on
_IN_CASE = re.compile(r"(?:load_cases\[(\d+)\]\.)?(.*)")

Holder = TypeVar("Holder", Duty, LoadCase)


class Unfinished(NamedTuple):
    """A partly filled duty, and what is still open in it."""

    given: Duty
    runnable: Duty  # unless what was given contradicts itself, which the flow then reports
    missing: list[str]  # what Select still needs
    open_words: list[str]  # those of WORD_FIELDS that are not given
    open_facts: frozenset[str]  # the facts that a field not yet given could change

    @property
    def is_filled_in(self) -> bool:
        """Whether nothing is missing, and no word is left to a default."""
        return not (self.missing or self.open_words)


def unfinished(given: Duty) -> Unfinished:
    """Fill the gaps of a duty with stand-ins, and list the facts that they leave open."""
    if any(shape_problems(given)):
        return Unfinished(given, given, [], [], frozenset())
    duty, missing, made_up = given, list(_missing_place(given)), set()
    for round_ in range(_MOST_ROUNDS):
        before = duty
        for where in dict.fromkeys(problem.where for problem in value_problems(duty)):
            duty, lacking = _fill_gap(duty, given, where)
            if lacking and lacking not in missing and not round_:
                missing.append(lacking)
            made_up.add(lacking.rpartition(".")[2])
        if duty is before:
            break
    runs: list[Running] = [in_case(given, case) for case in given.load_cases] or [given]

    def is_unset(name: str) -> bool:
        return any(getattr(run, name, getattr(given, name)) in (None, "") for run in runs)

    words = [name for name in WORD_FIELDS if is_unset(name)]
    fields = {*made_up, *words, *filter(is_unset, ("radial_load_n", "load_type", "temperature_c"))}
    if not (missing or words):
        fields.discard("radial_load_n")
    if given.shaft_roughness_um is None and given.shaft_roughness_rz_um is None:
        fields.add("shaft_roughness_um")
    facts = {fact for name in fields for fact in _REACH.get(name, ())}
    if "temperature_c" in facts and duty.min_temperature_c is None:
        facts.add("min_temperature_c")
    if missing or words:
        facts.update(name for name in _EXTRAS if not getattr(duty, name))
        facts.update(_LIQUID if given.lubrication == "oil" and not given.lubricant else ())
    return Unfinished(given, duty, missing, words, frozenset(facts))


def _missing_place(duty: Duty) -> Iterator[str]:
    if duty.pad_length_mm is None and duty.pad_width_mm is not None:
        yield "pad_length_mm"
    elif duty.pad_length_mm is None and duty.shaft_diameter_mm is None:
        yield "shaft_diameter_mm"


def _fill_gap(duty: Duty, given: Duty, where: str) -> tuple[Duty, str]:
    """Return the duty with the gap at `where` filled, and the field it lacked. A fault is left."""
    found = _IN_CASE.fullmatch(where)
    assert found
    index, name = None if found[1] is None else int(found[1]), found[2]
    prefix = where.removesuffix(name)
    if name == "share_percent" and given.load_cases[index or 0].share_percent is None:
        share = 100 / len(duty.load_cases)
        cases = [replace(case, share_percent=share) for case in duty.load_cases]
        return replace(duty, load_cases=cases), where
    run, stated = _running(duty, index), _running(given, index)
    if not hasattr(run, name):
        return duty, ""
    if getattr(run, name) in (None, (), []):
        value = _motion_of(run) if name == "motion" else _STAND_INS.get(name)
        return (duty, "") if value is None else (_with(duty, index, name, value), where)
    for needed in _WAITS_FOR.get(name, ()):
        if getattr(stated, needed, getattr(given, needed)) is None and _is_in_range(given, name):
            cases = [_without(case, name) for case in duty.load_cases]
            return replace(_without(duty, name), load_cases=cases), prefix + needed
    return duty, ""


def _running(duty: Duty, index: int | None) -> Running:
    return duty if index is None else in_case(duty, duty.load_cases[index])


def _is_in_range(duty: Duty, name: str) -> bool:
    return not any(number_problems(duty, {name: QUANTITIES[name]} if name in QUANTITIES else {}))


def _motion_of(run: Running) -> str:
    """Return the first motion that goes with the figures given."""
    figures = {name for name in ANY_MOVEMENT if getattr(run, name)}
    fitting = (motion for motion, fields in MOVEMENT_FIELDS.items() if figures <= set(fields))
    return next(fitting, "rotating")


def _with(duty: Duty, index: int | None, name: str, value: Any) -> Duty:
    if index is None:
        return replace(duty, **{name: value})
    cases = list(duty.load_cases)
    cases[index] = replace(cases[index], **{name: value})
    return replace(duty, load_cases=cases)


def _without(holder: Holder, name: str) -> Holder:
    return replace(holder, **{name: getattr(Duty, name)}) if hasattr(holder, name) else holder
