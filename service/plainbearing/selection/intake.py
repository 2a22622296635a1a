"""Checks a duty and turns it into facts, one set for each load case."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Any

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
from plainbearing.domain.validation import shape_problems, under, value_problems
from plainbearing.rulebook.compile.finding import Trail, said
from plainbearing.rulebook.language.facts import ZERO_BY_DEFAULT, Facts
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection.statics import share_loads
from plainbearing.words.duty_words import DutyWords

_SHARED = [name for name in (*QUANTITIES, *FLAGS, *CHOICES) if name not in RUNNING_FIELDS]
_DEFAULT_NOTES = {
    name: f"{name} is not given, so {show(value)} is used." for name, value in DEFAULTS.items()
}

Named = dict[str, Any]  # facts by name, before they are put in their slots


class Case(Struct):
    name: str  # empty unless the duty is mixed
    share: float
    loading: Loading
    facts: Facts
    trail: Trail
    thrust: Facts | None = None  # as a face under the axial load sees them, where that differs


class Intake:
    """A duty that has passed every check."""

    def __init__(
        self, duty: Duty, rulebook: Rulebook, other_problems: Iterable[Problem] = ()
    ) -> None:
        """Raises one error for the duty's problems and the rest of the request's."""
        self.duty = duty
        self.notes = list(rulebook.site_changes)
        self.rulebook = rulebook
        if not (problems := list(shape_problems(duty))):
            words = DutyWords(duty, rulebook)
            self.duty = duty = words.duty
            problems = [*value_problems(duty), *words.problems]
        if problems := [*under("duty", problems), *other_problems]:
            raise InvalidInputError(problems)
        self.chemicals = words.chemicals
        self.notes += words.notes
        self._defaults_used: set[str] = set()
        self.cases = self._cases(words.facts)
        defaults = [note for name, note in _DEFAULT_NOTES.items() if name in self._defaults_used]
        self.notes = list(dict.fromkeys(self.notes + defaults))

    @cached_property
    def excused(self) -> set[str]:
        """The rules whose cautions say what to put on the drawing, and do not lower a rank."""
        excuses, holders = self.rulebook.excuses, (self.duty, *self.duty.load_cases)
        return excuses.keys() - {
            rule
            for rule, fields in excuses.items()
            for field in fields
            for holder in holders
            if getattr(holder, field, None) not in (None, "")
        }

    def _cases(self, words: Named) -> list[Case]:
        duty = self.duty
        shared = _given(duty, _SHARED) | words
        self._read_finish(shared)
        is_greased = "grease" in shared["chemical_kinds"]
        if not is_greased and duty.lubrication != "oil":
            for name, nothing in (("regreased", False), ("relubrication_interval_h", None)):
                if shared[name]:
                    self._ignore(shared, name, nothing)
        elif duty.relubrication_interval_h:
            shared["regreased"] = True
        if shared["grease_additives"] and not is_greased:
            self._ignore(shared, "grease_additives", ())
        total = sum(case.share_percent or 0 for case in duty.load_cases)
        runs = [
            (
                case.name or f"case {number}",
                (case.share_percent or 0) / total,
                self._facts(shared | _own_flags(case), in_case(duty, case)),
            )
            for number, case in enumerate(duty.load_cases, 1)
        ] or [("", 1.0, self._facts(shared, duty))]
        rates = {facts["cycle_rate_per_min"] for _, _, facts in runs}
        mean_rate = (
            rates.pop()
            if len(rates) == 1
            else sum(share * facts["cycle_rate_per_min"] for _, share, facts in runs)
        )
        self.cycles_per_hour: float = 60 * mean_rate
        self.hours_per_year = (duty.hours_per_day or 0) * (duty.days_per_year or 0)
        self.required_hours = self._required_hours()
        viscosity_holds_to = (
            duty.temperature_c
            if duty.temperature_c is not None
            else min(facts["temperature_c"] for _, _, facts in runs)
        )
        for name, _, facts in runs:
            if facts["viscosity_cp"] and facts["temperature_c"] > viscosity_holds_to:
                facts["viscosity_cp"] = None
                self.notes.append(f"viscosity_cp is not used in {name}, which is hotter.")
        return [self._case(*run) for run in runs]

    def _case(self, name: str, share: float, named: Named) -> Case:
        named |= {"required_hours": self.required_hours, "time_share": share}
        trail: Trail = [*map(said, share_loads(named))] if named["bearing_spacing_mm"] else []
        loading = loading_of(named["radial_load_n"] > 0, named["axial_load_n"] > 0, named["motion"])
        thrust = None
        # A bush that turns on its pin makes only the radial load rotate: its thrust is steady.
        if named["load_type"] == "rotating" and loading.is_radial and loading.is_axial:
            thrust = self._derived(named | {"load_type": "steady"}, [])
        return Case(name, share, loading, self._derived(named, trail), trail, thrust)

    def _derived(self, named: Named, trail: Trail) -> Facts:
        slots = self.rulebook.slots
        facts = slots.fill(slots.blank.copy(), named)
        self.rulebook.program.duty(facts, trail)
        return facts

    def _facts(self, shared: Named, running: Running) -> Named:
        facts = shared | _given(running, RUNNING_FIELDS)
        facts["defaulted"] = defaulted = tuple([name for name in DEFAULTS if facts[name] is None])
        self._defaults_used.update(defaulted)
        for name in defaulted:
            facts[name] = DEFAULTS[name]
        for name in ZERO_BY_DEFAULT:
            facts[name] = facts[name] or 0.0
        amplitude = facts["amplitude_deg"] or facts["swing_deg"] / 2
        rate = facts["speed_rpm"] or facts["cycles_per_min"]
        if running.load_cycles_per_min is None and facts["load_type"] != "steady" and rate:
            self.notes.append(
                "load_cycles_per_min is not given, so one for each movement cycle is used: "
                f"{figure(rate)}."
            )
        radial, words = facts["radial_load_n"], self.rulebook.words
        facts |= {
            "amplitude_deg": amplitude,
            "swing_deg": 2 * amplitude,
            "cycle_rate_per_min": rate,
            "load_cycles_per_min": facts["load_cycles_per_min"] or rate,
            "mean_speed_rpm": facts["speed_rpm"] or 4 * amplitude * rate / 360,
            "min_temperature_c": facts["temperature_c"]
            if facts["min_temperature_c"] is None
            else facts["min_temperature_c"],
            "slope": math.tan(math.radians(facts["misalignment_deg"])),
            "axial_ratio": round(facts["axial_load_n"] / radial, 12) if radial else None,
            "shaft_kind": words["shaft_material"].kind_of(facts["shaft_material"]),
            "housing_kind": words["housing_material"].kind_of(facts["housing_material"]),
        }
        return facts

    def _read_finish(self, facts: Named) -> None:
        """Gives the finish as both Ra and Rz. The one that the duty lacks is a band."""
        ra, rz = facts["shaft_roughness_um"], facts["shaft_roughness_rz_um"]
        least, most = self.rulebook.catalog.settings.rz_per_ra
        if rz and not ra:
            facts["shaft_ra_um"] = band = Band(round(rz / most, 9), round(rz / least, 9), "rebuilt")
            facts["shaft_roughness_um"] = band.high
            self.notes.append(f"Where a maker rates by Ra, Rz {figure(rz)} is Ra {show(band)} µm.")
        else:
            ra = ra or float(DEFAULTS["shaft_roughness_um"])
            facts["shaft_ra_um"] = Band(ra, ra)
        facts["shaft_rz_um"] = (
            Band(rz, rz) if rz else Band(round(ra * least, 9), round(ra * most, 9), "rebuilt")
        )

    def _required_hours(self) -> float | None:
        duty, wanted = self.duty, []
        if duty.required_cycles:
            wanted.append(duty.required_cycles / self.cycles_per_hour)
            self.notes.append(
                f"{figure(duty.required_cycles)} cycles take {figure(wanted[-1])} running hours."
            )
        if duty.required_life_years:
            wanted.append(duty.required_life_years * self.hours_per_year)
            self.notes.append(
                f"{figure(duty.required_life_years)} years are {figure(wanted[-1])} running hours."
            )
        return max([*wanted, float(duty.required_life_h or 0)]) or None

    def _ignore(self, facts: Named, name: str, nothing: object) -> None:
        facts[name] = nothing
        self.notes.append(f"{name} is not used, since lubrication is {self.duty.lubrication}.")


def _own_flags(case: LoadCase) -> Named:
    return {} if case.intermittent is None else {"intermittent": case.intermittent}


def _given(holder: Running, names: Iterable[str]) -> Named:
    """A number becomes a float, be it an int or from NumPy."""
    fields = vars(holder)
    return {
        name: value if (value := fields[name]) is None or name not in QUANTITIES else float(value)
        for name in names
    }
