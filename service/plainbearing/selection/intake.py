"""Checks a duty and turns it into facts, one set for each load case."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

from msgspec import Struct

from plainbearing.domain.band import Band
from plainbearing.domain.duty import (
    CHOICES,
    DEFAULTS,
    FLAGS,
    QUANTITIES,
    RUNNING_FIELDS,
    Duty,
    LoadCase,
    Running,
    in_case,
)
from plainbearing.domain.errors import InvalidInputError, Problem
from plainbearing.domain.formatting import figure, show
from plainbearing.domain.loading import Loading, loading_of
from plainbearing.domain.remark import DEFAULT_USED, Remark, unique
from plainbearing.domain.units import is_converted, measure
from plainbearing.domain.validation import shape_problems, under, value_problems
from plainbearing.rulebook.compile.finding import Trail, finding_from
from plainbearing.rulebook.language.facts import OVERRIDES, ZERO_BY_DEFAULT, Facts, Stage
from plainbearing.rulebook.load.topics import Topic
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection.overrides import read_overrides
from plainbearing.selection.quoter import current_quoter
from plainbearing.selection.statics import apply_service_factor, pin_loads, share_loads
from plainbearing.words.duty_words import DutyWords

# The fields that are the same in every load case.
_SHARED = [name for name in (*QUANTITIES, *FLAGS, *CHOICES) if name not in RUNNING_FIELDS]


class Case(Struct):
    """One load case, once the rules that read only the duty have run."""

    name: str  # empty unless the duty is mixed
    share: float  # of the running time
    loading: Loading
    facts: Facts
    trail: Trail
    topics: Sequence[Topic]  # those that it raises
    thrust: Facts | None = None  # as a face under the axial load sees them, where that differs


class Intake:
    """A duty that has passed every check, with its load cases and the notes on how it was read."""

    def __init__(
        self, duty: Duty, rulebook: Rulebook, other_problems: Iterable[Problem] = ()
    ) -> None:
        """Raises one InvalidInputError for the duty's problems and for `other_problems`."""
        self.duty, self.rulebook = duty, rulebook
        self.quoter = current_quoter(rulebook.catalog)
        self.notes = [Remark("site-change", change) for change in rulebook.site_changes]
        problems = list(shape_problems(duty))
        if not problems:
            words = DutyWords(duty, rulebook.layers.lexicons)
            self.duty = words.duty  # with the figures that its words hold
            self.notes += words.notes
            problems = [*value_problems(self.duty), *words.problems]
            overrides = read_overrides(duty, rulebook, problems, self.notes)
        if problems := [*under("duty", problems), *other_problems]:
            raise InvalidInputError(problems)
        self.chemicals = words.chemicals
        self._defaults_used: set[str] = set()
        self.cases = self._cases(words.facts | {OVERRIDES: overrides})
        self.raised_topics = {topic.name for case in self.cases for topic in case.topics}
        defaults = [_default_note(name) for name in DEFAULTS if name in self._defaults_used]
        self.notes = unique(self.notes + defaults)

    @cached_property
    def excused(self) -> set[str]:
        """The rules whose cautions do not lower a rank, as they concern fields left to us."""
        holders = (self.duty, *self.duty.load_cases)
        return {
            rule
            for rule, fields in self.rulebook.ruleset.excuses.items()
            if all(
                getattr(holder, name, None) in (None, "") for name in fields for holder in holders
            )
        }

    def _cases(self, from_words: Facts) -> list[Case]:
        duty = self.duty
        shared = _given(duty, _SHARED) | from_words
        shared["customer"] = self.quoter.order.customer or None
        shared["measured_shaft_mm"] = _measured_shaft(duty)
        shared["lubricant_is_named"] = bool(duty.lubricant or duty.chemicals)
        self._read_finish(shared)
        self._read_greasing(shared)
        total = sum(case.share_percent or 0 for case in duty.load_cases)
        runs = [
            (
                case.name or f"case {number}",
                (case.share_percent or 0) / total,
                self._running_facts(shared | _own_flags(case), in_case(duty, case)),
            )
            for number, case in enumerate(duty.load_cases, 1)
        ] or [("", 1.0, self._running_facts(shared, duty))]

        rates = {facts["cycle_rate_per_min"] for _, _, facts in runs}
        if len(rates) == 1:  # taken as it is, so that splitting a duty into cases changes nothing
            mean_rate = rates.pop()
        else:
            mean_rate = sum(share * facts["cycle_rate_per_min"] for _, share, facts in runs)
        self.cycles_per_hour: float = 60 * mean_rate
        self.hours_per_year = (duty.hours_per_day or 0) * (duty.days_per_year or 0)
        self.required_hours = self._required_hours()

        viscosity_holds_to = duty.temperature_c
        if viscosity_holds_to is None:
            viscosity_holds_to = min(facts["temperature_c"] for _, _, facts in runs)
        for name, _, facts in runs:
            if facts["viscosity_cp"] and facts["temperature_c"] > viscosity_holds_to:
                self._ignore(facts, "viscosity_cp", None, f" in {name}, which is hotter")
        return [self._case(*run) for run in runs]

    def _case(self, name: str, share: float, facts: Facts) -> Case:
        """Share the loads between the bearings, and run the rules that read only the duty."""
        program = self.rulebook.ruleset.program
        facts |= {"required_hours": self.required_hours, "time_share": share}
        steps = apply_service_factor(facts)
        facts |= pin_loads(facts)
        if facts["bearing_spacing_mm"]:
            steps += share_loads(facts)
        trail = [finding_from(step) for step in steps]
        loading = loading_of(facts["radial_load_n"] > 0, facts["axial_load_n"] > 0, facts["motion"])
        thrust = None
        # A bush that turns on its pin makes only the radial load rotate: its thrust is steady.
        if facts["load_type"] == "rotating" and loading.is_radial and loading.is_axial:
            thrust = facts | {"load_type": "steady"}
            program.run(Stage.DUTY, thrust, [])
        program.run(Stage.DUTY, facts, trail)
        topics = self.rulebook.ruleset.topics.match(facts)
        return Case(name, share, loading, facts, trail, topics, thrust)

    def _running_facts(self, shared: Facts, running: Running) -> Facts:
        """Return the facts of one load case, with its defaults and its movement worked out."""
        facts = shared | _given(running, RUNNING_FIELDS)
        facts["defaulted"] = tuple([name for name in DEFAULTS if facts[name] is None])
        self._defaults_used.update(facts["defaulted"])
        for name in facts["defaulted"]:
            facts[name] = DEFAULTS[name]
        for name in ZERO_BY_DEFAULT:
            facts[name] = facts[name] or 0.0
        if facts["min_temperature_c"] is None:
            facts["min_temperature_c"] = facts["temperature_c"]

        amplitude = facts["amplitude_deg"] or facts["swing_deg"] / 2
        rate = facts["speed_rpm"] or facts["cycles_per_min"]
        if running.load_cycles_per_min is None and facts["load_type"] != "steady" and rate:
            message = (
                "load_cycles_per_min is not given, so one for each movement cycle is used: "
                f"{figure(rate)}."
            )
            self.notes.append(Remark(DEFAULT_USED, message, "load_cycles_per_min", figure(rate)))
        radial, words = facts["radial_load_n"], self.rulebook.layers.vocabularies
        return facts | {
            "amplitude_deg": amplitude,
            "swing_deg": 2 * amplitude,
            "cycle_rate_per_min": rate,
            "load_cycles_per_min": facts["load_cycles_per_min"] or rate,
            "mean_speed_rpm": facts["speed_rpm"] or 4 * amplitude * rate / 360,
            "slope": math.tan(math.radians(facts["misalignment_deg"])),
            "axial_ratio": round(facts["axial_load_n"] / radial, 12) if radial else None,
            "shaft_kind": words["shaft_material"].kind_of(facts["shaft_material"]),
            "housing_kind": words["housing_material"].kind_of(facts["housing_material"]),
        }

    def _read_finish(self, facts: Facts) -> None:
        """Give the finish as both Ra and Rz. The one that the duty lacks is a band."""
        ra, rz = facts["shaft_roughness_um"], facts["shaft_roughness_rz_um"]
        least, most = self.rulebook.catalog.settings.rz_per_ra
        if rz and not ra:
            facts["shaft_ra_um"] = band = Band(round(rz / most, 9), round(rz / least, 9), "rebuilt")
            facts["shaft_roughness_um"] = band.high
            message = (
                f"Where a maker rates by Ra, Rz {measure(rz, 'µm')} is Ra {measure(band, 'µm')}."
            )
            self.notes.append(Remark("rz-as-ra", message, "shaft_roughness_rz_um"))
        else:
            ra = ra or float(DEFAULTS["shaft_roughness_um"])
            facts["shaft_ra_um"] = Band(ra, ra)
        if rz:
            facts["shaft_rz_um"] = Band(rz, rz)
        else:
            facts["shaft_rz_um"] = Band(round(ra * least, 9), round(ra * most, 9), "rebuilt")

    def _read_greasing(self, facts: Facts) -> None:
        """Set aside the fields about greasing where there is no grease, and say so."""
        duty, is_greased = self.duty, "grease" in facts["chemical_kinds"]
        reason = f", since lubrication is {duty.lubrication}"
        if not is_greased and duty.lubrication != "oil":
            for name, unset in (("regreased", False), ("relubrication_interval_h", None)):
                if facts[name]:
                    self._ignore(facts, name, unset, reason)
        elif duty.relubrication_interval_h:
            facts["regreased"] = True
        if facts["grease_additives"] and not is_greased:
            self._ignore(facts, "grease_additives", (), reason)

    def _required_hours(self) -> float | None:
        """Return the longest of the lives that the duty requires, in running hours."""
        duty, hours = self.duty, [float(self.duty.required_life_h or 0)]
        if duty.required_cycles:
            hours.append(duty.required_cycles / self.cycles_per_hour)
            message = (
                f"{figure(duty.required_cycles)} cycles take {figure(hours[-1])} running hours."
            )
            self.notes.append(Remark("life-in-hours", message, "required_cycles"))
        if duty.required_life_years:
            hours.append(duty.required_life_years * self.hours_per_year)
            years = figure(duty.required_life_years)
            message = f"{years} years are {figure(hours[-1])} running hours."
            self.notes.append(Remark("life-in-hours", message, "required_life_years"))
        return max(hours) or None

    def _ignore(self, facts: Facts, name: str, unset: object, reason: str) -> None:
        facts[name] = unset
        self.notes.append(Remark("field-not-used", f"{name} is not used{reason}.", name))


