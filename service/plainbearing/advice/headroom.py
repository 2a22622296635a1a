"""Finds how far the load, the speed and the temperature may each rise before a part stops passing.

A part may pass again further up, as on a film of oil. So the search climbs in short strides to
the first value that fails, and only then bisects.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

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
        higher = value + _STRIDE_K if self.name == "temperature_c" else value * _STRIDE
        return min(self.rounded(higher), QUANTITIES[self.name].most)

    def rounded(self, value: float) -> float:
        """To three digits, or to a tenth of a degree."""
        return round(value, 1) if self.name == "temperature_c" else float(f"{value:.3g}")


class _OutOfBudgetError(Exception):
    pass


def headroom(flow: Flow, judged: Judged) -> tuple[list[Headroom], list[Remark]]:
    """The figures, and notes on any that are missing."""
    if not all(each.passes for each in judged):
        return [], [
            Remark(
                "no-headroom", "There is no headroom, since it does not pass as the duty stands."
            )
        ]
    trials, dials = _Trials(flow, judged), list(_dials(flow.duty))
    found: list[Headroom] = []
    try:
        for dial in dials:
            found.append(trials.turn_up(dial))
    except _OutOfBudgetError:
        left = ", ".join(dial.path for dial in dials[len(found) :])
        return found, [
            Remark("budget-used-up", f"The search for headroom used up its budget before: {left}.")
        ]
    return found, []


def _dials(duty: Duty) -> Iterator[_Dial]:
    """The duty's fields that some case takes from it, then the cases' own."""
    for name in _FIELDS:
        inheriting = [in_case(duty, c) for c in duty.load_cases if getattr(c, name) is None]
        for running in inheriting if duty.load_cases else [duty]:
            now = getattr(running, name)
            if now or name == "temperature_c":
                yield _Dial(name, None, float(DEFAULTS[name] if now is None else now))
                break
    for index, case in enumerate(duty.load_cases):
        for name in _FIELDS:
            if (now := getattr(case, name)) or (now == 0 and name == "temperature_c"):
                yield _Dial(name, index, float(now))


class _Trials:
    def __init__(self, flow: Flow, judged: Judged) -> None:
        self._flow, self._parts = flow, tuple(each.part for each in judged)
        self._trials_left = BUDGET // (len(judged) * len(flow.intake.cases))

    def turn_up(self, dial: _Dial) -> Headroom:
        good, bad, end = dial.now, math.inf, ("", "No rule ends it within the field's range.")
        while good < (value := self._next(dial, good, bad)) < bad:
            if failure := self._failure(dial, value):
                bad, end = value, failure
            else:
                good = value
        rule, reason = end
        unit = "rpm" if dial.name == "speed_rpm" else QUANTITIES[dial.name].unit
        where = "" if dial.case is None else f" in {self._flow.intake.cases[dial.case].name}"
        rise = (
            f"may rise from {amount(dial.now, unit)} to"
            if good > dial.now
            else "may not rise above"
        )
        message = f"{_FIELDS[dial.name]}{where} {rise} {measure(good, unit)}. {reason}"
        return Headroom(dial.path, dial.now, good, rule, message)

    @staticmethod
    def _next(dial: _Dial, good: float, bad: float) -> float:
        return dial.stride(good) if math.isinf(bad) else dial.rounded((good + bad) / 2)

    def _failure(self, dial: _Dial, value: float) -> tuple[str, str] | None:
        """The step that fails at this value, and its words."""
        self._trials_left -= 1
        if self._trials_left < 0:
            raise _OutOfBudgetError
        try:
            flow = Flow(
                applied(self._flow.duty, Change(dial.name, value, case=dial.case)),
                self._flow.rulebook,
            )
        except InvalidInputError as error:  # such as a load above its own peak
            field = error.problems[0].where.removeprefix("duty.")
            return "", f"Above that, {field} would have to change too."
        judged = judge(flow, self._parts)
        if not (failing := [(step, each) for each in judged for step in steps_of(each, REVIEW)]):
            return None
        step, failed = max(failing, key=lambda pair: SEVERITY[pair[0].outcome])
        fate = "is rejected" if step.outcome == "reject" else "needs review"
        return step.id, f"Above that, {failed.part.part_number} {fate}: {step.message}"
