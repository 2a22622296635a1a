"""Presents a set as a bill of materials, and reads its number back."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from plainbearing.advice.arguments import Arguments
from plainbearing.advice.sets.pairing import Pair
from plainbearing.advice.sets.search import Judged, PartChoice, Sets
from plainbearing.domain.answers import Detail, MaterialResult, Member, PartSet
from plainbearing.domain.formatting import NOT_LIMITED, show_life
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import SUPPLIES, WASHERS, Part
from plainbearing.domain.result import CAUTION, VERDICTS, Life, Outcome, Result, Step
from plainbearing.selection import (
    Assessment,
    Flow,
    Search,
    demands_of,
    finding_of,
    handbook_of,
    life_of,
    quantity,
    result_of,
    steps_of,
    takes_a_set,
)

_PLUS = " + "
_COUNTED = re.compile(r"([12]) ?[×*] ?(.+)|([12]) ?x (.+)", re.IGNORECASE)
_ROLES, _NAMES = ("radial", "axial"), ("bush", "washer")
_OUTCOMES: tuple[Outcome, ...] = ("pass", "caution", "review")
_FATES = {
    "suitable": "is suitable",
    "caution": "passes with caution",
    "review": "needs review",
    "rejected": "is rejected",
}


def sets_of(pairs: Sequence[Pair], detail: Detail) -> list[PartSet]:
    # A part that is in several sets is explained once.
    distinct = {each: role for pair in pairs for each, role in zip(pair, _ROLES, strict=True)}
    members = {}
    for assessment, role in distinct.items():
        result = result_of(assessment, detail)
        members[assessment] = Member(role, result.quantity, result)
    finding = cache(finding_of)
    return [_set_of(pair, [members[pair.bush], members[pair.washer]], finding) for pair in pairs]


def materials_of(singles: Search, sets: Sets) -> list[MaterialResult]:
    """A material that serves in a set is not ruled out, though no one part of it will do."""
    materials = list(singles.materials())
    if not (sets.pairing and sets.ranked):
        return materials
    for index, alone in enumerate(materials):
        if alone.verdict == "rejected" and (pair := sets.pairing.best_with(alone.material)):
            materials[index] = _in_a_set(alone, pair)
    return sorted(materials, key=lambda each: max(VERDICTS.index(each.verdict), CAUTION))


def explain_choice(
    judged: Judged, detail: Detail, with_installation: bool = True
) -> tuple[Result, PartSet | None]:
    if not isinstance(judged, Pair):
        return result_of(judged[0], detail, with_installation), None
    [whole] = sets_of([judged], detail)
    if not with_installation:
        bare = [m._replace(result=m.result._replace(installation=None)) for m in whole.members]
        whole = whole._replace(members=bare)
    return _as_one_result(whole), whole


def number_of(judged: Judged) -> str:
    """What Evaluate takes. That of a set holds its quantities."""
    if len(judged) == 1:
        return judged[0].part.part_number
    numbers = []
    for each in judged:
        count = quantity(each.part.form, each.screened.intake)
        numbers.append(f"{count} × " * (count > 1) + each.part.part_number)
    return _PLUS.join(numbers)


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
    governing = results[_governing(results)]
    return Result(part, whole.verdict, whole.life, trail=trail).having(
        summary=whole.summary, governing_step=governing.governing_step, usage=governing.usage
    )


def names_a_set(number: str, flow: Flow) -> bool:
    """One part's number or description may hold a plus sign too."""
    if "+" not in number:
        return False
    part = flow.rulebook.finder.part(number)
    return not part or (takes_a_set(flow.intake) and key_of(part.part_number) != key_of(number))


def named_set(number: str, flow: Flow, arguments: Arguments) -> PartChoice:
    """The bush and the washer of "6030DU + 2 × WC60DU"."""
    counts = dict(_counted(number, arguments)) if number.count("+") == 1 else {}
    arguments.raise_problems()
    parts = sorted(counts, key=lambda part: part.form != "bush")
    if len(parts) != 2 or parts[0].form != "bush" or parts[1].form not in WASHERS:
        arguments.report("part_number", "a set is one plain bush + one thrust washer")
    elif not takes_a_set(flow.intake):
        arguments.report(
            "part_number",
            "a set is for a duty with radial and axial load, on a shaft that does not slide",
        )
    for part, count in () if arguments.problems else counts.items():
        if count not in (None, needed := quantity(part.form, flow.intake)):
            arguments.report(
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


def _set_of(pair: Pair, members: list[Member], finding: Callable[[Assessment], str]) -> PartSet:
    results = [each.result for each in members]
    prices = [each.part.price for each in results for _ in range(each.quantity)]
    price = None if None in prices else round(sum(filter(None, prices)), 9)
    number, life, at = number_of(pair), shorter_life(pair), _governing(results)
    verdict, found = results[at].verdict, finding(pair[at])
    costs = "" if price is None else f", at a price of {price:,.2f},"
    clauses = [f"{number}{costs} {_FATES[verdict]}{found and f': for its {_NAMES[at]}, {found}'}"]
    if verdict != "rejected":
        clauses += [_lasts(pair, results, life), _demands(results)]
    clauses.append(f"by the {' and the '.join(dict.fromkeys(map(handbook_of, pair)))}.")
    return PartSet(number, verdict, life, "; ".join(filter(None, clauses)), members, price)


def _lasts(pair: Pair, results: list[Result], life: Life | None) -> str:
    if life is None and _states(pair) != {"unlimited"}:
        return "no life can be rated for the set"
    lasts = show_life(life.hours, life.hours_high) if life else NOT_LIMITED
    if life is None or lasts == NOT_LIMITED:
        return f"the set's life is {lasts}"
    is_the_bush = results[0].life and results[0].life.hours == life.hours
    return f"the set's life is its {_NAMES[not is_the_bush]}'s, {lasts}"


def _demands(results: list[Result]) -> str:
    demands = [
        f"{listed} for the {name}"
        for name, each in zip(_NAMES, results, strict=True)
        if each.installation and (listed := demands_of(each.installation))
    ]
    return f"specify {', and '.join(demands)}" if demands else ""


def _in_a_set(alone: MaterialResult, pair: Pair) -> MaterialResult:
    severity = max(each.severity for each in pair)
    names = [
        n for n, each in zip(_NAMES, pair, strict=True) if each.part.material == alone.material
    ]
    message = (
        f"No one part of it carries both loads, but it {'serves' if pair.passes else 'may serve'} "
        f"as the {' and the '.join(names)} of the set {number_of(pair)}."
    )
    step = Step("set.member", _OUTCOMES[severity], message, "The set's two trails")
    return MaterialResult(alone.material, VERDICTS[severity], "", shorter_life(pair), [step])


def _states(judged: Judged) -> set[str]:
    return {each.life.state if each.life else "unknown" for each in judged}


def _governing(results: Sequence[Result]) -> int:
    """Which has the worse verdict or, of equals, is nearer to a limit."""
    bush, washer = ((VERDICTS.index(each.verdict), each.usage or 0) for each in results)
    return int(washer > bush)
