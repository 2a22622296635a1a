"""Finds the parts that fit the same shaft, housing bore and length as another."""

from collections.abc import Collection, Iterable, Sequence

from plainbearing.advice.substitutes.differences import Comparison, life_against, step
from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.answers import Detail, Substitutes
from plainbearing.domain.identification import Reading
from plainbearing.domain.part import SUPPLIES, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import SEVERITY, VERDICTS, Result, Step
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Flow, rank_key, result_of


def substitutes(
    original: Reading,
    materials: Collection[str],
    lead_free: bool,
    flow: Flow | None,
    rulebook: Rulebook,
    detail: Detail,
    limit: int,
) -> Substitutes:
    """The original need not be in the catalog. Then it is sized, and never rated."""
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
            _with_steps(Result(p, "suitable"), comparison.unjudged(p, lead_free)) for p in parts
        ]
        unjudged.sort(key=lambda result: _unjudged_order(result, original))
        return Substitutes(unjudged[:limit], before, notes, rulebook.digest)
    if original.part:
        before = result_of(flow.assess_any(original.part), detail)
    results = []
    for assessment in sorted(map(flow.assess_any, parts), key=rank_key("longest_life"))[:limit]:
        result = result_of(assessment, detail)
        lives = life_against(result, before) if original.part else ()
        results.append(_with_steps(result, [*lives, *comparison.judged(result.part)]))
    rated = [*parts, *filter(None, [original.part])]
    if len({catalog.materials[part.material].maker for part in rated}) > 1:
        message = (
            f"{_makers(rated, catalog)} each rate their parts by their own methods, which differ: "
            "the lives are not like for like."
        )
        notes.append(Remark("methods-differ", message))
    return Substitutes(results, before, notes + flow.intake.notes, rulebook.digest)


def _candidates(
    original: Reading, materials: Collection[str], lead_free: bool, catalog: Catalog
) -> tuple[list[Part], list[Remark]]:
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
    """A step that is worse than the verdict sets it, and the summary with it."""
    result = result._replace(trail=[*steps, *result.trail])
    worst = max(steps, key=lambda each: SEVERITY[each.outcome], default=None)
    if worst and SEVERITY[worst.outcome] > VERDICTS.index(result.verdict):
        verdict = VERDICTS[SEVERITY[worst.outcome]]
        summary = f"{'Needs review' if verdict == 'review' else 'Caution'}. {worst.message}"
        return result._replace(
            verdict=verdict, summary=summary, governing_step=worst.id, usage=None
        )
    return result


def _unjudged_order(result: Result, original: Reading) -> tuple[object, ...]:
    """Where nothing is known of the original, equals keep the order of the catalog's materials."""
    lower = sum(each.outcome == "review" for each in result.trail)
    likeness = (len(result.trail), result.part.part_number) if original.part else ()
    return VERDICTS.index(result.verdict), SUPPLIES.index(result.part.supply), lower, *likeness


def _makers(parts: Iterable[Part], catalog: Catalog) -> str:
    makers = {catalog.materials[part.material].maker for part in parts}
    return " and ".join(sorted(makers, key=str.casefold))
