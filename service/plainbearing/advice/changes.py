"""One change to a duty: how it is made, and how it reads as a suggestion."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from plainbearing.advice.bills import number_of, shorter_life
from plainbearing.advice.sets import Judged
from plainbearing.domain.answers import Suggestion
from plainbearing.domain.duty import Duty
from plainbearing.domain.result import VERDICTS
from plainbearing.domain.text import show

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
        f"{say.replace('{value}', show(value))}{where}: {number} then passes.",
        number,
        VERDICTS[max(each.severity for each in judged)],
        shorter_life(judged),
        intake.duty,
    )


def round_values_below(value: float) -> list[float]:
    """Those with two significant digits, rising."""
    if not value:
        return []
    top = math.floor(math.log10(value))
    rounded = (
        float(f"{digits}e{power}") for power in range(top - 4, top) for digits in range(10, 100)
    )
    return [each for each in rounded if value / _EASED_AT_MOST <= each < value]
