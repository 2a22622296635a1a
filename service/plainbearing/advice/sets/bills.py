"""Presents a set as a bill of materials, with one verdict, one life and one summary."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from plainbearing.advice.sets.numbers import PLUS, number_of
from plainbearing.advice.sets.ranking import Pair
from plainbearing.advice.sets.search import Judged, Sets
from plainbearing.domain.answers import Detail, MaterialResult, Member, PartSet
from plainbearing.domain.formatting import NOT_LIMITED, show_life
from plainbearing.domain.part import SUPPLIES, Limits, Part
from plainbearing.domain.result import CAUTION, VERDICTS, Life, Outcome, Result, Step
from plainbearing.selection import (
    Assessment,
    Findings,
    Search,
    demands_of,
    findings_of,
    handbook_of,
    life_of,
    offer_of_set,
    result_of,
    steps_of,
)

_ROLES, _NAMES = ("radial", "axial"), ("bush", "washer")
_OUTCOMES: tuple[Outcome, ...] = ("pass", "caution", "review")
_FATES = {
    "suitable": "is suitable",
    "caution": "passes with caution",
    "review": "needs review",
    "rejected": "is rejected",
}


def sets_of(pairs: Sequence[Pair], detail: Detail) -> list[PartSet]:
    """Return what a caller sees of each set. A part that is in several is explained once."""
    roles = {part: role for pair in pairs for part, role in zip(pair, _ROLES, strict=True)}
    members = {}
    for assessment, role in roles.items():
        result = result_of(assessment, detail)
        members[assessment] = Member(role, result.quantity, result)
    findings = cache(findings_of)
    return [
        _set_of(pair, _with_joint_torque([members[pair.bush], members[pair.washer]]), findings)
        for pair in pairs
    ]


def _with_joint_torque(members: list[Member]) -> list[Member]:
    """Return the members, each with the torque of the whole set in place of its own share."""
    drawings = [member.result.installation for member in members]
    shares = [drawing.joint_torque_nm if drawing else None for drawing in drawings]
    total = None
    if all(shares):
        total = Limits(*(sum(ends) for ends in zip(*filter(None, shares), strict=True)))
    joined = [drawing and drawing._replace(joint_torque_nm=total) for drawing in drawings]
    return [
        member._replace(result=member.result._replace(installation=drawing))
        for member, drawing in zip(members, joined, strict=True)
    ]


def materials_of(singles: Search, sets: Sets) -> list[MaterialResult]:
    """Return the verdict on each material. One that serves only in a set has that set's."""
    materials = list(singles.materials())
    if not (sets.pairing and sets.ranked):
        return materials
    for index, alone in enumerate(materials):
        if alone.verdict == "rejected" and (pair := sets.pairing.best_with(alone.material)):
            materials[index] = _in_a_set(alone, pair)
    return sorted(materials, key=lambda material: max(VERDICTS.index(material.verdict), CAUTION))


def explain_choice(
    judged: Judged, detail: Detail, with_installation: bool = True
) -> tuple[Result, PartSet | None]:
    """Return the result for a part, or for a set as a whole together with that set."""
    if not isinstance(judged, Pair):
        return result_of(judged[0], detail, with_installation), None
    [whole] = sets_of([judged], detail)
    if not with_installation:
        members = [
            member._replace(result=member.result._replace(installation=None))
            for member in whole.members
        ]
        whole = whole._replace(members=members)
    return _as_one_result(whole), whole


def shorter_life(judged: Judged) -> Life | None:
    """Return the life of a part, or the lowest that a set's trails show.

    It is None where nothing wears, or where one member's life cannot be rated.
    """
    lives = [life for member in judged if (life := life_of(member))]
    if not lives or _life_states(judged) - {"rated", "unlimited"}:
        return None
    if isinstance(judged, Pair) and (hours := judged.hours_on_ring):
        lives[-1] = _cut_to(lives[-1], hours)
    shorter = min(lives, key=lambda life: life.hours)
    return shorter._replace(hours_high=min(life.hours_high for life in lives))


def life_in_words(judged: Judged) -> str:
    """Return the life of a part or a set as in "950 h", or "" where it cannot be rated."""
    if life := shorter_life(judged):
        return show_life(life.hours, life.hours_high)
    return NOT_LIMITED if _life_states(judged) == {"unlimited"} else ""


def problems_of(judged: Judged) -> list[Step]:
    """Return the steps that are a caution or worse. In a set, each names its part."""
    if not isinstance(judged, Pair):
        return steps_of(judged[0], CAUTION)
    return [step for member in judged for step in _named(member.part, steps_of(member, CAUTION))]


def _cut_to(life: Life, hours: float) -> Life:
    share = hours / life.hours
    years = None if life.years is None else life.years * share
    return life._replace(hours=hours, cycles=life.cycles * share, years=years, basis="assumed")


