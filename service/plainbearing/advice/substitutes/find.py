"""Finds the parts that fit the same shaft, housing bore and length as another."""

from collections.abc import Collection, Iterable, Sequence

from plainbearing.advice.substitutes.differences import Comparison, life_against, step
from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.answers import Detail, Substitutes
from plainbearing.domain.formatting import and_list
from plainbearing.domain.identification import Reading
from plainbearing.domain.part import SUPPLIES, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REJECTED, SEVERITY, VERDICTS, Result, Step
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Flow, rank_key, result_of

_VERDICT_WORDS = {"caution": "Passes with caution", "review": "Needs review"}
_LOWER_LIMIT = "substitute.lower-limit"
_QUANTITY_OF_UNIT = {
    "°C": "temperature",
    "MPa": "specific load",
    "m/s": "speed",
    "MPa·m/s": "pv",
    "N": "load rating",
    "°": "tilt",
    "nvt": "radiation",
    "Gy": "radiation",
}


def substitutes(
    original: Reading,
    materials: Collection[str],
    lead_free: bool,
    flow: Flow | None,
    rulebook: Rulebook,
    detail: Detail,
    limit: int,
) -> Substitutes:
    """Return up to `limit` parts of these materials that fit the original's seat, the best first.

    With a `flow`, each is judged for its duty. An original that is not in the catalog is sized, and
    never rated. Among equal verdicts, parts of the original's kind come first.
    """
    catalog, comparison = rulebook.catalog, Comparison(original, rulebook)
    parts, notes = _candidates(original, materials, lead_free, catalog)
    notes = [*original.notes, *notes]
    unrated = step("not-rated", "review", "It is not in the catalog, so it is sized but not rated.")
    before = Result(original.seat, "review", trail=[] if original.part else [unrated])
    if flow is None:
        compared = "the printed limits" if original.part else "size and kind"
        message = (
            f"With no duty, only {compared} are compared: none of these is checked for your use."
        )
        notes.append(Remark("no-duty", message))
        unjudged = [
            _with_steps(Result(part, "suitable"), comparison.unjudged(part, lead_free))
            for part in parts
        ]
        unjudged.sort(key=lambda result: _unjudged_order(result, original, comparison))
        return Substitutes(unjudged[:limit], before, notes, rulebook.digest)
    if original.part:
        before = result_of(flow.assess_any(original.part), detail)
    results = []
    for assessment in sorted(map(flow.assess_any, parts), key=rank_key("longest_life")):
        result = result_of(assessment, detail)
        lives = life_against(result, before) if original.part else ()
        results.append(_with_steps(result, [*lives, *comparison.judged(result.part)]))
    results.sort(key=lambda result: _by_verdict_and_kind(result, comparison))
    rated = [*parts, *filter(None, [original.part])]
    if len({catalog.materials[part.material].maker for part in rated}) > 1:
        message = (
            f"{_makers(rated, catalog)} each rate their parts by their own methods, which differ: "
            "the lives are not like for like."
        )
        notes.append(Remark("methods-differ", message))
    return Substitutes(results[:limit], before, notes + flow.intake.notes, rulebook.digest)


def _candidates(
    original: Reading, materials: Collection[str], lead_free: bool, catalog: Catalog
) -> tuple[list[Part], list[Remark]]:
    """Return the parts that fit the seat, and notes on any that are left out."""
    own = original.part and original.part.part_number
    same = [part for part in catalog.seats.same(original.seat) if part.part_number != own]
    parts = [part for part in same if part.material in materials]
    if not parts:
        seat = f"the bore, outside diameter and length of {original.designation}"
        elsewhere = f", but for those by {_makers(same, catalog)}: name them in makers"
        return [], [
            Remark("no-substitute", f"No other part has {seat}{elsewhere if same else ''}.")
        ]
    like = [part for part in same if catalog.kinds.of(part) == original.kind]
    notes = []
    if like and not any(part.material in materials for part in like):
        makers = _makers(like, catalog)
        message = f"No part of its kind is offered, but for those by {makers}: name them in makers."
        notes.append(Remark("like-kind-elsewhere", message))
    leaded = [
        part.part_number
        for part in parts
        if lead_free and catalog.materials[part.material].facts["lead"] == "present"
    ]
    if leaded:
        notes.append(Remark("leaded-left-out", f"Left out for their lead: {', '.join(leaded)}."))
    return [part for part in parts if part.part_number not in leaded], notes


def _with_steps(result: Result, steps: Sequence[Step]) -> Result:
    """Add the comparison's steps to a result. They may worsen its verdict, and join its summary."""
    result = result._replace(trail=[*steps, *result.trail])
    severity = max((SEVERITY[added.outcome] for added in steps), default=0)
    before = VERDICTS.index(result.verdict)
    if not severity or before == REJECTED:
        return result
    worst = [added for added in steps if SEVERITY[added.outcome] == severity]
    if severity <= before:
        return result._replace(summary=f"{result.summary} {_shortfalls(worst)}")
    verdict = VERDICTS[severity]
    summary = f"{_VERDICT_WORDS.get(verdict, 'Rejected')}: {_shortfalls(worst)}"
    if result.summary and severity < REJECTED:
        summary += f" For the duty alone: {result.summary}"
    return result._replace(verdict=verdict, summary=summary, governing_step=worst[0].id, usage=None)


def _shortfalls(steps: Sequence[Step]) -> str:
    """Quote the steps, but name several lower limits in one sentence."""
    limits = [shortfall for shortfall in steps if shortfall.id == _LOWER_LIMIT]
    if len(limits) < 2:
        return " ".join(shortfall.message for shortfall in steps)
    sentences = [shortfall.message for shortfall in steps if shortfall.id != _LOWER_LIMIT]
    names = dict.fromkeys(_QUANTITY_OF_UNIT.get(limit.unit, "other figures") for limit in limits)
    return " ".join([*sentences, f"It falls short of the original on {and_list(list(names))}."])


def _by_verdict_and_kind(result: Result, comparison: Comparison) -> tuple[int, bool]:
    return VERDICTS.index(result.verdict), not comparison.is_like_kind(result.part)


def _unjudged_order(
    result: Result, original: Reading, comparison: Comparison
) -> tuple[object, ...]:
    """Fewest shortfalls first. A limit that is not printed counts as one that is lower.

    Where nothing is known of the original, equals keep the order of the catalog's materials.
    """
    part = result.part
    doubts = [found.id for found in result.trail if found.outcome == "review"]
    lower = doubts.count(_LOWER_LIMIT)
    likeness = (len(result.trail), part.part_number) if original.part else ()
    return (
        *_by_verdict_and_kind(result, comparison),
        SUPPLIES.index(part.supply),
        len(doubts) - lower,  # such as lead or seals, which no margin in the duty makes up for
        lower + comparison.figures_not_printed(part),
        *likeness,
    )


def _makers(parts: Iterable[Part], catalog: Catalog) -> str:
    makers = {catalog.materials[part.material].maker for part in parts}
    return " and ".join(sorted(makers, key=str.casefold))