def _default_note(name: str) -> Remark:
    value = DEFAULTS[name]
    unit = QUANTITIES[name].unit if name in QUANTITIES else ""
    with_unit = value if isinstance(value, str) else measure(value, unit)
    shown = with_unit if is_converted(unit) else show(value)  # else the field's name has the unit
    return Remark(DEFAULT_USED, f"{name} is not given, so {shown} is used.", name, with_unit)


def _measured_shaft(duty: Duty) -> float | None:
    """Return the shaft in mm if it has two decimals or more, and so is no mere name of a size."""
    shaft = duty.shaft_diameter_mm
    if shaft is None or duty.max_shaft_diameter_mm or math.isclose(shaft, round(shaft, 1)):
        return None
    return float(shaft)


def _own_flags(case: LoadCase) -> Facts:
    return {} if case.intermittent is None else {"intermittent": bool(case.intermittent)}


def _given(holder: Running, names: Iterable[str]) -> Facts:
    """Return fields as facts. Equal values become identical, since steps are cached by value.

    So a number is a float and never -0.0, and a flag is a bool and never 1.
    """
    facts = {}
    for name in names:
        value = getattr(holder, name)
        if name in FLAGS:
            value = bool(value)
        elif value is not None and name in QUANTITIES:
            value = float(value) + 0.0
        facts[name] = value
    return facts
