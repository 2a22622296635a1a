"""One change to a duty: how it is made, and how it reads as a suggestion."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from plainbearing.advice.sets.bills import shorter_life
from plainbearing.advice.sets.numbers import number_of
from plainbearing.advice.sets.search import Judged
from plainbearing.domain.answers import Suggestion
from plainbearing.domain.duty import QUANTITIES, Duty
from plainbearing.domain.formatting import show
from plainbearing.domain.result import VERDICTS
from plainbearing.domain.units import INCH_UNITS, measure
from plainbearing.selection import Flow


class Change(NamedTuple):
    """A new value for one field of a duty. `say` is its sentence, with {value}."""

    field: str
    value: Any
    say: str = ""
    case: int | None = None  # the load case whose field it is
    also: Mapping[str, Any] = {}  # other fields that change with it


def applied(duty: Duty, change: Change) -> Duty:
    """Return the duty with the change made."""
    fields = {change.field: change.value} | {
        name: getattr(Duty, name) if value is None else value for name, value in change.also.items()
    }
    if change.case is None:
        return replace(duty, **fields)
    cases = list(duty.load_cases)
    cases[change.case] = replace(cases[change.case], **fields)
    return replace(duty, load_cases=cases)


def suggestion_of(change: Change, judged: Judged) -> Suggestion:
    """Return a change as a suggestion. `judged` is what passes once it is made."""
    field, value, say, case, _ = change
    number, intake = number_of(judged), judged[0].screened.intake
    where = "" if case is None else f" in {intake.cases[case].name}"
    return Suggestion(
        field if case is None else f"load_cases[{case}].{field}",
        f"{value:.12g}" if isinstance(value, float) else str(value).lower(),
        f"{_filled(say, field, value)}{where}: {number} then passes.",
        number,
        VERDICTS[max(member.severity for member in judged)],
        shorter_life(judged),
        intake.duty,
    )


def making_room_for(owed: list[Suggestion], found: list[Suggestion]) -> list[Suggestion]:
    """Return `found`, changed to cover each field in `owed`. Its last others make the room."""
    first_of_field = {suggestion.field: suggestion for suggestion in reversed(found)}
    missing = [suggestion for suggestion in owed if suggestion.field not in first_of_field]
    needed = [first_of_field.get(suggestion.field) for suggestion in owed]
    spare = [suggestion for suggestion in reversed(found) if suggestion not in needed]
    dropped = spare[: len(missing)]
    return [suggestion for suggestion in found if suggestion not in dropped] + missing


def _filled(say: str, field: str, value: Any) -> str:
    """Put the value into a sentence. A length, force, finish or temperature brings its own unit."""
    unit = QUANTITIES[field].unit if field in QUANTITIES else ""
    if unit not in INCH_UNITS:
        return say.replace("{value}", show(value))
    return say.replace(f"{{value}} {unit}", "{value}").replace("{value}", measure(value, unit))


def round_values_below(value: float, most_times: float) -> list[float]:
    """Return the figures of two digits from value / most_times up to the value, in rising order.

    >>> round_values_below(30, 3)[:2], round_values_below(30, 3)[-1]
    ([10.0, 11.0], 29.0)
    """
    least = value / most_times
    if not least:  # zero, or too near it to divide
        return []
    powers = range(math.floor(math.log10(least)) - 1, math.floor(math.log10(value)))
    figures = (float(f"{n}e{power}") for power in powers for n in range(10, 100))
    return [figure for figure in figures if least <= figure < value]


def swaps_for(flow: Flow) -> Iterator[list[Change]]:
    """Yield the changes of design that the rules list for this duty, as lists of alternatives."""
    facts = flow.intake.cases[0].facts
    for spec in flow.rulebook.ruleset.changes.match(facts):
        now: Any = facts.get(spec.field)
        values: list[Any] = [value for value in spec.to if value != now]
        if spec.only and now is not None:
            values = [value for value in values if (value < now) == (spec.only == "lower")]
        yield [Change(spec.field, value, spec.say, also=spec.also) for value in values]
