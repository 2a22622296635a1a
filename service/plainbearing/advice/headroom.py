"""Finds how far the load, the speed and the temperature may each rise before a part stops passing.

A part may pass again further up, as on a film of oil. So the search climbs in short strides to
the first value that fails, and only then bisects.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from plainbearing.advice.sets.bills import life_in_words, shorter_life
from plainbearing.advice.sets.search import Judged, judge
from plainbearing.advice.suggestions.changes import Change, applied
from plainbearing.domain.answers import Headroom
from plainbearing.domain.duty import DEFAULTS, QUANTITIES, Duty, in_case
from plainbearing.domain.errors import InvalidInputError
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REVIEW, SEVERITY
from plainbearing.domain.units import amount, measure
from plainbearing.selection import Flow, steps_of

BUDGET = 3000  # in parts judged, times load cases
_STRIDE = 1.25  # of a load or a speed
_STRIDE_K = 10
_FIELDS = {
    "radial_load_n": "The radial load",
    "axial_load_n": "The axial load",
    "tilting_moment_nm": "The moment",
    "speed_rpm": "The speed",
    "cycles_per_min": "The cycle rate",
    "temperature_c": "The temperature",
}


class _Dial(NamedTuple):
    """A field that can be turned up: the duty's, or one load case's own."""

    name: str
    case: int | None
    now: float

    @property
    def path(self) -> str:
        return self.name if self.case is None else f"load_cases[{self.case}].{self.name}"

    def stride(self, value: float) -> float:
        """Return the next value to try on the way up."""
        higher = value + _STRIDE_K if self.name == "temperature_c" else value * _STRIDE
        return min(self.rounded(higher), QUANTITIES[self.name].most)

    def rounded(self, value: float) -> float:
        """Round to three digits, or to a tenth of a degree."""
        return round(value, 1) if self.name == "temperature_c" else float(f"{value:.3g}")


class _OutOfBudgetError(Exception):
    pass


def headroom(flow: Flow, judged: Judged) -> tuple[list[Headroom], list[Remark]]:
    """Return how far each field may rise for a part or a set, and notes on any that are missing."""
    if not all(member.passes for member in judged):
        message = "There is no headroom, since it does not pass as the duty stands."
        return [], [Remark("no-headroom", message)]
    trials, dials = _Trials(flow, judged), list(_dials(flow.duty))
    found: list[Headroom] = []
    try:
        for dial in dials:
            found.append(trials.turn_up(dial))
    except _OutOfBudgetError:
        left = ", ".join(dial.path for dial in dials[len(found) :])
        message = f"The search for headroom used up its budget before: {left}."
        return found, [Remark("budget-used-up", message)]
    return found, []


def _dials(duty: Duty) -> Iterator[_Dial]:
    """Yield the duty's fields that some case takes from it, then the cases' own."""
    for name in _FIELDS:
        inheriting = [
            in_case(duty, case) for case in duty.load_cases if getattr(case, name) is None
        ]
        for running in inheriting if duty.load_cases else [duty]:
            now = getattr(running, name)
            if now or name == "temperature_c":
                yield _Dial(name, None, float(DEFAULTS[name] if now is None else now))
                break
    for index, case in enumerate(duty.load_cases):
        for name in _FIELDS:
            now = getattr(case, name)
            if now or (now == 0 and name == "temperature_c"):
                yield _Dial(name, index, float(now))


class _Trials:
    """Judges the same parts again with one field changed, within one budget."""

    def __init__(self, flow: Flow, judged: Judged) -> None:
        self._flow, self._as_given = flow, judged
        self._parts = tuple(member.part for member in judged)
        self._trials_left = BUDGET // (len(judged) * len(flow.intake.cases))

    def turn_up(self, dial: _Dial) -> Headroom:
        """Return the highest value of one field up to which the parts pass, with the life there."""
        good, bad, at_good = dial.now, math.inf, self._as_given
        rule, reason = "", "No rule ends it within the field's range."
        while good < (value := self._next(dial, good, bad)) < bad:
            try:
                judged = self._judged_at(dial, value)
            except InvalidInputError as error:  # such as a load above its own peak
                field = error.problems[0].where.removeprefix("duty.")
                bad, rule, reason = value, "", f"Above that, {field} would have to change too."
                continue
            if all(member.passes for member in judged):
                good, at_good = value, judged
            else:
                bad, (rule, reason) = value, _failure(judged)
        message = f"{self._rise(dial, good)}{_life_there(at_good)}. {reason}"
        return Headroom(dial.path, dial.now, good, rule, message).having(life=shorter_life(at_good))

    @staticmethod
    def _next(dial: _Dial, good: float, bad: float) -> float:
        return dial.stride(good) if math.isinf(bad) else dial.rounded((good + bad) / 2)

    def _judged_at(self, dial: _Dial, value: float) -> Judged:
        self._trials_left -= 1
        if self._trials_left < 0:
            raise _OutOfBudgetError
        duty = applied(self._flow.duty, Change(dial.name, value, case=dial.case))
        return judge(Flow(duty, self._flow.rulebook), self._parts)

    def _rise(self, dial: _Dial, most: float) -> str:
        unit = "rpm" if dial.name == "speed_rpm" else QUANTITIES[dial.name].unit
        subject = _FIELDS[dial.name]
        if dial.case is not None:
            subject += f" in {self._flow.intake.cases[dial.case].name}"
        if most > dial.now:
            return f"{subject} may rise from {amount(dial.now, unit)} to {measure(most, unit)}"
        return f"{subject} may not rise above {measure(most, unit)}"


def _life_there(judged: Judged) -> str:
    if life := life_in_words(judged):
        return f", where the life is {life}"
    return ", where no life can be rated"


def _failure(judged: Judged) -> tuple[str, str]:
    """Return the id of the worst step against parts that do not pass, and a sentence on it."""
    failing = [(step, member) for member in judged for step in steps_of(member, REVIEW)]
    step, member = max(failing, key=lambda found: SEVERITY[found[0].outcome])
    fate = "is rejected" if step.outcome == "reject" else "needs review"
    return step.id, f"Above that, {member.part.part_number} {fate}: {step.message}"
