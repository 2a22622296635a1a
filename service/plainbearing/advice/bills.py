"""Words a set as a bill of materials, and reads its number back."""

import re
from collections.abc import Iterable, Iterator, Sequence

from plainbearing.advice.arguments import Arguments
from plainbearing.advice.pairing import Pair
from plainbearing.advice.sets import Choice, Judged
from plainbearing.catalog.numbers import key_of
from plainbearing.domain.answers import Detail, Member, PartSet
from plainbearing.domain.part import SUPPLIES, WASHERS, Part
from plainbearing.domain.result import CAUTION, VERDICTS, Life, Result, Step
from plainbearing.domain.text import show_life
from plainbearing.selection import (
    Assessment,
    Flow,
    life_of,
    quantity,
    result_of,
    steps_of,
    takes_a_set,
)

_PLUS = " + "
_COUNTED = re.compile(r"([12]) ?[×*] ?(.+)|([12]) ?x (.+)", re.IGNORECASE)
_ROLES = {"radial": "bush", "axial": "washer"}


def sets_of(pairs: Iterable[Pair], detail: Detail, with_installation: bool = True) -> list[PartSet]:
    worded: dict[int, Result] = {}  # a member of several sets is worded once

    def member(role: str, assessment: Assessment) -> Member:
        if id(assessment) not in worded:
            worded[id(assessment)] = result_of(assessment, detail, with_installation)
        result = worded[id(assessment)]
        return Member(role, result.quantity, result)

    return [_set_of(pair, [*map(member, _ROLES, pair)]) for pair in pairs]


def worded(
    judged: Judged, detail: Detail, with_installation: bool = True
) -> tuple[Result, PartSet | None]:
    if not isinstance(judged, Pair):
        return result_of(judged[0], detail, with_installation), None
    [whole] = sets_of([judged], detail, with_installation)
    return _as_one_result(whole), whole


def number_of(judged: Judged) -> str:
    """What Evaluate takes. That of a set holds its quantities."""
    if len(judged) == 1:
        return judged[0].part.part_number
    counts = (quantity(each.part, each.screened.intake) for each in judged)
    return _PLUS.join(
        f"{f'{count} × ' * (count > 1)}{each.part.part_number}"
        for count, each in zip(counts, judged, strict=True)
    )


def shorter_life(judged: Judged) -> Life | None:
    """None where nothing wears, or where one member's life cannot be rated."""
    lives = [life for each in judged if (life := life_of(each))]
    if not lives or _states(judged) - {"rated", "unlimited"}:
        return None
    shorter = min(lives, key=lambda life: life.hours)
    return shorter._replace(hours_high=min(life.hours_high for life in lives))


def problems_of(judged: Judged) -> list[Step]:
    if not isinstance(judged, Pair):
        return steps_of(judged[0], CAUTION)
    return [step for each in judged for step in _named(each.part, steps_of(each, CAUTION))]


def _named(part: Part, steps: Iterable[Step]) -> Iterator[Step]:
    return (step._replace(message=f"{part.part_number}: {step.message}") for step in steps)


def _as_one_result(whole: PartSet) -> Result:
    """For a caller that knows no sets, and must not take a member for the whole answer."""
    results = [member.result for member in whole.members]
    part = Part(
        part_number=whole.part_number,
        material=_PLUS.join(dict.fromkeys(each.part.material for each in results)),
        supply=max((each.part.supply for each in results), key=SUPPLIES.index),
        price=whole.price,
    )
    trail = [step for each in results for step in _named(each.part, each.trail)]
    governing = _governing(whole.members).result
    return Result(part, whole.verdict, whole.life, trail=trail).having(
        summary=whole.summary, governing_step=governing.governing_step, usage=governing.usage
    )


def names_a_set(number: str, flow: Flow) -> bool:
    """One part's number or description may hold a plus sign too."""
    if "+" not in number:
        return False
    part = flow.rulebook.catalog.finder.part(number)
    return not part or (takes_a_set(flow.intake) and key_of(part.part_number) != key_of(number))


def named_set(number: str, flow: Flow, arguments: Arguments) -> Choice:
    """The bush and the washer of "6030DU + 2 × WC60DU"."""
    counts = dict(_counted(number, arguments)) if number.count("+") == 1 else {}
    arguments.raise_problems()
    parts = sorted(counts, key=lambda part: part.form != "bush")
    if len(parts) != 2 or parts[0].form != "bush" or parts[1].form not in WASHERS:
        arguments.complain("part_number", "a set is one plain bush + one thrust washer")
    elif not takes_a_set(flow.intake):
        arguments.complain(
            "part_number",
            "a set is for a duty with radial and axial load, on a shaft that does not slide",
        )
    for part, count in () if arguments.problems else counts.items():
        if count not in (None, needed := quantity(part, flow.intake)):
            arguments.complain(
                "part_number",
                f"names {count} of {part.part_number}, but bearing_count and load_type "
                f"call for {needed}",
            )
    arguments.raise_problems()
    return tuple(parts)


def _counted(number: str, arguments: Arguments) -> Iterator[tuple[Part, int | None]]:
    for text in filter(None, map(str.strip, number.split("+"))):
        if found := _COUNTED.fullmatch(text):
            yield arguments.part(found[2] or found[4]), int(found[1] or found[3])
        else:
            yield arguments.part(text), None


def _set_of(pair: Pair, members: Sequence[Member]) -> PartSet:
    prices = [result.part.price for _, count, result in members for _ in range(count)]
    price = None if None in prices else round(sum(filter(None, prices)), 9)
    if life := shorter_life(pair):
        lasts = f"a life of {show_life(life.hours, life.hours_high)}"
    else:
        lasts = "nothing that wears" if _states(pair) == {"unlimited"} else "no rated life"
    costs = "" if price is None else f" and costs {price:,.2f}"
    role, _, governing = _governing(members)
    gist = governing.summary[0].lower() + governing.summary[1:]
    verb = "is " * (governing.verdict in ("suitable", "rejected"))
    number = number_of(pair)
    summary = f"{number} has {lasts}{costs}; its {_ROLES[role]}, which governs, {verb}{gist}"
    return PartSet(number, governing.verdict, life, summary, members, price)


def _states(judged: Judged) -> set[str]:
    return {each.life.state if each.life else "unknown" for each in judged}


def _governing(members: Sequence[Member]) -> Member:
    """The one with the worse verdict or, of equals, the one nearer to a limit."""
    return max(
        members, key=lambda each: (VERDICTS.index(each.result.verdict), each.result.usage or 0)
    )