def _named(part: Part, steps: Iterable[Step]) -> Iterator[Step]:
    return (step._replace(message=f"{part.part_number}: {step.message}") for step in steps)


def _as_one_result(whole: PartSet) -> Result:
    """Return a set as one Result, so that a caller who knows no sets never orders half."""
    results = [member.result for member in whole.members]
    part = Part(
        part_number=whole.part_number,
        material=PLUS.join(dict.fromkeys(result.part.material for result in results)),
        supply=max((result.part.supply for result in results), key=SUPPLIES.index),
        price=whole.price,
    )
    trail = [step for result in results for step in _named(result.part, result.trail)]
    governing = results[_governing(results)]
    return Result(part, whole.verdict, whole.life, trail=trail).having(
        offer=whole.offer,
        summary=whole.summary,
        governing_step=governing.governing_step,
        usage=governing.usage,
    )


def _set_of(
    pair: Pair, members: list[Member], findings: Callable[[Assessment], Findings]
) -> PartSet:
    results = [member.result for member in members]
    prices = [result.part.price for result in results for _ in range(result.quantity)]
    price = None if None in prices else round(sum(filter(None, prices)), 9)
    number, life = number_of(pair), shorter_life(pair)
    quoter = pair.bush.screened.intake.quoter
    offer = offer_of_set([result.offer for result in results], quoter.order.quantity)
    is_priced_by_pack = price is not None and quoter.offers is None
    subject = f"{number}, at a price of {price:,.2f}," if is_priced_by_pack else number
    summary = _summary(subject, pair, results, life, [findings(member) for member in pair])
    whole = PartSet(number, results[_governing(results)].verdict, life, summary, members, price)
    return whole.having(offer=offer)


def _summary(
    subject: str, pair: Pair, results: list[Result], life: Life | None, findings: list[Findings]
) -> str:
    """Return the verdict with its reason, then the other objections and the life, then the fits."""
    worse = _governing(results)
    verdict, lead = results[worse].verdict, findings[worse].lead
    opening = f"{subject} {_FATES[verdict]}"
    sentences = [f"{opening}, for its {_NAMES[worse]}: {lead}" if lead else f"{opening}."]
    clauses = []
    for index, name in enumerate(_NAMES):
        if index == worse and findings[index].others:
            clauses.append(f"its {name} also {findings[index].others}")
        elif index != worse and findings[index].everything:
            clauses.append(f"its {name} {findings[index].everything}")
    books = " and the ".join(dict.fromkeys(map(handbook_of, pair)))
    if verdict == "rejected":
        sentences.append("; ".join([f"This is by the {books}", *clauses]) + ".")
    else:
        sentences.append("; ".join([_life_clause(pair, results, life), *clauses]) + ".")
        demands = _demands(pair, results)
        sentences.append(f"Specify {demands}, by the {books}." if demands else f"See the {books}.")
    return " ".join(sentences)


def _life_clause(pair: Pair, results: list[Result], life: Life | None) -> str:
    lasts = life_in_words(pair)
    if not lasts:
        return "No life can be rated for the set"
    if life is None or lasts == NOT_LIMITED:
        return f"The set's life is {lasts}"
    of_bush = results[0].life
    member = "bush" if of_bush and of_bush.hours == life.hours else "washer"
    return f"The set's life is its {member}'s, {lasts}"


def _demands(pair: Pair, results: list[Result]) -> str:
    demands = []
    for name, assessment, result in zip(_NAMES, pair, results, strict=True):
        if result.installation and (listed := demands_of(assessment, result.installation)):
            demands.append(f"{listed} for the {name}")
    return ", and ".join(demands)


def _in_a_set(alone: MaterialResult, pair: Pair) -> MaterialResult:
    severity = max(member.severity for member in pair)
    names = [
        name
        for name, member in zip(_NAMES, pair, strict=True)
        if member.part.material == alone.material
    ]
    message = (
        f"No one part of it carries both loads, but it {'serves' if pair.passes else 'may serve'} "
        f"as the {' and the '.join(names)} of the set {number_of(pair)}."
    )
    step = Step("set.member", _OUTCOMES[severity], message, "The set's two trails")
    return MaterialResult(alone.material, VERDICTS[severity], "", shorter_life(pair), [step])


def _life_states(judged: Judged) -> set[str]:
    return {member.life.state if member.life else "unknown" for member in judged}


def _governing(results: Sequence[Result]) -> int:
    """Return the index of the member with the worse verdict or, of equals, the higher usage."""
    bush, washer = ((VERDICTS.index(result.verdict), result.usage or 0) for result in results)
    return 1 if washer > bush else 0
