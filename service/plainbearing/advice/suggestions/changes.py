"""One change to a duty: how it is made, and how it reads as a suggestion."""

import math
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from plainbearing.advice.sets.bills import number_of, shorter_life
from plainbearing.advice.sets.search import Judged
from plainbearing.domain.answers import Suggestion
from plainbearing.domain.duty import QUANTITIES, Duty
from plainbearing.domain.formatting import show
from plainbearing.domain.result import VERDICTS
from plainbearing.domain.units import INCH_UNITS, measure

_EASED_AT_MOST = 1000


class Change(NamedTuple):
    field: str
    value: Any
    say: str = ""
    case: int | None = None  # the load case whose field it is
    also: Mapping[str, Any] = {}  # other fields that change with it


def applied(duty: Duty, change: Change) -> Duty:
    fields = {change.field: change.value} | {
        name: getattr(Duty, name) if value is None else value for name, value in change.also.items()
    }
    if change.case is None:
        return replace(duty, **fields)
    cases = list(duty.load_cases)
    cases[change.case] = replace(cases[change.case], **fields)
    return replace(duty, load_cases=cases)


def suggestion_of(change: Change, judged: Judged) -> Suggestion:
    field, value, say, case, _ = change
    number, intake = number_of(judged), judged[0].screened.intake
    where = "" if case is None else f" in {intake.cases[case].name}"
    return Suggestion(
        field if case is None else f"load_cases[{case}].{field}",
        f"{value:.12g}" if isinstance(value, float) else str(value).lower(),
        f"{_filled(say, field, value)}{where}: {number} then passes.",
        number,
        VERDICTS[max(each.severity for each in judged)],
        shorter_life(judged),
        intake.duty,
    )


def _filled(say: str, field: str, value: Any) -> str:
    """Put the value into a sentence. A length, force, finish or temperature brings its own unit."""
    unit = QUANTITIES[field].unit if field in QUANTITIES else ""
    if unit not in INCH_UNITS:
        return say.replace("{value}", show(value))
    return say.replace(f"{{value}} {unit}", "{value}").replace("{value}", measure(value, unit))


def round_values_below(value: float) -> list[float]:
    """Those with two significant digits, rising."""
    if not value:
        return []
    rounded = _round_values(math.floor(math.log10(value)))
    return rounded[bisect_left(rounded, value / _EASED_AT_MOST) : bisect_left(rounded, value)]


@lru_cache(32)
def _round_values(top: int) -> list[float]:
    return [float(f"{digits}e{each}") for each in range(top - 4, top) for digits in range(10, 100)]
