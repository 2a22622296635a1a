"""Finds the parts that fit the same shaft, housing bore and length as another."""

from collections.abc import Collection, Iterable, Sequence

from plainbearing.advice.substitutes.differences import Comparison, life_against, step
from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.answers import Detail, Substitutes
from plainbearing.domain.formatting import and_list
from plainbearing.domain.identification import Reading
from plainbearing.domain.part import SUPPLIES, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import SEVERITY, VERDICTS, Result, Step
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Flow, rank_key, result_of, with_steps

_VERDICT_WORDS = {
    "caution": "Passes with caution",
    "review": "Needs review",
    "rejected": "Rejected",
}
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
        unjudged = [_unjudged(part, comparison.unjudged(part, lead_free)) for part in parts]
        unjudged.sort(key=lambda result: _unjudged_order(result, original, comparison))
        return Substitutes(unjudged[:limit], before, notes, rulebook.digest)
    if original.part:
        before = result_of(flow.assess_any(original.part), detail)
    results = _judged(parts, flow, comparison, before if original.part else None, detail)
    rated = [*parts, *filter(None, [original.part])]
    if len({catalog.materials[part.material].maker for part in rated}) > 1:
        message = (
            f"{_makers(rated, catalog)} each rate their parts by their own methods, which differ: "
            "the lives are not like for like."
        )
        notes.append(Remark("methods-differ", message))
    return Substitutes(results[:limit], before, notes + flow.intake.notes, rulebook.digest)


def _judged(
    parts: Sequence[Part], flow: Flow, comparison: Comparison, before: Result | None, detail: Detail
) -> list[Result]:
    """Return the parts as judged for the duty, the best first. `before` is the original."""
    assessments, remarks = [], {}
    for part in parts:
        steps = comparison.judged(part)
        shortfalls = tuple(found for found in steps if found.outcome != "info")
        remarks[part.part_number] = [found for found in steps if found.outcome == "info"]
        assessments.append(with_steps(flow.assess_any(part), shortfalls))
    results = []
    for assessment in sorted(assessments, key=rank_key("longest_life")):
        result = result_of(assessment, detail)
        lives = life_against(result, before) if before else ()
        trail = [*lives, *remarks[result.part.part_number], *result.trail]
        results.append(result._replace(trail=trail))
    return sorted(results, key=lambda result: _by_verdict_and_kind(result, comparison))


def _candidates(
    original: Reading, materials: Collection[str], lead_free: bool, catalog: Catalog
) -> tuple[list[Part], list[Remark]]:
    """Return the parts that fit the seat, and notes on any that are left out."""
    own = original.part and original.part.part_number
    same = [part for part in catalog.seats.same(original.seat) if part.part_number != own]
    parts = [part for part in same if part.material in materials]
    if not parts:
        sizes = "bore, outside diameter and length"
        if original.form == "rod_end":
            sizes = "bore, shank, thread, hand and series"
        seat = f"the {sizes} of {original.designation}"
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


def _unjudged(part: Part, steps: Sequence[Step]) -> Result:
    """Return the result for a part that has only been compared. Its worst steps sum it up."""
    severity = max(SEVERITY[found.outcome] for found in steps)
    worst = [found for found in steps if SEVERITY[found.outcome] == severity]
    verdict = VERDICTS[severity]
    summary = f"{_VERDICT_WORDS[verdict]}: {_shortfalls(worst)}"
    return Result(part, verdict, trail=steps).having(summary=summary, governing_step=worst[0].id)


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
