"""Checks a duty and turns it into facts, one set for each load case."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from plainbearing.domain.checks import shape_problems, under, value_problems
from plainbearing.domain.duty import (
    CHOICES,
    DEFAULTS,
    FLAGS,
    QUANTITIES,
    RUNNING_FIELDS,
    Duty,
    Running,
    in_case,
)
from plainbearing.domain.errors import InvalidInputError, Problem
from plainbearing.domain.text import figure, show
from plainbearing.life.loading import mean_speed_rpm
from plainbearing.rulebook.facts import ZERO_BY_DEFAULT, Facts, Stage
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.rulebook.statement import Entry
from plainbearing.selection.words import Words

_SHARED = [name for name in (*QUANTITIES, *FLAGS, *CHOICES) if name not in RUNNING_FIELDS]


class Case(NamedTuple):
    name: str  # empty unless the duty is mixed
    share: float
    facts: Facts
    trail: list[Entry]


class Intake:
    """A duty that has passed every check."""

    def __init__(
        self, duty: Duty, rulebook: Rulebook, other_problems: Iterable[Problem] = ()
    ) -> None:
        """Raises one error for the duty's problems and the rest of the request's."""
        self.duty = duty
        self.notes = list(rulebook.site_changes)
        self._rulebook = rulebook
        if not (problems := list(shape_problems(duty))):
            words = Words(duty, rulebook)
            problems = [*value_problems(duty), *words.problems]
        if problems := [*under("duty", problems), *other_problems]:
            raise InvalidInputError(problems)
        self.chemicals = words.chemicals
        self.notes += words.notes
        self._defaults_used: set[str] = set()
        self.cases = self._cases(words.facts)
        defaults = [
            f"{name} is not given, so {show(value)} is used."
            for name, value in DEFAULTS.items()
            if name in self._defaults_used
        ]
        self.notes = list(dict.fromkeys(self.notes + defaults))

    def _cases(self, words: Facts) -> list[Case]:
        duty = self.duty
        shared = self._rulebook.no_facts | _given(duty, _SHARED) | words
        if shared["regreased"] and duty.lubrication not in ("grease", "oil"):
            self._ignore(shared, "regreased", False)
        if shared["grease_additives"] and duty.lubrication != "grease":
            self._ignore(shared, "grease_additives", ())
        total = sum(case.share_percent or 0 for case in duty.load_cases)
        cases = [
            Case(
                case.name or f"case {number}",
                (case.share_percent or 0) / total,
                self._facts(shared, in_case(duty, case)),
                [],
            )
            for number, case in enumerate(duty.load_cases, 1)
        ] or [Case("", 1.0, self._facts(shared, duty), [])]
        rates = [case.facts["cycle_rate_per_min"] for case in cases]
        mean_rate = (
            rates[0]
            if len(set(rates)) == 1
            else sum(c.share * r for c, r in zip(cases, rates, strict=True))
        )
        self.cycles_per_hour: float = 60 * mean_rate
        self.hours_per_year = (duty.hours_per_day or 0) * (duty.days_per_year or 0)
        self.required_hours = self._required_hours()
        viscosity_holds_to = (
            duty.temperature_c
            if duty.temperature_c is not None
            else min(c.facts["temperature_c"] for c in cases)
        )
        for name, share, facts, trail in cases:
            facts["required_hours"], facts["_share"] = self.required_hours, share
            if facts["viscosity_cp"] and facts["temperature_c"] > viscosity_holds_to:
                facts["viscosity_cp"] = None
                self.notes.append(f"viscosity_cp is not used in {name}, which is hotter.")
            self._rulebook.run(Stage.DUTY, facts, trail)
        return cases

    def _facts(self, shared: Facts, running: Running) -> Facts:
        facts = shared | _given(running, RUNNING_FIELDS)
        for name, default in DEFAULTS.items():
            if facts[name] is None:
                facts[name] = default
                self._defaults_used.add(name)
        for name in ZERO_BY_DEFAULT:
            facts[name] = facts[name] or 0.0
        amplitude = facts["amplitude_deg"] or facts["swing_deg"] / 2
        rate = facts["speed_rpm"] or facts["cycles_per_min"]
        if running.load_cycles_per_min is None and facts["load_type"] != "steady" and rate:
            self.notes.append(
                "load_cycles_per_min is not given, so one for each movement cycle is used: "
                f"{figure(rate)}."
            )
        radial, words = facts["radial_load_n"], self._rulebook.words
        facts |= {
            "amplitude_deg": amplitude,
            "swing_deg": 2 * amplitude,
            "cycle_rate_per_min": rate,
            "load_cycles_per_min": facts["load_cycles_per_min"] or rate,
            "mean_speed_rpm": facts["speed_rpm"] or mean_speed_rpm(amplitude, rate),
            "min_temperature_c": facts["temperature_c"]
            if facts["min_temperature_c"] is None
            else facts["min_temperature_c"],
            "slope": math.tan(math.radians(facts["misalignment_deg"])),
            "axial_ratio": round(facts["axial_load_n"] / radial, 12) if radial else None,
            "shaft_kind": words["shaft_material"].kind_of(facts["shaft_material"]),
            "housing_kind": words["housing_material"].kind_of(facts["housing_material"]),
        }
        return facts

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

    def _ignore(self, facts: Facts, name: str, nothing: object) -> None:
        facts[name] = nothing
        self.notes.append(f"{name} is not used, since lubrication is {self.duty.lubrication}.")


def _given(holder: Running, names: Iterable[str]) -> Facts:
    """The fields that are set. A number becomes a float, be it an int or from NumPy."""
    fields = vars(holder)
    return {
        name: float(value) if name in QUANTITIES else value
        for name in names
        if (value := fields[name]) is not None
    }
